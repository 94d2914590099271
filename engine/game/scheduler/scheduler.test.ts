import { describe, expect, it } from "vitest";
import { newSession, play, printed } from "../testing/helpers.js";

describe("time", () => {
  it("rounds waits up to whole steps, and never to none", () => {
    const source = `
      for _, seconds in ipairs({ 0.1, 0.1 + 0.2, 0.02, 0, -1, 0/0 }) do print(wait(seconds) * 60) end
      print(select("#", Wait()), select("#", task.wait(1)), time() * 60, math.floor(tick() - time() + 0.5))
      print(os.time(), os.clock() == time(), os.date("!%Y"))
      wait(math.huge) print("never")`;
    expect(printed(source)).toEqual(["6", "18", "2", "1", "1", "1", "2 1 90 1000000000", "1000000001 true 2001"]);
  });

  it("runs what is due in the order in which it was set", () => {
    const source = `
      delay(1, function(...) print("delay", ...) end)
      Spawn(function() print("spawn", time() * 60) end)
      task.defer(print, "defer")
      task.spawn(print, "now", nil)
      task.cancel(task.delay(0.5, print, "cancelled"))
      local sleeper = task.spawn(function() wait(0.5) print("cancelled") end)
      task.cancel(sleeper)
      print(coroutine.status(sleeper))
      wait(1) print("wait")`;
    expect(printed(source)).toEqual(["now nil", "dead", "defer", "spawn 1", "delay 1 1", "wait"]);
  });

  it("beats sixty times a second", () => {
    const source = `
      local count, sum = 0, 0
      local beat = game:GetService("RunService").Heartbeat:Connect(function(step) count, sum = count + 1, sum + step end)
      wait(1) beat:Disconnect() print(count, sum)`;
    expect(printed(source)).toEqual(["60 1"]);
  });

  it("waits inside pcall, metamethods and sort", () => {
    const source = `
      print(pcall(function() wait(1) error("late", 0) end))
      print(setmetatable({}, { __index = function() return (wait(1)) end }).x)
      table.sort({ 2, 1 }, function(a, b) wait(1) return a < b end) print(time())`;
    expect(printed(source)).toEqual(["false late", "1", "3"]);
  });

  it("lets idle time pass at once, and refuses nonsense", () => {
    const { game } = newSession();
    game.advance(1e9);
    expect(game.time).toBe(1e9);
    expect(() => game.advance(NaN)).toThrow(RangeError);
    game.close();
    expect(() => game.advance(1)).toThrow("closed");
  });
});

describe("coroutines", () => {
  it("suspends only the coroutine that waits", () => {
    const source = `
      local co = coroutine.create(function(x) wait(1) print("inner", x) end)
      print(type(co), coroutine.resume(co, 7))
      print(coroutine.status(co), coroutine.resume(co))
      coroutine.wrap(function() pcall(wait, 2) print("wrapped") end)()
      print("outer") wait(3) print(coroutine.status(co))`;
    expect(printed(source)).toEqual([
      "thread true",
      "suspended false cannot resume waiting coroutine",
      "outer",
      "inner 7",
      "wrapped",
      "dead",
    ]);
  });

  it("passes values and errors as Lua does", () => {
    const source = `
      local t = {}
      local next = coroutine.wrap(function(a) print(coroutine.yield(a, nil)) error(t) end)
      local first, second = next(t) print(first == t, second)
      print(select(2, pcall(next, 1, nil)) == t, pcall(next))
      local main = coroutine.running()
      delay(1, function() coroutine.resume(main, "back") end)
      print(coroutine.yield())`;
    expect(printed(source)).toEqual(["true nil", "1 nil", "true false cannot resume dead coroutine", "back"]);
  });

  it("reports an error that comes after the resumer has gone", () => {
    const { game } = play("coroutine.wrap(function()\n wait(1) error('lost') end)()");
    expect(game.failures).toMatchObject([{ message: "a:2: lost", time: 1 }]);
  });
});

describe("scripts", () => {
  it("share _G, shared and modules, and nothing else", () => {
    const module = "-- class: ModuleScript\nprint('loading') wait(1) return { name = script.Name }";
    const user = "print(x, math.x, _G.x, shared.x, script, debug, require(workspace.a).name)";
    expect(printed([module, "x, math.x, _G.x, shared.x = 1, 2, 3, 4 require(workspace.a)", user])).toEqual([
      "loading",
      "nil nil 3 4 c nil a",
    ]);
  });

  it("leaves the other threads and the connections of one that fails", () => {
    const failing = `local function inner() error("boom") end
      delay(2, function() print("timer") end)
      workspace.ChildAdded:connect(function() print("handler") end)
      wait(1) inner()`;
    const session = play([
      "x = = 1",
      failing,
      "-- parent: ServerScriptService\nwait(3) Instance.new('Part', workspace) print('on')",
    ]);
    expect(session.lines()).toEqual(["timer", "handler", "on"]);
    expect(session.game.failures.map(({ message }) => message)).toEqual([
      "a:1: unexpected symbol near '='",
      "b:1: boom",
    ]);
    expect(session.errors()).toContain("Workspace.b failed at 1.00 s: b:1: boom\nstack traceback:\n");
    expect(session.errors()).toContain("b:1: in function 'inner'\n\tb:4: in main chunk");
  });

  it("follow their object into and out of the game", () => {
    const source = `
      local other = Instance.new("Script")
      other.Source = "print('start') while wait(1) do print(time() - time() % 1) end"
      other.Parent = game.Lighting wait(1)
      other.Parent = workspace wait(1.5)
      other.Disabled = true wait(2)
      other.Disabled = false wait(0.5)
      other:remove() script:Destroy() print("to the next wait") wait() print("never")`;
    expect(printed(source)).toEqual(["start", "2", "start", "to the next wait"]);
  });

  it.each([
    ["a loop", "while true do end", "too long"],
    ["a loop in pcall", "while true do pcall(function() while true do end end) end", "too long"],
    ["short coroutines", "while true do coroutine.wrap(function() for i = 1, 1e4 do end end)() end", "too long"],
    ["deferring", "local function f() task.defer(f) end f()", "too long"],
    ["making objects", "while true do pcall(Instance.new, 'Part', workspace) end", "too long"],
    ["a handler", "workspace.Changed:connect(function() repeat until false end) workspace.Name = 'x'", "too long"],
    ["doubling threads", "local function f() spawn(f) spawn(f) end f()", "too long"],
    ["nested spawns", "local function f() task.spawn(f) task.spawn(f) end f()", "nested"],
    [
      "a recursive event",
      "local v = Instance.new('IntValue') v.Changed:connect(function(n) v.Value = n + 1 end) v.Value = 1",
      "nested",
    ],
    [
      "waking itself",
      "local e = Instance.new('BindableEvent') repeat task.defer(function() e:Fire() end) e.Event:wait() until false",
      "too long",
    ],
    ["hoarding", "local t = {} while true do t[#t + 1] = ('x'):rep(1e5) .. #t wait() end", "memory limit"],
  ])("stop at %s, while others go on", (_, source, message) => {
    const limits = message === "memory limit" ? { memoryBytes: 4 << 20 } : { ticksPerStep: 200_000 };
    const session = play([source, "wait(1) print('on')"], limits);
    expect(session.game.failures).toMatchObject([
      { script: "Workspace.a", message: expect.stringContaining(message), traceback: expect.stringContaining("a:1:") },
    ]);
    expect(session.lines()).toEqual(["on"]);
    expect(session.game.isIdle).toBe(true);
  });

  it("free the functions of connections that have ended", () => {
    const source = `
      for i = 1, 100 do
        local ballast = ("x"):rep(1e6) .. i
        workspace.Changed:connect(function() return ballast end):disconnect()
        spawn(function() return ballast end) wait()
      end print("done")`;
    expect(printed(source, { memoryBytes: 16 << 20 })).toEqual(["done"]);
  });
});

describe("events", () => {
  const event = "local e = Instance.new('BindableEvent') local function say(w) return function() print(w) end end ";

  it("orders handlers", () => {
    const source = `e.Event:connectLast(say "last") e.Event:connect(say "one") e.Event:connectFirst(say "first")
      e.Event:Connect(say "two") e.Event:ConnectFirst(say "very first") e:Fire()`;
    expect(printed(event + source)).toEqual(["very first", "first", "one", "two", "last"]);
  });

  it("gives each handler its own coroutine, and waiters the arguments", () => {
    const source = `e.Event:connect(function() wait(1) print("slow") end) e.Event:Once(print)
      delay(1, function() e:Fire(1, nil, 3) e:Fire(4) end) print("got", e.Event:wait())`;
    expect(printed(event + source)).toEqual(["1 nil 3", "got 1 nil 3", "slow", "slow"]);
  });

  it("takes changes during a firing in its stride", () => {
    const source = `local doomed, twice = nil, say "twice"
      e.Event:Once(function() doomed:disconnect() e.Event:connect(say "new") end)
      doomed = e.Event:connect(say "doomed") e.Event:connect(twice) e.Event:connect(twice):Disconnect()
      e:Fire() print(doomed.Connected, doomed.connected) e.Event:disconnect(twice) e:Fire()`;
    expect(printed(event + source)).toEqual(["twice", "false false", "new"]);
  });

  it("ends a connection whose handler fails before its first wait, and no other", () => {
    const source = `local early = e.Event:connect(function() error("early", 0) end)
      local late = e.Event:connect(function() wait() error("late", 0) end)
      local absent = e.Event:connect(misspelt)
      e:Fire() wait(1) e:Fire() print(early.Connected, late.Connected, absent.Connected)`;
    const session = play(event + source);
    expect(session.lines()).toEqual(["false true false"]);
    expect(session.game.failures.map(({ message }) => message.split(",")[0])).toEqual([
      "early",
      "attempt to call a nil value",
      "late",
      "late",
    ]);
  });

  it("ends connections when their script moves or their object is destroyed", () => {
    const source = `local first = e.Event:connect(print) script.Parent = game.ServerScriptService
      local second = e.Event:connect(print) print(first.Connected, second.Connected) e:Destroy() print(second.Connected)`;
    expect(printed(event + source)).toEqual(["false true", "false"]);
  });
});
