// A script's file as people save it, and the settings in the comments that it starts with:
//
//   -- parent: Workspace.House.Door
//   -- class: ModuleScript
import { ByteString } from "../index.js";

export interface Setting {
  readonly key: "parent" | "class";
  readonly value: string;
  readonly line: number;
  /** Whether no code stands before it. */
  readonly isInHeader: boolean;
  /** Whether it stands in a block comment without dashes of its own, as prose does. */
  readonly isBare: boolean;
}

const UTF8_MARK = "\xef\xbb\xbf";
/** Not a call that is commented out, such as `-- parent:Destroy()`. */
const SETTING = /^([^\S\r\n]*)(?:(-{2,}(?:\[=*\[)?)[^\S\r\n]*)?(parent|class)[^\S\r\n]*:(?!\w+\()(.{0,2000})$/gim;
const PATH_STEP = /(?:^|\.)((?:[^.[]|\[(?!\s*["']))+)|\[\s*(["'])(.*?)\2\s*\]/gy;

/** Without a mark, zero bytes in every other place tell UTF-16. */
function utf16Order(bytes: string): "utf-16le" | "utf-16be" | undefined {
  if (/^(\xff\xfe(?!\0\0)|[^\0]\0[^\0]\0)/.test(bytes)) return "utf-16le";
  return /^(\xfe\xff|\0[^\0]\0[^\0])/.test(bytes) ? "utf-16be" : undefined;
}

/** The source without a byte-order mark or the text of a `#!` line, and in UTF-8 if it was in UTF-16. */
export function decodeScript(saved: ByteString): ByteString {
  const order = utf16Order(saved.toLatin1());
  const bytes = (order ? ByteString.fromUtf8(new TextDecoder(order).decode(saved.toBytes())) : saved).toLatin1();
  const unmarked = bytes.startsWith(UTF8_MARK) ? bytes.slice(UTF8_MARK.length) : bytes;
  return ByteString.fromLatin1(unmarked.replace(/^#![^\r\n]*/, ""));
}

/** The offset of the first code, past white space and comments. */
function endOfHeader(text: string): number {
  const piece = /\s+|--\[(=*)\[|--[^\r\n]*/y;
  let end = 0;
  for (let match = piece.exec(text); match !== null; match = piece.exec(text)) {
    end = piece.lastIndex;
    if (match[1] === undefined) continue;
    const closing = text.indexOf(`]${match[1]}]`, end);
    if (closing < 0) return text.length;
    end = piece.lastIndex = closing + match[1].length + 2;
  }
  return end;
}

/** Without a remark or the end of a block comment after it, and without quotes around it. */
function valueOf(rest: string): string {
  const value = rest.replace(/\s--.*|(?<!["'])\]=*\].*/s, "").trim();
  return /^(["'`])(.*)\1$/.exec(value)?.[2] ?? value;
}

/** Every comment line that has the form of a setting, wherever it stands. */
export function findSettings(text: string): Setting[] {
  const headerEnd = endOfHeader(text);
  const settings: Setting[] = [];
  let [line, counted] = [1, 0];
  for (const { 1: indent, 2: dashes, 3: word, 4: rest, index } of text.matchAll(SETTING)) {
    const isInHeader = index + indent.length < headerEnd;
    if (!isInHeader && dashes === undefined) continue;
    for (; counted < index; counted++) {
      if (text[counted] === "\n" || (text[counted] === "\r" && text[counted + 1] !== "\n")) line++;
    }
    const key = word.toLowerCase() as Setting["key"];
    settings.push({ key, value: valueOf(rest), line, isInHeader, isBare: dashes === undefined });
  }
  return settings;
}

/** The names in a path such as `game:GetService("Workspace").House["No. 1"]`, or undefined if it is malformed. */
export function splitPath(path: string): string[] | undefined {
  const plain = path.replace(/^game:(?:GetService|service)\(\s*(["'])(\w+)\1\s*\)/i, "game.$2");
  const steps = [...plain.matchAll(PATH_STEP)];
  const names = steps.map((step) => step[3] ?? step[1].trim());
  const isWhole = steps.reduce((length, [text]) => length + text.length, 0) === plain.length;
  return isWhole && !plain.startsWith(".") && names.length > 0 && !names.includes("") ? names : undefined;
}
