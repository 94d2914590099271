import { ByteString, type BytesLike, wrapBytes } from "../../bytes/byte-string.js";
import { decodeUtf8Lossy, encodeUtf8 } from "../../bytes/text/utf8.js";
import { MemoryFiles } from "../../stdlib/host/memory-files.js";

/** Files in memory, for `io`, `require`, `dofile` and `loadfile`. A path is only a name: there are no folders. */
export class VirtualFiles {
  /** @internal */
  readonly system: MemoryFiles;

  /** `capacityBytes` bounds the names and contents together; 16 MiB by default. */
  constructor(files: Readonly<Record<string, BytesLike>> = {}, options: { readonly capacityBytes?: number } = {}) {
    this.system = new MemoryFiles({}, { capacity: options.capacityBytes });
    for (const [path, contents] of Object.entries(files)) this.write(path, contents);
  }

  list(): string[] {
    return this.system.list().map(decodeUtf8Lossy);
  }

  /** Undefined if there is no such file. */
  read(path: string): ByteString | undefined {
    const bytes = this.system.readFile(encodeUtf8(path));
    return bytes === undefined ? undefined : wrapBytes(bytes);
  }

  write(path: string, contents: BytesLike): void {
    this.system.writeFile(encodeUtf8(path), ByteString.from(contents).toLatin1());
  }
}
