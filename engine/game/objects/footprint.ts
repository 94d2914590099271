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

type Reach = (held: unknown) => void;

/** For each kind of `setBeside`, what adds up an object's set. */
const setWeighers: ((owner: object, reach: Reach) => number)[] = [];

/** A kind of set that the host keeps beside an object. Its entries, and the objects in them, count while the object does. */
export function setBeside<Entry>(objectIn: (entry: Entry) => unknown): (owner: object) => Set<Entry> {
  const sets = new WeakMap<object, Set<Entry>>();
  setWeighers.push((owner, reach) => {
    const entries = sets.get(owner);
    entries?.forEach((entry) => reach(objectIn(entry)));
    return (entries?.size ?? 0) * BYTES_PER_VALUE_OBJECT;
  });
  return (owner) => sets.get(owner) ?? (sets.set(owner, new Set()).get(owner) as Set<Entry>);
}

export function weighSetsBeside(owner: object, reach: Reach): number {
  return setWeighers.reduce((bytes, weigh) => bytes + weigh(owner, reach), 0);
}
