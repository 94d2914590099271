// Each kind of expression in each place where one can stand.
import type { Family, FamilyFile } from "../parts/family.js";
import { fill, list, LITTER, operand, written } from "../parts/program.js";

const EXPRESSIONS = list(`
  nil | true | false | 7 | "text" | 2 * 3 + 1 | a | none | p | up | type | ... | (...)
  t.x | t[a - 2] | nest.inner.y | (no or t).x | {} | #{ two() } | function() end | (function() return a end)()
  two() | (two()) | nothing() | same(a, two()) | o:get(b) | same"text"
  a + b | 2 - a | -a | #s | not a | s .. a .. s | a < b | a == 3 | 4 >= b | (a or b) + 1
  a and b | none and a | no or b | a or b | none or two() | nil and a | 1 or a | a and nil
  a < b and s or b | a > b or none | not (a and no)
`);

const OBJECTS = list(`
  t | (t) | same(t) | (no or t) | (t or no) | (a and t) | (a < b and t or none) | (a > b and none or t) | ({ t })[1]
  (function() return t end)() | (nil or t) | (true and t)
`);

const ECHO = "local function echo(l, r) return l == m and r or l end";

/** The rule, the section, and a program with "@" for the expression, or "(@)" where it is an operand. */
const PLACES: Readonly<Record<string, readonly (readonly [string, string, string])[]>> = {
  variables: [
    ["initializes a local", "2.4.7", 'local v = @ local w = "W" => v, w'],
    ["gives one value at the start of a local list", "2.4.7", 'local v, w = @, "W" => v, w'],
    ["is padded with nil at the end of a local list", "2.4.7", `${LITTER} local u, v, w, x = 0, @ => u, v, w, x`],
    ["is dropped as the surplus of a local list", "2.4.7", 'local v = "V", @ local w = "W" => v, w'],
    ["is assigned to a local and to none of its neighbours", "2.4.3", "local u, v, w = 0, 0, 0 v = @ => u, v, w"],
    ["is assigned to the newest local", "2.4.3", "local v = 0 v = @ local w => v, w"],
    ["is assigned to a parameter", "2.4.3", 'local w = "W" p = @ => p, w'],
    ["is assigned to an upvalue", "2.4.3", "up = @ => up"],
    ["is assigned to a global", "2.4.3", "g = @ => g"],
    ["is assigned to a field", "2.4.3", "local r = { k = 0 } r.k = @ => r.k"],
    [
      "gives one value at the start of an assignment's list",
      "2.4.3",
      'local v, w, x = 0, 0, 0 v, w = @, "W" => v, w, x',
    ],
    [
      "is padded with nil at the end of an assignment's list",
      "2.4.3",
      "local r, v, w = {}, 0, 0 w, r.k, v = 1, @ => w, r.k, v",
    ],
  ],
  lists: [
    ["is the only argument of a call", "2.5.8", '=> select("#", @), (select(1, @))'],
    ["gives one value as the first argument", "2.5.8", 'local function f(x, y, z) return x, y, z end => f(@, "Y")'],
    ["gives all its values as a method's last argument", "2.5.8", "=> o:get(0, @)"],
    ["is the last argument of a tail call", "2.5.8", "local function f(...) return same(0, @) end => f(...)"],
    ["is returned alone", "2.4.4", "local function f(...) return @ end => f(...)"],
    ["gives one value at the start of a return list", "2.4.4", '=> @, "last"'],
    ["gives all its values at the end of a return list", "2.4.4", "=> 0, @"],
    ["gives one value as a constructor's first item", "2.5.7", 'local r = { @, "Y" } => r[1], r[2], r[3]'],
    [
      "gives all its values as a constructor's last item",
      "2.5.7",
      "local r = { 0, k = 1, @ } => r[1], r[2], r[3], r.k",
    ],
    ["gives one value as an item before a last field", "2.5.7", "local r = { @, k = 1 } => r[1], r[2], r.k"],
    ["gives one value as a constructor's last field", "2.5.7", "local r = { 0, k = @ } => r[1], r[2], r.k"],
    ["is a key in a constructor", "2.5.7", 'local k, v = next({ [@] = "V" }) => k, v'],
    ["is the key of a store", "2.3", 'local r = {} r[@] = "V" => next(r)'],
    ["is the key of a read", "2.3", "local r = setmetatable({}, { __index = function(_, k) return k end }) => r[@]"],
  ],
  conditions: [
    ["is the condition of an if", "2.4.4", 'local v if @ then v = "then" else v = "else" end => v'],
    ["is negated as the condition of an elseif", "2.4.4", "local v if v then v = 1 elseif not (@) then v = 2 end => v"],
    ["is the condition of a while", "2.4.4", "local n = 0 while @ do n = n + 1 if n == 2 then break end end => n"],
    ["is the condition of a repeat", "2.4.4", "local n = 0 repeat n = n + 1 if n == 3 then break end until @ => n"],
    ["is the limit of a numeric for", "2.4.5", "local n = 0 for i = -4, @ do n = n + i end => n"],
    ["is the start and the step of a numeric for", "2.4.5", "local n = 0 for i = @, 20, @ do n = n + i end => n"],
    [
      "ends the list of a generic for",
      "2.4.5",
      `local v, w ${LITTER} for _ in function(x, y) v, w = x, y end, @ do end => v, w`,
    ],
  ],
  operands: [
    ["is the left operand of and", "2.5.3", 'local v, w = 0, "W" v = (@) and w => v, w'],
    ["is the right operand of and", "2.5.3", "local u = 1 local v, w = u and (@) => u, v, w"],
    ["is the left operand of or", "2.5.3", 'local w = "W" local v = (@) or w => v, w'],
    ["is the right operand of or", "2.5.3", "local u, v, w = nil, 0, 0 v = u or (@) => u, v, w"],
    ["is the operand of not", "2.5.3", "local v = not (@) => v, not not (@)"],
    ["is an operand of an equality", "2.5.2", "local v = @ => (@) == v, nil ~= (@), (@) == true"],
    ["is an operand of an ordering", "2.5.2", "=> (@) < 4, 3 <= (@)"],
    ["is an operand of arithmetic", "2.5.1", "local v = (@) - 1 => v, 20 - (@), -(@)"],
    ["is an operand of a concatenation", "2.5.4", 'local v = (@) .. "<" .. (@) => v, ">" .. (@) .. v'],
    [
      "reaches an operator's handler",
      "2.8",
      `local m = {} ${ECHO} setmetatable(m, { __sub = echo }) => m - (@), (@) - m`,
    ],
  ],
};

function place(template: string, expression: string): string {
  return written(
    fill(
      template.replaceAll(/(?<![\w@])\(@\)/g, () => operand(expression)),
      expression,
    ),
  );
}

const PREFIXES: Family[] = [
  ["is indexed", "local v = @.x => v, @[1]"],
  ["is stored into", "local v = 1; @.x = v; @[v], v = 2, 3 => t.x, t[1], v"],
  ["has its method called", "function t:m(v) return self == t, v end local v = 1; @:m() => @:m(v)"],
  ["is called", "setmetatable(t, { __call = function(self, v) return self == t, v end }); @() => @(1)"],
].map(([rule, template]) => ({
  name: `any prefix expression ${rule}`,
  section: "2.5",
  programs: OBJECTS.map((object) => written(fill(template, object))),
}));

export const PLACE_FILES: FamilyFile[] = Object.entries(PLACES).map(([topic, places]) => ({
  name: `in-${topic}`,
  summary:
    "Each kind of expression in each place where one can stand. The locals that it reads must keep their values.",
  families: [
    ...places.map(([rule, section, template]) => ({
      name: `any expression ${rule}`,
      section,
      programs: EXPRESSIONS.map((expression) => place(template, expression)),
    })),
    ...(topic === "operands" ? PREFIXES : []),
  ],
}));
