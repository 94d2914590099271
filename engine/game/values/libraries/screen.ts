// The globals `Vector2`, `UDim` and `UDim2`.
import type { Lua, LuaArguments } from "../../../index.js";
import { bindValueType, functionsOf, type ValueType } from "../binding.js";
import { UDim, UDim2, Vector2 } from "../screen.js";
import { bindVectorType } from "./vectors.js";

function openVector2(lua: Lua): void {
  const cross = (left: Vector2, right: Vector2): number => left.x * right.y - left.y * right.x;
  const constructors = bindVectorType(lua, Vector2, "Vector2", {
    methods: {
      Cross: (self, args) => cross(self, args.instance(1, Vector2)),
      Angle(self, args) {
        const other = args.instance(1, Vector2);
        const angle = Math.atan2(cross(self, other), self.x * other.x + self.y * other.y);
        return args.get(2) === true ? angle : Math.abs(angle);
      },
    },
  });
  lua.set("Vector2", constructors);
}

function sums<Value extends UDim | UDim2>(
  type: (new (...components: number[]) => Value) & { readonly prototype: Value },
): ValueType<Value>["operators"] {
  const sum = (sign: number) => (args: LuaArguments) => {
    const [left, right] = [args.instance(1, type).components, args.instance(2, type).components];
    return new type(...left.map((component, index) => component + sign * right[index]));
  };
  return {
    __add: sum(1),
    __sub: sum(-1),
    __unm: (args) => new type(...args.instance(1, type).components.map((component) => 0 - component)),
  };
}

function newUDim2(args: LuaArguments): UDim2 {
  const first = args.get(1);
  if (first instanceof UDim) return new UDim2(...first.components, ...args.instance(2, UDim).components);
  return new UDim2(...[1, 2, 3, 4].map((position) => args.number(position, 0)));
}

export function openScreenValues(lua: Lua): void {
  openVector2(lua);
  bindValueType(lua, UDim, "UDim", {
    fields: { Scale: (self) => self.scale, Offset: (self) => self.offset },
    operators: sums(UDim),
  });
  lua.set("UDim", functionsOf(lua, { new: (args) => new UDim(args.number(1, 0), args.number(2, 0)) }));

  bindValueType(lua, UDim2, "UDim2", {
    fields: { X: (self) => self.x, Y: (self) => self.y, Width: (self) => self.x, Height: (self) => self.y },
    methods: {
      Lerp(self, args) {
        const [goal, fraction] = [args.instance(1, UDim2).components, args.number(2)];
        return new UDim2(...self.components.map((start, index) => start + (goal[index] - start) * fraction));
      },
    },
    operators: sums(UDim2),
  });
  lua.set(
    "UDim2",
    functionsOf(lua, {
      new: newUDim2,
      fromScale: (args) => new UDim2(args.number(1, 0), 0, args.number(2, 0), 0),
      fromOffset: (args) => new UDim2(0, args.number(1, 0), 0, args.number(2, 0)),
    }),
  );
}
