// Writes the one script that a process runs: some cases, what is known of them, and the prelude.
import { quoteBytes, toBytes } from "../../support/byte-text.js";
import { readPrelude } from "../../support/prelude.js";
import type { LuaCase } from "../loading/case.js";
import type { Trace } from "../loading/trace.js";
import { distrustMessage, OBSERVER_KEY, type Stage } from "./stage.js";

const CHECK_NAMES = /\b(case|skip|compile|expect(_(results|table|match|near|error|syntax_error))?)\b/g;
const CATCHER_NAMES = /\b(x?pcall|coroutine|load(file|string)?)\b/g;

/** What a host without `loadstring` made of a source. `inlined` is left for it to compile with the script. */
export type PreparedChunk = "inlined" | "accepted" | { refusal: string } | { problem: string };

/** What a case is held to, and what it is given. */
export interface Plan extends Pick<Trace, "checks" | "fewestChecks" | "wording" | "errors"> {
  chunks?: ReadonlyMap<string, PreparedChunk>;
  /** Whether the case, if it passes, is known to leave nothing to undo. */
  isTidy?: boolean;
  /** Whether the case is part of a survey, and so goes on after a failed check. */
  goesOn?: boolean;
}

/** Source text that is compiled as one chunk, and those of its cases that are to run. */
export interface Unit {
  source: string;
  cases: readonly LuaCase[];
}

export interface BatchContent {
  file: string;
  units: readonly Unit[];
  stage: Stage;
  plans?: ReadonlyMap<LuaCase, Plan>;
  /** Replaces the functions that catch errors by ones that count them, as ignoring the wording needs. */
  countsErrors?: boolean;
}

/** A table constructor from keys and Lua expressions. It has no line break of its own. */
function table(fields: Iterable<readonly [string, string | number | boolean | undefined]>): string {
  const present = [...fields].filter(([, value]) => value !== undefined);
  return `{ ${present.map(([key, value]) => `[${quoteBytes(key)}] = ${value}`).join(", ")} }`;
}

function record(fields: Record<string, string | number | boolean | undefined>): string {
  return table(Object.entries(fields));
}

/** An expression for a function that makes a new function of `source` each time, as compiling it would. */
export function inlineChunk(source: string): string {
  return `function() return function(...) ${source}\nend end`;
}

function chunkText(source: string, chunk: PreparedChunk): string {
  if (typeof chunk === "string") return record({ make: inlineChunk(chunk === "inlined" ? source : "") });
  return table(Object.entries(chunk).map(([key, text]) => [key, quoteBytes(text)]));
}

function planText({ checks, fewestChecks, errors, wording, chunks, isTidy, goesOn }: Plan, tag: number): string {
  const ownText = (before: string, after: string): string =>
    record({ before: quoteBytes(before), after: quoteBytes(after) });
  return record({
    ...{ tag: `"${tag}"`, checks, fewest_checks: fewestChecks, errors, tidy: (isTidy && !goesOn) || undefined },
    goes_on: goesOn,
    wording: wording && table(wording.map(([expected, before, after]) => [expected, ownText(before, after)])),
    chunks: chunks && table([...chunks].map(([source, chunk]) => [source, chunkText(source, chunk)])),
  });
}

/** Where globals cannot be written, a file finds the checks in locals. They go on its first line, to keep its numbers. */
function withLocalChecks(source: string, countsErrors: boolean): string {
  const names = [
    ...new Set([...(source.match(CHECK_NAMES) ?? []), ...((countsErrors && source.match(CATCHER_NAMES)) || [])]),
  ];
  return `local ${names.join(", ")} = ${names.map((name) => `(...).${name}`).join(", ")}; ${source}`;
}

/** Cases are tagged from 0 in the order of the units, and so are the units. */
export function writeBatchScript(
  { file, units, stage, plans, countsErrors = false }: BatchContent,
  marker: string,
): string {
  const { canLoad, canWrite, lacks } = stage.implementation;
  const frozen = lacks.includes("writable-globals");
  let tag = 0;
  const unitTexts = units.map(({ source, cases }, index) => {
    const text = frozen ? withLocalChecks(source, countsErrors) : source;
    return record({
      tag: `"${index}"`,
      ...(canLoad ? { source: quoteBytes(text) } : { chunk: `function(...) ${text}\nend` }),
      plans: table(cases.map((each) => [each.name, planText(plans?.get(each) ?? {}, tag++)])),
    });
  });
  const batch = record({
    ...{ marker: `"${marker}"`, file: quoteBytes(toBytes(file)), writes: canWrite, frozen, count_errors: countsErrors },
    surveys: [...(plans?.values() ?? [])].some((plan) => plan.goesOn),
    loader: canLoad ? `"${lacks.includes("loadstring") ? "load" : "loadstring"}"` : undefined,
    ways: table(Object.entries(stage.ways).map(([primitive, way]) => [primitive, `"${way}"`])),
    untrusted: table([...stage.untrusted.keys()].map((check) => [check, `"${distrustMessage(check)}"`])),
    observe: stage.isObserved ? `debug.getregistry()["${OBSERVER_KEY}"]` : undefined,
    units: `{ ${unitTexts.join(", ")} }`,
  });
  // No local is in scope within the batch, so inlined code sees none. A first unit starts on the script's first line.
  return `local MOONPROOF_BATCH = ${batch}\n${readPrelude()}`;
}
