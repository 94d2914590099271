import type { State } from "../../runtime/state.js";

/** The room for keys, in bytes. Each counts as a little longer than it is, which bounds their number too. */
const CAPACITY = 16 * 1024;
const ENTRY_OVERHEAD = 16;

/** Remembers what patterns, formats or templates were parsed to. When it is full, it starts afresh. */
export class ParseCache<Parsed extends object | string> {
  private readonly entries = new Map<string, Parsed>();
  private used = 0;

  constructor(private readonly parse: (source: string) => Parsed) {}

  get(source: string): Parsed {
    return this.entries.get(source) ?? this.add(source);
  }

  private add(source: string): Parsed {
    const parsed = this.parse(source);
    const size = source.length + ENTRY_OVERHEAD;
    if (this.used + size > CAPACITY) {
      this.entries.clear();
      this.used = 0;
    }
    this.used += size;
    this.entries.set(source, parsed);
    return parsed;
  }
}

/** Counts the work and the memory of one parse, whose result can be far larger than its source. */
export class ParseCost {
  private bytes = 0;

  constructor(private readonly state: State) {}

  /** Throws the fault of a limit once the parse has grown too large. */
  add(bytes: number): void {
    this.state.heap.checkString((this.bytes += bytes));
    this.state.spend(1 + (bytes >> 4));
  }
}
