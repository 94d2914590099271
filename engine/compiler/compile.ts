import { DEFAULT_NESTING, type LoadOptions } from "./bytecode/limits.js";
import type { Prototype } from "./bytecode/prototype.js";
import { parseMainFunction } from "./grammar/functions.js";
import { Parser } from "./grammar/parser.js";
import { beforeNul } from "./source/chunk-name.js";
import { CompileError } from "./source/compile-error.js";

/**
 * Compiles Lua 5.1 source, a byte string, to the bytecode and debug information that `luac5.1` writes for it.
 * Throws nothing but `CompileError`, and what `onProgress` throws.
 */
export function compile(source: string, chunkName: string, options?: LoadOptions): Prototype {
  const parser = new Parser(source, beforeNul(chunkName), options?.nesting ?? DEFAULT_NESTING);
  parser.onProgress = options?.onProgress;
  try {
    return parseMainFunction(parser);
  } catch (error) {
    // The nesting limit bounds the parser's recursion, but the caller may have left it less stack than that.
    if (error instanceof RangeError) {
      throw /stack/i.test(error.message)
        ? parser.error("chunk has too many syntax levels")
        : new CompileError("not enough memory");
    }
    throw error;
  }
}
