// The Lua that two implementations have in common. A sandbox removes things on purpose and may dress up what `print`
// writes; neither is a fault, so inputs and their driver keep to what both sides can do.
import type { Implementation } from "../../harness/implementation.js";
import { runSource } from "../../harness/process.js";

/** What sandboxes commonly take away, each with an expression that is true where it is there. */
const FEATURES = {
  loadstring: `(loadstring or load)("return 1")() == 1`,
  "io.stdout": `io.write and io.stdout:write("moonproof" .. "-has io.stdout;\\n") and false`,
  "writable-globals": `(function() math.pi, probed = math.pi, 1 return _G.probed == 1 and never_set == nil end)()`,
  setfenv: "setfenv and getfenv",
  coroutine: "coroutine",
  collectgarbage: `collectgarbage("count") or true`,
  newproxy: "newproxy",
  "binary-chunks": "(loadstring or load)(string.dump(function() end))",
} as const;

export type Feature = keyof typeof FEATURES;
export type Lacks = ReadonlySet<Feature>;
export const LACKS_NOTHING: Lacks = new Set();

/** What `print` writes before its values, between them and after them. */
interface Padding {
  readonly before: string;
  readonly between: string;
  readonly after: string;
}

export interface Dialect {
  /** What one side or the other does not have. */
  readonly lacks: Lacks;
  /** For each side whose `print` is not plain. */
  readonly paddings: readonly Padding[];
}

const PROBE = `
print("moonproof" .. "-left", "moonproof" .. "-right")
local function try(name, test) local ran, has = pcall(test) if ran and has then print("moonproof" .. "-has " .. name .. ";") end end
${Object.entries(FEATURES)
  .map(([name, test]) => `try("${name}", function() return ${test} end)`)
  .join("\n")}
print("moonproof" .. "-end")
`;

async function dialectOf(implementation: Implementation): Promise<Dialect> {
  const { stdout } = await runSource(implementation, PROBE, { outputLimit: 1 << 16 });
  const [, before = "", between = "\t", after = ""] =
    /^(.*)moonproof-left(.+)moonproof-right([^\n]*)\n/m.exec(stdout) ?? [];
  const absent = (Object.keys(FEATURES) as Feature[]).filter((name) => !stdout.includes(`moonproof-has ${name};`));
  return {
    // A probe that breaks off has met a fault, and says nothing about what is left out.
    lacks: new Set(stdout.includes("moonproof-end") ? absent : []),
    paddings: before === "" && between === "\t" && after === "" ? [] : [{ before, between, after }],
  };
}

export async function findDialect(sides: readonly Implementation[]): Promise<Dialect> {
  const dialects = await Promise.all(sides.map(dialectOf));
  return {
    lacks: new Set(dialects.flatMap(({ lacks }) => [...lacks])),
    paddings: dialects.flatMap(({ paddings }) => paddings),
  };
}

/** Digits may vary, as those of a time stamp do. */
function patternFor(padding: string): string {
  return padding.replace(/[^\w]/g, "\\$&").replace(/\d+/g, "\\d+");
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
