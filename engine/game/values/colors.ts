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

  get components(): number[] {
    return [this.r, this.g, this.b];
  }

  toString(): string {
    return listNumbers(this.components);
  }
}

/** A named colour of the palette. There is one object for each. */
export class BrickColor {
  private constructor(
    readonly number: number,
    readonly name: string,
    readonly color: Color3,
  ) {}

  /** @internal */
  static entry(number: number, name: string, rgb: number): BrickColor {
    return new BrickColor(number, name, Color3.fromRGB(rgb >> 16, (rgb >> 8) & 255, rgb & 255));
  }

  /** The colour of that name or number, or the one nearest to a `Color3`. An unknown one is "Medium stone grey". */
  static from(key: string | number | Color3): BrickColor {
    if (key instanceof Color3) {
      const distance = ({ color }: BrickColor): number => Math.hypot(color.r - key.r, color.g - key.g, color.b - key.b);
      return PALETTE.reduce((best, entry) => (distance(entry) < distance(best) ? entry : best));
    }
    return PALETTE.find(({ name, number }) => name === key || number === key) ?? BrickColor.from(194);
  }

  toString(): string {
    return this.name;
  }
}

// prettier-ignore
const ENTRIES: readonly (readonly [number, string, number])[] = [
  [1, "White", 0xf2f3f3], [2, "Grey", 0xa1a5a2], [5, "Brick yellow", 0xd7c59a], [9, "Light reddish violet", 0xe8bac8],
  [11, "Pastel Blue", 0x80bbdb], [18, "Nougat", 0xcc8e69], [21, "Bright red", 0xc4281c], [23, "Bright blue", 0x0d69ac],
  [24, "Bright yellow", 0xf5cd30], [26, "Black", 0x1b2a35], [28, "Dark green", 0x287f47],
  [29, "Medium green", 0xa1c48c], [37, "Bright green", 0x4b974b], [38, "Dark orange", 0xa05f35],
  [45, "Light blue", 0xb4d2e4], [101, "Medium red", 0xda867a], [102, "Medium blue", 0x6e99ca],
  [104, "Bright violet", 0x6b327c], [105, "Br. yellowish orange", 0xe29b40], [106, "Bright orange", 0xda8541],
  [107, "Bright bluish green", 0x008f9c], [119, "Br. yellowish green", 0xa4bd47], [125, "Light orange", 0xeab892],
  [135, "Sand blue", 0x74869d], [141, "Earth green", 0x27462d], [151, "Sand green", 0x789082],
  [153, "Sand red", 0x957977], [192, "Reddish brown", 0x694028], [194, "Medium stone grey", 0xa3a2a5],
  [199, "Dark stone grey", 0x635f62], [208, "Light stone grey", 0xe5e4df], [217, "Brown", 0x7c5c46],
  [226, "Cool yellow", 0xfdea8d], [1001, "Institutional white", 0xf8f8f8], [1002, "Mid gray", 0xcdcdcd],
  [1003, "Really black", 0x111111], [1004, "Really red", 0xff0000], [1005, "Deep orange", 0xffb000],
  [1006, "Alder", 0xb480ff], [1007, "Dusty Rose", 0xa34b4b], [1008, "Olive", 0xc1be42], [1009, "New Yeller", 0xffff00],
  [1010, "Really blue", 0x0000ff], [1011, "Navy blue", 0x002060], [1012, "Deep blue", 0x2154b9],
  [1013, "Cyan", 0x04afec], [1014, "CGA brown", 0xaa5500], [1015, "Magenta", 0xaa00aa], [1016, "Pink", 0xff66cc],
  [1018, "Teal", 0x12eed4], [1019, "Toothpaste", 0x00ffff], [1020, "Lime green", 0x00ff00], [1021, "Camo", 0x3a7d15],
  [1022, "Grime", 0x7f8e64], [1023, "Lavender", 0x8c5b9f], [1024, "Pastel light blue", 0xafddff],
  [1025, "Pastel orange", 0xffc9c9], [1026, "Pastel violet", 0xb1a7ff], [1027, "Pastel blue-green", 0x9ff3e9],
  [1028, "Pastel green", 0xccffcc], [1029, "Pastel yellow", 0xffffcc], [1030, "Pastel brown", 0xffcc99],
  [1031, "Royal purple", 0x6225d1], [1032, "Hot pink", 0xff00bf],
];

export const PALETTE: readonly BrickColor[] = ENTRIES.map((entry) => BrickColor.entry(...entry));
