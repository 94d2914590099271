// What a C program keeps from its parent and hands on to its commands, and Node drops at its start: ignored signals, and
// descriptors beyond the standard three. Both are worked out again from Linux's /proc, and are absent elsewhere.
import { constants, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { luaDescriptors } from "./descriptor.js";

const SIGNAL_NUMBERS = { HUP: 1, PIPE: 13 };
export type IgnoredSignal = keyof typeof SIGNAL_NUMBERS;

/** These hand on the two signals as they have them. Node and Python ignore SIGPIPE for themselves alone. */
const SHELL = /\/(sh|dash|bash|ash|m?ksh\d*|zsh|busybox)$/;
const HIGHEST_DESCRIPTOR = 1023;
const ACCESS_MODE = 3;

export interface Inheritance {
  readonly ignoredSignals: readonly IgnoredSignal[];
}

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return "";
  }
}

function field(path: string, name: string): string {
  return orEmpty(() => new RegExp(`^${name}:\\s*(\\w+)`, "m").exec(readFileSync(path, "latin1"))?.[1] ?? "");
}

const targetOf = (descriptor: number): string => orEmpty(() => readlinkSync(`/proc/self/fd/${descriptor}`));
const accessOf = (descriptor: number): number =>
  parseInt(field(`/proc/self/fdinfo/${descriptor}`, "flags"), 8) & ACCESS_MODE;

/** Most shells put the command that they start in `_`, and GNU nohup replaces a terminal by an input that cannot be read. */
function isUnderNohup(): boolean {
  if (/(^|\/)nohup$/.test(process.env._ ?? "")) return true;
  return targetOf(0) === "/dev/null" && accessOf(0) === constants.O_WRONLY;
}

function findIgnoredSignals(): IgnoredSignal[] {
  const parent = `/proc/${process.ppid}`;
  const isShell = SHELL.test(orEmpty(() => readlinkSync(`${parent}/exe`)));
  const mask = isShell ? parseInt(field(`${parent}/status`, "SigIgn").slice(-4), 16) : 0;
  return (["HUP", "PIPE"] as const).filter(
    (name) => (mask >> (SIGNAL_NUMBERS[name] - 1)) & 1 || (name === "HUP" && isUnderNohup()),
  );
}

let ignoredSignals: IgnoredSignal[] | undefined;

/** Goes on ignoring what the process was started to ignore, and tells what that is. Node ignores SIGPIPE anyway. */
export function keepIgnoredSignals(): readonly IgnoredSignal[] {
  if (ignoredSignals === undefined) {
    ignoredSignals = findIgnoredSignals();
    if (ignoredSignals.includes("HUP")) process.on("SIGHUP", () => {});
  }
  return ignoredSignals;
}

/** Node's own descriptors have no file behind them, or are both ends of a pipe. */
function findInheritedDescriptors(): number[] {
  const open = orEmpty(() => readdirSync("/proc/self/fd").join())
    .split(",")
    .map(Number)
    .filter((descriptor) => descriptor > 2 && descriptor <= HIGHEST_DESCRIPTOR && !luaDescriptors.has(descriptor))
    .map((descriptor) => ({ descriptor, target: targetOf(descriptor) }));
  return open
    .filter(({ descriptor, target }) => {
      if (target === "" || target.startsWith("anon_inode:")) return false;
      const ends = target.startsWith("pipe:") ? open.filter((other) => other.target === target) : [];
      return ends.every((end) => accessOf(end.descriptor) === accessOf(descriptor));
    })
    .map(({ descriptor }) => descriptor);
}

let inherited: number[] | undefined;

/** What follows the standard three in a command's `stdio`. The first call must come before the first command. */
export function furtherStdio(inheritance: Inheritance | undefined): (number | "ignore")[] {
  if (inheritance === undefined) return [];
  const descriptors = (inherited ??= findInheritedDescriptors());
  const length = Math.max(2, ...descriptors) - 2;
  return Array.from({ length }, (_, index) => (descriptors.includes(index + 3) ? index + 3 : "ignore"));
}

/** Shell text that makes a command ignore the signals too. */
export function commandPrefix(inheritance: Inheritance | undefined): string {
  return inheritance?.ignoredSignals.length ? `trap '' ${inheritance.ignoredSignals.join(" ")}; ` : "";
}
