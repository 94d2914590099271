// Functions so large that an operand no longer fits its usual field of an instruction.
import { cross, type Family, type FamilyFile } from "../parts/family.js";
import { list, written } from "../parts/program.js";

/** Each uses constants that nothing before it has. */
const STATEMENTS = list(`
  => a + 1001, 1002 - a, 1003 * 1004, a % 1005 | => a == 1001, 1002 < a, a <= 1003, s ~= "new" | => s .. "new" .. 1001
  => a == nil, a ~= true, no == false, t[true] | t.new = 1001 t[1002] = "other" => t.new, t[1002]
  t.new, t.other = true, nil t[false] = false => t.new, t.other, t[false] | => o:get(1001), s:upper()
  local r = { new = 1001, [1002] = "other", 1003, [true] = false } => r.new, r[1002], r[1], r[true]
  function nest.inner:new(v) return v end => nest.inner:new(1001) | => type(a), no or 1001, a and "new"
  local n = 0 for i = 1001, 1009, 4 do n = n + i end => n | => (no or t).x + (a and 1001), 1002 - two()
  a, t[a], b = 1001, 1002, a => t[3] | local function f() return a + 1001 end a = 1002 => f(), t[a - 1001]
`);

/** The padding goes after the stock's declarations, whose own constants must not be what is tried. */
const padded = (name: string, paddings: readonly string[]): Family => ({
  name,
  section: "2.5",
  programs: cross(paddings, STATEMENTS).map(([padding, statements]) => written(`${padding} ${statements}`)),
});

const constants = (count: number): string => `local pad = {<${count}| @.5,> }`;

const sized = (name: string, section: string, counts: readonly number[], texts: string): Family => ({
  name,
  section,
  programs: cross(list(texts), counts).map(([text, count]) => written(text.replace(/\bN\b/g, String(count)))),
});

const FAMILIES: Family[] = [
  padded("any statement works where the constants pass 255", [249, 251, 252, 253, 254].map(constants)),
  padded("any statement works after hundreds of constants", [300, 509, 600].map(constants)),
  padded(
    "any statement works after many locals",
    [125, 185].map((count) => `local <${count}| v@,> last = 1`),
  ),
  sized(
    "a constructor's last item gives all its values after any number of others",
    "2.5.7",
    [48, 49, 50, 51, 100, 255, 256],
    `local r = {<N| @,> two() } => #r, r[N], r[N + 1], r[N + 2]
     local r = {<N| @,> ... } => #r, r[1], r[N], r[N + 2]
     local r = {<N| @,> nothing() } => #r, r[N]
     local r = {<N| @,> k = two() } => #r, r[N], r.k
     local r = {<N| k@ = @, @,> two(), } => #r, r[N], r.k1, r[N + 2]
     local r = {<N| { @ },> a or b } => #r, r[1][1], r[N][1], r[N + 1]`,
  ),
  sized(
    "long lists of arguments, results and targets keep their order",
    "2.5",
    [7, 8, 9, 33, 64, 90],
    `=> select("#",<N| @,> two()), select(N,<N| @,> two())
     local function f(<N| x@,> y) return x1, x2, y end => f(<N| @,> two())
     local function f() return<N| @,> two() end => select(N, f())
     local<N| x@,> y =<N| @,> two() y,<N| x@,> a =<N| x@,> y, 0 => x1, x2, y
     local<N| x@,> y = two() => x2, x3, y
     local r = {<N| @,> } => #string.char(unpack(r)), math.max(unpack(r)), select(N, unpack(r))`,
  ),
  sized(
    "long chains of one operator keep every operand",
    "2.5",
    [3, 17, 65, 150],
    `local v = <N| @ ..> s => #v, v:sub(1, 3)
     => <N| a * @ +> b
     => <N| a == @ + 900 or> b
     => <N| a < @ + 3 and> b
     local r = {} r.r = r r.k = 1 => r<N|.r>.k
     local n = 0 local function f() n = n + 1 return f end f<N|()> => n`,
  ),
  sized(
    "a jump reaches over a long block",
    "2.4.4",
    [130, 1100],
    `local n = 0 if no then<N| n = n + 1> else n = -1 end => n
     local n = 0 for _ = 1, 2 do<N| n = n + 1> end => n
     local n = 0 for _ in ipairs({ 1, 2 }) do<N| n = n + 1> end => n
     local n = 0 while true do if n > 0 then break end<N| n = n + 1> end => n
     local n = 0 repeat<N| n = n + 1> until n > N => n
     local n, v = N if no then<N| elseif n == @ then v = @> end => v`,
  ),
  sized(
    "each of many upvalues is its own variable",
    "2.6",
    [17, 33, 59],
    `local<N| x@,> y =<N| @,> 0 local function f() y =<N| x@ +> 0 end x2 = 100 f() => y
     local<N| x@,> y local function f() return function()<N| x@ = @> end end f()() => x1, x16, x17, y
     local f do local<N| x@,> y =<N| @,> 0 f = function() return<N| x@,> y end end => select(N - 1, f())`,
  ),
  sized(
    "each of many functions in one chunk has its own code",
    "2.5.9",
    [257, 520],
    `local r = {<N| function() return a + @ end,> } => r[1](), r[256](), r[N]()
     local r = {}<N| function r:m@() return @ end> => r:m1(), r:m255(), r:m256(), r:m257()`,
  ),
];

export const SIZE_FILES: FamilyFile[] = [
  {
    name: "sizes",
    summary: "Functions with many constants, locals, upvalues, items or instructions.",
    families: FAMILIES,
    hasRepeats: true,
  },
];
