// Measures how much of the engine the corpus runs, and how many planted faults it notices. See docs/strength.md.
import { Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../support/usage-error.js";
import { reportCoverage } from "./coverage.js";
import { DEFAULT_BUDGET, mutate, type MutateOptions } from "./mutate.js";
import type { ProfileOptions } from "./profile.js";
import { withWorkbench } from "./workbench.js";

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

function tierList(text: string): string[] {
  const tiers = [...new Set(text.split(","))];
  if (tiers.every((tier) => ["auto", "interpreter", "compiled"].includes(tier))) return tiers;
  throw new InvalidArgumentError("The tiers are auto, interpreter and compiled.");
}

const program = new Command("npm run").exitOverride(({ exitCode }) => process.exit(exitCode && 2));

function addCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("[prefix...]", "use only the corpus files whose paths start so")
    .addOption(new Option("--tiers <list>", "tiers, with commas").argParser(tierList).default(["auto", "interpreter"]))
    .option("--skip-failing", "leave out, and list, the files that fail on the unchanged engine");
}

addCommand("coverage", "measure the share of the engine's lines that the corpus runs").action(
  (prefixes: string[], options: ProfileOptions) => withWorkbench(prefixes, options, reportCoverage),
);

addCommand("mutate", "plant faults in the engine, and count those that the corpus notices")
  .option("--count <n>", "how many mutants outside host-only code", wholeNumber, 300)
  .option("--seed <n>", "picks the sample", wholeNumber, 1)
  .option(
    "--budget <seconds>",
    `CPU time for each mutant (default: ${DEFAULT_BUDGET}; with --survivors, no bound)`,
    wholeNumber,
  )
  .option("--survivors", "try again only those that the saved run with this seed did not kill")
  .action((prefixes: string[], options: ProfileOptions & MutateOptions) =>
    withWorkbench(prefixes, options, (workbench) => mutate(workbench, options)),
  );

try {
  if (process.platform === "win32") throw new UsageError("this needs a POSIX shell to bound CPU time");
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
