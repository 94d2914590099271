/** Apart from the suites, so that `--help` loads none. A new suite is a file in suites/, named here and in run.ts. */
export const SUITE_NAMES = [
  "workloads",
  "idioms",
  "programs",
  "startup",
  "memory",
  "scaling",
  "limits",
  "embedding",
  "game",
] as const;

export type SuiteName = (typeof SUITE_NAMES)[number];
