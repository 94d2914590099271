import {
  call,
  callableRoutines,
  condition,
  integer,
  lateCondition,
  leafCall,
  LONGEST_LIST,
  value,
} from "./expressions.js";
import { block, lines, type Scope } from "./scope.js";
import { tableChanges } from "./tables.js";

/** What one pass through a loop's body is expected to cost. */
const PASS_COST = 10;
/** Enough to make a called function hot. The loop itself takes more. */
const FEWEST_HOT_PASSES = 130;
const PASSES_TO_COMPILE_LOOP = 560;

export function affordsHotLoop(scope: Scope, passCost = PASS_COST): boolean {
  return scope.room >= FEWEST_HOT_PASSES * passCost;
}

/** A loop in any of Lua's forms, in which a variable counts from 1 to `count`. */
function countedLoop(scope: Scope, count: number, write: (body: Scope, counter: string) => string[]): string {
  const { choices } = scope;
  const name = scope.name("i");
  const body = scope.loop(count, count >= FEWEST_HOT_PASSES ? { counter: { name, count } } : {});
  body.declare(name, "integer", true);
  const statements = write(body, name);
  const advance = `${name} = ${name} + 1`;
  const step = `function(last, n) if n < last then return n + 1 end end, ${count}, 0`;
  const until = (): string => `until ${name} >= ${count}${choices.percent(30) ? ` or ${lateCondition(body)}` : ""}`;
  return choices.weighted([
    [8, () => block(`for ${name} = 1, ${count} do`, statements)],
    [2, () => lines(`local ${name} = 0`, block(`while ${name} < ${count} do`, [advance, ...statements]))],
    [
      1,
      () =>
        lines(
          `local ${name} = 0`,
          block("while true do", [advance, `if ${name} > ${count} then break end`, ...statements]),
        ),
    ],
    [2, () => lines(`local ${name} = 0`, block("repeat", [advance, ...statements], until()))],
    [1, () => block(`for ${name} in ${step} do`, statements)],
  ]);
}

/** A change that undoes what a compiler may have assumed so far. */
export function lateChange(scope: Scope): string {
  const reassign = (): string => {
    const candidates = scope.variables.filter(({ type, constant }) => !constant && type !== "integer");
    const { name, type } = candidates.length > 0 ? scope.choose(candidates) : scope.assignable();
    return `${name} = ${value(scope, type)}`;
  };
  const change = (): string => scope.choices.weighted([[12, reassign], ...tableChanges(scope)]);
  return block(`if ${lateCondition(scope)} then`, scope.choices.several(1, 2, change));
}

/** Folds something into an integer variable, so that every pass leaves a trace without printing. */
export function accumulate(scope: Scope): string {
  const { name } = scope.assignable("integer");
  const term = scope.choices.weighted([[6, () => integer(scope)], leafCall(scope, 1)]);
  return `${name} = (${name} * 3 + ${term}) % 1009`;
}

/** A loop long enough for a tiered implementation to compile it and what it calls. `extra` joins its body. */
export function hotLoop(scope: Scope, extra: (body: Scope) => string[] = () => [], extraCost = 0): string {
  const { choices } = scope;
  const fewest = scope.situation.repeats === 1 && extraCost < 20 ? PASSES_TO_COMPILE_LOOP : FEWEST_HOT_PASSES;
  const affordable = Math.max(fewest, Math.floor(scope.room / (PASS_COST + extraCost)));
  const count = Math.min(choices.pick([150, 260, 560, 560, 700, 1000]), affordable);
  return countedLoop(scope, count, (body) => [
    ...extra(body),
    ...body.statements(0, 3),
    ...choices.shuffled([accumulate(body), ...choices.several(0, 2, () => lateChange(body))]),
  ]);
}

export function callStatement(scope: Scope): string {
  const routine = scope.choose(callableRoutines(scope));
  const source = call(scope, routine);
  if (routine.results.length === 0 || scope.choices.percent(15)) return source;
  const count = scope.choices.between(1, routine.results.length + 1);
  const names = Array.from({ length: count }, (_, index) =>
    scope.declare(scope.name("v"), routine.results[index] ?? "any"),
  );
  return `local ${names.join(", ")} = ${source}`;
}

export function shortLoop(scope: Scope): string {
  const { choices } = scope;
  const over = (count: number, head: (body: Scope) => string): string => {
    const body = scope.loop(count);
    return block(`for ${head(body)} do`, body.statements(1, 3));
  };
  const counter = (body: Scope, prefix = "i"): string => body.declare(body.name(prefix), "integer", true);
  const bound = (): string => `${integer(scope, 1)} % 5`;
  const list = (): string => scope.variable("list");
  const fractional = [
    "0, 1, 0.25",
    "1, 0, -0.5",
    '"1", "2"',
    "2^31 - 2, 2^31 + 1",
    "0.1, 0.5, 0.1",
    "1, 0",
    "-2^31 + 1, -2^31 - 1, -1",
  ];
  const walks = scope.has("list") && scope.room > LONGEST_LIST * 4;
  const words = (body: Scope): string =>
    `${body.declare(body.name("s"), "string", true)} in string.gmatch(${value(scope, "string", 1)}, "%w+")`;
  const exit = (body: Scope): string[] => (choices.percent(25) ? [`if ${condition(body)} then break end`] : []);
  return choices.weighted([
    [5, () => countedLoop(scope, choices.between(1, 5), (body) => [...body.statements(1, 3), ...exit(body)])],
    [2, () => over(4, (body) => `${counter(body)} = ${bound()}, ${bound()}${choices.pick(["", ", -1", ", 2"])}`)],
    [1, () => over(4, (body) => `${counter(body)} = ${bound()}, ${bound()}, ${condition(scope)} and 1 or -1`)],
    [1, () => over(4, (body) => `${body.declare(body.name("f"), "number", true)} = ${choices.pick(fractional)}`)],
    [walks ? 4 : 0, () => over(LONGEST_LIST, (body) => `${counter(body)}, ${counter(body, "e")} in ipairs(${list()})`)],
    [walks ? 1 : 0, () => over(LONGEST_LIST, (body) => `${counter(body)} = #${list()}, 1, -1`)],
    [1, () => over(4, words)],
  ]);
}
