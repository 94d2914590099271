// What the page and its worker tell each other about one run of an edited case.

export const RUN_LIMITS = { ticks: 200_000_000, memoryBytes: 128 << 20, timeoutMs: 10_000 } as const;

/** In characters. The rest of the output is dropped. */
export const OUTPUT_LIMIT = 20_000;

/** In characters, for the text in the editor. */
export const SOURCE_LIMIT = 100_000;

export interface RunRequest {
  prelude: string;
  file: string;
  /** The text of a case file. Every case in it runs. */
  source: string;
}

export interface CaseEvent {
  kind: "case";
  name: string;
  status: "pass" | "fail" | "skip";
  message: string;
  expected: string;
  actual: string;
  /** The lines that a failure points to, the innermost first. */
  lines: number[];
}

export interface EndEvent {
  kind: "end";
  /** Present if the run did not reach its end. */
  problem?: { label: "error" | "stopped"; message: string; line?: number };
}

export type RunEvent = { kind: "output"; text: string } | CaseEvent | EndEvent;
