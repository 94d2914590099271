// The traits of an input that calls library functions: their names, and what is out of the ordinary about each argument.
import type { Node } from "luaparse";
import { STANDARD_NAMES } from "../../../support/manual.js";
import { descendantsOf, parse, stringValue } from "../../reduce/syntax.js";
import type { Traits } from "./known.js";
import * as values from "./value-traits.js";

const CARRIERS = ["print", "pcall", "type", "ipairs", "assert"];
/** `fill` writes the scratch file, and `compile` loads source. */
const NAMES = new Set([...STANDARD_NAMES.filter((name) => !CARRIERS.includes(name)), "fill", "compile"]);

/** Arguments from this position on are alike. */
const VARIADIC: Readonly<Record<string, number>> = {
  "string.format": 2,
  "string.char": 1,
  "math.max": 1,
  "math.min": 1,
  select: 2,
  "file:read": 2,
  "file:write": 2,
  "io.read": 1,
  "io.write": 1,
};

/** The arguments that are written in a language of their own. */
const LANGUAGES: readonly (readonly [RegExp, (bytes: string) => string[]])[] = [
  [/^string\.(find|match|gmatch|gfind) #2|^string\.gsub #[23]/, values.patternTraits],
  [/^string\.format #1/, values.formatTraits],
  [/^os\.date #1/, values.dateTraits],
  [/^tonumber #1|^operator [-+*/%^]|^math\./, values.numeralTraits],
  [/^compile/, values.sourceTraits],
  [/^(io\.open|file:(seek|read|setvbuf)|debug\.sethook) #2|^io\.read|^debug\.getinfo #[23]/, values.optionTraits],
];

const TAKES_PATH = /^io\.(open|lines|input|output)$/;
/** No generated input has this trait, so shrinking cannot arrive at one that does. */
export const UNSAFE = "uses the clock, chance, the driver or another file";

const ARITHMETIC: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "^": (left, right) => left ** right,
};

function dottedName(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type !== "MemberExpression" || node.indexer !== "." || node.base.type !== "Identifier") return undefined;
  return `${node.base.name}.${node.identifier.name}`;
}

/** Undefined unless the expression is arithmetic on numerals. */
export function numberValue(node: Node): number | undefined {
  if (node.type === "NumericLiteral") return node.value;
  if (node.type === "MemberExpression") return { "math.huge": Infinity, "math.pi": Math.PI }[dottedName(node) ?? ""];
  if (node.type === "UnaryExpression") {
    const operand = node.operator === "-" ? numberValue(node.argument) : undefined;
    return operand === undefined ? undefined : -operand;
  }
  if (node.type !== "BinaryExpression") return undefined;
  const [left, right] = [numberValue(node.left), numberValue(node.right)];
  return left === undefined || right === undefined ? undefined : ARITHMETIC[node.operator]?.(left, right);
}

/** A call of a library function, or an operator between two variables, with its arguments. */
function operationAt(node: Node): [name: string, operands: Node[]] | undefined {
  if (node.type === "BinaryExpression" && node.left.type === "Identifier" && node.right.type === "Identifier")
    return [`operator ${node.operator}`, [node.left, node.right]];
  if (node.type !== "CallExpression") return undefined;
  const { base } = node;
  if (base.type === "MemberExpression" && base.indexer === ":") {
    const name = [`string.${base.identifier.name}`, `file:${base.identifier.name}`].find((each) => NAMES.has(each));
    return name === undefined ? undefined : [name, [base.base, ...node.arguments]];
  }
  const name = dottedName(base) ?? "";
  return NAMES.has(name) ? [name, node.arguments] : undefined;
}

function lengthOf(node: Node | undefined): number | undefined {
  if (node?.type === "StringLiteral") return stringValue(node.raw).length;
  return node?.type === "TableConstructorExpression"
    ? node.fields.filter(({ type }) => type === "TableValue").length
    : undefined;
}

/** What a table or a function has inside it. */
function innerTraits(node: Node): string[] {
  return descendantsOf(node).flatMap((inner): string[] => {
    if (inner.type === "TableKeyString") return [`holds the field ${inner.key.name}`];
    if (inner.type === "TableKey") return ["holds a bracketed key"];
    if (inner.type === "NilLiteral" || inner.type === "BooleanLiteral") return [`holds ${inner.raw}`];
    if (inner.type === "StringLiteral") return ["holds a string"];
    if (inner !== node && inner.type === "TableConstructorExpression") return ["holds a table"];
    const number = numberValue(inner);
    return number === undefined ? [] : values.numberTraits(number).map((trait) => `holds what ${trait}`);
  });
}

function argumentTraits(place: string, node: Node, subjectLength: number | undefined): string[] {
  const ofNumber = (number: number): string[] => [
    ...values.numberTraits(number),
    ...(Math.abs(number) > (subjectLength ?? Infinity) ? ["is past the length"] : []),
  ];
  const number = numberValue(node);
  if (number !== undefined)
    return [...ofNumber(number), ...(/^string\.(?!char)\w+ #1/.test(place) ? ["is a number"] : [])];
  switch (node.type) {
    case "StringLiteral": {
      const bytes = stringValue(node.raw);
      const language = LANGUAGES.find(([places]) => places.test(place))?.[1];
      if (language) return [...language(bytes), ...(language === values.numeralTraits ? ["is a string"] : [])];
      const isNumeral = /^ *-?\d[\d.e]* *$/.test(bytes) && !place.endsWith("#1");
      return isNumeral ? ["is a numeral", ...ofNumber(Number(bytes))] : values.textTraits(bytes);
    }
    case "NilLiteral":
    case "BooleanLiteral":
      return [`is ${node.raw}`];
    case "TableConstructorExpression":
      return [
        ...(/^table\.|^unpack|^os\.time|^setmetatable/.test(place) ? [] : ["is a table"]),
        ...values.lengthTraits(node.fields.length),
        ...innerTraits(node),
      ];
    case "FunctionDeclaration":
      return ["is a function", ...innerTraits(node)];
    case "BinaryExpression":
    case "CallExpression": {
      if (node.type === "CallExpression" && operationAt(node)?.[0] !== "string.sub") return [];
      const pieces = descendantsOf(node).filter(({ type }) => type === "StringLiteral");
      return ["is computed", ...pieces.flatMap((piece) => argumentTraits(place, piece, subjectLength))];
    }
    default:
      return [];
  }
}

function isUnsafe(name: string, operands: readonly Node[]): boolean {
  if (name === "os.date") return operands.length < 2 || operands[1].type === "NilLiteral";
  if (name === "os.time") return operands.length < 1 || operands[0].type === "NilLiteral";
  if (name === "debug.traceback")
    return (
      /^(String|Numeric|Nil)Literal$/.test(operands[0]?.type ?? "NilLiteral") &&
      !(operands[1] && numberValue(operands[1]))
    );
  if (name === "math.random") {
    const [high = Infinity, low = 1] = operands
      .slice(0, 2)
      .map((node) => numberValue(node) ?? 1)
      .reverse();
    return Math.trunc(high) > low;
  }
  return (
    TAKES_PATH.test(name) &&
    operands.length > 0 &&
    !/^(scratch|absent|file|io\.std\w+)$/.test(dottedName(operands[0]) ?? "")
  );
}

/** Empty for text that does not parse. */
export function callTraits(source: string): Traits {
  const nodes = parse(source)?.nodes ?? [];
  const locals = new Map<string, Node>();
  const traits = new Set<string>();
  const resolve = (node: Node): Node => (node.type === "Identifier" && locals.get(node.name)) || node;
  for (const node of nodes) {
    if (node.type === "LocalStatement")
      node.variables.forEach(({ name }, index) => node.init[index] && locals.set(name, node.init[index]));
    if (node.type === "MemberExpression" && node.base.type === "CallExpression" && node.indexer === ".")
      traits.add(`reads the field ${node.identifier.name}`);
    const [name, written = []] = operationAt(node) ?? [];
    if (name === undefined) continue;
    traits.add(name);
    const operands = written.map(resolve);
    const subjectLength = /^(string\.(sub|byte|find|match)|table\.|unpack)/.test(name)
      ? lengthOf(operands[0])
      : undefined;
    operands.forEach((operand, index) => {
      const place = `${name} #${Math.min(index + 1, VARIADIC[name] ?? Infinity)}`;
      if (index > 0) traits.add(`${place} is given`);
      for (const trait of argumentTraits(place, operand, subjectLength)) traits.add(`${place} ${trait}`);
    });
    if (isUnsafe(name, written)) traits.add(UNSAFE);
  }
  return traits;
}

/** Whether a trait names a function or an operator, and not something about its arguments. */
export function isOperation(trait: string): boolean {
  return !/ #\d|^reads /.test(trait);
}

/** Whether a trait says what an argument is like. */
export function isAboutValue(trait: string): boolean {
  return !isOperation(trait) && !trait.endsWith(" is given");
}

/** These explain a difference by themselves: a position that is no small integer, or what Lua 5.1 lacks in a pattern or in source. */
const DECISIVE = [
  /^(?!string\.format)(string\.\w+|table\.\w+|unpack) #[2-4] (is 2\^31 or more|has a fraction)$/,
  /^string\.(find|match|gmatch|gfind|gsub) #2 has NUL$/,
  /^compile #1 has (a high byte|goto|::|\\[xzu]|an unknown escape|0b|u?ll|i)$/,
];
/** Calls that mostly prepare for another. */
const PREPARING = ["fill", "io.open", "setmetatable", "coroutine.create", "string.sub"];

/** The traits that stand for a shrunk input in a rule: without those that follow from the others, or add nothing to them. */
export function essenceOfCall(traits: Traits): string[] {
  const decisive = [...traits].filter((trait) => DECISIVE.some((pattern) => pattern.test(trait)));
  if (decisive.length > 0) return decisive.sort();
  const isPrepared = [...traits].some((trait) => isOperation(trait) && !PREPARING.includes(trait));
  const all = [...traits].filter((trait) => !isPrepared || !PREPARING.includes(trait)).sort();
  const follows = (trait: string): boolean => {
    const [, place, fact] = /^(.* #\d) (.*)/.exec(trait) ?? [];
    if (place === undefined || fact === "is given") {
      const start = `${place ?? trait} ${place ? "" : "#"}`;
      const next = place?.replace(/\d$/, (digit) => String(Number(digit) + 1));
      return all.some((other) => other !== trait && (other.startsWith(start) || other.startsWith(`${next} `)));
    }
    return values.LADDERS.some(
      (steps) => steps.includes(fact) && traits.has(`${place} ${steps[steps.indexOf(fact) + 1]}`),
    );
  };
  return all.filter((trait) => !follows(trait));
}
