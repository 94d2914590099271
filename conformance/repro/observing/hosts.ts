// Runs scripts on the two implementations, and takes out of the output what is no fault of either.
import type { Implementation } from "../../../harness/implementation.js";
import { findProgramNames, normalizeOutput, type ProgramNames } from "../../../harness/normalize.js";
import { findPadding, patternFor } from "../../../harness/print-padding.js";
import { describeEnding, runInScratch, runSource, type ProcessResult } from "../../../harness/process.js";
import { SCRIPT_NAME, type Invocation } from "./invocation.js";

export const SIDES = ["reference", "actual"] as const;
export type Side = (typeof SIDES)[number];

export interface Run {
  /** "abnormal" is a signal, or more output than the limit. */
  readonly ending: "success" | "failure" | "timeout" | "abnormal";
  /** The ending in words: "exited with code 1". */
  readonly description: string;
  readonly stdout: string;
  readonly stderr: string;
  readonly durationMs: number;
}

export type Runs = Readonly<Record<Side, Run>>;

export interface Host {
  readonly implementation: Implementation;
  readonly names: ProgramNames;
  /** What its `print` puts at the start and at the end of a line. */
  readonly padding?: RegExp;
  /** What its `print` puts between values. */
  readonly separator: string;
  /** What its error messages call the script, if that is not the name of the file. */
  readonly chunkName?: string;
}

export interface Hosts extends Readonly<Record<Side, Host>> {
  readonly timeoutMs: number;
}

export interface RunSettings {
  readonly timeoutMs?: number;
  readonly fileName?: string;
  /** The default is that of the corpus. The invocation's own variables come on top. */
  readonly environment?: Readonly<Record<string, string>>;
}

export const CORPUS_ENVIRONMENT = { LC_ALL: "C", TZ: "UTC" };

const CHUNK_NAME_PROBE = `print("<" .. "where>" .. select(2, pcall(function() error("here") end)))\n`;

async function openHost(implementation: Implementation): Promise<Host> {
  const { before = "", between = "\t", after = "" } = (await findPadding(implementation)) ?? {};
  const ends = [before && `(?<![^\\n])${patternFor(before)}`, after && `${patternFor(after)}(?=\\n)`].filter(Boolean);
  const { stdout } = await runSource(implementation, CHUNK_NAME_PROBE);
  const chunkName = /<where>(.+?):\d+: here/.exec(stdout)?.[1];
  return {
    implementation,
    names: await findProgramNames(implementation),
    padding: ends.length > 0 ? new RegExp(ends.join("|"), "g") : undefined,
    separator: between,
    chunkName: chunkName === SCRIPT_NAME ? undefined : chunkName,
  };
}

export async function openHosts(reference: Implementation, actual: Implementation, timeoutMs: number): Promise<Hosts> {
  return { reference: await openHost(reference), actual: await openHost(actual), timeoutMs };
}

function endingOf({ ending, exitCode }: ProcessResult): Run["ending"] {
  if (ending === "exit") return exitCode === 0 ? "success" : "failure";
  return ending === "timeout" ? "timeout" : "abnormal";
}

export async function runOn(
  hosts: Hosts,
  side: Side,
  source: string,
  invocation: Invocation,
  { timeoutMs = hosts.timeoutMs, fileName = SCRIPT_NAME, environment = CORPUS_ENVIRONMENT }: RunSettings = {},
): Promise<Run> {
  const host = hosts[side];
  const { options, scriptArguments, passing } = invocation;
  const script = { name: [fileName], stdin: [], text: ["-e", source] }[passing];
  const result = await runInScratch(host.implementation, [...options, ...script, ...scriptArguments], {
    files: { ...invocation.files, [fileName]: source },
    stdin: passing === "stdin" ? source : invocation.stdin,
    environment: { ...environment, ...invocation.environment },
    timeoutMs,
  });
  const output = normalizeOutput(result, [host.names]);
  const rename = (text: string): string =>
    (host.chunkName ? text.replaceAll(host.chunkName, SCRIPT_NAME) : text).replaceAll(fileName, SCRIPT_NAME);
  const unpadded = host.padding ? output.stdout.replace(host.padding, "") : output.stdout;
  return {
    ending: endingOf(result),
    description: describeEnding(result),
    stdout: rename(unpadded).replaceAll("\t", hosts.actual.separator),
    stderr: rename(output.stderr),
    durationMs: result.durationMs,
  };
}

export async function runOnBoth(
  hosts: Hosts,
  source: string,
  invocation: Invocation,
  settings?: RunSettings,
): Promise<Runs> {
  const reference = await runOn(hosts, "reference", source, invocation, settings);
  return { reference, actual: await runOn(hosts, "actual", source, invocation, settings) };
}
