// The prelude as one piece of Lua, which the runner puts into its scripts and the report into its page.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "./package-root.js";
import { fileProblem, UsageError } from "./usage-error.js";

/** Each part uses those before it. */
const PARTS = ["primitives", "show", "wording", "checks", "undo", "cases", "batch"];

let joined: string | undefined;

export function readPreludeFile(name: string): string {
  const path = join(PACKAGE_ROOT, "conformance", "prelude", `${name}.lua`);
  try {
    return readFileSync(path, "latin1");
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${fileProblem(error)}; install the package again`);
  }
}

/** Every process reads the prelude anew, and a slow lexer has other things to do. */
function withoutComments(source: string): string {
  return source.replace(/^ *(--.*\n)?/gm, "");
}

/** Statements that run the batch in the local variable `MOONPROOF_BATCH`. */
export function readPrelude(): string {
  const call = (name: string): string =>
    `do local part = function(...)\n${withoutComments(readPreludeFile(name))}end part(prelude) end\n`;
  return (joined ??= `local prelude = { batch = MOONPROOF_BATCH }\n${PARTS.map(call).join("")}`);
}
