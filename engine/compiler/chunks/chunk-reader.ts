import { DEFAULT_NESTING, type LoadOptions, MAX_NESTING } from "../bytecode/limits.js";
import type { Constant, Prototype } from "../bytecode/prototype.js";
import { beforeNul } from "../source/chunk-name.js";
import { CompileError } from "../source/compile-error.js";
import { CHUNK_HEADER, ConstantTag } from "./chunk-format.js";
import { isWellFormed } from "./verifier.js";

/** As in the reference, the first byte decides. */
export function isBinaryChunk(source: string): boolean {
  return source.startsWith(CHUNK_HEADER[0]);
}

/**
 * Reads and verifies a binary chunk, a byte string. Bytes after its end are ignored. Throws `CompileError` if it is
 * damaged. Time and memory are bounded by its real length, whatever sizes it declares.
 */
export function readChunk(bytes: string, chunkName: string, options?: LoadOptions): Prototype {
  const reader = new ChunkReader(bytes, chunkName);
  if (reader.take(CHUNK_HEADER.length) !== CHUNK_HEADER) throw reader.error("bad header");
  try {
    return reader.function("=?", (options?.nesting ?? DEFAULT_NESTING) + 1);
  } catch (error) {
    // The caller may have left less stack than the nesting limit needs.
    throw error instanceof RangeError ? reader.error("code too deep") : error;
  }
}

class ChunkReader {
  private readonly bytes: string;
  private readonly chunkName: string;
  private readonly scratch = new DataView(new ArrayBuffer(8));
  private position = 0;

  constructor(bytes: string, chunkName: string) {
    this.bytes = bytes;
    this.chunkName = beforeNul(chunkName);
  }

  error(fault: string): CompileError {
    const name = isBinaryChunk(this.chunkName) ? "binary string" : this.chunkName.replace(/^[@=]/, "");
    return new CompileError(`${name}: ${fault} in precompiled chunk`);
  }

  take(count: number): string {
    return this.bytes.slice(this.pass(count), this.position);
  }

  function(outerSource: string, depth: number): Prototype {
    if (depth > MAX_NESTING) throw this.error("code too deep");
    const source = this.string() ?? outerSource;
    const prototype: Prototype = {
      source,
      lineDefined: this.natural(),
      lastLineDefined: this.natural(),
      upvalueCount: this.byte(),
      parameterCount: this.byte(),
      varargFlags: this.byte(),
      registerCount: this.byte(),
      code: this.list(() => this.integer()),
      constants: this.list(() => this.constant()),
      children: this.list(() => this.function(source, depth + 1)),
      lines: this.list(() => this.integer()),
      locals: this.list(() => ({ name: this.name(), startPc: this.natural(), endPc: this.natural() })),
      upvalueNames: this.list(() => this.name()),
    };
    if (!isWellFormed(prototype)) throw this.error("bad code");
    return prototype;
  }

  private constant(): Constant {
    const tag = this.byte();
    if (tag === ConstantTag.Nil) return undefined;
    if (tag === ConstantTag.Boolean) return this.byte() !== 0;
    if (tag === ConstantTag.Number) {
      this.scratch.setInt32(0, this.integer(), true);
      this.scratch.setInt32(4, this.integer(), true);
      return this.scratch.getFloat64(0, true);
    }
    const text = tag === ConstantTag.String ? this.string() : undefined;
    if (text === undefined) throw this.error("bad constant");
    return text;
  }

  /** Grows with what is really there, so a false count costs nothing. */
  private list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.natural(); left > 0; left--) items.push(read());
    return items;
  }

  private name(): string {
    const name = this.string();
    if (name === undefined) throw this.error("bad code");
    return name;
  }

  /** The size counts a final NUL byte; 0 stands for no string at all. */
  private string(): string | undefined {
    const size = (this.integer() >>> 0) + (this.integer() >>> 0) * 2 ** 32;
    return size === 0 ? undefined : this.bytes.slice(this.pass(size), this.position - 1);
  }

  private natural(): number {
    const value = this.integer();
    if (value < 0) throw this.error("bad integer");
    return value;
  }

  private integer(): number {
    const { bytes } = this;
    const start = this.pass(4);
    return (
      bytes.charCodeAt(start) |
      (bytes.charCodeAt(start + 1) << 8) |
      (bytes.charCodeAt(start + 2) << 16) |
      (bytes.charCodeAt(start + 3) << 24)
    );
  }

  private byte(): number {
    return this.bytes.charCodeAt(this.pass(1));
  }

  /** Moves past `count` bytes and returns where they start. */
  private pass(count: number): number {
    if (count > this.bytes.length - this.position) throw this.error("unexpected end");
    this.position += count;
    return this.position - count;
  }
}
