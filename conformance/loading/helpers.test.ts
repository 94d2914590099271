import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import luaparse from "luaparse";
import { describe, expect, test, type TestContext } from "vitest";
import { makeFolder } from "../../harness/testing/commands.js";
import { requireTool } from "../../harness/testing/require-tool.js";
import { REFERENCE_PROGRAM } from "../../harness/tools.js";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { loadCorpus, type Corpus } from "./corpus.js";
import { defineHelpers, HELPERS_FOLDER, loadHelpers, unfoldHelpers } from "./helpers.js";

const CASE = `-- manual: 2.1\ncase("a", function() end)\n`;

function load(text: string): Corpus {
  return loadCorpus(makeFolder({ "a.lua": text }));
}

function statementsOf(text: string): luaparse.Statement[] {
  return luaparse.parse(text, { luaVersion: "5.1", comments: false }).body;
}

describe("a comment that names helpers", () => {
  test("gives way to their definitions, and every line keeps its number", () => {
    const { texts, cases } = load(`-- A title.\n\n-- moonproof helpers: noop, HOT\n${CASE}`);
    expect(texts.get("a.lua")).toBe(`-- A title.\n\nlocal function noop() end local HOT = 5000\n${CASE}`);
    expect(cases.map(({ line, source }) => [line, source])).toEqual([[5, `case("a", function() end)`]]);
  });

  test("brings what they need, first and once", () => {
    const { texts } = load(
      `-- moonproof helpers: file_holding\n-- moonproof helpers: closed_file, write_file\n${CASE}`,
    );
    const lines = texts.get("a.lua")!.split("\n", 2);
    expect(lines.map((line) => line.match(/(?<=local function )\w+/g))).toEqual([
      ["write_file", "file_holding"],
      ["closed_file"],
    ]);
  });

  test.each([
    `-- helpers: noop\n${CASE}`,
    `-- moonproof helpers are not used here\n${CASE}`,
    `--[[\n-- moonproof helpers: noop\n]]\n${CASE}`,
    `local text = [[\n-- moonproof helpers: noop\n]]\n${CASE}`,
  ])("is not found in %j", (text) => {
    const { texts, problems } = load(text);
    expect([texts.get("a.lua"), problems.size]).toEqual([text, 0]);
  });

  test.each([
    [`\n-- moonproof helpers: noop, spie\n${CASE}`, 'a.lua:2: there is no helper "spie"'],
    [`-- moonproof helpers: noop spy\n${CASE}`, "a.lua:1: helpers are listed by name, with commas"],
    [`-- moonproof helpers:\n${CASE}`, "a.lua:1: helpers are listed by name, with commas"],
    [`${CASE}-- moonproof helpers: noop\n`, "a.lua:3: helpers are named at the head of the file"],
  ])("is refused in %j", (text, problem) => {
    expect(load(text).problems.get("a.lua")).toContain(problem);
  });
});

describe("the helpers", () => {
  const written = readdirSync(HELPERS_FOLDER).flatMap((file) =>
    statementsOf(readFileSync(join(HELPERS_FOLDER, file), "utf8")),
  );

  test("have distinct names, and mean on one line what their files say", () => {
    expect([...loadHelpers().values()].map(({ definition }) => statementsOf(definition))).toEqual(
      written.map((statement) => [statement]),
    );
    expect([...loadHelpers().values()].filter(({ definition }) => definition.includes("--"))).toEqual([]);
  });

  test("read nothing outside a function", () => {
    const values = written.flatMap((statement) => (statement.type === "LocalStatement" ? statement.init : []));
    expect(JSON.stringify(values)).not.toContain('"Identifier"');
  });
});

describe("prelude.lua", () => {
  async function runAlone(context: TestContext, text: string): Promise<string> {
    const program = requireTool(context, REFERENCE_PROGRAM);
    const options = { cwd: makeFolder({ "a.lua": text }), all: true, reject: false } as const;
    return (await execa(program, [join(PACKAGE_ROOT, "conformance", "prelude.lua"), "a.lua"], options)).all;
  }

  test("knows every helper, and keeps the lines' numbers", async (context) => {
    const names = [...loadHelpers().keys()];
    const checks = names.map((name) => `expect(${name} ~= nil, true, "${name}")`).join(" ");
    const body = `${checks} expect(debug.getinfo(1, "l").currentline, 2)`;
    const text = `-- moonproof helpers: ${names.join(", ")}\r\ncase("a", function() ${body} end)`;
    expect(await runAlone(context, text)).toBe("a.lua: 1 passed, 0 failed, 0 skipped");
  });

  test("brings what a helper needs", async (context) => {
    const text = `-- moonproof helpers: filler\ncase("a", function() expect(filler(2), "&'") end)`;
    expect(await runAlone(context, text)).toBe("a.lua: 1 passed, 0 failed, 0 skipped");
  });

  test("refuses an unknown helper", async (context) => {
    expect(await runAlone(context, `\n-- moonproof helpers: spie\n${CASE}`)).toContain(
      'a.lua:2: there is no helper "spie"',
    );
  });
});

test("definitions that were joined on one line unfold again for a reader", () => {
  const joined = defineHelpers("a.lua", "-- moonproof helpers: spy\nlocal own = 1\n");
  expect(joined.split("\n")).toHaveLength(3);
  expect(unfoldHelpers(joined)).toContain(`${loadHelpers().get("spy")!.written}\nlocal own = 1\n`);
  expect(loadHelpers().get("spy")!.written).toContain("\n");
});
