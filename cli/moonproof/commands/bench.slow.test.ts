import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { execa } from "execa";
import { chromium } from "playwright-core";
import { describe, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../../support/package-root.js";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { readBenchResult } from "../../../reports/bench/model.js";
import { serializeResult } from "../../../reports/result/model.js";
import { MIXED_CASES, sampleRun } from "../../../reports/testing/sample-results.js";
import { makeFolder, moonproof } from "../../../harness/testing/commands.js";

/** A file of each Debian package that the suite `programs` runs. */
const PROGRAM_FILES = {
  "lua-argparse": "argparse.lua",
  "lua-check": "luacheck/init.lua",
  "lua-dkjson": "dkjson.lua",
  "lua-inspect": "inspect.lua",
  "lua-luassert": "luassert/init.lua",
  "lua-markdown": "markdown.lua",
  "lua-messagepack": "MessagePack.lua",
  "lua-penlight": "pl/template.lua",
  "lua-uri": "uri.lua",
};

const peer = (name) => join(PACKAGE_ROOT, "scripts", "peers", `${name}.js`);
const statuses = (table) => table.rows.map((row) => row.cells.map((cell) => cell.status).join(" "));

async function bench(folder, words, env = {}) {
  const quick = ["--size", "0.001", "--rounds", "1", "--tier", "auto", "--json", "bench.json"];
  const outcome = await moonproof(folder, ["bench", ...quick, ...words], { env });
  return { ...outcome, result: outcome.exitCode === 2 ? undefined : readBenchResult(join(folder, "bench.json")) };
}

describe("moonproof bench", () => {
  test("every workload prints the same on the engine as on the reference", async (context) => {
    requireTool(context, "lua5.1");
    requireTool(context, "/usr/share/lua/5.1/markdown.lua", "lua-markdown");
    requireTool(context, "/usr/share/lua/5.1/dkjson.lua", "lua-dkjson");
    const { exitCode, stdout, result } = await bench(makeFolder(), []);
    expect(statuses(result.tables[0]), stdout).toEqual(Array(15).fill("measured measured"));
    expect(stdout).toContain("geometric mean");
    expect(exitCode).toBe(0);
  });

  test("every idiom prints the same on the engine as on the reference", async (context) => {
    requireTool(context, "lua5.1");
    const { exitCode, stdout, result } = await bench(makeFolder(), ["--suite", "idioms"]);
    expect(result.tables.map(statuses), stdout).toEqual([Array(13).fill("measured measured")]);
    expect(stdout).toContain("geometric mean");
    expect(exitCode).toBe(0);
  });

  test("every program prints the same on the engine as on the reference, and has a peak of memory", async (context) => {
    requireTool(context, "lua5.1");
    for (const [name, file] of Object.entries(PROGRAM_FILES)) requireTool(context, `/usr/share/lua/5.1/${file}`, name);
    const { exitCode, stdout, result } = await bench(makeFolder(), ["--suite", "programs"]);
    const names = Object.keys(PROGRAM_FILES);
    expect(result.tables.map(({ id }) => id)).toEqual(["programs", "programs-memory"]);
    for (const table of result.tables) {
      expect(table.rows.map(({ name }) => name)).toEqual(names);
      expect(statuses(table), stdout).toEqual(names.map(() => "measured measured"));
    }
    expect(exitCode).toBe(0);
  }, 180_000);

  test("idioms and programs are listed once, and work as operands", async (context) => {
    requireTool(context, "lua5.1");
    requireTool(context, "/usr/share/lua/5.1/inspect.lua", "lua-inspect");
    const listed = (await moonproof(makeFolder(), ["bench", "--list"])).stdout.trim().split("\n");
    expect(listed).toEqual(expect.arrayContaining(["calls", "queue", ...Object.keys(PROGRAM_FILES)]));
    expect(listed).toEqual([...new Set(listed)]);
    const { result } = await bench(makeFolder(), ["queue", "lua-inspect"]);
    expect(statuses(result.tables[0])).toEqual(["measured measured", "measured measured"]);
  });

  test("programs that are not installed are skipped in both tables", async () => {
    const env = { LUA_PATH: "./?.lua", MOONPROOF_REQUIRE_TOOLS: "" };
    const { exitCode, stdout, result } = await bench(makeFolder(), ["--suite", "programs"], env);
    expect(result.tables.flatMap(statuses)).toEqual(Array(18).fill("skipped skipped"));
    expect(stdout).toMatch(/lua-check is not installed: .*install lua-check/);
    expect(exitCode).toBe(0);
  });

  test("implementations take turns, on their own tier and with the script's arguments", async (context) => {
    requireTool(context, "lua5.1");
    const script = `io.open("log", "a"):write(os.getenv("MOONPROOF_TIER") or "reference", " ", ..., ";")`;
    const folder = makeFolder({ "turns.lua": script });
    const words = ["turns.lua 'a b'", "--tier", "interpreter", "--rounds", "2"];
    const { result } = await bench(folder, words, { MOONPROOF_TIER: undefined });
    const turns = ["reference", "auto", "interpreter", "auto", "interpreter", "reference"];
    expect(readFileSync(join(folder, "log"), "utf8")).toBe(turns.map((name) => `${name} a b;`).join(""));
    expect(result.tables[0].rows[0].cells.map((cell) => cell.samples.length)).toEqual([2, 2, 2]);
  });

  test("output that differs fails the run, unless its line is ignored", async (context) => {
    requireTool(context, "lua5.1");
    const folder = makeFolder({ "a.lua": `print("same") print("took " .. arg[-1])` });
    const strict = await bench(folder, ["a.lua"]);
    expect([strict.exitCode, statuses(strict.result.tables[0])]).toEqual([1, ["measured differs"]]);
    expect(strict.stdout).toMatch(/a\.lua on moonproof: printed "took .*" where lua5\.1 printed "took .*lua5\.1"/);
    expect((await bench(folder, ["a.lua", "--ignore", "^took"])).exitCode).toBe(0);
  });

  test("an error and a time-out are failures", async (context) => {
    requireTool(context, "lua5.1");
    const folder = makeFolder({ "error.lua": `error("no fuel")`, "loop.lua": "while true do end" });
    const [error, loop] = [await bench(folder, ["error.lua"]), await bench(folder, ["loop.lua", "--timeout", "0.2"])];
    expect([error.exitCode, error.result.summary.failed, loop.exitCode, loop.result.summary.failed]).toEqual([
      1, 2, 1, 2,
    ]);
    expect(error.stdout).toContain("error.lua:1: no fuel");
    expect(loop.stdout).toContain("ran past the time limit");
  });

  test("a missing reference or library is skipped in words", async () => {
    const env = { PATH: "", LUA_PATH: "./?.lua", MOONPROOF_REQUIRE_TOOLS: "" };
    const { stdout, result } = await bench(makeFolder(), ["calls", "lua-dkjson"], env);
    expect(statuses(result.tables[0])).toEqual(["skipped measured", "skipped skipped"]);
    expect(stdout).toContain("Skipped: lua5.1 is not installed");
    expect(stdout).toContain("Skipped: lua-dkjson is not installed");
  });

  test("the other suites run to the end", async (context) => {
    requireTool(context, "lua5.1");
    const { result, stdout } = await bench(makeFolder(), [
      "calls",
      "--suite",
      "startup,memory,scaling,limits,embedding",
    ]);
    expect(result.tables.map(({ id }) => id).join(" ")).toBe(
      "startup memory scaling limits metering embedding endurance",
    );
    expect(result.summary.failed, stdout).toBe(0);
    expect(statuses(result.tables[5])).toEqual(Array(3).fill("measured measured measured"));
  });

  test.each([
    [["nothing"], "neither a file nor a workload"],
    [["--size", "0"], "above 0"],
    [["--suite", "speed"], "The choices are workloads"],
    [["--ignore", "("], "Invalid regular expression"],
    [["calls", "--suite", "startup"], "take scripts"],
    [["--html", "bench.json"], "both name bench.json"],
  ])("refuses %j", async (words, complaint) => {
    const { exitCode, stderr } = await bench(makeFolder(), words);
    expect(exitCode).toBe(2);
    expect(stderr).toContain(complaint);
  });

  test("the page charts a result, alone or beside the corpus's", async (context) => {
    requireTool(context, "lua5.1");
    const executablePath = requireTool(context, "chromium");
    const name = "<img src=x>.lua";
    const folder = makeFolder({ [name]: "print(1)", "test.json": serializeResult(sampleRun("mylua", MIXED_CASES)) });
    await bench(folder, [name, "calls"]);
    await moonproof(folder, ["report", "bench.json", "--out", "alone"]);
    await moonproof(folder, ["report", "test.json", "bench.json", "--out", "beside"]);
    const browser = await chromium.launch({ executablePath });
    context.onTestFinished(() => browser.close());
    const page = await browser.newPage();
    for (const out of ["beside", "alone"]) {
      await page.goto(pathToFileURL(join(folder, out, "index.html")).href);
      expect(await page.locator(".bench tbody th").allTextContents()).toEqual([name, "calls", "geometric mean"]);
      expect(await page.locator(".ratio-track").count()).toBe(3);
      expect(await page.locator("#sections").count()).toBe(out === "beside" ? 1 : 0);
    }
    await page.evaluate(axe.source);
    expect(await page.evaluate("axe.run().then((result) => result.violations.map((each) => each.id))")).toEqual([]);
  });
});

test.each(["fengari", "wasmoon"])("the launcher makes %s a command", async (name) => {
  const cwd = makeFolder({
    "main.lua": `print(arg[0], ...) io.write(require("part"), "\\255") io.stderr:write("note") os.exit(3)`,
    "part.lua": `return "part"`,
  });
  const run = (...words) => execa(process.execPath, [peer(name), ...words], { cwd, reject: false, encoding: "latin1" });
  expect(await run("main.lua", "a b")).toMatchObject({
    exitCode: 3,
    stdout: "main.lua\ta b\npart\xff",
    stderr: "note",
  });
  expect(await run("-e", "error('no')")).toMatchObject({ exitCode: 1, stderr: `${name}: (command line):1: no` });
});
