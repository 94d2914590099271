// Sequences of operations on one table, run as a Lua program and replayed on a Map. A key is named by its Lua source.
import { deepStrictEqual, ok } from "node:assert";
import fc from "fast-check";
import type { Tier } from "../../engine/index.js";
import type { NamedProperty } from "../named-property.js";
import { confinedLua, TIERS } from "./calls.js";

type Model = Map<string, number>;

interface Step {
  readonly source: string;
  /** `length` is what `#` gave just before, since a table with holes has several borders. */
  apply(model: Model, length: number): void;
}

const KEYS = [
  ...["-1", "0", "1", "2", "3", "4", "5", "8", "9", "64", "65", "1.5", "67108865", "2147483648", "9007199254740992"],
  ...['""', '"1"', '"f1"', '"f2"', '"f7"', '"f65"', '"__index"', '"__proto__"', '"length"', `"${"long".repeat(11)}"`],
  ...["true", "false", "huge", "object", "print", "thread", "userdata"],
];

const PRELUDE = `
local huge, object, thread, userdata = 1 / 0, {}, coroutine.create(function() end), newproxy()
local names = { [huge] = "huge", [object] = "object", [print] = "print", [thread] = "thread", [userdata] = "userdata" }
local function name(k)
  return names[k] or type(k) == "string" and '"' .. k .. '"' or type(k) == "number" and ("%.17g"):format(k + 0) or tostring(k)
end
local function store(t, k, v) t[k] = v end
local function sweep(t, divisor, replacement, collects)
  local unseen, count = {}, 0
  for k in next, t do unseen[name(k)], count = true, count + 1 end
  for k, v in pairs(t) do
    assert(unseen[name(k)], "a key is visited twice")
    unseen[name(k)], count = false, count - 1
    if v % divisor == 0 then t[k] = replacement end
    if collects and count == 2 then collectgarbage() end
  end
  assert(count == 0, "a key is not visited")
end
local reports = {}
local function report(t)
  local entries, k, v = {}, next(t)
  while k ~= nil do
    assert(t[k] == v and rawget(t, k) == v, "next and indexing disagree")
    entries[#entries + 1] = name(k) .. "=" .. v
    k, v = next(t, k)
  end
  reports[#reports + 1] = { #t, table.concat(entries, " "), table.concat({ ${KEYS.map((key) => `t[${key}] or 0`).join(", ")} }, " ") }
end
`;

/** On both sides of each size at which a table changes its representation. */
const sizeUpTo = (most: number): fc.Arbitrary<number> =>
  fc.constantFrom(
    ...[0, 1, 2, 3, 6, 7, 8, 9, 16, 17, 24, 25, 50, 51, 63, 64, 65, 129, 512, 513].filter((n) => n <= most),
  );
const item = fc.integer({ min: 1, max: 99 });
const itemOrNil = fc.option(item, { nil: undefined, freq: 3 });
const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

function put(model: Model, key: string | number, value: number | undefined): void {
  if (value === undefined) model.delete(String(key));
  else model.set(String(key), value);
}

const construct = fc.tuple(sizeUpTo(65), sizeUpTo(65)).map(([items, fields]): Step => ({
  source: `t = { ${[...range(items), ...range(fields).map((n) => `f${n} = ${n}`)].join(", ")} }`,
  apply(model) {
    model.clear();
    for (const n of range(items)) put(model, n, n);
    for (const n of range(fields)) put(model, `"f${n}"`, n);
  },
}));

const assign = fc.tuple(fc.constantFrom(...KEYS), itemOrNil, fc.nat(2)).map(([key, value, way]): Step => {
  const operands = `t, ${key === "0" && way === 2 ? '-tonumber("0")' : key}, ${value ?? "nil"}`;
  return {
    source: [`t[${key}] = ${value ?? "nil"}`, `store(${operands})`, `rawset(${operands})`][way],
    apply: (model) => put(model, key, value),
  };
});

const FAMILIES: Record<string, (index: number) => string | number> = {
  i: (index) => index,
  "i + 3": (index) => index + 3,
  "i * 2": (index) => index * 2,
  "i + 0.5": (index) => index + 0.5,
  '"f" .. i': (index) => `"f${index}"`,
};

const fill = fc
  .tuple(fc.constantFrom(...Object.keys(FAMILIES)), sizeUpTo(513), fc.boolean(), itemOrNil)
  .map(([family, count, downwards, value]): Step => ({
    source: `for i = ${downwards ? `${count}, 1, -1` : `1, ${count}`} do t[${family}] = ${value ?? "nil"} end`,
    apply: (model) => range(count).forEach((index) => put(model, FAMILIES[family](index), value)),
  }));

const fillFields = fc.tuple(sizeUpTo(65), itemOrNil).map(([count, value]): Step => ({
  source: range(count).reduce((source, n) => `${source}t.f${n} = ${value ?? "nil"} `, ""),
  apply: (model) => range(count).forEach((n) => put(model, `"f${n}"`, value)),
}));

/** Shifting takes as many steps as the border is high, and a far key can be a border. */
const LONGEST_SHIFT = 5000;

const insert = fc.tuple(fc.option(fc.nat(70)), item).map(([place, value]): Step => ({
  source: `if #t < ${LONGEST_SHIFT} then table.insert(t, ${place === null ? "" : `${place} % (#t + 1) + 1, `}${value}) end`,
  apply(model, length) {
    if (length >= LONGEST_SHIFT) return;
    const position = (place === null ? length : place % (length + 1)) + 1;
    for (let index = length; index >= position; index--) put(model, index + 1, model.get(String(index)));
    put(model, position, value);
  },
}));

const remove = fc.option(fc.nat(70)).map((place): Step => ({
  source: `if #t > 0 and #t < ${LONGEST_SHIFT} then table.remove(t${place === null ? "" : `, ${place} % #t + 1`}) end`,
  apply(model, length) {
    if (length === 0 || length >= LONGEST_SHIFT) return;
    const position = place === null ? length : (place % length) + 1;
    for (let index = position; index < length; index++) put(model, index, model.get(String(index + 1)));
    put(model, length, undefined);
  },
}));

const sweep = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.option(item, { nil: undefined, freq: 2 }), fc.boolean())
  .map(([divisor, replacement, collects]): Step => ({
    source: `sweep(t, ${divisor}, ${replacement ?? "nil"}, ${collects})`,
    apply: (model) => model.forEach((value, key) => value % divisor === 0 && put(model, key, replacement)),
  }));

const steps = fc.array(
  fc
    .oneof(construct, assign, assign, assign, fill, fill, fillFields, insert, remove, sweep)
    .map((step) => ({ ...step, [fc.toStringMethod]: () => step.source })),
  { minLength: 1, maxLength: 16, size: "max" },
);

function checkSteps(tier: Tier, sequence: readonly Step[]): void {
  const body = sequence.map(({ source }) => `${source} report(t)`).join("\n");
  const [reports] = confinedLua(tier).run<[[number, string, string][]]>(
    `${PRELUDE} local t = {} ${body} return reports`,
  );
  const model: Model = new Map();
  sequence.forEach((step, index) => {
    step.apply(model, reports[index - 1]?.[0] ?? 0);
    const [length, entries, lookups] = reports[index];
    const expected = [...model].map(([key, value]) => `${key}=${value}`);
    deepStrictEqual(entries.split(" ").filter(Boolean).sort(), expected.sort());
    deepStrictEqual(lookups, KEYS.map((key) => model.get(key) ?? 0).join(" "));
    const isBorder = (length === 0 || model.has(String(length))) && !model.has(String(length + 1));
    ok(isBorder, `${length} is no border after step ${index + 1}`);
  });
}

export function tableProperties(): NamedProperty[] {
  return TIERS.map((tier) => ({
    name: `a table behaves as a Map, and # is a border (${tier})`,
    property: fc.property(steps, (sequence) => checkSteps(tier, sequence)) as NamedProperty["property"],
    casesPerTurn: 30,
  }));
}
