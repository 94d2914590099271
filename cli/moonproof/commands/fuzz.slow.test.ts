import { existsSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { makeFolder, MOONPROOF, moonproof } from "../../../harness/testing/commands.js";
import { fuzz, read, scriptsIn, setUp } from "./testing/planted-faults.js";

test.for([
  [
    "strings",
    "sub",
    `plant(string, "sub", function(s, i, j) return i == 0 and j == nil and #s > 0 end, function() return "" end)`,
  ],
  [
    "strings",
    "format",
    `plant(string, "format", function(f, s) return f == "%q" and find(s, "\\r") end, function() return "" end)`,
  ],
  [
    "strings",
    "concat",
    `plant(table, "concat", function(t, s, i, j) return type(s) == "string" and #s > 0 and i > j end, function(t, s) return s end)`,
  ],
  [
    "strings",
    "remove",
    `plant(table, "remove", function(t, i) return type(t) == "table" and #t == 0 end, function() return nil end)`,
  ],
  [
    "strings",
    "tonumber",
    `plant(_G, "tonumber", function(s, base) return base == 36 and find(s, "^%w*z%w*$") end, function() return nil end)`,
  ],
  ["math", "fmod", `plant(math, "fmod", function(a, b) return a < 0 and b > 0 end, function(a, b) return a % b end)`],
  ["os", "%x", `plant(os, "date", function(f) return f == "!%x" end, function() return "16/41/58" end)`],
  ["io", "lines", `plant(io, "lines", function(path) return path end, function() return function() end end)`],
  ["debug", "getupvalue", `plant(debug, "getupvalue", function(f, n) return n == 2 end, function() end)`],
  [
    "source",
    "compile",
    `local real = loadstring plant(_G, "loadstring", function(s, name) return name == "=source" and find(s, "\\r") end, function(s, name) return real(gsub(s, "\\r", ""), name) end)`,
  ],
  ["programs", "floor", `plant(math, "floor", function(x) return x < 0 and x % 1 == 0.5 end, math.ceil)`],
])("%s finds a fault in %s and shrinks it to a script that shows it", async ([target, name, fault], context) => {
  const folder = setUp(context, fault);
  const { exitCode, stdout } = await fuzz(folder, target, "--impl", "./faulty", "--max-findings", "1");
  expect(stdout).toContain("1 finding in out");
  expect(exitCode).toBe(1);

  const [script] = scriptsIn(join(folder, "out"));
  expect(read(script)).toContain(name);
  expect(read(script).trimEnd().split("\n").length).toBeLessThanOrEqual(15);
  const output = async (program) =>
    (await execa(program, [script], { cwd: folder, encoding: "latin1", stripFinalNewline: false })).stdout;
  const [expected, actual] = await Promise.all([output("lua5.1"), output(join(folder, "faulty"))]);
  expect(actual).not.toBe(expected);
  expect(read(script.replace(/lua$/, "reference.txt"))).toBe(expected);
  expect(read(script.replace(/lua$/, "impl.txt"))).toBe(actual);
});

const CRASH = `plant(table, "maxn", function(t) return t[0.5] end, function() os.execute("kill -SEGV $PPID") end)`;

test.for([
  ["crash", CRASH],
  ["hang", `plant(table, "maxn", function(t) return t[0.5] end, function() while true do end end)`],
])("a %s in a batch is traced to its input", async ([ending, fault], context) => {
  const folder = setUp(context, fault);
  const { stdout } = await fuzz(folder, "strings", "--impl", "./faulty", "--max-findings", "1", "--timeout", "1");
  expect(stdout).toContain(`${ending} of the implementation`);
  expect(read(scriptsIn(join(folder, "out"))[0])).toMatch(/\[0\.5\][^]*table\.maxn|table\.maxn.*\[0\.5\]/);
});

test("a fault that needs an earlier call is saved with that call alone", async (context) => {
  const fault = `local armed
    plant(table, "setn", function() armed = true end)
    plant(string, "len", function(s) return armed and s .. "" end, function() return -1 end)`;
  const folder = setUp(context, fault);
  const { stdout } = await fuzz(folder, "strings", "--impl", "./faulty", "--max-findings", "1");
  expect(stdout).toContain("only after other inputs");
  expect(read(scriptsIn(join(folder, "out"))[0]).match(/^run|table\.setn|string\.len|:len/gm)).toHaveLength(4);
});

test("a crash of the reference is kept apart and is no finding", async (context) => {
  const folder = setUp(context, CRASH);
  const { exitCode, stdout } = await fuzz(
    folder,
    "strings",
    "--impl",
    "lua5.1",
    "--reference",
    "./faulty",
    "--time",
    "0.1",
  );
  expect(stdout).toContain("The reference crashed or hung on 1 input");
  expect(scriptsIn(join(folder, "out"))).toEqual([]);
  expect(read(scriptsIn(join(folder, "out", "reference-crashes"))[0])).toContain("maxn");
  expect(exitCode).toBe(0);
});

test("a fault that many inputs meet is saved once", async (context) => {
  const folder = setUp(
    context,
    `plant(string, "reverse", function(s) return #s % 2 == 1 and s .. "" end, function() return "" end)`,
  );
  const { stdout } = await fuzz(folder, "strings", "--impl", "./faulty", "--time", "0.1");
  expect(stdout).toMatch(/\d+ duplicates\n1 finding in out/);
});

test("an implementation that cannot run the driver is a set-up error, not a finding", async (context) => {
  const { exitCode, stderr } = await fuzz(setUp(context, "next = nil"), "programs", "--impl", "./faulty");
  expect(stderr).toContain('"./faulty" cannot run a batch of inputs');
  expect(exitCode).toBe(2);
});

test("Ctrl-C keeps the findings and sums the run up", async (context) => {
  const folder = setUp(context, `plant(string, "upper", function(s) return s == "" end, function() return "x" end)`);
  const child = execa(process.execPath, [MOONPROOF, "fuzz", "strings", "--impl", "./faulty"], {
    cwd: folder,
    reject: false,
  });
  child.stdout.on("data", (chunk) => /^finding:/m.test(String(chunk)) && child.kill("SIGINT"));
  const { exitCode, stdout } = await child;
  // More may be found before the signal arrives; each that was announced must be kept.
  const announced = stdout.match(/^finding:/gm).length;
  expect(stdout).toMatch(new RegExp(`^${announced} findings? in moonproof-findings`, "m"));
  expect(scriptsIn(join(folder, "moonproof-findings"))).toHaveLength(announced);
  expect(exitCode).toBe(130);
});

test("the reference agrees with itself on every target", async (context) => {
  const { exitCode, stdout } = await moonproof(makeFolder(), [
    "fuzz",
    "--impl",
    requireTool(context, "lua5.1"),
    "--time",
    "0.1",
    "--seed",
    "1",
  ]);
  for (const name of ["math", "os", "io", "debug", "source"])
    expect(stdout).toMatch(new RegExp(`^${name}: [1-9]`, "m"));
  expect(stdout).toMatch(/strings: [1-9].*\nprograms: [1-9].*\nbytes: [1-9].*\nNo findings\./);
  expect(exitCode).toBe(0);
});

test.for([
  [["tables"], "Allowed choices are strings, programs, bytes"],
  [["--update-baseline"], "--update-baseline needs --baseline FILE"],
  [["--baseline", "known.yaml"], "add --update-baseline to create it"],
  [["--without", "strings"], "did you mean string?"],
  [["--seed", "-1"], "whole number from 0 up"],
  [["--impl", "no-such-lua"], 'cannot run "no-such-lua"'],
  [["bytes", "--out", "file/below"], "cannot write findings to file/below"],
  [["bytes", "--replay", "1/0/unknown"], 'no property named "unknown"'],
])("wrong usage is named and leaves nothing behind: %j", async ([commandLine, message]) => {
  const folder = makeFolder({ file: "" });
  const { exitCode, stderr } = await moonproof(folder, ["fuzz", ...commandLine]);
  expect(stderr).toContain(message);
  expect(exitCode).toBe(2);
  expect(existsSync(join(folder, "moonproof-findings"))).toBe(false);
});
