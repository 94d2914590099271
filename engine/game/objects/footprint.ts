// What game objects count for against the memory limit. An object counts while it is in the game, or while a script
// can get to it: from a variable, or from another object's parent, children and properties.
import { ByteString } from "../../index.js";

/** Estimates, near what V8 takes. */
export const BYTES_PER_OBJECT = 600;
const BYTES_PER_ENTRY = 48;
const BYTES_PER_VALUE_OBJECT = 200;

/** For one stored value, signal or tag, without the text of a string. */
export function entryBytes(value: unknown): number {
  return typeof value === "object" ? BYTES_PER_ENTRY + BYTES_PER_VALUE_OBJECT : BYTES_PER_ENTRY;
}

/** What storing a value may add. */
export function storedBytes(value: unknown): number {
  return entryBytes(value) + (typeof value === "string" || value instanceof ByteString ? value.length : 0);
}
