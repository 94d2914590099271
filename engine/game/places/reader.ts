// Reads the XML format: under `<roblox>`, nested `<Item class referent>` elements, each with its `<Properties>`.
import type { SaxesParser } from "saxes";
import { decodeFile, hide, reveal, revealVerbatim, toLatin1 } from "./characters.js";
import { type Item, Place, PlaceError } from "./place.js";
import { detached, readValue } from "./property-values.js";

export interface PlaceOptions {
  /** The name in messages; "place" by default. */
  readonly file?: string;
}

const MAXIMUM_PLACE_BYTES = 256 << 20;
const MAXIMUM_DEPTH = 1000;
const MAXIMUM_ITEMS = 500_000;
const CHARACTERS_PER_PIECE = 1 << 18;

/** What files that are not XML start with. */
const SIGNATURES: readonly (readonly [string, string])[] = [
  ["<roblox!", "it is in the binary format, and only XML is read; save it as .rbxlx or .rbxmx"],
  ...Object.entries({
    bzip2: "BZh",
    gzip: "\x1f\x8b",
    zip: "PK\x03\x04",
    xz: "\xfd7zXZ",
    "7-Zip": "7z\xbc\xaf",
    RAR: "Rar!\x1a",
    Zstandard: "\x28\xb5\x2f\xfd",
  }).map(([format, signature]) => [signature, `it is compressed with ${format}; unpack it first`] as const),
];

/** What an open element is. Any that the format does not give a meaning is "other", with all that is inside it. */
type Role = "root" | "item" | "properties" | "property" | "field" | "other";

function roleOf(name: string, outer: Role): Role {
  if (outer === "properties") return "property";
  if (outer === "property" || outer === "field") return "field";
  if (name === "Item" && (outer === "root" || outer === "item")) return "item";
  return name === "Properties" && outer === "item" ? "properties" : "other";
}

/** Fills a list with the items that the parser comes across. */
function collectItems(parser: SaxesParser, fail: (problem: string) => never): Item[] {
  const items: Item[] = [];
  const roles: Role[] = [];
  const openItems: number[] = [];
  const openFields: string[] = [];
  const fields = new Map<string, string>();
  const names = new Map<string, string>();
  let role: Role | undefined;
  let [text, fieldText] = ["", ""];

  const intern = (name: string): string =>
    names.get(name) ?? (names.set(name, detached(reveal(name))).get(name) as string);
  const addText = (more: string): void => {
    if (role === "property") text += more;
    else if (role === "field") fieldText += more;
  };

  parser.on("doctype", () => fail("a place has no DOCTYPE, and entities are never expanded"));
  parser.on("text", (more) => addText(reveal(more)));
  parser.on("cdata", (more) => addText(revealVerbatim(more)));
  parser.on("opentag", ({ name, attributes }) => {
    if (role === undefined && name !== "roblox") fail(`it is not a place or model: it starts with <${name}>`);
    role = role === undefined ? "root" : roleOf(name, role);
    if (roles.push(role) > MAXIMUM_DEPTH) fail(`elements are nested over ${MAXIMUM_DEPTH} deep`);
    if (role === "field") {
      openFields.push(openFields.length === 1 ? `${openFields[0]}.${name}` : name);
      fieldText = "";
    } else if (role === "property") {
      text = "";
      if (fields.size > 0) fields.clear();
    } else if (role === "item") {
      if (items.length === MAXIMUM_ITEMS) fail(`it has over ${MAXIMUM_ITEMS} objects`);
      const className = intern(attributes.class || fail("an <Item> has no class"));
      const referent = attributes.referent && detached(reveal(attributes.referent));
      items.push({ className, referent, parent: openItems.at(-1) ?? -1, names: [], values: [] });
      openItems.push(items.length - 1);
    }
  });
  parser.on("closetag", ({ name, attributes }) => {
    if (role === "field") {
      fields.set(openFields.pop() as string, fieldText);
    } else if (role === "property") {
      const item = items[openItems[openItems.length - 1]];
      item.names.push(intern(attributes.name ?? ""));
      item.values.push(readValue(name, text, fields));
    } else if (role === "item") {
      openItems.pop();
    }
    roles.pop();
    role = roles[roles.length - 1];
  });
  return items;
}

/** The text without what editors and transfers leave around the XML. */
function documentOf(source: Uint8Array | string, fail: (problem: string) => never): string {
  if (source.length > MAXIMUM_PLACE_BYTES) fail(`it is larger than ${MAXIMUM_PLACE_BYTES >> 20} MiB`);
  const start = typeof source === "string" ? source.slice(0, 8) : toLatin1(source.subarray(0, 8));
  for (const [signature, problem] of SIGNATURES) if (start.startsWith(signature)) fail(problem);
  const text = (typeof source === "string" ? source : decodeFile(source)).replace(/^\s+(?=<\?xml)|^\ufeff+/, "");
  let end = text.length;
  while (end > 0 && "\0\x1a\r\n\t ".includes(text[end - 1])) end--;
  if (end === 0) fail("it is empty");
  if (!/^\s*</.test(text)) fail("it is not XML");
  return text.slice(0, end);
}

/** Reads a place or model in the XML format. It fails with a `PlaceError`. The XML parser is loaded on first use. */
export async function readPlace(source: Uint8Array | string, { file = "place" }: PlaceOptions = {}): Promise<Place> {
  if (typeof source !== "string" && !(source instanceof Uint8Array)) {
    throw new TypeError("a place is read from a Uint8Array or a string");
  }
  const text = documentOf(source, (problem) => {
    throw new PlaceError(`cannot load ${file}: ${problem}`);
  });
  const parser = new (await import("saxes")).SaxesParser();
  const fail = (problem: string): never => {
    throw new PlaceError(`cannot load ${file}: line ${parser.line}: ${problem}`);
  };
  let isAtEnd = false;
  parser.on("error", ({ message }) => {
    const problem = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 200);
    fail(`${isAtEnd ? "it is cut short" : "the XML is damaged"} (${problem})`);
  });
  const items = collectItems(parser, fail);
  // In pieces, so that a file is refused at its first fault. A piece never ends between "&" and "#".
  for (let start = 0, end; start < text.length; start = end) {
    end = start + CHARACTERS_PER_PIECE;
    if (text[end] === "#") end++;
    parser.write(hide(text.slice(start, end)));
  }
  isAtEnd = true;
  parser.close();
  return new Place(file, items);
}
