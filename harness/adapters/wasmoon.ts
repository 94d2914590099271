// wasmoon and its fork wasmoon-lua5.1: PUC-Rio's Lua in WebAssembly. Their files live in memory: a real file is copied in
// when it is first opened, and what a script writes to a file never reaches the disk.
import { readFileSync, readSync } from "node:fs";
import { posix } from "node:path";
import { STDERR, STDOUT, writeAll } from "./streams.js";

type Transfer = (stream: { fd: number }, heap: Int8Array, offset: number, length: number, ...rest: unknown[]) => number;

/** Emscripten's file system. */
interface Files {
  read: Transfer;
  write: Transfer;
  open(name: unknown, ...rest: unknown[]): unknown;
  cwd(): string;
  chdir(path: string): void;
  mkdir(path: string): void;
  writeFile(path: string, bytes: Uint8Array): void;
}

/** The C functions that both packages offer. */
interface Api {
  module: { FS: Files; _fflush?(stream: number): void };
  luaL_newstate(): number;
  luaL_openlibs(state: number): void;
  lua_tolstring(state: number, index: number, length: null): string | null;
  lua_close(state: number): void;
}

interface Api54 extends Api {
  luaL_loadbufferx(state: number, source: string, length: number, name: string, mode: string): number;
  lua_pcallk(state: number, argumentCount: 0, resultCount: 0, handler: 0, context: 0, continuation: null): number;
}

interface Api51 extends Api {
  luaL_loadbuffer(state: number, source: string, length: number, name: string): number;
  lua_pcall(state: number, argumentCount: 0, resultCount: 0, handler: 0): number;
}

interface Initializer<Result> {
  initialize(wasmFile: undefined, environment: NodeJS.ProcessEnv): Promise<Result>;
}

/** Its own streams are text terminals, which decode UTF-8 and drop an unfinished line. */
function connectStreams(files: Files): void {
  const { read, write } = files;
  files.read = (stream, heap, offset, length, ...rest) =>
    stream.fd === 0 ? readSync(0, heap, offset, length, null) : read(stream, heap, offset, length, ...rest);
  files.write = (stream, heap, offset, length, ...rest) => {
    if (stream.fd !== STDOUT && stream.fd !== STDERR) return write(stream, heap, offset, length, ...rest);
    writeAll(stream.fd, heap.subarray(offset, offset + length));
    return length;
  };
}

function makeFolders(files: Files, path: string): void {
  if (path !== posix.dirname(path)) makeFolders(files, posix.dirname(path));
  try {
    files.mkdir(path);
  } catch {
    // It is there already.
  }
}

function connectFiles(files: Files): void {
  const { open } = files;
  const seen = new Set<string>();
  files.open = (name, ...rest) => {
    const path = typeof name === "string" ? posix.resolve(files.cwd(), name) : undefined;
    if (path !== undefined && !seen.has(path) && !path.startsWith("/dev/")) {
      seen.add(path);
      try {
        const bytes = readFileSync(path);
        makeFolders(files, posix.dirname(path));
        files.writeFile(path, bytes);
      } catch {
        // There is no such real file, which `open` reports in its own way.
      }
    }
    return open(name, ...rest);
  };
  makeFolders(files, process.cwd());
  files.chdir(process.cwd());
}

function runInNewState(api: Api, run: (state: number) => number): string | null | undefined {
  connectStreams(api.module.FS);
  connectFiles(api.module.FS);
  const state = api.luaL_newstate();
  api.luaL_openlibs(state);
  try {
    const message = run(state) === 0 ? undefined : api.lua_tolstring(state, -1, null) || null;
    api.lua_close(state);
    return message;
  } finally {
    api.module._fflush?.(0);
  }
}

export async function runOnWasmoon(load: () => unknown, source: string): Promise<string | null | undefined> {
  const api = await (load() as { LuaWasm: Initializer<Api54> }).LuaWasm.initialize(undefined, { ...process.env });
  return runInNewState(
    api,
    (state) =>
      api.luaL_loadbufferx(state, source, source.length, "=launcher", "t") || api.lua_pcallk(state, 0, 0, 0, 0, null),
  );
}

export async function runOnWasmoon51(load: () => unknown, source: string): Promise<string | null | undefined> {
  const api = await (load() as { LuaApi: Initializer<Api51> }).LuaApi.initialize(undefined, { ...process.env });
  // It does not export `fflush`, so an unfinished line must not wait in a buffer.
  const chunk = `io.stdout:setvbuf("no") ${source}`;
  return runInNewState(
    api,
    (state) => api.luaL_loadbuffer(state, chunk, chunk.length, "=launcher") || api.lua_pcall(state, 0, 0, 0),
  );
}
