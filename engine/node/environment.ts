// The process's arguments and environment as bytes. Node decodes both as UTF-8; Linux still has the originals.
import { readFileSync } from "node:fs";

const REPLACEMENT_CHARACTER = "\ufffd";

export function textToBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** Undefined unless the bytes are UTF-8. */
export function bytesToText(bytes: string): string | undefined {
  const text = Buffer.from(bytes, "latin1").toString();
  return textToBytes(text) === bytes ? text : undefined;
}

function originals(kind: "cmdline" | "environ"): string[] {
  try {
    return readFileSync(`/proc/self/${kind}`, "latin1").split("\0").slice(0, -1);
  } catch {
    return [];
  }
}

/** The original, if `text` is what Node made of it. */
function restore(text: string, original: string | undefined): string {
  return original !== undefined && Buffer.from(original, "latin1").toString() === text ? original : textToBytes(text);
}

/** The path of the running script, and its arguments. */
export function commandLine(): string[] {
  const words = process.argv.slice(1);
  const isDamaged = words.some((word) => word.includes(REPLACEMENT_CHARACTER));
  const raw = isDamaged ? originals("cmdline").slice(-words.length) : [];
  return words.map((word, index) => restore(word, raw.at(index)));
}

/** The running script's path as it was given, where that is known: Node makes it absolute. */
export function scriptAsGiven(): string | undefined {
  return originals("cmdline").at(1 - process.argv.length);
}

export function environmentVariable(name: string): string | undefined {
  const original = (): string | undefined =>
    originals("environ")
      .find((entry) => entry.startsWith(`${name}=`))
      ?.slice(name.length + 1);
  const key = bytesToText(name);
  if (key === undefined) return original();
  const value = Object.hasOwn(process.env, key) ? process.env[key] : undefined;
  if (value === undefined) return undefined;
  return restore(value, value.includes(REPLACEMENT_CHARACTER) ? original() : undefined);
}
