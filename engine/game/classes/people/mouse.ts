// A player has one pointer. Scripts see it through `GetMouse`, and through the mouse that an item gives while it is held.
import { frameOf } from "../../objects/assembly.js";
import { characterOf, limbOf } from "../../objects/characters.js";
import { type ClassDeclaration, stateBeside } from "../../objects/declarations.js";
import { Instance } from "../../objects/instance.js";
import { choice, computed, declare, integer, link, readOnly } from "../../objects/shorthand.js";
import { CFrame } from "../../values/cframe.js";
import { Ray } from "../../values/space.js";
import { Vector3 } from "../../values/vector3.js";
import { SCREEN } from "../display/gui.js";

/** Where a pointer that has not been aimed is, from the head. */
const AHEAD = new Vector3(0, 0, -100);

interface Pointer {
  /** A part, or a point in empty space. */
  aim?: Instance | Vector3;
  /** The mice that hear of what the player does. */
  readonly mice: Set<Instance>;
}

export const pointerOf = stateBeside((_: Instance): Pointer => ({ mice: new Set() }));
const owners = new WeakMap<Instance, Instance>();

export function createMouse(player: Instance, className = "Mouse"): Instance {
  const mouse = new Instance(player.world, className);
  owners.set(mouse, player);
  pointerOf(player).mice.add(mouse);
  return mouse;
}

/** Ends its connections. */
export function retireMouse(mouse: Instance): void {
  pointerOf(owners.get(mouse) ?? mouse).mice.delete(mouse);
  mouse.destroy();
}

export function fireMice(player: Instance, event: string, ...args: unknown[]): void {
  for (const mouse of [...pointerOf(player).mice]) mouse.fire(event, ...args);
}

/** From the character's head to what the player points at. */
export function sightOf(player: Instance): { origin: CFrame; hit: Vector3; target?: Instance } {
  const head = limbOf(player.isA("Player") ? characterOf(player) : undefined, "Head");
  const eye = head === undefined ? new CFrame() : frameOf(head);
  const { aim = eye.transform(AHEAD) } = pointerOf(player);
  const [hit, target] = aim instanceof Instance ? [frameOf(aim).position, aim] : [aim, undefined];
  return { origin: CFrame.lookAt(eye.position, hit), hit, target: target?.parent && target };
}

const sight = (mouse: Instance): ReturnType<typeof sightOf> => sightOf(owners.get(mouse) ?? mouse);

export const MOUSE_CLASSES: readonly ClassDeclaration[] = [
  declare(
    "abstract Mouse",
    {
      Icon: "",
      TargetFilter: link(),
      Target: computed("BasePart", (self) => sight(self).target),
      TargetSurface: readOnly(choice("NormalId", "Top")),
      Hit: computed("CFrame", (self) => sight(self).origin.at(sight(self).hit)),
      Origin: computed("CFrame", (self) => sight(self).origin),
      UnitRay: computed("Ray", (self) => new Ray(sight(self).origin.position, sight(self).origin.column(2).scale(-1))),
      X: readOnly(integer(SCREEN.x / 2)),
      Y: readOnly(integer(SCREEN.y / 2)),
      ViewSizeX: readOnly(integer(SCREEN.x)),
      ViewSizeY: readOnly(integer(SCREEN.y)),
    },
    {
      events: "Button1Down Button1Up Button2Down Button2Up KeyDown KeyUp Move Idle WheelForward WheelBackward".split(
        " ",
      ),
    },
  ),
  declare("abstract PlayerMouse: Mouse"),
];
