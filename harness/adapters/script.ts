// The script that an adapter's process is asked to run.
import { readFileSync } from "node:fs";
import { fileProblem, UsageError } from "../../support/usage-error.js";

export interface Script {
  /** The path as it was given, which error messages should show. */
  readonly name: string;
  /** The file, with the text of a first line that starts with "#" taken out, as `lua` does. */
  readonly bytes: Buffer;
  readonly args: readonly string[];
}

export function readScript(name: string, args: readonly string[]): Script {
  try {
    return { name, bytes: Buffer.from(readFileSync(name, "latin1").replace(/^#[^\n]*/, ""), "latin1"), args };
  } catch (error) {
    throw new UsageError(`cannot read ${name}: ${fileProblem(error)}`);
  }
}
