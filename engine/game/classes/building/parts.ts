// Parts. There is no physics: a part stays where a script or a joint puts it.
import { assemblyOf, carry, frameOf, jointsOf } from "../../objects/assembly.js";
import { type ClassDeclaration, method, type PropertyDeclaration } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import {
  bounded,
  choice,
  computed,
  declare,
  each,
  integer,
  plain,
  readOnly,
  type ShortProperties,
  watched,
} from "../../objects/shorthand.js";
import { isSameValue } from "../../values/binding.js";
import { CFrame } from "../../values/cframe.js";
import { BrickColor, type Color3 } from "../../values/colors.js";
import type { EnumItem } from "../../values/enums.js";
import { FACE_NAMES, Faces } from "../../values/space.js";
import { Vector3 } from "../../values/vector3.js";
import { breakJoints, checkNeck, isVital } from "./joints.js";
import { dropSurfaceJoints, makeJoints } from "./surfaces.js";

const DEGREES = 180 / Math.PI;

/** An anchored part, a character's root, or else the first that hangs from no other. */
function rootPartOf(part: Instance): Instance {
  const parts = [...assemblyOf(part)].sort((left, right) => left.serial - right.serial);
  return (
    parts.find((candidate) => candidate.get("Anchored")) ??
    parts.find(({ name }) => name === "HumanoidRootPart") ??
    parts.find((candidate) => !jointsOf(candidate).some((joint) => joint.get("Part1") === candidate)) ??
    parts[0]
  );
}

/** Both parts hear of it, as long as both can be touched. Then seats, handles and the like do what a touch makes them do. */
export function touch(part: Instance, other: Instance, event: "Touched" | "TouchEnded"): void {
  if (!part.get("CanTouch") || !other.get("CanTouch")) return;
  part.fire(event, other);
  other.fire(event, part);
  if (event !== "Touched") return;
  for (const [touched, toucher] of [
    [part, other],
    [other, part],
  ]) {
    touched.class.touched?.(touched, toucher);
    const item = touched.parent;
    if (touched.name === "Handle" && item?.isA("BasePart") === false) item.class.touched?.(item, toucher);
  }
}

function angles(order: "XYZ" | "YXZ"): PropertyDeclaration {
  return {
    type: "Vector3",
    default: new Vector3(),
    get: (self) => new Vector3(...frameOf(self).toAngles(order)).scale(DEGREES),
    set(self, degrees: Vector3) {
      const { x, y, z } = degrees.scale(1 / DEGREES);
      carry(self, CFrame.fromAngles(x, y, z, order).at(frameOf(self).position));
    },
  };
}

function announceMove(self: Instance, previous: CFrame): void {
  const frame = frameOf(self);
  if (!isSameValue(previous.position, frame.position)) self.announce("Position");
  if (isSameValue(previous.at(frame.position), frame)) return;
  self.announce("Orientation");
  self.announce("Rotation");
}

/** Moves one face outwards, and leaves the opposite one. Tells whether any size was left. */
function resize(self: Instance, face: EnumItem, studs: number): boolean {
  const growth = new Vector3(...[0, 1, 2].map((axis) => (axis === face.value % 3 ? studs : 0)));
  const size = self.get<Vector3>("Size").add(growth);
  if (size.components.some((side) => side <= 0)) return false;
  self.write("Size", size);
  self.write("CFrame", frameOf(self).multiply(new CFrame(growth.scale(face.value < 3 ? 0.5 : -0.5))));
  return true;
}

const SURFACES: ShortProperties = Object.fromEntries(
  FACE_NAMES.flatMap((side) =>
    Object.entries({
      [`${side}Surface`]: choice("SurfaceType"),
      [`${side}SurfaceInput`]: choice("InputType"),
      [`${side}ParamA`]: -0.5,
      [`${side}ParamB`]: 0.5,
    }),
  ),
);

export const PART_CLASSES: readonly ClassDeclaration[] = [
  declare(
    "abstract BasePart: PVInstance",
    {
      ...each("Anchored Locked Massless", false),
      ...each("CanCollide CanTouch", true),
      ...each("Transparency Reflectance", 0),
      Material: choice("Material"),
      Size: new Vector3(4, 1.2, 2),
      CFrame: { ...watched(new CFrame(), announceMove), set: carry },
      Position: computed(
        "Vector3",
        (self) => frameOf(self).position,
        (self, position: Vector3) => self.write("CFrame", frameOf(self).at(position)),
      ),
      Orientation: angles("YXZ"),
      Rotation: angles("XYZ"),
      Color: watched(BrickColor.from(194).color, (self, previous: Color3) => {
        if (BrickColor.from(previous) !== self.get("BrickColor")) self.announce("BrickColor");
      }),
      BrickColor: computed(
        "BrickColor",
        (self) => BrickColor.from(self.get<Color3>("Color")),
        (self, { color }: BrickColor) => self.write("Color", color),
      ),
      ...each("Velocity RotVelocity", new Vector3()),
      ...bounded("Elasticity", 0.5, 0, 1),
      ...bounded("Friction", 0.3, 0, 2),
      ResizeIncrement: readOnly(integer(1)),
      ResizeableFaces: readOnly(new Faces(0b111111)),
      ...SURFACES,
    },
    {
      methods: {
        GetMass: method([], (self) => self.get<Vector3>("Size").components.reduce((volume, side) => volume * side)),
        GetJoints: method([], jointsOf),
        GetConnectedParts: method([], (self) => [...assemblyOf(self)].slice(1)),
        GetRootPart: method([], rootPartOf),
        MakeJoints: method([], (self) => makeJoints(self, [self])),
        BreakJoints: method([], (self) => breakJoints([self])),
        Resize: method(["Enum.NormalId", "integer"], resize),
      },
      events: ["Touched", "TouchEnded", "OutfitChanged"],
      aliases: {
        AssemblyLinearVelocity: "Velocity",
        AssemblyAngularVelocity: "RotVelocity",
        LocalSimulationTouched: "Touched",
        StoppedTouching: "TouchEnded",
      },
      moved: dropSurfaceJoints,
      left(self, previous) {
        if (isVital(self)) checkNeck(previous);
      },
    },
  ),
  declare("abstract FormFactorPart: BasePart", { FormFactor: choice("FormFactor", "Brick") }),
  declare("Part: FormFactorPart", {
    Shape: choice("PartType", "Block"),
    TopSurface: choice("SurfaceType", "Studs"),
    BottomSurface: choice("SurfaceType", "Inlet"),
  }),
  declare("TrussPart: BasePart", { Style: choice("Style") }),
  ...plain("WedgePart: FormFactorPart", "CornerWedgePart: BasePart", "MeshPart: BasePart", "Platform: Part"),
  ...plain("ParallelRampPart: BasePart", "RightAngleRampPart: BasePart"),
  declare("abstract Terrain: BasePart", each("Anchored Locked", true)),
  declare(
    "ClickDetector",
    { MaxActivationDistance: 32 },
    { events: ["MouseClick", "MouseHoverEnter", "MouseHoverLeave"] },
  ),
];
