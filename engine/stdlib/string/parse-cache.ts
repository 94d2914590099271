import type { State } from "../../runtime/state.js";

/** The room for keys, in bytes. Each counts as a little longer than it is, which bounds their number too. */
const CAPACITY = 16 * 1024;
const ENTRY_OVERHEAD = 16;
/** Of the longer sources, only the last is remembered, so that they do not push out the others. */
const LONGEST_KEY = 1024;

/** Remembers what patterns, formats or templates were parsed to. When it is full, it starts afresh. */
export class ParseCache<Parsed extends object | string> {
  /** Not a `Map`: using a string as a property name interns it, so that later look-ups compare no bytes. */
  private entries: Record<string, Parsed | undefined> = Object.create(null);
  private used = 0;
  private lastLong: { readonly source: string; readonly parsed: Parsed } | undefined = undefined;

  constructor(private readonly parse: (source: string) => Parsed) {}

  get(source: string): Parsed {
    return source.length > LONGEST_KEY ? this.getLong(source) : (this.entries[source] ?? this.add(source));
  }

  private getLong(source: string): Parsed {
    if (source.length > CAPACITY) return this.parse(source);
    if (this.lastLong?.source !== source) this.lastLong = { source, parsed: this.parse(source) };
    return this.lastLong.parsed;
  }

  private add(source: string): Parsed {
    const parsed = this.parse(source);
    const size = source.length + ENTRY_OVERHEAD;
    if (this.used + size > CAPACITY) {
      this.entries = Object.create(null);
      this.used = 0;
    }
    this.used += size;
    return (this.entries[source] = parsed);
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
