// How properties reach the engine: through its public API, under limits that turn a hang into a Lua error.
import { ByteString, Lua, LuaError, type Tier } from "../../engine/index.js";

export const TIERS: readonly Tier[] = ["interpreter", "compiled"];

export function confinedLua(tier: Tier, ticks = 20_000_000): Lua {
  const discard = (): void => {};
  const limits = { ticks, memoryBytes: 16 << 20 };
  return new Lua({ tier, limits, binaryChunks: true, stdout: discard, stderr: discard });
}

/** Gives a string with one byte per code unit to Lua as those bytes. */
export function asBytes(value: unknown): unknown {
  return typeof value === "string" ? ByteString.fromLatin1(value) : value;
}

/** Lua source as a function of the host. It is compiled at the first call, in one state that all calls share. */
export function luaFunction(source: string, tier: Tier = "auto", ticks?: number): (...args: unknown[]) => unknown[] {
  let lua: Lua | undefined;
  return (...args) => {
    if (lua === undefined) {
      lua = confinedLua(tier, ticks);
      lua.set("subject", lua.load(source));
    }
    return lua.call("subject", ...args.map(asBytes));
  };
}

/** Lets every exception through but a Lua error. */
export function allowLuaError(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof LuaError)) throw error;
  }
}
