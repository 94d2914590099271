import { describe, expect, test } from "vitest";
import { Stop } from "../../runtime/driver/driver.js";
import { startRoot } from "../../runtime/driver/root-call.js";
import { Budget } from "../../runtime/limits/limits.js";
import { loadChunk } from "../../runtime/natives/loading.js";
import { State } from "../../runtime/state.js";
import { openLibraries } from "../index.js";
import { MemoryFiles } from "./memory-files.js";

/** What the script prints, followed by its error if it fails. */
function run(source, capabilities = {}, prepare = () => {}) {
  let output = "";
  const sink = { write: (bytes) => void (output += bytes) };
  const state = new State({ countsTicks: true });
  openLibraries(state, { stdout: sink, stderr: sink, ...capabilities });
  const chunk = loadChunk(state, source, "=test");
  prepare(state);
  const stop = startRoot(state, state.mainThread, chunk, []);
  return stop === Stop.Failed ? `${output}error: ${state.mainThread.failure.value}` : output;
}

describe("a host with nothing but output", () => {
  test.for([
    ['print(io.open("/etc/passwd"))', "nil\t/etc/passwd: file access is not available\t13\n"],
    ['print(os.remove("a"))', "nil\ta: file access is not available\t13\n"],
    ['print(os.rename("a", "b"))', "nil\ta: file access is not available\t13\n"],
    ["print(io.tmpfile())", "nil\tfile access is not available\t13\n"],
    ['print(loadfile("a"))', "nil\tcannot open a: file access is not available\n"],
    ['print(os.getenv("PATH"), os.execute(), io.read(), os.date("%H %Z", 0))', "nil\t0\tnil\t00 UTC\n"],
    ['io.popen("true")', "error: test:1: 'popen' not supported"],
    ['os.execute("true")', "error: test:1: 'execute' not supported"],
    ["os.exit()", "error: test:1: 'exit' not supported"],
    ["os.tmpname()", "error: test:1: unable to generate a unique filename"],
    ['io.stdout:setvbuf("full") io.write(1) print(2) io.stderr:write(3)', "12\n3"],
  ])("%s", ([source, expected]) => expect(run(source)).toBe(expected));

  test("debug.debug and io.read share the input", () => {
    const pieces = ["print(1)\nerror('x', 0)\nco", "nt\nrest\n"];
    const output = run("debug.debug() print(io.read())", { stdin: { read: () => pieces.shift() ?? "" } });
    expect(output).toBe("lua_debug> 1\nlua_debug> x\nlua_debug> rest\n");
  });

  test.for(['"*a"', '"*l"', '"*n"', "1e15"])("reading %s from an endless input meets the limits", (format) => {
    const stdin = { read: (limit) => "1".repeat(limit) };
    const source = `io.read(${format})`;
    expect(run(source, { stdin }, (state) => (state.heap.limit = 1 << 20))).toMatch(/memory limit exceeded$/);
    expect(run(source, { stdin }, (state) => state.limits.switchTo(new Budget(1e5)))).toMatch(/tick limit exceeded$/);
  });
});

describe("files in memory", () => {
  test("require, dofile and loadfile find the initial files", () => {
    const files = new MemoryFiles({ "lib/name.lua": "#!shebang\nreturn ...", "/two.lua": "return 2" });
    const source = 'print(require("lib.name"), dofile("lib/../two.lua"), loadfile("three.lua"))';
    expect(run(source, { files })).toBe("lib.name\t2\tnil\tcannot open three.lua: No such file or directory\n");
  });

  test("the host reads what a script wrote and never closed", () => {
    const files = new MemoryFiles();
    run(String.raw`io.output("./out"):write("a\0\255")`, { files });
    expect([files.list(), files.readFile("out"), files.readFile("other")]).toEqual([["out"], "a\0\xff", undefined]);
  });

  test("modes and seeks behave as on a disk", () => {
    const files = new MemoryFiles({ a: "12345" });
    const source = `
      local file = io.open("a", "r+") print(file:read(2)) file:write("x") file:seek("end", 2) file:write("y") file:close()
      file = io.open("a", "a+") print(file:read(3)) file:write("z") print(file:seek(), file:seek("set", -1))
      print(io.open("a", "wx")) print(io.open("a"):write("x")) print(io.open("/"))`;
    expect(run(source, { files }).split("\n")).toEqual([
      "12",
      "12x",
      "9\tnil\tInvalid argument\t22",
      "nil\ta: File exists\t17",
      "nil\tBad file descriptor\t9",
      "nil\t/: Is a directory\t21",
      "",
    ]);
    expect(files.readFile("a")).toBe("12x45\0\0yz");
  });

  test("an open file outlives its name", () => {
    const files = new MemoryFiles({ a: "old", b: "new" });
    const source = `
      local file, temporary = io.open("a"), io.tmpfile()
      temporary:write("kept") temporary:seek("set")
      print(os.rename("b", "a"), os.remove(os.tmpname()), file:read("*a"), temporary:read("*a"), os.remove("b"))`;
    expect(run(source, { files })).toBe("true\ttrue\told\tkept\tnil\tb: No such file or directory\t2\n");
    expect([files.list(), files.readFile("a")]).toEqual([["a"], "new"]);
  });

  test("the capacity bounds contents, gaps, names and removed files that are still open", () => {
    const source = `
      local function fill(name, gap)
        local file = io.open(name, "w") file:setvbuf("no") file:seek("set", gap)
        print(file:write(("x"):rep(600)))
        return file
      end
      fill("a", 2^40):close()
      local held = fill("a", 0) os.remove("a")
      fill("b", 0):close() held:close() fill("b", 0):close()
      local count = 0
      while io.open("empty" .. count, "w") do count = count + 1 end
      print(count)`;
    const full = "nil\tNo space left on device\t28\n";
    expect(run(source, { files: new MemoryFiles({}, { capacity: 1000 }) })).toBe(`${full}true\n${full}true\n2\n`);
  });

  test("a file that does not fit is refused, and the old one stays", () => {
    const files = new MemoryFiles({ a: "old" }, { capacity: 200 });
    expect(() => files.writeFile("a", "x".repeat(100))).toThrow("a: No space left on device");
    expect(files.readFile("a")).toBe("old");
  });

  test("only files that a script holds count as open", () => {
    const source = `
      collectgarbage("stop")
      for i = 1, 1000 do assert(io.open("a")) end
      local held = {}
      repeat local file = io.open("a") held[#held + 1] = file until not file
      print(#held, io.open("a"))`;
    expect(run(source, { files: new MemoryFiles({ a: "" }) })).toBe("256\tnil\ta: Too many open files\t24\n");
  });
});
