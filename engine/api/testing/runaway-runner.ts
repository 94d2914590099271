// The child process of runaway.slow.test.ts. It runs each script under each of its limits, and prints a line for each run.
import { type Limits, Lua, LuaError, type LuaFunction } from "../../index.js";
import type { Tier } from "../create-state.js";

const MEMORY_BYTES = 8 << 20;
/** By the outcome that is expected. Each leaves out the limits that could come first. */
const LIMITS: Record<string, Limits> = {
  ticks: { ticks: 2_000_000 },
  deadline: { timeoutMs: 20 },
  memory: { memoryBytes: MEMORY_BYTES / 2 },
  depth: { callDepth: 150 },
  error: { memoryBytes: MEMORY_BYTES },
  finishes: { memoryBytes: MEMORY_BYTES },
};

function outcomeOf(lua: Lua, source: string): string {
  try {
    lua.run(source);
    return "finishes";
  } catch (error) {
    if (!(error instanceof LuaError)) throw error;
    return error.limit ?? (error.kind === "runtime" && /overflow|levels/.test(error.message) ? "error" : error.message);
  }
}

function swallow(callback: LuaFunction): void {
  try {
    callback.call();
  } catch {
    // A careless host.
  }
}

const [scripts, tier] = process.argv.slice(2) as [string, Tier];
const bystander = new Lua({ tier, limits: { ticks: 100_000, memoryBytes: MEMORY_BYTES } });
for (const [, name, outcomes, source] of scripts.matchAll(/^--- (.+): (.+)\n((?:(?!---).*\n)+)/gm)) {
  for (const expected of outcomes.split(" ")) {
    process.stdout.write(`${name}, ${expected}: `);
    const lua = new Lua({ tier, limits: LIMITS[expected], stdout: () => {}, files: {} });
    lua.set("ignore", () => {});
    lua.set("invoke", (callback: LuaFunction) => callback.call()[0]);
    lua.set("swallow", swallow);
    const start = performance.now();
    const outcome = outcomeOf(lua, source);
    const milliseconds = Math.round(performance.now() - start);
    const limits = { timeoutMs: 10_000 };
    const carriesOn = [lua, bystander].every(
      (state) => state.run("return not escaped and 6 * 7", { limits })[0] === 42,
    );
    process.stdout.write(`${outcome}${carriesOn ? "" : ", but the script went on"} (${milliseconds} ms)\n`);
  }
}
