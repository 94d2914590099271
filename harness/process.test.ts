import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { isRunning, makeFolder } from "./testing/commands.js";
import { splitCommand } from "./command.js";
import { openImplementation } from "./implementation.js";
import { normalizeOutput } from "./normalize.js";
import { runInScratch, type ScratchOptions } from "./process.js";
import { requireTool } from "./testing/require-tool.js";

afterEach(() => vi.unstubAllEnvs());

function shell(script: string, options?: ScratchOptions) {
  return runInScratch({ program: "/bin/sh", arguments: ["-c"] }, [script], options);
}

describe("processes", () => {
  test("every byte passes through stdin and stdout", async () => {
    const bytes = String.fromCharCode(...Array(256).keys()).repeat(1000);
    expect(await shell("cat; exit 3", { stdin: bytes })).toMatchObject({ ending: "exit", exitCode: 3, stdout: bytes });
  });

  test("input that is never read does no harm", async () => {
    expect(await shell("echo hi", { stdin: "x".repeat(1 << 20) })).toMatchObject({ exitCode: 0, stdout: "hi\n" });
  });

  test("Lua's variables are dropped and others are inherited", async () => {
    for (const name of ["LUA_INIT", "LUA_PATH_5_4", "LUA_CPATH", "MOONPROOF_TIER"]) vi.stubEnv(name, "set");
    expect((await shell('echo "$LUA_INIT|$LUA_PATH_5_4|$LUA_CPATH|$MOONPROOF_TIER"')).stdout).toBe("|||set\n");
  });

  test("the scratch folder is gone afterwards, even if it was locked", async () => {
    const { stdout } = await shell("mkdir a; touch a/b; chmod 500 a; pwd");
    expect(stdout).toContain("moonproof-");
    expect(existsSync(stdout.trim())).toBe(false);
  });

  test("output stops at the limit", async () => {
    const result = await shell("yes", { outputLimit: 1000 });
    expect([result.ending, result.stdout.length]).toEqual(["output-limit", 1000]);
  });

  test.each([
    ["timeout", "sleep 60 & echo $!; wait"],
    ["exit", "sleep 60 & echo $!"],
  ])("a grandchild does not outlast an ending by %s", async (ending, script) => {
    const result = await shell(script, { timeoutMs: ending === "timeout" ? 5000 : 60_000 });
    expect(result.ending).toBe(ending);
    await expect.poll(() => isRunning(Number(result.stdout))).toBe(false);
  });
});

describe("implementations", () => {
  test.each([
    [" lua  -W ", ["lua", "-W"]],
    [`"my lua" -e 'a = "b"' ""`, ["my lua", "-e", 'a = "b"', ""]],
    [String.raw`C:\lua\lua.exe a\ b "c\"d" --x='y z'`, [String.raw`C:\lua\lua.exe`, "a b", 'c"d', "--x=y z"]],
    ["lua $HOME; `x` *", ["lua", "$HOME;", "`x`", "*"]],
  ])("splits %s", (command, words) => {
    expect(splitCommand(command)).toEqual(words);
  });

  test("relative programs and arguments work from a scratch folder", async (context) => {
    const lua = requireTool(context, "lua5.1");
    const folder = relative(".", makeFolder({ "my lua": `#!/bin/sh\nexec ${lua} "$@"\n` }));
    expect(await openImplementation(join(folder, "my lua"))).toMatchObject({ name: "my lua", version: "Lua 5.1" });
    expect(await openImplementation(`sh '${folder}/my lua'`)).toMatchObject({ name: "sh my lua", version: "Lua 5.1" });
  });

  test.each([
    ["", "is empty"],
    ['lua "x', "unclosed"],
    ["no-such-lua", 'cannot run "no-such-lua": it is not on PATH'],
    ["./no-such-lua", "there is no such file"],
    ["./package.json", "not executable"],
    ["./cli", "it is a folder"],
    ["true", "does not look like a Lua interpreter"],
    ["cat", "does not look like a Lua interpreter"],
    ["sh -c 'sleep 60'", "ran past the time limit"],
  ])("refuses %j", async (command, problem) => {
    await expect(openImplementation(command, 1000)).rejects.toThrow(problem);
  });

  test("a program that cannot start is named as such", async () => {
    const folder = makeFolder({ lua: "#!/no/such/interpreter\n" });
    await expect(openImplementation(join(folder, "lua"))).rejects.toThrow("could not be started");
  });
});

test("addresses and program names are normalised, and other numbers are not", () => {
  const output = {
    stdout: "table: 0x55aa file (0x1f) function: builtin#3 0x10 table: 12345678",
    stderr: "/x/l: s.lua:1: a",
  };
  expect(normalizeOutput(output, [{ inErrors: "/x/l", paths: [] }])).toEqual({
    stdout: "table: 0xADDRESS file (0xADDRESS) function: 0xADDRESS 0x10 table: 12345678",
    stderr: "lua: s.lua:1: a",
  });
});
