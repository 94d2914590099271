// A probe warms one operation up on one kind of operand and then feeds it others, errors included.
import { block, lines, type Scope } from "./scope.js";

const warmOperands = {
  number: ["i", "i % 7 + 1", "i * 0.5", "3"],
  small: ["i % 3 + 1", "1"],
  string: ['"abc"', '"k" .. i % 3'],
  key: ['"x"', 'i % 2 == 0 and "x" or "y"'],
  list: ["{1, 2, 3}", "list"],
  record: ["{x = i, y = 2}", "record", "i % 2 == 0 and record or {y = 1, x = 2}"],
  function: ["math.abs", "function(...) return ... end"],
  object: ["A", "B"],
};
type Kind = keyof typeof warmOperands;

interface Operations {
  /** Expressions over `a` and `b`; or, with a "; ", a statement and then an expression. */
  readonly forms: readonly string[];
  readonly warm: readonly (readonly [Kind, Kind])[];
  /** NaN, infinities and huge numbers have defined results here: they are never cast, printed or counted up to. */
  readonly extremes: boolean;
}

const split = (forms: string): string[] => forms.split(/\s*\|\s*/);

const operations: readonly Operations[] = [
  {
    forms: split(
      "a + b | a - b | a * b | a / b | a % b | -a | a + 1 | 2 - a | a % 3 | a % -4 | 1 / (a * 0) | a * b + a | 1 / (a + 0) | 1 / (a - 0) | 1 / (0 - a)",
    ),
    warm: [
      ["number", "number"],
      ["number", "small"],
      ["object", "number"],
    ],
    extremes: true,
  },
  {
    forms: split(`a < b | a <= b | a > b | a >= b | a == b | a ~= b | not (a < b) | a < 3 | 3 <= a | a == 1 | a == "abc"
      | a and b | a or b | not a | a == nil | a and 1 or b | rawequal(a, b)`),
    warm: [
      ["number", "number"],
      ["string", "string"],
      ["object", "object"],
    ],
    extremes: true,
  },
  {
    forms: split(`math.floor(a) | math.ceil(a) | math.abs(a) | math.sqrt(a) | math.max(a, b) | math.min(a, b)
      | math.fmod(a, b) | math.modf(a) | 1 / math.floor(-a) | 1 / math.min(a, 0) | type(a) | tonumber(a)`),
    warm: [["number", "number"]],
    extremes: true,
  },
  {
    forms:
      split(`a .. b | a .. "-" .. b | 1 .. a | a .. b .. a | a ^ 2 | math.pow(a, 2) | (function(...) return (select(b, ...)) end)(a, 2) | assert(a, b) | select(b, a, 2, 3)
      | local n = 0 for k = a, b do n = n + k end; n | local n = 0 for k = 3, 1, -b do n = n + 1 if n > 9 then break end end; n`),
    warm: [
      ["small", "small"],
      ["number", "small"],
    ],
    extremes: false,
  },
  {
    forms:
      split(`#a | a .. b | a:len() | a:upper() | a:sub(b) | a:sub(b, b) | a:byte(b) | string.byte(a, b, -1) | a:rep(b)
      | string.sub(a, -b) | string.len(a) | string.char(b) | a:find("b", b, true) | string.format("%s %d", a, b)`),
    warm: [["string", "small"]],
    extremes: false,
  },
  {
    forms:
      split(`a.x | a[b] | a.z | a.x + a.y | rawget(a, b) | rawset(a, b, 1) | setmetatable(a, getmetatable(b)) | ipairs(a) | a.x = b; a.x | a.z = b; a.z, rawget(a, "z") | a[b] = 1; a[b]
      | a.x = nil local old = a.x a.x = b; old, a.x | a.x, a.y = a.y, a.x; a.x | getmetatable(a) | a == a and tostring(a):match("^%a*") | a:method(b)
      | local n = 0 for _ in pairs(a) do n = n + 1 end; n`),
    warm: [
      ["record", "key"],
      ["record", "small"],
      ["object", "key"],
    ],
    extremes: true,
  },
  {
    forms: split(`a[b] | a[1] | #a | a[#a] | unpack(a) | a[b] = 7; a[b] | a[#a + 1] = b; #a | table.insert(a, b); #a
      | table.remove(a) | table.concat(a, b) | local n = 0 for k in ipairs(a) do n = n + k end; n | ({[b] = a})[b]`),
    warm: [["list", "small"]],
    extremes: false,
  },
  {
    forms: split(`a(b) | (a(b)) | a(b, a), 1 | select("#", a(b)) | pcall(a, b) | local x, y = a(b); y, x
      | local n for k in a, b do n = k break end; n`),
    warm: [
      ["function", "number"],
      ["object", "number"],
    ],
    extremes: true,
  },
];

const oddOperands =
  split(`nil | false | true | 0 | -1 | 2 | 2.5 | -0.5 | -1 / math.huge | "" | "2" | "x" | "abc" | " 0x10 " | "010" | {} | {4, 5}
  | {y = 1} | {x = "5", y = 1} | list | record | type | function() end | A | A | A | B | B | C | proxy`);
const extremeOperands = split("0 / 0 | 1 / 0 | -1 / 0 | 2^31 | -2^31 | 2^31 - 1 | 2^32 + 1 | 2^53 | 1e308 | 0.1");

const arithmetic = ["add", "sub", "mul", "div", "mod", "pow", "concat"];
const handlers = [
  ...arithmetic.map((event) => `__${event} = function(p, q) return "${event} " .. type(p) .. " " .. type(q), 2 end`),
  '__unm = function(p) return "unm" end',
  "__len = function() return 42 end",
  "__eq = function(p, q) hits = hits + 1 return hits % 2 == 0 and 1 or nil end",
  "__lt = function(p, q) hits = hits + 1 return rawequal(p, A) and 0 end",
  "__le = function(p, q) hits = hits + 1 return rawequal(q, A) end",
  "__call = function(self, ...) return select('#', ...), ... end",
  "__index = function(_, k) if type(k) == 'string' then return k end end",
  "__index = {x = 8, z = 9, method = function(self, n) return n, self end}",
  "__newindex = function(t, k, v) hits = hits + 1 end",
  "__newindex = record",
  '__metatable = "locked"',
  '__tostring = function() return "named" end',
];

function setUp(scope: Scope, form: string): string[] {
  const { choices } = scope;
  const symbols = [
    "+",
    "-",
    "*",
    "/",
    "%",
    "^",
    "..",
    "-",
    "#",
    "=",
    "<",
    "=",
    "(",
    ".",
    ".",
    "=",
    "=",
    "metatable",
    "tostring",
  ];
  const likely = (index: number): boolean =>
    form.includes(symbols[index]) || (symbols[index] === "<" && form.includes(">"));
  const chosen = handlers.filter((_, index) => choices.percent(likely(index) ? 65 : 6));
  const proxy = scope.mayUse("newproxy") ? "newproxy(true)" : "setmetatable({}, {})";
  return [
    "local list, record, A, B, C = {1, 2, 3}, {x = 1, y = 2}, {}, {x = 3}, {}",
    block(
      "local meta = {",
      chosen.map((handler) => `${handler},`),
      "}",
    ),
    `setmetatable(A, meta) setmetatable(B, meta) setmetatable(C, {${choices.pick(["__eq = meta.__eq, __lt = meta.__lt", "__index = A", choices.pick(handlers)])}})`,
    `local proxy = ${proxy} for k, v in pairs(meta) do if k ~= '__metatable' then getmetatable(proxy)[k] = v end end`,
  ];
}

export const PROBE_COST = 1500;

export function probe(scope: Scope): string {
  const { choices } = scope;
  const { forms, warm, extremes } = choices.pick(operations);
  const form = choices.pick(forms);
  const [statement, result] = form.includes("; ") ? form.split("; ") : ["", form];
  const warmValues = choices.pick(warm).map((kind) => choices.pick(warmOperands[kind]));
  const odd = (): string => choices.pick(extremes && choices.percent(25) ? extremeOperands : oddOperands);
  const inLoop = choices.percent(35);
  const warmUp = inLoop ? choices.pick([450, 600]) : choices.pick([1, 130, 220]);
  // A change that lasts makes an adaptive compiler compile the operation again, for the new operands.
  const lasting = choices.percent(30) ? 200 : 0;
  const change = (index: number): string => {
    const handler = choices.pick(handlers);
    const effect = choices.weighted([
      [3, () => `a = ${odd()}`],
      [3, () => `b = ${odd()}`],
      [3, () => `a, b = ${odd()}, ${odd()}`],
      [1, () => `meta.${handler}`],
      [1, () => `meta.${handler.split(" ")[0]} = nil`],
      [
        1,
        () =>
          choices.pick([
            "record.x = nil",
            "record.z = 1",
            "list[#list] = nil",
            "pcall(setmetatable, record, {__index = A})",
          ]),
      ],
    ]);
    if (index === 0 && lasting > 0) return `if i >= ${warmUp} and i % ${choices.pick([2, 50])} ~= 1 then ${effect} end`;
    return `if i == ${warmUp + lasting + index} then ${effect} end`;
  };
  const changes = choices.several(2, inLoop ? 3 : 7, change);
  const head = `for i = 1, ${warmUp + lasting + changes.length} do`;
  const operands = [`local a, b = ${warmValues.join(", ")}`, ...changes];
  const report = `if i >= ${warmUp + lasting - 2} or i == ${warmUp} then out(i, first, second, third) end`;
  scope.charge(PROBE_COST);
  if (inLoop) {
    const loop = block(head, [...operands, lines(statement, `local first, second, third = ${result}`), report]);
    return block("do", [...setUp(scope, form), block("out(pcall(function()", [loop], "end))")]);
  }
  const leave = choices.percent(50) ? `return ${result}` : `local first, second = ${result} return first, second`;
  const operation = block("local function operation(a, b)", [lines(statement, leave)]);
  const loop = block(head, [...operands, "local first, second, third = pcall(operation, a, b)", report]);
  return block("do", [...setUp(scope, form), operation, loop]);
}
