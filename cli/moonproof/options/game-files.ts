// The files that `moonproof game` is given: places, models and scripts.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { Place } from "../../../engine/game/index.js";
import { fileProblem, UsageError } from "../../../support/usage-error.js";

export interface GameFiles {
  readonly places: Place[];
  readonly scripts: { readonly file: string; readonly source: Uint8Array }[];
}

const MAXIMUM_BYTES = 256 << 20;
const BYTES_PER_READ = 1 << 20;
/** A further ending, as in "town.rbxl.bz2", still gets the message of the place reader, which names the format. */
const PLACE_NAME = /\.rbx[lm]x?(\.(?!luau?$)\w+)?$/i;
/** No Lua script starts with "<", whatever its encoding. */
const PLACE_START = /^[\s\0\xbb\xbf\xef\xfe\xff]*</;

/** A pipe or a device has no size, so the limit also holds while reading. */
function readLimited(path: string): Buffer | undefined {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    const pieces: Buffer[] = [];
    const piece = Buffer.allocUnsafe(BYTES_PER_READ);
    for (let total = 0; Math.max(size, total) <= MAXIMUM_BYTES;) {
      const count = readSync(descriptor, piece);
      if (count === 0) return Buffer.concat(pieces);
      pieces.push(Buffer.from(piece.subarray(0, count)));
      total += count;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

function readFile(path: string): Buffer {
  let bytes: Buffer | undefined;
  try {
    bytes = readLimited(path);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${fileProblem(error)}`);
  }
  if (bytes === undefined) throw new UsageError(`cannot load ${path}: it is larger than ${MAXIMUM_BYTES >> 20} MiB`);
  return bytes;
}

/** Reads them all before anything runs, so that a bad one stops the command with nothing done. */
export async function readGameFiles(files: readonly string[]): Promise<GameFiles> {
  const { PlaceError, readPlace } = await import("../../../engine/game/index.js");
  const { places, scripts }: GameFiles = { places: [], scripts: [] };
  for (const file of files) {
    const source = readFile(file);
    try {
      if (!PLACE_NAME.test(file) && !PLACE_START.test(source.toString("latin1", 0, 64))) scripts.push({ file, source });
      else places.push(await readPlace(source, { file }));
    } catch (error) {
      throw error instanceof PlaceError ? new UsageError(error.message) : error;
    }
  }
  return { places, scripts };
}
