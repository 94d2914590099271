// Runs dist/lua-main.cjs once, and saves what V8 has compiled by then for cli/lua/launcher.ts.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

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

const filename = fileURLToPath(new URL("../dist/lua-main.cjs", import.meta.url));
const cachePath = filename.replace(/\.cjs$/, ".cache");
const source = readFileSync(filename);
const script = new Script(source.toString(), { filename });

process.on("exit", () => {
  const temporary = `${cachePath}.${process.pid}`;
  writeFileSync(temporary, Buffer.concat([source, script.createCachedData()]));
  renameSync(temporary, cachePath);
});
for (const name of ["LUA_INIT", "MOONPROOF_TIER", "MOONPROOF_SUSPEND"]) delete process.env[name];
process.argv.splice(2, Infinity, "-e", WARM_UP);
script.runInThisContext()(createRequire(filename));
