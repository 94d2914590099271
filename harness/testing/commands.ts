// For tests that drive the built `moonproof` command.
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { execa, type Options } from "execa";
import { onTestFinished } from "vitest";
import { PACKAGE_ROOT } from "../../support/package-root.js";

export const MOONPROOF = join(PACKAGE_ROOT, "dist", "moonproof.js");

/** A folder with these files, removed when the running test ends. A file that starts with "#!" is executable. */
export function makeFolder(files: Readonly<Record<string, string | Uint8Array>> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "moonproof-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isProgram = typeof content === "string" && content.startsWith("#!");
    writeFileSync(join(folder, name), content, { mode: isProgram ? 0o755 : 0o644 });
  }
  return folder;
}

export interface CommandResult {
  exitCode?: number;
  stdout: string;
  stderr: string;
}

export async function moonproof(
  folder: string,
  commandLine: readonly string[],
  options: Pick<Options, "env" | "input"> = {},
): Promise<CommandResult> {
  const env = { NO_COLOR: "1", ...options.env };
  const child = execa(process.execPath, [MOONPROOF, ...commandLine], { ...options, env, cwd: folder, reject: false });
  const { exitCode, stdout, stderr } = await child;
  return { exitCode, stdout, stderr };
}

/** A process that has ended but that nobody has waited for does not count. */
export async function isRunning(pid: number): Promise<boolean> {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc/self") || !/\) Z /.test(await readFile(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
