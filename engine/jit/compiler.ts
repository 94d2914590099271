// The compiled tier: turns translations into functions, and replaces those that turn out to assume too much.
import { type Compiler, FULL_TURN, NEVER } from "../runtime/code/code.js";
import type { Instruction, LoopEntry } from "../runtime/code/instruction.js";
import type { State } from "../runtime/state.js";
import { Table } from "../runtime/tables/table.js";
import { Box, Closure, type Entry } from "../runtime/values/functions.js";
import { translate } from "./translate.js";
import { Unit } from "./unit/unit.js";

export interface Thresholds {
  readonly calls: number;
  readonly loopTurns: number;
  /** Avoidable misses before a recompilation. */
  readonly misses: number;
}

export const WHEN_HOT: Thresholds = { calls: 40, loopTurns: 150, misses: 50 };
export const AT_ONCE: Thresholds = { calls: 0, loopTurns: 0, misses: 1 };

/** Large code costs more to compile, and usually runs only a part of itself each time, so it must be hotter. */
function scaled(threshold: number, size: number): number {
  return Math.min(NEVER, threshold * (1 + (size >> 6)));
}

export class JavaScriptCompiler implements Compiler {
  /** False once the platform has refused to compile source text, as a content security policy does. */
  private isAllowed = true;
  /** How many versions of each function or loop have been given up. */
  private readonly revisions = new WeakMap<object, number>();

  constructor(
    private readonly state: State,
    private readonly thresholds: Thresholds,
  ) {}

  callCountdown(size: number): number {
    return scaled(this.thresholds.calls, size);
  }

  loopCountdown(size: number): number {
    return scaled(this.thresholds.loopTurns * FULL_TURN, size);
  }

  compileFunction(closure: Closure): Entry | undefined {
    const code = closure.code;
    const isSpecialised = code.closureCount === 1;
    const unit = this.newUnit(code, undefined, () => {
      if (code.entry === unit.entry) code.entry = undefined;
      code.countdown = this.callCountdown(code.instructions.length) >> 2;
    });
    unit.entry = this.build(unit, closure, isSpecialised) as Entry | undefined;
    if (!isSpecialised) code.entry = unit.entry;
    return unit.entry;
  }

  compileLoop(closure: Closure, head: Instruction): LoopEntry | undefined {
    const unit = this.newUnit(head, head, () => {
      head.compiled = undefined;
      head.countdown = this.loopCountdown(head.c) >> 2;
    });
    return this.build(unit, closure, false) as LoopEntry | undefined;
  }

  private newUnit(subject: object, head: Instruction | undefined, discard: () => void): Unit {
    const revision = this.revisions.get(subject) ?? 0;
    return new Unit(this.state, head, revision, this.thresholds.misses, () => {
      this.revisions.set(subject, revision + 1);
      discard();
    });
  }

  private build(unit: Unit, closure: Closure, isSpecialised: boolean): unknown {
    const translation = this.isAllowed ? translate(unit, closure, isSpecialised) : undefined;
    if (translation === undefined) return undefined;
    const state = this.state;
    const common = { state, meter: state.meter, results: state.results, Table, Closure, Box, floor: Math.floor };
    const names = [...Object.keys(common), ...translation.constants.values()];
    // V8 shares what it learns between functions of equal source, and these differ in their constants.
    const source = `"use strict"; // ${Math.random()}\nreturn (${translation.source});`;
    try {
      return new Function(...names, source)(...Object.values(common), ...translation.constants.keys());
    } catch (error) {
      // A SyntaxError would be a defect of ours. A RangeError means too little stack for the parser, just now.
      if (error instanceof SyntaxError) throw error;
      if (!(error instanceof RangeError)) this.isAllowed = false;
      return undefined;
    }
  }
}
