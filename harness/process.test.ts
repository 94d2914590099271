import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { isRunning, makeFolder } from "./testing/commands.js";
import { splitCommand } from "./command.js";
import { openImplementation } from "./implementation.js";
import { normalizeOutput } from "./normalize.js";
import { mapInParallel, runInScratch, type ScratchOptions } from "./process.js";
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

  // The wrapper goes on only once the sleeper has left its group.
  const SLEEPER = `sh -c 'echo $$ > ready; exec sleep 600'`;
  test.for([
    ["in a group of its own, when the child is killed", `timeout 600 ${SLEEPER} &`, "yes >&2"],
    ["in a group of its own, when the child exits", `timeout 600 ${SLEEPER} &`, "exit"],
    ["in a session of its own", `setsid ${SLEEPER} >/dev/null 2>&1 &`, "yes >&2"],
    ["that is an orphan and holds the output", `(setsid ${SLEEPER} &);`, "exit"],
  ])("nor does one %s", async ([, start, ending], context) => {
    requireTool(context, "setsid", "util-linux");
    let printed = "";
    const onStdout = (bytes) => Boolean((printed += bytes));
    await shell(`mkfifo ready; ${start} cat ready; ${ending}`, { timeoutMs: 120_000, onStdout });
    expect(printed).toMatch(/^\d+\n$/);
    await expect.poll(() => isRunning(Number(printed))).toBe(false);
  });

  test("the standard files can be opened by name, also after the input has ended", async () => {
    const script = "echo a; cat /dev/stdin > /dev/stdout; cat /dev/stdin; echo c > /dev/stderr; echo d";
    const expected = { exitCode: 0, stdout: "a\nb\nd\n", stderr: "c\n" };
    expect(await shell(script, { stdin: "b\n", timeoutMs: 120_000 })).toMatchObject(expected);
  });

  test("pipes that are used again carry nothing over, and no descriptor stays open", async (context) => {
    if (!existsSync("/proc/self/fd")) context.skip("needs /proc");
    await shell("yes", { outputLimit: 10 });
    const before = readdirSync("/proc/self/fd").length;
    const words = Array.from({ length: 40 }, (_, index) => `${index}\n`);
    const results = await mapInParallel(words, 10, (stdin) => shell("tee /dev/stderr", { stdin, timeoutMs: 120_000 }));
    expect(results.map(({ stdout, stderr }) => stdout + stderr)).toEqual(words.map((word) => word + word));
    expect(readdirSync("/proc/self/fd").length).toBeLessThanOrEqual(before);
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
