import { Size } from "../../runtime/meter.js";
import { BYTES_PER_TICK, SMALL_STRING_LENGTH, type State } from "../../runtime/state.js";

/** Every concatenation leaves a node that is larger than a short piece, until the text is read. */
const PIECES_PER_BLOCK = 1024;

/** Builds a string of any number of pieces, within the state's limits and in memory close to its length. */
export class TextBuilder {
  /** Reading a block makes V8 join it. The byte is stored so that the read is not optimized away. */
  lastRead = 0;
  private blocks = "";
  private block = "";
  private pieceCount = 0;

  constructor(private readonly state: State) {
    state.meter.credit -= Size.String;
  }

  get text(): string {
    return this.blocks + this.block;
  }

  add(piece: string): void {
    const state = this.state;
    const length = this.blocks.length + this.block.length + piece.length;
    if (length > SMALL_STRING_LENGTH) {
      state.heap.checkString(length);
      state.spend(1 + ((piece.length / BYTES_PER_TICK) | 0));
    }
    state.meter.credit -= piece.length;
    this.block += piece;
    if (++this.pieceCount === PIECES_PER_BLOCK) this.closeBlock();
  }

  private closeBlock(): void {
    this.lastRead = this.block.charCodeAt(0) | 0;
    this.blocks += this.block;
    this.block = "";
    this.pieceCount = 0;
  }
}
