// No library function or conversion does work that the limits do not see. Only ticks, bytes and errors are judged.
import { describe, expect, test } from "vitest";
import { NativeFunction } from "../runtime/values/functions.js";
import { ByteString, Lua, LuaFunction, LuaTable, multiple, raise } from "../index.js";
import { GROWING_CALLS, INPUTS, LIST_LENGTH, TEXT_LENGTH } from "./testing/library-costs.js";

/** Enough for any call with small input. With the huge inputs, it is a tick for 300 bytes or 20 entries. */
const FEW_TICKS = 1700;

function create() {
  const discard = () => {};
  const stdin = "x = 1\n".repeat(LIST_LENGTH);
  const lua = new Lua({
    debug: true,
    files: {},
    stdin,
    stdout: discard,
    stderr: discard,
    limits: { memoryBytes: 1 << 26 },
  });
  lua.run(`require "bit" ${INPUTS}`);
  return lua;
}

/** Every library function that a script can reach, by the name that it has in the audit. */
function libraryOf(lua) {
  const roots = lua.run("return _G, getmetatable(io.stdout), (pairs {}), (ipairs {})", { tables: "live" });
  const found = new Map();
  const seen = new Set();
  const visit = (value, path) => {
    if (seen.has(value)) return;
    seen.add(value);
    if (value instanceof LuaFunction && value.held instanceof NativeFunction)
      found.set(value.held.intrinsic ?? path, value);
    if (!(value instanceof LuaTable) || value.length > 100 || path === "sparse") return;
    for (const [key, inner] of value)
      visit(inner, typeof key === "number" ? `${path}[${key}]` : path ? `${path}.${key}` : key);
  };
  for (const root of roots) visit(root, "");
  return found;
}

function limitMetBy(callee, options) {
  const task = callee.start(options);
  task.step();
  // What the last instructions spent is settled after them.
  return task.error?.limit ?? (task.ticksUsed > options.limits?.ticks ? "ticks" : undefined);
}

const shared = create();
const library = libraryOf(shared);

test("the audit has every library function, and no other", () => {
  expect(Object.keys(GROWING_CALLS).sort()).toEqual([...library.keys()].sort());
});

test.each(Object.values(GROWING_CALLS).flat())("%s is charged", (call) => {
  const run = shared.load(`pcall(function() ${call} end) for i = 1, 2 do end`);
  expect(limitMetBy(run, { limits: { ticks: FEW_TICKS } })).toBe("ticks");
  shared.collectGarbage();
});

test("with small input, the same limit is met by nothing but compiling and searching for files", () => {
  const lua = create();
  lua.run(`text, twin, zeros, digits, accents, spaces, dots, dates = "a", "a", "\\0", "1", "é", " ", ".", "%Y"
    list, words, sparse, cleared = {1}, {"w"}, {}, {}`);
  const calls = Object.values(GROWING_CALLS)
    .flat()
    .filter((call) => !/\d{4}|open\(|'text'|large|deep|load|file|require|collect|debug\.debug/.test(call));
  const limits = { ticks: FEW_TICKS };
  expect(
    calls.filter((call) => limitMetBy(lua.load(`pcall(function() ${call} end)`), { limits }) !== undefined),
  ).toEqual([]);
});

test("whatever huge values a function is given, it meets the limit or makes nothing large", () => {
  const lua = create();
  const [sweep] = lua.run(`local pcall, type, rawequal, select, values = pcall, type, rawequal, select,
      { zeros, digits, {unpack(list, 1, 7000)}, 1e6, "x" }
    local function largest(known, ...)
      local size = select("#", ...)
      for i = 2, size < 9 and size or 0 do
        local value = select(i, ...)
        if type(value) == "string" and #value ~= known and #value > size then size = #value end
      end
      return size
    end
    return function(callee, first, second) return largest(${TEXT_LENGTH}, pcall(callee, values[first], values[second])) end`);
  const offenders = [];
  for (const [name, callee] of libraryOf(lua)) {
    // These would change the state under the sweep itself.
    if (/set(metatable|fenv)$|^module$|^io\.(close|output)$/.test(name)) continue;
    for (let pair = 0; pair < 30; pair++) {
      const task = sweep.start({
        args: [callee, (pair % 5) + 1, Math.floor(pair / 5) + 1],
        limits: { ticks: FEW_TICKS },
      });
      task.step();
      const isBounded =
        task.error?.kind === "limit" || task.ticksUsed > FEW_TICKS || task.results?.[0] <= task.ticksUsed * 64 + 200;
      if (!isBounded) offenders.push(`${name} with pair ${pair}`);
    }
  }
  expect(offenders).toEqual([]);
});

describe("an environment's own versions are charged too", () => {
  test.each([
    "getfenv(digits)",
    "collectgarbage(text)",
    "require(text)",
    "os.setlocale(text)",
    "loadstring(source)",
    "return list",
  ])("%s", (call) => {
    const run = shared.createEnvironment().load(`pcall(function() ${call} end) for i = 1, 2 do end`);
    expect(limitMetBy(run, { limits: { ticks: FEW_TICKS } })).toBe("ticks");
  });
});

describe("conversion", () => {
  const accents = "é".repeat(TEXT_LENGTH / 2);
  const numbers = Array.from({ length: LIST_LENGTH }, (_, index) => index);
  const given = {
    accents,
    ascii: "a".repeat(TEXT_LENGTH),
    bytes: new Uint8Array(TEXT_LENGTH),
    numbers,
    floats: new Float64Array(numbers),
    set: new Set(numbers),
    map: new Map(numbers.map((number) => [number, number])),
    object: { ...numbers },
    methods: Object.fromEntries(numbers.map((number) => [number, Math.abs])),
    key: { [accents]: 1 },
    several: multiple(...numbers),
  };
  shared.set("give", (name) => given[name]);
  shared.set("throwText", () => {
    throw new Error(accents);
  });
  shared.set("raiseList", () => raise(numbers));
  shared.set("take", () => {});
  shared.set(
    "check",
    shared.createFunction((args) => void args[args.string(1)](2)),
  );
  shared.set(
    "walk",
    shared.createFunction((args) => void [...args.table(1)]),
  );

  test.each([
    ...Object.keys(given).map((name) => `give("${name}")`),
    ...["text", "accents", "list", "sparse", "cleared", "{ [accents] = 1 }"].flatMap((value) => [
      `take(${value})`,
      `return ${value}`,
      `error(${value}, 0)`,
    ]),
    ...["string", "number", "any", "rest"].map((check) => `check("${check}", digits)`),
    "pcall(throwText)",
    "pcall(raiseList)",
    "walk(list)",
  ])("%s is charged", (source) => {
    expect(limitMetBy(shared.load(source), { limits: { ticks: FEW_TICKS } })).toBe("ticks");
  });

  test("bytes pass on as they are", () => {
    expect(shared.run("return #...", { args: [ByteString.fromLatin1(given.ascii)] })).toEqual([TEXT_LENGTH]);
  });
});

/** A deadline is noticed where an abort is, so counting the looks at a signal tells how finely the work is sliced. */
test.each([
  "('%q'):format(zeros)",
  "accents:upper()",
  "accents:lower()",
  "text:reverse()",
  "text:gsub('a', 'b')",
  "os.date(dates .. dates)",
  "loadstring(source:rep(2))",
  "pcall(require, dots)",
  "table.sort(long)",
  "table.concat(long)",
  "take(accents)",
  "give('accents')",
  "take(long)",
])("slow work can be ended on its way: %s", (call) => {
  shared.run(`long = long or {} for i = 1, ${LIST_LENGTH} * 4.5 do long[i] = -i end`);
  const run = shared.load(`finished = false local zeros, accents, text = ... ${call} finished = true`);
  const args = shared.run("return zeros:rep(4), accents:rep(4), text:rep(4)");
  let looks = 0;
  const signal = {
    get aborted() {
      return ++looks > 5;
    },
  };
  expect([limitMetBy(run, { args, signal }), shared.get("finished")]).toEqual(["aborted", false]);
});

test.each([
  "('%q'):format(zeros)",
  "text:rep(4)",
  "text:gsub('a', 'aaaa')",
  "table.concat({ text, text, text, text })",
  "('%s%s%s%s'):format(text, text, text, text)",
  "os.date(text)",
  "loadstring(text)",
  "text:find(('[a]'):rep(1e5))",
  "require(text)",
  "module(text)",
  "give()",
])("%s makes nothing larger than the memory limit", (call) => {
  const lua = new Lua({ limits: { memoryBytes: TEXT_LENGTH * 3 } });
  lua.set("give", () => Array(TEXT_LENGTH).fill(0));
  const run = lua.load(
    `local text, zeros = ("a"):rep(${TEXT_LENGTH}), ("\\0"):rep(${TEXT_LENGTH}) pcall(function() ${call} end)`,
  );
  expect(limitMetBy(run, {})).toBe("memory");
});
