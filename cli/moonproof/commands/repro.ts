import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Command } from "commander";
import type { Reproduction } from "../../../conformance/repro/reproduce.js";
import type { Implementation } from "../../../harness/implementation.js";
import type { Selection } from "../../../harness/adapters/selection.js";
import { fileProblem, UsageError } from "../../../support/usage-error.js";
import { addCorpusOptions, type CorpusFlags } from "../options/corpus.js";
import { adapterOption, implementationOption, parseSeconds, referenceOption } from "../options/common.js";

interface ReproFlags extends CorpusFlags, Selection {
  reference?: string;
  time: number;
}

/** The options of `test` that choose and judge cases. */
const SHARED_OPTIONS = ["section", "level", "name", "corpus", "without", "ignore-wording", "jobs", "timeout"];

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${fileProblem(error)}`);
  }
}

async function openComparison(command?: string): Promise<Implementation> {
  const { openImplementation, openReference } = await import("../../../harness/implementation.js");
  const { findProgram, REFERENCE_PROGRAM } = await import("../../../harness/tools.js");
  if (command !== undefined || findProgram(REFERENCE_PROGRAM)) return openReference(command);
  console.error(`${REFERENCE_PROGRAM} is not installed, so the built-in engine is the reference.`);
  return openImplementation();
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

async function repro(patterns: string[], flags: ReproFlags): Promise<void> {
  const { loadCorpus } = await import("../../../conformance/loading/corpus.js");
  const { checkWithout } = await import("../../../conformance/grading/needs.js");
  const { openHosts } = await import("../../../conformance/repro/observing/hosts.js");
  const { reproduce } = await import("../../../conformance/repro/reproduce.js");
  const { fileNameOf } = await import("../../../conformance/repro/script-file.js");
  const { mapInParallel } = await import("../../../harness/process.js");
  const { openSelected } = await import("../../../harness/adapters/selection.js");
  const { isFailure } = await import("../../../reports/result/model.js");
  const { runOptions, runWithProgress } = await import("../runs/corpus-run.js");

  const { out } = flags;
  if (patterns.length === 0 && !flags.section && !flags.level && !flags.name) {
    throw new UsageError(
      "name the cases, as for `moonproof test`: a path in the corpus, a section, a function or an id",
    );
  }
  checkWithout(flags.without ?? [], "--without");
  if (out !== undefined) writing(out, () => mkdirSync(out, { recursive: true }));
  const [actual, reference] = await Promise.all([openSelected(flags), openComparison(flags.reference)]);
  const corpus = loadCorpus(flags.corpus);
  const options = runOptions(patterns, flags, {});
  const { cases, ignoreWording } = await runWithProgress(corpus, actual, options);
  const failures = cases.filter(({ status }) => isFailure(status));
  if (failures.length === 0) {
    const skipped = cases.filter(({ status }) => status === "skip").length;
    const note = skipped > 0 ? ` (${skipped} skipped)` : "";
    return console.error(
      `Of ${counted(cases.length, "case")}${note}, none fails on ${actual.name}: there is nothing to reproduce.`,
    );
  }

  process.exitCode = 1;
  let scripts = 0;
  const deliver = (id: string, reproduction: Reproduction): void => {
    if ("reason" in reproduction) return console.error(`No script for ${id}\n  ${reproduction.reason}`);
    const { script } = reproduction;
    scripts++;
    if (out === undefined) return void process.stdout.write(scripts > 1 ? `\n${script}` : script, "latin1");
    const path = join(out, fileNameOf(id));
    writing(path, () => writeFileSync(path, script, "latin1"));
    console.log(path);
  };
  const hosts = await openHosts(reference, actual, flags.timeout * 1000);
  const subjects = new Map(corpus.cases.map((subject) => [subject.id, subject]));
  // Results come out in the corpus's order, each as soon as those before it are out.
  const finished: Reproduction[] = [];
  let delivered = 0;
  await mapInParallel([...failures.entries()], flags.jobs, async ([index, result]) => {
    const places = patterns.map((pattern) => pattern.split(`${basename(result.file)}:`));
    const failure = { result, ignoreWording, lines: places.flatMap(([, line]) => Number(line) || []) };
    finished[index] = await reproduce(hosts, corpus, subjects.get(result.id)!, failure, flags.time * 1000);
    for (; finished[delivered]; delivered++) deliver(failures[delivered].id, finished[delivered]);
  });
  console.error(`${counted(scripts, "script")} for ${counted(failures.length, "failing case")} on ${actual.name}.`);
}

export function registerRepro(program: Command): void {
  const command = program
    .command("repro")
    .summary("write a small plain script for each failing case")
    .description("Writes, for each selected case that fails, a plain Lua script of a few lines for a bug report.")
    .argument("[filter...]", "a path in the corpus, FILE:LINE, a section, a function, or part of a case's name")
    .addOption(implementationOption())
    .addOption(adapterOption())
    .addOption(referenceOption("lua5.1, or the built-in engine without it"))
    .option("-o, --out <folder>", "write one file for each case here, instead of to stdout")
    .option("--time <seconds>", "stop shrinking a script after this long", parseSeconds, 60)
    .action(repro);
  for (const option of addCorpusOptions(new Command()).options) {
    if (SHARED_OPTIONS.includes(option.name())) command.addOption(option);
  }
}
