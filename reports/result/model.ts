// The result of running the corpus on one implementation. `--json` stores exactly this, and every report is made from it.
import { z } from "zod";
import { LEVELS } from "../../support/manual.js";
import { readTextFile } from "../../support/text-file.js";
import { UsageError } from "../../support/usage-error.js";
import { LARGEST_DATA } from "../../support/user-file.js";

export { LEVELS, type Level } from "../../support/manual.js";

export const RESULT_VERSION = 1;
export const STATUSES = ["pass", "fail", "crash", "timeout", "skip"] as const;
export type Status = (typeof STATUSES)[number];

const count = z.int().nonnegative();

/** The id of a failed check that stands for running out of time, after which more may be wrong than is known. */
export const UNFINISHED_CHECK = "unfinished";

/** A statement of a case whose checks fail. The texts are those of its first failure. */
const failedCheckSchema = z.object({
  /** A digest of the statement's text, which baselines list; "other" outside such statements; or `UNFINISHED_CHECK`. */
  id: z.string(),
  line: count.optional(),
  /** How many values are wrong, over all the turns of any loop. */
  count,
  message: z.string(),
  expected: z.string().optional(),
  actual: z.string().optional(),
});

const caseResultSchema = z.object({
  /** "FILE: NAME", unique in the corpus. */
  id: z.string(),
  name: z.string(),
  /** Relative to the corpus folder, with forward slashes: "strings/sub.lua". */
  file: z.string(),
  /** Where the case starts. */
  line: count,
  /** The manual's section number: "5.4". */
  section: z.string(),
  /** The library function under test: "string.sub". */
  function: z.string().optional(),
  level: z.enum(LEVELS),
  status: z.enum(STATUSES),
  durationMs: z.number().nonnegative(),
  /** Why the case did not pass. Like `expected` and `actual`, it has its bytes escaped already. */
  message: z.string().optional(),
  expected: z.string().optional(),
  actual: z.string().optional(),
  /** The line of `file` at which the case failed. */
  failingLine: count.optional(),
  /** All that fails when the case is made to go on after each failure. Absent where it cannot be, or has one check. */
  failedChecks: z.array(failedCheckSchema).optional(),
  /** On a case that the baseline lists, but with less wrong: the ids of the new failures. None if it crashes or hangs. */
  unlistedChecks: z.array(z.string()).optional(),
  /** The shell command that runs this case alone. Absent from passing cases. */
  rerun: z.string().optional(),
  /** The shell command that writes a plain script which shows the failure. Present on failures only. */
  repro: z.string().optional(),
  /** The baseline's reason, if it lists the case. On a passing case it means that the baseline is out of date. */
  knownFailure: z.string().optional(),
  /** The case's text, whose first line is `line`. Absent from passing cases. */
  source: z.string().optional(),
  /** On a skipped case that does not apply to the host: what it needs of the run's `without`. No score counts it. */
  needs: z.string().optional(),
});

/**
 * `missing`: the host lacks something that the cases need. `untrusted`: they use a check that does not work there.
 * `wording`: only the text of an error differs. `suspect`: they pass through a function or a feature whose own cases
 * fail. `file`: nothing better is known.
 */
export const CAUSE_KINDS = ["missing", "untrusted", "wording", "suspect", "file"] as const;

const causeSchema = z.object({
  /** "string.dump is missing", "error wording", "string.rep", "string/sub.lua". */
  name: z.string(),
  kind: z.enum(CAUSE_KINDS),
  /** Ids, the `manual` level first. */
  cases: z.array(z.string()),
});

/** The outcome of running the same cases on the reference at the same time. */
const comparisonSchema = z.discriminatedUnion("status", [
  z.object({ status: z.literal("skipped"), reference: z.string(), reason: z.string() }),
  z.object({
    status: z.enum(["agreed", "differed"]),
    reference: z.string(),
    /** How many cases ran to a verdict on both sides. */
    compared: count,
    /** The ids of the cases on which the two sides part. */
    differences: z.array(z.string()),
  }),
]);

export const runResultSchema = z.object({
  version: z.literal(RESULT_VERSION),
  /** `failed` counts crashes, time-outs and known failures too. */
  summary: z.object({ passed: count, failed: count, skipped: count }),
  implementation: z.object({ name: z.string(), command: z.string(), version: z.string() }),
  /** The whole corpus, before filters and sharding. */
  corpus: z.object({ fingerprint: z.string(), cases: count }),
  /** Empty lists select everything. */
  filters: z.object({
    patterns: z.array(z.string()),
    sections: z.array(z.string()),
    levels: z.array(z.enum(LEVELS)),
    names: z.array(z.string()),
  }),
  /** `index` counts from 1. Absent from a whole or merged run. */
  shard: z
    .object({ index: z.int().positive(), count: z.int().positive() })
    .refine((shard) => shard.index <= shard.count, "the index is past the count")
    .optional(),
  /** ISO 8601. */
  startedAt: z.string(),
  durationMs: z.number().nonnegative(),
  comparison: comparisonSchema.optional(),
  /** What the host leaves out on purpose, with `missing` spelt out. */
  without: z.array(z.string()).optional(),
  /** Whether the text of the implementation's own errors was left uncompared. */
  ignoreWording: z.boolean().optional(),
  /** The prelude's checks that gave wrong verdicts on this implementation. No case that uses one passes. */
  untrusted: z.array(z.object({ check: z.string(), reason: z.string() })).optional(),
  /** Largest first. Each failure is in one. Results saved before causes were worked out have none. */
  causes: z.array(causeSchema).optional(),
  cases: z.array(caseResultSchema),
});

export type CaseResult = z.infer<typeof caseResultSchema>;
export type FailedCheck = z.infer<typeof failedCheckSchema>;
export type RunResult = z.infer<typeof runResultSchema>;
export type Cause = z.infer<typeof causeSchema>;
export type Comparison = z.infer<typeof comparisonSchema>;
export type Summary = RunResult["summary"];
export type Filters = RunResult["filters"];
export type Shard = NonNullable<RunResult["shard"]>;

export function isFailure(status: Status): boolean {
  return status !== "pass" && status !== "skip";
}

/** A failure that the baseline does not list. */
export function isNewFailure(result: CaseResult): boolean {
  return isFailure(result.status) && result.knownFailure === undefined;
}

/** A pass that the baseline still lists as a failure. */
export function isUnexpectedPass(result: CaseResult): boolean {
  return result.status === "pass" && result.knownFailure !== undefined;
}

/** Whether the run lets CI through: no new failure, no outdated baseline entry, no difference from the reference. */
export function passesGate(result: RunResult): boolean {
  if (result.comparison?.status === "differed") return false;
  return !result.cases.some((each) => isNewFailure(each) || isUnexpectedPass(each));
}

export function summarize(cases: readonly CaseResult[]): Summary {
  const passed = cases.filter((each) => each.status === "pass").length;
  const skipped = cases.filter((each) => each.status === "skip").length;
  return { passed, failed: cases.length - passed - skipped, skipped };
}

export function serializeResult(result: RunResult): string {
  return `${JSON.stringify(result, undefined, 1)}\n`;
}

function parseJson(text: string, path: string): unknown {
  if (text.trim() === "") throw new UsageError(`${path} is empty`);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message);
    const place = position ? `${path}:${text.slice(0, Number(position[1])).split("\n").length}` : path;
    throw new UsageError(`${place}: not valid JSON: ${message.replace(/[\x00-\x1f]+/g, " ")}`);
  }
}

/** Reads a file that `--json` wrote. Anything else is a UsageError that names the file and the cause. */
export function readResult(path: string): RunResult {
  const data = parseJson(readTextFile(path, LARGEST_DATA), path);
  const version = z.object({ version: z.number() }).safeParse(data).data?.version;
  if (version !== undefined && version !== RESULT_VERSION) {
    throw new UsageError(`${path} has format version ${version}; this Moonproof reads version ${RESULT_VERSION}`);
  }
  const parsed = runResultSchema.safeParse(data);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const field = issue.path.length > 0 ? `${z.core.toDotPath(issue.path)}: ` : "";
    throw new UsageError(`${path} is not a result of "moonproof test --json": ${field}${issue.message}`);
  }
  const result = parsed.data;
  if (JSON.stringify(summarize(result.cases)) !== JSON.stringify(result.summary)) {
    throw new UsageError(`${path} is damaged: its summary does not add up to its cases`);
  }
  if (new Set(result.cases.map((each) => each.id)).size !== result.cases.length) {
    throw new UsageError(`${path} is damaged: it has a case twice`);
  }
  const unclaimed = new Set(result.cases.filter((each) => isFailure(each.status)).map((each) => each.id));
  if (result.causes?.some((cause) => cause.cases.some((id) => !unclaimed.delete(id)))) {
    throw new UsageError(`${path} is damaged: a cause names a case that did not fail, or that has a cause already`);
  }
  return result;
}

/** Whether only a part of the corpus ran. */
export function isPartial(result: RunResult): boolean {
  return result.cases.length < result.corpus.cases;
}
