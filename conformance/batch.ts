// One process of the implementation: a generated script that holds the prelude and some cases, and the records it prints.
import { randomBytes } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { escapeBytes, quoteBytes, toBytes } from "../support/byte-text.js";
import type { Implementation } from "../harness/implementation.js";
import { PACKAGE_ROOT } from "../support/package-root.js";
import { runProcess, withScratchFolder, type ProcessResult } from "../harness/process.js";
import type { LuaCase, Outcome } from "./case.js";

/** Set for every case, so that results do not depend on who runs them. */
export function caseEnvironment({ builtIn }: Implementation): Record<string, string | undefined> {
  // Node parses extra certificates at every start, which can double its cost, and the engine makes no connection.
  return { LC_ALL: "C", TZ: "UTC", ...(builtIn && { NODE_EXTRA_CA_CERTS: undefined }) };
}

/** Source text that is compiled as one chunk, and those of its cases that are to run. */
export interface Unit {
  source: string;
  cases: readonly LuaCase[];
}

export interface Batch {
  file: string;
  units: readonly Unit[];
  implementation: Implementation;
  /** For each case, not for the process. */
  timeoutMs: number;
  onOutcome(subject: LuaCase, outcome: Outcome): void;
}

export interface BatchEnding {
  process: ProcessResult;
  /** The case that was running when the process ended. Known only where the implementation flushes its output. */
  interrupted?: LuaCase;
  /** Time since the last record. */
  silenceMs: number;
  /** Why a unit did not compile or register its cases. */
  unloadable: Map<Unit, string>;
}

let prelude: string | undefined;

function writeScript({ file, units, implementation }: Batch, marker: string): string {
  prelude ??= readFileSync(join(PACKAGE_ROOT, "conformance", "prelude.lua"), "latin1");
  let tag = 0;
  const unitTexts = units.map(({ source, cases }, index) => {
    const names = cases.map((each) => `[${quoteBytes(each.name)}] = "${tag++}"`).join(", ");
    const chunk = implementation.canLoad ? quoteBytes(source) : `function(...) ${source}\nend`;
    return `{ tag = "${index}", cases = { ${names} }, source = ${chunk} }`;
  });
  const settings = `marker = "${marker}", file = ${quoteBytes(toBytes(file))}, print = ${!implementation.canWrite}`;
  return `local MOONPROOF_BATCH = { ${settings}, units = { ${unitTexts.join(", ")} } } ${prelude}`;
}

/** The innermost line on the stack, or else in the message, that belongs to the case itself and not to a helper. */
function findFailingLine(subject: LuaCase, lines: string, message: string): number | undefined {
  const candidates = [...lines.split(" "), /\.lua:(\d+):/.exec(message)?.[1]].map(Number);
  return candidates.find((line) => line >= subject.line && line <= subject.lastLine);
}

export function runBatch(batch: Batch): Promise<BatchEnding> {
  // A case cannot guess the marker, so nothing that it prints is taken for a record.
  const marker = `moonproof-${randomBytes(8).toString("hex")}`;
  const cases = batch.units.flatMap((unit) => unit.cases);
  const settled = new Set<LuaCase>();
  const unloadable = new Map<Unit, string>();
  let flushed = false;
  let running: LuaCase | undefined;
  let lastRecordAt = performance.now();

  const readRecord = (line: string): boolean => {
    const fields = line.replace(/\r$/, "").split("\t");
    // The closing dot proves that the record was not cut short.
    if (fields[0] !== marker || fields.at(-1) !== ".") return false;
    const [kind, tag, message = "", expected, actual, lines = ""] = fields.slice(1, -1).map(escapeBytes);
    const subject = cases[Number(tag)];
    const now = performance.now();
    if (kind === "ready") flushed = tag === "flushed";
    else if (kind === "unloadable") unloadable.set(batch.units[Number(tag)], message);
    else if (!subject || settled.has(subject)) return false;
    else if (kind === "begin") running = subject;
    else if (subject === running && (kind === "pass" || kind === "fail" || kind === "skip")) {
      running = undefined;
      settled.add(subject);
      batch.onOutcome(subject, {
        status: kind,
        durationMs: now - lastRecordAt,
        ...(message && { message }),
        ...(expected && { expected, actual }),
        ...(kind === "fail" && { failingLine: findFailingLine(subject, lines, message) }),
      });
    }
    lastRecordAt = now;
    return true;
  };

  let unfinishedLine = "";
  const onStdout = (bytes: string): boolean => {
    const lines = bytes.split("\n");
    lines[0] = unfinishedLine + lines[0];
    unfinishedLine = lines.pop()!;
    return lines.filter((line) => line.startsWith(marker) && readRecord(line)).length > 0;
  };

  return withScratchFolder(async (scratch) => {
    const script = join(scratch, "batch.lua");
    const directory = join(scratch, "work");
    mkdirSync(directory);
    writeFileSync(script, writeScript(batch, marker), "latin1");
    const process = await runProcess(batch.implementation, [script], {
      directory,
      environment: { ...caseEnvironment(batch.implementation), TMPDIR: scratch },
      timeoutMs: batch.timeoutMs,
      onStdout,
    });
    return {
      process: { ...process, stderr: process.stderr.replaceAll(toBytes(script), "batch.lua") },
      interrupted: flushed ? running : undefined,
      silenceMs: performance.now() - lastRecordAt,
      unloadable,
    };
  });
}
