// Text files that people edit or that pass through other tools: baselines, results and transcripts.
import { replaceFile } from "./replace-file.js";
import { fileProblem, UsageError } from "./usage-error.js";
import { readUserFile } from "./user-file.js";

/** How a text was saved. */
export interface TextForm {
  encoding: "utf-8" | "utf-16le" | "utf-16be";
  hasMark: boolean;
  lineEnd: string;
}

const PLAIN: TextForm = { encoding: "utf-8", hasMark: false, lineEnd: "\n" };
const MARK = "\ufeff";

function encodingOf(path: string, bytes: Buffer): TextForm["encoding"] {
  const start = bytes.toString("latin1", 0, 4);
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff|[^\0]\0\0\0|\0\0\0[^\0])/.test(start)) {
    throw new UsageError(`${path} is saved as UTF-32; save it as UTF-8`);
  }
  if (/^(\xff\xfe|[^\0]\0)/.test(start)) return "utf-16le";
  return /^(\xfe\xff|\0[^\0])/.test(start) ? "utf-16be" : "utf-8";
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and turns every line end into "\n". */
export function readSavedText(path: string, limit?: number): { text: string; form: TextForm } {
  const bytes = readUserFile(path, limit);
  const encoding = encodingOf(path, bytes);
  let saved: string;
  try {
    saved = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const [valid] = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1);
    const line = valid.split(/\r\n?|\n/).length;
    throw new UsageError(`${path}:${line}: the text is not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
  }
  const form = { encoding, hasMark: saved.startsWith(MARK), lineEnd: /\r\n?|\n/.exec(saved)?.[0] ?? "\n" };
  return { text: saved.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n"), form };
}

export function readTextFile(path: string, limit?: number): string {
  return readSavedText(path, limit).text;
}

function encode(text: string, { encoding, hasMark, lineEnd }: TextForm): Buffer {
  const saved = (hasMark ? MARK : "") + text.replaceAll("\n", lineEnd);
  if (encoding === "utf-8") return Buffer.from(saved);
  const bytes = Buffer.from(saved, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** Creates missing folders. */
export function writeTextFile(path: string, text: string, form = PLAIN): void {
  try {
    replaceFile(path, encode(text, form));
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${fileProblem(error)}`);
  }
}
