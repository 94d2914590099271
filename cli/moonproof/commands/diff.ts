import { statSync } from "node:fs";
import type { Command } from "commander";
import colors from "picocolors";
import type { ScriptComparison } from "../../../differential/compare/compare.js";
import { commandLine } from "../../../engine/node/environment.js";
import { toBytes } from "../../../support/byte-text.js";
import { UsageError } from "../../../support/usage-error.js";
import { LARGEST_DATA, readUserFile, tooLarge } from "../../../support/user-file.js";
import {
  adapterOption,
  implementationOption,
  jobsOption,
  referenceOption,
  timeoutOption,
  usesColor,
} from "../options/common.js";

interface DiffFlags {
  impl?: string;
  adapter?: string;
  reference?: string;
  stdin?: string;
  cwd?: string;
  sortPairs?: boolean;
  jobs: number;
  timeout: number;
}

async function readInput(path: string): Promise<string> {
  if (path !== "-") return readUserFile(path, LARGEST_DATA).toString("latin1");
  let input = "";
  for await (const piece of process.stdin.setEncoding("latin1")) {
    input += piece;
    if (input.length > LARGEST_DATA) throw tooLarge("the standard input", LARGEST_DATA);
  }
  return input;
}

/** The bytes that were given for an argument. Names that are not UTF-8 may decode alike, so there may be several. */
function originalsOf(argument: string): string[] {
  const words = argument.includes("\ufffd") ? commandLine() : [];
  const originals = words.filter((word) => Buffer.from(word, "latin1").toString() === argument);
  return originals.length > 0 ? originals : [toBytes(argument)];
}

async function diff(operands: string[], flags: DiffFlags): Promise<void> {
  const { absolute, raw } = await import("../../../differential/compare/byte-paths.js");
  const { createComparer, findScripts } = await import("../../../differential/compare/compare.js");
  const { describeComparison } = await import("../../../differential/compare/compare-text.js");
  const { openReference } = await import("../../../harness/implementation.js");
  const { openSelected } = await import("../../../harness/adapters/selection.js");
  const { mapInParallel } = await import("../../../harness/process.js");

  // Commander drops "--" and joins what follows it to the paths.
  const separator = process.argv.indexOf("--");
  const scriptArguments = separator < 0 ? [] : process.argv.slice(separator + 1);
  const paths = operands.slice(0, operands.length - scriptArguments.length);
  if (paths.length === 0) throw new UsageError('name a script or a folder before "--"');
  const directory = flags.cwd === undefined ? undefined : absolute(originalsOf(flags.cwd)[0]);
  if (directory !== undefined && !statSync(raw(directory), { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`--cwd ${flags.cwd} is not a folder`);
  }
  const scripts = findScripts(paths.flatMap(originalsOf));
  const [implementation, reference] = await Promise.all([openSelected(flags), openReference(flags.reference)]);
  const compare = await createComparer({
    implementation,
    reference,
    scriptArguments,
    stdin: flags.stdin === undefined ? undefined : await readInput(flags.stdin),
    directory,
    sortPairs: flags.sortPairs ?? false,
    timeoutMs: flags.timeout * 1000,
  });

  const names = { implementation: implementation.name, reference: reference.name };
  const palette = colors.createColors(usesColor(process.stdout));
  const counts: Record<ScriptComparison["verdict"], number> = { same: 0, different: 0, unstable: 0, unfinished: 0 };
  const texts: string[] = [];
  let printed = 0;
  // Scripts that share a folder run one at a time.
  await mapInParallel([...scripts.entries()], flags.cwd === undefined ? flags.jobs : 1, async ([index, script]) => {
    const comparison = await compare(script);
    counts[comparison.verdict]++;
    texts[index] = describeComparison(comparison, names, palette);
    while (printed in texts) console.log(texts[printed++]);
  });

  const totals = Object.entries(counts).flatMap(([verdict, count]) => (count > 0 ? `${count} ${verdict}` : []));
  console.log(`\n${scripts.length} ${scripts.length === 1 ? "script" : "scripts"}: ${totals.join(", ")}`);
  if (counts.different > 0 && !flags.sortPairs) console.log("If only the order of keys differs, add --sort-pairs.");
  if (counts.different + counts.unfinished > 0) process.exitCode = 1;
}

export function registerDiff(program: Command): void {
  program
    .command("diff")
    .summary("run your own scripts on two implementations")
    .description("Runs scripts on two implementations, and shows where stdout, stderr or the exit code part.")
    .usage("[options] <path...> [-- script arguments...]")
    .argument("<path...>", "Lua scripts, or folders to search for *.lua")
    .addOption(implementationOption())
    .addOption(adapterOption())
    .addOption(referenceOption())
    .option("--stdin <file>", 'give each script this file as its input; "-" passes on the input of moonproof')
    .option("--sort-pairs", "make pairs visit keys in sorted order on both sides")
    .option("--cwd <folder>", "run in this folder (default: a fresh copy of each script's folder)")
    .addOption(jobsOption())
    .addOption(timeoutOption("each run of a script", 30))
    .action(diff);
}
