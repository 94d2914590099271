// Programs from outside the package that commands and tests use, and what to tell someone who lacks one.
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";

export const REFERENCE_PROGRAM = "lua5.1";

const DEBIAN_PACKAGES: Readonly<Record<string, string>> = { "luac5.1": "lua5.1" };

export function installCommand(tool: string): string {
  return `sudo apt-get install ${DEBIAN_PACKAGES[tool] ?? tool}`;
}

/** Whether a missing tool is a failure rather than a skip, as it is in CI. */
export function toolsAreRequired(): boolean {
  return process.env.MOONPROOF_REQUIRE_TOOLS === "1";
}

function isExecutableFile(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The absolute path of a program, given as a path or as a name to look for on PATH. */
export function findProgram(program: string): string | undefined {
  const windows = process.platform === "win32";
  const isPath = program.includes("/") || (windows && program.includes("\\"));
  const folders = isPath ? ["."] : (process.env.PATH ?? "").split(delimiter);
  const extensions = windows ? [...(process.env.PATHEXT ?? ".EXE").split(";"), ""] : [""];
  return folders
    .flatMap((folder) => extensions.map((extension) => resolve(folder, program + extension)))
    .find(isExecutableFile);
}
