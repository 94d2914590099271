// What there is to fuzz: how inputs are made, and in which ways each is run.
import type { Lacks } from "../reduce/dialect.js";
import { quoteSource, type BatchOptions } from "../reduce/driver.js";
import type { Choices } from "./generators/choices.js";
import { generateProgram } from "./generators/programs/generate.js";
import { callHelpers, generateCall } from "./generators/strings/generate.js";

export interface Input {
  readonly source: string;
  /** The library function that the input is about, if it is about one. */
  readonly topic?: string;
}

/** One way of running an input on the implementation. */
export interface Variant {
  /** Variables that set the built-in engine up. */
  readonly environment?: Readonly<Record<string, string>>;
  /** Compare the compiled form of the input, not what it prints. */
  readonly bytecode?: boolean;
  /** Runs one input in so many. */
  readonly stride: number;
}

export interface Target {
  readonly name: string;
  readonly unit: string;
  readonly generate: (choices: Choices) => Input;
  readonly batch: BatchOptions;
  /** Inputs in a batch, before a long run lets it grow. */
  readonly usualBatch: number;
  /** Whether an input takes about as long as a system call. */
  readonly briefInputs: boolean;
  /** For the built-in engine. An input that differs in several is reported under the first. */
  readonly engineVariants: readonly Variant[];
  /** A script that needs nothing else. */
  readonly standAlone: (source: string) => string;
}

export function bytecodeWriter(source: string): string {
  return `io.write(string.dump(assert(loadstring(${quoteSource(source)}, "=program"))))\n`;
}

function withHelpers(source: string, helpers: readonly [name: string, definition: string][]): string {
  const uses = (name: string): boolean => new RegExp(`(?<![.:\\w])${name}\\b`).test(source);
  const needed = helpers.filter(([name]) => uses(name) || (name === "show" && uses("dump")));
  return [...needed.map(([, definition]) => definition), source.replace(/\n?$/, "\n")].join("\n");
}

/** The targets, with inputs that use nothing in `lacks`. */
export function targetsFor(lacks: Lacks): Readonly<Record<"programs" | "strings", Target>> {
  const helpers = callHelpers(lacks);
  return {
    programs: {
      name: "programs",
      unit: "programs",
      generate: (choices) => ({ source: generateProgram(choices, lacks) }),
      batch: { isolate: true },
      usualBatch: 200,
      briefInputs: false,
      engineVariants: [
        { bytecode: true, stride: 1 },
        { environment: { MOONPROOF_TIER: "interpreter" }, stride: 1 },
        { environment: { MOONPROOF_TIER: "compiled" }, stride: 1 },
        { environment: { MOONPROOF_TIER: "auto" }, stride: 1 },
        { environment: { MOONPROOF_TIER: "compiled", MOONPROOF_SUSPEND: "scattered" }, stride: 4 },
      ],
      standAlone: (source) => source,
    },
    strings: {
      name: "strings",
      unit: "calls",
      generate: (choices) => generateCall(choices, lacks),
      batch: { prelude: helpers.map(([, definition]) => definition).join("\n") },
      usualBatch: 8000,
      briefInputs: true,
      // The tiers share one library, and compiling a function for a single call is slow.
      engineVariants: [
        { environment: { MOONPROOF_TIER: "auto" }, stride: 1 },
        { environment: { MOONPROOF_TIER: "interpreter" }, stride: 16 },
        { environment: { MOONPROOF_TIER: "compiled" }, stride: 16 },
      ],
      standAlone: (source) => withHelpers(source, helpers),
    },
  };
}
