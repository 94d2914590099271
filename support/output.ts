// Where a report goes. A file is replaced, but a stream that others write to is added to.
import { appendFileSync, fstatSync, statSync, writeFileSync, type BigIntStats } from "node:fs";
import { resolve } from "node:path";
import { replaceFile } from "./replace-file.js";
import { fileProblem, UsageError } from "./usage-error.js";

const STREAM_NAMES: Readonly<Record<string, number>> = { "/dev/stdout": 1, "/dev/stderr": 2 };

function isOpenAs(descriptor: number, file: BigIntStats): boolean {
  const { dev, ino } = fstatSync(descriptor, { bigint: true });
  return file.isFile() && dev === file.dev && ino === file.ino;
}

/** The descriptor that a path stands for: by its name, or by being the file that stdout or stderr is sent to. */
function descriptorOf(path: string): number | undefined {
  if (path === "-") return 1;
  const named = STREAM_NAMES[resolve(path)] ?? /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(resolve(path))?.[1];
  if (named !== undefined) return Number(named);
  try {
    const file = statSync(path, { bigint: true });
    return [1, 2].find((descriptor) => isOpenAs(descriptor, file));
  } catch {
    return undefined;
  }
}

export function isStandardOutput(path: string): boolean {
  return descriptorOf(path) === 1;
}

/** GitHub Actions shows what all the commands of a step have added to this file. */
function isStepSummary(path: string): boolean {
  const summary = process.env.GITHUB_STEP_SUMMARY;
  return Boolean(summary) && resolve(summary!) === resolve(path);
}

/** "-" is stdout. */
export function writeOutput(path: string, contents: string): void {
  const descriptor = descriptorOf(path);
  try {
    if (descriptor === 1 || descriptor === 2) (descriptor === 1 ? process.stdout : process.stderr).write(contents);
    else if (descriptor !== undefined) writeFileSync(descriptor, contents);
    else if (!isStepSummary(path)) replaceFile(path, Buffer.from(contents));
    // A blank line keeps Markdown from joining what came before.
    else appendFileSync(path, `${statSync(path, { throwIfNoEntry: false })?.size ? "\n\n" : ""}${contents}`);
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${fileProblem(error)}`);
  }
}
