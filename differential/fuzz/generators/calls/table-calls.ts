// A table has holes only in calls that never ask for its length, because any border is a valid length.
import { quoteBytes } from "../../../../support/byte-text.js";
import type { Choices } from "../choices.js";
import type { CallWriter } from "./generate.js";
import { checked, disguise, misfit, nearPosition, optional, shortText, spoil } from "./values.js";

interface Sequence {
  readonly source: string;
  readonly size: number;
}

function size(choices: Choices): number {
  return choices.weighted([
    [16, () => choices.below(6)],
    [3, () => choices.between(6, 17)],
    [1, () => choices.pick([31, 32, 33, 50, 51, 64, 65, 100, 101, 129, 257])],
  ]);
}

/** The table functions of 5.1 ignore all of these; an implementation that consults one prints more. */
function withMetatable(choices: Choices, source: string): string {
  if (!choices.percent(15)) return source;
  const fields = [
    '__index = function(_, key) show("index", key) return "m" end',
    '__index = {"p", "q", "r", "s", "t", "u", [0] = "o"}',
    '__newindex = function(_, key) show("newindex", key) end',
    "__len = function() return 2 end",
    '__metatable = "locked"',
  ];
  return `setmetatable(${source}, {${choices.several(1, 2, () => choices.pick(fields)).join(", ")}})`;
}

function table(choices: Choices, items: readonly string[], extraFields: readonly string[] = []): Sequence {
  const fields = [...items, ...extraFields];
  if (choices.percent(15)) fields.push(choices.pick(["n = 1", "n = 9", '[0] = "zero"', '[-1] = "minus"', "[1.5] = 0"]));
  return { source: withMetatable(choices, `{${fields.join(", ")}}`), size: items.length };
}

function item(choices: Choices): string {
  return choices.weighted([
    [5, () => quoteBytes(shortText(choices).slice(0, 3))],
    [4, () => choices.pick(["1", "0", "-3", "2.5", "0.1", "1/3", "1000"])],
    [1, () => choices.pick(["false", "true", "{}"])],
  ]);
}

function sequence(choices: Choices, holes = false): Sequence {
  const count = size(choices);
  const mixed = count < 8 && choices.percent(50);
  const element = (index: number): string => {
    if (holes && choices.percent(25)) return "nil";
    if (mixed) return choices.percent(5) ? choices.pick(["1e15", "2^53", "1e100", "-1/0"]) : item(choices);
    return String(10 * (index + 1));
  };
  return table(choices, choices.several(count, count, element));
}

/** Calls a function on a table `t`, then prints the table. */
function onTable(choices: Choices, name: string, { source }: Sequence, rest: readonly string[]): string {
  return `local t = ${source}\n${checked(`show(${name}(${spoil(choices, ["t", ...rest]).join(", ")}))`)}\ndump(t)`;
}

function insert(choices: Choices): string {
  const target = sequence(choices);
  const value = choices.percent(10) ? "nil" : item(choices);
  return onTable(
    choices,
    "table.insert",
    target,
    choices.percent(75) ? [nearPosition(choices, target.size), value] : [value],
  );
}

function remove(choices: Choices): string {
  const target = sequence(choices);
  return onTable(
    choices,
    "table.remove",
    target,
    optional(choices, () => nearPosition(choices, target.size)),
  );
}

/** A call with a range `i, j`. Over a table with holes, nothing may spoil the `j`. */
function ranged(choices: Choices, name: string, leading: (() => string)[]): string {
  const holes = choices.percent(20);
  const target = sequence(choices, holes);
  const place = (): string =>
    choices.percent(50) ? disguise(choices, choices.between(1, target.size + 1)) : nearPosition(choices, target.size);
  if (!holes) return onTable(choices, name, target, optional(choices, ...leading, place, place));
  const far = choices.percent(10) ? choices.pick(["1, 1e6", "1, 2^31 - 1", "2^31 - 2, 2^31 - 2", "2^31 - 1, 1"]) : "";
  const list = [target.source, ...leading.map((build) => build()), far || `${place()}, ${place()}`];
  return checked(`show(${name}(${list.join(", ")}))`);
}

/** More items than a buffer or the stack holds, or just as many. */
function longSequence(choices: Choices, call: string): string {
  const count = choices.pick([249, 250, 255, 256, 257, 1000, 2049, 7900, 8001]);
  return `local t = {} for i = 1, ${count} do t[i] = i end\n${checked(`show(${call})`)}`;
}

function unpack(choices: Choices): string {
  if (choices.percent(2)) return longSequence(choices, 'select("#", unpack(t)), select(-1, unpack(t))');
  return ranged(choices, "unpack", []);
}

function concat(choices: Choices): string {
  if (choices.below(300) === 1) return longSequence(choices, 'table.concat(t, ", ")');
  if (choices.percent(3))
    return checked(
      `show(table.concat({[-1] = "m", [0] = "z", "a", "b"}, "-", ${choices.between(-2, 2)}, ${choices.between(-1, 2)}))`,
    );
  const separator = (): string =>
    choices.pick(['","', '""', '", "', "1", "0.5", '"\\0"', quoteBytes(shortText(choices))]);
  return ranged(choices, "table.concat", [separator]);
}

function maxn(choices: Choices): string {
  const keys = [
    "7",
    "0",
    "-1",
    "0.5",
    "2.5",
    "-0.5",
    "100",
    "100.5",
    "2^31",
    "2^53",
    "1e300",
    "1/0",
    "-1/0",
    '"9"',
    "true",
  ];
  const fields = choices.several(0, 3, () => `[${choices.pick(keys)}] = ${choices.pick(["1", "false", "nil"])}`);
  const items = choices.several(0, 4, () => choices.pick(["1", "nil", "false"]));
  return onTable(choices, "table.maxn", table(choices, items, fields), []);
}

/** Elements that tie are equal, so no result depends on the algorithm being stable. */
function sort(choices: Choices): string {
  const count = size(choices);
  const sorted = (element: (index: number) => string, orders: readonly string[]): string => {
    const order = choices.pick(orders);
    return onTable(choices, "table.sort", table(choices, choices.several(count, count, element)), order ? [order] : []);
  };
  const orders = ["", "", "", "nil", "function(a, b) return a > b end", "function(a, b) return a < b end"];
  const loose = ["function(a, b) return a > b and 0 or nil end", 'function(a, b) if a > b then return "" end end'];
  const number = (): string =>
    choices.pick(["1", "2", "10", "9", "-1", "-10", "0", "0.5", "1.5", "1/0", "-1/0", "2^53"]);
  const numeral = (): string => `"${choices.pick([1, 2, 9, 10, 100, -1])}"`;
  const alike = choices.percent(40);
  const similar = (): string => choices.several(0, 3, () => choices.pick([..."aab\0\0A\xe9"])).join("");
  const word = (): string => quoteBytes(alike ? similar() : shortText(choices).slice(0, 3));
  const objects = (): string => {
    const items = choices.several(0, 6, () => `new(${choices.below(9)})`).join(", ");
    return [
      "local meta = {__lt = function(a, b) return a[1] > b[1] end}",
      "local function new(n) return setmetatable({n}, meta) end",
      `local t = {${items}}`,
      checked("show(table.sort(t)) for i = 1, #t do show(t[i][1]) end"),
    ].join("\n");
  };
  const failing = [
    `{${item(choices)}, ${item(choices)}}`,
    '{3, 1, 2}, function() error("stop") end',
    "{1, 2, 3, 4, 5}, function() return true end",
  ];
  return choices.weighted([
    [4, () => sorted(() => String(choices.below(count * 2 + 1)), [...orders, ...loose])],
    [2, () => sorted(number, orders)],
    [1, () => sorted((index) => String(choices.percent(10) ? 0 : index), orders)],
    [1, () => sorted((index) => String(count - index), orders)],
    [4, () => sorted(choices.percent(25) ? numeral : word, orders)],
    [1, objects],
    [1, () => checked(`show(table.sort(${choices.pick(failing)}))`)],
  ]);
}

function visitor(choices: Choices, last: number): string {
  const result = choices.pick(["nil", "false", "true", "value", "key, value", "0"]);
  return `function(key, value, ...) show(key, value, ...) if key == ${choices.between(0, last + 1)} then return ${result} end end`;
}

function foreachi(choices: Choices): string {
  const target = sequence(choices);
  return onTable(choices, "table.foreachi", target, [visitor(choices, target.size)]);
}

/** The order of a traversal is unspecified, so it either has one step or only fills a copy. */
function foreach(choices: Choices): string {
  if (choices.percent(50)) {
    const source = withMetatable(choices, choices.pick(["{}", "{5}", "{false}", "{x = 1}", "{[0] = 1}", "{[2] = 1}"]));
    return onTable(choices, "table.foreach", { source, size: 1 }, [visitor(choices, 1)]);
  }
  const call = `table.foreach(${sequence(choices, true).source}, function(key, value) copy[key] = value end)`;
  return `local copy = {}\n${checked(`show(${call})`)}\ndump(copy)`;
}

function select(choices: Choices): string {
  const values = choices.several(0, 4, () => misfit(choices));
  const index = choices.percent(20) ? choices.pick(['"#"', '"#x"']) : nearPosition(choices, values.length);
  return checked(`show(select(${spoil(choices, [index, ...values]).join(", ")}))`);
}

export const tableCalls: readonly CallWriter[] = [
  ["table.insert", 6, insert],
  ["table.remove", 5, remove],
  ["table.concat", 7, concat],
  ["table.sort", 5, sort],
  ["table.maxn", 2, maxn],
  ["table.getn", 1, (choices) => onTable(choices, "table.getn", sequence(choices), [])],
  ["table.setn", 1, (choices) => onTable(choices, "table.setn", sequence(choices), [nearPosition(choices, 3)])],
  ["table.foreach", 1, foreach],
  ["table.foreachi", 1, foreachi],
  ["unpack", 5, unpack],
  ["select", 1, select],
];
