// Reads a file that a user names, up to a limit, so that a wrong or endless one is refused at once.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { fileProblem, UsageError } from "./usage-error.js";

const MEBIBYTE = 1 << 20;

/** For baselines, case files and transcripts. */
export const LARGEST_TEXT = 16 * MEBIBYTE;
export const LARGEST_SCRIPT = 64 * MEBIBYTE;
/** For what programs write: results, and the input of scripts. */
export const LARGEST_DATA = 256 * MEBIBYTE;

/** Undefined past the limit. A pipe or a device has no size until it has been read. */
function readWithin(descriptor: number, limit: number): Buffer | undefined {
  const { size } = fstatSync(descriptor);
  const pieces: Buffer[] = [];
  for (let total = 0; Math.max(total, size) <= limit;) {
    const piece = Buffer.allocUnsafe(Math.max(size - total, 1 << 16));
    const count = readSync(descriptor, piece);
    if (count === 0) return Buffer.concat(pieces);
    pieces.push(count < piece.length ? Buffer.from(piece.subarray(0, count)) : piece);
    total += count;
  }
  return undefined;
}

export function tooLarge(path: string, limit: number): UsageError {
  return new UsageError(`cannot read ${path}: it is larger than the limit of ${limit / MEBIBYTE} MiB`);
}

export function readUserFile(path: string, limit = LARGEST_TEXT): Buffer {
  // Under a parent that is itself Node, standard input is a socket, which cannot be opened by name.
  const isStandardInput = path === "/dev/stdin";
  let bytes: Buffer | undefined;
  try {
    const descriptor = isStandardInput ? 0 : openSync(path, "r");
    try {
      bytes = readWithin(descriptor, limit);
    } finally {
      if (!isStandardInput) closeSync(descriptor);
    }
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${fileProblem(error)}`);
  }
  if (bytes === undefined) throw tooLarge(path, limit);
  return bytes;
}
