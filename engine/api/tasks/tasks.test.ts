import { describe, expect, test } from "vitest";
import { Lua, multiple, pause } from "../../index.js";
import { failureOf, sleep, TIERS } from "../testing/helpers.js";

describe.each(TIERS)("%s", (tier) => {
  function create(options = {}) {
    const lua = new Lua({ tier, ...options });
    lua.set("later", async (...values) => multiple(...values));
    lua.set("never", () => new Promise(() => {}));
    lua.set("sleep", sleep);
    lua.set("wait", pause);
    return lua;
  }

  describe("promises", () => {
    test.each([
      ["return pcall(later, 1, 2)", [true, 1, 2]],
      ["return xpcall(error, function() return later('handled') end)", [false, "handled"]],
      ["return setmetatable({}, {__index = function(_, key) return later(key) end}).x", ["x"]],
      ["local t = setmetatable({}, {__concat = function() return later('c') end}) return 'a' .. 'b' .. t", ["ac"]],
      [
        "local m = {__lt = function() return later(true) end} return setmetatable({}, m) <= setmetatable({}, m)",
        [false],
      ],
      [
        "local n = 0 for i in function(_, i) return later(i < 3 and i + 1 or nil) end, nil, 0 do n = n + i end return n",
        [6],
      ],
      ["local t = {3, 1, 4, 2, 5} table.sort(t, function(a, b) return later(a > b) end) return t", [[5, 4, 3, 2, 1]]],
      ["return ('abc'):gsub('.', function(c) return later(c:upper()) end)", ["ABC", 3]],
      ["return ('abc'):gsub('b', later)", ["abc", 1]],
      ["local f = coroutine.wrap(function() coroutine.yield(later(1)) return later(2) end) return f(), f()", [1, 2]],
      ["return require('slow'), dofile('slow.lua')", [7, 7]],
      ["local parts = {'return ', '8'} return load(function() return later(table.remove(parts, 1)) end)()", [8]],
      ["return tostring(setmetatable({}, {__tostring = function() return later('t') end}))", ["t"]],
      ["getmetatable(newproxy(true)).__gc = function() x = later(9) end collectgarbage() return x", [9]],
    ])("%s", async (source, results) => {
      expect(await create({ files: { "slow.lua": "return later(7)" } }).runAsync(source)).toEqual(results);
    });

    test("a rejection is a catchable error with a cause", async () => {
      const lua = create();
      const cause = new Error("offline");
      lua.set("fetch", () => Promise.reject(cause));
      expect(await lua.runAsync("return pcall(fetch)")).toEqual([false, "offline"]);
      await expect(lua.runAsync("fetch()")).rejects.toMatchObject({ message: "script:1: offline", cause });
      expect(failureOf(() => lua.run("fetch()")).message).toMatch("returned a promise, which only runAsync");
    });

    test("functions and coroutines can be called asynchronously, from host functions too", async () => {
      const lua = create();
      lua.set("twice", async (callback) => (await callback.callAsync(1))[0] + (await callback.callAsync(2))[0]);
      lua.run("function main(n) return twice(function(k) return later(k * n) end) end");
      expect(await lua.callAsync("main", 10)).toEqual([30]);
      expect(await lua.createCoroutine(lua.load("coroutine.yield(later(...))")).resumeAsync(5)).toEqual([5]);
    });

    test("calls on one state interleave, and their locals stay alive", async () => {
      const lua = create();
      const gates = [];
      lua.set("gate", () => new Promise((resolve) => gates.push(resolve)));
      lua.run("weak = setmetatable({}, {__mode = 'v'})");
      const source =
        "local id, own = ..., {} weak[id] = own local given = coroutine.wrap(function() return gate() end)() return id, given, weak[id] == own";
      const calls = [1, 2].map((id) => lua.runAsync(source, { args: [id] }));
      lua.collectGarbage();
      gates[1]("b");
      expect(await calls[1]).toEqual([2, "b", true]);
      gates[0]("a");
      expect(await calls[0]).toEqual([1, "a", true]);
    });

    test("a deadline and an abort end a wait, and the coroutines inside it", async () => {
      const lua = create();
      const source = "inner = coroutine.create(function() pcall(never) end) coroutine.resume(inner) escaped = true";
      await expect(lua.runAsync(source, { limits: { timeoutMs: 100 } })).rejects.toMatchObject({ limit: "deadline" });
      const controller = new AbortController();
      const call = lua.runAsync(source, { signal: controller.signal });
      controller.abort("stop");
      await expect(call).rejects.toMatchObject({ kind: "limit", limit: "aborted", cause: "stop" });
      expect(lua.run("return escaped, coroutine.status(inner)")).toEqual([undefined, "dead"]);
    });

    test.each([
      "while true do end",
      "while true do later() end",
      "table.sort({1, 2}, function() while true do end end)",
    ])("%s leaves the event loop turning", async (source) => {
      await expect(create().runAsync(source, { signal: AbortSignal.timeout(10) })).rejects.toMatchObject({
        limit: "aborted",
      });
    });

    test("endless loops share the thread", async () => {
      const lua = create();
      const controller = new AbortController();
      lua.run("counts = {0, 0, 0}");
      const source = "local id = ... while true do counts[id] = counts[id] + 1 end";
      const calls = [1, 2, 3].map((id) => lua.runAsync(source, { args: [id], signal: controller.signal }));
      const first = lua.get("counts");
      await lua.runAsync("for i = 1, 3 do sleep(5) end");
      expect(lua.get("counts").map((count, index) => count > first[index])).toEqual([true, true, true]);
      controller.abort();
      await Promise.allSettled(calls);
    });

    test("a script cannot renew its ticks through an asynchronous host function", async () => {
      const lua = create({ limits: { ticks: 1e6 } });
      lua.set("invoke", (callback) => callback.callAsync());
      const source = "n = 0 while n < 100 do pcall(invoke, function() n = n + 1 for i = 1, 2e5 do end end) end";
      await expect(lua.runAsync(source)).rejects.toMatchObject({ limit: "ticks" });
      expect(lua.get("n")).toBeLessThan(7);
    });
  });

  describe("tasks", () => {
    test("equal slices make equal progress", () => {
      const lua = create();
      const tasks = ["a", "b"].map((name) =>
        lua.start(`${name} = 0 pcall(function() while true do ${name} = ${name} + 1 end end)`),
      );
      for (let round = 0; round < 50; round++)
        for (const task of tasks) expect(task.step({ ticks: 1000 })).toBe("ready");
      expect(lua.get("a")).toBe(lua.get("b"));
      expect(tasks[0].ticksUsed / 50_000).toBeCloseTo(1, 1);
    });

    test("a task pauses, wakes with values and ends", () => {
      const lua = create();
      const task = lua.start("return {wait('why')}", { name: "job" });
      expect([task.status, task.step(), task.pauseReason]).toEqual(["ready", "paused", "why"]);
      expect(task.traceback()).toMatch("job:1: in main chunk");
      expect(() => task.step()).toThrow("this one is paused");
      task.wake(1, 2);
      expect([task.step({ ticks: 100 }), task.results]).toEqual(["done", [[1, 2]]]);
      expect(failureOf(() => lua.run("wait()")).message).toMatch("attempt to pause outside a task");
    });

    test("limits count across steps, unless a step renews them", () => {
      const lua = create({ limits: { ticks: 50_000 } });
      const run = (options) => {
        const task = lua.start("for i = 1, 10 do for j = 1, 1e4 do end wait() end");
        while (task.step(options) === "paused") task.wake();
        return [task.status, task.error?.limit];
      };
      expect([run({}), run({ limits: {} })]).toEqual([
        ["failed", "ticks"],
        ["done", undefined],
      ]);
    });

    test("a task that is woken past its limit runs no further", () => {
      const lua = create();
      const controller = new AbortController();
      const task = lua.start("pcall(wait) escaped = true", { signal: controller.signal });
      task.step();
      controller.abort();
      task.wake();
      expect([task.step(), task.error.limit, lua.get("escaped")]).toEqual(["failed", "aborted", undefined]);
    });

    test("a result that is too costly to convert fails the task", () => {
      const lua = create();
      lua.set("big", Array(100_000).fill(1));
      for (const source of ["return big", "error(big)"]) {
        const task = lua.start(source, { limits: { ticks: 10_000 } });
        expect([task.step(), task.error.limit]).toEqual(["failed", "ticks"]);
      }
    });

    test("cancelling ends a task, from outside or from within", async () => {
      const lua = create();
      const waiting = lua.start("never()");
      const finished = waiting.finish();
      waiting.cancel();
      await expect(finished).rejects.toThrow("cancelled");
      lua.set("quit", () => lua.currentTask.cancel());
      expect(lua.start("pcall(quit) while true do end").step()).toBe("cancelled");
    });

    test("ten thousand scripts sleep in one state", async () => {
      const lua = create({ limits: { memoryBytes: 64 << 20 } });
      const sleeper = lua.load("sleep(1) return ...");
      const results = await Promise.all(Array.from({ length: 10_000 }, (_, id) => sleeper.callAsync(id)));
      expect(results.every(([result], id) => result === id)).toBe(true);
    });
  });
});
