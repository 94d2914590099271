// The globals `Vector3` and `CFrame`.
import { type Lua, type LuaArguments, multiple } from "../../../index.js";
import { bindValueType, functionsOf, inBothSpellings, itemValue, threeNumbers } from "../binding.js";
import { CFrame, fromQuaternion } from "../cframe.js";
import { bindVectorType } from "./vectors.js";
import { Vector3 } from "../vector3.js";

const AXES = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];

const vector = (args: LuaArguments, position: number): Vector3 => args.instance(position, Vector3);
const frame = (args: LuaArguments, position: number): CFrame => args.instance(position, CFrame);

function openVector3(lua: Lua): void {
  const constructors = bindVectorType(lua, Vector3, "Vector3", {
    fields: { Z: (self) => self.z },
    methods: {
      Cross: (self, args) => self.cross(vector(args, 1)),
      Angle(self, args) {
        const normal = self.cross(vector(args, 1));
        const angle = Math.atan2(normal.magnitude, self.dot(vector(args, 1)));
        return args.count > 1 && normal.dot(vector(args, 2)) < 0 ? -angle : angle;
      },
    },
  });
  const fromNormalId = (args: LuaArguments): Vector3 => {
    const face = itemValue(args.get(1), "NormalId") ?? args.failType(1, "Enum.NormalId");
    return face < 3 ? AXES[face] : new Vector3().subtract(AXES[face - 3]);
  };
  const fromAxis = (args: LuaArguments): Vector3 =>
    AXES[itemValue(args.get(1), "Axis") ?? args.failType(1, "Enum.Axis")];
  lua.set("Vector3", {
    ...constructors,
    ...functionsOf(lua, inBothSpellings({ FromNormalId: fromNormalId, FromAxis: fromAxis })),
    zAxis: AXES[2],
  });
}

function newCFrame(args: LuaArguments): CFrame {
  if (args.count === 1) return new CFrame(vector(args, 1));
  if (args.count === 2) return CFrame.lookAt(vector(args, 1), vector(args, 2));
  if (![0, 3, 7, 12].includes(args.count)) {
    throw new Error(`CFrame.new takes 0, 1, 2, 3, 7 or 12 arguments, not ${args.count}`);
  }
  const [x, y, z, ...rest] = Array.from({ length: args.count }, (_, index) => args.number(index + 1));
  const position = new Vector3(x, y, z);
  if (rest.length === 4) return fromQuaternion(rest[0], rest[1], rest[2], rest[3]).at(position);
  return new CFrame(position, rest.length === 9 ? rest : undefined);
}

function openCFrame(lua: Lua, charge: () => void): void {
  function charged<Args extends unknown[]>(
    bodies: Record<string, (...args: Args) => unknown>,
  ): Record<string, (...args: Args) => unknown> {
    const wrap =
      (body: (...args: Args) => unknown) =>
      (...args: Args): unknown => {
        charge();
        return body(...args);
      };
    return Object.fromEntries(Object.entries(bodies).map(([name, body]) => [name, wrap(body)]));
  }

  bindValueType(lua, CFrame, "CFrame", {
    fields: {
      X: (self) => self.position.x,
      Y: (self) => self.position.y,
      Z: (self) => self.position.z,
      p: (self) => self.position,
      Position: (self) => self.position,
      Rotation: (self) => self.at(new Vector3()),
      RightVector: (self) => self.column(0),
      UpVector: (self) => self.column(1),
      XVector: (self) => self.column(0),
      YVector: (self) => self.column(1),
      ZVector: (self) => self.column(2),
      LookVector: (self) => new Vector3().subtract(self.column(2)),
    },
    methods: charged<[CFrame, LuaArguments]>({
      Inverse: (self) => self.inverse(),
      Lerp: (self, args) => self.lerp(frame(args, 1), args.number(2)),
      Orthonormalize(self) {
        const right = self.column(0).unit;
        const back = right.cross(self.column(1)).unit;
        return CFrame.fromColumns(self.position, right, back.cross(right), back);
      },
      ToWorldSpace: (self, args) => self.multiply(frame(args, 1)),
      ToObjectSpace: (self, args) => self.inverse().multiply(frame(args, 1)),
      PointToWorldSpace: (self, args) => self.transform(vector(args, 1)),
      PointToObjectSpace: (self, args) => self.inverse().transform(vector(args, 1)),
      VectorToWorldSpace: (self, args) => self.rotate(vector(args, 1)),
      VectorToObjectSpace: (self, args) => self.inverse().rotate(vector(args, 1)),
      GetComponents: (self) => multiple(...self.components),
      Components: (self) => multiple(...self.components),
      ToEulerAnglesXYZ: (self) => multiple(...self.toAngles()),
      ToEulerAnglesYXZ: (self) => multiple(...self.toAngles("YXZ")),
      ToOrientation: (self) => multiple(...self.toAngles("YXZ")),
      ToAxisAngle(self) {
        const { axis, angle } = self.toAxisAngle();
        return multiple(axis, angle);
      },
    }),
    operators: charged<[LuaArguments]>({
      __add: (args) => frame(args, 1).at(frame(args, 1).position.add(vector(args, 2))),
      __sub: (args) => frame(args, 1).at(frame(args, 1).position.subtract(vector(args, 2))),
      __mul(args) {
        const right = args.get(2);
        return right instanceof Vector3 ? frame(args, 1).transform(right) : frame(args, 1).multiply(frame(args, 2));
      },
    }),
  });
  const fromXYZ = (args: LuaArguments): CFrame => CFrame.fromAngles(...threeNumbers(args));
  const fromYXZ = (args: LuaArguments): CFrame => CFrame.fromAngles(...threeNumbers(args), "YXZ");
  const constructors = functionsOf(
    lua,
    charged<[LuaArguments]>({
      new: newCFrame,
      Angles: fromXYZ,
      fromEulerAnglesXYZ: fromXYZ,
      fromEulerAnglesYXZ: fromYXZ,
      fromOrientation: fromYXZ,
      fromAxisAngle: (args) => CFrame.fromAxisAngle(vector(args, 1), args.number(2)),
      lookAt: (args) => CFrame.lookAt(vector(args, 1), vector(args, 2), args.count > 2 ? vector(args, 3) : undefined),
      fromMatrix(args) {
        const [right, up] = [vector(args, 2), vector(args, 3)];
        return CFrame.fromColumns(vector(args, 1), right, up, args.count > 3 ? vector(args, 4) : right.cross(up).unit);
      },
    }),
  );
  lua.set("CFrame", { ...constructors, identity: new CFrame() });
}

/** `charge` books one operation on a matrix to the running script. */
export function openGeometry(lua: Lua, charge: () => void): void {
  openVector3(lua);
  openCFrame(lua, charge);
}
