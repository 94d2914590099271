/** Byte strings from and to streams. */
import { wrongType } from "./checks.js";
import { bytesToArray } from "./text/latin1.js";

export type ChunkSource<Chunk> = AsyncIterable<Chunk> | Iterable<Chunk> | ReadableStream<Chunk>;

const CHUNK_LENGTH = 65_536;

/** Hands each chunk to `visit` before asking for the next. If `visit` throws, the source is closed. */
export async function forEachChunk<Chunk>(source: ChunkSource<Chunk>, visit: (chunk: Chunk) => void): Promise<void> {
  if (typeof source === "object" && source !== null) {
    // Not every browser can iterate over a ReadableStream.
    if ("getReader" in source) return readChunks(source.getReader(), visit);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) {
      for await (const chunk of source) visit(chunk);
      return;
    }
  }
  throw wrongType("a ReadableStream or an iterable of chunks", source);
}

async function readChunks<Chunk>(
  reader: ReadableStreamDefaultReader<Chunk>,
  visit: (chunk: Chunk) => void,
): Promise<void> {
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) visit(step.value);
  } catch (error) {
    // The first error is the one to report. Cancelling may fail too, or wait for the other branch of a tee.
    reader.cancel(error).catch(() => undefined);
    throw error;
  } finally {
    reader.releaseLock();
  }
}

/** A stream that copies `bytes` out a chunk at a time, as they are asked for. */
export function bytesToStream(bytes: string): ReadableStream<Uint8Array<ArrayBuffer>> {
  let offset = 0;
  return new ReadableStream({
    pull(controller): void {
      if (offset < bytes.length) controller.enqueue(bytesToArray(bytes.slice(offset, offset + CHUNK_LENGTH)));
      offset += CHUNK_LENGTH;
      if (offset >= bytes.length) controller.close();
    },
  });
}
