// fengari: Lua 5.3 in JavaScript. It loads real files, but its `io` has no `open` or `read`.
import { unbufferStdout } from "./streams.js";

interface Fengari {
  to_luastring(text: string): Uint8Array;
  lua: {
    lua_pcall(state: object, argumentCount: number, resultCount: number, handler: number): number;
    lua_tostring(state: object, index: number): Uint8Array | null;
  };
  lauxlib: {
    luaL_newstate(): object;
    luaL_loadbuffer(state: object, source: Uint8Array, length: number, name: Uint8Array): number;
  };
  lualib: { luaL_openlibs(state: object): void };
}

export function runOnFengari(load: () => unknown, source: string): Uint8Array | null | undefined {
  // Its `print` goes through process.stdout and its `io.write` does not, so a queue would reorder them.
  unbufferStdout();
  const { lua, lauxlib, lualib, to_luastring: toBytes } = load() as Fengari;
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  const failed =
    lauxlib.luaL_loadbuffer(state, toBytes(source), source.length, toBytes("=launcher")) ||
    lua.lua_pcall(state, 0, 0, 0);
  return failed ? lua.lua_tostring(state, -1) : undefined;
}
