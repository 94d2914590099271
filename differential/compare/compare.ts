// Runs a user's script on an implementation and on the reference, and says whether they agree.
import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { fileProblem, UsageError } from "../../support/usage-error.js";
import type { Implementation } from "../../harness/implementation.js";
import { absolute, listNames, raw, scriptCall, showPath } from "./byte-paths.js";
import { planMirror, withMirror, type Mirror } from "./mirror.js";
import { findProgramNames, normalizeOutput } from "../../harness/normalize.js";
import { describeEnding, runProcess, type ProcessResult } from "../../harness/process.js";
import { startWithSortedPairs, type Startup } from "./sorted-pairs.js";

/** How often the reference must repeat its output before a difference is believed. */
const CONFIRMING_RUNS = 4;

export interface CompareOptions {
  implementation: Implementation;
  reference: Implementation;
  scriptArguments: readonly string[];
  /** A byte string. */
  stdin?: string;
  /** Run in this folder itself, and not in a copy of each script's folder. An absolute path, in bytes. */
  directory?: string;
  sortPairs: boolean;
  timeoutMs: number;
}

export type Aspect = "stdout" | "stderr" | "ending";

export interface ScriptComparison {
  /** In bytes. */
  path: string;
  /**
   * "unstable": the reference disagrees with itself, and `actual` is its other run.
   * "unfinished": the reference hit a limit, so there is nothing to compare with.
   */
  verdict: "same" | "different" | "unstable" | "unfinished";
  aspects: Aspect[];
  expected: ProcessResult;
  actual: ProcessResult;
}

function reading<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new UsageError(`cannot read ${showPath(path)}: ${fileProblem(error)}`);
  }
}

function findInFolder(folder: string, visited: Set<string>): string[] {
  const real = reading(folder, () => realpathSync.native(raw(folder), "latin1"));
  if (visited.has(real)) return [];
  visited.add(real);
  return reading(folder, () => listNames(folder))
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((name) => {
      const path = join(folder, name);
      // A script that is a broken link is an error, and any other broken link is not.
      const isScript = /\.lua$/i.test(name);
      const status = reading(path, () => statSync(raw(path), { throwIfNoEntry: isScript }));
      if (status?.isDirectory()) return findInFolder(path, visited);
      return status?.isFile() && isScript ? [path] : [];
    });
}

/** The given files, and the *.lua files below the given folders. All are byte strings. */
export function findScripts(paths: readonly string[]): string[] {
  const scripts = paths.flatMap((path) => {
    const status = reading(path, () => statSync(raw(path)));
    if (!status.isFile() && !status.isDirectory()) {
      throw new UsageError(`cannot read ${showPath(path)}: it is neither a file nor a folder`);
    }
    const found = status.isFile() ? [path] : findInFolder(path, new Set());
    for (const script of found) reading(script, () => accessSync(raw(script), constants.R_OK));
    if (found.length === 0) throw new UsageError(`${showPath(path)} holds no .lua file`);
    return found;
  });
  return [...new Map(scripts.map((script) => [absolute(script), script])).values()];
}

function differingAspects(expected: ProcessResult, actual: ProcessResult): Aspect[] {
  const aspects = (["stdout", "stderr"] as const).filter((stream) => expected[stream] !== actual[stream]);
  return describeEnding(expected) === describeEnding(actual) ? aspects : [...aspects, "ending"];
}

function isFinished({ ending }: ProcessResult): boolean {
  return ending === "exit" || ending === "signal";
}

/** Keeps a file whose name starts with "-" from being read as an option. */
function asScriptArgument(path: string): string {
  return path.startsWith("-") ? `./${path}` : path;
}

/** Probes both sides once, and returns the function that compares one script. */
export async function createComparer(options: CompareOptions): Promise<(path: string) => Promise<ScriptComparison>> {
  const sides = [options.reference, options.implementation];
  const names = await Promise.all(sides.map((side) => findProgramNames(side)));
  const [reference, implementation] = await Promise.all(
    sides.map((side) => (options.sortPairs ? startWithSortedPairs(side) : { launcher: side, environment: {} })),
  );
  const mirrors = new Map<string, Mirror>();

  const runIn = async (side: Startup, directory: string, script: string): Promise<ProcessResult> => {
    const { LUA_PATH, LUA_CPATH } = process.env;
    const call = scriptCall(side.launcher, directory, asScriptArgument(script));
    const result = await runProcess(call, options.scriptArguments, {
      directory: call.directory,
      stdin: options.stdin,
      environment: { LUA_PATH, LUA_CPATH, ...side.environment },
      timeoutMs: options.timeoutMs,
    });
    return { ...result, ...normalizeOutput(result, names) };
  };

  const run = (side: Startup, path: string): Promise<ProcessResult> => {
    const { directory } = options;
    if (directory !== undefined) return runIn(side, directory, relative(directory, absolute(path)));
    const folder = dirname(absolute(path));
    const mirror = mirrors.get(folder) ?? planMirror(folder);
    mirrors.set(folder, mirror);
    return withMirror(mirror, async (scratch) => {
      const result = await runIn(side, join(scratch, mirror.directory), basename(path));
      const unmirror = (bytes: string): string => bytes.replaceAll(scratch, () => mirror.top);
      return { ...result, stdout: unmirror(result.stdout), stderr: unmirror(result.stderr) };
    });
  };

  return async (path) => {
    const expected = await run(reference, path);
    if (!isFinished(expected)) return { path, verdict: "unfinished", aspects: [], expected, actual: expected };
    const actual = await run(implementation, path);
    const aspects = differingAspects(expected, actual);
    if (aspects.length === 0) return { path, verdict: "same", aspects, expected, actual };
    // These runs come after the implementation's, so a clock that moved between the first two has moved for them too.
    for (let count = 0; count < CONFIRMING_RUNS; count++) {
      const again = await run(reference, path);
      const unstable = differingAspects(expected, again);
      if (unstable.length > 0) return { path, verdict: "unstable", aspects: unstable, expected, actual: again };
    }
    return { path, verdict: "different", aspects, expected, actual };
  };
}
