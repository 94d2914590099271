// The scripts to time: the built-in ones by name, and the user's own by path.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../../support/usage-error.js";
import { splitCommand } from "../../../harness/command.js";
import { runSource, type Launcher } from "../../../harness/process.js";
import { installCommand, toolsAreRequired } from "../../../harness/tools.js";
import { baselineOf } from "./contestants.js";
import { BENCH_FOLDER, type Session } from "./suite.js";

export interface Workload {
  name: string;
  /** The script's path and its arguments. */
  words: string[];
  environment?: Record<string, string | undefined>;
  /** Why it cannot run here. */
  missing?: string;
}

/** Each is a suite, and the folder of its scripts. No two scripts share a name. */
const GROUPS = ["workloads", "idioms", "programs"] as const;
type Group = (typeof GROUPS)[number];

/** These are among the workloads, and are real programs too. */
const SHARED_PROGRAMS = ["lua-dkjson", "lua-markdown"];

/** Processes are started without these variables unless they are passed on. */
const MODULE_PATHS = { LUA_PATH: process.env.LUA_PATH, LUA_CPATH: process.env.LUA_CPATH };

function namesIn(group: Group): string[] {
  return readdirSync(join(BENCH_FOLDER, group))
    .flatMap((file) => /^(.*)\.lua$/.exec(file)?.[1] ?? [])
    .sort();
}

/** Every name that works as an operand. */
export function workloadNames(): string[] {
  return GROUPS.flatMap(namesIn);
}

/** The folder on `finder`'s module path that holds the module. */
async function findModuleRoot(finder: Launcher, module: string): Promise<string | undefined> {
  const source = `
    for template in package.path:gmatch("[^;]+") do
      local path = template:gsub("%?", "${module.replaceAll(".", "/")}")
      if loadfile(path) then print(template:match("^([^?]*/)") or ".") break end
    end`;
  return (await runSource(finder, source, { environment: MODULE_PATHS })).stdout.trim() || undefined;
}

/** A workload with a line "-- needs: MODULE" is named after its package. Everyone gets the copy that `finder` sees. */
async function builtInWorkload(name: string, size: number, finder: Launcher): Promise<Workload> {
  const path = GROUPS.map((group) => join(BENCH_FOLDER, group, `${name}.lua`)).find(isFile)!;
  const workload = { name, words: [path, String(size)] };
  const module = /^-- needs: ([\w.]+)/m.exec(readFileSync(path, "utf8"))?.[1];
  if (module === undefined) return workload;
  const root = await findModuleRoot(finder, module);
  if (root !== undefined) {
    return { ...workload, environment: { LUA_PATH: `${join(root, "?.lua")};${join(root, "?", "init.lua")}` } };
  }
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

/** An operand is a workload's name, or a script's path with any arguments. Without any, those in workloads/ are chosen. */
export async function chooseWorkloads(
  operands: readonly string[],
  size: number,
  finder: Launcher,
): Promise<Workload[]> {
  const names = workloadNames();
  const workloads: Workload[] = [];
  for (const operand of new Set(operands.length > 0 ? operands : namesIn("workloads"))) {
    workloads.push(names.includes(operand) ? await builtInWorkload(operand, size, finder) : userWorkload(operand));
  }
  return workloads;
}

/** The scripts of a suite that takes no operands. */
export function workloadsOf(group: Exclude<Group, "workloads">, { size, contestants }: Session): Promise<Workload[]> {
  const names = [...namesIn(group), ...(group === "programs" ? SHARED_PROGRAMS : [])].sort();
  return chooseWorkloads(names, size, contestants[baselineOf(contestants)]);
}
