import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test, type TestContext } from "vitest";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { makeFolder, MOONPROOF, moonproof } from "../../../harness/testing/commands.js";

/** A folder with the given files and ./other, an implementation that goes by another name and has the given fault. */
function setUp(context: TestContext, files: Record<string, string>, fault = ""): string {
  const lua = requireTool(context, "lua5.1");
  const other = `#!/usr/bin/env bash\nexec -a other-lua ${lua} -e '${fault}' "$@"\n`;
  return makeFolder({ ...files, other });
}

function diff(folder: string, ...rest: string[]) {
  return moonproof(folder, ["diff", "--impl", "./other", ...rest]);
}

test("addresses, the program's name and the scratch folder make no difference", async (context) => {
  const folder = setUp(context, { "a.lua": `print({}, print, io.stdout, os.getenv("PWD")) error("stop")` });
  const { exitCode, stdout } = await diff(folder, "a.lua");
  expect(stdout).toContain("same       a.lua\n  each side exited with code 1: lua: a.lua:1: stop");
  expect(exitCode).toBe(0);
});

test("shows where stdout, stderr and the exit code part, and goes on after a hang", async (context) => {
  const files = {
    "t/a.lua": `print("one") print(other and "\\27[2J\\255" or "two") print("three")`,
    "t/b/b.lua": `if other then io.stderr:write("warning") end`,
    "t/c.lua": `os.exit(other and 3 or 0)`,
    "t/d.lua": `if other then os.execute("sleep 60") end`,
    "t/e.lua": `print(1)`,
    "t/notes.txt": "",
  };
  const { exitCode, stdout } = await diff(setUp(context, files, "other = true"), "t", "--timeout", "5");
  expect(stdout).toContain("stdout differs from line 2:\n      one\n    - two\n    + \\027[2J\\255\n      three\n");
  expect(stdout).toMatch(/different {2}t\/b\/b\.lua\n.*\n {2}stderr differs from line 1:\n {4}\+ warning\n/);
  expect(stdout).toContain("exit code: lua5.1 exited with code 0; other exited with code 3");
  expect(stdout).toContain("other ran past the time limit");
  expect(stdout).toContain("5 scripts: 1 same, 4 different");
  expect(exitCode).toBe(1);
});

test("both sides get the arguments and stdin", async (context) => {
  const folder = setUp(context, { "a.lua": `error(table.concat(arg, "|") .. io.read("*a"), 0)`, in: "<file>" });
  expect((await diff(folder, "a.lua", "--stdin", "in", "--", "-x", "a b")).stdout).toContain(
    "code 1: lua: -x|a b<file>",
  );
  const piped = await moonproof(folder, ["diff", "--impl", "./other", "--stdin", "-", "a.lua"], { input: "<pipe>" });
  expect(piped.stdout).toContain("code 1: lua: <pipe>");
});

test("a script finds its neighbours, and what it writes touches neither them nor the other side", async (context) => {
  const script = `assert(require "lib.m" == 1 and dofile "../up.lua" == 2)
    local f = io.open("log", "a") f:write("x") f:close() io.open("new", "w") print(io.open("log"):read("*a"))`;
  const folder = setUp(context, { "t/a.lua": script, "t/lib/m.lua": "return 1", "t/log": "-", "up.lua": "return 2" });
  expect((await diff(folder, "t/a.lua")).stdout).toBe("same       t/a.lua\n\n1 script: 1 same");
  expect(readdirSync(join(folder, "t")).sort()).toEqual(["a.lua", "lib", "log"]);
  expect(readFileSync(join(folder, "t/log"), "utf8")).toBe("-");
});

test("a script can open its standard files by name", async (context) => {
  const script = `for line in io.lines("/dev/stdin") do
    for _, name in ipairs({ "/dev/stdout", "/dev/stderr" }) do
      local file = io.open(name, "w") file:write(line, other and "b" or "a", "\\n") file:close()
    end
  end`;
  const { stdout } = await diff(setUp(context, { "a.lua": script, in: "x" }, "other = true"), "a.lua", "--stdin", "in");
  expect(stdout.match(/std(out|err) differs from line 1:\n {4}- xa\n {4}\+ xb\n/g)).toHaveLength(2);
});

test("names of scripts, folders and data need not be UTF-8", async (context) => {
  if (process.platform !== "linux") context.skip("needs Linux");
  const folder = setUp(context, { "t/a.lua": `print(io.open("\\233/\\255"):read(), other)` }, "other = true");
  const path = (name: string) => Buffer.from(join(folder, "t", name), "latin1");
  mkdirSync(path("\xe9"));
  writeFileSync(path("\xe9/\xff"), "data");
  writeFileSync(path("\xe9/caf\xe9.lua"), `print(arg[0], io.open("\\255"):read(), ..., other)`);
  const { stdout } = await diff(folder, "t", "--", "a b");
  expect(stdout).toContain("+ data\\ttrue");
  expect(stdout).toMatch(/different {2}t\/\\233\/caf\\233\.lua\n[^]*\+ caf\\233\.lua\\tdata\\ta b\\ttrue/);
  const named = await execa("sh", ["-c", '"$@" t/*/*.lua', "sh", process.execPath, MOONPROOF, "diff"], { cwd: folder });
  expect(named.stdout).toBe("same       t/\\233/caf\\233.lua\n\n1 script: 1 same");
});

test("--timeout also covers the probes of an implementation that is slow to start", async (context) => {
  const slow = `#!/bin/sh\nmkdir "$0.started" 2>/dev/null && sleep 10.5\nexec ${requireTool(context, "lua5.1")} "$@"\n`;
  const command = ["diff", "a.lua", "--impl", "./slow", "--timeout", "200"];
  expect((await moonproof(makeFolder({ "a.lua": "", slow }), command)).stdout).toContain("1 same");
});

test("Node leaves a script's --env-file to the engine", async (context) => {
  const folder = setUp(context, { "a.lua": "print(...)" });
  expect((await moonproof(folder, ["diff", "a.lua", "--", "--env-file", "absent"])).stdout).toContain("1 same");
});

test("--cwd runs in the folder itself", async (context) => {
  const folder = setUp(context, { "t/a.lua": `io.open("log", "a"):write(arg[0], ";")` });
  expect((await diff(folder, "t", "--cwd", ".")).exitCode).toBe(0);
  expect(readFileSync(join(folder, "log"), "utf8")).toBe("t/a.lua;t/a.lua;");
});

test("a script on which the reference disagrees with itself is unstable, not different", async (context) => {
  const folder = setUp(context, { "a.lua": `print(io.popen("echo $$"):read())` });
  const { exitCode, stdout } = await diff(folder, "a.lua");
  expect(stdout).toMatch(/^unstable {3}a\.lua\n[^]*1 script: 1 unstable$/);
  expect(exitCode).toBe(0);
});

test("a script that the reference does not finish is no agreement", async (context) => {
  const { exitCode, stdout } = await diff(
    setUp(context, { "a.lua": "while true do end" }),
    "a.lua",
    "--timeout",
    "0.3",
  );
  expect(stdout).toContain("1 unfinished");
  expect(exitCode).toBe(1);
});

test("--sort-pairs hides the order of keys and keeps line numbers", async (context) => {
  const script = `local t = { 1, 2, x = 1, b = 1, zz = 1, a = 1, q = 1, k = 1, [-1] = 1, [true] = 1, [false] = 1 }
    local keys = "" for k in pairs(t) do keys = keys .. tostring(k) .. " " t.q = nil end print(keys)
    os.exit(keys == "-1 1 2 a b k x zz false true " and debug.getinfo(1, "l").currentline or 0)`;
  const folder = setUp(context, { "a.lua": script });
  const command = ["diff", "a.lua", "--impl", requireTool(context, "lua5.4")];
  expect((await moonproof(folder, command)).exitCode).toBe(1);
  const sorted = await moonproof(folder, [...command, "--sort-pairs"]);
  expect(sorted.stdout).toContain("same       a.lua\n  each side exited with code 3");
});

test.for([
  [["absent.lua"], "cannot read absent.lua: no such file or folder"],
  [["empty"], "empty holds no .lua file"],
  [["a.lua", "--reference", "no-such-lua"], 'cannot run "no-such-lua"'],
  [["a.lua", "--stdin", "absent"], "cannot read absent"],
] as const)("%j is wrong usage", async ([rest, problem], context) => {
  const { exitCode, stderr } = await diff(setUp(context, { "a.lua": "", "empty/x": "" }), ...rest);
  expect(stderr).toContain(problem);
  expect(exitCode).toBe(2);
});
