import { numberToText } from "../../index.js";

/** Numbers as `tostring` shows them, with commas between. Adding zero drops the sign of a negative zero. */
export function listNumbers(numbers: readonly number[]): string {
  return numbers.map((number) => numberToText(number + 0)).join(", ");
}

/** An immutable point or direction. */
export class Vector3 {
  constructor(
    readonly x = 0,
    readonly y = 0,
    readonly z = 0,
  ) {}

  get components(): number[] {
    return [this.x, this.y, this.z];
  }

  get magnitude(): number {
    return Math.sqrt(this.dot(this));
  }

  get unit(): Vector3 {
    const length = this.magnitude;
    return new Vector3(this.x / length, this.y / length, this.z / length);
  }

  add(other: Vector3): Vector3 {
    return new Vector3(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  subtract(other: Vector3): Vector3 {
    return new Vector3(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  scale(factor: number): Vector3 {
    return new Vector3(this.x * factor, this.y * factor, this.z * factor);
  }

  dot(other: Vector3): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  cross({ x, y, z }: Vector3): Vector3 {
    return new Vector3(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  lerp(goal: Vector3, fraction: number): Vector3 {
    return this.add(goal.subtract(this).scale(fraction));
  }

  toString(): string {
    return listNumbers(this.components);
  }
}
