// A compiled pattern is a chain of steps. Patterns have no alternation and no repeated group, so an attempt passes each
// step at most once on its way forward. A step can therefore hold its own choice, and knows beforehand which earlier
// step to return to: matching needs no stack.
import { ANY_BYTE_OR_END, type ByteSet, overlaps, union } from "./byte-sets.js";

export const enum StepKind {
  /** One byte of `set`. */
  Single,
  /** The bytes of `text`. */
  Literal,
  /** `*` and `+`: as many bytes of `set` as possible, and at least `operand`. `text` is the only other byte, if any. */
  Longest,
  /** `-`: as few bytes of `set` as possible. */
  Shortest,
  /** `?`. */
  Optional,
  /** A parenthesis: stores the position in the bound numbered `operand`. */
  Mark,
  /** `%b`: from the byte in `set` to the byte `operand` that balances it. */
  Balanced,
  /** `%f`. */
  Frontier,
  /** `%1`: the text of the capture numbered `operand`, from 0. */
  Repeat,
  /** `$`. */
  End,
  /** A malformed part, which is an error only if an attempt gets this far. `text` is the message. */
  Malformed,
  Accept,
}

export class Step {
  /** The last step is its own successor. */
  next: Step = this;
  /** The nearest earlier step whose choice is worth revising when this one fails. */
  fallback: Step | undefined = undefined;
  /** The chain from here on simply fails unless it starts at one of these bytes... */
  starters: ByteSet = ANY_BYTE_OR_END;
  /** ...and with this text. */
  prefix = "";
  /** The current choice: where the step ends, and the earliest place where it may. */
  chosen = 0;
  earliest = 0;

  constructor(
    readonly kind: StepKind,
    readonly set: ByteSet,
    readonly operand: number,
    public text: string,
  ) {}
}

/** Longer chains do without the sets that would have to be built for them. */
const MAXIMUM_ANALYZED_STEPS = 64;

/** Chains the steps, of which only the last accepts or is malformed, and works out where backtracking is of no use. */
export function linkSteps(steps: readonly Step[]): void {
  const mayBuildSets = steps.length <= MAXIMUM_ANALYZED_STEPS;
  for (let index = steps.length - 2; index >= 0; index--) {
    const step = steps[index];
    const next = (step.next = steps[index + 1]);
    if (step.kind === StepKind.Mark) {
      step.starters = next.starters;
      step.prefix = next.prefix;
    } else if (!isChoice(step) || step.operand > 0) {
      step.starters = step.set;
      if (step.kind === StepKind.Literal || step.kind === StepKind.Balanced) step.prefix = step.text;
    } else if (mayBuildSets) {
      step.starters = union(step.set, next.starters);
    }
  }
  let fallback: Step | undefined;
  for (const step of steps) {
    step.fallback = fallback;
    // If what follows cannot start with a byte that the step takes, only one choice can ever succeed.
    if (isChoice(step) && overlaps(step.set, step.next.starters)) fallback = step;
  }
}

function isChoice({ kind }: Step): boolean {
  return kind === StepKind.Longest || kind === StepKind.Shortest || kind === StepKind.Optional;
}
