// What stays in memory in a host that runs for long, and the cost of many sleeping scripts.
import { setImmediate } from "node:timers/promises";
import { Lua, pause, type LuaFunction, type LuaTask } from "../../../engine/index.js";
import { check, timeBatch } from "./timing.js";

async function usedKiB(): Promise<number> {
  // Weak references let go, and their finalizers run, only between turns of the event loop.
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate();
    gc!();
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1024;
}

/** The growth over `count` steps, after a tenth as many to warm up. */
async function keptBy(count: number, step: (index: number) => void): Promise<number> {
  for (let index = 0; index < count / 10; index++) step(index);
  const before = await usedKiB();
  for (let index = 0; index < count; index++) step(index);
  const growth = (await usedKiB()) - before;
  // This keeps what the steps use alive until the measurement is over.
  step(0);
  return growth;
}

/** Each script has globals of its own, and counts the times that it is woken. */
function startSleepers(lua: Lua, count: number): LuaTask[] {
  lua.set("sleep", (wakings: number) => pause(wakings));
  const script = lua.compile("wakings = 0 while true do sleep(wakings) wakings = wakings + 1 end");
  return Array.from({ length: count }, () => {
    const task = script.bind(lua.createEnvironment()).start();
    check(task.step(), "paused");
    return task;
  });
}

function wakeAll(tasks: readonly LuaTask[]): void {
  for (const task of tasks) {
    const wakings = task.pauseReason as number;
    task.wake();
    task.step();
    check(task.pauseReason, wakings + 1);
  }
}

/** Each leaves something behind, or runs into a limit. */
const HOSTILE_SCRIPTS = [
  "kept = newproxy(true) getmetatable(kept).__gc = function() error('left behind') end",
  "kept = newproxy(true) getmetatable(kept).__gc = function() while true do end end",
  "kept = newproxy(true) getmetatable(kept).__gc = function(self) newproxy(self) newproxy(self) end",
  "while true do pcall(function() while true do end end) end",
  "local text = 'x' while true do text = text .. text end",
  "while true do chain = { chain } end",
  "for i = 1, 200 do _G['name' .. id .. '_' .. i] = i end",
  "string.upper = nil getmetatable('').__index = error math.floor = nil",
  "sleeper = coroutine.wrap(function(text) coroutine.yield() end) sleeper(('x'):rep(1e5) .. id)",
  "error(setmetatable({}, { __tostring = function() while true do end end }))",
];

/** The growth from a new state to one in which `count` environments have come and gone, every tenth of them hostile. */
async function keptByEnvironments(count: number): Promise<number> {
  const lua = new Lua({ limits: { ticks: 100_000, memoryBytes: 32 << 20 } });
  lua.set("config", { sizes: [1, 2, 3] });
  const before = await usedKiB();
  for (let id = 0; id < count; id++) {
    const environment = lua.createEnvironment({ globals: { id } });
    if (id % 10 === 9) {
      environment.start(HOSTILE_SCRIPTS[Math.floor(id / 10) % HOSTILE_SCRIPTS.length]).step();
    } else {
      environment.run("function label() return ('n'):upper() .. math.floor(id + config.sizes[2]) end");
      check(environment.call("label")[0], `N${id + 2}`);
    }
    environment.release();
  }
  const growth = (await usedKiB()) - before;
  check(lua.run("return #config.sizes")[0], 3);
  return growth;
}

export const ENDURANCE_PROBES = {
  "kept-by-environments": keptByEnvironments,

  "kept-by-calls"(count: number): Promise<number> {
    const lua = new Lua();
    lua.set("label", (id: number) => `item ${id}`);
    const [describe] = lua.run<[LuaFunction]>("return function(item) return { name = label(item.id) } end");
    return keptBy(count, (id) => check(describe.call<[{ name: string }]>({ id })[0].name, `item ${id}`));
  },

  "kept-by-states": (count: number): Promise<number> =>
    keptBy(count, (id) => check(new Lua().run(`items = { ${id} } return items[1]`)[0], id)),

  async "sleeper-memory"(count: number): Promise<number> {
    const lua = new Lua();
    const before = await usedKiB();
    const tasks = startSleepers(lua, count);
    const growth = (await usedKiB()) - before;
    wakeAll(tasks);
    return growth / count;
  },

  "sleeper-waking"(count: number): number {
    const tasks = startSleepers(new Lua(), count);
    return (timeBatch(() => wakeAll(tasks)) * 1e3) / count;
  },
};
