// The page's script and styles, as `node scripts/build.js page` bundles them.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { fileProblem, UsageError } from "./usage-error.js";

/** This file sits one folder below the package's root, both as source and bundled into dist/. */
export function readPageAsset(name: "report-page.js" | "report-page.css"): string {
  const path = fileURLToPath(new URL(`../dist/${name}`, import.meta.url));
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${fileProblem(error)}; "npm run build" makes it`);
  }
}
