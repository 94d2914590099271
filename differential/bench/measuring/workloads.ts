// The scripts to time: the files in workloads/ by name, and the user's own by path.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../../../support/usage-error.js";
import { splitCommand } from "../../../harness/command.js";
import { runSource, type Launcher } from "../../../harness/process.js";
import { installCommand, toolsAreRequired } from "../../../harness/tools.js";
import { BENCH_FOLDER } from "./suite.js";

export interface Workload {
  name: string;
  /** The script's path and its arguments. */
  words: string[];
  environment?: Record<string, string | undefined>;
  /** Why it cannot run here. */
  missing?: string;
}

const FOLDER = join(BENCH_FOLDER, "workloads");

/** Processes are started without these variables unless they are passed on. */
const MODULE_PATHS = { LUA_PATH: process.env.LUA_PATH, LUA_CPATH: process.env.LUA_CPATH };

export function workloadNames(): string[] {
  return readdirSync(FOLDER)
    .flatMap((file) => /^(.*)\.lua$/.exec(file)?.[1] ?? [])
    .sort();
}

async function findModule(finder: Launcher, module: string): Promise<string | undefined> {
  const source = `
    for template in package.path:gmatch("[^;]+") do
      local path = template:gsub("%?", "${module}")
      if loadfile(path) then print(path) break end
    end`;
  return (await runSource(finder, source, { environment: MODULE_PATHS })).stdout.trim() || undefined;
}

/** A workload with a line "-- needs: MODULE" is named after its package. Everyone gets the copy that `finder` sees. */
async function builtInWorkload(name: string, size: number, finder: Launcher): Promise<Workload> {
  const path = join(FOLDER, `${name}.lua`);
  const workload = { name, words: [path, String(size)] };
  const module = /^-- needs: (\w+)/m.exec(readFileSync(path, "utf8"))?.[1];
  if (module === undefined) return workload;
  const found = await findModule(finder, module);
  if (found !== undefined) return { ...workload, environment: { LUA_PATH: join(dirname(found), "?.lua") } };
  const missing = `${name} is not installed: ${installCommand(name)}`;
  if (toolsAreRequired()) throw new UsageError(missing);
  return { ...workload, missing };
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function userWorkload(operand: string): Workload {
  const words = isFile(operand) ? [operand] : splitCommand(operand);
  if (!isFile(words[0] ?? "")) {
    const names = workloadNames().join(", ");
    throw new UsageError(`"${words[0] ?? operand}" is neither a file nor a workload; the workloads are ${names}`);
  }
  if (words[0].startsWith("-")) words[0] = `./${words[0]}`;
  return { name: operand, words, environment: MODULE_PATHS };
}

/** An operand is a workload's name, or a script's path with any arguments. Without any, all workloads are chosen. */
export async function chooseWorkloads(
  operands: readonly string[],
  size: number,
  finder: Launcher,
): Promise<Workload[]> {
  const names = workloadNames();
  const workloads: Workload[] = [];
  for (const operand of new Set(operands.length > 0 ? operands : names)) {
    workloads.push(names.includes(operand) ? await builtInWorkload(operand, size, finder) : userWorkload(operand));
  }
  return workloads;
}
