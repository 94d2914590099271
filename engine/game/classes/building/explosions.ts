// An explosion goes off once, in the step after it enters the workspace, with the settings that it has by then.
import { frameOf, isInWorkspace, partsIn } from "../../objects/assembly.js";
import { isShielded } from "../../objects/characters.js";
import { type ClassDeclaration, stateBeside } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import { bounded, choice, declare } from "../../objects/shorthand.js";
import { Vector3 } from "../../values/vector3.js";
import { distanceTo } from "./boxes.js";
import { breakJoints } from "./joints.js";

const LIFETIME_SECONDS = 3;

const lit = new WeakSet<Instance>();

function blast(self: Instance): void {
  const { workspace } = self.world;
  const [centre, radius] = [self.get<Vector3>("Position"), self.get<number>("BlastRadius")];
  const parts = partsIn(workspace).filter((part) => distanceTo(part, centre) <= radius);
  for (const part of parts) self.fire("Hit", part, frameOf(part).position.subtract(centre).magnitude);
  const reach = radius * self.get<number>("DestroyJointRadiusPercent");
  if (!(self.get<number>("BlastPressure") > 0 && reach > 0)) return;
  const shields = stateBeside((model: Instance) => model !== workspace && isShielded(model));
  breakJoints(parts.filter((part) => distanceTo(part, centre) <= reach && !part.ancestors().some(shields)));
}

function light(self: Instance): void {
  if (lit.has(self) || !isInWorkspace(self)) return;
  lit.add(self);
  const { clock } = self.world.scheduler;
  clock.after(0, () => isInWorkspace(self) && blast(self));
  clock.after(LIFETIME_SECONDS, () => {
    lit.delete(self);
    self.moveTo(undefined);
  });
}

export const EXPLOSION_CLASSES: readonly ClassDeclaration[] = [
  declare(
    "Explosion",
    {
      Position: new Vector3(),
      BlastPressure: 500_000,
      ...bounded("BlastRadius", 4, 0, 100),
      ...bounded("DestroyJointRadiusPercent", 1, 0, 1),
      ExplosionType: choice("ExplosionType", "Craters"),
      Visible: true,
    },
    { events: ["Hit"], moved: light },
  ),
  declare("ForceField", { Visible: true }),
];
