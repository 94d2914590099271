// A child process of runaway.slow.test.ts. It runs each script without limits, and prints how it ended.
import { Lua } from "../../index.js";

const lua = new Lua();
for (const [, name, source] of process.argv[2].matchAll(/^--- (.+)\n((?:(?!---).*\n)+)/gm)) {
  process.stdout.write(`${name}: `);
  const [, message] = lua.run(`return pcall(function() ${source} end)`);
  const [length] = lua.run("local list = {} for i = 1, 1e5 do list[i] = {} end return #list");
  // `coroutine.wrap` puts a position in front, if the heap happens to fill inside it.
  process.stdout.write(`${String(message).replace(/^script:\d+: /, "")}, then ${String(length)}\n`);
}
