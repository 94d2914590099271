// The pieces of Lua that the probe and the prelude are made of. When one of those fails, the pieces say why.
import { endOfOutput } from "../support/byte-text.js";
import { describeEnding, runSource, type Launcher } from "./process.js";

/** Each prints "moonproof", and uses nothing that comes after it. */
const PIECES: readonly [what: string, source: string][] = [
  ["print", String.raw`print("moon\112roof")`],
  ["concatenation", `print("moon" .. "proof")`],
  ["a local variable", `local a = "moon" print(a .. "proof")`],
  ["if", `if nil then print("wrong") elseif "" then print("moon" .. "proof") else print("wrong") end`],
  ["not", `if not false then print("moon" .. "proof") end`],
  ["equality", `if "a" == "a" then if 1 ~= 2 then print("moon" .. "proof") end end`],
  ["a function call", `local function f(a) return a .. "proof" end print(f("moon"))`],
  ["a closure", `local function f(a) return function() return a .. "proof" end end print(f("moon")())`],
  ["several results", `local function f() return "moon", "proof" end local a, b = f() print(a .. b)`],
  ["varargs", `local function f(...) local a, b = ... return a .. b end print(f("moon", "proof"))`],
  ["a table", `local t = { a = "moon" } t["b"] = "proof" print(t.a .. t.b)`],
  ["a function as a field", `local t = {} function t.f() return "moon" end print(t.f() .. "proof")`],
  ["addition", `if 1 + 1 == 2 then print("moon" .. "proof") end`],
  ["the length of a list", `local t = { "a" } t[#t + 1] = "moon" print(t[2] .. "proof")`],
  ["the numeric for", `local t, s = { "moon", "proof" }, "" for i = 1, 2 do s = s .. t[i] end print(s)`],
  ["while", `local n = 0 while n < 2 do n = n + 1 end if n == 2 then print("moon" .. "proof") end`],
  ["or", `print((nil or "moon") .. ("proof" or "wrong"))`],
  ["and", `local t if not (t and t.field) then print(("a" and "moon") .. "proof") end`],
  ["pcall", `pcall(function() print("moon" .. "proof") end)`],
  ["catching an error", `pcall(function() local t return t.field end) print("moon" .. "proof")`],
];

export interface BrokenPiece {
  /** Whether even printing a line fails. */
  isFirst: boolean;
  problem: string;
}

/** The smallest piece that does not work, if any. */
export async function findBrokenPiece(launcher: Launcher, timeoutMs: number): Promise<BrokenPiece | undefined> {
  for (const [index, [what, source]] of PIECES.entries()) {
    const result = await runSource(launcher, source, { timeoutMs, outputLimit: 1 << 20 });
    if (result.stdout.includes("moonproof")) continue;
    const output = endOfOutput(result.stderr) || endOfOutput(result.stdout);
    const outcome = `${describeEnding(result)} and printed ${output ? `instead: ${output}` : "nothing"}`;
    return { isFirst: index === 0, problem: `${what} does not work. Given the script '${source}', it ${outcome}` };
  }
  return undefined;
}
