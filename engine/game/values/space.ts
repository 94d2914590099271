// Lines, boxes and sides of boxes.
import { CFrame } from "./cframe.js";
import { Vector3 } from "./vector3.js";

/** In the order of `Enum.NormalId`. */
export const FACE_NAMES = ["Right", "Top", "Back", "Left", "Bottom", "Front"];
/** In the order of `Enum.Axis`. */
export const AXIS_NAMES = ["X", "Y", "Z"];

const listBits = (names: readonly string[], bits: number): string =>
  names.filter((_, index) => bits & (1 << index)).join(", ");

/** An immutable half-line. The length of its direction is how far a search along it goes. */
export class Ray {
  constructor(
    readonly origin = new Vector3(),
    readonly direction = new Vector3(),
  ) {}

  get components(): number[] {
    return [...this.origin.components, ...this.direction.components];
  }

  /** Like the original, it takes the direction to be a unit vector. */
  closestPoint(point: Vector3): Vector3 {
    return this.origin.add(this.direction.scale(Math.max(0, point.subtract(this.origin).dot(this.direction))));
  }

  toString(): string {
    return `{${this.origin.toString()}}, {${this.direction.toString()}}`;
  }
}

/** An immutable box along the axes. */
export class Region3 {
  constructor(
    readonly min = new Vector3(),
    readonly max = new Vector3(),
  ) {}

  get components(): number[] {
    return [...this.min.components, ...this.max.components];
  }

  /** Its centre. */
  get cframe(): CFrame {
    return new CFrame(this.min.lerp(this.max, 0.5));
  }

  get size(): Vector3 {
    return this.max.subtract(this.min);
  }

  toString(): string {
    return `${this.cframe.toString()}; ${this.size.toString()}`;
  }
}

/** An immutable set of a box's sides, with a bit for each number of `Enum.NormalId`. */
export class Faces {
  constructor(readonly bits = 0) {}

  get components(): number[] {
    return [this.bits];
  }

  toString(): string {
    return listBits(FACE_NAMES, this.bits);
  }
}

/** An immutable set of axes, with a bit for each number of `Enum.Axis`. */
export class Axes {
  constructor(readonly bits = 0) {}

  get components(): number[] {
    return [this.bits];
  }

  toString(): string {
    return listBits(AXIS_NAMES, this.bits);
  }
}
