// What `npm test` prints: its progress, whatever failed, and last the compliance summary with the report's path.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { DefaultReporter } from "vitest/node";

/** conformance/corpus.test.ts writes it beside the report. */
const SUMMARY = new URL("../../reports/out/summary.txt", import.meta.url);
/** Where the output is no terminal, and so has no live count. */
const PROGRESS_LINES = 10;

export default class ComplianceReporter extends DefaultReporter {
  #total = 0;
  #finished = 0;

  onTestRunStart(specifications) {
    [this.#total, this.#finished] = [specifications.length, 0];
    rmSync(SUMMARY, { force: true });
    super.onTestRunStart(specifications);
  }

  printTestModule(testModule) {
    if (testModule.state() === "failed") this.log(`FAILED ${this.relative(testModule.moduleId)}`);
    const step = (count) => Math.floor((count * PROGRESS_LINES) / this.#total);
    if (step(++this.#finished) > step(this.#finished - 1) && !this.isTTY) {
      this.log(`${this.#finished} of ${this.#total} test files done`);
    }
  }

  onTestRunEnd(testModules, errors, reason) {
    super.onTestRunEnd(testModules, errors, reason);
    const tests = testModules.flatMap((testModule) => [...testModule.children.allTests()]);
    const count = (state) => tests.filter((test) => test.result().state === state).length;
    for (const note of new Set(tests.flatMap((test) => test.result().note ?? []))) this.log(`Skipped: ${note}`);
    this.log(`Tests: ${count("passed")} passed, ${count("failed")} failed, ${count("skipped")} skipped\n`);
    if (existsSync(SUMMARY)) this.log(readFileSync(SUMMARY, "utf8").trimEnd());
  }
}
