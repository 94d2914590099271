// Runs once before the tests, so that none judges an older build, and none rebuilds what another is running.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

function build() {
  execFileSync(process.execPath, [fileURLToPath(new URL("../build.js", import.meta.url))], { stdio: "inherit" });
}

export default function setup(project) {
  build();
  project.onTestsRerun(build);
}
