import { existsSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import { isStandardOutput } from "../../../support/output.js";
import { fileProblem, UsageError } from "../../../support/usage-error.js";
import { LARGEST_SCRIPT, readUserFile } from "../../../support/user-file.js";
import {
  adapterOption,
  implementationOption,
  parseSeconds,
  referenceOption,
  timeoutOption,
} from "../options/common.js";
import { ignoreWordingOption } from "../options/corpus.js";

interface ReduceFlags {
  impl?: string;
  adapter?: string;
  reference?: string;
  ignoreWording?: boolean;
  out?: string;
  time: number;
  timeout: number;
}

/** If the file cannot be written, the result goes to stdout rather than being lost. */
function deliver(source: string, out: string | undefined): void {
  try {
    if (out !== undefined && !isStandardOutput(out)) return writeFileSync(out, source, "latin1");
  } catch (error) {
    process.stderr.write(`moonproof: cannot write ${out}: ${fileProblem(error)}\n`);
    process.exitCode = 2;
  }
  process.stdout.write(source, "latin1");
}

async function reduce(file: string, flags: ReduceFlags): Promise<void> {
  const { openReference } = await import("../../../harness/implementation.js");
  const { openSelected } = await import("../../../harness/adapters/selection.js");
  const { changesTheSystem, openPair, reduceScript } = await import("../../../differential/reduce/script.js");
  const { countLines } = await import("../../../differential/reduce/text-edits.js");

  const original = readUserFile(file, LARGEST_SCRIPT).toString("latin1");
  if (flags.out !== undefined && existsSync(flags.out) && realpathSync(flags.out) === realpathSync(file)) {
    throw new UsageError(`--out would replace ${file}; name another file`);
  }
  const [actual, reference] = await Promise.all([openSelected(flags), openReference(flags.reference)]);
  const folder = resolve(dirname(file));
  const environment = { LUA_PATH: `${join(folder, "?.lua")};${join(folder, "?", "init.lua")};;` };
  const pair = await openPair(reference, actual, {
    timeoutMs: flags.timeout * 1000,
    environment,
    ignoreWording: flags.ignoreWording,
  });
  if (changesTheSystem(original))
    console.error("The script uses files or commands, so only whole statements are removed.");

  let best: string | undefined;
  const deliverBest = (): void => {
    if (best !== undefined) deliver(best, flags.out);
  };
  const onProgress = (source: string): void => {
    best = source;
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${countLines(source)} lines, ${source.length} bytes`);
  };
  process.once("exit", deliverBest);
  const deadline = performance.now() + flags.time * 1000;
  const result = await reduceScript(pair, original, { deadline, onProgress });
  process.off("exit", deliverBest);
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");

  if (!result)
    return console.error(`${actual.name} and ${reference.name} agree on ${file}: there is nothing to reduce.`);
  process.exitCode = 1;
  deliver(result.source, flags.out);
  const stopped = performance.now() > deadline ? " when the time ran out" : "";
  console.error(
    `Reduced from ${countLines(original)} lines to ${countLines(result.source)}${stopped}: ${result.symptom.summary}`,
  );
}

export function registerReduce(program: Command): void {
  program
    .command("reduce")
    .summary("shrink a script that two implementations disagree on")
    .description(
      "Shrinks a script that two implementations disagree on, and prints the result. The file stays as it is.",
    )
    .argument("<file>", "a Lua script")
    .addOption(implementationOption())
    .addOption(adapterOption())
    .addOption(referenceOption())
    .addOption(ignoreWordingOption())
    .option("-o, --out <file>", "write the result here instead of to stdout")
    .option("--time <seconds>", "stop with the best result so far after this long", parseSeconds, 300)
    .addOption(timeoutOption("each run of the script"))
    .action(reduce);
}
