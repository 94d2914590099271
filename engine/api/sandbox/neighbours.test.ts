// What the environments of one state share, and what one of them can do with it.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Lua } from "../../index.js";
import { failureOf, TIERS } from "../testing/helpers.js";

const leave = (finalizer) => `getmetatable(newproxy(true)).__gc = ${finalizer}`;

describe.each(TIERS)("%s", (tier) => {
  const create = (options = {}) => new Lua({ tier, ...options });

  describe("finalizers", () => {
    test.each([
      ["function() error('left') end", "script:1: left"],
      ["function() while true do end end", "script:1: tick limit exceeded"],
      ["function() never() end", expect.stringMatching("returned a promise")],
      ["function() string.rep('x', 1e8) end", "script:1: memory limit exceeded"],
      ["next", expect.stringMatching("table expected")],
    ])("%s neither fails another environment's call nor costs it a tick", async (finalizer, message) => {
      const ticksAfter = (source) => {
        const errors = [];
        const lua = create({
          limits: { memoryBytes: 1 << 20 },
          onFinalizerError: (error) => errors.push(error.message),
        });
        lua.set("never", () => new Promise(() => {}));
        const leaver = lua.createEnvironment();
        leaver.run(`kept = newproxy(true) getmetatable(kept).__gc = ${source}`);
        leaver.release();
        const task = lua.createEnvironment().start("collectgarbage()");
        return [task.step(), Math.round(task.ticksUsed / 1000), errors];
      };
      expect(ticksAfter(finalizer)).toEqual(["done", expect.closeTo(ticksAfter("type")[1], -0.5), [message]]);
    });

    test("the time that another's takes is not the call's", () => {
      let now = 0;
      const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
      onTestFinished(() => clock.mockRestore());
      const lua = create({ limits: { timeoutMs: 100 } });
      lua.set("dawdle", () => void (now += 1000));
      lua.compile(leave("function() dawdle() end")).instantiate().release();
      expect([lua.createEnvironment().run("collectgarbage() for i = 1, 1e5 do end"), now]).toEqual([[], 1000]);
    });

    test("its own fail an environment's call, as in Lua, and the state's do not", () => {
      const lua = create();
      const environment = lua.createEnvironment();
      expect(
        failureOf(() => environment.run(`${leave("function() error('own') end")} collectgarbage()`)).message,
      ).toMatch("own");
      lua.run(leave("function() ran = true error('state') end"));
      expect([environment.run("collectgarbage()"), lua.get("ran")]).toEqual([[], true]);
    });

    test.each(["collectGarbage", "close"])("%s runs everyone's, whatever one of them does", (method) => {
      const lua = create({ limits: { ticks: 100_000 } });
      const seen = [];
      lua.set("note", (id) => void seen.push(id));
      const environments = ["note(1)", "while true do end", "note(3)"].map((body) =>
        lua.compile(`kept = newproxy(true) getmetatable(kept).__gc = function() ${body} end`).instantiate(),
      );
      for (const environment of environments) environment.release();
      lua[method]();
      expect(seen).toEqual([3, 1]);
    });

    test("a released environment cannot live on through them", () => {
      const lua = create();
      const environment = lua.createEnvironment();
      environment.run(`ballast = ("x"):rep(1e6) ${leave("function(self) newproxy(self) return ballast end")}`);
      environment.release();
      lua.collectGarbage();
      lua.collectGarbage();
      expect(lua.memoryBytes).toBeLessThan(100_000);
    });

    test("garbage that awaits them neither piles up nor counts against the limit", () => {
      const source = `local peak = 0 for i = 1, 3e4 do ${leave("type")} peak = math.max(peak, collectgarbage("count")) end return peak`;
      expect(create().run(source)[0]).toBeLessThan(400);
      const large = `for i = 1, 20 do local text = ("x"):rep(4e5) .. i ${leave("function() return text end")} end`;
      expect(create({ limits: { memoryBytes: 1 << 20 } }).run(large)).toEqual([]);
    });
  });

  test("a small call does not pay for tracing what others hold", () => {
    const lua = create();
    lua.createEnvironment({ globals: { list: Array(200_000).fill(1) } });
    const task = lua.createEnvironment().start("return {}", { limits: { ticks: 1000 } });
    lua.set("more", Array(200_000).fill(1));
    expect(task.step()).toBe("done");
  });

  test("environments that have come and gone do not use up the shapes of tables", () => {
    const lua = create({ limits: { memoryBytes: 1 << 20 } });
    const old = lua.compile("point = {x = 1} function grow() point.y = 2 return point end").instantiate();
    const flood = lua.compile("for i = 1, 60 do _G['g' .. ... .. '_' .. i] = i end");
    for (let id = 0; id < 20; id++) flood.instantiate({ args: [id] }).release();
    const [left, right] = lua.run("local a, b = {}, {} a.fresh, b.fresh = 1, 2 return a, b", { tables: "live" });
    expect(left.held.shape === right.held.shape).toBe(true);
    expect(old.call("grow")).toEqual([{ x: 1, y: 2 }]);
  });

  describe("strings", () => {
    test.each([
      ["string.upper = string.lower", "('A'):upper()", "a"],
      ["for i = 1, 300 do (i < 300 and {upper = 1} or string).upper = string.lower end", "('A'):upper()", "a"],
      ["rawset(string, 'upper', string.len)", "('A'):upper()", 1],
      ["getmetatable('').__mod = string.format", "'%d!' % 1", "1!"],
      ["getmetatable('').__call = string.sub", "('abc')(2)", "bc"],
      ["getmetatable('').__tostring = string.len", "tostring('abc')", 3],
      ["getmetatable('').__index = function(s, k) return string[k] or s:sub(k, k) end", "('abc')[2]:upper()", "B"],
      ["('').units.metre = 2", "('').units.metre", 2],
    ])("%s holds for the environment's own functions alone", (change, expression, expected) => {
      const lua = create();
      lua.run(`string.units = {metre = 1}
        function inspect() return ('a'):upper(), tostring('a'), ('').units.metre, (pcall(function() return 'a' % 1 end)) end`);
      const untouched = ["A", "a", 1, false];
      const [changer, neighbour] = [lua.createEnvironment(), lua.createEnvironment()];
      expect(changer.run(`${change} return ${expression}, inspect()`)).toEqual([expected, ...untouched]);
      expect(changer.run(`return ${expression}`)).toEqual([expected]);
      expect(neighbour.run("return ('a'):upper(), tostring('a'), ('').units.metre, false")).toEqual(untouched);
      expect(lua.call("inspect")).toEqual(untouched);
    });

    test("an allow-list that trims `string` leaves the methods", () => {
      const environment = create().createEnvironment({ allow: ["string.len"] });
      expect(environment.run("return string.upper, ('a'):upper()")).toEqual([undefined, "A"]);
    });
  });

  test.each([
    ["secret = nil"],
    ["local _ = secret secret = nil"],
    ["secret = 1 secret = nil"],
    ["for i = 1, 600 do _G['g' .. i] = i end _G['sec' .. 'ret'] = nil"],
    ["secret = nil setmetatable(_G, {})"],
  ])("%s hides the state's global", (source) => {
    const lua = create();
    lua.set("secret", {});
    const [hiding, byHost] = [lua.createEnvironment(), lua.createEnvironment({ globals: { secret: null, os: null } })];
    expect(hiding.run(`${source} return secret`)).toEqual([undefined]);
    lua.set("secret", 2);
    expect([hiding, byHost, lua.createEnvironment()].map((each) => each.get("secret"))).toEqual([
      undefined,
      undefined,
      2,
    ]);
    expect([hiding, byHost].map((each) => each.run("os = nil return (pcall(require, 'os'))")[0])).toEqual([
      true,
      false,
    ]);
  });

  test("a released environment whose function lives on still sees the state's changes", () => {
    const lua = create();
    lua.set("config", [1]);
    const environment = lua.createEnvironment();
    const read = environment.load("return config[1]");
    const seen = [read()];
    environment.release();
    for (const value of [2, 3]) seen.push((lua.set("config", [value]), read()));
    expect(seen).toEqual([1, 2, 3]);
  });

  test("with a seed of its own, an environment's random numbers are nobody else's business", () => {
    const lua = create();
    const seeded = lua.createEnvironment({ randomSeed: 7 });
    const first = seeded.run("return math.random(1e6)");
    lua.createEnvironment().run("math.randomseed(1) math.random()");
    const both = [...first, ...seeded.run("return math.random(1e6)")];
    expect(both).toEqual(create().run("math.randomseed(7) return math.random(1e6), math.random(1e6)"));
  });

  test("the state's input, and the cause of another's error, are out of reach", () => {
    const lua = create({ stdin: "return 1" });
    lua.set("fail", () => {
      throw new Error("refused");
    });
    lua.createEnvironment().run("pcall(loadfile) pcall(dofile) pcall(fail)");
    expect(failureOf(() => lua.createEnvironment().run("error('refused')")).cause).toBeUndefined();
    expect(lua.run("return io.read('*a')")).toEqual(["return 1"]);
  });
});
