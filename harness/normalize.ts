// Takes out of a program's output what two correct implementations may print differently.
import type { Implementation } from "./implementation.js";
import { runSource, type Launcher } from "./process.js";

/** What an implementation calls itself. A wrapper script hides that, so it is asked for rather than guessed. */
export interface ProgramNames {
  /** What comes before ": " in its error messages. */
  inErrors?: string;
  /** The paths at the negative indices of `arg`. */
  paths: string[];
  /** Whether an adapter reports its uncaught errors, which it does by their message alone. */
  isAdapted?: boolean;
}

interface Output {
  stdout: string;
  stderr: string;
}

const NAME_PROBE = `
pcall(function()
  local index = -1
  while arg[index] do print("path=" .. arg[index]) index = index - 1 end
end)
error("moonproof" .. "-name", 0)
`;

const ADDRESS =
  /(?<=(?:table|function|userdata|thread): |file \()(?:0x[\da-f]+|builtin#\d+|[\dA-F]{16}\b|0[\dA-F]{7}\b)/g;

export async function findProgramNames(
  launcher: Launcher & Partial<Pick<Implementation, "selector">>,
  timeoutMs?: number,
): Promise<ProgramNames> {
  const { stdout, stderr } = await runSource(launcher, NAME_PROBE, { timeoutMs, outputLimit: 1 << 16 });
  return {
    inErrors: /^(.+): moonproof-name\r?$/m.exec(stderr)?.[1],
    paths: [...stdout.matchAll(/^path=((?:\/|\w:\\).+)$/gm)].map((match) => match[1]),
    isAdapted: launcher.selector?.[0] === "--adapter",
  };
}

/** Writes every address as 0xADDRESS, and the name of each given program as "lua". Beside an adapter, drops the traceback of an uncaught error. */
export function normalizeOutput(output: Output, programs: readonly ProgramNames[]): Output {
  let stdout = output.stdout.replace(ADDRESS, "0xADDRESS");
  let stderr = output.stderr.replace(ADDRESS, "0xADDRESS");
  if (programs.some((program) => program.isAdapted))
    stderr = stderr.replace(/^stack traceback:\n(\t.*\n)+$(?![^])/m, "");
  // One name may be part of another, so the longest goes first.
  const longestFirst = (names: string[]): string[] => names.sort((left, right) => right.length - left.length);
  for (const name of longestFirst(programs.flatMap((program) => program.inErrors ?? []))) {
    stderr = stderr.replaceAll(`${name}: `, "lua: ").replaceAll(`usage: ${name} `, "usage: lua ");
  }
  for (const path of longestFirst(programs.flatMap((program) => program.paths))) {
    [stdout, stderr] = [stdout.replaceAll(path, "lua"), stderr.replaceAll(path, "lua")];
  }
  return { stdout, stderr };
}
