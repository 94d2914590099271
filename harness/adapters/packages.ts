// The npm packages that have an adapter: where each is installed, and how it runs a command line.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { UsageError } from "../../support/usage-error.js";
import { mainChunk } from "./command-line.js";
import { runOnFengari } from "./fengari.js";
import { fail, messageOf } from "./streams.js";
import { runOnWasmoon, runOnWasmoon51 } from "./wasmoon.js";

/** The message of an uncaught error; null if it is not a string, and undefined if there was none. */
type Failure = string | Uint8Array | null | undefined;

interface PackageHost {
  /** `load` gives the package's exports. */
  run(load: () => unknown, source: string): Failure | Promise<Failure>;
  /** What the package does without by design, as names for `--without`. */
  leavesOut: readonly string[];
}

export const PACKAGES = {
  // Both are built without pipes.
  wasmoon: { run: runOnWasmoon, leavesOut: ["io.popen"] },
  "wasmoon-lua5.1": { run: runOnWasmoon51, leavesOut: ["io.popen"] },
  // It leaves memory to JavaScript's collector.
  fengari: { run: runOnFengari, leavesOut: ["collectgarbage"] },
} satisfies Record<string, PackageHost>;

export type PackageName = keyof typeof PACKAGES;

export function isPackageName(name: string): name is PackageName {
  return Object.hasOwn(PACKAGES, name);
}

/** Looks from the working directory first, and then from Moonproof's own. */
export function findPackage(name: PackageName): { folder: string; version: string } {
  for (const start of [resolve(), PACKAGE_ROOT]) {
    try {
      const manifest = createRequire(join(start, "index.js")).resolve(`${name}/package.json`);
      const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
      return { folder: dirname(manifest), version };
    } catch {
      // It is not installed there.
    }
  }
  throw new UsageError(`the package ${name} is not installed; to install it: npm install --save-dev ${name}`);
}

/** Does what `lua` would with this command line. */
export async function runOnPackage(name: PackageName, commandLine: readonly string[], folder?: string): Promise<void> {
  try {
    const load = (): unknown => createRequire(import.meta.url)(folder ?? findPackage(name).folder);
    const failure = await PACKAGES[name].run(load, mainChunk(commandLine));
    if (failure !== undefined) fail(name, failure ?? "(error object is not a string)");
  } catch (error) {
    // In WebAssembly `os.exit` arrives as an exception, with the exit code already set.
    if ((error as Partial<Error> | undefined)?.name === "ExitStatus") return;
    fail(name, messageOf(error), error instanceof UsageError ? 2 : 1);
  }
}
