// Laws that tie the string library's functions to each other, and round trips of strings and numbers through text.
import fc from "fast-check";
import { anyByte, commonByte } from "../arbitraries/bytes.js";
import { anyNumber } from "../arbitraries/numbers.js";
import type { NamedProperty } from "../named-property.js";
import { luaFunction } from "./calls.js";

const textOf = (byte: fc.Arbitrary<number>, maxLength: number): fc.Arbitrary<string> =>
  fc.array(byte, { maxLength, size: "max" }).map((bytes) => String.fromCharCode(...bytes));

const text = fc.oneof(textOf(anyByte, 40), textOf(commonByte, 12));
const needle = fc.oneof(textOf(commonByte, 2), textOf(anyByte, 2));
const position = fc.oneof(fc.integer({ min: -14, max: 14 }), fc.constantFrom(2 ** 31 - 1, 1 - 2 ** 31));
const finite = anyNumber.filter(Number.isFinite);

const HELPERS = `
local function same(actual, expected)
  if actual ~= expected then error(("%q is not %q"):format(tostring(actual), tostring(expected)), 2) end
end
local function literal(s) return (s:gsub("%W", function(c) return c == "\\0" and "%z" or "%" .. c end)) end
`;

/** `body` is Lua that sees each of `inputs` as a local of that name. */
function law(name: string, inputs: Record<string, fc.Arbitrary<unknown>>, body: string): NamedProperty {
  const names = Object.keys(inputs);
  const check = luaFunction(`${HELPERS} local ${names.join(", ")} = ... ${body}`);
  const property = fc.property(fc.record(inputs), (values) => void check(...names.map((each) => values[each])));
  return { name, property: property as NamedProperty["property"] };
}

export function stringLawProperties(): NamedProperty[] {
  return [
    law("string.char undoes string.byte", { s: text }, `same(string.char(s:byte(1, -1)), s)`),
    law(
      "string.sub takes the bytes between two clamped positions",
      { s: text, i: position, j: position },
      `local first, last = i < 0 and #s + i + 1 or i, j < 0 and #s + j + 1 or j
       local kept = ""
       for k = 1, #s do if k >= first and k <= last then kept = kept .. string.char(s:byte(k)) end end
       same(s:sub(i, j), kept) same(string.char(s:byte(i, j)), kept)`,
    ),
    law(
      "string.reverse turns a concatenation round",
      { a: text, b: text },
      `same((a .. b):reverse(), b:reverse() .. a:reverse()) same(a:reverse():byte(-1), (a:byte(1)))`,
    ),
    law(
      "string.rep is repeated concatenation",
      { s: text, n: fc.integer({ min: -2, max: 20 }) },
      `local all = "" for _ = 1, n do all = all .. s end same(s:rep(n), all) same(all:len(), #s * math.max(n, 0))`,
    ),
    law(
      "string.upper and string.lower move ASCII letters only",
      { s: text },
      `local function shift(by) return function(c) return string.char(c:byte() + by) end end
       same(s:upper(), (s:gsub("[a-z]", shift(-32)))) same(s:lower(), (s:gsub("[A-Z]", shift(32))))`,
    ),
    law(
      "a plain find and an escaped pattern both give the first occurrence",
      { s: text, part: needle, from: fc.nat(12) },
      `from = math.min(from, #s) + 1
       local first
       for k = #s - #part + 1, from, -1 do if s:sub(k, k + #part - 1) == part then first = k end end
       same(s:find(part, from, true), first) same(s:find(literal(part), from), first)
       same(s:match(literal(part), from), first and part)`,
    ),
    law(
      "find, match, gmatch and gsub see the same matches",
      { s: text, pattern: fc.constantFrom("a+", "%z*", "[^a]", "a-\xff", ".?a", "%f[%a].", "%ba\xff", "%W%w*", "") },
      `local found, from = {}, 1
       while from <= #s + 1 do
         local first, last = s:find(pattern, from)
         if not first then break end
         found[#found + 1], from = s:sub(first, last), math.max(last, first) + 1
       end
       same(s:match(pattern), found[1])
       local n = 0
       for match in s:gmatch(pattern) do n = n + 1 same(match, found[n]) end
       same(n, #found)
       local result, count = s:gsub(pattern, "%0")
       same(result, s) same(count, #found)
       same(#s:gsub(pattern, ""), #s - #table.concat(found))`,
    ),
    law(
      "a class and its complement share out the bytes",
      { s: text, class: fc.constantFrom(..."acdlpsuwxz") },
      `local inside, outside = s:gsub("%" .. class:upper(), ""), s:gsub("%" .. class, "")
       same(#inside + #outside, #s) same(s:gsub("[^%" .. class .. "]", ""), inside)`,
    ),
    law(
      "strings are ordered as their bytes are",
      { a: text, b: text },
      `local k = 1 while k <= #a and a:byte(k) == b:byte(k) do k = k + 1 end
       local less = (a:byte(k) or -1) < (b:byte(k) or -1)
       same(a < b, less) same(b <= a, not less)`,
    ),
    law("%q reads back equal", { s: text }, `same(assert(loadstring("return " .. ("%q"):format(s)))(), s)`),
    law(
      "%.17g reads back equal through tonumber, coercion and the lexer",
      { n: finite },
      `local s = ("%.17g"):format(n) same(tonumber(s), n) same(s + 0, n) same(loadstring("return " .. s)(), n)`,
    ),
    law(
      "tostring is %.14g, and is stable once read back",
      { n: finite.filter((n) => Math.abs(n) < 1e308) },
      `local s = tostring(n) same(s, ("%.14g"):format(n)) same(n .. "", s) same(tostring(tonumber(s)), s)`,
    ),
    law(
      "integers read back equal from %d, %x and %o",
      { n: fc.oneof(fc.nat(), fc.maxSafeNat()) },
      `same(tonumber(("%d"):format(-n)), -n) same(tonumber(("%x"):format(n), 16), n)
       same(tonumber(("%#X"):format(n)), n) same(tonumber(("%o"):format(n), 8), n)`,
    ),
  ];
}
