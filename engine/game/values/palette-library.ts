// The globals `Color3`, `BrickColor` and `Enum`.
import type { Lua, LuaArguments, LuaFunction, LuaTable } from "../../index.js";
import { bindValueType, functionsOf, threeNumbers } from "./binding.js";
import { BrickColor, Color3, PALETTE } from "./colors.js";
import { EnumItem, Enums, EnumType } from "./enums.js";

const BASIC_COLORS = { White: 1, Gray: 194, DarkGray: 199, Black: 26, Red: 21, Yellow: 24, Green: 28, Blue: 23 };

function fromHSV(hue: number, saturation: number, value: number): Color3 {
  const channel = (offset: number): number => {
    const sector = (offset + hue * 6) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  return new Color3(channel(5), channel(3), channel(1));
}

function newBrickColor(args: LuaArguments): BrickColor {
  if (args.count >= 3) return BrickColor.from(new Color3(...threeNumbers(args)));
  const key = args.get(1);
  const isKey = typeof key === "string" || typeof key === "number" || key instanceof Color3;
  return isKey ? BrickColor.from(key) : args.failType(1, "name, number or Color3");
}

export function openColors(lua: Lua): void {
  bindValueType(lua, Color3, "Color3", {
    fields: { R: (self) => self.r, G: (self) => self.g, B: (self) => self.b },
    methods: {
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
