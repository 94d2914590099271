export type { Endianness, NumberFormat } from "./binary-numbers.js";
export { ByteString, type BytesLike } from "./byte-string.js";
export { isKeyword, isValidName, numberToText, parseNumeral, quote } from "./text-rules.js";
