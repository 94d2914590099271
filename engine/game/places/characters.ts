// From a file's bytes to text that an XML parser accepts, and from what the parser gives to the text that was meant.
//
// The old writer put out each byte outside printable ASCII as a character reference, so places have references to
// control characters, which XML forbids, and references that are bytes of UTF-8 or of Windows-1252. So references and
// forbidden characters are hidden behind a mark before parsing, and resolved here afterwards.
import { ByteString } from "../../index.js";

/** A noncharacter, which XML allows. Where the file has it, it is hidden too. */
const MARK = "\ufdd0";
const TO_HIDE = /&#|[\0-\x08\x0b\x0c\x0e-\x1f\ufdd0\ufffe\uffff]/g;
const HIDDEN_CHARACTER = /\ufdd0!(\d+);/g;
const HIDDEN = /(?:\ufdd0#(?:\d{1,7}|x[\da-f]{1,6});)+|\ufdd0!(\d+);|\ufdd0#/gi;

/** The characters for the bytes 128 to 159. The others are as in Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SEQUENCE_OR_STRAY_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Takes the characters from 128 to 255 as bytes: of UTF-8 where they form it, and otherwise of Windows-1252. */
function decodeMixed(text: string): string {
  const fromWindows = (byte: string): string => WINDOWS_1252[byte.charCodeAt(0) - 128] ?? byte;
  return text.replace(SEQUENCE_OR_STRAY_BYTE, (bytes) =>
    bytes.length === 1
      ? fromWindows(bytes)
      : (asUtf8(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))) ?? [...bytes].map(fromWindows).join("")),
  );
}

export const toLatin1 = (bytes: Uint8Array): string => ByteString.from(bytes).toLatin1();

/** What the XML declaration names, if that is a legacy encoding that JavaScript knows, other than Windows-1252. */
function declaredDecoder(bytes: Uint8Array): TextDecoder | undefined {
  const label = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(toLatin1(bytes.subarray(0, 200)))?.[1];
  try {
    const decoder = new TextDecoder(label);
    return /^(utf|windows-1252)/.test(decoder.encoding) ? undefined : decoder;
  } catch {
    return undefined;
  }
}

/** The text of a file, which may still start with a byte-order mark. */
export function decodeFile(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  return asUtf8(bytes) ?? declaredDecoder(bytes)?.decode(bytes) ?? decodeMixed(toLatin1(bytes));
}

export function hide(text: string): string {
  return text.replace(TO_HIDE, (found) => (found === "&#" ? `${MARK}#` : `${MARK}!${found.charCodeAt(0)};`));
}

function resolveReferences(references: string): string {
  const codes = references.split(";").slice(0, -1);
  const characters = codes.map((reference) => {
    const code = Number(`0${reference.slice(2)}`);
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? "\ufffd" : String.fromCodePoint(code);
  });
  return decodeMixed(characters.join(""));
}

/** For text and attributes. */
export function reveal(text: string): string {
  if (!text.includes(MARK)) return text;
  return text.replace(HIDDEN, (found, code: string | undefined) => {
    if (code !== undefined) return String.fromCharCode(Number(code));
    return found.endsWith("#") ? "&#" : resolveReferences(found);
  });
}

/** For a CDATA section, in which a reference is only text. */
export function revealVerbatim(text: string): string {
  return text
    .replaceAll(`${MARK}#`, "&#")
    .replace(HIDDEN_CHARACTER, (_, code: string) => String.fromCharCode(Number(code)));
}
