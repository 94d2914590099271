import { InvalidArgumentError, type Command } from "commander";
import { SUITE_NAMES } from "../../../differential/bench/suite-names.js";
import type { BenchFlags } from "../runs/bench-run.js";
import { parsePositiveInteger, referenceOption, timeoutOption } from "../options/common.js";
import { addSelectionOptions } from "../options/selection.js";

const TIERS = ["auto", "interpreter", "compiled"];
const MAXIMUM_SIZE = 1000;

/** For names that are separated by commas or given in several options. "all" stands for every one. */
function namesFrom(known: readonly string[]): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => {
    const names = text.split(",").flatMap((name) => (name === "all" ? known : name));
    if (!names.every((name) => known.includes(name))) {
      throw new InvalidArgumentError(`The choices are ${known.join(", ")} and all.`);
    }
    return [...new Set([...earlier, ...names])];
  };
}

function parseSize(text: string): number {
  const size = Number(text);
  if (size > 0 && size <= MAXIMUM_SIZE) return size;
  throw new InvalidArgumentError(`It must be a number above 0 and at most ${MAXIMUM_SIZE}.`);
}

function collectPattern(text: string, earlier: RegExp[] = []): RegExp[] {
  try {
    return [...earlier, new RegExp(text)];
  } catch (error) {
    throw new InvalidArgumentError(`${(error as SyntaxError).message}.`);
  }
}

export function registerBench(program: Command): void {
  const command = program
    .command("bench")
    .summary("time implementations side by side")
    .description("Times the engine's tiers, the reference and other implementations, and checks that outputs agree.")
    .argument("[script...]", `a workload's name, or a script with any arguments: "harness.lua Json 1 100"`);
  addSelectionOptions(command, "another implementation to time; may be repeated")
    .addOption(referenceOption())
    .option("--tier <names>", `${TIERS.join(", ")} or all (default: auto,interpreter)`, namesFrom(TIERS))
    .option("--suite <names>", `${SUITE_NAMES.join(", ")} or all (default: workloads)`, namesFrom(SUITE_NAMES))
    .option("--rounds <count>", "how often each implementation runs each script", parsePositiveInteger, 3)
    .option("--size <factor>", "multiplies the built-in work", parseSize, 1)
    .addOption(timeoutOption("each process", 120))
    .option("--ignore <regexp>", "do not compare lines of output that match; may be repeated", collectPattern)
    .option("--list", "print the workloads' names")
    .option("--json <file>", "write the result, with every sample; - is stdout")
    .option("--markdown <file>", "write the tables as Markdown")
    .option("--html <file>", "write a page with the charts")
    .action(async (operands: string[], flags: BenchFlags) => {
      const { runBench } = await import("../runs/bench-run.js");
      await runBench(operands, flags);
    });
}
