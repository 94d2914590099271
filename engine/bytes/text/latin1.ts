/** Copies between arrays and byte strings: JavaScript strings with one byte in each code unit. */

/** Few enough arguments for one call, even when the stack is nearly full. */
const CHUNK_LENGTH = 4096;

/** Writes all of `bytes` into `target` from `offset` on. The caller has checked that they fit. */
export function writeBytes(bytes: string, target: Uint8Array, offset: number): void {
  for (let index = 0; index < bytes.length; index++) target[offset + index] = bytes.charCodeAt(index);
}

/** A new array with the bytes of a byte string. */
export function bytesToArray(bytes: string): Uint8Array<ArrayBuffer> {
  const array = new Uint8Array(bytes.length);
  writeBytes(bytes, array, 0);
  return array;
}

/** A byte string with the bytes of an array. `TextDecoder` is no use: its "latin1" is Windows-1252. */
export function arrayToBytes(array: Uint8Array): string {
  if (array.length <= CHUNK_LENGTH) return Reflect.apply(String.fromCharCode, undefined, array);
  let bytes = "";
  for (let start = 0; start < array.length; start += CHUNK_LENGTH) {
    bytes += Reflect.apply(String.fromCharCode, undefined, array.subarray(start, start + CHUNK_LENGTH));
  }
  return bytes;
}
