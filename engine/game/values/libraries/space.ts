// The globals `Ray`, `Region3`, `Faces` and `Axes`.
import type { Lua, LuaArguments } from "../../../index.js";
import { bindValueType, functionsOf, itemValue } from "../binding.js";
import { Axes, AXIS_NAMES, FACE_NAMES, Faces, Ray, Region3 } from "../space.js";
import { Vector3 } from "../vector3.js";

const vector = (args: LuaArguments, position: number): Vector3 => args.instance(position, Vector3);
const twoVectors = (args: LuaArguments): Vector3[] => (args.count === 0 ? [] : [vector(args, 1), vector(args, 2)]);

/** A field for each name, which tells whether its bit is set. Names past the last bit start again from the first. */
function flagsOf(names: readonly string[], bitCount: number): Record<string, (self: Faces | Axes) => boolean> {
  return Object.fromEntries(
    names.map((name, index) => [name, (self: Faces | Axes) => (self.bits & (1 << (index % bitCount))) !== 0]),
  );
}

/** Arguments that stand for no bit are passed over, as the reference says. */
function bitsOf(args: LuaArguments, bitOf: (value: unknown) => number | undefined): number {
  return args
    .rest(1)
    .map(bitOf)
    .reduce<number>((bits, bit) => (bit === undefined ? bits : bits | (1 << bit)), 0);
}

function axisOf(value: unknown): number | undefined {
  const face = itemValue(value, "NormalId");
  return face === undefined ? itemValue(value, "Axis") : face % 3;
}

export function openSpaceValues(lua: Lua): void {
  bindValueType(lua, Ray, "Ray", {
    fields: {
      Origin: (self) => self.origin,
      Direction: (self) => self.direction,
      Unit: (self) => new Ray(self.origin, self.direction.unit),
    },
    methods: {
      ClosestPoint: (self, args) => self.closestPoint(vector(args, 1)),
      Distance: (self, args) => self.closestPoint(vector(args, 1)).subtract(vector(args, 1)).magnitude,
    },
  });
  lua.set("Ray", functionsOf(lua, { new: (args) => new Ray(...twoVectors(args)) }));

  bindValueType(lua, Region3, "Region3", {
    fields: { CFrame: (self) => self.cframe, Size: (self) => self.size },
    methods: {
      ExpandToGrid(self, args) {
        const cell = args.number(1);
        if (!(cell > 0)) args.fail(1, "a resolution above 0 expected");
        const snap = (corner: Vector3, round: (cells: number) => number): Vector3 =>
          new Vector3(...corner.components.map((component) => round(component / cell) * cell));
        return new Region3(snap(self.min, Math.floor), snap(self.max, Math.ceil));
      },
    },
  });
  lua.set("Region3", functionsOf(lua, { new: (args) => new Region3(...twoVectors(args)) }));

  bindValueType<Faces>(lua, Faces, "Faces", { fields: flagsOf(FACE_NAMES, 6) });
  lua.set("Faces", functionsOf(lua, { new: (args) => new Faces(bitsOf(args, (face) => itemValue(face, "NormalId"))) }));

  bindValueType<Axes>(lua, Axes, "Axes", { fields: flagsOf([...AXIS_NAMES, ...FACE_NAMES], 3) });
  lua.set("Axes", functionsOf(lua, { new: (args) => new Axes(bitsOf(args, axisOf)) }));
}
