import { describe, expect, test, type TestContext } from "vitest";
import { makeFolder } from "../../harness/testing/commands.js";
import { openImplementation } from "../../harness/implementation.js";
import { requireTool } from "../../harness/testing/require-tool.js";
import { loadCorpus } from "../loading/corpus.js";
import { runCorpus, type RunOptions } from "./runner.js";

interface Setup extends RunOptions {
  lua?: string;
  /** Lua code that runs before the batch, to give the implementation a fault. */
  fault?: string;
}

async function runFiles(context: TestContext, files: Record<string, string>, { lua, fault, ...options }: Setup = {}) {
  const program = requireTool(context, lua ?? "lua5.1");
  const folder = makeFolder({ "fault.lua": fault ?? "" });
  const implementation = await openImplementation(fault ? `${program} -e "dofile '${folder}/fault.lua'"` : program);
  return (await runCorpus(loadCorpus(makeFolder(files)), implementation, options)).cases;
}

/** Each body becomes a case on a line of its own, from line 2 on. */
function run(context: TestContext, bodies: string[], setup?: Setup) {
  const cases = bodies.map((body, index) => `case("case ${index}", function() ${body} end)\n`);
  return runFiles(context, { "a.lua": `-- manual: 2.1\n${cases.join("")}` }, setup);
}

async function statuses(context: TestContext, bodies: string[], setup?: Setup) {
  return (await run(context, bodies, setup)).map((each) => each.status);
}

const PASS = "expect(1, 1)";
const KILL = `os.execute("kill -SEGV $PPID")`;

describe("checks", () => {
  const passing = [
    "expect(0/0, 0/0)",
    "expect_results(1, nil)(1, nil)",
    "expect_results()()",
    "local a, b = {}, {} a[1], b[1] = a, b expect_table(a, b)",
    `expect_match("moon", "^mo+n$")`,
    "expect_near(1 + 1e-15, 1)",
    `expect_error(function() error("x") end, "x")`,
    `expect_error(compile("error('x')"), "chunk:1: x")`,
    `expect_syntax_error("x =")`,
  ];
  const failing = [
    `expect("1", 1)`,
    "expect(nil, false)",
    "local m = { __eq = function() return true end } expect(setmetatable({}, m), setmetatable({}, m))",
    "expect_results(1, nil)(1)",
    "expect_results(1, 2)(1, 3)",
    "expect(1, 1) expect_results(1)",
    "expect_table({ 1, 2 }, { 1 })",
    "expect_table({ { 1 } }, { { 2 } })",
    "expect_table(setmetatable({}, { __index = { 1 } }), { 1 })",
    `expect_match("moon", "^o")`,
    "expect_near(1.001, 1)",
    "expect_near(0/0, 1)",
    "expect_near(1, 1/0)",
    "expect_error(function() end)",
    "expect_error(nil)",
    `expect_error(function() error("ax") end, "x")`,
    `expect_error(function() error("a:1: x") end, "x")`,
    `expect_syntax_error("x = 1")`,
    `expect_syntax_error("x =", "other")`,
    `compile("x =")`,
    "expect(1, 1) pcall(expect, 1, 2)",
    "expect_error(function() expect(1, 2) end)",
    "coroutine.resume(coroutine.create(function() expect(1, 2) end))",
    `pcall(expect, 1, 2) skip("too late")`,
    "expect(1, 1) error()",
    "local checks_nothing",
  ];

  test.for(["lua5.1", "luajit", "lua5.2", "lua5.3", "lua5.4"])(
    "give the right verdicts on %s",
    async (lua, context) => {
      const bodies = [...passing, ...failing, `skip("why")`];
      const verdicts = await statuses(context, bodies, { lua });
      expect(bodies.filter((_, index) => verdicts[index] === "pass")).toEqual(passing);
      expect(bodies.filter((_, index) => verdicts[index] === "fail")).toEqual(failing);
      expect(verdicts.at(-1)).toBe("skip");
    },
  );

  test("a failure has its line, its values with bytes escaped, its source and its command", async (context) => {
    const text = `-- manual: 2.1
local function helper(value) expect(value, "b\\t", "step 2") end
case("it's wrong", function()
  expect(1, 1)
  helper("a\\0\\255\\n\\27")
end)
`;
    const [result] = await runFiles(context, { "a.lua": text });
    expect(result).toMatchObject({
      status: "fail",
      message: "the values differ (step 2)",
      line: 3,
      failingLine: 5,
      expected: '"b\\t"',
      actual: '"a\\000\\255\\n\\027"',
      source: text.slice(text.indexOf("case("), -1),
    });
    expect(result.rerun).toMatch(/npx moonproof test --impl \S+ --corpus \S+ 'a.lua: it'\\''s wrong'$/);
  });

  test("long strings are shown where they part", async (context) => {
    const [result] = await run(context, [`expect(("a"):rep(9000) .. "b", ("a"):rep(9000) .. "c")`]);
    expect(result.actual).toBe(`..."${"a".repeat(40)}b" (9001 bytes)`);
  });
});

describe("isolation", () => {
  test("what a case changes is undone", async (context) => {
    const mess = `expect(1, 1) leak, string.rep, package.loaded.x, package.path = 1, nil, 1, "x" io.output("out")
      getmetatable("").__index = nil debug.setmetatable(nil, { __index = {} }) collectgarbage("setpause", 999)
      setmetatable(_G, { __index = function() return 1 end }) setfenv(0, {}) debug.sethook(function() end, "l")
      pcall, error, type, select, expect = nil`;
    const check = `expect(leak, nil) expect(("a"):rep(2), "aa") expect(package.loaded.x, nil) expect(#package.path > 1, true)
      expect(io.output(), io.stdout) expect(getmetatable(nil), nil) expect(collectgarbage("setpause", 200), 200)
      expect(getfenv(0), _G) expect(debug.gethook(), nil)`;
    expect(await statuses(context, [mess, check])).toEqual(["pass", "pass"]);
  });

  test("a case runs in the main thread, in an empty folder, with empty stdin", async (context) => {
    const body = `expect(coroutine.running(), nil) expect(io.popen("ls -A"):read("*a"), "") expect(io.read(), nil)`;
    expect(await statuses(context, [body])).toEqual(["pass"]);
  });

  test("an exit, a signal, a hang or a flood costs one case", async (context) => {
    const flood = `local s = ("x"):rep(1e6) while true do io.write(s) end`;
    const bodies = [PASS, `${PASS} os.exit(0)`, PASS, KILL, "os.execute('sleep 60')", PASS, flood, "expect(1, 2)"];
    const results = await run(context, bodies, { timeoutMs: 8000 });
    expect(results.map((each) => each.status).join(" ")).toBe("pass crash pass crash timeout pass crash fail");
    expect(results[1].message).toContain("exited with code 0");
    expect(results[3].message).toContain("SIGSEGV");
    expect(results[6].message).toContain("output limit");
  });

  test("stray output is no result", async (context) => {
    const bodies = [`io.write("pass\\t0\\t.\\nno newline\\0") expect(1, 2)`, `io.stderr:write("x") print() ${PASS}`];
    expect(await statuses(context, bodies)).toEqual(["fail", "pass"]);
  });

  test("a case that the compiler rejects fails alone, and lines keep their numbers", async (context) => {
    const results = await run(context, [`${PASS}\n`, "local goto = 1", "expect(1, 2)", PASS], { lua: "lua5.4" });
    expect(results.map((each) => each.status)).toEqual(["pass", "fail", "fail", "pass"]);
    expect(results[1].message).toContain("does not compile: a.lua:4:");
    expect(results[2].failingLine).toBe(5);
  });

  test("a case that kills the compiler crashes alone", async (context) => {
    const fault = `local real = loadstring function loadstring(s, n) if s:find("fatal") then ${KILL} end return real(s, n) end`;
    const bodies = [PASS, PASS, "local fatal", PASS, PASS];
    expect((await statuses(context, bodies, { fault })).join(" ")).toBe("pass pass crash pass pass");
  });

  test("--bail skips what is left, and never passes it", async (context) => {
    const file = (body: string) => `-- manual: 2.1\ncase("a", function() ${body} end)`;
    const files = { "a.lua": file("expect(1, 2)"), "b.lua": file(PASS) };
    const results = await runFiles(context, files, { bail: true, jobs: 1 });
    expect(results.map((each) => each.status)).toEqual(["fail", "skip"]);
  });
});

describe("faulty implementations", () => {
  test.for([
    "io, os, debug, package, arg, loadfile, dofile, require, coroutine, collectgarbage = nil",
    "loadstring, load = nil",
    "for name in pairs(string) do string[name] = error end table, math = nil",
    "function rawequal() return true end function tostring(v) return type(v) == 'string' and v or '?' end",
    "local real = pcall function pcall(...) return true, select(2, real(...)) end",
    "function error() end",
    "getmetatable(io.stdout).write = function() end",
  ])("verdicts hold after: %s", async (fault, context) => {
    const bodies = [PASS, `expect("a", "b")`, "expect({}, {})", `${PASS} local _ = nil + 1`, "expect_results(1)(1)"];
    expect((await statuses(context, bodies, { fault })).join(" ")).toBe("pass fail fail fail pass");
  });

  test("a crash that loses buffered results is still pinned on its case", async (context) => {
    const bodies = [PASS, PASS, KILL, "expect(1, 2)", PASS];
    expect((await statuses(context, bodies, { fault: "io = nil" })).join(" ")).toBe("pass pass crash fail pass");
  });
});

test("a transcript fails on each thing that it states", async (context) => {
  const script = `io.write(io.read(), os.getenv('V')) io.open('f', 'w'):write('x') error('\\255', 0)`;
  const right = { stdout: "ab", stderr: { contains: ["lua: \xff\n", "main chunk"] }, exit: 1, leaves: { f: "x" } };
  const changes = [
    {},
    { exit: "failure", stdout: { lacks: ["ba"] } },
    { stdout: "ab\n" },
    { stdout: { contains: ["b", "a"] } },
    { stdout: { lacks: ["b"] } },
    { stderr: "" },
    { exit: 0 },
    { leaves: { f: "y" } },
    { leaves: { g: "" } },
  ];
  const inputs = { files: { "s.lua": script }, args: ["s.lua"], stdin: "a", env: { V: "b" } };
  const cases = changes.map((change, index) => ({ name: `case ${index}`, ...inputs, ...right, ...change }));
  const results = await runFiles(context, { "a.yaml": JSON.stringify({ version: 1, manual: "6", cases }) });
  expect(results.map((each) => each.status).join(" ")).toBe("pass pass fail fail fail fail fail fail fail");
});
