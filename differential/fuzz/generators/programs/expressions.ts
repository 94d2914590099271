// Every expression here gives exactly one value, raises no error, and is safe beside any operator.
import { LEAF_COST, type Routine, type Scope, type Type } from "./scope.js";

export const LONGEST_LIST = 12;
export const optionalFields = ["a", "b", "c", "d"];

const DEPTH = 2;
const words = ['"a"', '""', '"moon"', '"x y"', '"Lua 5.1"', '"10"', '"b"', '"a,b,c"', '"%d"', '"\\200\\255"'];
const floats = ["0.5", "(-1.5)", "0.1", "2147483647", "2147483648", "(-2147483648)", "4294967296", "2^53", "1e308"];

const when = (condition: boolean, weight: number): number => (condition ? weight : 0);

function integerLeaf(scope: Scope): string {
  const { choices } = scope;
  return choices.weighted([
    [3, () => String(choices.below(10))],
    [10, () => scope.variable("integer")],
    [1, () => choices.pick(["(-1)", "(-7)", "100", "255", "1000"])],
    [when(scope.has("record"), 3), () => `${scope.variable("record")}.${choices.pick(["x", "y"])}`],
    [when(scope.has("object"), 4), () => `${scope.variable("object")}.${choices.pick(["x", "y", "level"])}`],
    [when(scope.has("list"), 1), () => `(#${scope.variable("list")})`],
  ]);
}

function modulus(scope: Scope): string {
  return scope.choices.pick(["97", "7", "256", "1009", "-13", "1000"]);
}

/** A position in or just outside a short string or list. */
export function position(scope: Scope): string {
  return scope.choices.percent(50) ? String(scope.choices.between(0, 7) - 2) : `${integerLeaf(scope)} % 9 - 2`;
}

export function callableRoutines(scope: Scope): Routine[] {
  const { mayCall, mayYield, mayThrow } = scope.situation;
  if (!mayCall) return [];
  return scope.routines.filter(
    (routine) => routine.cost <= scope.room && (mayYield || !routine.yields) && (mayThrow || !routine.throws),
  );
}

/** Unlike the other expressions, this gives all of the routine's results. */
export function call(scope: Scope, routine: Routine, depth = 1): string {
  const { choices } = scope;
  scope.charge(routine.cost);
  const list = routine.parameters.map((type) => value(scope, type, depth));
  if (routine.variadic) list.push(...integers(scope));
  else if (routine.parameters.at(-1) === "any" && choices.percent(25)) list.pop();
  else if (choices.percent(10)) list.push(value(scope, "any", 0));
  return `${routine.name}(${list.join(", ")})`;
}

/** A list of expressions for any number of integers. */
export function integers(scope: Scope): string[] {
  const list = scope.choices.several(0, 3, () => value(scope, "integer", 1));
  return scope.choices.weighted([
    [4, () => list],
    [when(scope.situation.variadic, 4), () => [...list.slice(0, 1), "..."]],
    [when(scope.has("list"), 1), () => [...list, `unpack(${scope.variable("list")})`]],
  ]);
}

function callsGiving(scope: Scope, type: Type, depth: number): readonly [number, () => string] {
  const candidates = callableRoutines(scope).filter((routine) => routine.results[0] === type);
  const build = (): string => {
    const routine = scope.choose(candidates);
    const source = call(scope, routine, depth - 1);
    return routine.results.length === 1 && !routine.variadic ? source : `(${source})`;
  };
  return [when(candidates.length > 0, 8), build];
}

export function leafCall(scope: Scope, depth: number): readonly [number, () => string] {
  const { choices } = scope;
  const kinds = (["object", "callback", "callbacks"] as const).filter((type) => scope.has(type));
  const build = (): string => {
    scope.charge(LEAF_COST / 2);
    const kind = choices.pick(kinds);
    const name = scope.variable(kind);
    const argument = value(scope, "integer", depth - 1);
    if (kind === "object") return `${name}:${choices.pick(["get", "step"])}(${argument})`;
    return kind === "callback" ? `${name}(${argument})` : `${name}[${integerLeaf(scope)} % #${name} + 1](${argument})`;
  };
  return [when(scope.situation.mayCall && kinds.length > 0, 10), build];
}

export function integer(scope: Scope, depth = DEPTH): string {
  if (depth <= 0) return integerLeaf(scope);
  const { choices } = scope;
  const operand = (): string => integer(scope, depth - 1);
  const text = (): string => string(scope, depth - 1);
  const fromString = (): string =>
    choices.weighted([
      [2, () => `(#${text()})`],
      [1, () => `string.len(${text()})`],
      [2, () => `(string.byte(${text()}, ${position(scope)}) or 0)`],
      [1, () => `(string.find(${text()}, ${choices.pick(['"o"', '"%d+"', '",", 1, true', '"%a$"'])}) or 0)`],
      [1, () => `tonumber(tostring(${operand()}))`],
    ]);
  const fromVarargs = (): string =>
    choices.pick(['select("#", ...)', "((...) or 0)", `(select(${integerLeaf(scope)} % 3 + 1, ...) or 0)`, "(#{...})"]);
  return choices.weighted([
    [6, () => integerLeaf(scope)],
    [8, () => `(${operand()} ${choices.pick(["+", "-"])} ${operand()})`],
    [3, () => `(${operand()} * ${operand()} % ${modulus(scope)})`],
    [1, () => `(-${operand()})`],
    [1, () => `((${operand()} % 5) ^ ${choices.below(4)})`],
    [2, () => `math.${choices.pick(["floor", "floor", "ceil"])}(${operand()} / ${choices.pick(["2", "3", "-4"])})`],
    [2, () => `math.${choices.pick(["min", "max"])}(${choices.several(2, 3, operand).join(", ")})`],
    [1, () => choices.pick([`math.abs(${operand()})`, `math.fmod(${integerLeaf(scope)}, 5)`])],
    [2, () => `(${boolean(scope, depth - 1)} and ${operand()} or ${operand()})`],
    [3, fromString],
    [when(scope.has("list"), 4), () => `(${scope.variable("list")}[${position(scope)}] or ${operand()})`],
    [when(scope.has("record"), 2), () => `(${scope.variable("record")}.n or ${operand()})`],
    [when(scope.situation.variadic, 8), fromVarargs],
    [1, () => `select("#", ${[any(scope, 0), ...integers(scope.pure())].join(", ")})`],
    callsGiving(scope, "integer", depth),
    leafCall(scope, depth),
  ]);
}

/** Uses only operations that IEEE 754 defines to the last bit. */
function number(scope: Scope, depth: number): string {
  const { choices } = scope;
  const operand = (): string => number(scope, depth - 1);
  const operator = (): string => choices.pick(["+", "-", "*", "/", "%"]);
  const mixed = (): string => choices.shuffled([scope.variable("operand"), operand()]).join(` ${operator()} `);
  const deep = (weight: number): number => when(depth > 0, weight);
  return choices.weighted([
    [3, () => integerLeaf(scope)],
    [2, () => `(${choices.pick(floats)})`],
    [when(scope.has("number"), 5), () => scope.variable("number")],
    [deep(10), () => `(${operand()} ${operator()} ${operand()})`],
    [deep(when(scope.has("operand"), 10)), () => `(${mixed()})`],
    [deep(1), () => `(-${operand()})`],
    [deep(3), () => `math.${choices.pick(["floor", "ceil", "abs", "sqrt"])}(${operand()})`],
    [deep(2), () => `math.${choices.pick(["min", "max", "fmod"])}(${operand()}, ${operand()})`],
    [deep(1), () => `(math.modf(${operand()}))`],
    ...(depth > 0 ? [callsGiving(scope, "number", depth)] : []),
  ]);
}

function string(scope: Scope, depth: number): string {
  const { choices } = scope;
  if (depth <= 0) return scope.has("string") && choices.percent(65) ? scope.variable("string") : choices.pick(words);
  const operand = (): string => string(scope, depth - 1);
  const piece = (): string => (choices.percent(40) ? integer(scope, depth - 1) : operand());
  const library = (name: string, ...rest: string[]): string =>
    choices.percent(50)
      ? `string.${name}(${[operand(), ...rest].join(", ")})`
      : `(${operand()}):${name}(${rest.join(", ")})`;
  const format = choices.pick(['"%d:%s"', '"%5d|%-4s"', '"%.2f%s"', '"%g%q"', '"%03d%.2s"']);
  return choices.weighted([
    [3, () => string(scope, 0)],
    [6, () => `(${choices.several(2, 4, piece).join(" .. ")})`],
    [3, () => library("sub", ...choices.several(1, 2, () => position(scope)))],
    [2, () => library(choices.pick(["upper", "lower", "reverse"]))],
    [1, () => library("rep", `${integerLeaf(scope)} % 3`)],
    [
      1,
      () =>
        `(${library("gsub", choices.pick(['"%d"', '"o+"', '"(%a)(%a)"']), choices.pick(['"%1"', '"-"', "string.upper"]))})`,
    ],
    [1, () => `(${library("match", choices.pick(['"%a+"', '"(%d)"', '"^(.-),"']))} or "none")`],
    [1, () => `string.char(${integer(scope, depth - 1)} % 26 + 97)`],
    [1, () => `string.format(${format}, ${integer(scope, depth - 1)}, ${operand()})`],
    [1, () => `tostring(${choices.percent(50) ? boolean(scope, depth - 1) : `${integer(scope, depth - 1)} / 4`})`],
    [2, () => `type(${any(scope, depth - 1)})`],
    [when(scope.has("list"), 1), () => `table.concat(${scope.variable("list")}, ",")`],
    [1, () => `(${boolean(scope, depth - 1)} and ${operand()} or ${operand()})`],
    callsGiving(scope, "string", depth),
  ]);
}

function boolean(scope: Scope, depth: number): string {
  const { choices } = scope;
  const compare = (
    build: (scope: Scope, depth: number) => string,
    operators = ["<", "<=", ">", ">=", "==", "~="],
  ): string => `(${build(scope, depth - 1)} ${choices.pick(operators)} ${build(scope, depth - 1)})`;
  const kinds = ['"number"', '"string"', '"table"', '"nil"', '"function"'];
  return choices.weighted([
    [6, () => compare(integer)],
    [3, () => `(${integerLeaf(scope)} % ${choices.between(2, 4)} == 0)`],
    [when(scope.has("boolean"), 3), () => scope.variable("boolean")],
    [2, () => compare(number)],
    [1, () => compare(string)],
    [2, () => compare(any, ["==", "~="])],
    [1, () => `(type(${any(scope, 0)}) ${choices.pick(["==", "~="])} ${choices.pick(kinds)})`],
    [when(depth > 0, 2), () => `(not ${any(scope, depth - 1)})`],
    [
      when(depth > 0, 4),
      () => `(${boolean(scope, depth - 1)} ${choices.pick(["and", "or"])} ${boolean(scope, depth - 1)})`,
    ],
  ]);
}

function any(scope: Scope, depth: number): string {
  const { choices } = scope;
  const field = (): string => choices.pick(optionalFields);
  const mayHoldNaN: readonly Type[] = ["number"];
  const other = (): string => scope.choose(scope.variables.filter(({ type }) => !mayHoldNaN.includes(type))).name;
  return choices.weighted([
    [3, () => choices.pick(["nil", "false", "true", "0", "0.5", '"7"', "{}"])],
    [when(scope.has("any"), 6), () => scope.variable("any")],
    [2, other],
    [3, () => value(scope, choices.pick(["integer", "string"]), depth - 1)],
    [when(scope.has("record"), 3), () => `${scope.variable("record")}.${field()}`],
    [when(scope.has("record"), 1), () => `rawget(${scope.variable("record")}, "${field()}")`],
    [when(scope.has("object"), 2), () => `${scope.variable("object")}.${field()}`],
    [when(scope.has("list"), 2), () => `${scope.variable("list")}[${position(scope)}]`],
    [when(depth > 0, 2), () => boolean(scope, depth - 1)],
    [when(depth > 0, 4), () => `(${any(scope, depth - 1)} ${choices.pick(["and", "or"])} ${any(scope, depth - 1)})`],
    ...(depth > 0 ? [callsGiving(scope, "any", depth)] : []),
  ]);
}

/** A test that starts to hold, or holds just once, after the enclosing loop has had time to become hot. */
export function lateCondition(scope: Scope): string {
  const { counter } = scope.situation;
  if (!counter) return boolean(scope, 1);
  const late = counter.count - scope.choices.below(Math.ceil(counter.count / 4));
  return `${counter.name} ${scope.choices.pick([`== ${late}`, `== ${late}`, `>= ${late}`, `>= ${late}`, "% 60 == 0"])}`;
}

export function condition(scope: Scope): string {
  return scope.choices.weighted([
    [6, () => boolean(scope, DEPTH)],
    [2, () => any(scope, DEPTH)],
    [when(scope.situation.counter !== undefined, 3), () => lateCondition(scope)],
  ]);
}

function recordConstructor(scope: Scope): string {
  const { choices } = scope;
  const names = choices.shuffled(optionalFields);
  const extra = choices.several(0, 2, (index) => `${names[index]} = ${any(scope, 0)}`);
  const fields = [`x = ${value(scope, "integer", 1)}`, `y = ${value(scope, "integer", 0)}`, ...extra];
  return `{${(choices.percent(30) ? choices.shuffled(fields) : fields).join(", ")}}`;
}

/** The parameters and body of a function from one integer to one integer that calls nothing. */
export function leafFunction(scope: Scope, self = false): string {
  const body = scope.function(LEAF_COST, { mayCall: false, depth: 5 });
  if (self) body.declare("self", "object", true);
  const parameter = body.declare(body.name("n"), "integer");
  const target = self && scope.choices.percent(50) ? "self.x" : body.assignable("integer").name;
  const effect = scope.choices.percent(60) ? `${target} = (${target} + ${integer(body, 1)}) % 1009 ` : "";
  return `(${self ? "self, " : ""}${parameter}) ${effect}return ${value(body, "integer", 1)} end`;
}

/** A value that may be stored: a loop that feeds it back cannot make it grow without bound. */
export function value(scope: Scope, type: Type, depth = DEPTH): string {
  const { choices } = scope;
  const variableOr = (build: () => string): string =>
    scope.has(type) && choices.percent(depth >= DEPTH ? 25 : 70) ? scope.variable(type) : build();
  switch (type) {
    case "integer":
      return depth <= 0 || choices.percent(20) ? integerLeaf(scope) : `(${integer(scope, depth)} % ${modulus(scope)})`;
    case "number":
      return number(scope, depth);
    case "operand":
      return choices.pick([integerLeaf(scope), integerLeaf(scope), "0.25", '"10"', '" 0x10 "', "box(3)"]);
    case "string":
      return depth <= 0 ? string(scope, 0) : `(${string(scope, depth)}):sub(${choices.pick(["1, 16", "-16"])})`;
    case "boolean":
      return boolean(scope, depth);
    case "any":
      return any(scope, depth);
    case "list":
      return variableOr(() => `{${choices.several(0, 5, () => value(scope, "integer", 0)).join(", ")}}`);
    case "record":
      return variableOr(() => recordConstructor(scope.pure()));
    case "object":
      return variableOr(() => `setmetatable({x = ${integerLeaf(scope)}, y = 1}, ${scope.variable("class")})`);
    case "class":
      return scope.variable("class");
    case "callback":
      return variableOr(() => `function${leafFunction(scope)}`);
    case "callbacks":
      return variableOr(() => `{${value(scope, "callback")}}`);
  }
}

/** A type for a new variable, parameter or result. */
export function someType(scope: Scope): Type {
  const types: Type[] = ["integer", "integer", "integer", "integer", "number", "number", "operand", "string", "string"];
  types.push("boolean", "any", "any", "list", "list", "record", "record", "callback", "callbacks");
  if (scope.has("class")) types.push("object", "object", "object");
  return scope.choices.pick(types);
}

/** Expressions that show what a variable holds. Lists are only ever read within their length. */
export function contents(name: string, type: Type): string {
  if (type === "list") return `unpack(${name})`;
  if (type === "record" || type === "object")
    return ["x", "y", "n", ...optionalFields].map((key) => `${name}.${key}`).join(", ");
  if (type === "callbacks") return `#${name}, ${name}[1](1), ${name}[#${name}](2)`;
  return type === "callback" ? `${name}(1)` : name;
}
