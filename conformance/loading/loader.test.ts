import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { makeFolder } from "../../harness/testing/commands.js";
import { MANUAL_SECTIONS } from "../../support/manual.js";
import type { Filters } from "../../reports/result/model.js";
import type { Case } from "./case.js";
import { findUntestedTopics, loadCorpus } from "./corpus.js";
import { NO_FILTERS, selectCases, takeShard } from "./select.js";

const FILES = {
  "strings/sub.lua": `-- manual: 5.4 string.sub
case("clamps the end", function()
  expect(1, 1)
end)
case("names the argument", { level = "reference" }, function() end)
-- manual: 5.4.1
case("anchors", function() end)
`,
  "language/gc.lua": `-- manual: 2.10\ncase("collects", function() end)\n-- manual: 2.1\ncase("names", function() end)\n`,
  "language/cli.yaml": `version: 1\nmanual: "6"\ncases:\n  - name: runs\n    stdout: ""\n    exit: 0\n`,
};

describe("loading", () => {
  test("finds each case with its place, topic and level", () => {
    const { cases, problems } = loadCorpus(makeFolder(FILES));
    expect(problems.size).toBe(0);
    expect(cases.map((each) => [each.id, each.line, each.lastLine, each.section, each.function, each.level])).toEqual([
      ["language/cli.yaml: runs", 4, 6, "6", undefined, "manual"],
      ["language/gc.lua: collects", 2, 2, "2.10", undefined, "manual"],
      ["language/gc.lua: names", 4, 4, "2.1", undefined, "manual"],
      ["strings/sub.lua: clamps the end", 2, 4, "5.4", "string.sub", "manual"],
      ["strings/sub.lua: names the argument", 5, 5, "5.4", "string.sub", "reference"],
      ["strings/sub.lua: anchors", 7, 7, "5.4.1", undefined, "manual"],
    ]);
  });

  test("the fingerprint follows the text and ignores line ends and a byte-order mark", () => {
    const fingerprint = (text: string) => loadCorpus(makeFolder({ "a.lua": text })).fingerprint;
    const text = FILES["strings/sub.lua"];
    expect(fingerprint(`\ufeff${text.replaceAll("\n", "\r\n")}`)).toBe(fingerprint(text));
    expect(fingerprint(text.replace("1, 1", "1, 2"))).not.toBe(fingerprint(text));
  });

  test("takes the Lua that luaparse misreads", () => {
    const text = `-- manual: 2.1\ncase("break; return 'end'", function(...) repeat break; until f return "end", ... end)`;
    expect(loadCorpus(makeFolder({ "a.lua": text })).cases.map((each) => each.name)).toEqual(["break; return 'end'"]);
  });

  test("a transcript's numbers are text as it is written", () => {
    const text = `version: 1\nmanual: 2.10\ncases:\n  - { name: 1, args: [1.0], env: { exit: 01 }, stdout: true, exit: 3 }`;
    expect(loadCorpus(makeFolder({ "a.YML": text })).cases).toMatchObject([
      { section: "2.10", transcript: { name: "1", args: ["1.0"], env: { exit: "01" }, stdout: "true", exit: 3 } },
    ]);
  });

  test("follows links to folders, names a broken one to a case file, and ends a circle", () => {
    const folder = makeFolder();
    symlinkSync(join(makeFolder(FILES), "strings"), join(folder, "linked"));
    symlinkSync(folder, join(folder, "circle"));
    symlinkSync("absent", join(folder, "broken.lua"));
    const { texts, problems } = loadCorpus(folder);
    expect([[...texts.keys()], [...problems.keys()]]).toEqual([["linked/sub.lua"], ["broken.lua"]]);
  });

  const head = "-- manual: 2.1\n";
  const yaml = `version: 1\nmanual: "6"\ncases:\n  - name: a\n`;
  test.each([
    ["a.lua", `case("a", f)`, 'a.lua:1: no "-- manual: SECTION"'],
    ["a.lua", `-- manual: 2.12\ncase("a", f)`, 'a.lua:1: "2.12" is not a section'],
    ["a.lua", `-- manual: 5.5 string.sub\ncase("a", f)`, "string.sub is in section 5.4, not 5.5"],
    ["a.lua", `-- manual: 5.4 string.pack\ncase("a", f)`, 'has no function "string.pack"'],
    ["a.lua", `-- manual: 5.4 string.gfind\ncase("a", f)`, "a.lua:2: the manual lacks string.gfind"],
    ["a.lua", `${head}case("a", { level = "strict" }, f)`, "a.lua:2: the options must be"],
    ["a.lua", `${head}case("a", f)\ncase("a", f)`, "a.lua:3: the case at line 2 has the same name"],
    ["a.lua", `${head}case("a" .. 1, f)`, "a.lua:2: a case takes a literal name"],
    ["a.lua", `${head}case("a\\n", f)`, "a.lua:2: a name is printable ASCII"],
    ["a.lua", `${head}for i = 1, 2 do\ncase("a", f) end`, "a.lua:3: a case must be a top-level statement"],
    ["a.lua", `${head}case("a", function()\ncase("b", f) end)`, "a.lua:3: a case must be a top-level statement"],
    ["a.lua", `${head}\ncase("a", function() x = = 1 end)`, "a.lua:3: <expression> expected"],
    ["a.lua", `${head}case("é", f)`, "a.lua:2: a case file is ASCII"],
    ["a.lua", `${head}x = ${"(".repeat(20_000)}`, "a.lua:1: the code is nested too deeply"],
    ["a.lua", head, "a.lua:1: the file has no case"],
    ["a.yaml", yaml, "a.yaml:4: this transcript lacks stdout or exit"],
    ["a.yaml", `${yaml}    stdot: ""\n`, 'a.yaml:5: Unrecognized key: "stdot"'],
    ["a.yaml", `${yaml}    files:\n      ../x: ""\n`, "a.yaml:6: "],
    ["a.yaml", yaml.replace("1", "2"), "a.yaml:1: this Moonproof reads version 1, not 2"],
  ])("refuses %s (%#)", (file, text, problem) => {
    const corpus = loadCorpus(makeFolder({ ...FILES, [file]: text }));
    expect(corpus.problems.get(file)).toContain(problem);
    expect(() => selectCases(corpus, NO_FILTERS)).toThrow(problem);
    expect(selectCases(corpus, { ...NO_FILTERS, patterns: ["strings"] })).toHaveLength(3);
  });

  test("a section or a function without a case is found", () => {
    const all = MANUAL_SECTIONS.flatMap(({ number, functions }) =>
      [undefined, ...functions].map((name) => ({ section: number, function: name }) as Case),
    );
    expect(findUntestedTopics(all)).toEqual([]);
    const fewer = all.filter((each) => !["2.1", "2.5"].includes(each.section) && each.function !== "file:seek");
    expect(findUntestedTopics(fewer)).toEqual(["2.1", "file:seek"]);
  });
});

describe("selecting", () => {
  const select = (filters: Partial<Filters>) =>
    selectCases(loadCorpus(makeFolder(FILES)), { ...NO_FILTERS, ...filters }).map((each) => each.name);
  const strings = ["clamps the end", "names the argument", "anchors"];

  test.each<[Partial<Filters>, string[]]>([
    [{ patterns: ["strings/"] }, strings],
    [{ patterns: ["strings/sub"] }, strings],
    [{ patterns: ["strings/sub.lua:3"] }, ["clamps the end"]],
    [{ patterns: ["5.4"] }, strings],
    [{ patterns: ["2.1"] }, ["names"]],
    [{ patterns: ["string.sub"] }, strings.slice(0, 2)],
    [{ patterns: ["language/gc.lua: names"] }, ["names"]],
    [{ patterns: ["CLAMPS", "6"] }, ["runs", "clamps the end"]],
    [{ sections: ["2"] }, ["collects", "names"]],
    [{ patterns: ["strings"], levels: ["manual"], names: ["the"] }, ["clamps the end"]],
  ])("%j", (filters, names) => {
    expect(select(filters)).toEqual(names);
  });

  test("a path on disk selects the files there", () => {
    const folder = makeFolder(FILES);
    expect(selectCases(loadCorpus(folder), { ...NO_FILTERS, patterns: [join(folder, "strings")] })).toHaveLength(3);
  });

  test("any filter that matches nothing is refused", () => {
    expect(() => select({ patterns: ["strings", "strnigs"] })).toThrow('no case matches "strnigs"');
    expect(() => select({ sections: ["5.9"] })).toThrow('no case matches --section "5.9"');
    expect(() => select({ patterns: ["language"], levels: ["reference"] })).toThrow("all of the filters together");
    expect(() => select({ patterns: [""] })).toThrow("a filter is empty");
  });

  test("shards hold every case once and differ in size by at most one", () => {
    const { cases } = loadCorpus(makeFolder(FILES));
    for (let count = 1; count <= 8; count++) {
      const shards = Array.from({ length: count }, (_, index) => takeShard(cases, { index: index + 1, count }));
      const sizes = shards.map((shard) => shard.length);
      expect(shards.flat()).toEqual(cases);
      expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
    }
  });
});
