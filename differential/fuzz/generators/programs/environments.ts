// Changes to what a global name means, made after the code that uses it has become hot.
import { integer, lateCondition, leafFunction, value } from "./expressions.js";
import { hotLoop } from "./loops.js";
import { block, lines, type Scope } from "./scope.js";

/** Library functions, each with a use that gives an integer from the integer `$`. */
const libraryUses: readonly (readonly [name: string, use: string])[] = [
  ["math.floor", "math.floor($ / 3)"],
  ["math.ceil", "math.ceil($ / 3)"],
  ["math.abs", "math.abs(-$)"],
  ["math.max", "math.max($, 9)"],
  ["math.min", "math.min($, 9)"],
  ["math.sqrt", "math.sqrt($ * $)"],
  ["math.fmod", "math.fmod($, 7)"],
  ["string.len", '("abc"):len() + string.len($)'],
  ["string.byte", '("abc"):byte($ % 3 + 1)'],
  ["string.sub", '#("abcdef"):sub($ % 5)'],
  ["string.char", "#string.char($ % 256)"],
  ["string.format", '#string.format("%d", $)'],
  ["table.insert", "(function(t) table.insert(t, $) return #t end)({})"],
  ["table.remove", "table.remove({1, $})"],
  ["type", '(type($) == "number" and 1 or 2)'],
  ["select", '(function(...) return select("#", ...) + select(2, ...) end)(1, $)'],
  ["unpack", "unpack({$})"],
  ["rawget", "rawget({$}, 1)"],
  ["rawequal", "(rawequal($, 3) and 1 or 0)"],
  ["tonumber", "tonumber($)"],
  ["tostring", "#tostring($)"],
  ["assert", "assert($)"],
  ["pcall", "select(2, pcall(math.abs, $))"],
  ["setmetatable", "setmetatable({}, {__index = {x = $}}).x"],
  ["getmetatable", "(getmetatable({}) and 1 or $)"],
  ["ipairs", "(function(n) for _, v in ipairs({1, $}) do n = n + v end return n end)(0)"],
  ["pairs", "(function(n) for _, v in pairs({1, k = $}) do n = n + v end return n end)(0)"],
  ["next", "(function(n) for _, v in next, {1, k = $} do n = n + v end return n end)(0)"],
];

/** The replacement does what the original does, so every type holds; `hits` shows whether it was called. */
export function replaceLibraryFunction(scope: Scope): string {
  const { choices } = scope;
  const [name, use] = choices.pick(libraryUses);
  const original = scope.name("original");
  const replacement = `function(...) hits = hits + 1 return ${original}(...) end`;
  const [library, key = ""] = name.split(".");
  const replace = choices.pick([
    `${name} = ${replacement}`,
    key ? `rawset(${library}, "${key}", ${replacement})` : `_G.${name} = ${replacement}`,
  ]);
  const { name: total } = scope.assignable("integer");
  const extra = (body: Scope): string[] => [
    `${total} = (${total} + ${use.replaceAll("$", body.situation.counter?.name ?? "1")}) % 1009`,
    `if ${lateCondition(body)} then ${replace} end`,
  ];
  const loop = hotLoop(scope, extra, 4);
  return lines(
    `local ${original} = ${name}`,
    loop,
    `print(hits, ${total})`,
    choices.percent(70) ? `${name} = ${original}` : "",
  );
}

/** Every environment falls back on the real globals. */
export function changeEnvironment(scope: Scope): string {
  const { choices } = scope;
  const name = scope.name("f");
  const environment = (): string => {
    const fallback = choices.pick([
      "__index = _G",
      "__index = _G, __newindex = _G",
      "__index = function(_, k) return _G[k] end",
    ]);
    const own = choices.pick([
      "g1 = 5",
      "g1 = 1, g2 = 2",
      "",
      "math = setmetatable({floor = math.ceil}, {__index = math})",
    ]);
    return `setmetatable({${own}}, {${fallback}})`;
  };
  const body = scope.function(12, { mayCall: false, depth: 5 });
  const parameter = body.declare(body.name("n"), "integer");
  const declaration = block(`local function ${name}(${parameter})`, [
    ...(choices.percent(30) ? [`if ${parameter} % 140 == 0 then setfenv(1, ${environment()}) end`] : []),
    `g1 = (g1 + math.floor(${integer(body, 1)} / 2)) % 97`,
    ...body.statements(0, 1),
    choices.percent(30) ? `return (function${leafFunction(body)})(g1)` : `return ${value(body, "integer", 1)} + g2`,
  ]);
  const { name: total } = scope.assignable("integer");
  const extra = (loop: Scope): string[] => [
    `${total} = (${total} + ${name}(${loop.situation.counter?.name ?? "1"})) % 1009`,
    `if ${lateCondition(loop)} then ${choices.pick([`setfenv(${name}, ${environment()})`, `getfenv(${name}).g2 = 3`])} end`,
  ];
  return lines(
    declaration,
    hotLoop(scope, extra, 6),
    `print(${total}, g1, getfenv(${name}).g1, getfenv(${name}) == _G)`,
  );
}
