// Parts, models and joints. There is no physics: a part stays where a script puts it.
import { assemblyOf, frameOf, jointsNaming, jointsOf } from "../objects/assembly.js";
import { type ClassDeclaration, method, type PropertyDeclaration } from "../objects/declarations.js";
import type { Instance } from "../objects/instance.js";
import { isSameValue } from "../values/binding.js";
import { CFrame } from "../values/cframe.js";
import { BrickColor, type Color3 } from "../values/colors.js";
import { Vector3 } from "../values/vector3.js";

const DEGREES = 180 / Math.PI;
const GREY = BrickColor.from(194);

const partsIn = (model: Instance): Instance[] => model.descendants().filter((node) => node.isA("BasePart"));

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

function breakJoints(parts: readonly Instance[]): void {
  for (const joint of parts.flatMap(jointsOf)) joint.moveTo(undefined);
}

/** Both parts hear of it, as long as both can be touched. */
export function touch(part: Instance, other: Instance, event: "Touched" | "TouchEnded"): void {
  if (!part.get("CanTouch") || !other.get("CanTouch")) return;
  part.fire(event, other);
  other.fire(event, part);
}

function angles(order: "XYZ" | "YXZ"): PropertyDeclaration {
  return {
    type: "Vector3",
    default: new Vector3(),
    get: (self) => new Vector3(...frameOf(self).toAngles(order)).scale(DEGREES),
    set(self, degrees: Vector3) {
      const { x, y, z } = degrees.scale(1 / DEGREES);
      self.write("CFrame", CFrame.fromAngles(x, y, z, order).at(frameOf(self).position));
    },
  };
}

const basePart: ClassDeclaration = {
  name: "BasePart",
  base: "PVInstance",
  creatable: false,
  properties: {
    Anchored: { type: "boolean" },
    CanCollide: { type: "boolean", default: true },
    CanTouch: { type: "boolean", default: true },
    Locked: { type: "boolean" },
    Massless: { type: "boolean" },
    Transparency: { type: "number" },
    Reflectance: { type: "number" },
    Material: { type: "Enum.Material" },
    Size: { type: "Vector3", default: new Vector3(4, 1.2, 2) },
    CFrame: {
      type: "CFrame",
      changed(self, previous: CFrame) {
        const frame = frameOf(self);
        if (!isSameValue(previous.position, frame.position)) self.announce("Position");
        if (isSameValue(previous.at(frame.position), frame)) return;
        self.announce("Orientation");
        self.announce("Rotation");
      },
    },
    Position: {
      type: "Vector3",
      get: (self) => frameOf(self).position,
      set: (self, position: Vector3) => self.write("CFrame", frameOf(self).at(position)),
    },
    Orientation: angles("YXZ"),
    Rotation: angles("XYZ"),
    Color: {
      type: "Color3",
      default: GREY.color,
      changed(self, previous: Color3) {
        if (BrickColor.from(previous) !== self.get("BrickColor")) self.announce("BrickColor");
      },
    },
    BrickColor: {
      type: "BrickColor",
      get: (self) => BrickColor.from(self.get<Color3>("Color")),
      set: (self, { color }: BrickColor) => self.write("Color", color),
    },
    Velocity: { type: "Vector3" },
    RotVelocity: { type: "Vector3" },
    ...Object.fromEntries(
      ["Top", "Bottom", "Left", "Right", "Front", "Back"].map((side) => [
        `${side}Surface`,
        { type: "Enum.SurfaceType" },
      ]),
    ),
  },
  methods: {
    GetMass: method([], (self) => self.get<Vector3>("Size").components.reduce((volume, side) => volume * side)),
    GetJoints: method([], jointsOf),
    GetConnectedParts: method([], (self) => [...assemblyOf(self)].slice(1)),
    GetRootPart: method([], rootPartOf),
    BreakJoints: method([], (self) => breakJoints([self])),
  },
  events: ["Touched", "TouchEnded"],
  aliases: { AssemblyLinearVelocity: "Velocity", AssemblyAngularVelocity: "RotVelocity" },
};

function pivotOf(self: Instance): CFrame {
  const part = self.isA("BasePart") ? self : (self.get<Instance | undefined>("PrimaryPart") ?? partsIn(self)[0]);
  return part === undefined ? new CFrame() : frameOf(part);
}

function pivotTo(self: Instance, goal: CFrame): void {
  const shift = goal.multiply(pivotOf(self).inverse());
  for (const part of partsIn(self)) part.write("CFrame", shift.multiply(frameOf(part)));
  if (self.isA("BasePart")) self.write("CFrame", goal);
}

function withPrimaryPart(model: Instance): Instance {
  if (model.get("PrimaryPart") === undefined) throw new Error(`${model.fullName} has no PrimaryPart`);
  return model;
}

const model: ClassDeclaration = {
  name: "Model",
  base: "PVInstance",
  properties: { PrimaryPart: { type: "BasePart" } },
  methods: {
    GetPrimaryPartCFrame: method([], (self) => pivotOf(withPrimaryPart(self))),
    SetPrimaryPartCFrame: method(["CFrame"], (self, goal: CFrame) => pivotTo(withPrimaryPart(self), goal)),
    MoveTo: method(["Vector3"], (self, position: Vector3) => pivotTo(self, pivotOf(self).at(position))),
    TranslateBy: method(["Vector3"], (self, offset: Vector3) =>
      pivotTo(self, new CFrame(offset).multiply(pivotOf(self))),
    ),
    BreakJoints: method([], (self) => {
      breakJoints(partsIn(self));
      for (const child of self.children) if (child.isA("Humanoid")) child.set("Health", 0);
    }),
  },
};

const jointEnd: PropertyDeclaration = {
  type: "BasePart",
  changed(self, previous: Instance | undefined) {
    if (previous !== undefined) jointsNaming(previous).delete(self);
    for (const end of ["Part0", "Part1"]) {
      const part = self.get<Instance | undefined>(end);
      if (part !== undefined) jointsNaming(part).add(self);
    }
  },
};

export const PART_CLASSES: readonly ClassDeclaration[] = [
  {
    name: "PVInstance",
    creatable: false,
    methods: { GetPivot: method([], pivotOf), PivotTo: method(["CFrame"], pivotTo) },
  },
  basePart,
  {
    name: "Part",
    base: "BasePart",
    properties: {
      Shape: { type: "Enum.PartType", default: "Block" },
      FormFactor: { type: "Enum.FormFactor", default: "Brick" },
    },
  },
  ...["WedgePart", "TrussPart", "MeshPart"].map((name) => ({ name, base: "BasePart" })),
  { name: "SpawnLocation", base: "Part" },
  model,
  {
    name: "JointInstance",
    creatable: false,
    properties: {
      Part0: jointEnd,
      Part1: jointEnd,
      C0: { type: "CFrame" },
      C1: { type: "CFrame" },
      Enabled: { type: "boolean", default: true },
    },
  },
  { name: "Weld", base: "JointInstance" },
  {
    name: "Motor",
    base: "JointInstance",
    properties: { CurrentAngle: { type: "number" }, DesiredAngle: { type: "number" }, MaxVelocity: { type: "number" } },
  },
  { name: "Motor6D", base: "Motor", properties: { Transform: { type: "CFrame" } } },
];
