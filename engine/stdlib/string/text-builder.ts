import { Size } from "../../runtime/limits/meter.js";
import { BYTES_PER_TICK, SMALL_STRING_LENGTH, type State } from "../../runtime/state.js";
import { slice } from "./slices.js";

/** How many pieces are concatenated before their average length is judged. */
const PIECES_PER_BLOCK = 64;
/** Below this average, copying bytes is faster than concatenating, and the nodes of a rope would outweigh its text. */
const SHORT_PIECE = 16;
const LONGEST_COPIED_PIECE = 64;
/** Few enough arguments for one call, even when the stack is nearly full. */
const BYTES_PER_BLOCK = 1024;

/** Builds a string of any number of pieces, within the state's limits and in memory proportional to its length. */
export class TextBuilder {
  private joined = "";
  private pieceCount = 0;
  private blockStart = 0;
  /** While pieces are short: the bytes that follow `joined`. */
  private bytes: number[] | undefined = undefined;
  private byteCount = 0;

  constructor(private readonly state: State) {
    state.meter.credit -= Size.String;
  }

  /** All that has been added so far. */
  toText(): string {
    if (this.bytes !== undefined && this.byteCount > 0) this.flush(this.bytes);
    return this.joined;
  }

  add(piece: string): void {
    this.addSpan(piece, 0, piece.length);
  }

  /** Adds the bytes of `text` from `start` up to `end`, which count from 0. */
  addSpan(text: string, start: number, end: number): void {
    const bytes = this.bytes;
    if (bytes === undefined || end - start > LONGEST_COPIED_PIECE) return this.concatenate(text, start, end);
    let count = this.byteCount;
    for (let index = start; index < end; index++) bytes[count++] = text.charCodeAt(index);
    this.byteCount = count;
    if (count >= BYTES_PER_BLOCK) this.flush(bytes);
  }

  private concatenate(text: string, start: number, end: number): void {
    if (start === end) return;
    if (this.bytes !== undefined) {
      this.blockStart = this.toText().length;
      this.bytes = undefined;
    }
    this.join(slice(this.state, text, start, end));
    if (++this.pieceCount < PIECES_PER_BLOCK) return;
    if (this.joined.length - this.blockStart < PIECES_PER_BLOCK * SHORT_PIECE) this.bytes = [];
    this.blockStart = this.joined.length;
    this.pieceCount = 0;
  }

  private flush(bytes: number[]): void {
    this.join(Reflect.apply(String.fromCharCode, undefined, bytes.slice(0, this.byteCount)));
    this.byteCount = 0;
  }

  private join(piece: string): void {
    const state = this.state;
    const length = this.joined.length + piece.length;
    if (length > SMALL_STRING_LENGTH) {
      state.heap.checkString(length);
      state.spend(1 + ((piece.length / BYTES_PER_TICK) | 0));
    }
    state.meter.credit -= piece.length;
    this.joined += piece;
  }
}
