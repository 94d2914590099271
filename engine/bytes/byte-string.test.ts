// What the properties in property/ do not reach: wording, wrong types, limits and long strings.
import { Readable } from "node:stream";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { ByteString, isKeyword, numberToText, parseNumeral, quote } from "./index.js";

const moon = ByteString.from("moon");

test.each([
  [() => moon.byteAt(4), RangeError, "index 4 is out of range for 4 bytes"],
  [() => moon.byteAt("1"), RangeError, 'index "1" is out of range for 4 bytes'],
  [() => moon.substring(3, 2), RangeError, "start 3 and end 2 are out of range for 4 bytes"],
  [() => moon.substring(0, null), RangeError, "start 0 and end null are out of range for 4 bytes"],
  [() => moon.toBytes(1n, 1), RangeError, "offset 1n and length 1 are out of range for 4 bytes"],
  [() => ByteString.of(1).indexOf("", 2), RangeError, "offset 2 is out of range for 1 byte"],
  [() => moon.indexOf(256), RangeError, "a byte must be a whole number from 0 to 255, got 256"],
  [() => ByteString.of(-1), RangeError, "a byte must be a whole number from 0 to 255, got -1"],
  [() => ByteString.fromLatin1("a€"), RangeError, "U+20AC at position 1 is not Latin-1"],
  [() => ByteString.fromNumber(1.5, "int8"), RangeError, "1.5 does not fit in int8"],
  [() => ByteString.fromNumber("1", "int8"), TypeError, 'expected a number or a bigint, got "1"'],
  [() => moon.readNumber("toString"), TypeError, "expected one of int8, uint8"],
  [() => moon.readNumber("int8", 0, true), TypeError, 'expected "big" or "little", got true'],
  [() => ByteString.fromHex("0g"), SyntaxError, "invalid hex: unexpected 'g' at position 1"],
  [() => ByteString.fromHex("abc"), SyntaxError, "invalid hex: the digits end in the middle of a byte at position 3"],
  [() => ByteString.fromBase64("QQ==\n"), SyntaxError, "invalid base64: unexpected '=' at position 2"],
  [() => ByteString.fromBase64("QQ="), SyntaxError, "invalid base64: wrong amount of padding at position 2"],
  [() => ByteString.fromBase64("QR=="), SyntaxError, "invalid base64: bits left over in the last digit at position 1"],
  [() => ByteString.fromBase32("M Y"), SyntaxError, "invalid base32: unexpected U+0020 at position 1"],
  [() => ByteString.fromHex("61eda080").toUtf8(), TypeError, "invalid UTF-8 at offset 1"],
  [() => ByteString.fromHex(12), TypeError, "expected a string, got 12"],
  [() => ByteString.fromUtf8(), TypeError, "expected a string, got undefined"],
  [() => ByteString.fromBytes(new Uint16Array(1)), TypeError, "got [object Uint16Array]"],
  [() => moon.concat(1), TypeError, "expected a ByteString, a Uint8Array or a string, got 1"],
  [() => moon.copyTo([]), TypeError, "expected a Uint8Array, got [object Array]"],
  [() => new ByteString("€"), TypeError, "use ByteString.from"],
  [() => numberToText("1"), TypeError, 'expected a number, got "1"'],
  [() => isKeyword(null), TypeError, "expected a string or a ByteString, got null"],
])("bad input %#: $2", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test("a result past the limit is refused before it is built", () => {
  const longest = ByteString.of(0).repeat(ByteString.MAX_LENGTH);
  expect(longest.concat("").length).toBe(ByteString.MAX_LENGTH);
  for (const call of [
    () => longest.concat("x"),
    () => longest.repeat(2),
    () => ByteString.join([longest, ""], ","),
    () => moon.replace("o", longest),
    () => longest.toHex(),
    () => longest.toBase32(),
    () => longest.toBase64(),
  ]) {
    expect(call).toThrow(/^a length of \d+ is over the limit of 536870888$/);
  }
});

test("long strings survive every operation that works in chunks", async () => {
  const buffer = Buffer.from(Uint8Array.from({ length: 200_003 }, (_, index) => (index * 7) ^ (index >> 8)));
  const string = ByteString.fromBytes(buffer);
  expect(string.toBase64()).toBe(buffer.toString("base64"));
  expect(ByteString.fromHex(buffer.toString("hex")).equals(buffer)).toBe(true);
  expect((await ByteString.fromStream(string.toStream())).equals(buffer)).toBe(true);
  expect(string.replace("", "-").toLatin1()).toBe(buffer.toString("latin1").replaceAll("", "-"));
  const filler = "a".repeat(2 ** 20 - 1);
  expect(quote(`${filler}\0\r`)).toBe(`"${filler}\\000\\r"`);
});

test("a string built by 200,000 appends is readable", () => {
  let string = ByteString.EMPTY;
  for (let step = 0; step < 200_000; step++) string = string.concat(moon);
  expect(string.count("nm")).toBe(199_999);
});

test("isValidUtf8 agrees with the platform on every lead and second byte", () => {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const wrong = [];
  for (let pair = 0x8000; pair <= 0xffff; pair++) {
    for (const tail of [[], [0x80], [0x80, 0xbf], [0x80, 0xc0]]) {
      const string = ByteString.of(pair >> 8, pair & 0xff, ...tail);
      if (string.isValidUtf8() === decoder.decode(string.toBytes()).includes("\ufffd")) wrong.push(string.toHex());
    }
  }
  expect(wrong).toEqual([]);
});

test("a string is frozen, and deep comparison and inspection see its bytes", () => {
  expect(() => (moon.bytes = "x")).toThrow(TypeError);
  moon.hashCode();
  expect(moon).toEqual(ByteString.fromHex("6d6f6f6e"));
  expect(moon).not.toEqual(ByteString.from("noon"));
  expect(moon.equals(undefined)).toBe(false);
  expect(inspect(moon)).toBe("ByteString(4) <6d6f6f6e>");
});

test("arrays of another realm are accepted", () => {
  expect(ByteString.from(runInNewContext("Uint8Array.of(1, 2)")).toHex()).toBe("0102");
});

test("fromStream closes an endless source at maxLength", async () => {
  let reason;
  const web = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array(3)),
    cancel: (why) => void (reason = why),
  });
  await expect(ByteString.fromStream(web, { maxLength: 10 })).rejects.toThrow("a length of 12 is over the limit of 10");
  expect(reason).toBeInstanceOf(RangeError);
  expect(web.locked).toBe(false);

  const node = new Readable({ read: () => node.push("abc") });
  await expect(ByteString.fromStream(node, { maxLength: 10 })).rejects.toThrow(RangeError);
  expect(node.destroyed).toBe(true);
});

test("fromStream passes on the source's error, and refuses what is no source", async () => {
  const failure = new Error("disk on fire");
  await expect(
    ByteString.fromStream(new ReadableStream({ pull: (controller) => controller.error(failure) })),
  ).rejects.toBe(failure);
  await expect(ByteString.fromStream(null)).rejects.toThrow("expected a ReadableStream or an iterable of chunks");
});

test("very long numerals are read or refused", () => {
  const zeros = "0".repeat(1_000_000);
  expect(parseNumeral(`${zeros}7`)).toBe(7);
  expect(parseNumeral(`0x1${zeros}p-4000000`)).toBe(1);
  expect(parseNumeral(`0x1p${"9".repeat(400)}`)).toBe(Infinity);
  expect(parseNumeral(`0x1p-${"9".repeat(400)}`)).toBe(0);
  for (const text of [`${zeros}.${zeros}z`, `0x${zeros}.${zeros}z`, " ".repeat(1_000_000)])
    expect(parseNumeral(text)).toBeUndefined();
});
