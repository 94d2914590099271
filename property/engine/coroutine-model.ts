// Whichever thread is running obeys the next command of a shared list. The model is a stack of the active threads.
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import type { NamedProperty } from "../named-property.js";
import { luaFunction, TIERS } from "./calls.js";

const SLOTS = 3;

const command = fc.record({
  verb: fc.constantFrom("resume", "resume", "resume", "yield", "yield", "create", "return", "error", "guarded yield"),
  slot: fc.integer({ min: 1, max: SLOTS }),
  /** How many values pass. */
  count: fc.constantFrom(0, 1, 2, 3, 33),
  /** How many calls deep a yield happens. */
  depth: fc.constantFrom(0, 1, 3, 300),
});
type Command = typeof command extends fc.Arbitrary<infer Value> ? Value : never;

const PROGRAM = `
local commands, position, log, slots, obey = ..., 0, {}, {}
local function note(label, ...)
  local line = label
  for index = 1, select("#", ...) do line = line .. " " .. tostring((select(index, ...))) end
  log[#log + 1] = line
end
local function values(count)
  local list = {}
  for index = 1, count, 2 do list[index] = position * 100 + index end
  return unpack(list, 1, count)
end
local function pass(...) return ... end
local function yield_at(depth, count)
  if depth == 0 then return coroutine.yield(values(count)) end
  return pass(yield_at(depth - 1, count))
end
local function create(id) return coroutine.create(function(...) note(id .. " starts", ...) return obey(id) end) end
function obey(id)
  local obeyed = 0
  while position < #commands do
    position, obeyed = position + 1, obeyed + 1
    local command = commands[position]
    local verb = command.verb
    note(id .. " at", obeyed, coroutine.status(slots[1]), coroutine.status(slots[2]), coroutine.status(slots[3]))
    if verb == "resume" then note(id .. " resumed", coroutine.resume(slots[command.slot], values(command.count)))
    elseif verb == "create" then slots[command.slot] = create(${SLOTS} + position)
    elseif not coroutine.running() then note("main")
    elseif verb == "yield" then note(id .. " woke", yield_at(command.depth, command.count))
    elseif verb == "guarded yield" then note(id .. " caught", pcall(yield_at, command.depth, command.count))
    elseif verb == "error" then error("failure", 0)
    else return values(command.count) end
  end
end
for slot = 1, ${SLOTS} do slots[slot] = create(slot) end
obey(0)
return table.concat(log, "\\n")
`;

interface Thread {
  readonly id: number;
  status: "suspended" | "running" | "normal" | "dead";
  obeyed: number;
}

function predict(commands: readonly Command[]): string[] {
  const create = (id: number): Thread => ({ id, status: "suspended", obeyed: 0 });
  const slots = Array.from({ length: SLOTS }, (_, index) => create(index + 1));
  const started = new Set<Thread>();
  const resumers: Thread[] = [];
  let running = create(0);
  const log: string[] = [];
  const note = (...words: unknown[]): void => void log.push([running.id, ...words].join(" "));
  const leave = (status: Thread["status"], ...results: unknown[]): void => {
    running.status = status;
    running = resumers.pop()!;
    running.status = "running";
    note("resumed", ...results);
  };

  commands.forEach(({ verb, slot, count }, index) => {
    const values = Array.from({ length: count }, (_, each) => (each % 2 ? "nil" : (index + 1) * 100 + each + 1));
    const target = slots[slot - 1];
    note("at", ++running.obeyed, ...slots.map(({ status }) => status));
    if (verb === "resume" && target.status !== "suspended") {
      note("resumed", false, `cannot resume ${target.status} coroutine`);
    } else if (verb === "resume") {
      running.status = "normal";
      resumers.push(running);
      running = target;
      running.status = "running";
      note(started.has(target) ? "woke" : "starts", ...values);
      started.add(target);
    } else if (verb === "create") slots[slot - 1] = create(SLOTS + index + 1);
    else if (resumers.length === 0) log.push("main");
    else if (verb === "yield") leave("suspended", true, ...values);
    else if (verb === "guarded yield") note("caught", false, "attempt to yield across metamethod/C-call boundary");
    else if (verb === "error") leave("dead", false, "failure");
    else leave("dead", true, ...values);
  });
  while (resumers.length > 0) leave("dead", true);
  return log;
}

export function coroutineProperties(): NamedProperty[] {
  return TIERS.map((tier) => {
    const run = luaFunction(PROGRAM, tier);
    const property = fc.property(fc.array(command, { minLength: 1, maxLength: 30, size: "max" }), (commands) => {
      const [log] = run(commands.map((each) => ({ ...each })));
      deepStrictEqual(String(log).split("\n"), predict(commands));
    });
    return { name: `coroutines pass control and values as a stack does (${tier})`, property } as NamedProperty;
  });
}
