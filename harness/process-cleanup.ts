// Every child process and scratch folder is registered here while it lives, so that none outlasts Moonproof.
import { chmodSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { fileProblem, UsageError } from "../support/usage-error.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

const liveGroups = new Set<number>();
const liveFolders = new Set<string>();
let listening = false;

/** Where process groups exist, each child leads its own, so that ending it also ends whatever it started. */
export const HAS_PROCESS_GROUPS = process.platform !== "win32";

export function killGroup(leader: number): void {
  try {
    process.kill(HAS_PROCESS_GROUPS ? -leader : leader, "SIGKILL");
  } catch {
    // The group has ended already.
  }
}

function makeWritable(folder: string): void {
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) makeWritable(join(folder, entry.name));
  }
}

function removeFolder(folder: string): void {
  liveFolders.delete(folder);
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    try {
      makeWritable(folder);
      rmSync(folder, { recursive: true, force: true });
    } catch (error) {
      process.stderr.write(`moonproof: cannot remove the scratch folder ${folder}: ${fileProblem(error)}\n`);
    }
  }
}

function listen(): void {
  if (listening) return;
  listening = true;
  process.on("exit", () => {
    liveGroups.forEach(killGroup);
    liveFolders.forEach(removeFolder);
  });
  for (const signal of SIGNALS) process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

/** Registers a child's group. The returned function ends what is left of it. */
export function trackGroup(leader: number): () => void {
  listen();
  liveGroups.add(leader);
  return () => {
    if (liveGroups.delete(leader) && HAS_PROCESS_GROUPS) killGroup(leader);
  };
}

/** A new, empty folder that is removed when Moonproof exits, even on Ctrl-C. */
export function lastingScratchFolder(): string {
  listen();
  let folder: string;
  try {
    folder = realpathSync(mkdtempSync(join(tmpdir(), "moonproof-")));
  } catch (error) {
    throw new UsageError(`cannot make a scratch folder in ${tmpdir()}: ${fileProblem(error)}`);
  }
  liveFolders.add(folder);
  return folder;
}

/** Calls `use` with a new, empty folder, and removes the folder afterwards, even on Ctrl-C. */
export async function withScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = lastingScratchFolder();
  try {
    return await use(folder);
  } finally {
    // Off the main thread, which has other processes to start; `removeFolder` deals with a locked folder.
    await rm(folder, { recursive: true }).then(
      () => liveFolders.delete(folder),
      () => removeFolder(folder),
    );
  }
}
