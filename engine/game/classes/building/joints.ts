// A joint in the workspace keeps `Part1.CFrame * C1` at `Part0.CFrame * C0`, turned about Z by a motor's angle.
import {
  assemblyOf,
  endsOf,
  frameOf,
  isAnchored,
  isInWorkspace,
  jointsNaming,
  jointsOf,
  moveTogether,
} from "../../objects/assembly.js";
import { humanoidOf, limbOf } from "../../objects/characters.js";
import { type ClassDeclaration, method, stateBeside } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import { choice, declare, each, link, plain, watched } from "../../objects/shorthand.js";
import { CFrame } from "../../values/cframe.js";
import { Vector3 } from "../../values/vector3.js";

const EXACT = 1e-9;
/** A joint that arrives with its parts leaves them be within this, since files round their numbers. */
const ROUGH = 0.01;
const VITAL_PARTS = ["Head", "Torso"];

export const isVital = (part: Instance | undefined): boolean => VITAL_PARTS.includes(part?.name ?? "");

/** A character dies in the next step, unless its head is joined to its torso then. So a script can swap either. */
export function checkNeck(character: Instance | undefined): void {
  const humanoid = humanoidOf(character);
  if (humanoid === undefined || !isInWorkspace(humanoid)) return;
  humanoid.world.scheduler.clock.after(0, () => {
    const [head, torso] = VITAL_PARTS.map((name) => limbOf(humanoid.parent, name));
    const isWhole = head !== undefined && torso !== undefined && assemblyOf(head).has(torso);
    if (!isWhole && isInWorkspace(humanoid) && humanoid.get("RequiresNeck")) humanoid.set("Health", 0);
  });
}

/** For the two ends of a joint that has stopped holding. */
function checkIfNeck([one, other]: readonly (Instance | undefined)[]): void {
  if (isVital(one) && isVital(other) && one?.parent === other?.parent) checkNeck(one?.parent);
}

export function breakJoints(parts: readonly Instance[]): void {
  for (const joint of parts.flatMap(jointsOf)) joint.moveTo(undefined);
  for (const part of parts) if (isVital(part)) checkNeck(part.parent);
}

const holds = (joint: Instance): boolean =>
  joint.get<boolean>("Enabled") &&
  (isInWorkspace(joint) || joint.parent?.className === "JointsService") &&
  endsOf(joint).every((end) => end !== undefined && isInWorkspace(end));

/** The side of a joint that weighs less is the one to move. */
function weightOf(side: ReadonlySet<Instance>): number {
  if ([...side].some(isAnchored)) return Infinity;
  return [...side].some((part) => part.name === "Torso" && humanoidOf(part.parent)) ? 1 : 0;
}

function align(joint: Instance, tolerance: number): void {
  if (!["Weld", "ManualWeld", "Snap", "Motor"].some((name) => joint.isA(name)) || !holds(joint)) return;
  const [first, second] = endsOf(joint) as Instance[];
  const turn = CFrame.fromAngles(0, 0, joint.isA("Motor") ? joint.get("CurrentAngle") : 0);
  const offset = joint.get<CFrame>("C0").multiply(turn).multiply(joint.get<CFrame>("C1").inverse());
  const goal = frameOf(first).multiply(offset);
  const now = frameOf(second).components;
  if (goal.components.every((component, index) => Math.abs(component - now[index]) <= tolerance)) return;
  const sideOf = (end: Instance): Set<Instance> => assemblyOf(end, (other) => other !== joint);
  const secondSide = sideOf(second);
  if (secondSide.has(first)) return;
  const weight = weightOf(secondSide);
  const firstSide = weight === 0 ? undefined : sideOf(first);
  if (firstSide !== undefined && weightOf(firstSide) < weight) {
    moveTogether(first, frameOf(second).multiply(offset.inverse()), firstSide);
  } else if (weight < Infinity) moveTogether(second, goal, secondSide);
}

const realign = (joint: Instance): void => align(joint, EXACT);

/** A part lets go of a joint that has been removed, which would otherwise take memory for as long as the part does. */
function tellEnds(joint: Instance): void {
  for (const end of endsOf(joint)) {
    if (end !== undefined) jointsNaming(end)[joint.parent === undefined ? "delete" : "add"](joint);
  }
}

function endChanged(joint: Instance, previous: Instance | undefined): void {
  if (previous !== undefined) jointsNaming(previous).delete(joint);
  tellEnds(joint);
  for (const end of endsOf(joint)) checkIfNeck([end, previous]);
  realign(joint);
}

function jointMoved(joint: Instance, moved: Instance): void {
  if (moved === joint) tellEnds(joint);
  if (holds(joint)) align(joint, moved === joint ? EXACT : ROUGH);
  else checkIfNeck(endsOf(joint));
}

const turning = stateBeside((_: Instance): { callOff?: () => void } => ({}));

/** How far a motor turns in the next step. */
function turnOf(motor: Instance): number {
  const limit = Math.abs(motor.get("MaxVelocity"));
  const rest = motor.get<number>("DesiredAngle") - motor.get<number>("CurrentAngle");
  const isInGame = isInWorkspace(motor) || motor.parent?.className === "JointsService";
  return isInGame ? Math.min(Math.max(rest, -limit), limit) || 0 : 0;
}

function startMotor(motor: Instance): void {
  const state = turning(motor);
  if (state.callOff !== undefined || turnOf(motor) === 0) return;
  state.callOff = motor.world.scheduler.clock.everyStep(() => {
    const [angle, goal, turn] = [motor.get<number>("CurrentAngle"), motor.get<number>("DesiredAngle"), turnOf(motor)];
    if (turn !== 0) return motor.write("CurrentAngle", turn === goal - angle ? goal : angle + turn);
    state.callOff?.();
    state.callOff = undefined;
  });
}

const MOTOR_PROPERTIES = {
  ...each("DesiredAngle MaxVelocity", watched(0, startMotor)),
  CurrentAngle: watched(0, (self) => {
    realign(self);
    startMotor(self);
  }),
};

function motorMoved(motor: Instance, moved: Instance): void {
  jointMoved(motor, moved);
  startMotor(motor);
}

export const JOINT_CLASSES: readonly ClassDeclaration[] = [
  declare("service JointsService"),
  declare(
    "abstract JointInstance",
    {
      ...each("Part0 Part1", watched(link("BasePart"), endChanged)),
      ...each("C0 C1", watched(new CFrame(), realign)),
      Enabled: watched(true, (self) => jointMoved(self, self)),
    },
    { moved: jointMoved },
  ),
  ...plain("Weld: JointInstance", "Snap: JointInstance", "Rotate: JointInstance"),
  declare("Glue: JointInstance", each("F0 F1 F2 F3", new Vector3())),
  declare("abstract ManualSurfaceJointInstance: JointInstance"),
  ...plain("ManualWeld: ManualSurfaceJointInstance", "ManualGlue: ManualSurfaceJointInstance"),
  declare("abstract DynamicRotate: JointInstance", { BaseAngle: 0 }),
  ...plain("RotateP: DynamicRotate", "RotateV: DynamicRotate"),
  declare("Motor: JointInstance", MOTOR_PROPERTIES, {
    methods: { SetDesiredAngle: method(["number"], (self, angle: number) => self.write("DesiredAngle", angle)) },
    moved: motorMoved,
  }),
  declare("Motor6D: Motor", { Transform: new CFrame() }),
  declare("VelocityMotor: JointInstance", { ...MOTOR_PROPERTIES, Hole: link("Hole") }, { moved: motorMoved }),
  declare("abstract Feature", {
    FaceId: choice("NormalId"),
    InOut: choice("InOut", "Center"),
    LeftRight: choice("LeftRight", "Center"),
    TopBottom: choice("TopBottom", "Center"),
  }),
  ...plain("Hole: Feature", "MotorFeature: Feature"),
];
