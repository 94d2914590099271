import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withScratchFolder } from "../../harness/process.js";
import { requireTool } from "../../harness/testing/require-tool.js";
import { corpusFile } from "../measuring/testing/corpus-file.js";
import { Build } from "./build.js";
import { summarizeTrials, tryMutants } from "./measure.js";
import { profileLines } from "./profile.js";

/** Stands in for the reference's source: it works out one number, and hands it to a real Lua. */
const sourcesFor = (lua) => ({
  "main.c": `#include <stdio.h>
#include <stdlib.h>
int combine(int, int);
int main(int count, char **words) {
  char text[20];
  sprintf(text, "%d", combine(7, 3));
  setenv("ANSWER", text, 1);
  setenv("SCRIPT", words[1], 1);
  return system("'${lua}' \\"$SCRIPT\\"");
}`,
  "combine.c": `int combine(int left, int right) {
  if (left < right)
    return left - right;
  return left + right;
}`,
});

test("mutants are built, tried on the files that reach them, and counted", (context) => {
  const lua = requireTool(context, "lua5.1");
  requireTool(context, "gcc");
  requireTool(context, "/usr/include/readline/readline.h", "libreadline-dev");
  return withScratchFolder(async (folder) => {
    const source = join(folder, "source");
    mkdirSync(source);
    for (const [name, text] of Object.entries(sourcesFor(lua))) writeFileSync(join(source, name), text);
    const corpus = [
      corpusFile("blind.lua", { anything: "expect(1, 1)" }),
      corpusFile("sharp.lua", { sum: "expect(os.getenv('ANSWER'), '10')" }),
    ];

    const profile = await profileLines(source, join(folder, "counting"), corpus, { cpuSeconds: 60 });
    const lines = profile.filter(({ file }) => file === "combine.c");
    expect(lines.map(({ reachedBy }) => reachedBy.length)).toEqual([2, 2, 0, 2]);

    const build = await Build.create(source, join(folder, "mutated"), ["-O0"]);
    expect(await build.change("combine.c", "int combine(")).toBe("does not compile");
    expect(await build.change("combine.c", `${build.sources.get("combine.c")} /* remark */`)).toBe("same code");

    const collect = async (count) => {
      const trials = [];
      for await (const trial of tryMutants(build, lines, { count, seed: 1, cpuSeconds: 60 })) trials.push(trial);
      return trials;
    };
    const trials = await collect(99);
    expect(Object.fromEntries(trials.map(({ mutant, status, id }) => [mutant.text.trim(), id ?? status]))).toEqual({
      "if (left <= right)": "survived",
      "if ((left < right) && 0)": "survived",
      "if ((left < right) || 1)": "sharp.lua: sum",
      "return left + right;": "not reached",
      "return left - right;": "sharp.lua: sum",
    });
    expect(summarizeTrials(trials)).toContain("Mutants noticed: 40.0% (2/5)");
    expect(await collect(2)).toEqual(trials.slice(0, 2));
  });
});

test("a stalled mutant is not noticed, and one that was drawn again is not counted", () => {
  const trials = ["out of time", "stalled", "same code", "does not compile"].map((status) => ({ status }));
  expect(summarizeTrials(trials)).toContain("Mutants noticed: 50.0% (1/2)");
});
