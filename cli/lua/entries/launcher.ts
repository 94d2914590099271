// Starts moonproof-lua with V8's compiled form of it, which saves about a fifth of the start-up time.
// scripts/build.js makes both files. Without a cache that fits this source and this Node, the source is compiled.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { cacheStamp } from "../../../support/code-cache.js";

function readCache(path: string, source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(path);
    const stamp = cacheStamp(source);
    return stamp.equals(cache.subarray(0, stamp.length)) ? cache.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

const filename = `${__dirname}/lua-main.cjs`;
const source = readFileSync(filename);
const cachedData = readCache(`${__dirname}/lua-main.cache`, source);
new Script(source.toString(), { filename, cachedData }).runInThisContext()(require);
