// Whether generated text uses something that the host leaves out.
import { LIBRARIES } from "../../../support/manual.js";

function patternFor(name: string): string {
  if (name === "string") return String.raw`\bstring\.|:[a-z]+\(`;
  if (LIBRARIES.includes(name)) return String.raw`\b${name}\.`;
  const method = /^(?:string\.|file:)(\w+)/.exec(name)?.[1];
  return String.raw`(?<![.:\w])${name.replace(".", "\\.")}\b${method ? String.raw`|:${method}\(` : ""}`;
}

/** Without `print` there is nothing to compare, so an adapter that supplies its own may leave it out and still be fuzzed. */
export function usesAnyOf(names: readonly string[]): (source: string) => boolean {
  const patterns = names.filter((name) => name !== "print").map(patternFor);
  const uses = new RegExp(patterns.join("|"));
  return (source) => patterns.length > 0 && uses.test(source);
}
