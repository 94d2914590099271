// Measures how much of a Lua the corpus runs, and how many planted faults it notices. See docs/strength.md.
import { Command, InvalidArgumentError } from "commander";
import { loadCorpus } from "../conformance/loading/corpus.js";
import { UsageError } from "../support/usage-error.js";
import { splitCorpus, type CorpusFile } from "./measuring/capped-run.js";
import { measureEngine } from "./engine/coverage.js";
import { measureReference, type MutationOptions } from "./reference/measure.js";

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, at least ${least}.`);
  };
}

async function chooseFiles(prefixes: readonly string[]): Promise<CorpusFile[]> {
  const corpus = loadCorpus();
  const files = await splitCorpus(corpus, prefixes);
  console.log(`Corpus: ${files.flatMap(({ cases }) => cases).length} of ${corpus.cases.length} cases.`);
  return files;
}

const PREFIXES = ["[prefix...]", "use only the corpus files whose paths start so"] as const;

const program = new Command("npm run").exitOverride(({ exitCode }) => process.exit(exitCode && 2));

program
  .command("mutate")
  .description("measure the reference's lines that the corpus runs, and the faults planted in it that it notices")
  .argument(...PREFIXES)
  .option("--count <n>", "how many mutants; 0 measures the lines alone", wholeNumber(0), 100)
  .option("--seed <n>", "picks the sample", wholeNumber(0), 1)
  .option("--cpu-seconds <n>", "the cap on each process's CPU time", wholeNumber(2), 10)
  .action(async (prefixes: string[], options: MutationOptions) =>
    measureReference(await chooseFiles(prefixes), options),
  );

program
  .command("coverage")
  .description("measure the engine's lines that the corpus runs")
  .argument(...PREFIXES)
  .action(async (prefixes: string[]) => measureEngine(await chooseFiles(prefixes)));

try {
  if (process.platform === "win32") throw new UsageError("this needs a POSIX shell to cap time and memory");
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
