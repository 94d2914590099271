// The globals `Color3`, `BrickColor` and `Enum`.
import { type Lua, type LuaArguments, type LuaFunction, type LuaTable, multiple } from "../../../index.js";
import { bindValueType, functionsOf, threeNumbers } from "../binding.js";
import { BrickColor, Color3, PALETTE } from "../colors.js";
import { EnumItem, Enums, EnumType } from "../enums.js";

const BASIC_COLORS = { White: 1, Gray: 194, DarkGray: 199, Black: 26, Red: 21, Yellow: 24, Green: 28, Blue: 23 };

function fromHSV(hue: number, saturation: number, value: number): Color3 {
  const channel = (offset: number): number => {
    const sector = (offset + hue * 6) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  return new Color3(channel(5), channel(3), channel(1));
}

function toHSV({ r, g, b }: Color3): [number, number, number] {
  const value = Math.max(r, g, b);
  const spread = value - Math.min(r, g, b);
  if (spread === 0) return [0, 0, value];
  const sector = value === r ? (g - b) / spread + 6 : value === g ? (b - r) / spread + 2 : (r - g) / spread + 4;
  return [(sector % 6) / 6, spread / value, value];
}

function fromHex(args: LuaArguments): Color3 {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(args.string(1))?.[1] ?? args.fail(1, "3 or 6 hex digits expected");
  return Color3.fromPacked(parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16));
}

function toHex(color: Color3): string {
  const bytes = color.components.map((channel) => Math.round(Math.max(0, Math.min(channel || 0, 1)) * 255));
  return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

function newBrickColor(args: LuaArguments): BrickColor {
  if (args.count === 0) return BrickColor.from(BASIC_COLORS.Gray);
  if (args.count >= 3) return BrickColor.from(new Color3(...threeNumbers(args)));
  const key = args.count === 0 ? "Medium stone grey" : args.get(1);
  const isKey = typeof key === "string" || typeof key === "number" || key instanceof Color3;
  return isKey ? BrickColor.from(key) : args.failType(1, "name, number or Color3");
}

export function openColors(lua: Lua): void {
  bindValueType(lua, Color3, "Color3", {
    fields: { R: (self) => self.r, G: (self) => self.g, B: (self) => self.b },
    methods: {
      ToHSV: (self) => multiple(...toHSV(self)),
      ToHex: toHex,
      Lerp(self, args) {
        const [goal, fraction] = [args.instance(1, Color3).components, args.number(2)];
        return new Color3(...self.components.map((start, index) => start + (goal[index] - start) * fraction));
      },
    },
  });
  lua.set(
    "Color3",
    functionsOf(lua, {
      new: (args) => new Color3(...threeNumbers(args)),
      fromRGB: (args) => Color3.fromRGB(...threeNumbers(args)),
      fromHSV: (args) => fromHSV(...threeNumbers(args)),
      fromHex,
      toHSV: (args) => multiple(...toHSV(args.instance(1, Color3))),
    }),
  );

  bindValueType(lua, BrickColor, "BrickColor", {
    fields: {
      Name: (self) => self.name,
      Number: (self) => self.number,
      Color: (self) => self.color,
      R: (self) => self.color.r,
      G: (self) => self.color.g,
      B: (self) => self.color.b,
    },
  });
  // The scripts' own generator, so that `math.randomseed` decides the colours too.
  const math = lua.get<LuaTable>("math", { tables: "live" });
  const random = (): BrickColor => PALETTE[math.get<LuaFunction>("random").call<[number]>(PALETTE.length)[0] - 1];
  lua.set(
    "BrickColor",
    functionsOf(lua, {
      ...Object.fromEntries(
        Object.entries(BASIC_COLORS).map(([name, number]) => [name, () => BrickColor.from(number)]),
      ),
      new: newBrickColor,
      New: newBrickColor,
      random,
      Random: random,
      palette: (args) => PALETTE[args.integer(1)] ?? args.fail(1, `a number from 0 to ${PALETTE.length - 1} expected`),
    }),
  );
}

export function openEnums(lua: Lua, enums: Enums): void {
  bindValueType(lua, EnumItem, "EnumItem", {
    fields: { Name: (self) => self.name, Value: (self) => self.value, EnumType: (self) => self.type },
  });
  bindValueType(lua, EnumType, "Enum", {
    methods: {
      GetEnumItems: (self) => self.items,
      FromName: (self, args) => self.find(args.string(1)),
      FromValue: (self, args) => self.find(args.number(1)),
    },
    show: (self) => self.name,
    getOther: (self, key) => (typeof key === "string" ? self.find(key) : undefined),
  });
  bindValueType(lua, Enums, "Enums", {
    methods: { GetEnums: (self) => [...self.types.values()] },
    show: () => "Enum",
    getOther: (self, key) => self.types.get(key as string),
  });
  lua.set("Enum", enums);
}
