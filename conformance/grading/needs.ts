// Which cases apply to a host that leaves things out.
import type { Implementation } from "../../harness/implementation.js";
import { FACILITIES } from "../../harness/probe.js";
import { libraryOf, STANDARD_NAMES } from "../../support/manual.js";
import { UsageError } from "../../support/usage-error.js";
import { COMPILING, type Trace } from "../loading/trace.js";

/** Stands for all that the probe finds absent. */
const MISSING = "missing";
const NAMES: readonly string[] = [...FACILITIES, ...STANDARD_NAMES];

/** Throws a UsageError for a name that Lua 5.1 lacks, since a misspelt one would leave out nothing. `origin` starts it. */
export function checkWithout(names: readonly string[], origin: string): void {
  const unknown = names.find((name) => name !== MISSING && !NAMES.includes(name));
  if (unknown === undefined) return;
  const plain = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]|s$/g, "");
  const meant = NAMES.find((name) =>
    [name, name.replace(/^\w+[.:]/, "")].some((form) => plain(form) === plain(unknown)),
  );
  const choices = `a standard global, library or function, or one of ${[...FACILITIES, MISSING].join(", ")}`;
  throw new UsageError(`${origin}: "${unknown}" is not ${choices}${meant ? `; did you mean ${meant}?` : ""}`);
}

/** Each name once and in order, with `missing` spelt out, and with what the implementation's adapter leaves out. */
export function resolveWithout(names: readonly string[], { lacks, leavesOut }: Implementation): string[] {
  return [...new Set([...names, ...leavesOut].flatMap((name) => (name === MISSING ? lacks : name)))].sort();
}

function isUseOf(use: string, name: string): boolean {
  if (use === name || libraryOf(use) === name) return true;
  if (use === "*") return libraryOf(name) === name && STANDARD_NAMES.includes(name);
  return use === `${libraryOf(name)}.*`;
}

/** Those of `absent` that a case cannot do without: the stand-alone interpreter first, and other facilities last. */
export function findNeeds({ uses }: Trace, absent: readonly string[], { canLoad, lacks }: Implementation): string[] {
  // Later versions of Lua compile text with `load`, which serves the checks as well.
  const hasOtherLoader = canLoad && lacks.includes("loadstring");
  const used = uses.map((use) => (use === COMPILING && !hasOtherLoader ? "loadstring" : use));
  const rank = (name: string): number => (name === "standalone" ? 0 : STANDARD_NAMES.includes(name) ? 1 : 2);
  return absent
    .filter((name) => used.some((use) => isUseOf(use, name)))
    .sort((left, right) => rank(left) - rank(right));
}
