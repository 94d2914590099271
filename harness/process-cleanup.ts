// Every child process and scratch folder is registered here while it lives, so that none outlasts Moonproof.
import { chmodSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { constants, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { keepIgnoredSignals } from "../engine/node/inheritance.js";
import { fileProblem, UsageError } from "../support/usage-error.js";
import { HAS_PROCESS_GROUPS, killLeftovers, killTree } from "./system/process-tree.js";
import { startWatchdog, type Watchdog } from "./system/watchdog.js";

export { killTree as killGroup };

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

const liveGroups = new Set<number>();
const liveFolders = new Set<string>();
let home: string | undefined;
let watchdog: Watchdog | undefined;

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

function makeFolder(prefix: string): string {
  let folder: string;
  try {
    folder = realpathSync(mkdtempSync(join(tmpdir(), `${prefix}-`)));
  } catch (error) {
    throw new UsageError(`cannot make a scratch folder in ${tmpdir()}: ${fileProblem(error)}`);
  }
  liveFolders.add(folder);
  return folder;
}

/** The folder for the harness's own files. Making it sets up the clean-up, and every scratch folder extends its name. */
export function homeFolder(): string {
  if (home !== undefined) return home;
  home = makeFolder("moonproof");
  if (HAS_PROCESS_GROUPS) watchdog = startWatchdog(home);
  process.on("exit", () => {
    liveGroups.forEach(killTree);
    liveFolders.forEach(removeFolder);
    watchdog?.dismiss();
  });
  for (const signal of SIGNALS) {
    if (signal === "SIGHUP" && keepIgnoredSignals().includes("HUP")) continue;
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return home;
}

/** Registers a child. The returned function is for when it has ended, and ends what it left running. */
export function trackChild(leader: number): () => void {
  liveGroups.add(leader);
  watchdog?.watch(liveGroups);
  return () => {
    killLeftovers(leader);
    liveGroups.delete(leader);
    watchdog?.watch(liveGroups);
  };
}

/** A new, empty folder that is removed when Moonproof exits, even on Ctrl-C. */
export function lastingScratchFolder(): string {
  return makeFolder(basename(homeFolder()));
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
