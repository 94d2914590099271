// Starts moonproof-lua with V8's compiled form of it, which saves about a fifth of the start-up time.
// scripts/build.js makes both files. Without a cache that fits this source and this Node, the source is compiled.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";

/** The cache starts with the source that it was made from, since V8 would only compare the lengths. */
function readCache(path: string, source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(path);
    return source.equals(cache.subarray(0, source.length)) ? cache.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}

const filename = `${__dirname}/lua-main.cjs`;
const source = readFileSync(filename);
const cachedData = readCache(`${__dirname}/lua-main.cache`, source);
new Script(source.toString(), { filename, cachedData }).runInThisContext()(require);
