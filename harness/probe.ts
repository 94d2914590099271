// Proves that a command runs Lua, and finds out what that Lua offers.
import { escapeBytes, excerpt } from "../support/byte-text.js";
import { UsageError } from "../support/usage-error.js";
import { describeEnding, runSource, type Launcher } from "./process.js";

export interface Abilities {
  /** What it says of itself: "Lua 5.1", "LuaJIT 2.1.0". */
  version: string;
  /** Whether it compiles text at run time, with `loadstring` or `load`. */
  canLoad: boolean;
  /** Whether `io.stdout:write` reaches stdout. If not, `print` does. */
  canWrite: boolean;
}

const PROBE = `
local function read(reader) local found, value = pcall(reader) if found then return value end end
print("moonproof" .. "-probe " .. (read(function() return jit.version end) or _VERSION or "unknown"))
if read(function() return loadstring end) or read(function() return load end) then print("moonproof" .. "-load") end
pcall(function() io.stdout:write("moonproof" .. "-write\\n") end)
`;

/** Throws a UsageError, which calls the implementation `label`, if it does not run Lua. */
export async function probe(launcher: Launcher, label: string, timeoutMs: number): Promise<Abilities> {
  const result = await runSource(launcher, PROBE, { timeoutMs, outputLimit: 1 << 16 });
  const version = /moonproof-probe ([^\r\n]*)/.exec(result.stdout)?.[1];
  if (result.ending === "not-started") {
    const hint = result.stderr === "ENOENT" ? "; the interpreter that its first line names may be missing" : "";
    throw new UsageError(`"${label}" ${describeEnding(result)}${hint}`);
  }
  if (version === undefined) {
    const output = excerpt(result.stderr) || excerpt(result.stdout);
    throw new UsageError(
      `"${label}" does not look like a Lua interpreter: given a script that prints one line, it ` +
        `${describeEnding(result)} and printed ${output ? `instead: ${output}` : "nothing"}`,
    );
  }
  return {
    version: escapeBytes(version.slice(0, 80)),
    canLoad: result.stdout.includes("moonproof-load"),
    canWrite: result.stdout.includes("moonproof-write"),
  };
}
