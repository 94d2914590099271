// moonproof-lua with an observer, through which the runner learns what cases use. It is no command for users.
import { appendFileSync } from "node:fs";
import { CaseObserver } from "../../../conformance/tracing/case-observer.js";
import { OBSERVATIONS_VARIABLE } from "../../../conformance/tracing/observations.js";
import { runStandalone } from "../standalone.js";

void runStandalone((state) => {
  const path = process.env[OBSERVATIONS_VARIABLE]!;
  const observer = new CaseObserver(state, (observations) => appendFileSync(path, `${JSON.stringify(observations)}\n`));
  process.on("exit", () => observer.endProgram());
});
