// Programs from Debian's packages, run by moonproof-lua and by the reference.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { useCommand } from "./testing/command-fixture.js";

const SAMPLES = "/usr/share/doc/lua5.1-doc/test";

const { command, write, run } = useCommand();

function expectSameOutput(context, args, input = "", normalize = (text) => text) {
  const [expected, actual] = [requireTool(context, "lua5.1"), command].map((program) => {
    const { status, stdout, stderr } = run(program, args, { input });
    return { status, stdout: normalize(stdout), stderr: normalize(stderr) };
  });
  expect(expected.status).toBe(0);
  expect(expected.stdout + expected.stderr).not.toBe("");
  expect(actual).toEqual(expected);
}

test("lua-unit's own suite passes", (context) => {
  const suite = requireTool(context, "/usr/share/doc/lua-unit/examples/test_luaunit.lua", "lua-unit");
  // The suite expects to be loaded under this name.
  expect(run("mkdir", ["test"]).status).toBe(0);
  write("test/test_luaunit.lua", readFileSync(suite, "latin1"));
  write("run_unit_tests.lua", 'require("test.test_luaunit") os.exit(require("luaunit").LuaUnit.run())');
  const { status, stdout } = run(command, ["run_unit_tests.lua"]);
  expect(stdout).toMatch(/Ran (\d{3}) tests in [\d.]+ seconds, \1 successes, 0 failures\nOK\n$/);
  expect(status).toBe(0);
});

test("lua-markdown renders a long document", (context) => {
  requireTool(context, "/usr/share/lua/5.1/markdown.lua", "lua-markdown");
  const readme = requireTool(context, "/usr/share/doc/lua-unit/README.md.gz", "lua-unit");
  write("render.lua", 'local loaded = require("markdown") io.write((markdown or loaded)(io.read("*a")))');
  expectSameOutput(context, ["render.lua"], gunzipSync(readFileSync(readme)).toString("latin1"));
});

test("lua-dkjson's own test", (context) => {
  const script = requireTool(context, "/usr/share/doc/lua-dkjson/examples/jsontest.lua", "lua-dkjson");
  // It prints objects in the order of `pairs`, which is not specified.
  const sortMembers = (text) => text.replace(/(?<=\{).*(?=\})/g, (members) => members.split(",").sort().join());
  expectSameOutput(context, [script], "", sortMembers);
});

test("lua-dkjson decodes and encodes", (context) => {
  requireTool(context, "/usr/share/lua/5.1/dkjson.lua", "lua-dkjson");
  const records = Array.from({ length: 300 }, (_, id) => ({
    id,
    ratio: (id - 150) / 7,
    text: `é\u{1f319}\u2028"${String.fromCharCode(id)}`,
    list: [[], id % 2 === 0, null, 10 ** (id - 150)],
  }));
  write(
    "recode.lua",
    `local json = require("dkjson")
     local value = assert(json.decode(io.read("*a"), 1, json.null))
     print(json.encode(value, { indent = true, keyorder = { "id", "ratio", "text", "list" } }))
     print(json.decode('{"a": [1, 2}'))`,
  );
  expectSameOutput(context, ["recode.lua"], Buffer.from(JSON.stringify(records)).toString("latin1"));
});

// Left out: fib and printf print the time, and trace-calls traces the interpreter that it runs in.
test.for([
  ["bisect"],
  ["cf"],
  ["factorial"],
  ["fibfor"],
  ["hello"],
  ["life"],
  ["sieve"],
  ["sort"],
  ["trace-globals"],
  ["table", "a 1\na 2\nb 3\n"],
  ["xd", "\0\x01 moon \xfe\xff\n".repeat(9)],
  ["globals", "\t1\t[1]\tGETGLOBAL\t0 -1\t; print\n\t2\t[3]\tSETGLOBAL\t0 -2\t; x\n"],
])("the sample %s.lua", ([name, input], context) => {
  expectSameOutput(context, [requireTool(context, `${SAMPLES}/${name}.lua`, "lua5.1-doc")], input);
});

test("the samples that print their surroundings or end in an error", (context) => {
  requireTool(context, `${SAMPLES}/echo.lua`, "lua5.1-doc");
  write(
    "samples.lua",
    `local folder = ...
     arg = { [0] = "echo", "a", "b c" } dofile(folder .. "/echo.lua")
     arg = { folder .. "/life.lua" } dofile(folder .. "/luac.lua") io.write(io.open("luac.out"):read("*a"))
     dofile(folder .. "/env.lua")
     print(pcall(dofile, folder .. "/readonly.lua"))`,
  );
  expectSameOutput(context, ["samples.lua", SAMPLES]);
});
