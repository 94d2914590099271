// A script runs in a fresh copy of its folder, so that it finds its modules and data, while what it writes reaches
// neither the user's files nor the next run. Paths are byte strings.
import { copyFileSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { toBytes } from "../../support/byte-text.js";
import { fileProblem, UsageError } from "../../support/usage-error.js";
import { withScratchFolder } from "../../harness/process.js";
import { listNames, raw, showPath } from "./byte-paths.js";

/** Past these limits, entries are linked rather than copied. */
const COPIED_ENTRIES = 1000;
const COPIED_BYTES = 32 << 20;
/** How far a script can reach with "..", and how crowded such a folder may be. */
const LINKED_PARENTS = 2;
const LINKED_NEIGHBOURS = 200;
const NEVER_COPIED = new Set([".git", "node_modules"]);

interface Step {
  action: "folder" | "copy" | "link";
  source: string;
  /** Relative to the scratch folder. */
  target: string;
}

export interface Mirror {
  steps: readonly Step[];
  /** The copy of the folder, relative to the scratch folder. */
  directory: string;
  /** The real folder that the scratch folder stands for. */
  top: string;
}

function listFolder(folder: string): string[] {
  try {
    return listNames(folder);
  } catch {
    return [];
  }
}

function planCopy(folder: string, directory: string): Step[] {
  const steps: Step[] = [];
  const queue: Step[] = [{ action: "folder", source: folder, target: directory }];
  let bytes = 0;
  // Breadth first, so that the limits are spent on what lies nearest to the script.
  for (const parent of queue) {
    if (parent.source !== folder && steps.length >= COPIED_ENTRIES) {
      steps.push({ ...parent, action: "link" });
      continue;
    }
    steps.push(parent);
    for (const name of listFolder(parent.source)) {
      const step: Step = { action: "link", source: join(parent.source, name), target: join(parent.target, name) };
      try {
        const status = statSync(raw(step.source));
        if (status.isDirectory() && !NEVER_COPIED.has(name)) step.action = "folder";
        if (status.isFile() && steps.length < COPIED_ENTRIES && bytes + status.size <= COPIED_BYTES) {
          step.action = "copy";
          bytes += status.size;
        }
      } catch {
        // A broken link stays a broken link.
      }
      (step.action === "folder" ? queue : steps).push(step);
    }
  }
  return steps;
}

/** `folder` is absolute. */
export function planMirror(folder: string): Mirror {
  const chain = [folder];
  while (chain.length <= LINKED_PARENTS && dirname(chain[0]) !== chain[0]) chain.unshift(dirname(chain[0]));
  const steps: Step[] = [];
  let directory = ".";
  for (const [index, parent] of chain.slice(0, -1).entries()) {
    const child = basename(chain[index + 1]);
    const neighbours = listFolder(parent).filter((name) => name !== child);
    steps.push({ action: "folder", source: parent, target: directory });
    for (const name of neighbours.length <= LINKED_NEIGHBOURS ? neighbours : []) {
      steps.push({ action: "link", source: join(parent, name), target: join(directory, name) });
    }
    directory = join(directory, child);
  }
  return { steps: [...steps, ...planCopy(folder, directory)], directory, top: chain[0] };
}

/** Calls `use` with a new scratch folder that is laid out as planned. */
export function withMirror<Result>({ steps }: Mirror, use: (scratch: string) => Promise<Result>): Promise<Result> {
  return withScratchFolder((folder) => {
    const scratch = toBytes(folder);
    for (const { action, source, target } of steps) {
      const copy = raw(join(scratch, target));
      try {
        if (action === "folder") mkdirSync(copy, { recursive: true });
        else if (action === "copy") copyFileSync(raw(source), copy);
        else symlinkSync(raw(source), copy, "junction");
      } catch (error) {
        // A neighbour that has gone, or that we may not read, is just as absent for a script.
        if (["ENOENT", "EACCES", "EPERM"].includes((error as NodeJS.ErrnoException).code ?? "")) continue;
        throw new UsageError(`cannot copy ${showPath(source)} to a scratch folder: ${fileProblem(error)}`);
      }
    }
    return use(scratch);
  });
}
