// The engine's parser against two independent ones.
import { deepStrictEqual, strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import luaparse from "luaparse";
import { writeChunk } from "../../engine/compiler/chunks/chunk-writer.js";
import { compile } from "../../engine/compiler/compile.js";
import { CompileError } from "../../engine/compiler/source/compile-error.js";
import { anySource, tokenSource } from "../arbitraries/sources.js";
import type { NamedProperty } from "../named-property.js";

/** The binary chunk, or else the message. */
function verdictOf(source: string): string {
  try {
    return writeChunk(compile(source, "=s"));
  } catch (error) {
    if (error instanceof CompileError) return error.message;
    throw error;
  }
}

/** `luac5.1` stops at the first faulty file, so a batch goes to the same compiler inside `lua5.1`. */
const BATCH_COMPILER = `
for line in io.lines() do
  local chunk, message = loadstring(line:gsub("..", function(hex) return string.char(tonumber(hex, 16)) end), "=s")
  print(((chunk and string.dump(chunk) or message):gsub(".", function(c) return ("%02x"):format(c:byte()) end)))
end`;

/** `reference` is the path of `lua5.1`. Each case is a batch, which takes one process. */
export function referenceParserProperty(reference: string): NamedProperty {
  const text = anySource.filter((source) => !source.startsWith("\x1b"));
  const property = fc.property(fc.array(text, { minLength: 1, maxLength: 60, size: "max" }), (sources) => {
    const input = sources.map((source) => `${Buffer.from(source, "latin1").toString("hex")}\n`).join("");
    const lines = execFileSync(reference, ["-e", BATCH_COMPILER], { input, encoding: "latin1", timeout: 60_000 });
    const verdicts = lines.split("\n", sources.length).map((line) => Buffer.from(line, "hex").toString("latin1"));
    deepStrictEqual(sources.map(verdictOf), verdicts);
  });
  return {
    name: "the compiler gives the reference's bytecode or its message",
    property,
    casesPerTurn: 15,
  } as NamedProperty;
}

/** luaparse 0.3.1 refuses `break;`, and accepts a list of arguments or results that starts with a comma. */
const LUAPARSE_FAULTS = /break ;|(\(|return) ,/;

function luaparseAccepts(source: string): boolean {
  try {
    luaparse.parse(source, { luaVersion: "5.1" });
    return true;
  } catch {
    return false;
  }
}

export function luaparseProperties(): NamedProperty[] {
  const property = fc.property(tokenSource, (source) => {
    fc.pre(!LUAPARSE_FAULTS.test(source));
    strictEqual(verdictOf(source).startsWith("\x1bLua"), luaparseAccepts(source));
  });
  return [{ name: "the parser accepts what luaparse accepts", property } as NamedProperty];
}
