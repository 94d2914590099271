// Runs dist/lua-main.cjs once, and saves what V8 has compiled by then for cli/lua/entries/launcher.ts.
// scripts/build.js bundles this file, and runs it in the package's root.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import v8 from "node:v8";
import { Script } from "node:vm";
import { cacheStamp } from "../support/code-cache.js";

/** It touches what most scripts need. A function that the cache lacks is compiled on its first call. */
const WARM_UP = `
  local words = setmetatable({}, { __index = table })
  for index, word in ipairs({ "one", 'two' }) do words:insert(("%s %d %g"):format(word, index, index / 3)) end
  local function count(text, ...) return select(2, text:gsub("%w+", ...)) end
  local total = 0
  for index = 1, 5000 do if index % 2 == 0 and not words.stop then total = total + math.floor(index / 2) end end
  for key, value in pairs(words) do while #value > 3 do value = value:sub(2) end end
  print(count(words:concat(" ") .. total, "x"), pcall(require, "absent"), pcall(error, "x"))
  io.write(tostring(coroutine.wrap(function() coroutine.yield(os.clock()) end)()))`;

const filename = resolve("dist/lua-main.cjs");
const cachePath = filename.replace(/\.cjs$/, ".cache");
const source = readFileSync(filename);
const script = new Script(source.toString(), { filename });

process.on("exit", () => {
  const temporary = `${cachePath}.${process.pid}`;
  writeFileSync(temporary, Buffer.concat([cacheStamp(source), script.createCachedData()]));
  renameSync(temporary, cachePath);
});
for (const name of ["LUA_INIT", "MOONPROOF_TIER", "MOONPROOF_SUSPEND"]) delete process.env[name];
// V8 accepts a cache only under the flags that it was saved under, and the launcher loads it before any is set.
v8.setFlagsFromString = () => {};
process.argv = [process.execPath, filename, "-e", WARM_UP];
script.runInThisContext()(createRequire(filename));
