// Runs a compiled pattern. A search never calls Lua, so a matcher can hold its own working state and last match; whoever
// calls back into Lua reads the match first.
import { libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { Outcome } from "../../runtime/values/value.js";
import { ANY_BYTE } from "./byte-sets.js";
import { CaptureKind, parsePattern } from "./pattern-parser.js";
import { type Step, StepKind } from "./pattern-steps.js";
import { byteAt, commonLength, endOfBalanced, endOfRun, nextStart, retreatTo, skipUntil } from "./scanning.js";
import { slice } from "./slices.js";

/** Work is counted in bytes scanned, and a step is worth a tick. */
const TICK_SHIFT = 4;
const STEP_WORK = 1 << TICK_SHIFT;
const WORK_PER_REPORT = 1 << 16;

export class Matcher {
  readonly isAnchored: boolean;
  readonly captureCount: number;
  /** The span of the last match, counted from 0. */
  start = 0;
  end = 0;

  private readonly first: Step;
  private readonly captures: readonly CaptureKind[];
  /** The start and end of each capture. */
  private readonly bounds: number[] = [];
  /** A repetition that opens the pattern. An attempt that fails has tried all that a later start within it would. */
  private readonly leadingRun: Step | undefined;

  constructor(
    private readonly state: State,
    source: string,
    allowsAnchor: boolean,
  ) {
    const { first, isAnchored, captures, repeatsCaptures } = parsePattern(state, source, allowsAnchor);
    this.first = first;
    this.isAnchored = isAnchored;
    this.captures = captures;
    this.captureCount = captures.length;
    for (let count = 0; count < captures.length; count++) this.bounds.push(0, 0);
    let leading = first;
    while (leading.kind === StepKind.Mark) leading = leading.next;
    const isRun = leading.kind === StepKind.Longest || leading.kind === StepKind.Shortest;
    this.leadingRun = isRun && !repeatsCaptures ? leading : undefined;
  }

  /** Looks for the first match that starts at `from` or later. `from` is at most the subject's length. */
  search(subject: string, from: number): boolean {
    const { first, leadingRun } = this;
    if (this.isAnchored) return first.starters[byteAt(subject, from)] === 1 && this.attempt(subject, from);
    while (from <= subject.length) {
      const start = nextStart(first, subject, from);
      this.state.spend(((start < 0 ? subject.length : start) - from) >> TICK_SHIFT);
      if (start < 0) break;
      if (this.attempt(subject, start)) return true;
      from = (leadingRun === undefined ? start : endOfRun(leadingRun, subject, start)) + 1;
    }
    return false;
  }

  /** A capture of the last match, counted from 0. In a pattern without any, the whole match stands for the first. */
  capture(subject: string, index: number): string | number {
    if (index >= this.captureCount) {
      if (index > 0) throw libraryFault("invalid capture index");
      return slice(this.state, subject, this.start, this.end);
    }
    const kind = this.captures[index];
    const start = this.bounds[2 * index];
    if (kind === CaptureKind.Text) return slice(this.state, subject, start, this.bounds[2 * index + 1]);
    if (kind === CaptureKind.Position) return start + 1;
    throw libraryFault("unfinished capture");
  }

  /** Returns the captures as a function's results, or the whole match if there are none. */
  results(subject: string): Outcome {
    return this.captureCount <= 1 ? this.capture(subject, 0) : this.resultsAfter(subject, 0);
  }

  /** Returns the captures after the first `offset` results, which the caller stores. */
  resultsAfter(subject: string, offset: number): null {
    const { state, captureCount } = this;
    for (let index = 0; index < captureCount; index++) state.results[offset + index] = this.capture(subject, index);
    state.count = offset + captureCount;
    return null;
  }

  private attempt(subject: string, start: number): boolean {
    const length = subject.length;
    let step = this.first;
    let position = start;
    let work = 0;
    steps: for (;;) {
      if ((work += STEP_WORK) > WORK_PER_REPORT) {
        this.state.spend(work >> TICK_SHIFT);
        work = 0;
      }
      // Each case leaves the position after the step, or -1.
      switch (step.kind) {
        case StepKind.Single:
          position = position < length && step.set[subject.charCodeAt(position)] === 1 ? position + 1 : -1;
          break;
        case StepKind.Literal: {
          const size = step.text.length;
          position = commonLength(subject, position, step.text, 0, size) === size ? position + size : -1;
          break;
        }
        case StepKind.Longest: {
          const end = endOfRun(step, subject, position);
          if (step.set !== ANY_BYTE) work += end - position;
          step.earliest = position + step.operand;
          position = step.chosen = end < step.earliest ? -1 : end;
          break;
        }
        case StepKind.Shortest: {
          const end =
            step.set === ANY_BYTE
              ? nextStart(step.next, subject, position)
              : skipUntil(step.set, step.next.starters, subject, position);
          work += (end < 0 ? length : end) - position;
          position = step.chosen = end;
          break;
        }
        case StepKind.Optional:
          step.earliest = position;
          if (position < length && step.set[subject.charCodeAt(position)] === 1) position++;
          step.chosen = position;
          break;
        case StepKind.Mark:
          this.bounds[step.operand] = position;
          break;
        case StepKind.Balanced:
          if (step.set[byteAt(subject, position)] === 1) {
            const end = endOfBalanced(subject, position, step.operand);
            work += (end < 0 ? length : end) - position;
            position = end;
          } else {
            position = -1;
          }
          break;
        case StepKind.Frontier: {
          const previous = position === 0 ? 0 : subject.charCodeAt(position - 1);
          if (step.set[previous] === 1 || step.set[byteAt(subject, position)] === 0) position = -1;
          break;
        }
        case StepKind.Repeat: {
          const from = this.bounds[2 * step.operand];
          const size = this.bounds[2 * step.operand + 1] - from;
          const same = size > length - position ? 0 : commonLength(subject, position, subject, from, size);
          work += same;
          position = same === size ? position + size : -1;
          break;
        }
        case StepKind.End:
          if (position < length) position = -1;
          break;
        case StepKind.Malformed:
          this.state.spend(work >> TICK_SHIFT);
          throw libraryFault(step.text);
        case StepKind.Accept:
          this.state.spend(work >> TICK_SHIFT);
          this.start = start;
          this.end = position;
          return true;
      }
      while (position < 0) {
        const choice = step.fallback;
        if (choice === undefined) {
          this.state.spend(work >> TICK_SHIFT);
          return false;
        }
        step = choice;
        const chosen = step.chosen;
        if (step.kind !== StepKind.Shortest) {
          const end = retreatTo(step.next.starters, subject, chosen - 1, step.earliest);
          work += chosen - end;
          if (end >= step.earliest) position = step.chosen = end;
        } else if (chosen < length && step.set[subject.charCodeAt(chosen)] === 1) {
          // The step runs again, from one byte further on.
          position = chosen + 1;
          continue steps;
        }
      }
      step = step.next;
    }
  }
}
