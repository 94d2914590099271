// The script that runs many inputs in one process, and how its output divides into their outcomes. It calls nothing from
// the string or table library, which may be what is at fault.
import { quoteBytes } from "../../support/byte-text.js";
import type { Lacks } from "./dialect.js";
import type { Outcome } from "./outcome.js";

export interface BatchOptions {
  /** Runs once, before the inputs. Where globals cannot be set, the inputs see its locals. */
  readonly prelude?: string;
  /** Runs after each input, and may fail. */
  readonly cleanUp?: string;
  /** Puts the globals, the libraries and the metatables of basic types back after each input. */
  readonly isolate?: boolean;
  /** Ends the process once an input has run this many instructions, which is far quicker than waiting for it. */
  readonly stepLimit?: number;
  /** Saves a system call for each input, at the price of a second run if the process dies. */
  readonly buffered?: boolean;
}

export interface Driver {
  readonly script: string;
  /** Whether the input that a dead process was running is the first one without an outcome. */
  readonly showsCulprit: boolean;
  /** The outcomes of the inputs that ended, and what was printed after the last of them. */
  read(stdout: string): { outcomes: Outcome[]; rest: string };
}

/** The driver writes this in two pieces, so that an input which prints the script cannot forge it. */
export const MARK = "\x01moonproof-mark\x02";

/** Its loops give all three values: an implementation may take a missing one from a stale register. */
const ISOLATION = `
local next, setfenv, setmetatable, globals = next, setfenv, setmetatable, _G
local saved, loaded = {}
if debug then setmetatable = debug.setmetatable or setmetatable end
if package then loaded = package.loaded end
for _, library in next, {_G, string, table, math, coroutine, os, io, getmetatable(""), loaded}, nil do
  if type(library) == "table" then
    saved[library] = {}
    for key, value in next, library, nil do saved[library][key] = value end
  end
end
local samples, strings = {0, true, next}, getmetatable("")
function restore()
  pcall(setmetatable, nil, nil) pcall(setmetatable, "", strings)
  for i = 1, 3 do pcall(setmetatable, samples[i], nil) end
  if setfenv then pcall(setfenv, 0, globals) end
  for library, fields in next, saved, nil do
    setmetatable(library, nil)
    for key in next, library, nil do if fields[key] == nil then library[key] = nil end end
    for key, value in next, fields, nil do library[key] = value end
  end
end`;

/** A literal for Lua source: a long string where that keeps every byte, so that a person can still read it. */
export function quoteSource(source: string): string {
  if (/[^\t\n -~]/.test(source)) return quoteBytes(source);
  let level = "=";
  while (`${source}]`.includes(`]${level}]`)) level += "=";
  return `[${level}[\n${source}]${level}]`;
}

const countLineEnds = (text: string): number => text.match(/\r\n?|\n\r?/g)?.length ?? 0;

/** Makes the positions in an embedded input's messages count from its own first line. */
function renumber(text: string, linesBefore: number): string {
  return text.replace(/(?<=script\.lua:)\d+/g, (line) => (+line > linesBefore ? String(+line - linesBefore) : line));
}

/** The driver's only name that an embedded input can see. */
const runName = (embeds: boolean): string => (embeds ? "moonproof_run" : "run");

function opening(options: BatchOptions, lacks: Lacks, embeds: boolean): string {
  const { prelude = "", cleanUp, isolate, stepLimit, buffered } = options;
  const report = lacks.has("io.stdout")
    ? `print(mark .. (ok and "+" or "-") .. message) print(mark)`
    : `write(stdout, mark, ok and "+" or "-", message, mark)`;
  return `${prelude}
local ${runName(embeds)} do
local pcall, print, type, mark, restore = pcall, print, type, "\\1moonproof" .. "-mark\\2"
local stdout, write, flush, sethook, exit
${embeds ? "" : "local load = loadstring or load"}
pcall(function() stdout = io.stdout write, flush = stdout.write, ${buffered ? "nil" : "stdout.flush"} end)
${stepLimit ? "pcall(function() exit = os.exit sethook = exit and debug.sethook end)" : ""}
${isolate && !lacks.has("writable-globals") ? ISOLATION : ""}
function ${runName(embeds)}(input)
  local ok, message = ${embeds ? "input" : `load(input, "@script.lua")`}
  if sethook then sethook(function() exit(3) end, "", ${stepLimit ?? 0}) end
  if ok then ok, message = pcall(ok) end
  if sethook then sethook() end
  if restore then restore() end${cleanUp ? ` pcall(function() ${cleanUp} end)` : ""}
  if ok then message = "" elseif type(message) ~= "string" and type(message) ~= "number" then message = type(message) end
  ${report}
  if flush then flush(stdout) end
end end
`;
}

/**
 * Inputs are compiled one by one where that is possible. Otherwise they are embedded as functions, and one that does not
 * compile keeps all from running. Without `io.stdout` the marks are printed, and may stay in a buffer.
 */
export function createDriver(sources: readonly string[], options: BatchOptions, lacks: Lacks): Driver {
  const embeds = lacks.has("loadstring") || (options.prelude !== undefined && lacks.has("writable-globals"));
  const prints = lacks.has("io.stdout");
  const head = opening(options, lacks, embeds);
  const calls = sources.map(
    (source) => runName(embeds) + (embeds ? `(function(...) ${source}\nend)` : quoteSource(source)),
  );
  const read: Driver["read"] = (raw) => {
    // How a chunk's name shows in messages is a matter of the driver's, which no input would show on its own.
    const stdout = raw.replace(/\[string "@script\.lua"\]|@script\.lua/g, "script.lua");
    const pieces = prints ? stdout.split(new RegExp(`\n${MARK}\n|${MARK}(?=[+-])`)) : stdout.split(MARK);
    const outcomes: Outcome[] = [];
    let linesBefore = countLineEnds(head);
    for (let at = 0; at + 2 < pieces.length && outcomes.length < sources.length; at += 2) {
      let [printed, verdict] = [pieces[at], pieces[at + 1]];
      if (embeds) {
        [printed, verdict] = [renumber(printed, linesBefore), renumber(verdict, linesBefore)];
        linesBefore += countLineEnds(calls[outcomes.length]) + 1;
      }
      outcomes.push({ ending: verdict[0] === "+" ? "finished" : "error", stdout: printed, message: verdict.slice(1) });
    }
    return { outcomes, rest: pieces[outcomes.length * 2] };
  };
  return { script: `${head}${calls.join("\n")}\n`, showsCulprit: !embeds && !prints, read };
}
