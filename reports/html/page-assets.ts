// The files of the package that go into the page.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { fileProblem, UsageError } from "../../support/usage-error.js";

/** As `node scripts/build.js page` bundles it. */
export function readPageAsset(name: "report-page.js" | "report-page.css" | "report-worker.js"): string {
  const path = join(PACKAGE_ROOT, "dist", name);
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${fileProblem(error)}; "npm run build" makes it`);
  }
}
