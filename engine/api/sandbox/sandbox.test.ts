import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { Lua, VirtualFiles } from "../../index.js";
import { nodeSystem } from "../../node/index.js";
import { failureOf } from "../testing/helpers.js";

const REAL_FILE = fileURLToPath(import.meta.url);

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each([
  "io.open(...)",
  "io.lines(...)",
  "loadfile(...)",
  "io.tmpfile()",
  "os.tmpname()",
  "io.popen('true')",
  "os.execute('true')",
  "os.getenv('PATH')",
  "os.exit(3)",
  "io.read()",
  "debug",
  "require('debug')",
  "package.loadlib('libc.so.6', 'abs')",
  "loadstring(string.dump(function() end))",
  "process or globalThis or js",
])("by default, %s gives nothing", (expression) => {
  const [succeeded, value] = new Lua().run(`return pcall(function(...) return ${expression} end, ...)`, {
    args: [REAL_FILE],
  });
  expect(succeeded && value).toBeFalsy();
});

test("the debug library and binary chunks can be granted", () => {
  const lua = new Lua({ debug: true, binaryChunks: true });
  const [chunk, line] = lua.run("return string.dump(function() return 5 end), debug.getinfo(1).currentline");
  expect([lua.run(chunk), line]).toEqual([[5], 1]);
  expect(failureOf(() => new Lua().run(chunk)).kind).toBe("syntax");
});

test("states share nothing", () => {
  new Lua().run("getmetatable('').__index = nil math.randomseed(9) x = 1");
  expect(new Lua().run("return ('a'):upper(), x, math.random(100)")).toEqual(["A", undefined, 85]);
});

test("output is captured, even a character that is split between writes", () => {
  const seen = { out: "", error: "" };
  const lua = new Lua({ stdout: (text) => (seen.out += text), stderr: (text) => (seen.error += text), stdin: "a\nb" });
  lua.run("print(1, nil) io.write('\\195') io.write('\\169', io.read()) io.stderr:write(io.read('*a'))");
  expect(seen).toEqual({ out: "1\tnil\néa", error: "b" });
});

test("by default, lines go to the console", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  new Lua().run("io.write('a', '%d') print() io.write('rest')");
  expect(log.mock.calls).toEqual([
    ["%s", "a%d"],
    ["%s", "rest"],
  ]);
});

test("an allow-list removes everything else", () => {
  let output = "";
  const lua = new Lua({ allow: ["print", "string.upper", "require", "pcall"], stdout: (text) => (output += text) });
  lua.run("print(('a'):upper(), ('').rep, os, tostring, (pcall(require, 'os')))");
  expect(output).toBe("A\tnil\tnil\tnil\tfalse\n");
});

test("require and io work over virtual files", () => {
  const files = new VirtualFiles(
    { "lib/init.lua": "return require('lib.part') + 1", "lib/part.lua": "return 1" },
    { capacityBytes: 2000 },
  );
  const lua = new Lua({ files });
  expect(lua.run("io.open('out.txt', 'w'):write('é') return require('lib')")).toEqual([2]);
  expect(files.read("out.txt").toLatin1()).toBe("\xc3\xa9");
  expect(files.list()).toContain("out.txt");
  expect(lua.run("return io.open('big', 'w'):write(('x'):rep(1e5))")).toEqual([
    undefined,
    "No space left on device",
    28,
  ]);
  expect(lua.run("return (io.open(...))", { args: [REAL_FILE] })).toEqual([undefined]);
});

test("moonproof/node grants what is named, and nothing else", () => {
  const folder = mkdtempSync(join(tmpdir(), "moonproof-sandbox-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  vi.stubEnv("MOONPROOF_GREETING", "hello");
  const path = join(folder, "note.txt");
  const lua = new Lua({ system: nodeSystem({ files: true }) });
  expect(
    lua.run("file = io.open(..., 'w') file:write('kept') return os.getenv('MOONPROOF_GREETING'), os.execute()", {
      args: [path],
    }),
  ).toEqual([undefined, 0]);
  lua.close();
  expect(readFileSync(path, "utf8")).toBe("kept");
  const source = "return os.getenv('MOONPROOF_GREETING'), io.popen('echo hi'):read(), (pcall(os.exit))";
  expect(new Lua({ system: nodeSystem() }).run(source)).toEqual(["hello", "hi", false]);
});
