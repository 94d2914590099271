// A Lua file of conformance/repro/, as the first part of a script, so that a host needs no `require` and no global.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../../support/package-root.js";

const FILES = { trace: "finding/trace.lua", values: "shrinking/values.lua" } as const;

/** `source` finds what the file returns in the local variable `moonproof_NAME`. */
export function withModule(name: keyof typeof FILES, source: string): string {
  const text = readFileSync(join(PACKAGE_ROOT, "conformance", "repro", FILES[name]), "latin1");
  return `local moonproof_${name} = (function()\n${text}end)();\n${source}`;
}
