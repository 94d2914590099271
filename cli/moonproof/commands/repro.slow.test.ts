import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test, type TestContext } from "vitest";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { makeFolder, moonproof } from "../../../harness/testing/commands.js";

const WRONG_ABS = "local abs = math.abs math.abs = function(x) return x == -7 and x or abs(x) end";

/** Runs `repro` on a corpus of one file, against a lua5.1 that has run `fault` first. */
async function repro(context: TestContext, fault: string, text: string, ...rest: string[]) {
  const isTranscript = text.startsWith("version:");
  const folder = makeFolder({
    faulty: `#!/bin/sh\nLUA_INIT="@$(dirname "$0")/fault.lua" exec ${requireTool(context, "lua5.1")} "$@"\n`,
    "fault.lua": fault,
    [isTranscript ? "corpus/a.yaml" : "corpus/a.lua"]: isTranscript ? text : `-- manual: 5.6 math.abs\n${text}`,
  });
  const result = await moonproof(folder, [
    "repro",
    "a",
    "--corpus",
    "corpus",
    "--impl",
    "./faulty",
    "-j",
    "1",
    ...rest,
  ]);
  const lines = result.stdout.split("\n");
  return { ...result, folder, lines, code: lines.filter((line) => !line.startsWith("--")).join("\n") };
}

const inCase = (body: string): string => `case("a rule", function()\n${body}\nend)\n`;
const transcript = (fields: string): string => `version: 1\nmanual: "6"\ncases:\n  - { name: a rule, ${fields} }\n`;

test("writes the failing check alone, with the section and both outputs", async (context) => {
  const helpers = "local function unused() end\nlocal function size(x) return math.abs(x) end\n";
  const body = "expect(size(-1), 1)\nlocal low = -7\nexpect(size(low), 7)\nexpect(size(2), 2)";
  const { lines, exitCode } = await repro(context, WRONG_ABS, helpers + inCase(body));
  expect(lines).toEqual([
    "-- math.abs: a rule",
    "-- Lua 5.1 manual, section 5.6: https://www.lua.org/manual/5.1/manual.html#pdf-math.abs",
    "print(math.abs(-7))",
    "-- lua5.1: 7",
    "-- faulty: -7",
  ]);
  expect(exitCode).toBe(1);
});

test("writes a later failure of a case if its line is named", async (context) => {
  const fault = `${WRONG_ABS} math.floor = nil`;
  const text = inCase("expect(math.floor(1.5), 1)\nexpect(math.abs(-7), 7)");
  expect((await repro(context, fault, text, "a.lua:3")).code).toContain("math.floor");
  expect((await repro(context, fault, text, "a.lua:4")).code).toBe("print(math.abs(-7))");
});

test.for([
  ["a numeric loop", "for i = 1, 500 do expect(math.abs(-i), i) end", "print(math.abs(-7))"],
  [
    "a list of rows",
    "for _, row in ipairs({ { -1, 1 }, { -7, 7 } }) do expect(math.abs(row[1]), row[2]) end",
    "print(math.abs(-7))",
  ],
  ["one of several results", 'expect_results(math.abs(-1), math.abs(-7), "x")(1, 7, "x")', "print(math.abs(-7))"],
  ["a number that is near", "expect_near(math.abs(-7), 7)", "print(math.abs(-7))"],
  ["a pattern", 'expect_match(tostring(math.abs(-7)), "^%d")', "print(math.abs(-7))"],
  ["a field of a table", "expect_table({ a = { 1, math.abs(-7) } }, { a = { 1, 7 } })", "print(math.abs(-7))"],
  ["a compiled chunk", 'expect(compile("return math.abs(-7)")(), 7)', "print(math.abs(-7))"],
])("specialises %s", async ([, body, code], context) => {
  expect((await repro(context, WRONG_ABS, inCase(body))).code).toBe(code);
});

test.for([
  ["type", 'return "1"', "expect(math.abs(1), 1)", "print(type(math.abs(1)))"],
  ["last digit", "return 1 + 2^-52", "expect(math.abs(1), 1)", 'print(string.format("%.17g", math.abs(1)))'],
  ["number of results", "return 1, nil", "expect_results(math.abs(1))(1)", "print(math.abs(1))"],
  ["missing error", "return 1", "expect_error(function() math.abs() end)", "print(pcall(function() math.abs() end))"],
])("shows a wrong %s", async ([, wrong, body, code], context) => {
  expect((await repro(context, `function math.abs() ${wrong} end`, inCase(body))).code).toBe(code);
});

test("does not slide to other wording or to a function that is missing later", async (context) => {
  const fault = `${WRONG_ABS} math.floor = function() error("other words") end math.ceil = nil`;
  const body = "expect_error(function() math.floor() end)\nexpect(math.abs(-7), 7)\nexpect(math.ceil(1), 1)";
  expect((await repro(context, fault, inCase(body))).code).toBe("print(math.abs(-7))");
});

test("takes neither the order of pairs nor a print that pads its lines for the fault", async (context) => {
  const fault = `${WRONG_ABS}
    function pairs(t) local i = #t + 1 return function() i = i - 1 if i > 0 then return i, t[i] end end end
    local plain = print function print(...) io.write("[log] ") for i = 1, select("#", ...) do io.write(tostring((select(i, ...))), " ") end plain() end`;
  const { code, lines } = await repro(
    context,
    fault,
    inCase("for _, n in pairs({ -7, -2, -3 }) do expect(math.abs(n), -n) end"),
  );
  expect([code, lines.at(-1)]).toEqual(["print(math.abs(-7))", "-- faulty: -7"]);
});

test("does not take the spelling of infinity for the fault", async (context) => {
  const fault = `math.huge = 1.7e308 local plain = tostring function tostring(x) return x == 1 / 0 and "+Inf" or plain(x) end`;
  const { code } = await repro(context, fault, inCase("expect_results(1, 1 / 0)(1, math.huge)"));
  expect(code).toBe("print(1 / 0 == math.huge)");
});

test("shows a line end too many", async (context) => {
  const fault = 'function string.rep() return "a\\na\\na\\na\\n\\n" end';
  const { lines } = await repro(context, fault, inCase('expect(("a\\n"):rep(4), "a\\na\\na\\na\\n")'));
  expect(lines.slice(-2)).toEqual(["-- lua5.1: (from line 6) (no output)", "-- faulty: (from line 6) (an empty line)"]);
});

test("shows a loop that runs no turns", async (context) => {
  const fault = "function string.gmatch() return function() end end";
  const { code, lines } = await repro(context, fault, inCase('for c in ("a"):gmatch(".") do expect(c, "a") end'));
  expect(code).toBe('for c in ("a"):gmatch(".") do print("reached") end');
  expect(lines.at(-1)).toBe("-- faulty: (no output)");
});

test.for([
  ["a crash", 'os.execute("kill -9 $PPID")', "(was ended by SIGKILL)"],
  ["a hang", "while true do end", "(ran past the time limit)"],
  ["an error", 'error("no\\rprint(1)", 0)', "(stderr) no (exited with code 1)"],
])("reduces %s to the call that causes it", async ([, action, ending], context) => {
  const fault = `function math.abs(x) if x == -7 then ${action} end return 1 end`;
  const body = "expect(math.abs(-1), 1)\nexpect(math.abs(-7), 7)";
  const { code, lines } = await repro(context, fault, inCase(body), "--timeout", "2");
  expect(code).toBe("print(math.abs(-7))");
  expect(lines.at(-1)).toContain(ending);
});

test("finds the syntax that an implementation cannot compile", async (context) => {
  requireTool(context, "lua5.1");
  const lua = requireTool(context, "lua5.4");
  const folder = makeFolder({
    "corpus/a.lua": `-- manual: 2.1\n${inCase("expect(1, 1)\nlocal goto = 2\nexpect(goto, 2)")}`,
  });
  const { stdout } = await moonproof(folder, ["repro", "a", "--corpus", "corpus", "--impl", lua]);
  expect(stdout).toMatch(/#2\.1\nlocal goto = 2\n-- lua5\.1: \(no output\)\n-- lua5\.4: \(stderr\) script\.lua:3: /);
});

test("puts a compiled chunk into the script for a host without loadstring", async (context) => {
  const body = 'expect(compile("return 1")(), 1)\nexpect(compile("return math.abs(-7)")(), 7)';
  const { code } = await repro(context, `${WRONG_ABS} load, loadstring = nil`, inCase(body));
  expect(code).toBe("print(math.abs(-7))");
});

test("never alters a path, and warns of the files", async (context) => {
  const body = 'local folder = "no such folder"\nexpect(math.abs(os.remove(folder .. "/file") or -7), 7)';
  const fault = `${WRONG_ABS} os.remove = function() return 1 end`;
  const { code, stdout } = await repro(context, fault, inCase(body));
  expect(code).toBe('print(math.abs(os.remove("no such folder/file") or -7))');
  expect(stdout).toContain("run it in an empty folder");
});

test("keeps output as text inside the comment, in a file with a safe name", async (context) => {
  const fault = `function math.abs() return "]]\\nos.exit(3)\\n--[[" end`;
  const text = 'case("../a: <rule>?", function() expect(math.abs(1), 1) end)';
  const { stdout, folder } = await repro(context, fault, text, "--out", "new/scripts");
  expect(stdout).toMatch(/^new.scripts.a-a-rule-[\da-f]{6}\.lua$/);
  expect(readFileSync(join(folder, stdout), "latin1")).toContain("-- faulty: ]]\\nos.exit(3)\\n--[[\n");
  expect((await execa("lua5.1", [join(folder, stdout)])).stdout).toBe("1");
});

test("writes no script for a case that fails only after another", async (context) => {
  const fault = "local calls = 0 function math.abs() calls = calls + 1 return calls end";
  const text = ["first", "second"].map((name) => `case("${name}", function() expect(math.abs(1), 1) end)\n`).join("");
  const { stderr, exitCode, folder } = await repro(context, fault, text, "--out", "scripts");
  expect(stderr).toContain("No script for a.lua: second\n  as a script of its own, the case passes");
  expect([readdirSync(join(folder, "scripts")), exitCode]).toEqual([[], 1]);
});

test("says so when the reference fails the case too", async (context) => {
  const { stdout, stderr } = await repro(context, "", inCase("expect(1, 2)"));
  expect([stdout, stderr]).toEqual(["", expect.stringContaining("fails on the reference too")]);
});

test("gives a transcript the part of its command line that matters", async (context) => {
  const fields =
    'env: { N: "-7" }, args: [main.lua, unused], files: { main.lua: "print(0)\\nprint(math.abs(0 + os.getenv\'N\'))" }';
  const { code, lines } = await repro(context, WRONG_ABS, transcript(`${fields}, stdout: "0\\n7\\n", exit: 0`));
  expect(code).toBe("print(math.abs(0 + os.getenv'N'))");
  expect(lines[2]).toBe("-- Run as: N=-7 lua script.lua");
});

test("makes a script of the text after -e", async (context) => {
  const text = transcript('args: [-e, "print(math.abs(-7))"], stdout: "7\\n", exit: 0');
  expect((await repro(context, WRONG_ABS, text)).lines.slice(2)).toEqual([
    "print(math.abs(-7))",
    "-- lua5.1: 7",
    "-- faulty: -7",
  ]);
});

test("gives the command of a transcript that has no script", async (context) => {
  const text = transcript('args: [-i], stdin: "=math.abs(-7)\\n", stdout: { lacks: ["\\n-7"] }, exit: 0');
  const { stdout, stderr } = await repro(context, WRONG_ABS, text);
  expect([stdout, stderr]).toEqual(["", expect.stringContaining("its command is: printf '=math.abs(-7)\\n' | lua -i")]);
});

test("compares with the built-in engine where lua5.1 is not on PATH", async (context) => {
  const lua = requireTool(context, "lua5.1");
  const folder = makeFolder({ "corpus/a.lua": `-- manual: 5.6\n${inCase("expect(math.abs(-7), 7)")}` });
  const commandLine = ["repro", "a", "--corpus", "corpus", "--impl", `${lua} -e '${WRONG_ABS}'`];
  const { stdout, stderr } = await moonproof(folder, commandLine, { env: { PATH: folder } });
  expect(stderr).toContain("the built-in engine is the reference");
  expect(stdout).toMatch(/^print\(math\.abs\(-7\)\)\n-- moonproof: +7$/m);
});

test("passes over wording with --ignore-wording, and over skipped cases with --without", async (context) => {
  const fault = `${WRONG_ABS} math.floor = function() error("other words", 2) end`;
  const message = "bad argument #1 to 'floor' (number expected, got no value)";
  const text = inCase(`expect_error(function() math.floor() end, "${message}")\nexpect(math.abs(-7), 7)`);
  expect((await repro(context, fault, text)).code).toBe("print(pcall(function() math.floor() end))");
  expect((await repro(context, fault, text, "--ignore-wording")).code).toBe("print(math.abs(-7))");
  const { exitCode, stderr } = await repro(context, fault, text, "--without", "math.floor");
  expect([exitCode, stderr]).toEqual([0, expect.stringContaining("(1 skipped)")]);
});

test("exits with 0 when the cases pass", async (context) => {
  const { exitCode, stdout, stderr } = await repro(context, "", inCase("expect(1, 1)"));
  expect([exitCode, stdout, stderr]).toEqual([0, "", expect.stringContaining("nothing to reproduce")]);
});

test.for([
  [[], "name the cases"],
  [["no such case"], 'no case matches "no such case"'],
  [["math.abs", "--without", "a b"], "--without"],
  [["math.abs", "--out", "file"], "cannot write file: a file is in the way"],
  [["math.abs", "--reference", "./absent"], 'cannot run "./absent"'],
] as const)("refuses %j", async ([words, problem]) => {
  const folder = makeFolder({ file: "" });
  const { exitCode, stderr } = await moonproof(folder, ["repro", ...words]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(problem)]);
});
