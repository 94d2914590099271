/** Numbers as fixed-size runs of bytes. */
import { wrongType } from "./checks.js";
import { checkSpan, describe } from "./span.js";
import { arrayToBytes, bytesToArray } from "./text/latin1.js";

/** Which end of a number comes first: `big` starts with the most significant byte. */
export type Endianness = "big" | "little";

/** The formats whose values are read as a `bigint`. */
export type BigIntFormat = "int64" | "uint64";

/** A two's complement or unsigned integer, or an IEEE 754 float, with its size in bits. */
export type NumberFormat =
  "int8" | "uint8" | "int16" | "uint16" | "int32" | "uint32" | BigIntFormat | "float32" | "float64";

const SIZES: Readonly<Record<NumberFormat, number>> = {
  int8: 1,
  uint8: 1,
  int16: 2,
  uint16: 2,
  int32: 4,
  uint32: 4,
  int64: 8,
  uint64: 8,
  float32: 4,
  float64: 8,
};

function sizeOf(format: NumberFormat): number {
  if (!Object.hasOwn(SIZES, format)) throw wrongType(`one of ${Object.keys(SIZES).join(", ")}`, format);
  return SIZES[format];
}

function isLittle(endianness: Endianness): boolean {
  if (endianness !== "big" && endianness !== "little") throw wrongType('"big" or "little"', endianness);
  return endianness === "little";
}

function toInteger(value: number | bigint, format: NumberFormat): bigint {
  if (typeof value === "bigint" || Number.isInteger(value)) {
    const integer = BigInt(value);
    const wrap = format.startsWith("u") ? BigInt.asUintN : BigInt.asIntN;
    if (wrap(8 * SIZES[format], integer) === integer) return integer;
  }
  throw new RangeError(`${describe(value)} does not fit in ${format}`);
}

/** The bytes of `value`. A float is rounded to its format; an integer must fit. */
export function packNumber(value: number | bigint, format: NumberFormat, endianness: Endianness): string {
  if (typeof value !== "number" && typeof value !== "bigint") throw wrongType("a number or a bigint", value);
  const size = sizeOf(format);
  const little = isLittle(endianness);
  const view = new DataView(new ArrayBuffer(8));
  if (format === "float32") view.setFloat32(0, Number(value), true);
  else if (format === "float64") view.setFloat64(0, Number(value), true);
  else view.setBigUint64(0, toInteger(value, format), true);
  const array = new Uint8Array(view.buffer, 0, size);
  return arrayToBytes(little ? array : array.reverse());
}

/** The number whose bytes start at `offset`. */
export function unpackNumber(
  bytes: string,
  format: NumberFormat,
  offset: number,
  endianness: Endianness,
): number | bigint {
  const size = sizeOf(format);
  const little = isLittle(endianness);
  checkSpan(offset, size, bytes.length);
  if (size === 8 || format === "float32") {
    const view = new DataView(bytesToArray(bytes.slice(offset, offset + size)).buffer);
    if (format === "float32") return view.getFloat32(0, little);
    if (format === "float64") return view.getFloat64(0, little);
    return format === "int64" ? view.getBigInt64(0, little) : view.getBigUint64(0, little);
  }
  let bits = 0;
  for (let index = 0; index < size; index++) {
    bits = (bits << 8) | bytes.charCodeAt(offset + (little ? size - 1 - index : index));
  }
  const unused = 32 - 8 * size;
  return format.startsWith("u") ? bits >>> 0 : (bits << unused) >> unused;
}
