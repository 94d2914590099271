// What there is to fuzz: how inputs are made, and in which ways each is run.
import type { Lacks } from "../reduce/dialect.js";
import { quoteSource, type BatchOptions } from "../reduce/driver.js";
import { debugCalls } from "./generators/calls/debug-calls.js";
import { callGenerator, type CallWriter } from "./generators/calls/generate.js";
import { callHelpers, withHelpers } from "./generators/calls/helpers.js";
import { ioCalls } from "./generators/calls/io-calls.js";
import { mathCalls } from "./generators/calls/math-calls.js";
import { osCalls } from "./generators/calls/os-calls.js";
import { sourceCalls } from "./generators/calls/source-text.js";
import { stringCalls } from "./generators/calls/string-calls.js";
import { tableCalls } from "./generators/calls/table-calls.js";
import type { Choices } from "./generators/choices.js";
import { usesAnyOf } from "./generators/names.js";
import { generateProgram } from "./generators/programs/generate.js";
import type { TargetName } from "./target-names.js";

export interface Input {
  readonly source: string;
  /** The library function or the piece of syntax that a call is about. A program has none. */
  readonly topic?: string;
  /** Whether its own code runs too little for a tiered implementation to compile it. */
  readonly isCold?: boolean;
}

/** One way of running an input on the implementation. */
export interface Variant {
  /** Variables that set the built-in engine up. */
  readonly environment?: Readonly<Record<string, string>>;
  /** Compare the compiled form of the input, not what it prints. */
  readonly bytecode?: boolean;
  /** Runs one input in so many. */
  readonly stride: number;
  /** Passes over cold inputs, which another variant runs in the same way. */
  readonly skipsCold?: boolean;
}

export interface Target {
  readonly name: TargetName;
  readonly unit: "programs" | "calls";
  /** Its part of the time, against the other targets. */
  readonly share: number;
  /** A program has no statement that `avoids` holds for. */
  readonly generate: (choices: Choices, avoids?: (statement: string) => boolean) => Input;
  readonly batch: BatchOptions;
  /** Inputs in a batch, before a long run lets it grow. */
  readonly usualBatch: number;
  /** For the built-in engine. An input that differs in several is reported under the first. */
  readonly engineVariants: readonly Variant[];
  /** A script that needs nothing else. */
  readonly standAlone: (source: string) => string;
}

export function bytecodeWriter(source: string): string {
  return `io.write(string.dump(assert(loadstring(${quoteSource(source)}, "=program"))))\n`;
}

function programs(lacks: Lacks, without: readonly string[]): Target {
  const isAbsent = usesAnyOf(without);
  return {
    name: "programs",
    unit: "programs",
    share: 6,
    generate: (choices, avoids) =>
      generateProgram(choices, lacks, (statement) => !isAbsent(statement) && !avoids?.(statement)),
    batch: { isolate: true },
    usualBatch: 200,
    engineVariants: [
      { bytecode: true, stride: 1 },
      { environment: { MOONPROOF_TIER: "interpreter" }, stride: 1, skipsCold: true },
      { environment: { MOONPROOF_TIER: "compiled" }, stride: 1 },
      { environment: { MOONPROOF_TIER: "auto" }, stride: 1 },
      { environment: { MOONPROOF_TIER: "compiled", MOONPROOF_SUSPEND: "scattered" }, stride: 4 },
    ],
    standAlone: (source) => source,
  };
}

interface Library {
  readonly writers: readonly CallWriter[];
  readonly share: number;
  readonly usualBatch: number;
  /** The tiers share one library, and compiling a function for a single call is slow: they run one input in so many. */
  readonly tierStride: number;
  /** Undoes what an input may leave behind once parts of it are gone. */
  readonly cleanUp?: string;
}

const LIBRARIES: Readonly<Record<Exclude<TargetName, "programs">, Library>> = {
  strings: { writers: [...stringCalls, ...tableCalls], share: 4, usualBatch: 8000, tierStride: 16 },
  math: { writers: mathCalls, share: 1, usualBatch: 4000, tierStride: 4 },
  os: { writers: osCalls, share: 1, usualBatch: 4000, tierStride: 16 },
  io: {
    writers: ioCalls,
    share: 1,
    usualBatch: 800,
    tierStride: 16,
    cleanUp: "os.remove(scratch) io.input(io.stdin) io.output(io.stdout)",
  },
  debug: { writers: debugCalls, share: 1, usualBatch: 2000, tierStride: 2, cleanUp: "debug.sethook()" },
  source: { writers: sourceCalls, share: 1, usualBatch: 4000, tierStride: 16 },
};

/** What a target's helpers use, beside the base functions that all of them do. */
function helpersWork(name: TargetName, lacks: Lacks, without: readonly string[]): boolean {
  if (name === "source") return !lacks.has("loadstring");
  return name !== "io" || !(lacks.has("io.stdout") || usesAnyOf(without)("io.open():write():read():close()"));
}

/** A target whose inputs use nothing in `lacks` or `without`. Undefined if that leaves nothing of it. */
export function openTarget(name: TargetName, lacks: Lacks, without: readonly string[] = []): Target | undefined {
  if (name === "programs") return programs(lacks, without);
  const { writers, share, usualBatch, tierStride, cleanUp } = LIBRARIES[name];
  const generate = callGenerator(writers, lacks, without);
  if (!generate || !helpersWork(name, lacks, without)) return undefined;
  const helpers = callHelpers(lacks, name === "io");
  return {
    name,
    unit: "calls",
    share,
    generate,
    batch: { prelude: helpers.map(([, definition]) => definition).join("\n"), cleanUp },
    usualBatch,
    engineVariants: [
      { environment: { MOONPROOF_TIER: "auto" }, stride: 1 },
      { environment: { MOONPROOF_TIER: "interpreter" }, stride: 16 },
      { environment: { MOONPROOF_TIER: "compiled" }, stride: tierStride },
    ],
    standAlone: (source) => withHelpers(source, helpers),
  };
}
