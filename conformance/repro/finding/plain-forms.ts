// A case without its checks: one of them becomes a `print` of what it compares, and the rest only evaluate.
import type { Node } from "luaparse";
import { descendantsOf, isCall } from "../../../differential/reduce/syntax.js";
import { rewriteChecks, type Check, type CheckedScript, type CheckWriter } from "../source/checks.js";
import { asOneValue, asOperand, asPrefix, givesManyValues } from "../source/expression-text.js";
import { REACHED, TAG_LITERAL } from "../observing/symptom.js";
import type { Verdict, View } from "./trace.js";

type TextOf = Parameters<CheckWriter>[1];

/** "both" prints the value beside the expected one, and "reached" only that the check has run. */
export type Showing = Pick<Verdict, "place" | "position"> & { readonly view: View | "both" | "reached" };

function asStatement(text: string, isOneCall: boolean): string {
  return isOneCall && !text.startsWith("(") ? text : `local _ = ${text}`;
}

function evaluate(nodes: readonly Node[], textOf: TextOf): string[] {
  return nodes.map((node) => asStatement(textOf(node), isCall(node)));
}

function doesSomething(node: Node): boolean {
  return !/Literal$|^Identifier$/.test(node.type);
}

/** The call whose second result `expect_error` or `expect_syntax_error` returns. */
function failingCall(script: CheckedScript, check: Check, textOf: TextOf): string | undefined {
  if (check.name === "expect_error") return `pcall(${textOf(check.arguments[0])})`;
  return check.name === "expect_syntax_error" ? `${script.loader}(${textOf(check.arguments[0])}, "=chunk")` : undefined;
}

function writeSilent(script: CheckedScript, check: Check, textOf: TextOf, keepsAll: boolean): string {
  const call = failingCall(script, check, textOf);
  if (call) return check.isStatement ? asStatement(call, true) : `select(2, ${call})`;
  const all = [...check.arguments, ...check.results];
  if (!check.isStatement) return `select(${['"#"', ...all.map(textOf)].join(", ")})`;
  const subjects = check.name === "expect_results" ? check.arguments : check.arguments.slice(0, 1);
  const calling = all.filter((node) =>
    subjects.includes(node) ? doesSomething(node) : descendantsOf(node).some(isCall),
  );
  return evaluate(keepsAll ? all : calling, textOf).join("\n") || "do end";
}

/** What a check compares, as text: `all` has the wrong `value` among its values. `before` must be evaluated first. */
interface Compared {
  readonly before: readonly Node[];
  readonly all: string;
  readonly value: string;
  readonly expected: string;
}

function comparedBy(script: CheckedScript, check: Check, textOf: TextOf, position: string): Compared {
  const textOrNil = (node?: Node): string => (node ? textOf(node) : "nil");
  const [first, second] = check.arguments;
  const call = failingCall(script, check, textOf);
  if (call) return { before: [], all: call, value: `select(2, ${call})`, expected: textOrNil(second) };
  if (check.name !== "expect_results") {
    const [value, expected] = [first, second].map((node) =>
      position === "" ? asOneValue(textOrNil(node)) : asPrefix(textOrNil(node)) + position,
    );
    return { before: [], all: value, value, expected };
  }
  const index = position === "" ? check.arguments.length - 1 : Number(position) - 1;
  const at = Math.min(index, check.arguments.length - 1);
  const source = check.arguments.at(at);
  const text = source ? textOf(source) : "";
  const value = index > at ? `(select(${index - at + 1}, ${text}))` : asOneValue(text);
  const all = source && at === check.arguments.length - 1 && givesManyValues(source) ? text : value;
  const before = check.arguments.slice(0, at).filter(doesSomething);
  return { before, all, value, expected: asOneValue(textOrNil(check.results[index])) };
}

function printedBy(check: Check, view: Showing["view"], { all, value, expected }: Compared): string {
  switch (view) {
    case "type":
      return `type(${value})`;
    case "digits":
      return `string.format("%.17g", ${value})`;
    case "bytes":
      return `string.byte(${value}, 1, -1)`;
    case "length":
      return `#${asOperand(value)}`;
    case "count":
      return `select("#", ${all})`;
    case "both":
      return `${value}, ${expected}`;
    case "equality":
      if (check.name === "expect_match") return `string.find(${value}, ${expected}) ~= nil`;
      return `${asOperand(value)} == ${asOperand(expected)}`;
    default:
      return all;
  }
}

function writePrint(script: CheckedScript, check: Check, textOf: TextOf, { view, position }: Showing): string {
  const compared = comparedBy(script, check, textOf, position);
  const printed = `print(${TAG_LITERAL}, ${view === "reached" ? `"${REACHED}"` : printedBy(check, view, compared)})`;
  if (!check.isStatement) return printed;
  const before = view === "reached" ? [writeSilent(script, check, textOf, false)] : evaluate(compared.before, textOf);
  return [...before, printed].join("\n");
}

export function printingForm(script: CheckedScript, showing: Showing): string {
  return rewriteChecks(script, (check, textOf) =>
    check.place === showing.place
      ? writePrint(script, check, textOf, showing)
      : writeSilent(script, check, textOf, false),
  );
}

/** Prints nothing. `keepsAll` evaluates even the literals that the checks expect, in case one does not compile. */
export function silentForm(script: CheckedScript, keepsAll: boolean): string {
  return rewriteChecks(script, (check, textOf) => writeSilent(script, check, textOf, keepsAll));
}
