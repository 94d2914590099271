// Calls that are under way when their state closes, or when they need the same module.
import { describe, expect, test } from "vitest";
import { Lua, pause } from "../../index.js";
import { failureOf } from "../testing/helpers.js";

const outcomesOf = async (calls) => (await Promise.allSettled(calls)).map((each) => each.value ?? each.reason.message);

describe("close", () => {
  test("ends promises, tasks and coroutines", async () => {
    const lua = new Lua();
    lua.set("never", () => new Promise(() => {}));
    lua.set("wait", pause);
    const [waiting, suspended] = ["never()", "coroutine.yield()"].map((source) =>
      lua.createCoroutine(lua.load(source)),
    );
    suspended.resume();
    const calls = [lua.runAsync("while true do end"), lua.runAsync("wait()"), waiting.resumeAsync()];
    const tasks = [lua.start(""), lua.start("wait()")];
    tasks[1].step();
    lua.close();
    expect([...tasks, waiting, suspended].map(({ status }) => status)).toEqual([
      "cancelled",
      "cancelled",
      "dead",
      "dead",
    ]);
    expect(await outcomesOf(calls)).toEqual(Array(3).fill("the task was cancelled: this Lua state is closed"));
  });

  test.each(["pcall(close)", "pcall(invoke, close)", "pcall(print)"])(
    "from inside %s lets no more of the call run",
    async (call) => {
      for (const method of ["run", "runAsync"]) {
        const seen = [];
        const lua = new Lua({ stdout: () => lua.close() });
        lua.set("close", () => lua.close());
        lua.set("invoke", () => lua.run("close()"));
        lua.set("note", (what) => void seen.push(what));
        lua.run("kept = newproxy(true) getmetatable(kept).__gc = function() note('finalized') end");
        await expect(async () => lua[method](`${call} note('went on')`)).rejects.toThrow();
        expect(seen).toEqual(["finalized"]);
      }
    },
  );
});

describe.each(["state", "environment"])("require in the %s", (kind) => {
  function create(files) {
    const lua = new Lua({ files });
    lua.set("later", async () => {});
    lua.set("never", () => new Promise(() => {}));
    return kind === "state" ? lua : lua.createEnvironment();
  }
  const requireAll = (scope, ...names) => outcomesOf(names.map((name) => scope.runAsync(`return require "${name}"`)));

  test.each(["later()", "for i = 1, 1e6 do end", "coroutine.wrap(function() later() end)()"])(
    "runs a module once that does %s",
    async (delay) => {
      const scope = create({ "m.lua": `runs = (runs or 0) + 1 ${delay} return runs` });
      expect(await requireAll(scope, "m", "m", "m")).toEqual([[1], [1], [1]]);
    },
  );

  test("fails the waiting calls as Lua would, if the module fails", async () => {
    const outcomes = await requireAll(create({ "m.lua": "later() error('broken', 0)" }), "m", "m");
    expect(outcomes).toEqual(["broken", "script:1: loop or previous error loading module 'm'"]);
  });

  test("reports a circle through two calls, and does not wait for ever", async () => {
    const outcomes = await requireAll(
      create({ "a.lua": "later() require 'b'", "b.lua": "later() require 'a'" }),
      "a",
      "b",
    );
    expect(outcomes).toEqual(Array(2).fill(expect.stringMatching("loop or previous error")));
  });

  test("reports a circle through a host function", async () => {
    const scope = create({ "m.lua": "later() again()" });
    scope.set("again", () => scope.runAsync("require 'm'"));
    expect(await requireAll(scope, "m")).toEqual([expect.stringMatching("loop or previous error")]);
  });

  test("lets the next call load what a cancelled one had begun", async () => {
    const scope = create({ "m.lua": "if not tried then tried = true never() end return 7" });
    const first = scope.start("require 'm'");
    first.step();
    const second = requireAll(scope, "m");
    expect(failureOf(() => scope.run("require 'm'")).message).toMatch("loop or previous error");
    first.cancel();
    expect(await second).toEqual([[7]]);
  });
});
