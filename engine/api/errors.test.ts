import { describe, expect, test } from "vitest";
import { Lua, LuaError, raise } from "../index.js";
import { failureOf, TIERS } from "./testing/helpers.js";

describe.each(TIERS)("%s", (tier) => {
  const create = (limits = {}) => new Lua({ tier, limits });
  const describeError = ({ kind, message, value, limit, chunk, line, traceback }) => ({
    kind,
    message,
    value,
    limit,
    chunk,
    line,
    traceback,
  });

  describe("errors", () => {
    test.each([
      ["\nx = = 1", { kind: "syntax", message: "mod:2: unexpected symbol near '='", line: 2, traceback: "" }],
      [
        "local function f()\nreturn x.y end\nf()",
        { kind: "runtime", line: 2, traceback: "stack traceback:\n\tmod:2: in function 'f'\n\tmod:3: in main chunk" },
      ],
      [
        "\n\nerror({code = 7})",
        { kind: "runtime", value: { code: 7 }, message: "(error object is a table value)", line: 3 },
      ],
      ["error({message = 'é'})", { message: "é", line: 1 }],
      ["error()", { value: undefined, message: "(error object is a nil value)" }],
      ["local function f() error('up', 2) end\nf()", { message: "mod:2: up", line: 2 }],
      ["f = coroutine.wrap(function()\nerror('in') end)\nf()", { message: "mod:3: mod:2: in", line: 2 }],
      ["error('cannot reach host:80: refused')", { line: 1 }],
      ["\nerror('other.lua:99: x', 0)", { line: 2 }],
      ["\nerror(select(2, loadstring('\\n\\n\\n?', '=inner')), 0)", { line: 2 }],
      ["coroutine.wrap(function()\nerror({}) end)()", { line: 2 }],
      ["error(setmetatable({n = 1}, {__tostring = function(e) return 'é' .. e.n end}))", { message: "é1" }],
      ["error(setmetatable({message = 'm'}, {__tostring = error}))", { kind: "runtime", message: "m" }],
      [
        "error(setmetatable({}, {__tostring = function() return {} end}))",
        { message: "(error object is a table value)" },
      ],
      ["\nwhile true do end", { kind: "limit", limit: "ticks", message: "mod:2: tick limit exceeded", line: 2 }],
    ])("%j fails alike under run and runAsync", async (source, expected) => {
      const lua = create({ ticks: 100_000 });
      const error = failureOf(() => lua.run(source, { name: "mod" }));
      expect(describeError(error)).toMatchObject({ chunk: "mod", ...expected });
      const rejection = await lua.runAsync(source, { name: "mod" }).catch((thrown) => thrown);
      expect(rejection).toBeInstanceOf(LuaError);
      expect(describeError(rejection)).toEqual(describeError(error));
    });

    test("a host exception is catchable, and returns as the cause", () => {
      const lua = create();
      const cause = new RangeError("no such user");
      lua.set("fail", () => {
        throw cause;
      });
      expect(lua.run("return pcall(fail)")).toEqual([false, "no such user"]);
      for (const source of ["fail()", "coroutine.wrap(function() fail() end)()", "error(select(2, pcall(fail)))"]) {
        expect(failureOf(() => lua.run(source)).cause).toBe(cause);
      }
      expect(failureOf(() => lua.run("error('other')")).cause).toBeUndefined();
    });

    test("a Lua value keeps its identity through a host function, and the host can raise one", () => {
      const lua = create();
      lua.set("invoke", (callback) => callback.call());
      lua.set("reject", () => raise({ code: 4 }));
      lua.set("misraise", () => raise(Symbol()));
      expect(lua.run("local e = {} return select(2, pcall(invoke, function() error(e) end)) == e")).toEqual([true]);
      expect(lua.run("return pcall(reject)")).toEqual([false, { code: 4 }]);
      expect(lua.run("return pcall(misraise)")).toEqual([false, "a symbol has no exact Lua value"]);
    });

    test("an error keeps its place through a host function, and a host's message names none", () => {
      const lua = create();
      lua.set("inner", () => lua.run("\n\nerror('x', 0)", { name: "inner" }));
      lua.set("parse", () => raise("data.csv:41: unclosed quote"));
      expect(failureOf(() => lua.run("inner()"))).toMatchObject({ chunk: "inner", line: 3 });
      expect(failureOf(() => lua.run("\nparse()"))).toMatchObject({ chunk: "script", line: 2 });
    });

    test("calling a missing global names it", () => {
      expect(failureOf(() => create().call("init")).message).toBe("attempt to call global 'init' (a nil value)");
    });
  });

  describe("limits", () => {
    test("ticks are per call, repeatable, and can be replaced for one call", () => {
      const lua = create({ ticks: 100_000 });
      const count = () => (failureOf(() => lua.run("n = 0 while true do n = n + 1 end")), lua.get("n"));
      expect(count()).toBe(count());
      expect(lua.run("for i = 1, 1e6 do end return 1", { limits: { ticks: 1e7 } })).toEqual([1]);
    });

    test("reading a long string piece by piece is not charged for its length", () => {
      const source =
        "local s = ('x'):rep(1e6) for i = 1, 1e4 do assert(type(s) == 'string' and s:sub(i, i) == 'x' and s:find('x', i)) end";
      expect(create({ ticks: 2e6 }).run(source)).toEqual([]);
    });

    test("only a depth that the host has set is a limit", () => {
      const source = "local function dive(n) return n > 0 and 1 + dive(n - 1) or 0 end return pcall(dive, ...)";
      expect(create().run(source, { args: [1e5] })).toEqual([false, "script:1: stack overflow"]);
      expect(create({ callDepth: 50 }).run(source, { args: [40] })).toEqual([true, 40]);
      expect(failureOf(() => create({ callDepth: 50 }).run(source, { args: [60] }))).toMatchObject({
        kind: "limit",
        limit: "depth",
      });
    });

    test("an abort carries its reason, also from inside a host function", () => {
      const lua = create();
      const controller = new AbortController();
      lua.set("abort", () => controller.abort("enough"));
      const error = failureOf(() =>
        lua.run("n = 0 abort() while true do n = n + 1 end", { signal: controller.signal }),
      );
      expect([error.limit, error.cause, lua.get("n")]).toEqual(["aborted", "enough", 0]);
    });

    test("a nested call is bound by the outer limits, and its own limit is an ordinary error outside", () => {
      const lua = create({ ticks: 200_000 });
      lua.set("within", (ticks, callback) => callback.callWith({ limits: { ticks } }));
      const source = "return pcall(within, ..., function() while true do end end)";
      expect(lua.run(source, { args: [1000] })).toEqual([false, "script:1: tick limit exceeded"]);
      expect(failureOf(() => lua.run(source, { args: [1e12] })).limit).toBe("ticks");
    });

    test("the limit of another state is an ordinary error", () => {
      const lua = create({ memoryBytes: 1 << 20 });
      lua.set("other", () => create({ memoryBytes: 1 << 20 }).run("string.rep('x', 1e7)"));
      expect(lua.run("return (pcall(other))")).toEqual([false]);
    });

    test("a state recovers once the memory is let go", () => {
      const lua = create({ memoryBytes: 1 << 20 });
      expect(failureOf(() => lua.run("t = {} for i = 1, 1e9 do t[i] = {} end")).limit).toBe("memory");
      expect(lua.run("t = nil collectgarbage() return #('x'):rep(5e5)")).toEqual([5e5]);
      lua.collectGarbage();
      expect(lua.memoryBytes).toBeLessThan(100_000);
    });

    test("a state cannot creep past its memory limit call by call", () => {
      const lua = create({ memoryBytes: 1 << 20 });
      lua.run("t = {} function grow() t[#t + 1] = (#t .. '.'):rep(2e5) end");
      for (let round = 0; round < 30; round++) lua.get("grow").start().step();
      expect(lua.get("t", { tables: "live" }).length).toBeLessThan(12);
      lua.set("t", undefined);
      expect(lua.run("return 1")).toEqual([1]);
    });

    test("reading a global is bounded too", () => {
      const lua = create({ ticks: 10_000 });
      lua.set("big", Array(100_000).fill(1));
      expect(failureOf(() => lua.get("big")).limit).toBe("ticks");
      expect(failureOf(() => lua.get("big", { tables: "live" }).copy()).limit).toBe("ticks");
    });

    test.each([
      ["local a, b = ('x'):rep(1e5), ('x'):rep(1e5) return function() return a == b end", 500],
      ["local t, k = {}, ('x'):rep(1e5) return function() return t[k] end", 500],
      [
        "local function dive(n) if n > 0 then dive(n - 1) else for i = 1, 100 do getfenv(4000) end end end return function() dive(4000) end",
        130_000,
      ],
    ])("%s costs its work", (source, ticks) => {
      const task = create().run(source)[0].start();
      expect([task.step(), task.ticksUsed > ticks]).toEqual(["done", true]);
    });

    test("closing runs the finalizers under the limits", () => {
      const lua = create({ ticks: 100_000 });
      const seen = [];
      lua.set("note", (name) => void seen.push(name));
      lua.run(`a, b, c = newproxy(true), newproxy(true), newproxy(true)
        getmetatable(a).__gc = function() note("a") while true do end end
        getmetatable(b).__gc = function() note("b") end
        getmetatable(c).__gc = function() note("c") error("ignored") end`);
      lua.close();
      expect(seen).toEqual(["c", "b", "a"]);
      expect(() => lua.run("")).toThrow("closed");
    });
  });
});

test.each([
  [{ limit: {} }, 'unknown option "limit"'],
  [{ limits: { tick: 1 } }, 'unknown limit "tick"'],
  [{ limits: { ticks: NaN } }, "limits.ticks must be a number"],
  [{ limits: { memoryBytes: "1" } }, "limits.memoryBytes must be a number"],
  [{ tier: "fast" }, 'unknown tier "fast"'],
  [{ allow: ["prnit"] }, 'cannot allow "prnit"'],
])("the options %j are refused", (options, message) => {
  expect(() => new Lua(options)).toThrow(message);
});

test("a misspelt option of a call is refused", () => {
  const lua = new Lua();
  expect(() => lua.run("", { ticks: 1 })).toThrow('unknown option "ticks"');
  expect(() => lua.start("", { timeout: 1 })).toThrow('unknown option "timeout"');
  expect(() => lua.start("").step({ tick: 1 })).toThrow('unknown option "tick"');
  expect(() => lua.createEnvironment({ allowed: [] })).toThrow('unknown option "allowed"');
  expect(() => lua.compile("").instantiate({ allowed: [] })).toThrow('unknown option "allowed"');
});
