import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, type TestContext } from "vitest";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { makeFolder, moonproof } from "../../../harness/testing/commands.js";

const SANDBOXES = {
  bare: "io, os, debug, coroutine, load, loadstring, setfenv, getfenv, newproxy, collectgarbage, string.dump = nil",
  strict: `io, debug = nil
    setmetatable(_G, { __index = function(_, name) if name ~= "debug" then error("no global " .. name, 2) end end,
      __newindex = function(globals, name, value) assert(name == "arg", "frozen") rawset(globals, name, value) end })`,
  padded: `local write, count, original, select = io.write, 0, print, select
    io = nil function print(...) count = count + 1 write("[", count, "] ") original(...) end`,
};
type Sandbox = keyof typeof SANDBOXES;

/** A folder with ./host, which is lua5.1 after `fault` and then the sandbox's set-up. */
function setUp(context: TestContext, sandbox: Sandbox, fault = "", files = {}): string {
  const host = `#!/bin/sh\nexec ${requireTool(context, "lua5.1")} -e "dofile[[$0.lua]]" "$@"\n`;
  return makeFolder({ host, "host.lua": `${fault}\n${SANDBOXES[sandbox]}`, ...files });
}

const fuzz = (folder: string, ...rest: string[]) => moonproof(folder, ["fuzz", ...rest, "--seed", "1", "--out", "out"]);

function onlyFinding(folder: string): string {
  const scripts = readdirSync(join(folder, "out")).filter((name) => name.endsWith(".lua"));
  expect(scripts).toHaveLength(1);
  return readFileSync(join(folder, "out", scripts[0]), "latin1");
}

test.for([
  ["bare", "strings"],
  ["bare", "programs"],
  ["strict", "strings"],
  ["strict", "programs"],
  ["padded", "programs"],
] as const)("what a %s host lacks is no finding in %s", async ([sandbox, target], context) => {
  const { stdout, exitCode } = await fuzz(setUp(context, sandbox), target, "--impl", "./host", "--time", "1");
  expect(stdout).toMatch(/one side lacks: .*io\.stdout[^]*: [1-9].*\nNo findings/);
  expect(exitCode).toBe(0);
});

test.for(["bare", "strict", "padded"] as const)("a fault of a %s host is found", async (sandbox, context) => {
  const folder = setUp(context, sandbox, "string.upper = string.lower");
  await fuzz(folder, "strings", "--impl", "./host", "--max-findings", "1");
  expect(onlyFinding(folder)).toContain("upper");
});

test("a host that has `load` and no `loadstring` can be fuzzed", async (context) => {
  requireTool(context, "lua5.1");
  const folder = makeFolder();
  await fuzz(folder, "strings", "--adapter", "wasmoon", "--max-findings", "1");
  expect(onlyFinding(folder)).toContain("moonproof fuzz strings");
});

test("a crash is traced to its input though the output before it was lost", async (context) => {
  const fault = `local execute = os.execute function table.maxn() execute("kill -KILL $PPID") end`;
  const folder = setUp(context, "bare", fault);
  const { stdout } = await fuzz(folder, "strings", "--impl", "./host", "--max-findings", "1");
  expect(stdout).toContain("crash of the implementation: was ended by SIGKILL\n");
  expect(onlyFinding(folder)).toContain("table.maxn");
});

const LONG_SCRIPT = `local first, word = 1, "a"
for index = 1, 3 do first = first + index print(first) end
local function shout(text) return text:upper() end
print(shout(word), first)
print("end")
`;

test.for(["bare", "strict", "padded"] as const)("reduce keeps to the fault on a %s host", async (sandbox, context) => {
  const folder = setUp(context, sandbox, "string.upper = string.lower", { "a.lua": LONG_SCRIPT });
  const { stdout, stderr } = await moonproof(folder, ["reduce", "a.lua", "--impl", "./host"]);
  expect(stdout).toMatch(/^print\(.*upper.*$/);
  expect(stderr).toContain("expected A but got a");
});

test("Redis can be fuzzed, and a script reduced on it", async (context) => {
  requireTool(context, "redis-server");
  requireTool(context, "lua5.1");
  const folder = makeFolder({ "a.lua": `${LONG_SCRIPT}print(type(select(2, pcall(error, {err = "x"}))))` });
  const fuzzed = await fuzz(folder, "strings", "--adapter", "redis", "--time", "0.1");
  expect(fuzzed.stdout).toMatch(/writable-globals[^]*strings: [1-9].*\nNo findings/);
  const { stdout } = await moonproof(folder, ["reduce", "a.lua", "--adapter", "redis"]);
  expect(stdout).toMatch(/^print\(.*pcall\(error.*$/);
});
