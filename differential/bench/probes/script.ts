import { readFileSync } from "node:fs";
import { Lua, type Limits } from "../../../engine/index.js";
import { nodeSystem } from "../../../engine/node/index.js";

/** All are watched, and none is reached. */
const LIMITS: Limits = { ticks: 1e13, memoryBytes: 256 << 20, timeoutMs: 86_400_000, callDepth: 10_000 };

/** Runs a script as the command would, but in an embedded state. */
export function runScript(isLimited: boolean, path: string, args: readonly string[]): void {
  const lua = new Lua({ system: nodeSystem(), limits: isLimited ? LIMITS : {} });
  lua.set("arg", new Map([path, ...args].entries()));
  const source = readFileSync(path);
  try {
    lua.run(source[0] === "#".charCodeAt(0) ? Buffer.concat([Buffer.from("--"), source]) : source, {
      name: path,
      args,
    });
  } finally {
    lua.close();
  }
}
