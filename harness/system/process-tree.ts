// Ends a child with all that it started. The child leads a session and a group. What leaves the group, as `timeout`
// does, is found through /proc: by its session, by its parent, or by the pipe that it still writes to.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, readlinkSync } from "node:fs";

export const HAS_PROCESS_GROUPS = process.platform !== "win32";

/** A process may start another between being found and being killed, so the search is repeated. */
const MOST_SEARCHES = 10;

interface Kin {
  pid: number;
  parent: number;
  session: number;
}

/** A process may end at any moment, and only Linux has /proc. */
function orNothing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function listPids(): number[] {
  return (orNothing(() => readdirSync("/proc")) ?? []).map(Number).filter(Number.isInteger);
}

function kinOf(pid: number): Kin[] {
  const status = orNothing(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
  if (status === undefined) return [];
  const [, parent, , session] = status.slice(status.lastIndexOf(")") + 2).split(" ", 4);
  return [{ pid, parent: Number(parent), session: Number(session) }];
}

/** Adds to `family` the processes from `lowestPid` up that belong to it, and returns them. */
function findRelatives(family: Set<number>, lowestPid: number): number[] {
  const others = listPids()
    .filter((pid) => pid >= lowestPid && !family.has(pid))
    .flatMap(kinOf);
  const found: number[] = [];
  for (let before = -1; before < found.length;) {
    before = found.length;
    for (const { pid, parent, session } of others) {
      if (family.has(pid) || !(family.has(parent) || family.has(session))) continue;
      family.add(pid);
      found.push(pid);
    }
  }
  return found;
}

function kill(target: number): void {
  orNothing(() => process.kill(target, "SIGKILL"));
}

function killFamily(leader: number, lowestPid: number, sparesLeader = false): void {
  const family = new Set([leader]);
  // The search comes first, since a process whose parent is killed gets another.
  let found = findRelatives(family, lowestPid);
  if (!sparesLeader) kill(-leader);
  for (let searches = 1; found.length > 0; searches++) {
    found.forEach(kill);
    found = searches < MOST_SEARCHES ? findRelatives(family, lowestPid) : [];
  }
}

/** For a child that is still running. */
export function killTree(leader: number): void {
  if (HAS_PROCESS_GROUPS) return killFamily(leader, 0);
  spawnSync("taskkill", ["/pid", String(leader), "/t", "/f"], { stdio: "ignore", windowsHide: true });
  kill(leader);
}

/** For a child that has ended. This runs after every child, so it looks only at the processes with later numbers. */
export function killLeftovers(leader: number): void {
  if (HAS_PROCESS_GROUPS) killFamily(leader, leader);
}

/** For a child that goes on: ends all that it has started. */
export function killFollowers(leader: number): void {
  killFamily(leader, leader, true);
}

/** Ends the processes whose standard output or error is one of these pipes. */
export function killWriters(pipes: readonly string[]): void {
  for (const pid of pipes.length > 0 ? listPids() : []) {
    const files = [1, 2].map((descriptor) => orNothing(() => readlinkSync(`/proc/${pid}/fd/${descriptor}`)));
    if (!pipes.some((pipe) => files.includes(pipe))) continue;
    killTree(pid);
    kill(pid);
  }
}
