// The programs that fetch, build and profile the reference.
import { execa } from "execa";
import { findProgram, installCommand } from "../../harness/tools.js";
import { UsageError } from "../../support/usage-error.js";

export class ToolFailure extends UsageError {}

/** Gives what the program printed. */
export async function runTool(program: string, words: readonly string[], directory: string): Promise<string> {
  if (!findProgram(program)) {
    throw new UsageError(
      `${program} is not installed; on Debian: ${installCommand("build-essential libreadline-dev")}`,
    );
  }
  const { failed, stdout, stderr } = await execa(program, words, { cwd: directory, stdin: "ignore", reject: false });
  if (failed) throw new ToolFailure(`${program} failed:\n${stderr}`);
  return stdout;
}
