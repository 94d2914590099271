// Proves that a command runs Lua, and finds out what that Lua offers. The probe needs `print` and little else.
import { endOfOutput, escapeBytes } from "../support/byte-text.js";
import { libraryOf, STANDARD_NAMES } from "../support/manual.js";
import { UsageError } from "../support/usage-error.js";
import { findBrokenPiece } from "./pieces.js";
import { describeEnding, runInScratch, runSource, type Launcher } from "./process.js";

/** What a host may lack beside standard names. */
export const FACILITIES = ["standalone", "binary-chunks", "writable-globals"] as const;

export interface Abilities {
  /** What it says of itself: "Lua 5.1", "LuaJIT 2.1.0". */
  version: string;
  /** Whether it compiles text at run time, with `loadstring` or `load`. */
  canLoad: boolean;
  /** Whether `io.stdout:write` reaches stdout. If not, `print` does. */
  canWrite: boolean;
  /** Absent globals, libraries, fields of the libraries that are there, and `FACILITIES`. */
  lacks: readonly string[];
}

const LUA_NAMES = STANDARD_NAMES.filter((name) => !name.startsWith("file:"));

/** Each ends in `found()` if the host has what it is named after. A function that only refuses is as good as absent. */
const TRIALS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(LUA_NAMES.map((name) => [name, `if ${libraryOf(name)} then if ${name} then found() end end`])),
  loadstring: `if loadstring then if loadstring("return 1") then found() end end`,
  "string.dump": `if string then if string.dump(function() end) then found() end end`,
  "load-text": `if load("return 1") then found() end`,
  "binary-chunks": `local read = loadstring if not read then read = load end
    if read(string.dump(function() end)) then found() end`,
  "writable-globals": `moonproof = moonproof_absent moonproof = true
    if string then string.moonproof = true end if moonproof then found() end`,
};

// Marks are written in two pieces, so that a program which only echoes the script is not taken for Lua. A host's `print`
// may pad them, or be spoilt by a fault of `tostring`.
const PROBE = `
local function protect(action)
  if pcall then pcall(action) elseif xpcall then xpcall(action, function() end) else action() end
end
local function say(text)
  protect(function() print("<moonproof" .. ":" .. text .. ">") end)
  protect(function() if io then io.stdout:write("<moonproof" .. ":" .. text .. ">\\n") end end)
end
local function try(name, trial) protect(function() trial(function() say("has " .. name) end) end) end
try("", function() if jit then say("version " .. jit.version) end end)
try("", function() if _VERSION then say("version " .. _VERSION) end end)
try("", function() io.stdout:write("<moonproof" .. ":writes>\\n") end)
${Object.entries(TRIALS)
  .map(([name, trial]) => `try("${name}", function(found) ${trial} end)`)
  .join("\n")}
say("end")
`;

/** A command that ignores its options, or passes them to the script, is no stand-alone interpreter. */
async function isStandalone(launcher: Launcher, timeoutMs: number): Promise<boolean> {
  const { stdout } = await runInScratch(launcher, ["-e", 'print("moon" .. "proof-option")'], { timeoutMs });
  return stdout.includes("moonproof-option");
}

/** Throws a UsageError, which calls the implementation `label`, if it does not run Lua. */
export async function probe(launcher: Launcher, label: string, timeoutMs: number): Promise<Abilities> {
  const result = await runSource(launcher, PROBE, { timeoutMs, outputLimit: 1 << 20 });
  if (result.ending === "not-started") {
    const hint = result.stderr === "ENOENT" ? "; the interpreter that its first line names may be missing" : "";
    throw new UsageError(`"${label}" ${describeEnding(result)}${hint}`);
  }
  const said = [...result.stdout.matchAll(/<moonproof:([^<>\n]*)>/g)].map((match) => match[1]);
  if (!said.includes("end")) {
    const piece = await findBrokenPiece(launcher, timeoutMs);
    if (piece?.isFirst) throw new UsageError(`"${label}" does not look like a Lua interpreter: ${piece.problem}`);
    const problem = piece?.problem ?? `the probe ${describeEnding(result)}: ${endOfOutput(result.stderr)}`;
    throw new UsageError(`"${label}" lacks a part of Lua that Moonproof cannot do without: ${problem}`);
  }

  const has = new Set(said.flatMap((text) => /^has (.+)/.exec(text)?.[1] ?? []));
  if (await isStandalone(launcher, timeoutMs)) has.add("standalone");
  const isNamed = (name: string): boolean => libraryOf(name) === name || has.has(libraryOf(name));
  const version = said.find((text) => text.startsWith("version "))?.slice("version ".length) ?? "unknown";
  return {
    version: escapeBytes(version.slice(0, 80)),
    canLoad: has.has("loadstring") || has.has("load-text"),
    canWrite: said.includes("writes"),
    lacks: [...LUA_NAMES, ...FACILITIES].filter((name) => !has.has(name) && isNamed(name)),
  };
}
