// The Lua that two implementations have in common. A sandbox removes things on purpose and may dress up what `print`
// writes; neither is a fault, so inputs and their driver keep to what both sides can do.
import type { Implementation } from "../../harness/implementation.js";
import { findPadding, patternFor, type Padding } from "../../harness/print-padding.js";
import type { Abilities } from "../../harness/probe.js";

function needs(...names: string[]): (side: Abilities) => boolean {
  return ({ lacks }) => !names.some((name) => lacks.includes(name));
}

/** What sandboxes commonly take away, each with a test of whether a side has it. */
const FEATURES = {
  loadstring: (side: Abilities): boolean => side.canLoad,
  "io.stdout": (side: Abilities): boolean => side.canWrite && needs("io", "io.write", "io.stdout", "file:write")(side),
  "writable-globals": needs("writable-globals"),
  setfenv: needs("setfenv", "getfenv"),
  coroutine: needs("coroutine"),
  collectgarbage: needs("collectgarbage"),
  newproxy: needs("newproxy"),
  "binary-chunks": needs("binary-chunks"),
} as const;

export type Feature = keyof typeof FEATURES;
export type Lacks = ReadonlySet<Feature>;
export const LACKS_NOTHING: Lacks = new Set();

export interface Dialect {
  /** What one side or the other does not have. */
  readonly lacks: Lacks;
  /** For each side whose `print` is not plain. */
  readonly paddings: readonly Padding[];
}

/** A side as it would be without those names. Later versions of Lua compile text with `load`, which serves as well. */
function leavingOut(side: Abilities, without: readonly string[]): Abilities {
  const losesLoader = without.includes(side.lacks.includes("loadstring") ? "load" : "loadstring");
  return { ...side, canLoad: side.canLoad && !losesLoader, lacks: [...side.lacks, ...without] };
}

export async function findDialect(sides: readonly Implementation[], without: readonly string[]): Promise<Dialect> {
  const paddings = await Promise.all(sides.map(findPadding));
  const abilities = sides.map((side) => leavingOut(side, without));
  return {
    lacks: new Set((Object.keys(FEATURES) as Feature[]).filter((name) => !abilities.every(FEATURES[name]))),
    paddings: paddings.filter((padding) => padding !== undefined),
  };
}

/** A script's own text can look like padding, so this is for the output of both sides. */
export function removePadding(stdout: string, paddings: readonly Padding[]): string {
  let text = stdout;
  for (const { before, between, after } of paddings) {
    if (before) text = text.replace(new RegExp(`(?<=^|\n)(?:${patternFor(before)})+`, "g"), "");
    text = text.replaceAll("\t", () => between);
    const end = patternFor(after);
    if (after) text = text.replace(new RegExp(`(?<!${end})(?:${end})+(?=\n)`, "g"), "");
  }
  return text;
}
