// Fast paths for the commonest calls of standard functions. Each applies only when the callee is the original function
// and its guards hold; any other call takes the general path, which also makes every error.
import { power } from "../../bytes/numbers/arithmetic.js";
import { numberToText } from "../../bytes/numbers/number-text.js";
import { OPEN } from "../../runtime/code/instruction.js";
import { HOLEY } from "../../runtime/tables/array-part.js";
import { EventBit } from "../../runtime/tables/shape.js";
import type { NativeFunction } from "../../runtime/values/functions.js";
import { typeName, type Value } from "../../runtime/values/value.js";
import { member, type Operand, tableTest, textsOf, typeTest, type Writer } from "../unit/writer.js";
import { truthTest } from "./operators.js";
import { nonNilTest } from "./tables.js";

export interface CallSite {
  readonly writer: Writer;
  readonly args: readonly Operand[];
  /** Whether `...` follows the arguments. */
  readonly takesVarargs: boolean;
  /** The number of results that the caller takes, or OPEN. */
  readonly wanted: number;
}

export interface Expansion {
  readonly guards: readonly (string | undefined)[];
  /** Statements that run before the results are read. */
  readonly effect?: string;
  /** Expressions without effects. */
  readonly results: readonly string[];
  readonly likelyFirst?: Value;
}

type Expander = (site: CallSite) => Expansion | undefined;

const isNumber = (operand: Operand): string | undefined => typeTest(operand, "number");
const isString = (operand: Operand): string | undefined => typeTest(operand, "string");

function isInteger(operand: Operand): string | undefined {
  const known = operand.fact.number;
  if (known !== undefined && Object.is(known | 0, known)) return undefined;
  return `${isNumber(operand) ?? true} && (${operand.text} | 0) === ${operand.text}`;
}

/** Expands calls that have one argument for each test, and one result. */
function simple(
  tests: readonly ((operand: Operand) => string | undefined)[],
  result: (args: string[], writer: Writer) => string,
): Expander {
  return ({ writer, args }) => {
    if (args.length !== tests.length) return undefined;
    return { guards: args.map((operand, index) => tests[index](operand)), results: [result(textsOf(args), writer)] };
  };
}

function mathFunction(name: keyof Math): Expander {
  return simple([isNumber], ([x], writer) => `${writer.constant(Math[name])}(${x})`);
}

/**
 * The operands of `bit` are rounded to the nearest integer, and JavaScript's are cut towards zero: the two agree on
 * integers, within the range where LuaBitOp reduces them exactly.
 */
function isBitOperand(operand: Operand): string | undefined {
  const { text } = operand;
  if (isInteger(operand) === undefined) return undefined;
  return `${isNumber(operand) ?? true} && ((${text} | 0) === ${text} || (floor(${text}) === ${text} && ${text} < 2e15 && ${text} > -2e15))`;
}

function bitChain(operator: string): Expander {
  return ({ args }) =>
    args.length < 2 ? undefined : { guards: args.map(isBitOperand), results: [textsOf(args).join(` ${operator} `)] };
}

function bitPair(result: (left: string, right: string) => string): Expander {
  return simple([isBitOperand, isBitOperand], ([left, right]) => result(left, right));
}

function iteration(iteratorName: string, start: string): Expander {
  return ({ writer, args }) => {
    const iterator = writer.state.iterators.get(iteratorName);
    if (args.length !== 1) return undefined;
    return {
      guards: [tableTest(args[0])],
      results: [writer.constant(iterator), args[0].text, start],
      likelyFirst: iterator,
    };
  };
}

function isUnprotected(table: string): string {
  return `(${table}.metatable === undefined || (${table}.metatable.shape.events & ${EventBit.Protected}) === 0)`;
}

const expanders: Readonly<Record<string, Expander | undefined>> = {
  type: simple([() => undefined], ([x], writer) => `${writer.constant(typeName)}(${x})`),
  tonumber: simple([isNumber], ([x]) => x),
  rawequal: simple(
    [({ text }) => `typeof ${text} !== "string"`, () => undefined],
    ([left, right]) => `${left} === ${right}`,
  ),
  rawget: simple([tableTest, () => undefined], ([table, key]) => `${table}.get(${key})`),
  pairs: iteration("next", "undefined"),
  ipairs: iteration("ipairs iterator", "0"),
  assert: ({ args }) => (args.length === 0 ? undefined : { guards: [truthTest(args[0])], results: textsOf(args) }),

  tostring({ writer, args }) {
    if (args.length !== 1) return undefined;
    const result = `${writer.constant(numberToText)}(${args[0].text})`;
    return { guards: [isNumber(args[0]), "state.typeMetatables.size === 0"], results: [result] };
  },

  // Level 1 is the function that this code belongs to, so its own environment needs no look at the stack.
  getfenv({ args }) {
    if (args.length > 1) return undefined;
    return { guards: args.map(({ text }) => `${text} === 1`), results: ["this.environment"] };
  },

  setfenv({ args }) {
    if (args.length !== 2) return undefined;
    const [level, table] = textsOf(args);
    return {
      guards: [`${level} === 1`, tableTest(args[1])],
      effect: `this.environment = ${table};`,
      results: ["this"],
    };
  },

  getmetatable({ args }) {
    if (args.length !== 1) return undefined;
    return { guards: [tableTest(args[0]), isUnprotected(args[0].text)], results: [`${args[0].text}.metatable`] };
  },

  setmetatable({ args }) {
    if (args.length !== 2) return undefined;
    const [table, metatable] = textsOf(args);
    const guards = [tableTest(args[0]), tableTest(args[1]), isUnprotected(table)];
    return { guards, effect: `${table}.metatable = ${metatable};`, results: [table] };
  },

  "math.abs": mathFunction("abs"),
  "math.ceil": mathFunction("ceil"),
  "math.cos": mathFunction("cos"),
  "math.exp": mathFunction("exp"),
  "math.floor": mathFunction("floor"),
  "math.log": mathFunction("log"),
  "math.sin": mathFunction("sin"),
  "math.sqrt": mathFunction("sqrt"),
  "math.max": simple([isNumber, isNumber], ([left, right]) => `${right} > ${left} ? ${right} : ${left}`),
  "math.min": simple([isNumber, isNumber], ([left, right]) => `${right} < ${left} ? ${right} : ${left}`),
  "math.fmod": simple([isNumber, isNumber], ([left, right]) => `${left} % ${right}`),
  "math.pow": simple(
    [isNumber, isNumber],
    ([base, exponent], writer) => `${writer.constant(power)}(${base}, ${exponent})`,
  ),

  "bit.band": bitChain("&"),
  "bit.bor": bitChain("|"),
  "bit.bxor": bitChain("^"),
  "bit.bnot": simple([isBitOperand], ([x]) => `~${x}`),
  "bit.tobit": simple([isBitOperand], ([x]) => `${x} | 0`),
  "bit.lshift": bitPair((x, count) => `${x} << ${count}`),
  "bit.rshift": bitPair((x, count) => `(${x} >>> ${count}) | 0`),
  "bit.arshift": bitPair((x, count) => `${x} >> ${count}`),
  "bit.rol": bitPair((x, count) => `(${x} << ${count}) | (${x} >>> -${count})`),
  "bit.ror": bitPair((x, count) => `(${x} >>> ${count}) | (${x} << -${count})`),

  "string.len": simple([isString], ([text]) => `${text}.length`),

  "string.char"({ writer, args }) {
    if (args.length !== 1) return undefined;
    const byte = args[0].text;
    return {
      guards: [isNumber(args[0]), `(${byte} & 255) === ${byte}`],
      results: [`${writer.constant(String.fromCharCode)}(${byte})`],
    };
  },

  "string.byte"({ writer, args }) {
    if (args.length < 1 || args.length > 3) return undefined;
    const [subject, position = writer.constantOperand(1), last] = args;
    const isInside = `${position.text} > 0 && ${position.text} <= ${subject.text}.length`;
    const guards = [isString(subject), isInteger(position), last && `${last.text} === ${position.text}`, isInside];
    return { guards, results: [`${subject.text}.charCodeAt(${position.text} - 1)`] };
  },

  "string.sub"({ args }) {
    if (args.length !== 3) return undefined;
    const [text, first, last] = textsOf(args);
    // Short pieces only: V8 copies those, so they need no thought about the memory that they keep alive.
    const isShort = `${first} > 0 && ${last} >= ${first} && ${last} - ${first} < 12 && ${last} <= ${text}.length`;
    return {
      guards: [isString(args[0]), isInteger(args[1]), isInteger(args[2]), isShort],
      results: [`${first} === ${last} ? ${text}[${first} - 1] : ${text}.slice(${first} - 1, ${last})`],
    };
  },

  "table.insert"({ args }) {
    if (args.length !== 2) return undefined;
    const [table, value] = textsOf(args);
    const hasRoom = `array.length > 0 && array.length < ${table}.capacity`;
    const effect = `if (${hasRoom}) array.push(${value}); else ${table}.setNumber(${table}.border() + 1, ${value});`;
    return {
      guards: [`(array = ${member(args[0], "array")}) !== undefined`, nonNilTest(args[1])],
      effect,
      results: [],
    };
  },

  "table.remove"({ args }) {
    if (args.length !== 1) return undefined;
    const table = args[0].text;
    const isPlainList = `array.length > 0 && ${table}.capacity !== ${HOLEY} && ${table}.hash === undefined`;
    return {
      guards: [`(array = ${member(args[0], "array")}) !== undefined`, isPlainList],
      effect: "value = array.pop();",
      results: ["value"],
    };
  },
};

/** `select("#", ...)`, and `select(n, ...)` cut to one result. */
function expandSelect({ args, wanted }: CallSite): Expansion | undefined {
  if (args.length !== 1) return undefined;
  const selector = args[0].text;
  if (args[0].fact.type === "string") return { guards: [`${selector} === "#"`], results: ["varargs.length"] };
  if (wanted === OPEN || wanted > 1) return undefined;
  const guards = [isInteger(args[0]), `${selector} > 0 && ${selector} <= varargs.length`];
  return { guards, results: [`varargs[${selector} - 1]`] };
}

export function expandIntrinsic({ intrinsic }: NativeFunction, site: CallSite): Expansion | undefined {
  if (site.takesVarargs) return intrinsic === "select" ? expandSelect(site) : undefined;
  return intrinsic !== undefined && Object.hasOwn(expanders, intrinsic) ? expanders[intrinsic]?.(site) : undefined;
}
