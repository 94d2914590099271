import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { readChunk } from "./chunks/chunk-reader.js";
import { writeChunk } from "./chunks/chunk-writer.js";
import { compile } from "./compile.js";
import { CompileError } from "./source/compile-error.js";

const run = (program, words, input = "") =>
  spawnSync(program, words, { input, encoding: "latin1", maxBuffer: 1 << 28 });

/** The chunk, once it has been through the reader and verifier, or else the error's message. */
function outcome(source, name, strip, options = undefined) {
  let prototype;
  try {
    prototype = compile(source, name, options);
  } catch (error) {
    if (error instanceof CompileError) return error.message;
    throw error;
  }
  const chunk = writeChunk(prototype, strip);
  expect(writeChunk(readChunk(chunk, name), strip) === chunk, `${name} survives the reader`).toBe(true);
  return chunk;
}

function expectSameAsLuac(luac, paths) {
  expect(paths.length).toBeGreaterThan(0);
  const differing = paths.filter((path) => {
    const source = readFileSync(path, "latin1").replace(/^#[^\n]*/, "");
    const name = Buffer.from(`@${path}`).toString("latin1");
    return [false, true].some((strip) => {
      const { status, stdout, stderr } = run(luac, [...(strip ? ["-s"] : []), "-o", "-", path]);
      const expected = status === 0 ? stdout : stderr.slice(`${luac}: `.length, -1);
      return outcome(source, name, strip, { nesting: 1 }) !== expected;
    });
  });
  expect(differing).toEqual([]);
}

test.for(["lua-unit", "lua-markdown", "lua-dkjson", "lua5.1-doc", "lua-penlight"])(
  "every file of %s compiles to the bytes of luac5.1",
  (name, context) => {
    const luac = requireTool(context, "luac5.1");
    requireTool(context, `/var/lib/dpkg/info/${name}.list`, name);
    const listed = run(requireTool(context, "dpkg"), ["-L", name]).stdout.split("\n");
    // Some systems are set up to leave out what packages put under /usr/share/doc.
    const paths = listed.filter((path) => path.endsWith(".lua")).map((path) => requireTool(context, path, name));
    expectSameAsLuac(luac, [...new Set(paths.map((path) => realpathSync(path)))]);
  },
);

test("every file of the corpus compiles to the bytes of luac5.1", (context) => {
  const folder = fileURLToPath(new URL("../../conformance", import.meta.url));
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".lua"));
  expectSameAsLuac(
    requireTool(context, "luac5.1"),
    files.map((file) => join(folder, file)),
  );
});

const DUMP_EACH = `
for size in io.lines() do
  local chunk, message = loadstring(io.read(tonumber(size)), "=x")
  local result = chunk and string.dump(chunk) or message
  io.write(#result, "\\n", result)
end`;

function expectSameAsLoadstring(context, sources) {
  const input = sources.map((source) => `${source.length}\n${source}`).join("");
  const { stdout } = run(requireTool(context, "lua5.1"), ["-e", DUMP_EACH], input);
  let position = 0;
  const differing = sources.filter((source) => {
    const start = stdout.indexOf("\n", position) + 1;
    position = start + Number(stdout.slice(position, start));
    return outcome(source, "=x", false) !== stdout.slice(start, position);
  });
  expect(differing.sort((a, b) => a.length - b.length).slice(0, 3)).toEqual([]);
}

/** Rules in angle brackets expand to one of their alternatives. The first is the way out of the recursion. */
const GRAMMAR = {
  name: "a|b|c|g|arg",
  atom: "<name>|<name>|<name>|<name>|nil|true|false|0|-0|1|2.5|1e999|'s'|[[x\ny]]|...",
  operator: "and|or|and|or|and|or|+|-|*|/|%|^|..|==|~=|< |<=|>|>=",
  value:
    "<atom>|<atom>|<value> <operator> <value>|<value> <operator>\n<value>|not <value>|- <value>|#<value>|(<value>)" +
    "|<place>|<call>|{<fields>}|function(<name>, ...) <block> end",
  values: "<value>|<value>|<value>,\n<values>",
  fields: `|<values>|<name>\n= <value>; <fields>|[ <value> ] = <value>, <fields>|${"a,".repeat(49)}<fields>`,
  prefix: "<name>|<name>|<place>|<call>|(<value>)",
  place: "<name>|<name>|<prefix>.<name>|<prefix>[ <value> ]",
  call: "<name>()|<prefix>(<values>)|<prefix>:<name>(<values>)|<prefix>\n's'|<prefix>{<fields>}",
  statement:
    "local <name>|local <name>, <name> = <values>|<place> = <values>|<place>, <place>, <name> = <values>|<call>" +
    "|if <value> then <block> end|if <value> then <block> elseif <value> then <block>\nelse <block> end" +
    "|while <value> do <loop> end|repeat <loop> until <value>|do <block> end" +
    "|for <name> = <value>, <value> do <loop> end|for <name>, <name> in\n<values> do <loop> end" +
    "|local function <name>(...) <block> end|function <name>.x:y(...)\n<block> end",
  block: "|return <values>|<statement>;|<statement>;\n<block>",
  loop: "break|<block>|<statement>; if <value> then break end <loop>",
  program: "<statement>; <block>|local a, b <statement>; <block>",
};

function expand(rule, choices, depth) {
  const alternatives = GRAMMAR[rule].split("|");
  const chosen = alternatives[depth > 7 ? 0 : (choices.pop() ?? 0) % alternatives.length];
  return chosen.replace(/<([a-z]+)>/g, (_, inner) => expand(inner, choices, depth + 1));
}

const programs = fc
  .array(fc.nat(1 << 20), { minLength: 80, maxLength: 80 })
  .map((choices) => expand("program", choices, 0));
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { numRuns, seed: 51, unbiased: true });

test("generated programs compile to the same bytes", (context) => {
  expectSameAsLoadstring(context, sample(programs, 4000));
});

test("so do those whose constants outgrow an operand", (context) => {
  const filler = (count) => `g = {${Array.from({ length: count }, (_, i) => `${i}.25`)}};`;
  expectSameAsLoadstring(
    context,
    sample(programs, 500).map((program, i) => filler(250 + (i % 8)) + program),
  );
});

const scraps = fc.constantFrom(
  ..."\0\n\r\f\\\"'[]=.eEx_ 019+-~(){},;:\x01\x7f\xe9",
  ...["[[", "]]", "[=[", "]=]", "--", "0x", "256", " end ", " break ", " function ", " local ", " in "],
);

test("damaged programs fail with the same message", (context) => {
  const damaged = fc.tuple(programs, fc.nat(), fc.nat(3), scraps).map(([program, place, cut, scrap]) => {
    const start = place % program.length;
    return program.slice(0, start) + scrap + program.slice(start + cut);
  });
  expectSameAsLoadstring(context, sample(damaged, 2000));
});

test("scraps of tokens are read the same way", (context) => {
  const openings = fc.constantFrom("return ", "return '", "return [[", "return 1", "return {a ", "local ");
  const texts = fc.tuple(openings, fc.array(scraps, { maxLength: 6 })).map((pieces) => pieces.flat().join(""));
  expectSameAsLoadstring(context, sample(texts, 6000));
});
