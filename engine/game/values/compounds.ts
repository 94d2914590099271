// A compound is a value that a list of numbers describes in full. Comparing, saving and loading go by that list.
import { CFrame } from "./cframe.js";
import { Color3 } from "./colors.js";
import { UDim, UDim2, Vector2 } from "./screen.js";
import { Axes, Faces, Ray, Region3 } from "./space.js";
import { Vector3 } from "./vector3.js";

export interface Compound {
  readonly components: number[];
}

interface CompoundType {
  /** Without arguments, it makes the zero value. */
  readonly type: (new () => Compound) & { readonly prototype: Compound };
  from(components: readonly number[]): Compound;
}

const vectorAt = (numbers: readonly number[], start: number): Vector3 =>
  new Vector3(numbers[start], numbers[start + 1], numbers[start + 2]);

/** By the name that `typeof` gives. */
export const COMPOUNDS: ReadonlyMap<string, CompoundType> = new Map<string, CompoundType>([
  ["Vector3", { type: Vector3, from: (numbers) => vectorAt(numbers, 0) }],
  ["CFrame", { type: CFrame, from: (numbers) => new CFrame(vectorAt(numbers, 0), numbers.slice(3)) }],
  ["Color3", { type: Color3, from: (numbers) => new Color3(...numbers) }],
  ["Vector2", { type: Vector2, from: (numbers) => new Vector2(...numbers) }],
  ["UDim", { type: UDim, from: (numbers) => new UDim(...numbers) }],
  ["UDim2", { type: UDim2, from: (numbers) => new UDim2(...numbers) }],
  ["Ray", { type: Ray, from: (numbers) => new Ray(vectorAt(numbers, 0), vectorAt(numbers, 3)) }],
  ["Region3", { type: Region3, from: (numbers) => new Region3(vectorAt(numbers, 0), vectorAt(numbers, 3)) }],
  ["Faces", { type: Faces, from: ([bits]) => new Faces(bits) }],
  ["Axes", { type: Axes, from: ([bits]) => new Axes(bits) }],
]);

const TYPES = new Set<unknown>([...COMPOUNDS.values()].map(({ type }) => type));

export function isCompound(value: unknown): value is Compound {
  return typeof value === "object" && value !== null && TYPES.has(value.constructor);
}
