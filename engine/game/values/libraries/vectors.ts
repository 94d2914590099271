// What `Vector2` and `Vector3` have in common. Here a `Vector2` is worked on as a `Vector3` whose Z is zero.
import type { Lua, LuaArguments } from "../../../index.js";
import { bindValueType, functionsOf, threeNumbers, type ValueType } from "../binding.js";
import { Vector3 } from "../vector3.js";

interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

type Operation = (left: number, right: number) => number;

const inSpace = (vector: Vector): Vector3 => (vector instanceof Vector3 ? vector : new Vector3(vector.x, vector.y));

/** Declares the type with its own members and the common ones. Gives the common part of its global table. */
export function bindVectorType<Value extends Vector>(
  lua: Lua,
  type: (new (x?: number, y?: number, z?: number) => Value) & { readonly prototype: Value },
  name: string,
  { fields, methods }: ValueType<Value>,
): Record<string, unknown> {
  const at = (args: LuaArguments, position: number): Value => args.instance(position, type);
  const map = ({ x, y, z = 0 }: Vector, operate: (component: number) => number): Value =>
    new type(operate(x), operate(y), operate(z));
  const combine = (left: Vector, right: Vector, operate: Operation): Value =>
    new type(operate(left.x, right.x), operate(left.y, right.y), operate(left.z ?? 0, right.z ?? 0));
  const difference = (left: Vector, right: Vector): Value => combine(left, right, (a, b) => a - b);
  /** A number stands for a vector of equal components. */
  const operand = (args: LuaArguments, position: number): Value => {
    if (args.type(position) === "userdata") return at(args, position);
    const number = args.number(position);
    return new type(number, number, number);
  };
  const extreme = (choose: Operation) => (self: Value, args: LuaArguments) =>
    args.rest(1).reduce<Value>((best, _, index) => combine(best, at(args, index + 1), choose), self);
  const isClose = (self: Value, args: LuaArguments): boolean =>
    inSpace(difference(self, at(args, 1))).magnitude <= args.number(2, 1e-5);

  bindValueType(lua, type, name, {
    fields: {
      X: (self) => self.x,
      Y: (self) => self.y,
      Magnitude: (self) => inSpace(self).magnitude,
      Unit(self) {
        const { magnitude } = inSpace(self);
        return map(self, (component) => component / magnitude);
      },
      ...fields,
    },
    methods: {
      Dot: (self, args) => inSpace(self).dot(inSpace(at(args, 1))),
      Lerp(self, args) {
        const [goal, fraction] = [at(args, 1), args.number(2)];
        return combine(self, goal, (start, end) => start + (end - start) * fraction);
      },
      FuzzyEq: isClose,
      IsClose: isClose,
      Abs: (self) => map(self, Math.abs),
      Ceil: (self) => map(self, Math.ceil),
      Floor: (self) => map(self, Math.floor),
      Sign: (self) => map(self, Math.sign),
      Max: extreme(Math.max),
      Min: extreme(Math.min),
      ...methods,
    },
    operators: {
      __add: (args) => combine(at(args, 1), at(args, 2), (left, right) => left + right),
      __sub: (args) => difference(at(args, 1), at(args, 2)),
      __mul: (args) => combine(operand(args, 1), operand(args, 2), (left, right) => left * right),
      __div: (args) => combine(operand(args, 1), operand(args, 2), (left, right) => left / right),
      __unm: (args) => difference(new type(), at(args, 1)),
    },
  });
  return {
    ...functionsOf(lua, { new: (args) => new type(...threeNumbers(args)) }),
    zero: new type(),
    one: new type(1, 1, 1),
    xAxis: new type(1, 0, 0),
    yAxis: new type(0, 1, 0),
  };
}
