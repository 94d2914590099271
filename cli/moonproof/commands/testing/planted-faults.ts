// For tests that fuzz a lua5.1 with a fault planted in it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { TestContext } from "vitest";
import { makeFolder, moonproof, type CommandResult } from "../../../../harness/testing/commands.js";
import { requireTool } from "../../../../harness/testing/require-tool.js";

/** `plant` makes one function go wrong where `applies` holds, and keeps all else as it was, error messages included. */
const PLANT = `
local pcall, error, type, getinfo, gsub, find = pcall, error, type, debug.getinfo, string.gsub, string.find
local unpack, select = unpack, select
local function pack(...) return {n = select("#", ...), ...} end
local function plant(library, name, applies, wrong)
  local original = library[name]
  library[name] = function(...)
    local ok, verdict = pcall(applies, ...)
    if ok and verdict then return wrong(...) end
    local results = pack(pcall(original, ...))
    if results[1] then return unpack(results, 2, results.n) end
    local message = results[2]
    if find(message, "^script") then error(message, 0) end
    if getinfo(1, "n").namewhat == "method" then message = gsub(message, "#(%d+)", function(n) return "#" .. n - 1 end) end
    error(gsub(message, "'%?'", "'" .. name .. "'"), 2)
  end
end
`;

/** A folder with ./faulty, which is lua5.1 with a fault. */
export function setUp(context: TestContext, fault: string): string {
  const lua = requireTool(context, "lua5.1");
  const faulty = `#!/bin/sh\nexec ${lua} -e "dofile[[$0.lua]]" "$@"\n`;
  return makeFolder({ faulty, "faulty.lua": PLANT + fault });
}

export function fuzz(folder: string, target: string, ...rest: string[]): Promise<CommandResult> {
  return moonproof(folder, ["fuzz", target, "--seed", "1", "--time", "30", "--out", "out", ...rest]);
}

export function scriptsIn(folder: string): string[] {
  return readdirSync(folder).flatMap((name) => (name.endsWith(".lua") ? join(folder, name) : []));
}

export const read = (path: string): string => readFileSync(path, "latin1");
