// `string.gsub`.
import { callBack } from "../../runtime/execution/calls.js";
import { getValue } from "../../runtime/execution/indexing.js";
import { argumentAt, checkString, optionalInt } from "../../runtime/natives/arguments.js";
import { argumentFault, libraryFault } from "../../runtime/stack/fault.js";
import { BYTES_PER_TICK, type State } from "../../runtime/state.js";
import { Table } from "../../runtime/tables/table.js";
import { isFunction, type LuaFunction } from "../../runtime/values/functions.js";
import { isTruthy, type Outcome, toText, typeName, type Value } from "../../runtime/values/value.js";
import type { Matcher } from "./matcher.js";
import { type ParseCache, ParseCost } from "./parse-cache.js";
import { TextBuilder } from "./text-builder.js";

/** A replacement string: literal texts, and the digits of `%0` to `%9`. */
export type Template = readonly (string | number)[];

const PART_BYTES = 48;

export function parseTemplate(state: State, source: string): Template {
  const cost = new ParseCost(state);
  const parts: (string | number)[] = [];
  let literal = "";
  let start = 0;
  for (let escape: number; (escape = source.indexOf("%", start)) >= 0; start = escape + 2) {
    cost.add(PART_BYTES);
    literal += source.substring(start, escape);
    // After a final "%", the reference reads the NUL that ends a C string.
    const character = source.charAt(escape + 1) || "\0";
    if (character >= "0" && character <= "9") {
      if (literal !== "") parts.push(literal);
      parts.push(Number(character));
      literal = "";
    } else {
      literal += character;
    }
  }
  state.spend(Math.floor(source.length / BYTES_PER_TICK));
  literal += source.substring(start);
  if (literal !== "") parts.push(literal);
  return parts;
}

/**
 * One call of `gsub`, from its first match on. It keeps all of its progress, so that it can go on after a replacement
 * has been suspended.
 */
class Substitution {
  private readonly output: TextBuilder;
  private count = 0;
  /** The span of the match that is being replaced. */
  private start = 0;
  private end = 0;
  /** Where the next search starts, and how much of the subject the output stands for. */
  private from = 0;
  private copied = 0;

  constructor(
    private readonly state: State,
    private readonly subject: string,
    private readonly matcher: Matcher,
    private readonly maximum: number,
  ) {
    this.output = new TextBuilder(state);
    this.takeMatch();
  }

  fillIn(template: Template): Outcome {
    const { state, subject, matcher, output } = this;
    do {
      this.dropMatch();
      state.spend(template.length);
      for (let index = 0; index < template.length; index++) {
        const part = template[index];
        if (typeof part === "string") output.add(part);
        else if (part === 0) output.addSpan(subject, this.start, this.end);
        else output.add(toText(matcher.capture(subject, part - 1)) as string);
      }
    } while (this.findNext());
    return this.finish();
  }

  consult(source: Table | LuaFunction): Outcome {
    const state = this.state;
    do {
      const first = this.matcher.capture(this.subject, 0);
      const outcome = source instanceof Table ? getValue(state, source, first) : this.call(source, first);
      if (state.isUnwinding(outcome)) return this.suspend(source);
      this.replaceWith(state.first(outcome));
    } while (this.findNext());
    return this.finish();
  }

  private call(callee: LuaFunction, first: Value): Outcome {
    const { matcher, subject } = this;
    const args = [first];
    for (let index = 1; index < matcher.captureCount; index++) args.push(matcher.capture(subject, index));
    return callBack(this.state, callee, args);
  }

  private suspend(source: Table | LuaFunction): Outcome {
    const resume = (outcome: Outcome): Outcome => {
      this.replaceWith(this.state.first(outcome));
      return this.findNext() ? this.consult(source) : this.finish();
    };
    return this.state.after(null, resume, [this.output.toText()]);
  }

  private findNext(): boolean {
    const { matcher, subject } = this;
    if (this.count >= this.maximum || this.from > subject.length || !matcher.search(subject, this.from)) return false;
    this.takeMatch();
    return true;
  }

  private takeMatch(): void {
    this.count++;
    this.start = this.matcher.start;
    this.end = this.matcher.end;
    this.from = this.end > this.start ? this.end : this.end + 1;
  }

  /** Brings the output up to the match, and passes over it. */
  private dropMatch(): void {
    this.output.addSpan(this.subject, this.copied, this.start);
    this.copied = this.end;
  }

  private replaceWith(value: Value): void {
    if (!isTruthy(value)) return;
    const text = toText(value);
    if (text === undefined) throw libraryFault(`invalid replacement value (a ${typeName(value)})`);
    this.dropMatch();
    this.output.add(text);
  }

  private finish(): Outcome {
    const { state, subject, output } = this;
    output.addSpan(subject, this.copied, subject.length);
    return state.pair(output.toText(), this.count);
  }
}

export function gsub(
  state: State,
  matchers: ParseCache<Matcher>,
  templates: ParseCache<Template>,
  args: Value[],
): Outcome {
  const subject = checkString(args, 1);
  const source = checkString(args, 2);
  const replacement = argumentAt(args, 3);
  const maximum = optionalInt(args, 4, subject.length + 1);
  const replacer = toText(replacement) ?? replacement;
  if (typeof replacer !== "string" && !(replacer instanceof Table) && !isFunction(replacer)) {
    throw argumentFault(3, "string/function/table expected");
  }
  const matcher = matchers.get(source);
  if (maximum <= 0 || !matcher.search(subject, 0)) return state.pair(subject, 0);
  const substitution = new Substitution(state, subject, matcher, matcher.isAnchored ? 1 : maximum);
  if (typeof replacer !== "string") return substitution.consult(replacer);
  // Plain replacements are often data, which would only churn the cache.
  return substitution.fillIn(replacer.includes("%") ? templates.get(replacer) : [replacer]);
}
