// How the prelude is set up on one implementation.
import type { Implementation } from "../../harness/implementation.js";

/** The ways to each primitive of prelude/primitives.lua, the usual one first. */
export const WAYS = {
  protect: ["pcall", "witness", "xpcall", "coroutine"],
  entries: ["next", "pairs", "foreach"],
  kind: ["type", "operations"],
  count: ["select", "arg", "refusal"],
  same: ["operator", "keys", "order"],
  matches: ["find", "match"],
} as const;

export type Primitive = keyof typeof WAYS;

/** Where the engine with an observer keeps the function that the prelude reports to. */
export const OBSERVER_KEY = "moonproof.observe";

export interface Stage {
  implementation: Implementation;
  /** Where the usual way does not work. */
  ways: Partial<Record<Primitive, string>>;
  /** Why a check gives wrong verdicts whatever the ways, by its name. */
  untrusted: ReadonlyMap<string, string>;
  /** Whether the implementation is the engine with an observer, which the prelude tells what it does. */
  isObserved?: boolean;
  /** Added to each process's variables. */
  environment?: Readonly<Record<string, string>>;
}

export function plainStage(implementation: Implementation): Stage {
  return { implementation, ways: {}, untrusted: new Map() };
}

/** The message of a case that uses an untrusted check. */
export function distrustMessage(check: string): string {
  return `${check} cannot be trusted on this implementation`;
}

/** Set for every case, so that results do not depend on who runs them. */
export function caseEnvironment({ implementation, environment }: Stage): Record<string, string | undefined> {
  // Node parses extra certificates at every start, which can double its cost, and the engine makes no connection.
  const certificates = implementation.builtIn && { NODE_EXTRA_CA_CERTS: undefined };
  return { LC_ALL: "C", TZ: "UTC", ...certificates, ...environment };
}
