// The debug library. An input looks only at its own functions and stack levels, never at the driver's below them, and
// passes over the temporaries, which belong to each compiler.
import type { Choices } from "../choices.js";
import type { CallWriter } from "./generate.js";
import { checked, misfit } from "./values.js";

const FIELDS: Readonly<Record<string, readonly string[]>> = {
  n: ["name", "namewhat"],
  S: ["what", "linedefined", "lastlinedefined", "short_src"],
  l: ["currentline"],
  u: ["nups"],
};

/** The ways to reach `probe`, each of which gives it another name. */
const CALLS = [
  "probe()",
  "local t = {field = probe} t.field()",
  "local t = {method = probe} t:method()",
  "local t = {probe} t[1]()",
  "local function outer() probe() end outer()",
  "local function outer() return probe() end outer()",
  "local alias = probe\nalias(\n1\n)",
  "for _ in probe do end",
  "local _ = setmetatable({}, {__index = probe}).x",
  "pcall(probe)",
];

function getinfo(choices: Choices): string {
  const option = choices.pick(Object.keys(FIELDS));
  const field = choices.pick(FIELDS[option]);
  const options = choices.percent(25) ? "" : `, "${choices.percent(3) ? "X" : option}"`;
  const gap = choices.pick([" ", "\n", "\n\n"]);
  const subject = choices.pick(["1", "1", "1", "2", "0", "probe", "type"]);
  if (choices.percent(4)) return checked(`show(debug.getinfo(${choices.pick(["500", "{}", '"x"', ""])}))`);
  const body = `${choices.pick(["", "up = up + 1 "])}show(debug.getinfo(${subject}${options}).${field})`;
  return checked(`local up = 1${gap}local function probe()${gap}${body}${gap}end${gap}${choices.pick(CALLS)}`);
}

/** Nested scopes around `inside`, with locals that have ended and locals that are shadowed. */
function scopes(choices: Choices, inside: string): string {
  const name = (): string => choices.pick([..."abcd"]);
  return choices
    .several(0, 3, () =>
      choices.pick([
        `local ${name()} = ${choices.below(9)} $`,
        `local ${name()}, ${name()} = "s" $`,
        `do local ${name()} = 1 end $`,
        `do local ${name()} = 2 $ end`,
        `for ${name()} = 1, 1 do $ end`,
        `for ${name()}, ${name()} in ipairs({7}) do $ end`,
        `local function ${name()}() end $`,
        `repeat local ${name()} = 3 $ until true`,
      ]),
    )
    .reduceRight((inner, outer) => outer.replace("$", inner), inside);
}

function inFunction(choices: Choices, inside: string): string {
  const parameters = choices.pick(["", "p", "p, q"]);
  return checked(`local a, b, c, d;\n(function(${parameters}) ${scopes(choices, inside)} end)(5, 6)`);
}

function getlocal(choices: Choices): string {
  if (choices.percent(5))
    return checked(`show(debug.getlocal(${choices.pick(["500, 1", "1", '1, "x"', "1, 0", "1, 200"])}))`);
  return inFunction(choices, `named(debug.getlocal(1, ${choices.between(1, 6)}))`);
}

/** Only declared locals change, and no loop is left with a counter that it cannot use. */
function setlocal(choices: Choices): string {
  const count = choices.between(1, 3);
  const names = ["a", "b", "c"].slice(0, count).join(", ");
  const index = choices.percent(8) ? 200 : choices.between(1, count);
  const read = choices.pick([names, `(function() return ${names} end)()`]);
  return checked(`local ${names} = 1, 2\nshow(debug.setlocal(1, ${index}, ${misfit(choices)}))\nshow(${read})`);
}

function upvalues(name: string, rest: (choices: Choices) => string): CallWriter {
  const write = (choices: Choices): string => {
    const used = choices.several(0, 4, () => choices.pick([..."abc"])).join(", ");
    const body = choices.percent(20) ? `return (function() return ${used} end)()` : `return ${used}`;
    const subject = choices.percent(8) ? choices.pick(["nil", "{}"]) : "f";
    const call = `show(${name}(${subject}, ${choices.between(0, 4)}${rest(choices)}))`;
    return `local a, b, c = 1, "two", true\nlocal function f() ${body} end\n${checked(call)}\nshow(a, b, c, f())`;
  };
  return [name, 3, write];
}

function traceback(choices: Choices): string {
  if (choices.percent(20))
    return checked(`show(debug.traceback(${choices.pick(["{}", "false", "type", '"m", 500', "12, 500"])}))`);
  const stop = choices.pick(["coroutine.yield()", "error({})", "return"]);
  const body = `local function inner() ${stop} end\n${choices.pick(["inner()", "return inner()", "local t = {f = inner} t.f()"])}`;
  const rest = choices.pick(["", ', "message"', ', "message", 1', ', ""']);
  return checked(
    `local co = coroutine.create(function()\n${body}\nend)\ncoroutine.resume(co) show(debug.traceback(co${rest}))`,
  );
}

/** The hook is on a coroutine of its own, so it ends with the input. */
function sethook(choices: Choices): string {
  const statement = (): string =>
    choices.pick([
      "x = x + 1",
      "f()",
      "for i = 1, 2 do\nx = i\nend",
      "for k in next, {1} do\nx = k\nend",
      "if x > 0 then\nx = 0\nelse\nx = 1\nend",
      "x = f(\nx\n)",
      "type(x)",
    ]);
  const body = choices.several(1, 3, statement).join("\n");
  const mask = choices.pick(["l", "l", "c", "r", "cr"]);
  return checked(
    [
      "local x = 0 local function f() return 1 end",
      `local co = coroutine.create(function()\n${body}\nend)`,
      `debug.sethook(co, show, "${mask}") show(select(2, debug.gethook(co)))`,
      "coroutine.resume(co) debug.sethook(co)",
    ].join("\n"),
  );
}

function metatables(choices: Choices): string {
  const meta = choices.pick(["{}", '{__metatable = "locked"}', "{__index = {x = 1}}"]);
  const next = choices.pick(["nil", "{__index = {x = 2}}", "1"]);
  const steps = `show(debug.getmetatable(t) == meta) show(debug.setmetatable(t, ${next})) show(t.x, getmetatable(t))`;
  return `local meta = ${meta} local t = setmetatable({}, meta)\n${checked(steps)}`;
}

function environments(choices: Choices): string {
  const subject = choices.pick([
    "function() return x end",
    "coroutine.create(function() end)",
    "newproxy()",
    "{}",
    "1",
  ]);
  const steps = `show(debug.setfenv(v, ${choices.percent(10) ? "nil" : "env"}) == v) show(debug.getfenv(v) == env)`;
  return `local v, env = ${subject}, {x = 1}\n${checked(steps)}`;
}

export const debugCalls: readonly CallWriter[] = [
  ["debug.getinfo", 10, getinfo],
  ["debug.getlocal", 6, getlocal],
  ["debug.setlocal", 2, setlocal],
  upvalues("debug.getupvalue", () => ""),
  upvalues("debug.setupvalue", (choices) => `, ${misfit(choices)}`),
  ["debug.traceback", 2, traceback],
  ["debug.sethook", 3, sethook],
  ["debug.setmetatable", 1, metatables],
  ["debug.setfenv", 1, environments],
];
