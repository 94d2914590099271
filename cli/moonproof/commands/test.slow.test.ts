import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test, type TestContext } from "vitest";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { readResult } from "../../../reports/result/model.js";
import { isRunning, makeFolder, MOONPROOF, moonproof } from "../../../harness/testing/commands.js";

const CORPUS = {
  "corpus/rep.lua": `-- manual: 5.4 string.rep
case("repeats", function() expect(("a"):rep(2), "aa") end)
case("zero gives nothing", function() expect(("a"):rep(0), "") end)
`,
  "corpus/len.lua": `-- manual: 5.4 string.len
case("counts", function() expect(("ab"):len(), 2) end)
case("is skipped", function() skip("not here") end)
`,
};

const FAULT = "local rep = string.rep function string.rep(s, n) return rep(s, math.max(n, 1)) end";

/** A folder with a small corpus, and the implementations ./good and ./faulty. */
function setUp(context: TestContext, files: Record<string, string> = {}) {
  const lua = requireTool(context, "lua5.1");
  const folder = makeFolder({
    ...CORPUS,
    ...files,
    good: `#!/bin/sh\nexec ${lua} "$@"\n`,
    faulty: `#!/bin/sh\nexec ${lua} -e '${FAULT}' "$@"\n`,
  });
  return {
    folder,
    run: (lua: string, ...rest: string[]) => moonproof(folder, ["test", "--corpus", "corpus", "--impl", lua, ...rest]),
    report: (...rest: string[]) => moonproof(folder, ["report", ...rest]),
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
  };
}

describe("moonproof test", () => {
  test("exits 0 when all passes, and --json - keeps stdout for the result", async (context) => {
    const { exitCode, stdout } = await setUp(context).run("./good", "--json", "-");
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, summary: { passed: 3, failed: 0, skipped: 1 } });
    expect(exitCode).toBe(0);
  });

  test("a failure exits 1, reaches every format, and its command reruns it alone", async (context) => {
    const { folder, run, read } = setUp(context);
    const formats = ["json", "junit", "tap", "markdown", "html"];
    const flags = [...formats, "badge"].flatMap((format) => [`--${format}`, `new/${format}`]);
    const { exitCode, stdout } = await run("./faulty", ...flags);
    expect(exitCode).toBe(1);
    expect(stdout).toContain("rep.lua:3");
    for (const format of formats) expect(read(`new/${format}`)).toContain("zero gives nothing");
    expect(read("new/badge")).toContain("<svg");

    const { rerun } = readResult(join(folder, "new/json")).cases.find((each) => each.status === "fail")!;
    expect(stdout).toContain(rerun);
    const command = `${rerun!.replace("npx moonproof", `"${process.execPath}" "${MOONPROOF}"`)} --json -`;
    const again = await execa("sh", ["-c", command], { cwd: folder, reject: false });
    expect(JSON.parse(again.stdout).summary).toEqual({ passed: 0, failed: 1, skipped: 0 });
  });

  test("the baseline gates new failures and known failures that pass", async (context) => {
    const { run, read } = setUp(context);
    const gate = async (lua: string, ...rest: string[]) =>
      (await run(lua, "--baseline", "known.yaml", ...rest)).exitCode;
    expect(await gate("./faulty")).toBe(2);
    expect(await gate("./faulty", "--update-baseline")).toBe(0);
    expect(read("known.yaml")).toContain('  rep.lua:\n    zero gives nothing: expected "", got "a"\n');
    expect(await gate("./good", "len.lua", "--update-baseline")).toBe(0);
    expect(await gate("./faulty")).toBe(0);
    expect(await gate("./good")).toBe(1);
    expect(await gate("./good", "--update-baseline")).toBe(0);
    expect(await gate("./faulty")).toBe(1);
  });

  test("a flaky case may pass or fail, and an update keeps it", async (context) => {
    const text = "version: 1\nfailures: {}\nflaky:\n  rep.lua:\n    zero gives nothing: now and then\n";
    const { run, read } = setUp(context, { "known.yaml": text });
    for (const lua of ["./good", "./faulty"]) {
      expect((await run(lua, "--baseline", "known.yaml")).exitCode).toBe(0);
      expect((await run(lua, "--baseline", "known.yaml", "--update-baseline")).exitCode).toBe(0);
    }
    expect(read("known.yaml")).toBe(text);
  });

  test("the baseline keeps --without and --ignore-wording", async (context) => {
    const worded = `-- manual: 2.7\ncase("words", function() expect_error(function() return #5 end, "other words") end)`;
    const { run, read } = setUp(context, { "corpus/words.lua": worded });
    const flags = ["--without", "string.rep", "--ignore-wording", "--update-baseline"];
    expect((await run("./faulty", "--baseline", "known.yaml", ...flags)).exitCode).toBe(0);
    expect(read("known.yaml")).toContain("version: 1\nwithout: [string.rep]\nignore-wording: true\nfailures: {}\n");
    const { exitCode, stdout } = await run("./faulty", "--baseline", "known.yaml", "--json", "-");
    const summary = { passed: 2, failed: 0, skipped: 3 };
    expect(JSON.parse(stdout)).toMatchObject({ summary, without: ["string.rep"], ignoreWording: true });
    expect(exitCode).toBe(0);
  });

  test.for([
    [["--without", "io,sting"], '--without: "sting" is not a standard'],
    [["nothing-like-it"], 'no case matches "nothing-like-it"'],
    [["--impl", "true"], "does not look like a Lua interpreter"],
    [["--shard", "3/2"], "I from 1 to N"],
    [["--update-baseline"], "needs --baseline"],
    [["--baseline", "corpus/len.lua", "--update-baseline"], "corpus/len.lua:"],
    [["--json", "corpus"], "--json needs a file"],
    [["--json", "good/x.json"], "cannot write good/x.json"],
  ] as const)("%j is wrong usage", async ([rest, problem], context) => {
    const { exitCode, stderr } = await setUp(context).run("./good", ...rest);
    expect(stderr).toContain(problem);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(exitCode).toBe(2);
  });

  test("Ctrl-C leaves no process and no scratch folder", async (context) => {
    const hang = `-- manual: 2.1
case("hangs", function() os.execute('sleep 60 & echo $PPID $! > "$PIDS.new"; mv "$PIDS.new" "$PIDS"; wait') end)`;
    const { folder, read } = setUp(context, { "corpus/hang.lua": hang });
    const scratch = makeFolder();
    const child = execa(process.execPath, [MOONPROOF, "test", "--corpus", "corpus", "--impl", "./good"], {
      cwd: folder,
      env: { PIDS: join(folder, "pids"), TMPDIR: scratch },
      reject: false,
    });
    await expect.poll(() => existsSync(join(folder, "pids"))).toBe(true);
    const pids = read("pids").trim().split(" ").map(Number);
    expect(await Promise.all(pids.map(isRunning))).toEqual([true, true]);
    child.kill("SIGINT");
    expect((await child).exitCode).toBe(130);
    await expect.poll(() => Promise.all(pids.map(isRunning))).toEqual([false, false]);
    expect(readdirSync(scratch)).toEqual([]);
  });
});

describe("moonproof report", () => {
  test("merges shards, and refuses missing, repeated, foreign and damaged ones", async (context) => {
    const { folder, run, report, read } = setUp(context);
    await Promise.all([1, 2, 3].map((index) => run("./faulty", "--shard", `${index}/3`, "--json", `${index}.json`)));
    const merged = await report("3.json", "1.json", "2.json", "--json", "all.json");
    const result = readResult(join(folder, "all.json"));
    expect(result.cases.map((each) => each.status)).toEqual(["pass", "skip", "pass", "fail"]);
    expect(result.shard).toBeUndefined();
    expect(merged.exitCode).toBe(1);
    expect(readdirSync(join(folder, "reports/out"))).toContain("index.html");
    expect((await report("all.json", "--baseline", "known.yaml", "--update-baseline")).exitCode).toBe(0);

    writeFileSync(join(folder, "foreign.json"), read("2.json").replace(result.corpus.fingerprint, "other"));
    writeFileSync(join(folder, "cut.json"), read("2.json").slice(0, 200));
    writeFileSync(join(folder, "newer.json"), read("2.json").replace('"version": 1', '"version": 2'));
    const refusals = {
      "shard 2/3 of faulty is missing": [],
      "shard 1/3 of faulty is repeated": ["2.json", "1.json"],
      "different corpora": ["foreign.json"],
      "not valid JSON": ["cut.json"],
      "newer.json has format version 2": ["newer.json"],
    };
    for (const [problem, more] of Object.entries(refusals)) {
      expect(await report("1.json", "3.json", ...more)).toMatchObject({
        exitCode: 2,
        stderr: expect.stringContaining(problem),
      });
    }
  });

  test("a new run is compared with the reference", async (context) => {
    const { report } = setUp(context);
    const { exitCode, stdout } = await report("--corpus", "corpus", "--impl", "./faulty", "--json", "-");
    const differences = ["rep.lua: zero gives nothing"];
    expect(JSON.parse(stdout).comparison).toEqual({
      status: "differed",
      reference: "lua5.1",
      compared: 3,
      differences,
    });
    expect(exitCode).toBe(1);
  });

  test("without the reference the comparison is skipped, unless tools are required", async (context) => {
    const { folder } = setUp(context);
    const report = (required: string) =>
      moonproof(folder, ["report", "--corpus", "corpus", "--impl", "./good"], {
        env: { PATH: folder, MOONPROOF_REQUIRE_TOOLS: required },
      });
    const install = expect.stringContaining("apt-get install lua5.1");
    expect(await report("")).toMatchObject({ exitCode: 0, stdout: install });
    expect(await report("1")).toMatchObject({ exitCode: 2, stderr: install });
  });
});
