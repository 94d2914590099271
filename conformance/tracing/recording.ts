// What has been seen so far of one case, of a file's top level, or of a whole program.
import type { Table } from "../../engine/runtime/tables/table.js";
import type { Wording } from "../loading/trace.js";
import { ErrorTexts } from "./error-texts.js";
import type { Observations } from "./observations.js";

export class Recording {
  readonly uses: Set<string>;
  readonly texts = new ErrorTexts();
  private readonly wording = new Map<string, Wording>();
  readonly sources = new Set<string>();
  /** The traversals under way whose order is open, each with the number of checks at its start. */
  readonly traversals = new Map<Table, number>();
  private openFrom = Infinity;

  constructor(
    inherited: Iterable<string> = [],
    readonly name?: string,
    /** The prelude's counters. */
    private readonly running?: Table,
  ) {
    this.uses = new Set(inherited);
  }

  get checks(): number {
    return (this.running?.getString("checks") as number | undefined) ?? 0;
  }

  /** From here on, a correct implementation may make another number of checks. */
  open(): void {
    this.openFrom = Math.min(this.openFrom, this.checks);
  }

  /** True if `actual` is an error's text, and differs from `expected` in nothing else. */
  noteComparison(expected: string, actual: string, isPattern: boolean): boolean {
    const own = this.texts.findOwnText(actual);
    if (own === undefined) return false;
    const [before, after] = isPattern ? ["", ""] : own;
    if (!expected.startsWith(before) || !expected.endsWith(after)) return false;
    this.wording.set(expected, [expected, before, after]);
    return true;
  }

  /** How far a traversal gets before it is left depends on its order. One that a failure ended tells nothing. */
  finish(hasPassed: boolean): Observations {
    const openFrom = Math.min(this.openFrom, ...(hasPassed ? this.traversals.values() : []));
    return {
      name: this.name,
      uses: [...this.uses].sort(),
      openFrom: openFrom === Infinity ? undefined : openFrom,
      wording: [...this.wording.values()],
      sources: [...this.sources],
      messages: this.name === undefined ? this.texts.bodies : undefined,
    };
  }
}
