// Reads a pattern (manual 5.4.1) into steps. It never fails: a malformed part becomes the last step.
import { BYTES_PER_TICK, type State } from "../../runtime/state.js";
import { beforeNul } from "../../runtime/values/value.js";
import {
  ANY_BYTE,
  ANY_BYTE_OR_END,
  bracketSet,
  type ByteSet,
  END,
  namedClass,
  NO_BYTE,
  SET_SIZE,
  singleton,
  soleOutsider,
} from "./byte-sets.js";
import { ParseCost } from "./parse-cache.js";
import { linkSteps, Step, StepKind } from "./pattern-steps.js";

const MAXIMUM_CAPTURES = 32;
/** Bounds the work that one comparison or search does for each byte of the subject. */
export const LONGEST_LITERAL = 32;
const STEP_BYTES = 96;

export const enum CaptureKind {
  Text,
  Position,
  /** Its parenthesis is never closed, which is an error only when its value is wanted. */
  Unfinished,
}

export interface ParsedPattern {
  readonly first: Step;
  readonly isAnchored: boolean;
  readonly captures: readonly CaptureKind[];
  readonly repeatsCaptures: boolean;
}

/** Where `allowsAnchor` is false, as in `gmatch`, a leading `^` is an ordinary byte. */
export function parsePattern(state: State, source: string, allowsAnchor: boolean): ParsedPattern {
  state.spend(Math.floor(source.length / BYTES_PER_TICK));
  const isAnchored = allowsAnchor && source.startsWith("^");
  const parser = new PatternParser(new ParseCost(state), beforeNul(source), isAnchored ? 1 : 0);
  const steps = parser.readSteps();
  linkSteps(steps);
  const repeatsCaptures = steps.some((step) => step.kind === StepKind.Repeat);
  return { first: steps[0], isAnchored, captures: parser.captures, repeatsCaptures };
}

class PatternParser {
  readonly captures: CaptureKind[] = [];
  private readonly steps: Step[] = [];
  private problem: string | undefined = undefined;

  constructor(
    private readonly cost: ParseCost,
    private readonly source: string,
    private index: number,
  ) {}

  readSteps(): Step[] {
    while (this.problem === undefined && this.index < this.source.length) this.readItem();
    this.add(this.problem === undefined ? StepKind.Accept : StepKind.Malformed, ANY_BYTE_OR_END, 0, this.problem);
    return this.steps;
  }

  private peek(distance = 0): string {
    return this.source.charAt(this.index + distance);
  }

  private add(kind: StepKind, set: ByteSet, operand = 0, text = ""): void {
    this.cost.add(STEP_BYTES);
    this.steps.push(new Step(kind, set, operand, text));
  }

  private reject(problem: string): undefined {
    this.problem = problem;
    return undefined;
  }

  private readItem(): void {
    if (this.peek() === "[") {
      const set = this.readBrackets();
      return set && this.addQuantified(set, "");
    }
    const character = this.source[this.index++];
    if (character === "(") return this.openCapture();
    if (character === ")") return this.closeCapture();
    if (character === "%") return this.readEscape();
    if (character === ".") return this.addQuantified(ANY_BYTE, "");
    if (character === "$" && this.peek() === "") return this.add(StepKind.End, singleton(END));
    this.addQuantified(singleton(character.charCodeAt(0)), character);
  }

  private readEscape(): void {
    const character = this.peek();
    this.index++;
    if (character === "") return this.reject("malformed pattern (ends with '%')");
    if (character === "b") return this.readBalanced();
    if (character === "f") return this.readFrontier();
    if (character >= "0" && character <= "9") return this.addRepeat(Number(character) - 1);
    const set = namedClass(character);
    if (set === undefined) this.addQuantified(singleton(character.charCodeAt(0)), character);
    else this.addQuantified(set, "");
  }

  private readBalanced(): void {
    const open = this.peek();
    const close = this.peek(1);
    if (close === "") return this.reject("unbalanced pattern");
    this.index += 2;
    this.add(StepKind.Balanced, singleton(open.charCodeAt(0)), close.charCodeAt(0), open);
  }

  private readFrontier(): void {
    if (this.peek() !== "[") return this.reject("missing '[' after '%f' in pattern");
    const set = this.readBrackets();
    if (set === undefined) return;
    // To a frontier, the subject has a NUL at either end.
    set[END] = set[0];
    this.add(StepKind.Frontier, set);
  }

  /** A new set. */
  private readBrackets(): ByteSet | undefined {
    const { source, index: open } = this;
    let close = open + (this.peek(1) === "^" ? 2 : 1);
    // The first member may be a closing bracket.
    do {
      if (close >= source.length) return this.reject("malformed pattern (missing ']')");
      close += source[close] === "%" ? 2 : 1;
      this.cost.add(2);
    } while (source.charAt(close) !== "]");
    this.index = close + 1;
    this.cost.add(2 * SET_SIZE);
    return bracketSet(source, open, close);
  }

  private openCapture(): void {
    if (this.captures.length === MAXIMUM_CAPTURES) return this.reject("too many captures");
    const isPosition = this.peek() === ")";
    if (isPosition) this.index++;
    this.add(StepKind.Mark, ANY_BYTE_OR_END, 2 * this.captures.length);
    this.captures.push(isPosition ? CaptureKind.Position : CaptureKind.Unfinished);
  }

  private closeCapture(): void {
    const capture = this.captures.lastIndexOf(CaptureKind.Unfinished);
    if (capture < 0) return this.reject("invalid pattern capture");
    this.captures[capture] = CaptureKind.Text;
    this.add(StepKind.Mark, ANY_BYTE_OR_END, 2 * capture + 1);
  }

  private addRepeat(capture: number): void {
    if (capture < 0 || capture >= this.captures.length || this.captures[capture] === CaptureKind.Unfinished) {
      return this.reject("invalid capture index");
    }
    // A position has no text, and nothing matches it.
    if (this.captures[capture] === CaptureKind.Position) this.add(StepKind.Single, NO_BYTE);
    else this.add(StepKind.Repeat, ANY_BYTE_OR_END, capture);
  }

  /** `literal` is the set's one member if it was written as such, and otherwise empty. */
  private addQuantified(set: ByteSet, literal: string): void {
    const quantifier = this.peek();
    this.index++;
    if (quantifier === "*") return this.add(StepKind.Longest, set, 0, soleOutsider(set));
    if (quantifier === "+") return this.add(StepKind.Longest, set, 1, soleOutsider(set));
    if (quantifier === "-") return this.add(StepKind.Shortest, set);
    if (quantifier === "?") return this.add(StepKind.Optional, set);
    this.index--;
    if (literal === "") return this.add(StepKind.Single, set);
    const previous = this.steps.at(-1);
    if (previous?.kind === StepKind.Literal && previous.text.length < LONGEST_LITERAL) previous.text += literal;
    else this.add(StepKind.Literal, set, 0, literal);
  }
}
