// The part of `lua`'s command line that the launchers share: [-e CODE]... [SCRIPT | -] [ARGUMENT...]
import { writeSync } from "node:fs";

/** A Lua string literal that holds any text. */
function quote(text) {
  return `"${[...Buffer.from(text)].map((byte) => `\\${byte}`).join("")}"`;
}

/** Lua source that does what the command line asks, with the language's own `load` and `loadfile`. */
export function mainChunk() {
  const words = process.argv.slice(2);
  const steps = [];
  while (words[0] === "-e" && words.length > 1) {
    steps.push(`check(load(${quote(words.splice(0, 2)[1])}, "=(command line)"))()`);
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

/** Writes all of `bytes`, waiting while a pipe is full. */
export function writeAll(descriptor, bytes) {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
    }
  }
}

export function fail(name, message) {
  writeAll(2, Buffer.from(`${name}: ${message}\n`));
  process.exitCode = 1;
}
