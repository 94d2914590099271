/** The conversions of `string.format`, as the reference gives them with glibc on x86-64. */
import { exponentNotation, fixedNotation, generalNotation, paddedGeneralNotation } from "./decimal.js";

/** One parsed `%` item of a format. */
export interface Directive {
  /** The flag `-`. */
  leftAlign: boolean;
  /** The flag `+`. */
  plusSign: boolean;
  /** The flag that is a space. */
  spaceSign: boolean;
  /** The flag `#`. */
  alternate: boolean;
  /** The flag `0`. */
  zeroPad: boolean;
  /** 0 if absent. */
  width: number;
  /** At most 99; -1 if absent. */
  precision: number;
  /** The final letter. */
  conversion: string;
}

const TWO_TO_THE_31 = 2147483648;
const TWO_TO_THE_63 = TWO_TO_THE_31 * TWO_TO_THE_31 * 2;
const DEFAULT_PRECISION = 6;

/** Formats `value` for one of the conversions `c d i o u x X e E f g G`. */
export function formatNumber(directive: Directive, value: number): string {
  switch (directive.conversion) {
    case "d":
    case "i":
      return formatSigned(directive, value);
    case "x":
      return formatUnsigned(directive, value, 16);
    case "X":
      return formatUnsigned(directive, value, 16).toUpperCase();
    case "o":
      return formatUnsigned(directive, value, 8);
    case "u":
      return formatUnsigned(directive, value, 10);
    case "c":
      return formatCharacter(directive, value);
    case "E":
    case "G":
      return formatFloat(directive, value).toUpperCase();
    default:
      return formatFloat(directive, value);
  }
}

/**
 * C's `%s`: cuts `text` to the precision and pads it with spaces to the width. Lua's own rules are the caller's:
 * a string ends at its first NUL, unless it has 100 bytes or more and there is no precision.
 */
export function padText(directive: Directive, text: string): string {
  return padWithSpaces(directive, directive.precision < 0 ? text : text.slice(0, directive.precision));
}

function padWithSpaces(directive: Directive, text: string): string {
  if (text.length >= directive.width) return text;
  const padding = " ".repeat(directive.width - text.length);
  return directive.leftAlign ? text + padding : padding + text;
}

/** Pads a number to the width. Zeros go between its sign or prefix and its digits. */
function padNumber(directive: Directive, prefix: string, digits: string, allowZeros: boolean): string {
  if (directive.zeroPad && allowZeros && !directive.leftAlign) {
    return prefix + digits.padStart(directive.width - prefix.length, "0");
  }
  return padWithSpaces(directive, prefix + digits);
}

function signOf(directive: Directive, isNegative: boolean): string {
  if (isNegative) return "-";
  return directive.plusSign ? "+" : directive.spaceSign ? " " : "";
}

/** An integer's precision is its least number of digits, so a precision of 0 prints zero as nothing. */
function applyPrecision(digits: string, precision: number): string {
  if (precision < 0) return digits;
  return precision === 0 && digits === "0" ? "" : digits.padStart(precision, "0");
}

/** The processor's cast to a signed 64-bit integer, which gives the lowest one for NaN and whatever does not fit. */
function toInt64(value: number): number {
  return Math.abs(value) < TWO_TO_THE_63 ? Math.trunc(value) : -TWO_TO_THE_63;
}

function formatSigned(directive: Directive, value: number): string {
  const integer = toInt64(value);
  const size = Math.abs(integer);
  const digits = size <= Number.MAX_SAFE_INTEGER ? "" + size : BigInt(size).toString();
  const { precision } = directive;
  return padNumber(directive, signOf(directive, integer < 0), applyPrecision(digits, precision), precision < 0);
}

/** The digits of C's cast to an unsigned 64-bit integer: negative numbers wrap, and those from 2^64 up give 0. */
function unsignedDigits(value: number, radix: number): string {
  if (value >= 0 && value <= Number.MAX_SAFE_INTEGER) return Math.floor(value).toString(radix);
  if (value >= 2 * TWO_TO_THE_63) return "0";
  return BigInt.asUintN(64, BigInt(value >= TWO_TO_THE_63 ? value : toInt64(value))).toString(radix);
}

function formatUnsigned(directive: Directive, value: number, radix: number): string {
  const plain = unsignedDigits(value, radix);
  const digits = applyPrecision(plain, directive.precision);
  let prefix = "";
  if (directive.alternate) {
    if (radix === 16 && plain !== "0") prefix = "0x";
    else if (radix === 8 && !digits.startsWith("0")) prefix = "0";
  }
  return padNumber(directive, prefix, digits, directive.precision < 0);
}

function formatCharacter(directive: Directive, value: number): string {
  const byte = Math.abs(value) < TWO_TO_THE_31 ? value & 0xff : 0;
  if (byte !== 0) return padWithSpaces(directive, String.fromCharCode(byte));
  // The reference measures the item as a C string, so the NUL and all that follows it are lost.
  return directive.leftAlign ? "" : padWithSpaces(directive, "\0").slice(0, -1);
}

function formatFloat(directive: Directive, value: number): string {
  // NaN counts as negative, as in numberToText.
  const sign = signOf(directive, !(value > 0 || 1 / value > 0));
  if (!Number.isFinite(value)) return padNumber(directive, sign, Number.isNaN(value) ? "nan" : "inf", false);
  let digits = floatDigits(directive, Math.abs(value));
  if (directive.alternate && !digits.includes(".")) digits = digits.replace(/e|$/, ".$&");
  return padNumber(directive, sign, digits, true);
}

function floatDigits(directive: Directive, size: number): string {
  const precision = directive.precision < 0 ? DEFAULT_PRECISION : directive.precision;
  switch (directive.conversion) {
    case "f":
      return fixedNotation(size, precision);
    case "e":
    case "E":
      return exponentNotation(size, precision);
    default:
      return (directive.alternate ? paddedGeneralNotation : generalNotation)(size, Math.max(precision, 1));
  }
}
