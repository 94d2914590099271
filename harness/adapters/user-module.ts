// Runs a script with the function that a user's own module exports.
import { pathToFileURL } from "node:url";
import { UsageError } from "../../support/usage-error.js";
import type { Script } from "./script.js";
import { fail, messageOf, STDOUT, unbufferStdout, writeAll } from "./streams.js";

type RunFunction = (source: string, write: (data: unknown) => void, script: Script) => unknown;

const EXAMPLE = "export default function (source, write) { ... }";

/** The default export, or else the only function. A CommonJS module's exports arrive as the default one. */
function findFunction(exports: Record<string, unknown>): RunFunction {
  if (typeof exports.default === "function") return exports.default as RunFunction;
  const named = Object.entries({ ...(exports.default as object), ...exports });
  const functions = named.filter(([, value]) => typeof value === "function");
  if (functions.length === 1) return functions[0][1] as RunFunction;
  const names = functions.map(([name]) => name).join(", ");
  const problem = names ? `it exports several functions (${names}) and none by default` : "it exports no function";
  throw new UsageError(`${problem}; write: ${EXAMPLE}`);
}

/** Throws a UsageError, with words that follow the module's name, if it is not an adapter. */
export async function loadUserModule(path: string): Promise<RunFunction> {
  unbufferStdout();
  const exports = await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw new UsageError(`it cannot be loaded: ${error instanceof Error ? `${error.name}: ` : ""}${messageOf(error)}`);
  });
  return findFunction(exports as Record<string, unknown>);
}

export async function runOnUserModule(path: string, script: Script): Promise<void> {
  const run = await loadUserModule(path);
  process.once("beforeExit", () => fail("adapter", "the function's promise never settled", 2));
  try {
    await run(
      script.bytes.toString("utf8"),
      (data) => writeAll(STDOUT, data instanceof Uint8Array ? data : String(data)),
      script,
    );
  } catch (error) {
    fail("adapter", messageOf(error));
  }
}
