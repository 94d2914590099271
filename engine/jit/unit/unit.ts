import type { Instruction } from "../../runtime/code/instruction.js";
import type { State } from "../../runtime/state.js";
import type { Closure, Entry } from "../../runtime/values/functions.js";

/** After this many versions, code stops assuming the types of operands. */
const SPECULATIVE_REVISIONS = 6;
/** After this many, it also stops being recompiled for new shapes. */
const MAXIMUM_REVISIONS = 10;

/** One piece of compiled code: a whole function, or one of its loops. */
export class Unit {
  /** Stale code is still correct, but hands over to the interpreter at its next miss. */
  isStale = false;
  entry: Entry | undefined = undefined;
  /** The registers that the code may have changed, in ascending order. The others keep the value in the frame. */
  savedRegisters: readonly number[] = [];
  boxedRegisters: readonly number[] = [];
  /** How many more avoidable misses it takes to make a new version worthwhile. */
  patience: number;

  constructor(
    readonly state: State,
    /** The loop's head; undefined for a whole function. */
    readonly head: Instruction | undefined,
    /** How many versions came before this one. */
    readonly revision: number,
    patience: number,
    private readonly onStale: (unit: Unit) => void,
  ) {
    this.patience = revision < MAXIMUM_REVISIONS ? patience << revision : Infinity;
  }

  get speculates(): boolean {
    return this.revision < SPECULATIVE_REVISIONS;
  }

  retire(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.onStale(this);
  }

  /** Makes a closure that runs stale code look for the new version at its next call. */
  release(closure: Closure): void {
    if (this.isStale && this.head === undefined && closure.entry === this.entry) closure.entry = undefined;
  }
}
