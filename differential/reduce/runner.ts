// Runs inputs on one implementation: alone as a script, or many to a process.
import { quoteBytes } from "../../support/byte-text.js";
import { normalizeOutput, type ProgramNames } from "../../harness/normalize.js";
import { describeEnding, runSource, type Launcher, type ProcessResult } from "../../harness/process.js";
import type { Outcome } from "./outcome.js";

export interface Runner {
  readonly launcher: Launcher;
  readonly names: readonly ProgramNames[];
  /** For one input. */
  readonly timeoutMs: number;
  readonly environment?: Readonly<Record<string, string>>;
}

export interface BatchOptions {
  /** Runs once, before the inputs. */
  readonly prelude?: string;
  /** Puts the globals and the libraries back after each input. */
  readonly isolate?: boolean;
  /** Ends the process once an input has run this many instructions, which is far quicker than waiting for it. */
  readonly stepLimit?: number;
  /** Saves a system call for each input, at the price of a second run if the process dies. */
  readonly buffered?: boolean;
}

/** The driver writes this in two pieces, so that an input which prints the script cannot forge it. */
const MARK = "\x01moonproof-mark\x02";
const BATCH_OUTPUT_LIMIT = 64 << 20;

const ISOLATION = `
local next, setfenv, setmetatable, globals = next, setfenv, debug and debug.setmetatable or setmetatable, _G
local saved = {}
for _, library in next, {_G, string, table, math, coroutine, os, io, getmetatable(""), package and package.loaded} do
  saved[library] = {}
  for key, value in next, library do saved[library][key] = value end
end
function restore()
  if setfenv then setfenv(0, globals) end
  for library, fields in next, saved do
    setmetatable(library, nil)
    for key in next, library do if fields[key] == nil then library[key] = nil end end
    for key, value in next, fields do library[key] = value end
  end
end`;

/** A literal for Lua source: a long string where that keeps every byte, so that a person can still read it. */
export function quoteSource(source: string): string {
  if (/[^\t\n -~]/.test(source)) return quoteBytes(source);
  let level = "=";
  while (`${source}]`.includes(`]${level}]`)) level += "=";
  return `[${level}[\n${source}]${level}]`;
}

/** The driver calls nothing from the string or table library, which may be what is at fault. */
export function batchScript(
  sources: readonly string[],
  { prelude = "", isolate, stepLimit, buffered }: BatchOptions,
): string {
  return `${prelude}
local load, pcall, type, stdout, restore = loadstring or load, pcall, type, io.stdout
local write, flush, mark = stdout.write, ${buffered ? "nil" : "stdout.flush"}, "\\1moonproof" .. "-mark\\2"
local sethook, exit = ${stepLimit ? "debug and debug.sethook, os and os.exit" : "nil"}
${isolate ? ISOLATION : ""}
local function run(source)
  local ok, message = load(source, "@script.lua")
  if sethook then sethook(function() exit(3) end, "", ${stepLimit ?? 0}) end
  if ok then ok, message = pcall(ok) end
  if sethook then sethook() end
  if restore then restore() end
  if ok then message = "" elseif type(message) ~= "string" and type(message) ~= "number" then message = type(message) end
  write(stdout, mark, ok and "+" or "-", message, mark)
  if flush then flush(stdout) end
end
${sources.map((source) => `run${quoteSource(source)}`).join("\n")}
`;
}

function abnormalOutcome(result: ProcessResult, stdout: string, stderr: string): Outcome {
  if (result.ending === "timeout") return { ending: "hang", stdout, message: describeEnding(result) };
  if (result.ending === "output-limit")
    return { ending: "flood", stdout: stdout.slice(0, 1 << 16), message: describeEnding(result) };
  return { ending: "crash", stdout, message: `${describeEnding(result)}\n${stderr}`.trimEnd() };
}

export async function runAlone(runner: Runner, source: string): Promise<Outcome> {
  const result = await runSource(runner.launcher, source, runner);
  const { stdout, stderr } = normalizeOutput(result, runner.names);
  // A shell that wraps an interpreter reports its death by signal as 128 and more.
  const { exitCode = 128 } = result;
  if (result.ending !== "exit" || (exitCode >= 128 && exitCode < 160)) return abnormalOutcome(result, stdout, stderr);
  if (exitCode === 0) return { ending: "finished", stdout, message: stderr };
  return { ending: "error", stdout, message: `${stderr}${describeEnding(result)}` };
}

/**
 * Runs inputs in one process and gives their outcomes in order. If the process dies or stalls, the last outcome is that
 * of the input it was running, and the inputs after that one have none.
 */
export async function runBatch(runner: Runner, sources: readonly string[], options: BatchOptions): Promise<Outcome[]> {
  if (sources.length === 0) return [];
  const result = await runSource(runner.launcher, batchScript(sources, options), {
    ...runner,
    outputLimit: BATCH_OUTPUT_LIMIT,
    onStdout: (bytes) => bytes.includes(MARK),
  });
  const output = normalizeOutput(result, runner.names);
  const pieces = output.stdout.split(MARK);
  const outcomes: Outcome[] = [];
  for (let at = 0; at + 2 < pieces.length && outcomes.length < sources.length; at += 2) {
    const verdict = pieces[at + 1];
    outcomes.push({ ending: verdict[0] === "+" ? "finished" : "error", stdout: pieces[at], message: verdict.slice(1) });
  }
  if (outcomes.length === sources.length) return outcomes;
  if (options.buffered) return runBatch(runner, sources, { ...options, buffered: false });
  outcomes.push(abnormalOutcome(result, pieces[outcomes.length * 2], output.stderr));
  return outcomes;
}
