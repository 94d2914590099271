// The values that place things on a screen.
import { listNumbers } from "./vector3.js";

/** An immutable point or direction in a plane. */
export class Vector2 {
  constructor(
    readonly x = 0,
    readonly y = 0,
  ) {}

  get components(): number[] {
    return [this.x, this.y];
  }

  toString(): string {
    return listNumbers(this.components);
  }
}

/** An immutable length: a share of the parent's, and a whole number of pixels. */
export class UDim {
  readonly offset: number;

  constructor(
    readonly scale = 0,
    offset = 0,
  ) {
    this.offset = offset | 0;
  }

  get components(): number[] {
    return [this.scale, this.offset];
  }

  toString(): string {
    return listNumbers(this.components);
  }
}

/** An immutable position or size of a GUI object. */
export class UDim2 {
  readonly x: UDim;
  readonly y: UDim;

  constructor(xScale = 0, xOffset = 0, yScale = 0, yOffset = 0) {
    this.x = new UDim(xScale, xOffset);
    this.y = new UDim(yScale, yOffset);
  }

  get components(): number[] {
    return [...this.x.components, ...this.y.components];
  }

  toString(): string {
    return `{${this.x.toString()}}, {${this.y.toString()}}`;
  }
}
