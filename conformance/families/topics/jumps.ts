// Conditions, branches and loops, nested in each other.
import { cross, pairwise, type Family, type FamilyFile } from "../parts/family.js";
import { fill, list, LITTER, written } from "../parts/program.js";

/** Each turns three times unless it is left, and counts in a local `i`. */
export const LOOPS: Readonly<Record<string, string>> = {
  "a numeric for": "for i = 1, 3 do @ end",
  "a generic for": "for i in ipairs({ 1, 2, 3 }) do @ end",
  "a while": "local c = 0 while c < 3 do c = c + 1 local i = c @ end",
  "a repeat": "local c = 0 repeat c = c + 1 local i = c @ until i == 3",
};

const BLOCKS: Readonly<Record<string, string>> = {
  ...LOOPS,
  "an if": "if a then @ else n = 50 end",
  "an else": "if no then n = 50 else @ end",
  "a function": "local function f() @ end f()",
};

const NEVER = list(`
  if false then @ end | if nil then @ end | if true then else @ end | if not 1 then @ elseif 1 > 2 then @ end
  while false do @ end | if false and n then @ end | for _ = 1, 0 do @ end
`);

const DEAD_BRANCHES: Family[] = Object.entries(BLOCKS).map(([kind, block]) => ({
  name: `a branch that is never taken does not derail ${kind} around it`,
  section: "2.4.4",
  programs: pairwise(
    kind,
    NEVER,
    ["", "local unused", "local unused = 1", "local x n = function() return x end", kind in LOOPS ? "break" : "return"],
    list("@ n = n + 1 | n = n + 1 @ | @"),
  ).map(([branch, content, body]) =>
    written(`local n = 0 ${fill(block, fill(body, fill(branch, content)))} n = n + 10 => n`),
  ),
}));

const EXITS = list(`
  if i == 2 then break end n = n + 1
  n = n + 1 if i ~= 2 then else break end
  if i == 1 then n = n + 1 elseif i == 2 then do break end else n = 50 end
  n = n + 1 do break end n = 50
  if i > 1 then if i > 2 then break end else n = n + 1 end
  if i == 2 or n > 99 then local x = n n = x + 1 break end
  repeat if i == 2 then break end n = n + 1 until true
  while true do n = n + 1 break end
`);

const BREAKS: Family[] = Object.entries(LOOPS).map(([kind, inner]) => ({
  name: `break leaves ${kind} and no loop around it`,
  section: "2.4.4",
  programs: pairwise(kind, Object.values(LOOPS), EXITS, ["@", "@ n = n * 2", "@ if i == 2 then break end"]).map(
    ([outer, exit, body]) => written(`local n = 0 ${fill(outer, fill(body, `do ${fill(inner, exit)} end`))} => n`),
  ),
}));

const RETURNS: Family = {
  name: "return leaves any block with any kind of result",
  section: "2.4.4",
  programs: cross(
    Object.values(BLOCKS).slice(0, -1),
    list("return | return n | return two() | return n, two() | return (two())"),
  ).map(([block, exit]) =>
    written(`local function f(n) ${fill(block, `if n then ${exit} end`)} return "end" end => f(4)`),
  ),
};

const EMPTY_BLOCKS: Family = {
  name: "empty blocks and branches fall through to the next statement",
  section: "2.4.4",
  programs: cross(
    list(`
      if @ then end | if @ then else end | if @ then elseif @ then else n = 1 end | if @ then if @ then end else n = 1 end
      while @ do break end | repeat until @ or true | if @ then do end else do end end | for _ = 1, 2 do if @ then end end
    `),
    list('note("x", true) | note("x", false) | note("x", 1) == 1 | not note("x")'),
  ).map(([statement, condition]) => written(`local n = 0 ${fill(statement, condition)} n = n + 10 => n, log`)),
};

const SHAPES = list(`
  @ and @ and @ | @ or @ or @ | @ and @ or @ | @ or @ and @ | (@ or @) and @ | @ and (@ or @) | not (@ and @) or @
  not (@ or @) and @
`);
const LEAVES = list("nil | 1 | a | no | a < b | b == 4");

const LOGIC: Family[] = Object.entries({
  "a new local": "local v = @ => v",
  "one of their own operands": "a = @ =>",
  "a field": "local r = {} r.k = @ => r.k",
  "an argument": '=> same(@, "last")',
  "a comparison": "=> (@) == false, (@) == nil",
  "an if": 'local v = "else" if @ then v = "then" end => v',
  "an until": "local n = 0 repeat n = n + 1 if n > 1 then break end until @ => n",
}).map(([target, template]) => ({
  name: `nested and, or and not give the deciding operand to ${target}`,
  section: "2.5.3",
  programs: pairwise(target, SHAPES, LEAVES, LEAVES, LEAVES).map(([shape, ...leaves]) =>
    written(fill(template, fill(shape, ...leaves))),
  ),
}));

const SHORT_CUTS: Family = {
  name: "nested and and or work out just the operands that they need",
  section: "2.5.3",
  programs: pairwise(
    "short cuts",
    SHAPES,
    list('note("x", 1) | note("x") | true | nil'),
    list('note("y", 2) | note("y", false) | false'),
    list('note("z", 3) | nil | 4'),
    list("local v = @ => v, log | if @ then note(1) end => log"),
  ).map(([shape, x, y, z, template]) => written(`note(0) ${fill(template, fill(shape, x, y, z))}`)),
};

const STEP = "local got = {} local function step(x, y) got = { x, y } end";
const BEFORE_LOOPS = [LITTER, "for _ in step, 91, 92 do end", "same(91, 92, 93, 94)"];

const lists = (name: string, expressions: string): Family => ({
  name,
  section: "2.4.5",
  programs: pairwise(name, list(expressions), BEFORE_LOOPS, list("k | k, v | k, v, w, x")).map(
    ([values, before, names]) => written(`${STEP} ${before} for ${names} in ${values} do end => got[1], got[2]`),
  ),
});

const GENERIC_FOR: Family[] = [
  lists(
    "a generic for with fewer than three values takes nil for the rest",
    "step | step, 1 | step, t.x | (same(step, 1, 2)) | same(step) | same(step, 1) | step, nothing() | step, (two()) | no or step",
  ),
  lists(
    "a generic for takes the first three values of a longer list",
    "step, 1, 2, 3 | step, 1, two() | step, two() | same(step, 1, 2, 3, 4) | same(step, 5), two() | step, ... | step, 1, 2, {}, two()",
  ),
  {
    name: "a generic for over next and a table starts at the first key",
    section: "2.4.5",
    programs: cross(
      list("next, r | next, r, nil | next, same(r) | pairs(r) | next, { 1, 2, 3, 4, 5 }"),
      list("k | k, v | k, v, w"),
    ).map(([values, names]) =>
      written(`local n, r = 0, { 1, 2, 3, 4, 5 } for ${names} in ${values} do n = n + k end => n`),
    ),
  },
  {
    name: "the variables of a generic for get the iterator's results, however it returns them",
    section: "2.4.5",
    programs: cross(
      list(
        "return 1 | return 1, 2, 3, 4 | return two() | return 0, two() | return same(1) | return select(2, 0, 1, 2)",
      ),
      list("k | k, v | k, v, w"),
    ).map(([results, names]) =>
      written(
        `local n, r = 0 local function step() n = n + 1 if n < 3 then ${results} end end ` +
          `for ${names} in step do local z = 9 r = { ${names} } ${/, (\w)$/.exec(names)?.[1] ?? "z"} = z end => n, r[1], r[2], r[3]`,
      ),
    ),
  },
];

export const JUMP_FILES: FamilyFile[] = [
  {
    name: "jumps",
    summary: "Branches, loops and the ways out of them, nested in each other.",
    families: [...DEAD_BRANCHES, ...BREAKS, RETURNS, EMPTY_BLOCKS],
  },
  {
    name: "logic",
    summary: "Chains of and, or and not, as values and as conditions.",
    families: [...LOGIC, SHORT_CUTS],
  },
  {
    name: "generic-for",
    summary: "The lists of a generic for, after code that leaves registers in use.",
    families: GENERIC_FOR,
  },
];
