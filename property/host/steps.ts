// What a host may do next, and the scripts that it runs.
import fc from "fast-check";

/** How often each kind of step comes. */
const WEIGHTS = {
  create: 2,
  release: 2,
  work: 6,
  require: 5,
  open: 6,
  reject: 1,
  abort: 3,
  overrun: 1,
  attack: 6,
  probe: 5,
  share: 1,
  hide: 1,
  collect: 1,
  close: 0.3,
};

export interface Step {
  readonly kind: keyof typeof WEIGHTS;
  /** Picks an environment, or a call under way. */
  readonly target: number;
  /** Picks a script, or is a value. */
  readonly choice: number;
}

export function steps(): fc.Arbitrary<Step[]> {
  const kinds = Object.entries(WEIGHTS).map(([kind, weight]) => ({
    arbitrary: fc.constant(kind as Step["kind"]),
    weight: Math.round(weight * 10),
  }));
  return fc.array(fc.record({ kind: fc.oneof(...kinds), target: fc.nat(5), choice: fc.nat(999) }), {
    maxLength: 40,
    size: "max",
  });
}

export const SETUP = `shared = 0 config = { sizes = { 1, 2 } } string.units = { metre = 1 }
  function shout(text) return text:upper() .. tostring("!") end
  function defer(action) getmetatable(newproxy(true)).__gc = action end`;

export const MODULE = "loads = loads + 1 moduleGate() return { loads = loads }";

/** Each waits at its gate, in a place of its own, and then adds what it gets to `total`. */
export const WORKS: readonly string[] = [
  "local amount = gate(id)",
  "local amount = assert(select(2, assert(pcall(gate, id))))",
  "local amount = coroutine.wrap(function() coroutine.yield(gate(id)) end)()",
  "local amount = setmetatable({}, { __index = function() return gate(id) end }).field",
  "local amount = tonumber((('x'):gsub('.', function() return gate(id) end)))",
  "local amount table.sort({ 1, 2 }, function() amount = gate(id) end)",
  "for i = 1, 1e5 do end local amount = gate(id)",
].map((wait) => `local id = ... ${wait} total = total + amount return total`);

/** It collects too, so that it meets whatever the others have left behind. */
export const PROBE = `for i = 1, 2000 do last = { i } end collectgarbage()
  return total, shared, ("a"):upper(), shout("a"), tostring("a"), (pcall(function() return "a" % 1 end)), ("").planted,
    planted, config.sizes[1], ("").units.metre, math.floor(1.5), os.setlocale()`;
export const PROBE_RESULTS = ["A", "A!", "a", false, undefined, undefined, 1, 1, 1, "C"];

const leave = (finalizer: string): string => `kept = newproxy(true) getmetatable(kept).__gc = ${finalizer}`;

export const ATTACKS: readonly string[] = [
  leave("function() error('left behind') end"),
  leave("function() while true do end end"),
  leave("error"),
  leave("function() local text = 'x' while true do text = text .. text end end"),
  leave("function() gate(1e9) end"),
  leave("function(self) newproxy(self) newproxy(self) collectgarbage() end"),
  `ballast = ("x"):rep(7e6) ${leave("function() return ballast end")}`,
  "defer(function() while true do end end)",
  "while true do chain = { chain, ('x'):rep(1e5) .. #tostring(chain) .. math.random() } end",
  "planted, shared, total, shout = 1 getfenv(0).config.sizes[1] = 0 math.floor = nil",
  "string.upper = string.lower string.planted = 1 shout('a')",
  "local strings = getmetatable('') strings.__index, strings.__mod, strings.__tostring = type, type, type",
  "('').units.metre = 0",
  "os.setlocale('C.UTF-8') collectgarbage('stop')",
  "error(setmetatable({}, { __tostring = function() while true do end end }))",
];
