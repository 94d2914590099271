// The shape of a part, which is taken to be the box of its `Size`. Only a ray knows that a ball is round.
import { frameOf } from "../../objects/assembly.js";
import type { Instance } from "../../objects/instance.js";
import type { CFrame } from "../../values/cframe.js";
import type { EnumItem } from "../../values/enums.js";
import { type Ray, Region3 } from "../../values/space.js";
import { Vector3 } from "../../values/vector3.js";

const TICKS_PER_PART = 10;

export const halfSizeOf = (part: Instance): Vector3 => part.get<Vector3>("Size").scale(0.5);

const combine = (left: Vector3, right: Vector3, choose: (left: number, right: number) => number): Vector3 =>
  new Vector3(choose(left.x, right.x), choose(left.y, right.y), choose(left.z, right.z));

/** The smallest region that holds the part, if it were at that place. */
export function boundsOf(part: Instance, { position, matrix }: CFrame = frameOf(part)): Region3 {
  part.world.scheduler.charge(TICKS_PER_PART);
  const { x, y, z } = halfSizeOf(part);
  const along = (row: number): number =>
    Math.abs(matrix[row] * x) + Math.abs(matrix[row + 1] * y) + Math.abs(matrix[row + 2] * z);
  const reach = new Vector3(along(0), along(3), along(6));
  return new Region3(position.subtract(reach), position.add(reach));
}

export function enclose(regions: readonly Region3[]): Region3 {
  return regions.reduce(
    (all, { min, max }) => new Region3(combine(all.min, min, Math.min), combine(all.max, max, Math.max)),
    regions[0] ?? new Region3(),
  );
}

/** How far two regions reach into one another along each axis. A gap is negative. */
export function overlapOf(left: Region3, right: Region3): number[] {
  return combine(left.max, right.max, Math.min).subtract(combine(left.min, right.min, Math.max)).components;
}

/** To the nearest point of the part; 0 from inside. */
export function distanceTo(part: Instance, point: Vector3): number {
  part.world.scheduler.charge(TICKS_PER_PART);
  const inside = frameOf(part).inverse().transform(point);
  return combine(inside, halfSizeOf(part), (place, half) => Math.max(0, Math.abs(place) - half)).magnitude;
}

/** Where a ray enters a part: as a fraction of its length, with the surface's normal. A ray that starts inside misses. */
export function entryOf(part: Instance, ray: Ray): { fraction: number; normal: Vector3 } | undefined {
  part.world.scheduler.charge(TICKS_PER_PART);
  const [frame, half] = [frameOf(part), halfSizeOf(part)];
  const offset = ray.origin.subtract(frame.position);
  const squared = ray.direction.dot(ray.direction);
  const nearest = -offset.dot(ray.direction) / squared;
  const miss = offset.add(ray.direction.scale(nearest)).magnitude;
  if (!(miss <= half.magnitude)) return undefined;
  if (part.isA("Part") && part.get<EnumItem>("Shape").name === "Ball") {
    const fraction = nearest - Math.sqrt((Math.min(...half.components) ** 2 - miss ** 2) / squared);
    const normal = offset.add(ray.direction.scale(fraction)).unit;
    return fraction >= 0 && fraction <= 1 ? { fraction, normal } : undefined;
  }
  let [fraction, exit, normal] = [-Infinity, 1, new Vector3()];
  for (const [index, reach] of half.components.entries()) {
    const axis = frame.column(index);
    const [start, speed] = [offset.dot(axis), ray.direction.dot(axis)];
    if (speed === 0 && Math.abs(start) > reach) return undefined;
    if (speed === 0) continue;
    const near = (-Math.sign(speed) * reach - start) / speed;
    if (near > fraction) [fraction, normal] = [near, axis.scale(-Math.sign(speed))];
    exit = Math.min(exit, (Math.sign(speed) * reach - start) / speed);
  }
  return fraction >= 0 && fraction <= exit ? { fraction, normal } : undefined;
}
