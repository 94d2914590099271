// What running one input did, and how two such outcomes differ.
import { excerpt } from "../../support/byte-text.js";

export interface Outcome {
  /** "crash" is any end that Lua code did not ask for; "flood" is output past the limit. */
  readonly ending: "finished" | "error" | "crash" | "hang" | "flood";
  readonly stdout: string;
  /** The error message or stderr, with the exit code if it is not 0. For a crash, the end of stderr, escaped. */
  readonly message: string;
}

export interface Comparison {
  readonly reference: Outcome;
  readonly actual: Outcome;
}

export function isAbnormal({ ending }: Outcome): boolean {
  return ending !== "finished" && ending !== "error";
}

function firstDifferingLines(left: string, right: string): [string, string] {
  const [leftLines, rightLines] = [left.split("\n"), right.split("\n")];
  const index = leftLines.findIndex((line, at) => line !== rightLines[at]);
  return index < 0 ? ["", rightLines[leftLines.length] ?? ""] : [leftLines[index], rightLines[index] ?? ""];
}

function errorMessageIn(line: string): string {
  return /(?:^error: |script\.lua:\d+: )[^\t]*/.exec(line)?.[0] ?? "";
}

/** An error message without the names, types and numbers that vary from input to input. */
function wording(message: string): string {
  return message
    .replace(/^error: |script\.lua/g, "")
    .replace(/'[^']*'/g, "_")
    .replace(/\b(nil|boolean|number|string|table|function|thread|userdata|no value)\b/g, "_")
    .replace(/\b(local|global|upvalue|field|method)\b/g, "_")
    .replace(/-?\d+/g, "_")
    .slice(0, 80);
}

export interface Symptom {
  /** Equal for inputs that differ in the same way. Shrinking keeps it, so that one fault does not turn into another. */
  readonly key: string;
  /** Whether the key holds the wording of an error, which goes far towards naming the fault. */
  readonly specific: boolean;
  /** Whether both sides report an error at the place where they part. */
  readonly onlyWording: boolean;
  /** One line for a person. */
  readonly summary: string;
}

/** Undefined if the outcomes agree. */
export function symptomOf({ reference, actual }: Comparison): Symptom | undefined {
  const endings = `${reference.ending}/${actual.ending}`;
  if (isAbnormal(reference) || isAbnormal(actual)) {
    if (reference.ending === actual.ending) return undefined;
    const [who, { ending, message }] = isAbnormal(actual) ? ["implementation", actual] : ["reference", reference];
    const summary = `${ending} of the ${who}${ending === "crash" ? `: ${message}` : ""}`;
    return { key: endings, specific: false, onlyWording: false, summary };
  }
  const stream = reference.ending === actual.ending && reference.stdout !== actual.stdout ? "stdout" : "message";
  if (reference.ending === actual.ending && reference[stream] === actual[stream]) return undefined;
  const lines = firstDifferingLines(reference[stream], actual[stream]);
  const [expected, got] = lines.map((line) => excerpt(line, 100) || "nothing");
  const messages = lines.map(errorMessageIn);
  const wordings = messages[0] === messages[1] ? ["", ""] : messages.map(wording);
  return {
    key: [endings, stream, ...wordings].join("\n"),
    specific: wordings.some((text) => text !== ""),
    onlyWording: wordings.every((text) => text !== ""),
    summary: `expected ${expected} but got ${got}`,
  };
}

/** An outcome as the text of a file. */
export function transcript({ ending, stdout, message }: Outcome): string {
  if (ending === "finished" && message === "") return stdout;
  return `${stdout}${stdout === "" || stdout.endsWith("\n") ? "" : "\n"}[${ending}] ${message}\n`;
}
