// The Lua files of this folder, as the first part of a script, so that a host needs no `require` and no global.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../support/package-root.js";

/** `source` finds what the file returns in the local variable `moonproof_NAME`. */
export function withModule(name: "trace" | "values", source: string): string {
  const text = readFileSync(join(PACKAGE_ROOT, "conformance", "repro", `${name}.lua`), "latin1");
  return `local moonproof_${name} = (function()\n${text}end)();\n${source}`;
}
