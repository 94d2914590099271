// V8's compiled form of a script is safe only for the very source and the very build of Node that made it. V8 itself
// compares just the source's length, its own version and its flags, and crashes on the cache of another Node 20.
import { statSync } from "node:fs";

/** What a cache file starts with, before V8's data. */
export function cacheStamp(source: Buffer): Buffer {
  const { size } = statSync(process.execPath);
  const build = [size, process.platform, process.arch, process.versions];
  return Buffer.concat([Buffer.from(JSON.stringify(build)), source]);
}
