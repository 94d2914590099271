import { NAMED_COLORS, PALETTE_NUMBERS } from "./brick-colors.js";
import { listNumbers } from "./vector3.js";

/** An immutable colour, with channels from 0 to 1. */
export class Color3 {
  constructor(
    readonly r = 0,
    readonly g = 0,
    readonly b = 0,
  ) {}

  static fromRGB(red: number, green: number, blue: number): Color3 {
    return new Color3(red / 255, green / 255, blue / 255);
  }

  /** From the low 24 bits, as in 0xRRGGBB. @internal */
  static fromPacked(rgb: number): Color3 {
    return Color3.fromRGB((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255);
  }

  get components(): number[] {
    return [this.r, this.g, this.b];
  }

  toString(): string {
    return listNumbers(this.components);
  }
}

/** A named colour. There is one object for each. */
export class BrickColor {
  private constructor(
    readonly number: number,
    readonly name: string,
    readonly color: Color3,
  ) {}

  /** @internal */
  static entry(number: number, name: string, rgb: number): BrickColor {
    return new BrickColor(number, name, Color3.fromPacked(rgb));
  }

  /** The colour of that name or number, or the one nearest to a `Color3`. An unknown one is "Medium stone grey". */
  static from(key: string | number | Color3): BrickColor {
    const known = BY_KEY.get(key);
    if (known !== undefined || !(key instanceof Color3)) return known ?? BrickColor.from(194);
    let [nearest, least] = [BrickColor.from(194), Infinity];
    for (const entry of COLORS) {
      const { r, g, b } = entry.color;
      const distance = Math.abs(r - key.r) + Math.abs(g - key.g) + Math.abs(b - key.b);
      if (distance < least) [nearest, least] = [entry, distance];
    }
    return nearest;
  }

  toString(): string {
    return this.name;
  }
}

const COLORS = NAMED_COLORS.map((entry) => BrickColor.entry(...entry));
const BY_KEY = new Map<string | number | Color3, BrickColor>();
for (const color of COLORS)
  for (const key of [color.number, color.name, color.color]) if (!BY_KEY.has(key)) BY_KEY.set(key, color);

export const PALETTE: readonly BrickColor[] = PALETTE_NUMBERS.map((number) => BrickColor.from(number));
