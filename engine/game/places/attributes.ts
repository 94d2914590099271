// Newer files keep an object's attributes in one binary property: a count, and then a name, a type and a value for each.
import { ByteString } from "../../index.js";
import { BrickColor, Color3 } from "../values/colors.js";
import { UDim, UDim2, Vector2 } from "../values/screen.js";
import { Vector3 } from "../values/vector3.js";
import { shorten } from "./property-values.js";

/** Gives the attributes in turn. It throws at one whose type is not read here, since its length is then unknown. */
export function* readAttributes(packed: ByteString): Generator<[name: string, value: unknown]> {
  if (packed.length === 0) return;
  const bytes = packed.toBytes();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = 0;
  const take = (count: number): number => {
    if (offset + count > bytes.length) throw new RangeError("the attributes are cut short");
    return (offset += count) - count;
  };
  const size = (): number => view.getUint32(take(4), true);
  const integer = (): number => view.getInt32(take(4), true);
  const single = (): number => shorten(view.getFloat32(take(4), true));
  const string = (): string | ByteString => {
    const text = ByteString.from(bytes.subarray(take(size()), offset));
    return text.isValidUtf8() ? text.toUtf8() : text;
  };
  const readers: Readonly<Record<number, (() => unknown) | undefined>> = {
    2: string,
    3: () => bytes[take(1)] !== 0,
    4: integer,
    5: single,
    6: () => view.getFloat64(take(8), true),
    9: () => new UDim(single(), integer()),
    10: () => new UDim2(single(), integer(), single(), integer()),
    14: () => BrickColor.from(size()),
    15: () => new Color3(single(), single(), single()),
    16: () => new Vector2(single(), single()),
    17: () => new Vector3(single(), single(), single()),
  };
  for (let left = size(); left > 0; left--) {
    const name = String(string());
    const read = readers[bytes[take(1)]];
    if (read === undefined) throw new RangeError(`the attribute ${name} has an unknown type`);
    yield [name, read()];
  }
}
