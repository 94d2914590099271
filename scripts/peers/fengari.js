#!/usr/bin/env node
// fengari (Lua 5.3 in JavaScript) as a `lua` command. It loads real files, but its `io` has no `open` or `read`.
import { createRequire } from "node:module";
import { fail, mainChunk, writeAll } from "./command-line.js";

// Its `print` goes through process.stdout, which queues writes and so would reorder them with those of `io.write`.
Object.defineProperty(process, "stdout", { value: { fd: 1, write: (data) => writeAll(1, Buffer.from(data)) } });

try {
  const { lua, lauxlib, lualib, to_luastring: toBytes } = createRequire(import.meta.url)("fengari");
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  const source = toBytes(mainChunk());
  if (lauxlib.luaL_loadbuffer(state, source, source.length, toBytes("=launcher")) || lua.lua_pcall(state, 0, 0, 0)) {
    fail("fengari", Buffer.from(lua.lua_tostring(state, -1) ?? "(error object is not a string)").toString());
  }
} catch (error) {
  fail("fengari", error.message);
}
