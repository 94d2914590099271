import { Argument, InvalidArgumentError, type Command } from "commander";
import { TARGET_NAMES } from "../../../differential/fuzz/target-names.js";
import { UsageError } from "../../../support/usage-error.js";
import {
  adapterOption,
  implementationOption,
  jobsOption,
  parsePositiveInteger,
  parseSeconds,
  referenceOption,
  timeoutOption,
} from "../options/common.js";
import { ignoreWordingOption, withoutOption } from "../options/corpus.js";
import type { FuzzFlags } from "../runs/fuzz-run.js";

const TARGETS = [...new Set(["strings", "programs", "bytes", ...TARGET_NAMES])];

function parseSeed(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 0 up.");
}

async function replayProperty(targets: readonly string[], token: string): Promise<void> {
  const other = targets.find((name) => name !== "bytes");
  if (other) throw new UsageError(`for ${other}, --replay takes the .lua file of a finding`);
  const { describeFailure } = await import("../runs/fuzz-output.js");
  const properties = await import("../../../property/run.js");
  const failure = await properties.replayProperty(token);
  console.log(failure ? describeFailure(failure) : "The property holds for that case.");
  if (failure) process.exitCode = 1;
}

async function fuzz(targets: string[], flags: FuzzFlags): Promise<void> {
  if (flags.replay !== undefined && !/\.lua$/i.test(flags.replay)) return replayProperty(targets, flags.replay);
  const { replayFinding, runFuzz } = await import("../runs/fuzz-run.js");
  return flags.replay === undefined ? runFuzz(targets, flags) : replayFinding(flags.replay, flags);
}

export function registerFuzz(program: Command): void {
  program
    .command("fuzz")
    .summary("search for differences with generated inputs")
    .description("Runs generated inputs on two implementations, and saves each difference as a small script.")
    .addArgument(new Argument("[targets...]", "what to generate (default: all)").choices(TARGETS))
    .addOption(implementationOption())
    .addOption(adapterOption())
    .addOption(referenceOption())
    .option("--seed <number>", "the same seed gives the same inputs (default: random)", parseSeed)
    .option("--time <seconds>", "how long to search", parseSeconds, 60)
    .option("--out <folder>", "where to save findings", "moonproof-findings")
    .option("--max-findings <count>", "stop after this many findings", parsePositiveInteger)
    .option("--cases <folder>", "also save each finding there as a case for the corpus")
    .option("--replay <case>", "run a finding's .lua file, or one failed case of the bytes target, again")
    .addOption(withoutOption("generate nothing that needs"))
    .addOption(ignoreWordingOption())
    .option("--baseline <file>", "known differences, which are not findings")
    .option("--update-baseline", "add this run's findings to the baseline, and remove the differences that are gone")
    .addOption(jobsOption())
    .addOption(timeoutOption("each input", 4))
    .action(fuzz);
}
