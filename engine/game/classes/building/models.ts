// Models, and the searches of the workspace.
import { carry, frameOf, moveTogether, partsIn } from "../../objects/assembly.js";
import { childOfClass, limbOf } from "../../objects/characters.js";
import { type ClassDeclaration, method } from "../../objects/declarations.js";
import { Instance } from "../../objects/instance.js";
import { computed, declare, link } from "../../objects/shorthand.js";
import { multiple } from "../../../index.js";
import { CFrame } from "../../values/cframe.js";
import type { Ray, Region3 } from "../../values/space.js";
import { Vector3 } from "../../values/vector3.js";
import { boundsOf, enclose, entryOf, overlapOf } from "./boxes.js";
import { breakJoints } from "./joints.js";
import { makeJoints } from "./surfaces.js";

const USUAL_PART_LIMIT = 20;
/** Parts that only touch a region's edge are not in it, however the numbers were rounded. */
const LEAST_OVERLAP = 1e-9;

const leaderOf = (model: Instance): Instance | undefined =>
  model.get<Instance | undefined>("PrimaryPart") ?? limbOf(model, "Torso") ?? partsIn(model)[0];

function pivotOf(self: Instance): CFrame {
  const part = self.isA("BasePart") ? self : leaderOf(self);
  return part === undefined ? new CFrame() : frameOf(part);
}

function pivotTo(self: Instance, goal: CFrame): void {
  const leader = self.isA("BasePart") ? self : leaderOf(self);
  const parts = partsIn(self);
  if (leader === self && parts.length === 0) carry(self, goal);
  else if (leader !== undefined) moveTogether(leader, goal, parts);
}

function withPrimaryPart(model: Instance): Instance {
  if (model.get("PrimaryPart") === undefined) throw new Error(`${model.fullName} has no PrimaryPart`);
  return model;
}

/** The box around a model's parts, turned as its `PrimaryPart` is. */
function boxOf(model: Instance): { frame: CFrame; size: Vector3 } {
  const primary = model.get<Instance | undefined>("PrimaryPart");
  const turn = primary === undefined ? new CFrame() : frameOf(primary).at(new Vector3());
  const back = turn.inverse();
  const region = enclose(partsIn(model).map((part) => boundsOf(part, back.multiply(frameOf(part)))));
  return { frame: turn.multiply(region.cframe), size: region.size };
}

/** The parts of the workspace, but for those in an object or a list of objects. */
function partsBut(workspace: Instance, ignored: object | undefined): Instance[] {
  let roots: unknown[] = [ignored];
  if (ignored !== undefined && !(ignored instanceof Instance)) {
    roots = ignored instanceof Map ? [...ignored.values()] : Object.values(ignored);
    if (!roots.every((root) => root instanceof Instance)) throw new Error("an ignore list holds only objects");
  }
  const left = new Set(roots.flatMap((root) => (root instanceof Instance ? [root, ...root.descendants()] : [])));
  return partsIn(workspace).filter((part) => !left.has(part));
}

function findPartOnRay(self: Instance, ray: Ray, ignored?: object): unknown {
  let nearest: { part?: Instance; fraction: number; normal: Vector3 } = { fraction: 1, normal: new Vector3() };
  for (const part of partsBut(self, ignored)) {
    const entry = entryOf(part, ray);
    if (entry && (nearest.part === undefined || entry.fraction < nearest.fraction)) nearest = { part, ...entry };
  }
  return multiple(nearest.part, ray.origin.add(ray.direction.scale(nearest.fraction)), nearest.normal);
}

function findPartsInRegion(self: Instance, region: Region3, ignored?: object, most = USUAL_PART_LIMIT): Instance[] {
  const isInside = (part: Instance): boolean =>
    overlapOf(boundsOf(part), region).every((depth) => depth > LEAST_OVERLAP);
  return partsBut(self, ignored).filter(isInside).slice(0, Math.max(0, most));
}

const isRegionEmpty = (self: Instance, region: Region3, ignored?: object): boolean =>
  findPartsInRegion(self, region, ignored).length === 0;

/** The workspace's camera and terrain are made when first asked for, unless a place has brought them. */
function fixture(workspace: Instance, className: string): Instance {
  const found = childOfClass(workspace, className) ?? new Instance(workspace.world, className);
  found.moveTo(workspace);
  return found;
}

const chosenCameras = new WeakMap<Instance, Instance | undefined>();

function currentCamera(workspace: Instance): Instance {
  const chosen = chosenCameras.get(workspace);
  return chosen?.parent === undefined ? fixture(workspace, "Camera") : chosen;
}

export const MODEL_CLASSES: readonly ClassDeclaration[] = [
  declare(
    "abstract PVInstance",
    {},
    { methods: { GetPivot: method([], pivotOf), PivotTo: method(["CFrame"], pivotTo) } },
  ),
  declare(
    "Model: PVInstance",
    { PrimaryPart: link("BasePart") },
    {
      methods: {
        GetPrimaryPartCFrame: method([], (self) => pivotOf(withPrimaryPart(self))),
        SetPrimaryPartCFrame: method(["CFrame"], (self, goal: CFrame) => pivotTo(withPrimaryPart(self), goal)),
        MoveTo: method(["Vector3"], (self, position: Vector3) => pivotTo(self, pivotOf(self).at(position))),
        TranslateBy: method(["Vector3"], (self, offset: Vector3) =>
          pivotTo(self, new CFrame(offset).multiply(pivotOf(self))),
        ),
        GetModelCFrame: method([], (self) => boxOf(self).frame),
        GetModelSize: method([], (self) => boxOf(self).size),
        MakeJoints: method([], (self) => makeJoints(self, partsIn(self))),
        BreakJoints: method([], (self) => {
          for (const child of self.children) if (child.isA("Humanoid")) child.set("Health", 0);
          breakJoints(partsIn(self));
        }),
      },
      aliases: { move: "MoveTo", GetExtentsSize: "GetModelSize" },
    },
  ),
  declare(
    "service Workspace: Model",
    {
      DistributedGameTime: computed("number", (self) => self.world.scheduler.clock.time),
      CurrentCamera: computed("Camera", currentCamera, (self, camera?: Instance) => chosenCameras.set(self, camera)),
      Terrain: computed("Terrain", (self) => fixture(self, "Terrain")),
    },
    {
      methods: {
        FindPartOnRay: method(["Ray", "Instance?"], findPartOnRay),
        FindPartOnRayWithIgnoreList: method(["Ray", "table"], findPartOnRay),
        FindPartsInRegion3: method(["Region3", "Instance?", "number?"], findPartsInRegion),
        FindPartsInRegion3WithIgnoreList: method(["Region3", "table", "number?"], findPartsInRegion),
        IsRegion3Empty: method(["Region3", "Instance?"], isRegionEmpty),
        IsRegion3EmptyWithIgnoreList: method(["Region3", "table"], isRegionEmpty),
      },
    },
  ),
];
