// Where parts are, and which of them joints hold together. The part classes and the animator both move assemblies.
import { isSameValue } from "../values/binding.js";
import { CFrame } from "../values/cframe.js";
import { setBeside } from "./footprint.js";
import type { Instance } from "./instance.js";

const TICKS_PER_PART = 40;

/** The joints that name a part and have a parent, whether they hold or not. */
export const jointsNaming = setBeside((joint: Instance) => joint);

export const frameOf = (part: Instance): CFrame => part.get("CFrame");
export const endsOf = (joint: Instance): (Instance | undefined)[] => [joint.get("Part0"), joint.get("Part1")];
export const isAnchored = (part: Instance): boolean => part.get("Anchored");
export const isInWorkspace = (node: Instance): boolean => node.isInside(node.world.workspace);

/** Terrain has no shape here, so it does not count as a part. */
export const partsIn = (model: Instance): Instance[] =>
  model.descendants().filter((node) => node.isA("BasePart") && !node.isA("Terrain"));

/** A joint counts while it is in the same tree as the part. */
export function jointsOf(part: Instance): Instance[] {
  const joints = jointsNaming(part);
  const top = joints.size > 0 ? part.top : undefined;
  return [...joints].filter((joint) => joint.top === top);
}

/** The parts that enabled joints hold together with this one, itself first. The search takes the steps that `follows` allows. */
export function assemblyOf(part: Instance, follows?: (joint: Instance, next: Instance) => boolean): Set<Instance> {
  const parts = new Set([part]);
  const { top } = part;
  for (const member of parts) {
    for (const joint of jointsNaming(member)) {
      const next = endsOf(joint).find((end) => end !== member);
      if (next === undefined || parts.has(next) || !joint.get("Enabled")) continue;
      if (joint.top === top && next.top === top && follows?.(joint, next) !== false) parts.add(next);
    }
  }
  return parts;
}

/** Puts the leader at the goal, and keeps the other parts where they are in relation to it. */
export function moveTogether(leader: Instance, goal: CFrame, parts: Iterable<Instance>): void {
  const start = frameOf(leader);
  const followers = [...parts].filter((part) => part !== leader);
  leader.world.scheduler.charge(followers.length * TICKS_PER_PART);
  let move = (frame: CFrame): CFrame => frame.at(frame.position.subtract(start.position).add(goal.position));
  if (followers.length > 0 && !isSameValue(start.at(goal.position), goal)) {
    // The turn is rebuilt as a pure rotation. Otherwise parts that move one another would multiply their rounding errors.
    const { axis, angle } = goal.multiply(start.inverse()).toAxisAngle();
    const turn = CFrame.fromAxisAngle(axis, angle).at(goal.position);
    move = (frame) => turn.multiply(frame.at(frame.position.subtract(start.position)));
  }
  const goals = followers.map((part) => move(frameOf(part)));
  followers.forEach((part, index) => part.write("CFrame", goals[index]));
  leader.write("CFrame", goal);
}

/** Moves a part. In the workspace, the parts that are joined to it come along, as far as the first anchored ones. */
export function carry(part: Instance, goal: CFrame): void {
  if (jointsNaming(part).size === 0 || !isInWorkspace(part)) return part.write("CFrame", goal);
  moveTogether(
    part,
    goal,
    assemblyOf(part, (_, next) => !isAnchored(next)),
  );
}
