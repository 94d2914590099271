// The value of a property's element. The element's name is the type; the value is its text, or its fields' texts.
import { ByteString } from "../../index.js";
import { Color3 } from "../values/colors.js";
import { COMPOUNDS } from "../values/compounds.js";
import { Reference, UNREADABLE } from "./place.js";

/** The texts of the elements inside a property's, by name. A field of a field goes by both, such as "origin.X". */
export type Fields = ReadonlyMap<string, string>;

const FRAME = "X Y Z R00 R01 R02 R10 R11 R12 R20 R21 R22";
/** For each type with fields: the compound that it gives, and the fields that are its components. */
const LAYOUTS = new Map(
  Object.entries({
    Vector3: "Vector3 X Y Z",
    Vector2: "Vector2 X Y",
    CoordinateFrame: `CFrame ${FRAME}`,
    CFrame: `CFrame ${FRAME}`,
    Color3: "Color3 R G B",
    UDim: "UDim S O",
    UDim2: "UDim2 XS XO YS YO",
    Ray: "Ray origin.X origin.Y origin.Z direction.X direction.Y direction.Z",
    Faces: "Faces faces",
    Axes: "Axes axes",
  }).map(([type, layout]) => {
    const [compound, ...fields] = layout.split(" ");
    return [type, { compound: COMPOUNDS.get(compound), fields }];
  }),
);

/** Besides numerals, it reads what the C libraries of Windows and of others print for infinity and NaN. */
function readNumber(text: string | undefined): number | undefined {
  if (text === undefined || text.trim() === "") return undefined;
  const number = Number(text);
  if (!Number.isNaN(number)) return number;
  const [, sign, word] = /^\s*([-+]?)(?:1\.#)?(inf|ind|[qs]?nan)/i.exec(text) ?? [];
  if (word === undefined) return undefined;
  return word.toLowerCase() !== "inf" ? NaN : sign === "-" ? -Infinity : Infinity;
}

/** The shortest decimal for the same single-precision number: 1.20000005 was typed, and is compared, as 1.2. */
export function shorten(number: number): number {
  if (Number.isInteger(number)) return number + 0;
  const single = Math.fround(number);
  for (const digits of [6, 7]) {
    const short = Number(single.toPrecision(digits));
    if (Math.fround(short) === single) return short;
  }
  return number;
}

function readSingle(text: string | undefined): number | undefined {
  const number = readNumber(text);
  return number === undefined ? undefined : shorten(number);
}

/** V8 keeps the whole of a text alive for the sake of a slice of it. This gives a string of its own. */
export const detached = (text: string): string => ` ${text}`.slice(1);

function readBase64(text: string): ByteString | undefined {
  try {
    return ByteString.fromBase64(text.replace(/\s/g, ""));
  } catch {
    return undefined;
  }
}

function readPlain(type: string, text: string, fields: Fields): unknown {
  switch (type) {
    case "float":
      return readSingle(text);
    case "double":
    case "int":
    case "int64":
    case "BrickColor":
      return readNumber(text);
    case "token":
      return readNumber(text) ?? detached(text.trim());
    case "bool":
      return /^\s*(true|false|1|0)\s*$/i.test(text) ? /[t1]/i.test(text) : undefined;
    case "string":
    case "ProtectedString":
      return detached(text);
    case "BinaryString":
      return readBase64(text);
    case "Content":
      // Content that is embedded, or known only by its hash, has no address.
      return detached((fields.get("url") ?? fields.get("uri") ?? text).trim());
    case "Ref":
      return new Reference(detached(text.trim()));
    case "Color3":
    case "Color3uint8": {
      const packed = readNumber(text);
      return packed === undefined ? undefined : Color3.fromPacked(packed);
    }
    default:
      return undefined;
  }
}

export function readValue(type: string, text: string, fields: Fields): unknown {
  const layout = fields.size === 0 ? undefined : LAYOUTS.get(type);
  if (layout === undefined) return readPlain(type, text, fields) ?? UNREADABLE;
  const components = layout.fields.map((name) => readSingle(fields.get(name)));
  return components.includes(undefined) ? UNREADABLE : layout.compound?.from(components as number[]);
}
