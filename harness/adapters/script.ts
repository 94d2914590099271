// The script that an adapter's process is asked to run.
import { readFileSync } from "node:fs";
import { fileProblem, UsageError } from "../../support/usage-error.js";

/** The environment variable for Lua, on one line, that an adapter runs before the script. */
export const OPENING_VARIABLE = "MOONPROOF_OPENING";

export interface Script {
  /** The path as it was given, which error messages should show. */
  readonly name: string;
  /** The file, with the text of a first line that starts with "#" taken out, as `lua` does. */
  readonly bytes: Buffer;
  readonly args: readonly string[];
}

export function readScript(name: string, args: readonly string[]): Script {
  try {
    const text = readFileSync(name, "latin1").replace(/^#[^\n]*/, "");
    return { name, bytes: Buffer.from((process.env[OPENING_VARIABLE] ?? "") + text, "latin1"), args };
  } catch (error) {
    throw new UsageError(`cannot read ${name}: ${fileProblem(error)}`);
  }
}
