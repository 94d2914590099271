import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { PlaceError, readPlace } from "../index.js";
import { document, item, loaded, property } from "./testing/xml.js";

const holding = (text) => document(item("StringValue", "Note", property("string", "Value", text)));
const valueIn = async (source) => (await loaded(source)).game.workspace.child("Note").get("Value");
const CAFE = holding("café €\nnext");

test.each([
  ["UTF-8", Buffer.from(CAFE)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${CAFE}`)],
  ["UTF-16 with a mark", Buffer.from(`\ufeff${CAFE}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(CAFE, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(CAFE.replace("€", "\x80"), "latin1")],
  ["UTF-8 with a stray byte", Buffer.from(CAFE.replace("€", "\xe2\x82\xac"), "latin1")],
  ["UTF-8 with a mark and a stray byte", Buffer.from(`\xef\xbb\xbf${CAFE.replace("€", "\x80")}`, "latin1")],
  [
    "a declared encoding",
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-15"?>${CAFE.replace("€", "\xa4")}`, "latin1"),
  ],
  ["a wrong declaration after a blank line", Buffer.from(`\n<?xml version="1.0" encoding="utf-16"?>${CAFE}`)],
  ["CR LF line ends", CAFE.replaceAll("\n", "\r\n")],
  ["CR line ends", CAFE.replaceAll("\n", "\r")],
  ["padding at the end", `${CAFE}\r\n\0\0\x1a`],
  ["references to characters", holding("caf&#xE9; &#8364;&#10;next")],
  ["references to bytes of Windows-1252", holding("caf&#233; &#128;\nnext")],
  ["references to bytes of UTF-8", holding("caf&#195;&#169; &#226;&#130;&#172;\nnext")],
  ["CDATA and a comment", holding("caf<![CDATA[é €]]><!-- &#1; -->\nnext")],
])("a file in %s reads as a clean one", async (_, source) => {
  expect(await valueIn(source)).toBe("café €\nnext");
});

test.each([
  ["&#0;&#18;&#13;\x01\0", "\0\x12\r\x01\0"],
  ["&amp;#65; &#38;#65; &lt;&apos;", "&#65; &#65; <'"],
  ["<![CDATA[&#65;&amp;\x02]]>", "&#65;&amp;\x02"],
  ["\ufdd0#65;\ufdd0!65;", "\ufdd0#65;\ufdd0!65;"],
  ["  ", "  "],
])("the text %j is %j", async (text, expected) => {
  expect(await valueIn(holding(text))).toBe(expected);
});

test("a reference is whole wherever the file's pieces end", async () => {
  for (const shift of ["", "a", "aa", "aaa"]) {
    expect(await valueIn(holding(shift + "&#1;".repeat(70_000)))).toBe(shift + "\x01".repeat(70_000));
  }
});

test.each([
  ["it is in the binary format", Buffer.from("<roblox!\x89\xff\r\n\x1a\n\0\0", "latin1")],
  ["it is compressed with gzip", gzipSync(CAFE)],
  ["it is compressed with bzip2", Buffer.from("BZh91AY&SY")],
  ["it is empty", Buffer.alloc(0)],
  ["it is not XML", "print(1)"],
  ["line 1: it is not a place or model: it starts with <html>", "<html></html>"],
  ["line 4: it is cut short (unclosed tag: string)", CAFE.slice(0, CAFE.indexOf("next") + 2)],
  ["line 3: the XML is damaged (unexpected close tag)", holding("<b>")],
  ["line 3: the XML is damaged (undefined entity)", holding("&secret;")],
  ["line 1: a place has no DOCTYPE", `<!DOCTYPE roblox [<!ENTITY a SYSTEM "note.txt">]>${holding("&a;")}`],
  ["line 2: an <Item> has no class", document("<Item/>")],
  ["line 2: elements are nested over 1000 deep", document('<Item class="Model">'.repeat(100_000))],
  ["it is larger than 256 MiB", new Uint8Array((256 << 20) + 1)],
])("a file is refused because %s", async (problem, source) => {
  const error = await readPlace(source, { file: "town" }).catch((error) => error);
  expect(error).toBeInstanceOf(PlaceError);
  expect(error.message).toContain(`cannot load town: ${problem}`);
});
