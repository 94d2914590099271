// A file's name need not be UTF-8, so paths in this folder are byte strings: one code unit per byte.
import { readdirSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Launcher } from "../../harness/process.js";
import { escapeBytes, quoteForShell, toBytes } from "../../support/byte-text.js";

/** What Node's file functions take. */
export function raw(path: string): Buffer {
  return Buffer.from(path, "latin1");
}

export function absolute(path: string): string {
  return resolve(realpathSync.native(".", "latin1"), path);
}

export function listNames(folder: string): string[] {
  return readdirSync(raw(folder), "latin1").sort();
}

function asText(path: string): string | undefined {
  const text = raw(path).toString();
  return toBytes(text) === path ? text : undefined;
}

export function showPath(path: string): string {
  const text = asText(path);
  return text === undefined || /[\x00-\x1f\x7f-\x9f]/.test(text) ? escapeBytes(path) : text;
}

function rebuiltByShell(path: string): string {
  const escape = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"$(printf '${path.replace(/\W/g, escape)}')"`;
}

/** How to start a script in a folder. Node passes only UTF-8 to a child, so a shell rebuilds any other name. */
export function scriptCall(launcher: Launcher, folder: string, script: string): Launcher & { directory: string } {
  const [directory, name] = [asText(folder), asText(script)];
  if (directory !== undefined && name !== undefined) {
    return { program: launcher.program, arguments: [...launcher.arguments, name], directory };
  }
  const command = [launcher.program, ...launcher.arguments].map(quoteForShell).join(" ");
  const line = `cd ${rebuiltByShell(folder)} && exec ${command} ${rebuiltByShell(script)} "$@"`;
  return { program: "/bin/sh", arguments: ["-c", line, "sh"], directory: "/" };
}
