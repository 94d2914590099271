import { describe, expect, test } from "vitest";
import { Lua } from "../index.js";
import { failureOf, TIERS } from "./testing/helpers.js";

/** What a script might try in order to change the base, or to plant something for its neighbours. */
const ATTEMPTS = [
  "print = 1",
  "_G.print = 1 rawset(_G, 'planted', 1)",
  "string.upper = nil math.pi = 3 config.limits.size = 0",
  "getmetatable(config).__index.inherited = 0",
  "getfenv(0).planted = 1",
  "getfenv(print).planted = 1",
  "getfenv(helper).planted = 1",
  "getfenv(getfenv).planted = 1",
  "invoke(function() getfenv(2).planted = 1 end)",
  "coroutine.wrap(function() getfenv(0).planted = 1 loadstring('planted = 1')() end)()",
  "setfenv(0, {})",
  "setfenv(helper, {})",
  "invoke(function() setfenv(2, {}) end)",
  "loadstring('planted = 1')()",
  "select(2, pcall(loadstring, 'planted = 1'))()",
  "local done load(function() if not done then done = true return 'planted = 1' end end)()",
  "dofile('plant.lua') loadfile('plant.lua')() require('plant')",
  "require('_G').planted = 1 require('string').upper = nil",
  "require('shared').value = 0",
  "require('preloaded').value = 0",
  "require('bit').band = nil",
  "require('package').loaded._G.planted = 1",
  "package.loaded._G.planted = 1",
  "aliases.package.loaded._G.planted = 1 aliases.globals.planted = 1",
  "aliases.getfenv(0).planted = 1 aliases.loadstring('planted = 1')()",
  "module('planted')",
  "debug.getregistry()._LOADED._G.planted = 1",
  "getmetatable('').__index.upper = nil",
  "getmetatable('').__index = {}",
  "getmetatable(proxy).__index = {}",
  "getmetatable(newproxy(proxy)).__index = {}",
  "getmetatable(getmetatable(_G).__index).__index = function() return 1 end",
  "setmetatable(_G, {}) print = 1",
  "os.remove('shared.lua')",
  "os.rename('plant.lua', 'shared.lua')",
  "io.open('shared.lua', 'w')",
  "io.output():close()",
  "collectgarbage('setpause', 0)",
];

const INSPECTION = `return type(print), planted, bit, ("a"):upper(), string.upper("a"), math.pi > 3, config.limits.size,
  config.inherited, helper(), proxy.value, require("shared").value, require("preloaded").value, io.write("")`;
const UNTOUCHED = ["function", undefined, undefined, "A", "A", true, 1, 1, "function", 1, 1, 1, true];

describe.each(TIERS)("%s", (tier) => {
  const create = (options = {}) => new Lua({ tier, ...options });

  test.each(ATTEMPTS)("%s stays inside its environment", (attempt) => {
    const lua = create({ debug: true, files: { "plant.lua": "planted = 1", "shared.lua": "return {value = 1}" } });
    lua.run(`config = setmetatable({limits = {size = 1}}, {__index = {inherited = 1}})
      aliases = {package = package, globals = _G, getfenv = getfenv, loadstring = loadstring}
      proxy = newproxy(true) getmetatable(proxy).__index = {value = 1}
      package.preload.preloaded = function() return {value = 1} end
      function helper() return type(print) end
      function invoke(callback) callback() end`);
    const earlier = lua.createEnvironment();
    lua.createEnvironment().load(attempt).start().step();
    for (const scope of [earlier, lua.createEnvironment(), lua]) expect(scope.run(INSPECTION)).toEqual(UNTOUCHED);
    expect(lua.run("return collectgarbage('setpause', 200)")).toEqual([200]);
  });

  test("a thousand instances of one script keep their own state", () => {
    const lua = create();
    const script = lua.compile(
      "local steps = 0 function tick() steps = steps + 1 total = (total or 0) + speed return steps, total end",
    );
    const enemies = Array.from({ length: 1000 }, (_, speed) => script.instantiate({ globals: { speed } }));
    enemies.forEach((enemy) => enemy.call("tick"));
    expect(enemies.map((enemy) => enemy.call("tick"))).toEqual(enemies.map((_, speed) => [2, speed * 2]));
    expect(lua.get("tick")).toBeUndefined();
    expect(enemies[1].globals.copy()).toMatchObject({ speed: 1, total: 2 });
  });

  test("a script can be bound to any scope of its own state", () => {
    const lua = create();
    const script = lua.compile("return name, ...");
    expect(script.bind(lua.createEnvironment({ globals: { name: "a" } })).call(1)).toEqual(["a", 1]);
    expect(() => script.bind(create())).toThrow("another Lua state");
  });

  test.each([
    ["local f = loadstring('return x') x = 1 return f() == 1 and getfenv(f) == _G"],
    ["local f, t = function() return x end, {x = 2} return setfenv(f, t)() == 2 and getfenv(f) == t"],
    ["function string.shout(s) return s:upper() .. '!' end return ('a'):shout() == 'A!'"],
    ["local p = newproxy(true) getmetatable(p).__len = function() return 3 end return #newproxy(p) == 3"],
    [
      "assert(not getmetatable(_G)) setmetatable(_G, {__index = error}) return math.pi > 3 and not pcall(function() return x end)",
    ],
    ["return require('bit').band(3, 1) == 1 and bit == require('bit')"],
  ])("ordinary Lua works inside one: %s", (source) => {
    const lua = create();
    expect(lua.createEnvironment().run(source)).toEqual([true]);
    expect(lua.createEnvironment().run("return x, ('').shout, string.shout, getmetatable(string)")).toEqual(
      Array(4).fill(undefined),
    );
  });

  test("a global that the base reassigns reaches the environments, unless they have their own", () => {
    const lua = create();
    lua.run("function version() return 1 end function upgrade() function version() return 4 end end");
    const [plain, shadowing] = [lua.createEnvironment(), lua.createEnvironment({ globals: { version: () => "own" } })];
    const changes = [
      () => {},
      () => lua.run("function version() return 2 end"),
      () => lua.globals.rawSet("version", () => 3),
      () => plain.call("upgrade"),
      () => lua.run("for i = 1, 600 do _G['g' .. i] = i end function version() return 5 end"),
      () => lua.set("version", () => 6),
    ];
    expect(changes.map((change) => (change(), plain.run("return version()")[0]))).toEqual([1, 2, 3, 4, 5, 6]);
    expect(shadowing.call("version")).toEqual(["own"]);
  });

  test("an allow-list holds against loadstring, require and _G", () => {
    const environment = create().createEnvironment({ allow: ["math.floor", "loadstring", "require", "pcall", "_G"] });
    const source =
      "return math.floor(1.5), math.ceil or os or _G.os or loadstring('return os')() or require('math').ceil, (pcall(require, 'os'))";
    expect(environment.run(source)).toEqual([1, undefined, false]);
  });

  test.each(["_G", "string", "getmetatable('')"])(
    "what is stored in %s counts as memory until the release",
    (table) => {
      const lua = create({ limits: { memoryBytes: 1 << 20 } });
      const environment = lua.createEnvironment();
      const source = `for i = 1, 100 do local text = ('x'):rep(1e5) .. i; ${table}[i] = text end`;
      expect(failureOf(() => environment.run(source)).limit).toBe("memory");
      environment.release();
      lua.collectGarbage();
      expect(lua.memoryBytes).toBeLessThan(100_000);
    },
  );

  test("an instance that fails to start leaves no memory behind", () => {
    const lua = create({ limits: { memoryBytes: 1 << 20 } });
    expect(failureOf(() => lua.compile("while true do chain = {chain} end").instantiate()).limit).toBe("memory");
    expect(lua.compile("size = #('x'):rep(5e5) collectgarbage()").instantiate().get("size")).toBe(5e5);
  });

  test("the copies of replaced globals are garbage", () => {
    const lua = create({ limits: { memoryBytes: 1 << 20 } });
    const environment = lua.createEnvironment();
    for (let frame = 0; frame < 200; frame++) {
      lua.set("world", Array(1000).fill(frame));
      expect(environment.run("return world[1]")).toEqual([frame]);
    }
  });
});

test("a fallback gives, live, the globals that neither the environment nor the state has", () => {
  const lua = new Lua();
  const fallback = lua.createTable({ own: 0, type: 0 });
  const environment = lua.createEnvironment({ fallback, globals: { own: 1 } });
  fallback.set("late", 2);
  expect(environment.run("return own, type(late), late")).toEqual([1, "number", 2]);
  environment.run("late = 3");
  expect(fallback.get("late")).toBe(2);
});
