// A Lua implementation is any command that runs the script named by its last argument.
import { existsSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { UsageError } from "../support/usage-error.js";
import { escapeBytes, excerpt } from "../support/byte-text.js";
import { PACKAGE_ROOT, packageVersion } from "../support/package-root.js";
import { DEFAULT_TIMEOUT_MS, describeEnding, runSource, type Launcher } from "./process.js";
import { findProgram, installCommand, REFERENCE_PROGRAM } from "./tools.js";

export interface Implementation extends Launcher {
  /** A short label for reports. */
  name: string;
  /** The command as the user gave it; "moonproof-lua" for the built-in engine. */
  command: string;
  builtIn: boolean;
  /** What it says of itself: "Lua 5.1", "LuaJIT 2.1.0". */
  version: string;
  /** Whether it compiles text at run time, with `loadstring` or `load`. */
  canLoad: boolean;
  /** Whether `io.stdout:write` reaches stdout. If not, `print` does. */
  canWrite: boolean;
}

const PROBE = `
local version = (jit and jit.version) or _VERSION or "unknown"
if print then print("moonproof" .. "-probe " .. version) end
if loadstring or load then print("moonproof" .. "-load") end
if io and io.stdout then pcall(function() io.stdout:write("moonproof" .. "-write\\n") end) end
`;

/**
 * Splits at white space. Single and double quotes group; a backslash escapes only a quote or a space, so that Windows
 * paths need no doubling. Nothing is expanded.
 */
export function splitCommand(command: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  for (let index = 0; index < command.length; index++) {
    const character = command[index];
    const escapable = quote === undefined ? /["' ]/ : quote === '"' ? /"/ : undefined;
    if (character === "\\" && escapable?.test(command[index + 1] ?? "")) word = (word ?? "") + command[++index];
    else if (character === quote) quote = undefined;
    else if (quote === undefined && (character === '"' || character === "'")) [quote, word] = [character, word ?? ""];
    else if (quote !== undefined || !/\s/.test(character)) word = (word ?? "") + character;
    else if (word !== undefined) [words[words.length], word] = [word, undefined];
  }
  if (quote !== undefined) throw new UsageError(`the command has an unclosed ${quote} quote: ${command}`);
  return word === undefined ? words : [...words, word];
}

/** Makes a relative path absolute, since processes run in scratch folders. A bare word such as "run" stays as it is. */
function anchorArgument(argument: string): string {
  const [, option = "", value] = /^(--?[\w-]+=)?(.*)$/s.exec(argument)!;
  if (value.startsWith("-") || !existsSync(value)) return argument;
  const isPath = /[./\\]/.test(value) || statSync(value).isFile();
  return isPath ? option + resolve(value) : argument;
}

function explainMissing(program: string): string {
  if (!/[/\\]/.test(program)) {
    if (existsSync(program)) return `it is not on PATH; for the file in this folder, write ./${program}`;
    if (/^(lua5\.[1-4]|luajit)$/.test(program)) return `it is not on PATH; to install it: ${installCommand(program)}`;
    if (/^\w+=/.test(program)) return "no shell is used, so set variables before moonproof or start with `env`";
    return "it is not on PATH";
  }
  if (!existsSync(program)) return "there is no such file";
  return statSync(program).isDirectory() ? "it is a folder" : "the file is not executable";
}

function parseCommand(command: string): Launcher {
  // A program's path with spaces in it needs no second layer of quotes.
  const [program, ...rest] = findProgram(command) ? [command] : splitCommand(command);
  if (!program) throw new UsageError("the implementation's command is empty");
  const path = findProgram(program);
  if (path === undefined) throw new UsageError(`cannot run "${program}": ${explainMissing(program)}`);
  return { program: path, arguments: rest.map(anchorArgument) };
}

/** The engine in this package. It inherits MOONPROOF_TIER like any other variable. */
function builtInEngine(): Implementation {
  const script = join(PACKAGE_ROOT, "dist", "moonproof-lua.cjs");
  if (!existsSync(script)) throw new UsageError(`the built-in engine is not built (no ${script}); run: npm run build`);
  return {
    program: process.execPath,
    arguments: [script],
    name: "moonproof",
    command: "moonproof-lua",
    builtIn: true,
    version: `Moonproof ${packageVersion()}`,
    canLoad: true,
    canWrite: true,
  };
}

/**
 * Finds a command's program and proves that it runs Lua; without a command, gives the built-in engine.
 * Throws a UsageError that says what is wrong otherwise.
 */
export async function openImplementation(command?: string, timeoutMs = DEFAULT_TIMEOUT_MS): Promise<Implementation> {
  if (command === undefined) return builtInEngine();
  const launcher = parseCommand(command);
  const result = await runSource(launcher, PROBE, { timeoutMs, outputLimit: 1 << 16 });
  const version = /moonproof-probe ([^\r\n]*)/.exec(result.stdout)?.[1];
  if (result.ending === "not-started") {
    const hint = result.stderr === "ENOENT" ? "; the interpreter that its first line names may be missing" : "";
    throw new UsageError(`"${command}" ${describeEnding(result)}${hint}`);
  }
  if (version === undefined) {
    const output = excerpt(result.stderr) || excerpt(result.stdout);
    throw new UsageError(
      `"${command}" does not look like a Lua interpreter: given a script that prints one line, it ` +
        `${describeEnding(result)} and printed ${output ? `instead: ${output}` : "nothing"}`,
    );
  }
  const words = [launcher.program, ...launcher.arguments];
  return {
    ...launcher,
    name: words.map((word) => (existsSync(word) ? basename(word) : word)).join(" "),
    command,
    builtIn: false,
    version: escapeBytes(version.slice(0, 80)),
    canLoad: result.stdout.includes("moonproof-load"),
    canWrite: result.stdout.includes("moonproof-write"),
  };
}

/** Like `openImplementation`, with the `lua5.1` on PATH as the default. */
export function openReference(command = REFERENCE_PROGRAM, timeoutMs?: number): Promise<Implementation> {
  return openImplementation(command, timeoutMs);
}
