// `MakeJoints`: joins parts that lie face to face, with their edges parallel, where the two surfaces stick.
import { endsOf, frameOf, isAnchored, isInWorkspace, jointsNaming, jointsOf, partsIn } from "../../objects/assembly.js";
import { createInstance, type Instance } from "../../objects/instance.js";
import { CFrame } from "../../values/cframe.js";
import type { EnumItem } from "../../values/enums.js";
import { FACE_NAMES, type Region3 } from "../../values/space.js";
import { boundsOf, enclose, overlapOf } from "./boxes.js";

/** In studs: faces this close are in contact. */
const GAP = 0.05;
const TICKS_PER_PAIR = 2;
const SNAPPING = ["Inlet Studs", "Inlet Universal", "Studs Universal", "Universal Universal"];

const surfaceJoints = new WeakSet<Instance>();

/** The surface whose normal is nearest to a direction in the part's own space. */
function surfaceTowards(part: Instance, direction: readonly number[]): string {
  const axis = direction.findIndex((component) => Math.abs(component) > 0.5);
  return part.get<EnumItem>(`${FACE_NAMES[direction[axis] > 0 ? axis : axis + 3]}Surface`).name;
}

function jointClassFor(surfaces: string[]): string | undefined {
  if (surfaces.includes("Unjoinable")) return undefined;
  const sticky = ["Weld", "Glue"].find((name) => surfaces.includes(name));
  return sticky ?? (SNAPPING.includes(surfaces.sort().join(" ")) ? "Snap" : undefined);
}

function join(part: Instance, other: Instance): void {
  const offset = frameOf(part).inverse().multiply(frameOf(other));
  if (offset.matrix.filter((entry) => Math.abs(entry) > 0.999).length !== 3) return;
  const overlap = overlapOf(boundsOf(part, new CFrame()), boundsOf(other, offset));
  const axis = overlap.findIndex((depth) => Math.abs(depth) <= GAP);
  if (axis < 0 || overlap.filter((depth) => depth > GAP).length !== 2) return;
  const side = offset.position.components[axis] < 0 ? -1 : 1;
  const outward = [0, 1, 2].map((index) => (index === axis ? side : 0));
  const inward = offset.matrix.slice(3 * axis, 3 * axis + 3).map((entry) => -side * entry);
  const className = jointClassFor([surfaceTowards(part, outward), surfaceTowards(other, inward)]);
  const [few, many] = jointsNaming(part).size < jointsNaming(other).size ? [part, other] : [other, part];
  if (className === undefined || jointsOf(few).some((joint) => endsOf(joint).includes(many))) return;
  const { world } = part;
  const properties = { C0: offset, Part0: part, Part1: other, Parent: world.service("JointsService") };
  surfaceJoints.add(createInstance(world, className, properties));
}

const areNear = (left: Region3, right: Region3): boolean => overlapOf(left, right).every((depth) => depth >= -GAP);

/** Joins these parts to one another and to the rest of the workspace. Two anchored parts need no joint. */
export function makeJoints(self: Instance, parts: readonly Instance[]): void {
  const { workspace, scheduler } = self.world;
  if (self !== workspace && !isInWorkspace(self)) return;
  const chosen = new Set(parts);
  const area = enclose(parts.map((part) => boundsOf(part)).filter(({ size }) => Number.isFinite(size.magnitude)));
  const nearby = partsIn(workspace)
    .map((part) => ({ part, bounds: boundsOf(part), isChosen: chosen.has(part), isFixed: isAnchored(part) }))
    .filter(({ bounds }) => areNear(bounds, area))
    .sort((left, right) => left.bounds.min.x - right.bounds.min.x);
  for (const [index, one] of nearby.entries()) {
    let next = index + 1;
    for (; next < nearby.length && nearby[next].bounds.min.x <= one.bounds.max.x + GAP; next++) {
      const other = nearby[next];
      const isWanted = (one.isChosen || other.isChosen) && !(one.isFixed && other.isFixed);
      if (isWanted && areNear(one.bounds, other.bounds)) join(one.part, other.part);
    }
    scheduler.charge((next - index) * TICKS_PER_PAIR);
    if (scheduler.owner?.isKilled) return;
  }
}

/** The joints that `MakeJoints` made end when a part leaves the workspace. */
export function dropSurfaceJoints(part: Instance): void {
  for (const joint of [...jointsNaming(part)]) {
    if (!surfaceJoints.has(joint) || isInWorkspace(part)) continue;
    joint.destroy();
    for (const end of ["Part0", "Part1"]) joint.write(end, undefined);
  }
}
