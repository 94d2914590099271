// The differences that are known already, from a baseline or from the run so far. Each is a rule: an input shows it if
// it differs in the same way and has all of the rule's traits. A trait is a fact about an input's text, such as
// "string.rep #2 is negative", and a rule has those that were left once its finding could shrink no further.
import type { Kind } from "../../reduce/symptom.js";

export type Traits = ReadonlySet<string>;

/** How inputs differ, without regard to what they are. */
export interface Signature {
  /** Absent where the difference may show in any target. */
  readonly target?: string;
  readonly kind: Kind;
  readonly symptom: string;
}

export interface Difference extends Signature {
  readonly when: readonly string[];
  /** A shrunk input of `target` that shows it. */
  readonly example?: string;
  /** For people. */
  readonly note?: string;
}

export function keyOf({ target = "", kind, symptom }: Signature): string {
  return `${target}\n${kind}\n${symptom}`;
}

export function hasAll(traits: Traits, wanted: Iterable<string>): boolean {
  for (const trait of wanted) if (!traits.has(trait)) return false;
  return true;
}

export class Known {
  /** Those that the run has found, in order. */
  readonly found: Difference[] = [];
  private readonly byKey = new Map<string, Difference[]>();
  private readonly listed: ReadonlySet<Difference>;

  constructor(baseline: readonly Difference[] = []) {
    this.listed = new Set(baseline);
    for (const difference of baseline) this.index(difference);
  }

  private index(difference: Difference): void {
    this.byKey.set(keyOf(difference), [...this.like(difference), difference]);
  }

  add(difference: Difference): void {
    this.found.push(difference);
    this.index(difference);
  }

  isInBaseline(difference: Difference): boolean {
    return this.listed.has(difference);
  }

  like(signature: Signature): readonly Difference[] {
    return this.byKey.get(keyOf(signature)) ?? [];
  }

  of(target: string): Difference[] {
    return [...this.listed, ...this.found].filter((difference) => difference.target === target);
  }
}
