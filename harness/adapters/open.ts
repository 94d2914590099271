// Turns `--adapter` into an implementation. Its launcher is main.ts, so it is run, timed and ended like any command.
import { existsSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { endOfOutput } from "../../support/byte-text.js";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { UsageError } from "../../support/usage-error.js";
import { parseCommand } from "../command.js";
import type { Implementation } from "../implementation.js";
import { probe } from "../probe.js";
import { lastingScratchFolder } from "../process-cleanup.js";
import { describeEnding, runInScratch, type Launcher } from "../process.js";
import { setupTimeoutMs } from "../setup-limit.js";
import { findProgram, installCommand } from "../tools.js";
import { findPackage, isPackageName, PACKAGES, type PackageName } from "./packages.js";
import type { RedisSetting } from "./redis.js";

const REDIS_SERVER = "redis-server";

interface Host {
  launcher: Launcher;
  name: string;
  /** Its name and version, without those of its Lua. */
  product: string;
  leavesOut: readonly string[];
}

function launcherFor(host: string, setting: string): Launcher {
  return { program: process.execPath, arguments: ["--", join(PACKAGE_ROOT, "dist", "adapter.js"), host, setting] };
}

async function redisHost(command = REDIS_SERVER): Promise<Host> {
  if (/^(redis|valkey)-server$/.test(command) && !findProgram(command)) {
    throw new UsageError(`${command} is not on PATH; to install it: ${installCommand(command)}`);
  }
  const server = parseCommand(command);
  // A wrapper needs its arguments to reach the server, which takes "--version" only as its first.
  const end = server.arguments.findIndex((word) => word.startsWith("--") || word.endsWith(".conf"));
  const bare = { ...server, arguments: end < 0 ? server.arguments : server.arguments.slice(0, end) };
  const { stdout } = await runInScratch(bare, ["--version"]);
  const [, product = "Valkey", version] = /^(?:(\w+) s|S)erver v=(\S+)/.exec(stdout) ?? [];
  if (version === undefined) {
    throw new UsageError(`with --adapter redis, --impl names the server, and "${command}" is not Redis or Valkey`);
  }
  const setting: RedisSetting = { server, folder: lastingScratchFolder() };
  const launcher = launcherFor("redis", JSON.stringify(setting));
  await checkStart(launcher, ["empty.lua"], command);
  // Its `print` is the adapter's, which is not to be graded.
  return { launcher, name: product.toLowerCase(), product: `${product} ${version}`, leavesOut: ["missing", "print"] };
}

function packageHost(name: PackageName): Host {
  const { folder, version } = findPackage(name);
  const leavesOut = ["standalone", ...PACKAGES[name].leavesOut];
  return { launcher: launcherFor(name, folder), name, product: `${name} ${version}`, leavesOut };
}

async function moduleHost(path: string): Promise<Host> {
  if (!/[/\\]|\.[cm]?[jt]s$/.test(path)) {
    const names = ["redis", ...Object.keys(PACKAGES)].join(", ");
    throw new UsageError(`there is no adapter "${path}"; name one of ${names}, or a module such as ./adapter.mjs`);
  }
  if (!existsSync(path) || !statSync(path).isFile()) throw new UsageError(`--adapter ${path}: there is no such file`);
  const launcher = launcherFor("module", resolve(path));
  await checkStart(launcher, [], `--adapter ${path}`);
  return { launcher, name: basename(path), product: basename(path), leavesOut: ["standalone"] };
}

/** Tells a host that cannot start from one whose Lua is at fault, which is for the probe to say. */
async function checkStart(launcher: Launcher, words: readonly string[], label: string): Promise<void> {
  const result = await runInScratch(launcher, words, { files: { "empty.lua": "" } });
  if (result.exitCode === 0) return;
  const reason = endOfOutput(result.stderr.replace(/^(module|redis): /, ""));
  throw new UsageError(`${label}: ${reason || `it ${describeEnding(result)}`}`);
}

/** `server` is the value of `--impl`, which only Redis has a use for. */
export async function openAdapter(adapter: string, server?: string): Promise<Implementation> {
  if (server !== undefined && adapter !== "redis") {
    throw new UsageError(`--adapter ${adapter} cannot go with --impl, which only names the server of --adapter redis`);
  }
  const { launcher, name, product, leavesOut } =
    adapter === "redis"
      ? await redisHost(server)
      : isPackageName(adapter)
        ? packageHost(adapter)
        : await moduleHost(adapter);
  const selector = ["--adapter", adapter, ...(server === undefined ? [] : ["--impl", server])];
  const command = selector.join(" ");
  const abilities = await probe(launcher, command, setupTimeoutMs());
  const version = `${product} (${abilities.version})`;
  return { ...launcher, ...abilities, version, name, command, selector, leavesOut, builtIn: false };
}
