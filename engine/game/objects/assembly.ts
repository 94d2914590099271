// Where parts are, and which of them joints hold together. The part classes and the animator both move assemblies.
import type { CFrame } from "../values/cframe.js";
import { stateBeside } from "./declarations.js";
import type { Instance } from "./instance.js";

/** The joints that name a part, whether they hold or not. */
export const jointsNaming = stateBeside((_: Instance) => new Set<Instance>());

export const frameOf = (part: Instance): CFrame => part.get("CFrame");
const topOf = (node: Instance): Instance => node.ancestors().at(-1) ?? node;

/** A joint counts while it is in the same tree as the part. */
export function jointsOf(part: Instance): Instance[] {
  return [...jointsNaming(part)].filter((joint) => topOf(joint) === topOf(part));
}

/** The parts that enabled joints hold together with this one, itself first. */
export function assemblyOf(part: Instance): Set<Instance> {
  const parts = new Set([part]);
  for (const member of parts) {
    for (const joint of jointsOf(member).filter((candidate) => candidate.get("Enabled"))) {
      for (const end of ["Part0", "Part1"]) parts.add(joint.get<Instance | undefined>(end) ?? member);
    }
  }
  return parts;
}
