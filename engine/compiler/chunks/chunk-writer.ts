import { arrayToBytes, writeBytes } from "../../bytes/text/latin1.js";
import type { Constant, Prototype } from "../bytecode/prototype.js";
import { CHUNK_HEADER, ConstantTag } from "./chunk-format.js";

/** The binary chunk for a function, as a byte string. `strip` leaves out all debug information. */
export function writeChunk(prototype: Prototype, strip = false): string {
  const writer = new ChunkWriter(strip);
  writer.function(prototype, undefined);
  return CHUNK_HEADER + writer.toByteString();
}

class ChunkWriter {
  private readonly strip: boolean;
  private bytes = new Uint8Array(1024);
  private view = new DataView(this.bytes.buffer);
  private length = 0;

  constructor(strip: boolean) {
    this.strip = strip;
  }

  function(prototype: Prototype, outerSource: string | undefined): void {
    const { strip } = this;
    if (strip || prototype.source === outerSource) this.size(0);
    else this.string(prototype.source);
    this.integer(prototype.lineDefined);
    this.integer(prototype.lastLineDefined);
    this.byte(prototype.upvalueCount);
    this.byte(prototype.parameterCount);
    this.byte(prototype.varargFlags);
    this.byte(prototype.registerCount);
    this.list(prototype.code, (word) => this.integer(word));
    this.list(prototype.constants, (constant) => this.constant(constant));
    this.list(prototype.children, (child) => this.function(child, prototype.source));
    this.list(strip ? [] : prototype.lines, (line) => this.integer(line));
    this.list(strip ? [] : prototype.locals, ({ name, startPc, endPc }) => {
      this.string(name);
      this.integer(startPc);
      this.integer(endPc);
    });
    this.list(strip ? [] : prototype.upvalueNames, (name) => this.string(name));
  }

  toByteString(): string {
    return arrayToBytes(this.bytes.subarray(0, this.length));
  }

  private constant(constant: Constant): void {
    if (constant === undefined) {
      this.byte(ConstantTag.Nil);
    } else if (typeof constant === "boolean") {
      this.byte(ConstantTag.Boolean);
      this.byte(constant ? 1 : 0);
    } else if (typeof constant === "number") {
      this.byte(ConstantTag.Number);
      const offset = this.claim(8);
      this.view.setFloat64(offset, constant, true);
    } else {
      this.byte(ConstantTag.String);
      this.string(constant);
    }
  }

  private list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    this.integer(items.length);
    for (const item of items) write(item);
  }

  /** The size counts a final NUL byte. */
  private string(text: string): void {
    this.size(text.length + 1);
    const offset = this.claim(text.length + 1);
    writeBytes(text, this.bytes, offset);
  }

  private size(value: number): void {
    this.integer(value);
    this.integer(0);
  }

  private integer(value: number): void {
    const offset = this.claim(4);
    this.view.setInt32(offset, value, true);
  }

  private byte(value: number): void {
    const offset = this.claim(1);
    this.bytes[offset] = value;
  }

  /** Adds `count` zero bytes and returns their offset. It may replace `bytes` and `view`. */
  private claim(count: number): number {
    const offset = this.length;
    this.length += count;
    if (this.length > this.bytes.length) {
      const larger = new Uint8Array(this.length * 2);
      larger.set(this.bytes);
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    return offset;
  }
}
