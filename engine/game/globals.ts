// The globals that every script inherits, besides the scheduler's and the standard library.
import type { OutputListener } from "../index.js";
import { loadScript } from "./classes/basics/scripts.js";
import { bindInstances } from "./objects/binding.js";
import { Instance } from "./objects/instance.js";
import type { World } from "./objects/world.js";
import { bindSignals } from "./scheduler/signal.js";
import { functionsOf } from "./values/binding.js";
import { openGeometry } from "./values/libraries/geometry.js";
import { openColors, openEnums } from "./values/libraries/palette.js";
import { openScreenValues } from "./values/libraries/screen.js";
import { openSpaceValues } from "./values/libraries/space.js";

/** What `tick()` gives at the start. It is far from zero, as scripts that compare it with a "last time" of 0 expect. */
const START_OF_TIME = 1_000_000_000;

/** The host's work for making a `CFrame`, beyond what the engine counts. */
const TICKS_PER_MATRIX = 100;

const PRELUDE = `
local host = ...
local tick, wait, calendarTime, date = tick, wait, os.time, os.date

function warn(...)
  local texts = {}
  for index = 1, select("#", ...) do texts[index] = tostring((select(index, ...))) end
  host.warn(table.concat(texts, "\\t"))
end

os = {
  clock = time,
  difftime = os.difftime,
  time = function(fields) return fields and calendarTime(fields) or math.floor(tick()) end,
  date = function(format, moment) return date(format or "%c", moment or math.floor(tick())) end,
}

ypcall = pcall
dofile, loadfile = nil, nil

local modules = {}
function require(script)
  if typeof(script) ~= "Instance" or not script:IsA("ModuleScript") then
    error("bad argument #1 to 'require' (ModuleScript expected)", 2)
  end
  local module = modules[script]
  if module == nil then
    module = { loader = coroutine.running() }
    modules[script] = module
    module.ok, module.value = pcall(function() return host.load(script)() end)
    module.loader = nil
  end
  if module.loader == coroutine.running() then error("module " .. script.Name .. " requires itself", 2) end
  while module.loader do
    if coroutine.status(module.loader) == "dead" then error("module " .. script.Name .. " was cut short", 2) end
    wait()
  end
  if not module.ok then error(module.value, 0) end
  return module.value
end
`;

export function openGlobals(world: World, stderr: OutputListener): void {
  const { lua, root } = world;
  const { clock } = world.scheduler;
  openGeometry(lua, () => world.scheduler.charge(TICKS_PER_MATRIX));
  openSpaceValues(lua);
  openScreenValues(lua);
  openColors(lua);
  openEnums(lua, world.enums);
  bindSignals(lua);
  bindInstances(world);
  const tick = lua.createFunction(() => START_OF_TIME + clock.time);
  const time = lua.createFunction(() => clock.time);
  const workspace = world.service("Workspace");
  const globals = {
    tick,
    Tick: tick,
    time,
    Time: time,
    elapsedTime: time,
    game: root,
    Game: root,
    workspace,
    Workspace: workspace,
  };
  for (const [name, value] of Object.entries(globals)) lua.set(name, value);
  const host = functionsOf(lua, {
    load: (args) => loadScript(args.instance(1, Instance)),
    warn(args) {
      const line = args.bytes(1).concat("\n");
      stderr(line.toString(), line);
    },
  });
  lua.run(PRELUDE, { name: "scheduler", args: [host] });
}
