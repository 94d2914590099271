import { InvalidArgumentError, Option, type Command } from "commander";
import type { Shard } from "../../../reports/result/model.js";
import { UsageError } from "../../../support/usage-error.js";
import { addCorpusOptions, type CorpusFlags } from "../options/corpus.js";
import { adapterOption, implementationOption } from "../options/common.js";

interface TestFlags extends CorpusFlags {
  impl?: string;
  adapter?: string;
  label?: string;
  shard?: Shard;
  bail?: boolean;
  list?: boolean;
}

function parseShard(text: string): Shard {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw new InvalidArgumentError("It must be I/N with I from 1 to N, such as 2/4.");
  return { index, count };
}

async function test(patterns: string[], flags: TestFlags): Promise<void> {
  const { loadCorpus } = await import("../../../conformance/loading/corpus.js");
  const { planRun } = await import("../../../conformance/grading/runner.js");
  const { openSelected } = await import("../../../harness/adapters/selection.js");
  const { finish, prepare, runOptions, runWithProgress } = await import("../runs/corpus-run.js");

  if (flags.label?.trim() === "") throw new UsageError("--label is empty");
  const inputs = prepare(flags);
  const options = { ...runOptions(patterns, flags, inputs), shard: flags.shard, bail: flags.bail };
  if (flags.list) {
    for (const each of planRun(loadCorpus(flags.corpus), options)) console.log(each.id);
    return;
  }
  const implementation = await openSelected(flags);
  const corpus = loadCorpus(flags.corpus);
  const result = await runWithProgress(
    corpus,
    { ...implementation, name: flags.label ?? implementation.name },
    options,
  );
  finish([result], flags, inputs, corpus);
}

export function registerTest(program: Command): void {
  const command = program
    .command("test")
    .summary("run the conformance corpus on an implementation")
    .description("Runs the conformance corpus on an implementation, and says which rules of Lua 5.1 it breaks.")
    .argument("[filter...]", "a path in the corpus, FILE:LINE, a section, a function, or part of a case's name")
    .addOption(implementationOption())
    .addOption(adapterOption())
    .option("--label <name>", "what reports call the implementation")
    .option("--shard <I/N>", "run part I of N; `moonproof report` merges the parts", parseShard)
    .addOption(new Option("--bail", "start nothing more after a new failure").conflicts("updateBaseline"))
    .option("--list", "print the selected cases and run nothing");
  addCorpusOptions(command).action(test);
}
