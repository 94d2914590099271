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
import { isMap, isScalar, YAMLMap, type Document } from "yaml";
import { z } from "zod";
import {
  isFailure,
  isNewFailure,
  isUnexpectedPass,
  type CaseResult,
  type RunResult,
} from "../../reports/result/model.js";
import { readTextFile, writeTextFile } from "../../support/text-file.js";
import { UsageError } from "../../support/usage-error.js";
import { listsChecks, markKnown, withChecks } from "./known-checks.js";
import { checkWithout } from "./needs.js";
import { caseId } from "../loading/case.js";
import { parseYamlFile } from "../../support/yaml-file.js";

export const BASELINE_VERSION = 1;

const REASON_LENGTH = 160;
const NEW_BASELINE = `# Known failures: under each file, a case's name and the reason why it fails.
version: ${BASELINE_VERSION}
failures: {}
`;

const reason = z.union([z.string().trim().min(1, "the reason is empty"), z.number().transform(String)], {
  error: 'expected a reason after the name; put it in quotes if it starts with "#"',
});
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

interface Entry {
  file: string;
  name: string;
}

/** The options of a run that a baseline can keep. */
export interface Allowances {
  without: readonly string[];
  ignoreWording: boolean;
}

export interface Baseline extends Allowances {
  path: string;
  /** By case id. */
  reasons: ReadonlyMap<string, string>;
  /** Those under `failures`, which an update may remove. */
  entries: ReadonlyMap<string, Entry>;
  flaky: ReadonlySet<string>;
  /** The parsed text, kept so that an update preserves comments. */
  document: Document;
}

export interface BaselineChange {
  added: number;
  removed: number;
}

/** With `create`, a missing or empty file is an empty baseline. Otherwise it is an error: the path may be mistyped. */
export function readBaseline(path: string, create = false): Baseline {
  if (!create && !existsSync(path)) {
    throw new UsageError(`the baseline ${path} does not exist; add --update-baseline to create it`);
  }
  const written = existsSync(path) ? readTextFile(path) : "";
  const text = create && written.trim() === "" ? NEW_BASELINE : written;
  const { data, document } = parseYamlFile(path, text, BASELINE_VERSION, baselineSchema);
  const reasons = new Map<string, string>();
  const entries = new Map<string, Entry>();
  for (const [file, cases] of Object.entries(data.failures ?? {})) {
    for (const [name, why] of Object.entries(cases ?? {})) {
      reasons.set(caseId(file, name), why);
      entries.set(caseId(file, name), { file, name });
    }
  }
  const flaky = new Set<string>();
  for (const [file, cases] of Object.entries(data.flaky ?? {})) {
    for (const [name, why] of Object.entries(cases ?? {})) {
      reasons.set(caseId(file, name), why);
      flaky.add(caseId(file, name));
    }
  }
  const without = data.without ?? [];
  checkWithout(without, `${path}: without`);
  return { path, reasons, entries, flaky, document, without, ignoreWording: data["ignore-wording"] ?? false };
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
  return [...baseline.entries.keys()].filter((id) => !corpusIds.has(id));
}

function describeFailure({ status, message, expected, actual }: CaseResult): string {
  const text = expected === undefined ? (message ?? status) : `expected ${expected}, got ${actual}`;
  return text.length > REASON_LENGTH ? `${text.slice(0, REASON_LENGTH)}...` : text;
}

function keyText(key: unknown): string {
  return String(isScalar(key) ? key.value : key);
}

/** Adds a pair in alphabetical order, which keeps the changes of different people apart in the file. */
function insert(document: Document, parent: YAMLMap, key: string, value: unknown): void {
  parent.delete(key);
  parent.flow = false;
  const after = parent.items.findIndex((pair) => keyText(pair.key) > key);
  // The parser gives the comment above a first entry to the map. It belongs to that entry.
  const [first] = parent.items;
  if (after === 0 && parent.commentBefore && isScalar(first.key)) {
    [first.key.commentBefore, parent.commentBefore] = [parent.commentBefore, undefined];
  }
  parent.items.splice(after < 0 ? parent.items.length : after, 0, document.createPair(key, value));
}

function childMap(document: Document, parent: YAMLMap, key: string): YAMLMap {
  if (!isMap(parent.get(key))) insert(document, parent, key, new YAMLMap());
  return parent.get(key) as YAMLMap;
}

/** A setting goes above the failures, where a reader sees it. */
function setSetting(document: Document, root: YAMLMap, key: string, value: unknown): void {
  const node = document.createNode(value, { flow: true });
  if (root.has(key)) return root.set(key, node);
  const failuresAt = root.items.findIndex((pair) => keyText(pair.key) === "failures");
  root.items.splice(failuresAt, 0, document.createPair(key, node));
}

/**
 * Keeps the run's allowances, adds the new failures, and removes the cases that pass now and the `stale` ids. Reasons, comments and the entries of
 * cases that did not run are kept, so a filtered run or a shard can update its part of the file.
 */
export function updateBaseline(
  baseline: Baseline,
  result: RunResult,
  stale: readonly string[],
  given: Partial<Allowances> = {},
): BaselineChange {
  const { cases } = applyBaseline(result, baseline);
  const added = cases.filter(isNewFailure);
  const removed = [...cases.filter(isUnexpectedPass).map((each) => each.id), ...stale];
  const document = baseline.document.clone();
  const root = document.contents as YAMLMap;
  if (!isMap(root.get("failures"))) root.set("failures", new YAMLMap());
  const { without, ignoreWording } = combineAllowances(given, baseline);
  const settings = [
    ...(without.length > baseline.without.length ? [["without", without] as const] : []),
    ...(ignoreWording !== baseline.ignoreWording ? [["ignore-wording", ignoreWording] as const] : []),
  ];
  for (const [key, value] of settings) setSetting(document, root, key, value);
  const failures = root.get("failures") as YAMLMap;
  for (const id of removed) {
    const { file, name } = baseline.entries.get(id)!;
    const entries = childMap(document, failures, file);
    entries.delete(name);
    if (entries.items.length === 0) failures.delete(file);
  }
  let revised = 0;
  for (const each of cases.filter(({ id, status }) => isFailure(status) && !baseline.flaky.has(id))) {
    const known = baseline.reasons.get(each.id);
    const reason = withChecks(known ?? describeFailure(each), each.failedChecks);
    if (known === undefined) insert(document, childMap(document, failures, each.file), each.name, reason);
    else if (listsChecks(known) && reason !== known) {
      childMap(document, failures, each.file).set(each.name, reason);
      revised++;
    }
  }
  failures.flow = failures.items.length === 0;

  const isWritten = existsSync(baseline.path) && readTextFile(baseline.path).trim() !== "";
  if (added.length + removed.length + revised + settings.length > 0 || !isWritten)
    writeTextFile(baseline.path, document.toString({ lineWidth: 0, flowCollectionPadding: false }));
  return { added: added.length, removed: removed.length };
}
