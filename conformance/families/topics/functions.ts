// Scopes, captured variables, and the passing of arguments and results.
import { cross, type Family, type FamilyFile } from "../parts/family.js";
import { fill, list, LITTER, written } from "../parts/program.js";
import { LOOPS } from "./jumps.js";

const KEEP = "fs[#fs + 1] = function() x = x + 1 return x end";
const CALL_KEPT = `${LITTER} => #fs, fs[1](), fs[1](), fs[#fs]()`;

const CLOSINGS: Family[] = Object.entries(LOOPS).map(([kind, loop]) => ({
  name: `each turn of ${kind} has its own locals, however the turn ends`,
  section: "2.6",
  programs: cross(
    [
      `local x = i * 10 ${KEEP} @`,
      `do local x = i * 10 ${KEEP} @ end`,
      `local x = i * 10 if x then ${KEEP} end @`,
      `local x = i * 10 @ ${KEEP}`,
    ],
    list(`
      x = x + 2 | if i == 2 then break end | if i == 2 then local y = x do break end end | if i == 2 then return end
      if i == 2 then return same(1, 2, 3) end | if i == 2 then error() end | for _ = 1, 2 do break end x = x + 2
    `),
  ).map(([body, exit]) => {
    const whole = fill(loop, fill(body, exit));
    return written(
      `local fs = {} ${/return|error/.test(exit) ? `pcall(function() ${whole} end)` : whole} ${CALL_KEPT}`,
    );
  }),
}));

const LOOP_VARIABLES: Family = {
  name: "a closure keeps the loop variable, or the local that an until reads, of its own turn",
  section: "2.6",
  programs: cross(
    list(`
      for x = 1, 3 do @ end | for _, x in ipairs({ 1, 2, 3 }) do @ end | for x in ipairs({ 1, 2, 3 }) do @ end
      repeat local x = #fs + 1 @ until x == 3 | repeat local x = #fs + 1 @ until (function() return x == 3 end)()
      repeat local x = #fs + 1 @ until x > 2 and a or no
    `),
    ["", "if x == 2 then break end"],
  ).map(([loop, exit]) =>
    written(`local fs = {} ${fill(loop, `fs[x] = function() return x end ${exit}`)} ${LITTER} => fs[1](), fs[#fs]()`),
  ),
};

const STILL_OPEN: Family = {
  name: "a local stays shared with its closures while other scopes end",
  section: "2.6",
  programs: cross(
    list(`
      do local y local function f() return x, y end end | for i = 1, 2 do local function f() return x, i end break end
      while true do local y local function f() return y end break end | repeat local y until (function() return x, y end)()
      pcall(error) | pcall(function() local y = x; (function() error(y) end)() end) | pcall(function() return x + {} end)
      xpcall(error, function() return x end) | same((function() return same(x) end)()) | if no then return x end
      local function deep(n) return n > 0 and deep(n - 1) or x end deep(150)
    `),
    list("x = 2 => get() | set(3) => x"),
  ).map(([between, probe]) =>
    written(`local x = 1 local get, set = function() return x end, function(v) x = v end ${between} ${probe}`),
  ),
};

const CAPTURE_ORDER: Family = {
  name: "a closure reaches the right variable through any depth and in any order",
  section: "2.6",
  programs: cross(
    list(`
      x .. y .. z | z .. y .. x | y .. x .. y | z .. z .. x | (function() return z .. x end)() .. y
      y .. (function() return (function() return x end)() .. z end)() | (function(x) return x .. z end)(y) .. x
    `),
    list(`
      local x, y, z = 1, 2, 3 local function f() return @ end y = 4 => f()
      local x = 1 local function f(y) local z = 3 return function() return @ end end local h = f(2) f(4) x = 5 => h()
      local z, f = 3 for y = 1, 2 do local x = y + 5 f = f or function() return @ end end ${LITTER} => f()
    `),
  ).map(([expression, scopes]) => written(fill(scopes, expression))),
};

const SHADOWS: Family = {
  name: "a second local of one name is another variable, from the next statement to the end of its block",
  section: "2.6",
  programs: cross(
    list(
      "local x = x + 1 | local x | local w, x = x, 5 | local function x() end | local x = function() return x end x = x()",
    ),
    list(`
      @ v = x | do @ v = x end | if x then @ v = x else v = 0 end | if not x then @ else v = x end | for _ = 1, 2 do v = x @ end
      repeat @ v = x until x ~= 0 | while not v do v = x @ end | local function f() v = x @ end f()
    `),
  ).map(([declaration, block]) =>
    written(`local x, v = 1 local function old() return x end ${fill(block, declaration)} => x, v, old()`),
  ),
};

const REPEATED_NAMES: Family = {
  name: "the last of several like names in one list is the one in scope",
  section: "2.6",
  level: "reference",
  programs: list(`
    local x, x = 1, 2 => x | local x, y, x = 1, 2 => x, y | local x, x = two() => (function() return x end)()
    local function f(x, x) return x end => f(1, 2), f(1) | local function f(_, _, x) return x end => f(1, 2, 3)
    function t:m(self) return self end => t:m(1) | local v for x, x in ipairs({ 7 }) do v = x end => v
    local function f(f) return f end => f(1) | local v for i = 1, 1 do local i = i + 1 v = i end => v
  `).map(written),
};

const SIGNATURES = list(`
  () return end | (x) local y return x, y end | (x, y, z) return x, y, z end | (...) return select("#", ...), ... end
  (x, y, ...) local z return x, y, z, ... end
`);
const ARGUMENTS = ["", "1", "1, nil", "1, 2, 3, 4", "two()", "nothing()", "nil, two()"];

const CALLS: Family[] = Object.entries({
  "a call": `local function f@ ${LITTER} => f(@)`,
  "a tail call": `local function f@ local function h(u, v, w) ${LITTER} return f(@) end => h(91, 92, 93)`,
  "a tail call from a vararg function": "local function f@ local function h(u, ...) return f(@) end => h(91, 92, 93)",
  "a method call": `local r = {} function r:m@ ${LITTER} => r:m(@)`,
  "a call through __call":
    "local function f@ local r = setmetatable({}, { __call = f }) local function h() return r(@) end => h()",
}).map(([kind, template]) => ({
  name: `${kind} adjusts any arguments to any parameters`,
  section: "2.5.9",
  programs: cross(SIGNATURES, ARGUMENTS).map(([signature, values]) =>
    // A callee's own "..." asks for no function around the program.
    written(fill(template, signature, values).replaceAll("...", "ETC")).replaceAll("ETC", "..."),
  ),
}));

const RESULTS: Family = {
  name: "any list of results is adjusted to what the caller wants",
  section: "2.5",
  programs: cross(
    [
      "",
      "return",
      "return x",
      "return y, x",
      "return x, x, y",
      "return z, y, x, z",
      "return y, same(x)",
      "return same(z, x)",
      "return (same())",
    ],
    list(`
      local u = f(1, 2) local v = "V" => u, v | local u, v, w = f(1, 2) => u, v, w | => f(1, 2)
      local r = { f(1, 2), f(3, 4) } => r[1], r[2], r[3] | f(1, 2) local u => u
    `),
  ).map(([results, use]) => written(`local function f(x, y) local z = 9 ${results} end ${use}`)),
};

const EXTRA_ARGUMENTS: Family = {
  name: "extra arguments stay as they came, in any block and after any call",
  section: "2.5.9",
  programs: cross(
    list(`
      do r = { ... } end | if ... then local x = 1 r = { x, ... } end | for _ = 1, 2 do r = { ... } r[1] = 0 end
      local x, y = ... x, y = y, x r = { x, y } | same(1, 2, 3, 4) r = { same(...) } | for _, v in ipairs({ ... }) do r = { v, ... } end
      r = { (function(x, ...) x = 0 return ... end)(...) } | repeat local x, y, z = ... r = { z, y } until ...
      r = { select(2, ...) } | r = { ..., ... } | r = { (...) + ..., -... }
    `),
    ["", "p = 0"],
  ).map(([statements, before]) => written(`local r ${before} ${statements} => r[1], r[2], r[3], ...`)),
};

const DEFINITIONS: Family = {
  name: "a function statement stores into just the variable that it names",
  section: "2.5.9",
  programs: cross(
    list(
      "a: a() | p: p() | up: up() | t.f: t.f() | t:f: t:f() | nest.inner.f: nest.inner.f() | nest.inner:f: nest.inner:f()",
    ),
    ["@", "do @ end", "local function define() @ end define()"],
  ).map(([pair, scope]) => {
    const [name, call] = pair.split(": ");
    return written(`local w = "W" ${fill(scope, `function ${name}(v) return w, v end`)} => ${call}`);
  }),
};

export const FUNCTION_FILES: FamilyFile[] = [
  {
    name: "scopes",
    summary: "Where a variable's life starts and ends, as its closures see it.",
    families: [...CLOSINGS, LOOP_VARIABLES, STILL_OPEN, CAPTURE_ORDER, SHADOWS, REPEATED_NAMES],
  },
  {
    name: "calls",
    summary: "Each kind of call, with each shape of parameters, arguments and results.",
    families: [...CALLS, RESULTS, EXTRA_ARGUMENTS, DEFINITIONS],
  },
];
