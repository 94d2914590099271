// That the tier is invisible is proven by the corpus and the fuzzer. These tests prove that it runs at all.
import { afterEach, describe, expect, test, vi } from "vitest";
import { Lua } from "../index.js";

/** Gives the list that collects the source of every function that the engine generates. */
function watchGeneratedCode(refusal) {
  const sources = [];
  const original = Function;
  vi.stubGlobal("Function", function (...parts) {
    sources.push(parts.at(-1));
    if (refusal) throw refusal;
    return original(...parts);
  });
  return sources;
}

afterEach(() => vi.unstubAllGlobals());

const HOT =
  "local function double(x) return 2 * x end local sum = 0 for i = 1, 1000 do sum = sum + double(i) end return sum";

describe("what gets compiled", () => {
  test("a hot function and a hot loop of the main chunk, but no cold code", () => {
    const sources = watchGeneratedCode();
    const lua = new Lua({ tier: "auto" });
    expect(lua.run("local function f() return 1 end return f() + f()")).toEqual([2]);
    expect(sources).toEqual([]);
    expect(lua.run(HOT)).toEqual([1001000]);
    expect(sources.map((source) => /function (\w+)/.exec(source)[1])).toEqual(["line1", "loopAtLine1"]);
  });

  test("nothing on the interpreter tier", () => {
    const sources = watchGeneratedCode();
    expect(new Lua({ tier: "interpreter" }).run(HOT)).toEqual([1001000]);
    expect(sources).toEqual([]);
  });

  test.each([
    ["while", "local i = 0 while i < 3 do i = i + 1 if i == 2 then break end end return i", 2],
    ["repeat", "local i = 0 repeat local j = i i = i + 1 until (function() return j > 1 end)() return i", 3],
    [
      "nested for",
      "local n = 0 for i = 1, 3 do for _, v in ipairs{1, 2} do n = n + (i > 1 and v or 0) end end return n",
      6,
    ],
    ["an empty loop", "for _ = 1, 3 do end return 1", 1],
  ])("a whole function with %s", (_, source, result) => {
    const sources = watchGeneratedCode();
    expect(new Lua({ tier: "compiled" }).run(source)).toEqual([result]);
    expect(sources[0]).toContain("function line0");
  });
});

test("a platform that refuses to compile is asked once, and the interpreter takes over", () => {
  const sources = watchGeneratedCode(new EvalError("refused"));
  expect(new Lua({ tier: "compiled" }).run(HOT)).toEqual([1001000]);
  expect(sources).toHaveLength(1);
});

test("code whose shapes and types keep changing is compiled a bounded number of times", () => {
  const sources = watchGeneratedCode();
  const [total] = new Lua({ tier: "auto" }).run(`local function read(t) return t.x + 1 end
    local total = 0
    for round = 1, 200 do
      local t = assert(loadstring("return {pad" .. round .. " = 1, x = ...}"))(round % 2 == 0 and 1 or "1")
      for _ = 1, 500 do total = total + read(t) end
    end
    return total`);
  const versions = sources.filter((source) => source.includes("function line1(")).length;
  expect(total).toBe(200_000);
  expect(versions).toBeGreaterThan(1);
  expect(versions).toBeLessThanOrEqual(11);
});

test.each(['"; throw 1; "', "*/ throw 1 /*", "\\", "${boom}", "\n)}\r", "\u2028", "__proto__", "x".repeat(100) + '"'])(
  "the text %j stays text in keys, constants and chunk names",
  (text) => {
    const literal = `"${[...new TextEncoder().encode(text)].map((byte) => `\\${byte}`).join("")}"`;
    const source = `local t = {} for _ = 1, 5 do t[${literal}] = ${literal} end return t[${literal}], ${literal} == t[${literal}]`;
    expect(new Lua({ tier: "compiled" }).run(source, { name: text })).toEqual([text, true]);
  },
);

test.each(["auto", "compiled", "interpreter"])("deep recursion of any kind fits the JavaScript stack: %s", (tier) => {
  const source = `
    local callable = setmetatable({}, { __call = function(self, n, ...) return n == 0 and 0 or 1 + self(n - 1, ...) end })
    local function spread(n, ...) return n == 0 and 0 or 1 + spread(unpack({ n - 1, ... })) end
    local wide = assert(loadstring("local f f = function(n) local " .. ("v,"):rep(190) .. "sum = 0 sum = 0 " ..
      "for i = 1, 2 do if i == 2 and n > 0 then sum = f(n - 1) + 1 end end " .. ("v = 1 "):rep(3100) .. "return sum end return f"))()
    return callable(15000, unpack({}, 1, 30)), spread(15000, unpack({}, 1, 30)), wide(3000)`;
  expect(new Lua({ tier }).run(source)).toEqual([15000, 15000, 3000]);
});
