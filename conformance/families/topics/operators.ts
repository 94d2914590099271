// Each operator with each kind of operand and of target, and with constants that a compiler may fold.
import { cross, pairwise, type Family, type FamilyFile } from "../parts/family.js";
import { fill, list, operand, written } from "../parts/program.js";

const OPERATORS: Readonly<Record<string, string>> = {
  "2.5.1": "+ - * / % ^",
  "2.5.2": "== ~= < <= > >=",
  "2.5.3": "and or",
  "2.5.4": "..",
};

/** `v` may be the target as well. Every quotient and power of these is exact, or a correctly rounded division. */
const NUMBERS = list("2 | v | b | up | t.x | two() | (no or a)");
const TRUTHS = list("nil | v | no | up | t.y | two() | a > b");
const TARGETS = list(`
  local v = 3 local w = @ => v, w
  local v, w = 3, 0 v = @ => v, w
  local w, v = 0, 3 w = @ => v, w
  local v, r = 3, {} r[v] = @ => v, r[3]
  local v = 3 => same(@, v)
  local v = 3 if @ then v = "then" end => v
`);

const CROSSINGS: Family[] = Object.entries(OPERATORS).flatMap(([section, operators]) =>
  operators.split(" ").map((operator) => {
    const operands = section === "2.5.3" ? TRUTHS : NUMBERS;
    const targets = /^2\.5\.[23]/.test(section) ? TARGETS : TARGETS.slice(0, -1);
    return {
      name: `${operator} takes any kinds of operand to any kind of target`,
      section,
      programs: pairwise(operator, operands, operands, targets).map(([left, right, target]) =>
        written(fill(target, `${left} ${operator} ${right}`)),
      ),
    };
  }),
);

/** Each does enough to overwrite any register that its caller has wrongly left above the top. */
const HANDLED = list(`
  add: m + 1 | sub: 1 - m | mul: a * m | div: m / a | mod: m % m | pow: 2 ^ m | unm: -m | concat: s .. m
  concat: m .. s .. 1 | concat: 1 .. m .. s | index: m.k | index: m[a] | call: m(a)
  eq: m == n | eq: m ~= n | lt: m < n | lt: m >= n | le: m <= n
`).map((each) => each.split(": "));

const HANDLERS: Family = {
  name: "a handler's first result reaches the target, and no other register changes",
  section: "2.8",
  programs: cross(HANDLED, list('local v, w = @, "W" => v, w | local u, v, w = 0, 0, 0 v = @ => u, v, w')).map(
    ([[event, expression], target]) =>
      written(
        `local mt = { __${event} = function() local x, y, z = 1, 2, 3 return x + y, z end } ` +
          `local m, n = setmetatable({}, mt), setmetatable({}, mt) ${fill(target, expression)}`,
      ),
  ),
};

const ESCAPES: Family = {
  name: "a field is read anew after an operator's handler has changed it",
  section: "2.8",
  programs: list("add: m + r | sub: r - m | concat: m .. r | concat: r .. m | index: m[r] | call: m(r) | pow: m ^ r")
    .map((each) => each.split(": "))
    .map(([event, expression]) =>
      written(
        `local r = { k = 1 } local m = setmetatable({}, { __${event} = function(x, y) x.k, y.k = 2, 2 end }) ` +
          `local v = r.k local _ = ${expression} => v, r.k`,
      ),
    ),
};

const CONSTANTS = list('0 | 1 | -1 | 7 | -7 | 2.5 | "4"');

/** Only the sign of a zero shows in its reciprocal, and the reference merges the constants 0 and -0. */
const FOLDS: Family[] = ["+", "-", "*", "/", "%", "^"].map((operator) => ({
  name: `${operator} gives the same for literals as for variables`,
  section: "2.5.1",
  programs: cross(CONSTANTS, CONSTANTS)
    .filter(([left, right]) => operator !== "^" || (right !== "2.5" && (right !== "-7" || !/7|2/.test(left))))
    .map(([left, right]) => {
      const forms = cross([operand(left), "x"], [operand(right), "y"]).map((pair) => pair.join(` ${operator} `));
      return written(`local x, y = ${left}, ${right} => ${forms.slice(0, 3).join(", ")}`);
    }),
}));

const IDENTITIES: Family = {
  name: "an operation with a neutral constant still converts, or raises",
  section: "2.2.1",
  programs: cross(
    list('x + 0 | 0 + x | x - 0 | x * 1 | x * 0 | x / 1 | x ^ 1 | x ^ 0 | - -x | x - x | x .. "" | "" .. x | x <= x'),
    list('"2" | 2 | {} | 0 / 0'),
  )
    .filter(([expression, value]) => !expression.includes("..") || value !== "0 / 0")
    .map(([expression, value]) =>
      written(`local x = ${value} local ok, v = pcall(function() return ${expression} end) => ok, ok and v`),
    ),
};

const UNARY: Family = {
  name: "unary operators fold in any order and beside any binary one",
  section: "2.5.6",
  programs: cross(
    list("- | - - | not | not not | not - | - # | not # | #"),
    list('2 | "12" | (2 - 5) | 2 ^ 2 | 2 ^ -1 | 7 % 4 | 1 == 1 | 1 .. 2 | (nil or 2) | (a and 2) | nil'),
  ).map(([operators, rest]) => written(`=> ${operators} ${rest}`)),
};

const JUMPING_CONSTANTS: Family = {
  name: "a constant at the end of and or or is not folded into the operator around it",
  section: "2.5.3",
  programs: cross(
    list("(a or 1) | (no or 1) | (a and 1) | (a > b and 1 or 2) | (a < b and 1 or 2) | (1 and a) | (nil or 1)"),
    list('@ + 10 | 10 - @ | -@ | @ * @ | @ .. "x" | "x" .. (@ .. "y") | @ == 1 | t[@]'),
  ).map(([inner, outer]) => written(`=> ${fill(outer, inner)}`)),
};

const LOOKALIKES: Family = {
  name: "constants of one function that look alike stay apart",
  section: "2.1",
  programs: list(`
    1, "1" | "1", 1 | 0, "0", false, nil | true, "true" | nil, "nil" | "", 0, false | 16, "0x10", 0x10 | "a", "A", "a\\0"
    0.1, 0.10000000000000002 | 1, 4294967297 | 2147483648, -2147483648 | 65535, 65536, -32769 | 1e308 * 10, -1e308 * 10
    0 / 0, 1, 0 / 0 | 9007199254740992, 9007199254740991 | "constructor", "__proto__", "toString"
  `).map((constants) => written(`=> ${constants}`)),
};

export const OPERATOR_FILES: FamilyFile[] = [
  {
    name: "operators",
    summary: "Each operator with each kind of operand on either side, and each kind of target.",
    families: [...CROSSINGS, HANDLERS, ESCAPES],
  },
  {
    name: "folding",
    summary: "Expressions that a compiler may work out beforehand.",
    families: [...FOLDS, IDENTITIES, UNARY, JUMPING_CONSTANTS, LOOKALIKES],
  },
];
