import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { ByteString, Lua, LuaCoroutine, LuaFunction, LuaTable, LuaUserdata, multiple, yielding } from "../../index.js";
import { failureOf, TIERS } from "../testing/helpers.js";

describe.each(TIERS)("%s", (tier) => {
  const create = (options = {}) => new Lua({ tier, ...options });

  describe("conversion", () => {
    test("results are always a list", () => {
      const lua = create();
      lua.set("add", (a, b) => a + b);
      expect(lua.run("return add(1, 2), 'é', {x = {1, 2}}")).toEqual([3, "é", { x: [1, 2] }]);
      expect(lua.run("")).toEqual([]);
      expect(lua.run("return nil, false, nil")).toEqual([undefined, false, undefined]);
    });

    test("several values pass both ways", () => {
      const lua = create();
      lua.set("reverse", (...values) => multiple(...values.reverse()));
      lua.set("nothing", () => undefined);
      lua.set("null", () => null);
      expect(lua.run("return reverse(...)", { args: [1, null, "c", [4]] })).toEqual([[4], "c", undefined, 1]);
      expect(lua.run("return select('#', nothing()), select('#', null())")).toEqual([0, 1]);
      expect(lua.call("select", "#", ...Array(5000).fill(undefined))).toEqual([5000]);
    });

    test("text is UTF-8, and other bytes are a ByteString", () => {
      const lua = create();
      expect(lua.run("return #..., ...", { args: ["\ufeffé😀\0"] })).toEqual([10, "\ufeffé😀\0"]);
      const [bytes] = lua.run("return '\\255a'");
      expect(bytes).toBeInstanceOf(ByteString);
      expect(lua.run("local a, b = ... return a == b, #a", { args: [bytes, Uint8Array.of(255, 97)] })).toEqual([
        true,
        2,
      ]);
    });

    test("numbers keep their value", () => {
      const numbers = [-0, NaN, Infinity, 2 ** 53, 0.1];
      expect(create().run("return ...", { args: [...numbers, 7n] })).toEqual([...numbers, 7]);
    });

    test("a table becomes an array, an object or a Map", () => {
      expect(create().run("return {1, 2}, {a = 1}, {}, {1, nil, 3}, {1, a = 2}, {[true] = 1}")).toEqual([
        [1, 2],
        { a: 1 },
        {},
        new Map([
          [1, 1],
          [3, 3],
        ]),
        new Map([
          [1, 1],
          ["a", 2],
        ]),
        new Map([[true, 1]]),
      ]);
    });

    test("maps, sets and objects of any realm become tables", () => {
      const args = [new Map([[2, "b"]]), new Set(["x"]), runInNewContext("({ k: [5] })"), { __proto__: null, n: 1 }];
      expect(create().run("local m, s, o, n = ... return m[2], s[1], o.k[1], n.n", { args })).toEqual(["b", "x", 5, 1]);
    });

    test("cycles and sharing survive both ways", () => {
      const lua = create();
      const cycle = { list: [] };
      cycle.list.push(cycle, cycle.list);
      const [isKept, first, second] = lua.run("local t = ... return t.list[1] == t and t.list[2] == t.list, t, t", {
        args: [cycle],
      });
      expect(isKept).toBe(true);
      expect(first.list[0]).toBe(first);
      expect(second).toBe(first);
    });

    test("deep data needs no stack", () => {
      let nested = [];
      for (let depth = 0; depth < 30_000; depth++) nested = [nested];
      let [back] = create().run("return ...", { args: [nested] });
      let depth = 0;
      for (; Array.isArray(back); back = back[0]) depth++;
      expect(depth).toBe(30_001);
    });

    test("__proto__ is an ordinary key", () => {
      const lua = create();
      const [object] = lua.run("return {__proto__ = {polluted = true}, constructor = 1}");
      expect(Object.keys(object).sort()).toEqual(["__proto__", "constructor"]);
      expect(object.polluted).toBeUndefined();
      lua.set("t", JSON.parse('{"__proto__": 1}'));
      expect(lua.run("return t.__proto__, t.constructor, t.toString")).toEqual([1, undefined, undefined]);
    });

    test("a host function comes back as itself, and a method keeps its object", () => {
      const lua = create();
      const counter = {
        count: 0,
        add() {
          return ++this.count;
        },
      };
      lua.set("abs", Math.abs);
      lua.set("same", Math.abs);
      lua.set("counter", counter);
      expect(lua.run("return abs, abs == same, counter.add()")).toEqual([Math.abs, true, 1]);
      expect(counter.count).toBe(1);
    });

    test.each([
      [Symbol(), /a symbol has no exact Lua value/],
      [2n ** 53n + 1n, /bigint/],
      [10n ** 400n, /bigint/],
      [new Date(), /instance of Date.*defineClass/],
      [new Map([[NaN, 1]]), /key cannot be NaN/],
      [new Lua().createTable(), /another Lua state/],
    ])("value %# is refused", (value, message) => {
      expect(() => create().set("x", value)).toThrow(message);
    });
  });

  describe("handles", () => {
    test("a table is live, with raw and metamethod access", () => {
      const lua = create();
      const [table] = lua.run(`t = setmetatable({10, 20}, {
        __index = function(_, key) return key .. "?" end,
        __newindex = function(self, key, value) rawset(self, key, value * 2) end }) return t`);
      expect(table).toBeInstanceOf(LuaTable);
      expect([table.get("a"), table.rawGet("a"), table.length]).toEqual(["a?", undefined, 2]);
      table.set("b", 2);
      table.rawSet("c", 2);
      expect(lua.run("return t.b, t.c")).toEqual([4, 2]);
      expect([...table]).toEqual([
        [1, 10],
        [2, 20],
        ["b", 4],
        ["c", 2],
      ]);
      expect(lua.get("t")).toBe(table);
      table.metatable = undefined;
      expect(table.get("a")).toBeUndefined();
      expect(() => table.rawSet(undefined, 1)).toThrow("key cannot be nil");
    });

    test("a traversal may clear fields", () => {
      const table = create().createTable({ a: 1, b: 2, c: 3 });
      for (const [key] of table) table.set(key, undefined);
      expect(table.copy()).toEqual({});
    });

    test("functions, methods and function environments", () => {
      const lua = create();
      const [object] = lua.run("return {n = 2, times = function(self, k) return self.n * k, x end}", {
        tables: "live",
      });
      expect(object.get("times")).toBeInstanceOf(LuaFunction);
      expect(object.get("times").environment).toBe(lua.globals);
      object.get("times").environment = { x: "own" };
      expect(object.callMethod("times", 4)).toEqual([8, "own"]);
      expect(lua.load("return ...").callWith({ args: [[1]], tables: "live" })[0]).toBeInstanceOf(LuaTable);
      expect(lua.run("return io.stdout")[0]).toBeInstanceOf(LuaUserdata);
    });

    test("coroutines, from which host functions can yield", () => {
      const lua = create();
      lua.set("ask", (question) => yielding(question, "?"));
      const coroutine = lua.createCoroutine(lua.load("error(ask(...) .. coroutine.yield(), 0)"));
      expect(coroutine).toBeInstanceOf(LuaCoroutine);
      expect([coroutine.resume("who"), coroutine.resume("a"), coroutine.status]).toEqual([
        ["who", "?"],
        [],
        "suspended",
      ]);
      expect(failureOf(() => coroutine.resume("b")).message).toBe("ab");
      expect(failureOf(() => coroutine.resume()).message).toBe("cannot resume dead coroutine");
      expect(failureOf(() => lua.run("ask()")).message).toMatch("attempt to yield across");
    });

    test("operators", () => {
      const lua = create();
      const [object] = lua.run(
        "return setmetatable({1}, {__add = function() return 'sum' end, __tostring = function() return 'me' end})",
      );
      const cases = [
        ["+", "1", 2],
        ["%", -1, 3],
        ["^", 2, 3],
        ["..", 1, "a"],
        ["<", "a", "b"],
        [">=", 1, 2],
        ["~=", 1, 1],
        ["+", object, 1],
        ["#", object],
        ["-", 2],
        ["not", null],
      ];
      expect(cases.map((operands) => lua.operate(...operands))).toEqual([
        3,
        2,
        8,
        "1a",
        true,
        false,
        false,
        "sum",
        1,
        -2,
        true,
      ]);
      expect([lua.tostring(object), lua.tostring(1e15), lua.tostring(null)]).toEqual(["me", "1e+15", "nil"]);
      expect(failureOf(() => lua.operate("<", 1, "a")).message).toBe("attempt to compare number with string");
      expect(() => lua.operate("get", 1, 2)).toThrow("no operator");
    });

    const WATCHED = `weak = setmetatable({}, {__mode = "v"}) finalized = false
      function watched() local proxy = newproxy(true) getmetatable(proxy).__gc = function() finalized = true end
        weak[1] = proxy return function() return proxy end end`;
    const isAlive = (lua) => lua.run("collectgarbage() return weak[1] ~= nil, not finalized");

    test("a handle is a root until it is released", () => {
      const lua = create();
      lua.run(WATCHED);
      const [handle] = lua.call("watched");
      expect(isAlive(lua)).toEqual([true, true]);
      handle.release();
      expect(isAlive(lua)).toEqual([false, false]);
      expect(() => handle.call()).toThrow("released");
    });

    test("a kept handle stays a root among any number of others", () => {
      const lua = create({ limits: { memoryBytes: 1 << 20 } });
      const stored = [];
      lua.set("ignore", () => {});
      lua.set("store", (callback) => void stored.push(callback.keep()));
      lua.run(`${WATCHED} for i = 1, 4e4 do if i == 100 then store(watched()) end ignore(function() end) end`);
      expect(isAlive(lua)).toEqual([true, true]);
    });

    test("a handle that was presumed dropped still works, and counts again once it is used", () => {
      const lua = create({ limits: { memoryBytes: 1 << 20 } });
      const stored = [];
      lua.set("store", (callback) => void stored.push(callback));
      lua.run("for i = 1, 100 do local text = ('x'):rep(1e5) .. i store(function() return #text end) end");
      expect(stored[50].call()).toEqual([100_002]);
      expect(failureOf(() => stored.forEach((callback) => (callback.call(), lua.collectGarbage()))).limit).toBe(
        "memory",
      );
    });

    test.each(["reenter()", "reenter(function() end)"])("a collection inside %s spares the callers' locals", (call) => {
      const lua = create();
      lua.set("reenter", () => void lua.run("collectgarbage()"));
      const source = `${WATCHED} local held = watched() ${call} ${call} return weak[1] ~= nil, not finalized, held ~= nil`;
      expect(lua.run(source)).toEqual([true, true, true]);
      expect(lua.run(`${call} return weak[1], finalized`)).toEqual([undefined, true]);
    });
  });

  describe("host functions and classes", () => {
    test.each([
      ["number", "'x'", "number expected, got string"],
      ["integer", "1.5", "number has no integer representation"],
      ["string", "", "string expected, got no value"],
      ["string", "'\\255'", "invalid UTF-8"],
      ["bytes", "{}", "string expected, got table"],
      ["boolean", "0", "boolean expected, got number"],
      ["table", "nil", "table expected, got nil"],
      ["function", "1", "function expected, got number"],
      ["coroutine", "f", "thread expected, got function"],
      ["any", "", "value expected"],
    ])("args.%s refuses %s", (check, argument, problem) => {
      const lua = create();
      lua.set(
        "f",
        lua.createFunction((args) => args[check](1)),
      );
      expect(failureOf(() => lua.run(`f(${argument})`)).message).toBe(`script:1: bad argument #1 to 'f' (${problem})`);
    });

    test("checks coerce as Lua does, and take fallbacks", () => {
      const lua = create();
      lua.set(
        "f",
        lua.createFunction((args) => [
          args.number(1),
          args.string(2),
          args.integer(3, 9),
          args.option(4, ["a", "é"], "a"),
          args.count,
          args.type(7),
          args.rest(5),
        ]),
      );
      expect(lua.run("return f('0x10', 1.5, nil, 'é', 5, {6})")).toEqual([
        [16, "1.5", 9, "é", 6, "no value", [5, [6]]],
      ]);
      expect(failureOf(() => lua.run("f(1, 1, 1, 'z')")).message).toMatch("#4 to 'f' (invalid option 'z')");
    });

    class Point {
      secret = "hidden";
      constructor(public x) {}
    }

    function withPoint() {
      const lua = create();
      lua.defineClass(Point, {
        methods: { moved: (self, args) => new Point(self.x + args.number(1)) },
        properties: {
          x: { type: "number", get: (self) => self.x, set: (self, x) => (self.x = x) },
          twice: { get: (self) => self.x * 2 },
        },
        metamethods: { __add: (args) => args.instance(1, Point).x + args.instance(2, Point).x },
      });
      const point = new (class extends Point {})(1);
      lua.set("p", point);
      return { lua, point };
    }

    test("userdata shows what is declared, and nothing else", () => {
      const { lua, point } = withPoint();
      expect(lua.run("p.x = 3 return type(p), p.twice, p + p:moved(1), getmetatable(p)")).toEqual([
        "userdata",
        6,
        7,
        "Point",
      ]);
      expect(lua.run("return p.secret or p.constructor or p.__proto__ or p.toString")).toEqual([undefined]);
      expect(lua.get("p")).toBe(point);
      expect(lua.run("return p == (...)[1]", { args: [[point]] })).toEqual([true]);
    });

    test.each([
      ["p:moved({})", "bad argument #1 to 'moved' (number expected, got table)"],
      ["p.moved(io.stdout, 1)", "bad argument #1 to 'moved' (Point expected, got userdata)"],
      ["p.twice = 1", "property 'twice' of Point is read-only"],
      ["p.x = 'a'", "bad value for property 'x' of Point (number expected, got string)"],
      ["p.secret = 1", "Point has no property 'secret'"],
    ])("%s fails", (source, message) => {
      expect(failureOf(() => withPoint().lua.run(source)).message).toBe(`script:1: ${message}`);
    });
  });
});
