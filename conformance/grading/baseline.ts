// A baseline lists the cases that an implementation is known to fail, each with a reason:
//
//   version: 1
//   without: [io, string.dump]
//   ignore-wording: true
//   failures:
//     strings/sub.lua:
//       an end past the length is clamped: we raise an error instead
//
// Cases under `flaky`, in the same form, may pass or fail.
import { existsSync } from "node:fs";
import { z } from "zod";
import {
  isFailure,
  isNewFailure,
  isUnexpectedPass,
  type CaseResult,
  type RunResult,
} from "../../reports/result/model.js";
import { groupBy } from "../../reports/scoring/score.js";
import type { TextForm } from "../../support/text-file.js";
import { UsageError } from "../../support/usage-error.js";
import { listsChecks, markKnown, withChecks } from "./known-checks.js";
import { checkWithout } from "./needs.js";
import { caseId } from "../loading/case.js";
import {
  parseYamlFile,
  QUOTING_ADVICE,
  readUpdatable,
  updateYamlFile,
  type ScalarReader,
  type YamlFile,
} from "../../support/yaml-file.js";

export const BASELINE_VERSION = 1;

const REASON_LENGTH = 160;
const NEW_BASELINE = `# Known failures: under each file, a case's name and the reason why it fails.
version: ${BASELINE_VERSION}
failures: {}
`;

const reason = z
  .string({ error: `expected a reason after the name; ${QUOTING_ADVICE}` })
  .trim()
  .min(1, "the reason is empty");
const fileEntries = z.record(z.string(), reason, { error: 'expected lines of the form "case name: reason"' });
const caseFiles = z
  .record(z.string(), fileEntries.nullable(), { error: "expected case files, each with its cases" })
  .nullish();
const baselineSchema = z.strictObject({
  version: z.number(),
  without: z
    .union([z.array(z.string()), z.string().transform((text) => text.split(",").map((name) => name.trim()))], {
      error: "expected a list of names, such as [io, string.dump]",
    })
    .nullish(),
  "ignore-wording": z.boolean({ error: "expected true or false" }).nullish(),
  failures: caseFiles,
  flaky: caseFiles,
});

const LISTS = ["failures", "flaky"] as const;

/** Reasons as they are written, by file and then by name. */
type CaseList = Record<string, Record<string, string> | null>;
type Written = Partial<Record<(typeof LISTS)[number], CaseList | null>>;

/** The options of a run that a baseline can keep. */
export interface Allowances {
  without: readonly string[];
  ignoreWording: boolean;
}

export interface Baseline extends Allowances {
  path: string;
  /** By case id. */
  reasons: ReadonlyMap<string, string>;
  flaky: ReadonlySet<string>;
  /** What an update starts from. */
  source: YamlFile<unknown>;
  form?: TextForm;
}

export interface BaselineChange {
  added: number;
  removed: number;
}

/** A reason is text as it is written: 5.10 is no number, and neither "issue #123" nor "the #t" ends in a comment. */
const readReasons: ScalarReader = ({ value, type, source, comment, tag }, path) => {
  if (path.length !== 3 || type !== "PLAIN" || !source) return value;
  const rest = /^\S.*/.exec(listsChecks(source) ? "" : (comment ?? ""))?.[0];
  return `${tag?.startsWith("!") ? `${tag} ` : ""}${source}${rest === undefined ? "" : ` #${rest}`}`;
};

/** With `create`, a missing or empty file is an empty baseline. Otherwise it is an error: the path may be mistyped. */
export function readBaseline(path: string, create = false): Baseline {
  if (!create && !existsSync(path)) {
    throw new UsageError(`the baseline ${path} does not exist; add --update-baseline to create it`);
  }
  const { text, form } = readUpdatable(path);
  const start = create && text === "" ? NEW_BASELINE : text;
  const source = parseYamlFile(path, start, BASELINE_VERSION, baselineSchema, readReasons);
  const { data } = source;
  const reasons = new Map<string, string>();
  const flaky = new Set<string>();
  for (const list of LISTS) {
    for (const [file, cases] of Object.entries((source.value as Written)[list] ?? {})) {
      for (const [name, why] of Object.entries(cases ?? {})) {
        reasons.set(caseId(file, name), why.trim());
        if (list === "flaky") flaky.add(caseId(file, name));
      }
    }
  }
  const without = data.without ?? [];
  checkWithout(without, `${path}: without`);
  return { path, reasons, flaky, source, form, without, ignoreWording: data["ignore-wording"] ?? false };
}

/** What the command line allows, added to what the baseline does. */
export function combineAllowances(given: Partial<Allowances>, baseline?: Baseline): Allowances {
  return {
    without: [...new Set([...(baseline?.without ?? []), ...(given.without ?? [])])],
    ignoreWording: given.ignoreWording === true || baseline?.ignoreWording === true,
  };
}

/** Marks the result's cases with this baseline's reasons, in place of any earlier ones. */
export function applyBaseline(result: RunResult, { reasons, flaky }: Baseline): RunResult {
  const mark = (subject: CaseResult): Partial<CaseResult> => {
    const reason = reasons.get(subject.id);
    if (!flaky.has(subject.id)) return markKnown(subject, reason);
    return markKnown(subject, subject.status === "pass" ? undefined : withChecks(reason!, undefined));
  };
  return { ...result, cases: result.cases.map((each) => ({ ...each, ...mark(each) })) };
}

/** The entries that name no case of the corpus. */
export function findStaleEntries(baseline: Baseline, corpusIds: ReadonlySet<string>): string[] {
  return [...baseline.reasons.keys()].filter((id) => !corpusIds.has(id));
}

function describeFailure({ status, message, expected, actual }: CaseResult): string {
  const text = expected === undefined ? (message ?? status) : `expected ${expected}, got ${actual}`;
  return text.length > REASON_LENGTH ? `${text.slice(0, REASON_LENGTH)}...` : text.trim() ? text : status;
}

/** A copy of the list without the `removed` ids, and with the given reasons. A file that loses its last case goes. */
function reviseList(
  list: CaseList | null | undefined,
  removed: ReadonlySet<string>,
  reasons: readonly [CaseResult, string][] = [],
): CaseList | null | undefined {
  const files = new Map<string, Record<string, string> | null>();
  for (const [file, cases] of Object.entries(list ?? {})) {
    const entries = Object.entries(cases ?? {});
    const kept = entries.filter(([name]) => !removed.has(caseId(file, name)));
    if (kept.length > 0 || entries.length === 0) files.set(file, cases && Object.fromEntries(kept));
  }
  for (const [file, members] of groupBy(reasons, ([subject]) => subject.file)) {
    const entries = members.map(([{ name }, reason]) => [name, reason] as const);
    files.set(file, { ...files.get(file), ...Object.fromEntries(entries.sort(byKey)) });
  }
  return files.size > 0 || list ? Object.fromEntries([...files].sort(byKey)) : list;
}

function byKey([left]: readonly [string, unknown], [right]: readonly [string, unknown]): number {
  return left < right ? -1 : 1;
}

/**
 * Keeps the run's allowances, adds the new failures, and removes the cases that pass now and the `stale` ids. Reasons,
 * comments and the entries of cases that did not run are kept, so a filtered run or a shard can update its part.
 */
export function updateBaseline(
  baseline: Baseline,
  result: RunResult,
  stale: readonly string[],
  given: Partial<Allowances> = {},
): BaselineChange {
  const { cases } = applyBaseline(result, baseline);
  const added = cases.filter(isNewFailure);
  const removed = new Set([...cases.filter(isUnexpectedPass).map((each) => each.id), ...stale]);
  const reasons = cases
    .filter(({ id, status }) => isFailure(status) && !baseline.flaky.has(id))
    .flatMap((each): [CaseResult, string][] => {
      const known = baseline.reasons.get(each.id);
      const reason = withChecks(known ?? describeFailure(each), each.failedChecks);
      return known === undefined || (listsChecks(known) && reason !== known) ? [[each, reason]] : [];
    });
  const written = baseline.source.value as Written;
  const { without, ignoreWording } = combineAllowances(given, baseline);
  const wanted = {
    ...written,
    ...(without.length > baseline.without.length && { without }),
    ...(ignoreWording !== baseline.ignoreWording && { "ignore-wording": ignoreWording }),
    failures: reviseList(written.failures, removed, reasons),
    flaky: reviseList(written.flaky, removed),
  };
  updateYamlFile(baseline.path, baseline.source, wanted, baseline.form);
  return { added: added.length, removed: removed.size };
}
