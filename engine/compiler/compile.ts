import { beforeNul } from "./chunk-name.js";
import { CompileError } from "./compile-error.js";
import { parseMainFunction } from "./functions.js";
import { Parser } from "./parser.js";
import type { Prototype } from "./prototype.js";

export interface CompileOptions {
  /**
   * C levels already in use, which count toward the limit of 200 syntax levels. The default is 2, as when a script
   * that `lua5.1` runs calls `loadstring`. `lua5.1` loads the script itself at 1, and so does `luac5.1`.
   */
  readonly nesting?: number;
}

/**
 * Compiles Lua 5.1 source, a byte string, to the bytecode and debug information that `luac5.1` writes for it.
 * Throws nothing but `CompileError`.
 */
export function compile(source: string, chunkName: string, options?: CompileOptions): Prototype {
  const parser = new Parser(source, beforeNul(chunkName), options?.nesting ?? 2);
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
