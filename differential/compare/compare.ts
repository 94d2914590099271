// Runs a user's script on an implementation and on the reference, and says whether they agree.
import { accessSync, constants, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileProblem, UsageError } from "../../support/usage-error.js";
import { toBytes } from "../../support/byte-text.js";
import type { Implementation } from "../../harness/implementation.js";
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
  /** Run in this folder itself, and not in a copy of each script's folder. */
  directory?: string;
  sortPairs: boolean;
  timeoutMs: number;
}

export type Aspect = "stdout" | "stderr" | "ending";

export interface ScriptComparison {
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

function findInFolder(folder: string, visited: Set<string>): string[] {
  if (visited.has(realpathSync(folder))) return [];
  visited.add(realpathSync(folder));
  return readdirSync(folder)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      const status = statSync(path, { throwIfNoEntry: false });
      if (status?.isDirectory()) return findInFolder(path, visited);
      return status?.isFile() && /\.lua$/i.test(name) ? [path] : [];
    });
}

/** The given files, and the *.lua files below the given folders. */
export function findScripts(paths: readonly string[]): string[] {
  const scripts = paths.flatMap((path) => {
    let found: string[];
    try {
      const status = statSync(path);
      if (!status.isFile() && !status.isDirectory()) throw new Error("it is neither a file nor a folder");
      found = status.isFile() ? [path] : findInFolder(path, new Set());
      for (const script of found) accessSync(script, constants.R_OK);
    } catch (error) {
      throw new UsageError(`cannot read ${(error as NodeJS.ErrnoException).path ?? path}: ${fileProblem(error)}`);
    }
    if (found.length === 0) throw new UsageError(`${path} holds no .lua file`);
    return found;
  });
  return [...new Map(scripts.map((script) => [resolve(script), script])).values()];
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
    const result = await runProcess(side.launcher, [asScriptArgument(script), ...options.scriptArguments], {
      directory,
      stdin: options.stdin,
      environment: { LUA_PATH, LUA_CPATH, ...side.environment },
      timeoutMs: options.timeoutMs,
    });
    return { ...result, ...normalizeOutput(result, names) };
  };

  const run = (side: Startup, path: string): Promise<ProcessResult> => {
    if (options.directory !== undefined) return runIn(side, options.directory, relative(options.directory, path));
    const folder = dirname(resolve(path));
    const mirror = mirrors.get(folder) ?? planMirror(folder);
    mirrors.set(folder, mirror);
    return withMirror(mirror, async (scratch) => {
      const result = await runIn(side, join(scratch, mirror.directory), basename(path));
      const unmirror = (bytes: string): string => bytes.replaceAll(toBytes(scratch), () => toBytes(mirror.top));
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
