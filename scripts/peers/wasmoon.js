#!/usr/bin/env node
// wasmoon (Lua 5.4 in WebAssembly) as a `lua` command. Its files live in memory: a real file is copied in when it is
// first opened, and what a script writes to a file never reaches the disk.
import { readFileSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { fail, mainChunk, writeAll } from "./command-line.js";

/** Its own streams are text terminals, which decode UTF-8 and drop an unfinished line. */
function connectStreams(files) {
  const { read, write } = files;
  files.read = (stream, heap, offset, length, position) =>
    stream.fd === 0 ? readSync(0, heap, offset, length) : read(stream, heap, offset, length, position);
  files.write = (stream, heap, offset, length, ...rest) => {
    if (stream.fd !== 1 && stream.fd !== 2) return write(stream, heap, offset, length, ...rest);
    writeAll(stream.fd, heap.subarray(offset, offset + length));
    return length;
  };
}

function connectFiles(files, copyIn) {
  const { open } = files;
  const seen = new Set();
  files.open = (name, ...rest) => {
    const path = typeof name === "string" ? posix.resolve(files.cwd(), name) : undefined;
    if (path !== undefined && !seen.has(path) && !path.startsWith("/dev/")) {
      seen.add(path);
      try {
        copyIn(path, readFileSync(path));
      } catch {
        // There is no such real file, which `open` reports in its own way.
      }
    }
    return open(name, ...rest);
  };
  copyIn(posix.join(process.cwd(), ".wasmoon"), "");
  files.chdir(process.cwd());
  files.unlink(".wasmoon");
}

try {
  const { LuaFactory } = createRequire(import.meta.url)("wasmoon");
  const factory = new LuaFactory(undefined, { ...process.env });
  const wasm = await factory.getLuaModule();
  connectStreams(wasm.module.FS);
  connectFiles(wasm.module.FS, (path, bytes) => factory.mountFileSync(wasm, path, bytes));
  const state = wasm.luaL_newstate();
  wasm.luaL_openlibs(state);
  const source = mainChunk();
  const failed =
    wasm.luaL_loadbufferx(state, source, source.length, "=launcher", "t") || wasm.lua_pcallk(state, 0, 0, 0, 0, null);
  const message = failed && (wasm.lua_tolstring(state, -1, null) || "(error object is not a string)");
  wasm.lua_close(state);
  wasm.module._fflush(0);
  if (failed) fail("wasmoon", message);
} catch (error) {
  // `os.exit` arrives as an exception, with the exit code already set.
  if (error.name !== "ExitStatus") fail("wasmoon", error.message);
}
