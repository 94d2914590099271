// Values keep what a host would expect of them, and a script cannot use one against the host.
import { EventEmitter } from "node:events";
import { describe, expect, test } from "vitest";
import { Lua, LuaFunction, multiple } from "../../index.js";
import { failureOf } from "../testing/helpers.js";

describe("arrays", () => {
  test.each([
    [[], "", []],
    [[1, null, 3], "", [1, undefined, 3]],
    [[null, 2, null], "", [undefined, 2, undefined]],
    [[null], "", [undefined]],
    [new Set(), "", []],
    [[1], "table.remove(list)", []],
    [[1, null, 3], "list[3] = nil", [1]],
    [[], "list[1] = 'a'", ["a"]],
    [[], "list.key = 1", { key: 1 }],
    [[], "list[1e9] = 1", new Map([[1e9, 1]])],
    [Float32Array.of(1.5, -2), "assert(#list == 2)", [1.5, -2]],
    [BigInt64Array.of(7n), "", [7]],
    [new Uint16Array(0), "", []],
    [Uint8Array.of(97, 98).buffer, "", "ab"],
    [new DataView(Uint8Array.of(97, 98).buffer, 1), "", "b"],
  ])("%o, after %j", (value, source, expected) => {
    const lua = new Lua();
    lua.set("list", value);
    for (const scope of [lua.createEnvironment(), lua])
      expect(scope.run(`${source} return list`)).toStrictEqual([expected]);
  });
});

describe("a table is data", () => {
  test.each(["log", "function() end"])("with %s under the key then", async (value) => {
    const lua = new Lua();
    const calls = [];
    lua.set("log", () => void calls.push("log"));
    lua.set("echo", (table) => table);
    lua.set("respread", async (table) => ({ ...table }));
    const source = `local f = ${value} local t = {["then"] = f} return echo(t)["then"] == f, respread(t)["then"] == f, t`;
    const [isSame, isSameLater, copy] = await lua.runAsync(source);
    expect([isSame, isSameLater, await copy, calls]).toEqual([true, true, copy, []]);
    expect(copy.then).toBeInstanceOf(LuaFunction);
    expect(copy.then.call()).toEqual([]);
  });

  test("of which JSON.stringify calls nothing, but for the host's own toJSON", () => {
    const lua = new Lua();
    lua.set("own", { toJSON: () => "own" });
    lua.set("other", () => "called");
    const tables = lua.run("return {toJSON = other}, {toJSON = function() return 'called' end}, own");
    expect(JSON.stringify(tables)).toBe('[{"toJSON":{}},{"toJSON":{}},"own"]');
  });
});

describe("text", () => {
  const REPEATS = "local text, list = ('é'):rep(1e4), {} for i = 1, 1000 do list[i] = text end";

  test.each(["#echo(list)", "select('#', spread(unpack(list)))", "#each(unpack(list))"])(
    "that %s repeats is held once",
    (call) => {
      const lua = new Lua({ limits: { memoryBytes: 1 << 20, ticks: 1e6 } });
      lua.set("echo", (list) => list);
      lua.set("spread", (...texts) => multiple(...texts));
      lua.set(
        "each",
        lua.createFunction((args) => Array.from({ length: args.count }, (_, index) => args.string(index + 1))),
      );
      expect(lua.run(`${REPEATS} return ${call}`)).toEqual([1000]);
    },
  );

  test("is whole across the pieces that it is converted in", () => {
    for (const lead of ["", "a", "ab", "abc"]) {
      const text = lead + "😀".repeat(40_000);
      expect(new Lua().run("return #..., ...", { args: [text] })).toEqual([lead.length + 160_000, text]);
    }
  });
});

describe("a Lua function is a JavaScript one", () => {
  test("to an emitter", () => {
    const lua = new Lua();
    const emitter = new EventEmitter();
    for (const name of ["on", "once", "off"]) lua.set(name, (event, listener) => void emitter[name](event, listener));
    lua.run("seen = {} function note(...) seen[#seen + 1] = select('#', ...) end on('a', note) once('b', note)");
    emitter.emit("a", 1, 2);
    emitter.emit("b");
    emitter.emit("b");
    lua.run("off('a', note)");
    emitter.emit("a");
    expect(lua.get("seen")).toEqual([2, 0]);
  });

  test("to an event target, whose event shows a script nothing", () => {
    const lua = new Lua();
    const [target, event] = [new EventTarget(), new Event("tick")];
    target.addEventListener("tick", lua.load("event = ... isClosed = not pcall(function() return event.target end)"));
    target.dispatchEvent(event);
    expect([lua.get("event") === event, lua.get("isClosed")]).toEqual([true, true]);
  });

  test("as a callback, and still a handle", () => {
    const lua = new Lua();
    const double = lua.load("return ... * 2, 'more'");
    expect([[1, 2].map(double), double.bind(null, 4)(), double.call(3)]).toEqual([[2, 4], 8, [6, "more"]]);
    expect(lua.run("local f, t = ... return f == t.f", { args: [double, { f: double }] })).toEqual([true]);
  });
});

test("a declared class makes an instance when it is called", () => {
  class Door {
    constructor(public width) {}
  }
  class Gate extends Door {}
  const lua = new Lua();
  lua.set("Door", Door);
  lua.set("Gate", { new: Gate });
  lua.defineClass(Door, { properties: { width: { get: (door) => door.width } } });
  lua.defineClass(Gate, { construct: (args) => new Gate(args.number(1)) });
  expect(lua.run("return Door(2).width, Door(3), Gate.new('4'), Gate:new(5)")).toStrictEqual([
    2,
    new Door(3),
    new Gate(4),
    new Gate(5),
  ]);
  expect(failureOf(() => lua.run("Gate.new()")).message).toMatch("#1 to 'new' (number expected, got no value)");
});

test("a method of a plain object is called with a colon or a dot", () => {
  const lua = new Lua();
  lua.set("o", {
    base: 1,
    add(left, right = 0) {
      return this.base + left + right;
    },
    double: (value) => value * 2,
    count: (...values) => values.length,
    explicit: (self, ...rest) => self.base + rest.length,
    size: (table) => table.base,
  });
  const source =
    "return o:add(2), o.add(2), o:double(2), o.double(2), o:count(1), o:explicit(0, 0), o.size(o), o.count({}, 1)";
  for (const scope of [lua, lua.createEnvironment()]) expect(scope.run(source)).toEqual([3, 3, 4, 4, 1, 3, 1, 2]);
});
