// A file system in memory, for sandboxes and browsers. Paths and contents are byte strings.
// There are no folders: "lib/a.lua" is just a name, which "./lib/a.lua" and "/lib//x/../a.lua" also spell.
import { arrayToBytes, writeBytes } from "../../bytes/text/latin1.js";
import { flushWriters } from "./access.js";
import type { FileSystem, OpenMode, RawFile, SeekOrigin } from "./host.js";
import { SystemError } from "./system-error.js";

export interface MemoryFilesOptions {
  /** The most bytes that contents and names may take together; 16 MiB by default. Writes past it fail with ENOSPC. */
  readonly capacity?: number;
}

const DEFAULT_CAPACITY = 16 << 20;
/** What a file counts beside its name and contents, so that empty files cannot pile up for nothing. */
const ENTRY_SIZE = 128;
const LONGEST_PATH = 4095;
/** Each open file has buffers, which no other limit counts. */
const MOST_OPEN_FILES = 256;

class Contents {
  data = new Uint8Array(0);
  size = 0;
  /** Its name, if it has one, and each open file. The space is free when none is left. */
  holders = 0;
}

function normalize(path: string): string {
  if (path === "") throw new SystemError("ENOENT");
  if (path.length > LONGEST_PATH) throw new SystemError("ENAMETOOLONG");
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  if (parts.length === 0 || path.endsWith("/")) throw new SystemError("EISDIR");
  return parts.join("/");
}

/** For the host's own calls, which fail with an ordinary exception. */
function forHost<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof SystemError ? new Error(`${path}: ${thrown.message}`, { cause: thrown }) : thrown;
  }
}

export class MemoryFiles implements FileSystem {
  private readonly entries = new Map<string, Contents>();
  private readonly capacity: number;
  private used = 0;
  private openCount = 0;
  private temporaryCount = 0;

  constructor(files: Readonly<Record<string, string>> = {}, { capacity = DEFAULT_CAPACITY }: MemoryFilesOptions = {}) {
    if (!(capacity >= 0)) throw new RangeError(`the capacity must be a number of bytes, not ${capacity}`);
    this.capacity = capacity;
    for (const [path, bytes] of Object.entries(files)) this.writeFile(path, bytes);
  }

  /** The path of every file, in its shortest spelling. */
  list(): string[] {
    return [...this.entries.keys()];
  }

  /** The contents, with whatever scripts have written but not yet flushed. Undefined if there is no such file. */
  readFile(path: string): string | undefined {
    flushWriters(this);
    const contents = this.entries.get(forHost(path, () => normalize(path)));
    return contents === undefined ? undefined : arrayToBytes(contents.data.subarray(0, contents.size));
  }

  /** Makes or replaces a file. If it does not fit, this throws and changes nothing. */
  writeFile(path: string, bytes: string): void {
    forHost(path, () => {
      const name = normalize(path);
      const existing = this.entries.get(name);
      this.checkSpace(bytes.length + (existing === undefined ? ENTRY_SIZE + name.length : -existing.size));
      const contents = existing ?? this.create(name);
      this.truncate(contents);
      this.store(contents, 0, bytes);
    });
  }

  open(path: string, mode: OpenMode): RawFile {
    const name = normalize(path);
    if (this.openCount >= MOST_OPEN_FILES) throw new SystemError("EMFILE");
    const existing = this.entries.get(name);
    if (existing === undefined && !mode.creates) throw new SystemError("ENOENT");
    if (existing !== undefined && mode.isExclusive) throw new SystemError("EEXIST");
    const contents = existing ?? this.create(name);
    if (mode.truncates) this.truncate(contents);
    contents.holders++;
    this.openCount++;

    let position = 0;
    const read = (limit: number): string => {
      const bytes = arrayToBytes(contents.data.subarray(position, Math.min(contents.size, position + limit)));
      position += bytes.length;
      return bytes;
    };
    const write = (bytes: string): void => {
      if (mode.appends) position = contents.size;
      this.store(contents, position, bytes);
      position += bytes.length;
    };
    const seek = (offset: number, origin: SeekOrigin): number => {
      const target = offset + { set: 0, cur: position, end: contents.size }[origin];
      if (target < 0 || target > Number.MAX_SAFE_INTEGER) throw new SystemError("EINVAL");
      return (position = target);
    };
    const close = (): void => {
      this.openCount--;
      this.release(contents);
    };
    return { read: mode.reads ? read : undefined, write: mode.writes ? write : undefined, seek, close };
  }

  remove(path: string): void {
    const name = normalize(path);
    const contents = this.entries.get(name);
    if (contents === undefined) throw new SystemError("ENOENT");
    this.entries.delete(name);
    this.used -= ENTRY_SIZE + name.length;
    this.release(contents);
  }

  rename(from: string, to: string): void {
    const [oldName, newName] = [normalize(from), normalize(to)];
    const contents = this.entries.get(oldName);
    if (contents === undefined) throw new SystemError("ENOENT");
    if (oldName === newName) return;
    if (this.entries.has(newName)) this.remove(newName);
    this.checkSpace(newName.length - oldName.length);
    this.used += newName.length - oldName.length;
    this.entries.delete(oldName);
    this.entries.set(newName, contents);
  }

  createTemporary(): string {
    for (;;) {
      const name = `tmp/lua_${String(++this.temporaryCount).padStart(6, "0")}`;
      if (this.entries.has(name)) continue;
      this.create(name);
      return `/${name}`;
    }
  }

  private checkSpace(growth: number): void {
    if (this.used + growth > this.capacity) throw new SystemError("ENOSPC");
  }

  private create(name: string): Contents {
    this.checkSpace(ENTRY_SIZE + name.length);
    this.used += ENTRY_SIZE + name.length;
    const contents = new Contents();
    contents.holders++;
    this.entries.set(name, contents);
    return contents;
  }

  /** A gap before `position` reads as NULs. */
  private store(contents: Contents, position: number, bytes: string): void {
    const size = Math.max(contents.size, position + bytes.length);
    this.checkSpace(size - contents.size);
    if (size > contents.data.length) {
      const data = new Uint8Array(Math.min(this.capacity, Math.max(size, contents.data.length * 2)));
      data.set(contents.data);
      contents.data = data;
    }
    this.used += size - contents.size;
    contents.size = size;
    writeBytes(bytes, contents.data, position);
  }

  private truncate(contents: Contents): void {
    this.used -= contents.size;
    contents.size = 0;
    contents.data = new Uint8Array(0);
  }

  private release(contents: Contents): void {
    if (--contents.holders === 0) this.truncate(contents);
  }
}
