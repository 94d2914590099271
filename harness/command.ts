// The command that a user names with --impl, as a program and its arguments. No shell is involved.
import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../support/usage-error.js";
import type { Launcher } from "./process.js";
import { findProgram, installCommand } from "./tools.js";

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

export function parseCommand(command: string): Launcher {
  // A program's path with spaces in it needs no second layer of quotes.
  const [program, ...rest] = findProgram(command) ? [command] : splitCommand(command);
  if (!program) throw new UsageError("the implementation's command is empty");
  const path = findProgram(program);
  if (path === undefined) throw new UsageError(`cannot run "${program}": ${explainMissing(program)}`);
  return { program: path, arguments: rest.map(anchorArgument) };
}
