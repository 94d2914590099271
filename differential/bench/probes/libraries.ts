// The same few operations on each Lua library, through the interface that its documentation leads with.
import { createRequire } from "node:module";
import { Lua, type LuaFunction } from "../../../engine/index.js";

export type Binary = (left: number, right: number) => number;

export interface Embedded {
  run(source: string): void;
  define(name: string, body: Binary): void;
  /** A global Lua function, looked up once where the library has handles. */
  lookUp(name: string): Binary;
  close(): void;
}

/** Makes a state with the standard libraries. */
export type StateMaker = () => Embedded;

const require = createRequire(import.meta.url);

async function moonproof(): Promise<StateMaker> {
  return () => {
    const lua = new Lua();
    return {
      run: (source) => void lua.run(source),
      define: (name, body) => lua.set(name, body),
      lookUp(name) {
        const callee = lua.get<LuaFunction>(name);
        return (left, right) => callee.call<[number]>(left, right)[0];
      },
      close: () => lua.close(),
    };
  };
}

interface Wasmoon {
  LuaFactory: new () => { getLuaModule(): Promise<unknown> };
  LuaEngine: new (module: unknown) => {
    doStringSync(source: string): void;
    global: { set(name: string, value: Binary): void; get(name: string): Binary; close(): void };
  };
}

async function wasmoon(): Promise<StateMaker> {
  const { LuaFactory, LuaEngine } = require("wasmoon") as Wasmoon;
  const module = await new LuaFactory().getLuaModule();
  return () => {
    const lua = new LuaEngine(module);
    return {
      run: (source) => lua.doStringSync(source),
      define: (name, body) => lua.global.set(name, body),
      lookUp: (name) => lua.global.get(name),
      close: () => lua.global.close(),
    };
  };
}

type StackApi = Record<string, (...args: unknown[]) => number>;
type Fengari = Record<"lua" | "lauxlib" | "lualib", StackApi> & { to_luastring(text: string): Uint8Array };

async function fengari(): Promise<StateMaker> {
  const { lua, lauxlib, lualib, to_luastring: toBytes } = require("fengari") as Fengari;
  return () => {
    const state = lauxlib.luaL_newstate();
    lualib.luaL_openlibs(state);
    return {
      run(source) {
        if (lauxlib.luaL_dostring(state, toBytes(source))) throw new Error(String(lua.lua_tojsstring(state, -1)));
      },
      define: (name, body) =>
        lua.lua_register(state, toBytes(name), (caller: unknown) => {
          lua.lua_pushnumber(caller, body(lua.lua_tonumber(caller, 1), lua.lua_tonumber(caller, 2)));
          return 1;
        }),
      lookUp(name) {
        lua.lua_getglobal(state, toBytes(name));
        const slot = lua.lua_gettop(state);
        return (left, right) => {
          lua.lua_pushvalue(state, slot);
          lua.lua_pushnumber(state, left);
          lua.lua_pushnumber(state, right);
          // Protected, as a call from the host is in the other libraries.
          if (lua.lua_pcall(state, 2, 1, 0)) throw new Error(String(lua.lua_tojsstring(state, -1)));
          const result = lua.lua_tonumber(state, -1);
          lua.lua_pop(state, 1);
          return result;
        };
      },
      close: () => lua.lua_close(state),
    };
  };
}

const LIBRARIES: Readonly<Record<string, () => Promise<StateMaker>>> = { moonproof, wasmoon, fengari };

/** Undefined if the library is not installed. */
export async function openLibrary(name: string): Promise<StateMaker | undefined> {
  try {
    return await LIBRARIES[name]();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
