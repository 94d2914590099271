// A Lua implementation is any command that runs the script named by its last argument.
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { PACKAGE_ROOT, packageVersion } from "../support/package-root.js";
import { UsageError } from "../support/usage-error.js";
import { parseCommand } from "./command.js";
import { probe, type Abilities } from "./probe.js";
import type { Launcher } from "./process.js";
import { setupTimeoutMs } from "./setup-limit.js";
import { REFERENCE_PROGRAM } from "./tools.js";

export interface Implementation extends Launcher, Abilities {
  /** A short label for reports. */
  name: string;
  /** The command as the user gave it; "moonproof-lua" for the built-in engine. */
  command: string;
  /** The options that select it on Moonproof's command line, such as ["--impl", "./lua"]. */
  selector: readonly string[];
  /** What an adapter adds to `--without`. */
  leavesOut: readonly string[];
  builtIn: boolean;
}

/** The engine in this package. It inherits MOONPROOF_TIER like any other variable. */
function builtInEngine(): Implementation {
  const script = join(PACKAGE_ROOT, "dist", "moonproof-lua.cjs");
  if (!existsSync(script)) throw new UsageError(`the built-in engine is not built (no ${script}); run: npm run build`);
  return {
    program: process.execPath,
    // Without "--", Node would take a script's --env-file for its own.
    arguments: ["--", script],
    resident: join(PACKAGE_ROOT, "dist", "lua-resident.cjs"),
    name: "moonproof",
    command: "moonproof-lua",
    selector: [],
    leavesOut: [],
    builtIn: true,
    version: `Moonproof ${packageVersion()}`,
    canLoad: true,
    canWrite: true,
    lacks: [],
  };
}

/**
 * Finds a command's program and proves that it runs Lua; without a command, gives the built-in engine.
 * Throws a UsageError that says what is wrong otherwise.
 */
export async function openImplementation(command?: string, timeoutMs = setupTimeoutMs()): Promise<Implementation> {
  if (command === undefined) return builtInEngine();
  const launcher = parseCommand(command);
  const words = [launcher.program, ...launcher.arguments];
  return {
    ...launcher,
    ...(await probe(launcher, command, timeoutMs)),
    name: words.map((word) => (existsSync(word) ? basename(word) : word)).join(" "),
    command,
    selector: ["--impl", command],
    leavesOut: [],
    builtIn: false,
  };
}

/** Like `openImplementation`, with the `lua5.1` on PATH as the default. */
export function openReference(command = REFERENCE_PROGRAM, timeoutMs?: number): Promise<Implementation> {
  return openImplementation(command, timeoutMs);
}
