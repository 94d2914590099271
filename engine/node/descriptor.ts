// A raw file over a file descriptor. Node has no `lseek`, so after a seek every transfer names its own position.
import { closeSync, fstatSync, readFileSync, readSync, statSync, writeSync } from "node:fs";
import type { RawFile, SeekOrigin } from "../stdlib/host/host.js";
import { SystemError } from "../stdlib/host/system-error.js";
import { loadBuiltin, systemCall, whenReady } from "./system.js";

const TRANSFER_SIZE = 64 * 1024;
const LAST_STANDARD_DESCRIPTOR = 2;

/** Holds nothing between two transfers. */
let scratch: Buffer | undefined;

/** The descriptors that are open as Lua's files and pipes. */
export const luaDescriptors = new Set<number>();

export function isTerminal(descriptor: number): boolean {
  try {
    // Loading Node's terminal module takes milliseconds, so the usual cases are settled without it.
    const status = fstatSync(descriptor);
    if (!status.isCharacterDevice()) return false;
    if (status.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev) return false;
  } catch {
    return false;
  }
  return loadBuiltin("tty").isatty(descriptor);
}

export class Descriptor implements RawFile {
  /** Where the next transfer goes, or null while that is the descriptor's own offset. */
  private position: number | null = null;
  /** The bytes transferred at the descriptor's own offset. */
  private moved = 0;
  /** Set by a write in append mode, which leaves the position at the end. */
  private isAtEnd = false;

  constructor(
    private readonly descriptor: number,
    private readonly appends = false,
  ) {
    luaDescriptors.add(descriptor);
  }

  read(limit: number): string {
    if (this.isAtEnd) this.seek(0, "cur");
    const buffer = (scratch ??= Buffer.allocUnsafeSlow(TRANSFER_SIZE));
    const count = whenReady(() => readSync(this.descriptor, buffer, 0, Math.min(limit, TRANSFER_SIZE), this.position));
    this.advance(count);
    return buffer.toString("latin1", 0, count);
  }

  write(bytes: string): void {
    for (let done = 0; done < bytes.length;) {
      const piece = bytes.slice(done, done + TRANSFER_SIZE);
      const count = whenReady(() => writeSync(this.descriptor, piece, this.appends ? null : this.position, "latin1"));
      this.advance(count);
      done += count;
    }
    if (this.appends) this.isAtEnd = systemCall(() => fstatSync(this.descriptor)).isFile();
  }

  seek(offset: number, origin: SeekOrigin): number {
    const status = systemCall(() => fstatSync(this.descriptor));
    if (status.isFIFO() || status.isSocket() || isTerminal(this.descriptor)) throw new SystemError("ESPIPE");
    if (status.isCharacterDevice()) return 0;
    const current = this.isAtEnd ? status.size : (this.position ?? this.ownOffset());
    const target = offset + { set: 0, cur: current, end: status.size }[origin];
    if (target < 0 || target > Number.MAX_SAFE_INTEGER) throw new SystemError("EINVAL");
    if (target !== current || this.isAtEnd) this.position = target;
    this.isAtEnd = false;
    return target;
  }

  close(): void {
    luaDescriptors.delete(this.descriptor);
    systemCall(() => closeSync(this.descriptor));
  }

  private advance(count: number): void {
    if (this.position === null) this.moved += count;
    else this.position += count;
  }

  /** Other processes move the offset of a standard descriptor too. */
  private ownOffset(): number {
    if (this.descriptor > LAST_STANDARD_DESCRIPTOR) return this.moved;
    try {
      return Number(/^pos:\s*(\d+)/.exec(readFileSync(`/proc/self/fdinfo/${this.descriptor}`, "latin1"))?.[1] ?? 0);
    } catch {
      return this.moved;
    }
  }
}
