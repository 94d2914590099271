// One process of the implementation, and the records that the prelude prints in it.
import { randomBytes } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runProcess, withScratchFolder, type ProcessResult } from "../../harness/process.js";
import { escapeBytes, toBytes } from "../../support/byte-text.js";
import type { LuaCase, Outcome } from "../loading/case.js";
import { writeBatchScript, type BatchContent, type Unit } from "./batch-script.js";
import { caseEnvironment } from "./stage.js";

/** As the prelude counts them. */
export interface Counts {
  checks: number;
  errors: number;
}

/** One failure in a survey. */
export interface Lapse extends Pick<Outcome, "message" | "expected" | "actual" | "failingLine"> {
  /** The number of the site that was running, or 0. */
  site: number;
  /** Whether it is an error that ended the case. */
  isLast: boolean;
}

export interface Batch extends BatchContent {
  /** For each case, not for the process. */
  timeoutMs: number;
  onOutcome(subject: LuaCase, outcome: Outcome, counts?: Counts): void;
  onBegin?(subject: LuaCase): void;
  onLapse?(subject: LuaCase, lapse: Lapse): void;
}

export interface BatchEnding {
  process: ProcessResult;
  /** The case that had begun, and not ended, by the last record. */
  interrupted?: LuaCase;
  /** Whether the implementation writes each record at once. If not, later ones may have died with it. */
  isFlushed: boolean;
  /** Time since the last record. */
  silenceMs: number;
  /** Why a unit did not compile or register its cases. */
  unloadable: Map<Unit, string>;
}

/** The innermost line on the stack, or else in the message, that belongs to the case itself and not to a helper. */
function findFailingLine(subject: LuaCase, lines: string, message: string): number | undefined {
  const candidates = [...lines.split(" "), /\.lua:(\d+):/.exec(message)?.[1]].map(Number);
  return candidates.find((line) => line >= subject.line && line <= subject.lastLine);
}

/** Gives each whole record's fields to `onRecord`, and tells whether that accepted any. */
function recordReader(marker: string, onRecord: (fields: string[]) => boolean): (bytes: string) => boolean {
  const [opening, closing] = [`${marker}[`, `${marker}]`];
  const readLine = (line: string): boolean => {
    const [start, end] = [line.lastIndexOf(opening), line.lastIndexOf(closing)];
    return start >= 0 && end > start && onRecord(line.slice(start + opening.length, end).split(`${marker}|`));
  };
  let unfinishedLine = "";
  return (bytes) => {
    const lines = bytes.split("\n");
    lines[0] = unfinishedLine + lines[0];
    unfinishedLine = lines.pop()!;
    return lines.filter(readLine).length > 0;
  };
}

export function runBatch(batch: Batch): Promise<BatchEnding> {
  // A case cannot guess the marker, so nothing that it prints is taken for a record.
  const marker = `m${randomBytes(6).toString("hex")}`;
  const cases = batch.units.flatMap((unit) => unit.cases);
  const settled = new Set<LuaCase>();
  const unloadable = new Map<Unit, string>();
  let isFlushed = false;
  let running: LuaCase | undefined;
  let lastRecordAt = performance.now();

  const onStdout = recordReader(marker, (fields) => {
    const [kind, tag, message = "", expected, actual, lines = "", counted = ""] = fields.map(escapeBytes);
    const subject = cases[Number(tag)];
    const now = performance.now();
    if (kind === "ready") isFlushed = tag === "flushed";
    else if (kind === "unloadable") unloadable.set(batch.units[Number(tag)], message);
    else if (!subject || settled.has(subject)) return false;
    else if (kind === "begin") {
      running = subject;
      batch.onBegin?.(subject);
    } else if (kind === "lapse" || kind === "last lapse") {
      const failingLine = findFailingLine(subject, lines, message);
      const lapse = { site: Number(counted), isLast: kind !== "lapse", message, failingLine };
      batch.onLapse?.(subject, { ...lapse, ...(expected && { expected, actual }) });
      // The time limit is for the whole case.
      return false;
    } else if (subject === running && (kind === "pass" || kind === "fail" || kind === "skip")) {
      running = undefined;
      settled.add(subject);
      const [checks, errors] = counted.split(" ").map(Number);
      const outcome: Outcome = {
        status: kind,
        durationMs: now - lastRecordAt,
        ...(message && { message }),
        ...(expected && { expected, actual }),
        ...(kind === "fail" && { failingLine: findFailingLine(subject, lines, message) }),
      };
      batch.onOutcome(subject, outcome, { checks, errors });
    }
    lastRecordAt = now;
    return true;
  });

  return withScratchFolder(async (scratch) => {
    const script = join(scratch, "batch.lua");
    const directory = join(scratch, "work");
    mkdirSync(directory);
    writeFileSync(script, writeBatchScript(batch, marker), "latin1");
    const process = await runProcess(batch.stage.implementation, [script], {
      directory,
      environment: { ...caseEnvironment(batch.stage), TMPDIR: scratch },
      timeoutMs: batch.timeoutMs,
      onStdout,
      allowsResident: true,
    });
    // A host's `print` may leave the last line unfinished.
    onStdout("\n");
    return {
      process: { ...process, stderr: process.stderr.replaceAll(toBytes(script), "batch.lua") },
      interrupted: running,
      isFlushed,
      silenceMs: performance.now() - lastRecordAt,
      unloadable,
    };
  });
}
