// Runs one script on a server of its own, so that no script sees what another left behind or did to the server.
// The server stays in this process's group and writes only in a folder that Moonproof removes: killing this process, as
// a time-out does, leaves nothing.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { constants } from "node:os";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { UsageError } from "../../support/usage-error.js";
import type { Launcher } from "../process.js";
import { send } from "./redis-protocol.js";
import { errorMessage, evalCommand, printedBytes } from "./redis-script.js";
import type { Script } from "./script.js";
import { fail, STDOUT, writeAll } from "./streams.js";

export interface RedisSetting {
  readonly server: Launcher;
  /** For the socket. Only its owner can enter it. */
  readonly folder: string;
}

const CONNECT_RETRY_MS = 2;
const SHOWN_LOG_LINES = 6;
const SHOWN_FRAMES = 5;

/** These follow the user's own arguments, and so override them. */
function serverArguments(socket: string): string[] {
  const settings = {
    port: "0",
    unixsocket: socket,
    dir: ".",
    save: "",
    appendonly: "no",
    daemonize: "no",
    logfile: "",
    loglevel: "warning",
  };
  return Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
}

async function connectWhile(path: string, isStarting: () => boolean): Promise<Socket | undefined> {
  while (isStarting()) {
    const socket = connect(path);
    try {
      await once(socket, "connect");
      return socket;
    } catch {
      await setTimeout(CONNECT_RETRY_MS);
    }
  }
  return undefined;
}

/** A crash report runs to hundreds of lines. Its first few give the cause, and the stack follows them. */
function usefulLines(log: readonly string[]): string[] {
  const lines = log.map((line) => line.replace(/^\d+:\w \d+ \w+ \d+ [\d:.]+ . /, "")).filter((line) => line.trim());
  const start = lines.findIndex((line) => line.includes("BUG REPORT START"));
  if (start < 0) return lines.slice(-SHOWN_LOG_LINES);
  const report = lines.slice(start + 1);
  const stack = report.findIndex((line) => line.startsWith("------"));
  const frames = report.filter((line) => /\[0x[\da-f]+\]$/.test(line));
  return [...report.slice(0, stack).slice(0, SHOWN_LOG_LINES), ...frames.slice(0, SHOWN_FRAMES)];
}

export async function runOnRedis({ server, folder }: RedisSetting, script: Script): Promise<void> {
  // A socket's path may have about 100 bytes, which the folder's alone can exceed, so both sides use a relative one.
  process.chdir(folder);
  const path = `${process.pid}.sock`;
  const child = spawn(server.program, [...server.arguments, ...serverArguments(path)], { stdio: "pipe" });
  let isRunning = true;
  const log: string[] = [];
  child.on("error", (error) => log.push(error.message));
  const ended = new Promise((resolve) => child.once("close", resolve)).then(() => (isRunning = false));
  for (const stream of [child.stdout, child.stderr]) {
    createInterface({ input: stream.setEncoding("latin1") }).on("line", (line) => {
      const bytes = printedBytes(line);
      if (bytes) writeAll(STDOUT, bytes);
      else log.push(line);
    });
  }

  const socket = await connectWhile(path, () => isRunning);
  rmSync(path, { force: true });
  if (!socket) throw new UsageError(["the server did not start:", ...usefulLines(log)].join("\n"));
  // After a crash the server would test all its memory, which takes seconds. One that lacks the setting just says so.
  const reply = await send(socket, [["CONFIG", "SET", "crash-memcheck-enabled", "no"], evalCommand(script)]);
  if (reply !== undefined) {
    socket.destroy();
    child.kill("SIGKILL");
  }
  await ended;

  if (reply === undefined) {
    const { signalCode, exitCode } = child;
    const ending = signalCode ? `was ended by ${signalCode}` : `exited with code ${exitCode}`;
    const message = [`the server ${ending}`, ...usefulLines(log)].join("\n");
    fail("redis", Buffer.from(message, "latin1"), 128 + constants.signals[signalCode ?? "SIGABRT"]);
  }
  if (reply.startsWith("-")) fail("redis", Buffer.from(errorMessage(reply), "latin1"));
}
