// The part of `lua`'s command line that a package is given: [-e CODE]... [SCRIPT | -] [ARGUMENT...]
import { quoteBytes, toBytes } from "../../support/byte-text.js";

const quote = (text: string): string => quoteBytes(toBytes(text));

/** Lua source, all ASCII, that does what the command line asks with the language's own `load` and `loadfile`. */
export function mainChunk(commandLine: readonly string[]): string {
  const words = [...commandLine];
  const steps: string[] = [];
  while (words[0] === "-e" && words.length > 1) {
    steps.push(`check((loadstring or load)(${quote(words.splice(0, 2)[1])}, "=(command line)"))()`);
  }
  if (/^-./.test(words[0] ?? "")) throw new Error(`unsupported option '${words[0]}'`);
  if (words.length > 0 || steps.length === 0) {
    const [script = "-", ...rest] = words;
    const list = rest.map(quote).join(", ");
    steps.unshift(`arg = { [0] = ${quote(script)}, ${list} }`);
    steps.push(`check(loadfile(${script === "-" ? "" : quote(script)}))(${list})`);
  }
  return `local function check(chunk, problem) return chunk or error(problem, 0) end ${steps.join("; ")}`;
}
