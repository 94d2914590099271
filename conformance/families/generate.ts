// Writes the families as case files, with the results that the reference gives for their programs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Implementation } from "../../harness/implementation.js";
import { runInScratch } from "../../harness/process.js";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { UsageError } from "../../support/usage-error.js";
import { CORPUS_FOLDER } from "../loading/corpus.js";
import { loadHelpers, withNeeds } from "../loading/helpers.js";
import { MOST_SOURCE_BYTES } from "../tracing/trace-cases.js";
import type { Family, FamilyFile } from "./parts/family.js";
import { ASSIGNMENT_FILES } from "./topics/assignments.js";
import { FUNCTION_FILES } from "./topics/functions.js";
import { JUMP_FILES } from "./topics/jumps.js";
import { OPERATOR_FILES } from "./topics/operators.js";
import { PLACE_FILES } from "./topics/places.js";
import { SIZE_FILES } from "./topics/sizes.js";

export const FAMILY_FOLDER = join(CORPUS_FOLDER, "compiler");

const FILES = [...PLACE_FILES, ...OPERATOR_FILES, ...ASSIGNMENT_FILES, ...JUMP_FILES, ...FUNCTION_FILES, ...SIZE_FILES];
const TIMEOUT_MS = 120_000;
/** A family that keeps a smaller share of its programs has a mistake in a template. */
const LEAST_KEPT = 1 / 3;

const WITH_REPEATS = `-- "<3| a@,>" stands for " a1, a2, a3,".
local function with_repeats(source)
  return (source:gsub("<(%d+)|(.-)>", function(count, part) return series(tonumber(count), part, "") end))
end
`;

const EXPECT_LONG_PROGRAM = `local function expect_long_program(source, ...)
  expect_table(results_of_program(with_repeats(source)), plain_list(...), source)
end
`;

/** By program, the line that expected.lua prints. */
async function askReference(reference: Implementation, programs: readonly string[]): Promise<Map<string, string>> {
  const helpers = withNeeds(["results_of_program", "series"].map((name) => loadHelpers().get(name)!));
  const main = readFileSync(join(PACKAGE_ROOT, "conformance", "families", "expected.lua"), "latin1");
  const files = { "main.lua": [...helpers.map((each) => each.written), WITH_REPEATS, main].join("\n") };
  const stdin = programs.map((each) => `${each}\n`).join("");
  const { stdout, stderr } = await runInScratch(reference, ["main.lua"], { files, stdin, timeoutMs: TIMEOUT_MS });
  const lines = stdout.split("\n").slice(0, -1);
  if (lines.length !== programs.length)
    throw new UsageError(`no results from program ${lines.length + 1} on: ${stderr}`);
  return new Map(programs.map((each, index) => [each, lines[index]]));
}

function caseText(family: Family, file: FamilyFile, results: ReadonlyMap<string, string>): string {
  const { name, section, level } = family;
  const programs = [...new Set(family.programs)];
  const kept = programs.filter((each) => !results.get(each)!.startsWith("!"));
  if (kept.length < LEAST_KEPT * programs.length) {
    const example = programs.find((each) => !kept.includes(each))!;
    throw new UsageError(`most programs of "${name}" fail, such as: ${example} ${results.get(example)}`);
  }
  if (kept.join("").length > MOST_SOURCE_BYTES) {
    throw new UsageError(`"${name}" has ${kept.join("").length} bytes, too many for a host without loadstring`);
  }
  const check = file.hasRepeats ? "expect_long_program" : "expect_program";
  const lines = kept.map((each) => {
    const literal = `${each}]`.includes("]]") ? `[=[${each}]=]` : `[[${each}]]`;
    return `  ${check}(${literal}${results.get(each)})\n`;
  });
  const options = level ? `{ level = "${level}" }, ` : "";
  return `-- manual: ${section}\ncase(${JSON.stringify(name)}, ${options}function()\n${lines.join("")}end)\n`;
}

function fileText(file: FamilyFile, results: ReadonlyMap<string, string>): string {
  const heading = `-- ${file.summary}\n-- Written by \`npm run families\` from conformance/families/, with the reference's results.\n`;
  const helpers = file.hasRepeats
    ? ["-- moonproof helpers: plain_list, results_of_program, series\n", WITH_REPEATS, EXPECT_LONG_PROGRAM]
    : ["-- moonproof helpers: expect_program\n"];
  return [heading, ...helpers, ...file.families.map((family) => caseText(family, file, results))].join("\n");
}

/** The text of each file of `FAMILY_FOLDER`, by its name. */
export async function generateFamilies(reference: Implementation): Promise<Map<string, string>> {
  const programs = FILES.flatMap((file) => file.families.flatMap((family) => family.programs));
  const results = await askReference(reference, programs);
  return new Map(FILES.map((file) => [`${file.name}.lua`, fileText(file, results)]));
}
