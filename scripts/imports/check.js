// Checks the imports of the source under the current folder against layers.js, and exits with 1 if a rule is broken.
import { existsSync } from "node:fs";
import { cruise } from "dependency-cruiser";
import { LAYERS } from "./layers.js";
import { RUN_TIME_RULES, SOURCE_RULES, TEST_CODE } from "./rules.js";

const folders = LAYERS[""].flatMap((row) => row.split(" ")).filter((folder) => existsSync(folder));

// Two graphs, because the tool looks at one circle for each import, and one through a type would hide a real one.
async function findViolations(forbidden, { withTypes }) {
  const options = {
    validate: true,
    ruleSet: { forbidden },
    tsPreCompilationDeps: withTypes,
    doNotFollow: { path: ["node_modules", TEST_CODE] },
    exclude: { path: "^(reports/out|dist)/" },
    skipAnalysisNotInRules: true,
  };
  const { output } = await cruise(folders, options, {}, { tsConfig: { options: { verbatimModuleSyntax: true } } });
  return output.summary.violations.map(({ rule, from, to, cycle }) => {
    const path = [from, ...(cycle?.map(({ name }) => name) ?? [to])].join(" -> ");
    return `${rule.name}: ${path}\n  ${forbidden.find(({ name }) => name === rule.name).comment}`;
  });
}

const violations = [
  ...(await findViolations(SOURCE_RULES, { withTypes: true })),
  ...(await findViolations(RUN_TIME_RULES, { withTypes: false })),
];
if (violations.length > 0) {
  console.error(`${violations.join("\n")}\n\nThe tables are in scripts/imports/layers.js.`);
  process.exitCode = 1;
}
