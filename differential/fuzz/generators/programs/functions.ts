// Functions and the ways of leaving them: returns, tail calls, errors and yields.
import { call, callableRoutines, condition, integer, integers, lateCondition, someType, value } from "./expressions.js";
import { accumulate, affordsHotLoop, hotLoop } from "./loops.js";
import { block, lines, type Routine, type Scope, type Type } from "./scope.js";

export function returnStatement(scope: Scope, results: readonly Type[]): string {
  const alike = callableRoutines(scope).filter(
    (routine) => routine.results.join() === results.join() && (scope.situation.variadic || !routine.variadic),
  );
  if (alike.length > 0 && scope.choices.percent(60)) return `return ${call(scope, scope.choose(alike))}`;
  const list = results.map((type) => value(scope, type));
  if (scope.situation.variadic && scope.choices.percent(50)) list.push("...");
  return `return ${list.join(", ")}`.trim();
}

/** Declares a function and calls it, often enough to make it hot where the budget allows. */
export function declareFunction(scope: Scope): string {
  const { choices } = scope;
  const { mayYield: yields, mayThrow: throws } = scope.situation;
  const variadic = choices.percent(25);
  const results = choices.percent(45) ? (["integer"] as const) : choices.several(0, 3, () => someType(scope));
  const limit = Math.min(choices.pick([20, 20, 40, 2500]), scope.room / 2);
  const body = scope.function(limit, { variadic, results, mayYield: yields, mayThrow: throws });
  const parameters = choices.several(0, 3, () => someType(scope));
  const names = parameters.map((type) => body.declare(body.name("p"), type));
  const statements = [...body.statements(1, 4), returnStatement(body, results)];

  const name = scope.name("f");
  const signature = `(${[...names, ...(variadic ? ["..."] : [])].join(", ")})`;
  const head = choices.pick([`local function ${name}`, `local function ${name}`, `local ${name} = function`]);
  const routine: Routine = { name, parameters, variadic, results, cost: body.situation.budget.spent, yields, throws };
  scope.routines.push(routine);
  const declaration = block(head + signature, statements);

  const repeatedCall = (loop: Scope): string[] => {
    const source = call(loop, routine);
    if (results.length === 0) return [source];
    const kept = results.map((type) => loop.declare(loop.name("v"), type)).join(", ");
    return [`local ${kept} = ${source}`, `if ${lateCondition(loop)} then out(${kept}) end`];
  };
  const hot = affordsHotLoop(scope, routine.cost + 5) && choices.percent(65);
  return lines(declaration, hot ? hotLoop(scope, repeatedCall, routine.cost) : "", `out(${call(scope, routine)})`);
}

export function recursion(scope: Scope): string {
  const { choices } = scope;
  const depth = Math.min(choices.pick([3, 40, 180, 400]), Math.floor(scope.room / 12));
  const [name, other, count, total] = ["f", "f", "n", "v"].map((prefix) => scope.name(prefix));
  const body = scope.immediate({ repeats: scope.situation.repeats * (depth + 1), mayYield: scope.situation.mayYield });
  body.declare(count, "integer", true);
  body.declare(total, "integer");
  const statements = body.statements(0, 2);
  const next = `${count} - 1, ${value(body, "integer")}`;
  const step = choices.pick([
    `return ${name}(${next})`,
    `return ${other}(${next})`,
    `return (${name}(${next}) + ${total}) % 1009`,
    `return (${other}(${next}))`,
    `return ${total}, ${name}(${next})`,
  ]);
  body.charge(2);
  return lines(
    `local ${name}`,
    `local function ${other}(...) return ${name}(...) end`,
    block(`function ${name}(${count}, ${total})`, [`if ${count} <= 0 then return ${total} end`, ...statements, step]),
    `out(${name}(${depth}, 1))`,
  );
}

export function throwStatement(scope: Scope): string {
  const { choices } = scope;
  const { name } = scope.choose(scope.variables.filter(({ type }) => type !== "callback" && type !== "number"));
  const failure = choices.weighted([
    [3, () => `error(${value(scope, "string", 1)}${choices.pick(["", "", ", 0", ", 1", ", 2"])})`],
    [2, () => `error(${value(scope, "any", 1)})`],
    [1, () => `assert(${value(scope, "any", 1)}${choices.pick(["", ', "assertion"'])})`],
    [
      4,
      () =>
        `out(${choices.pick([`${name} + {}`, `${name}.p.q.r`, `${name} .. nil`, `${name} < {}`, "#missing", `-${name}`])})`,
    ],
    [2, () => choices.pick(["missing()", `${name}:missing()`, "missing.field = 1", "math.floor({})", "ipairs()"])],
  ]);
  return `if ${choices.percent(70) ? lateCondition(scope) : condition(scope)} then ${failure} end`;
}

export function protectedCall(scope: Scope): string {
  const { choices } = scope;
  const body = scope.immediate({ mayThrow: true, results: ["any"] });
  const statements = [...body.statements(1, 3), throwStatement(body), returnStatement(body, ["any"])];
  const handler = choices.pick(["function(e) return e end", "function(e) hits = hits + 1 return type(e), 1 end"]);
  const [head, tail] = choices.percent(25) ? ["xpcall", `end, ${handler})`] : ["pcall", "end)"];
  const names = [scope.declare(scope.name("ok"), "boolean"), scope.declare(scope.name("e"), "any")].join(", ");
  scope.charge(5);
  return lines(block(`local ${names} = ${head}(function()`, statements, tail), `out(${names})`);
}

/** Every resume passes an integer. */
export function yieldStatement(scope: Scope): string {
  const source = `coroutine.yield(${[value(scope, "integer"), ...integers(scope)].join(", ")})`;
  scope.charge(3);
  return scope.choices.percent(30)
    ? source
    : `${scope.assignable("integer").name} = (${integer(scope, 0)} + (${source} or 0)) % 1009`;
}

export function coroutine(scope: Scope): string {
  const { choices } = scope;
  const name = scope.name("co");
  const wrapped = choices.percent(40);
  const body = scope.function(Math.min(scope.room / 4, 3000), { mayYield: true, mayThrow: !wrapped, variadic: true });
  const statements = [
    ...body.statements(0, 2),
    affordsHotLoop(body) ? hotLoop(body, (loop) => [yieldStatement(loop)], 4) : yieldStatement(body),
    ...body.statements(0, 2),
    ...(choices.percent(10) ? ["out(pcall(coroutine.yield, 1))"] : []),
  ];
  scope.charge(body.situation.budget.spent * 2);
  const consumer = scope.pure().inner();
  const item = consumer.declare(scope.name("i"), "integer", true);
  if (wrapped) {
    const generator = block(`local ${name} = coroutine.wrap(function(...)`, statements, "end)");
    return lines(generator, block(`for ${item} in function() return ${name}(1, 2) end do`, [accumulate(consumer)]));
  }
  const resume = `coroutine.resume(${name}, ${item}, 5)`;
  return lines(
    block(`local ${name} = coroutine.create(function(...)`, [...statements, returnStatement(body, ["any"])], "end)"),
    block(`for ${item} = 1, ${choices.pick([2, 5, 1500, 1500])} do`, [
      `local ok, first, second = ${resume}`,
      `if ${item} % 50 < 3 or coroutine.status(${name}) == "dead" then out(ok, first, second) end`,
      "if not ok then break end",
      accumulate(consumer),
    ]),
    `print(coroutine.status(${name}))`,
  );
}
