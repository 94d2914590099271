// Assignments whose targets and values share variables, or whose registers lie side by side.
import { cross, pairwise, type Family, type FamilyFile } from "../parts/family.js";
import { fill, list, LITTER, written } from "../parts/program.js";

const SECTION = "2.4.3";

/** Where the two targets stand among other locals. */
const LAYOUTS = list(`
  local u, v, w = "U" v, w = @ => u, v, w
  local v, w local x = "X" v, w = @ => v, w, x
  local v, u, w = 0, "U", 0 w, v = @ => u, v, w
  local u = { "U" } local v, w v, w = @ local x = "X" => u[1], v, w, x
`);

const TWO_VALUES: Family[] = Object.entries({
  "the results of two calls": "two() | same(4) | o:get() | nothing()",
  "two constructors or closures": "{} | { two() } | function() end | #{ k = 1, 2 }",
  "two operations": "a + b | s .. a | a < b | no or t.x",
  "extra arguments and calls": "... | (...) | (two()) | same(...)",
}).map(([values, kinds]) => ({
  name: `assigning ${values} to two locals changes no other local`,
  section: SECTION,
  programs: pairwise(values, list(kinds), list(kinds), LAYOUTS).map(([left, right, layout]) =>
    written(fill(layout, `${left}, ${right}`)),
  ),
}));

const VARIABLES = list("a | b | p | up | t.x | t[1]");
const distinct = (names: readonly string[]): boolean => new Set(names).size === names.length;

const exchanges = (name: string, pairs: readonly string[][], values: string): Family => ({
  name,
  section: SECTION,
  programs: pairs
    .filter(distinct)
    .map(([x, y]) => written(`${x}, ${y} = ${values.replace(/X|Y/g, (at) => (at === "X" ? x : y))} => ${x}, ${y}`)),
});

const EXCHANGES: Family[] = [
  exchanges("two variables of any kinds are swapped", cross(VARIABLES, VARIABLES), "Y, X"),
  exchanges(
    "a global is swapped with a variable of any kind",
    VARIABLES.flatMap((x) => [
      ["g", x],
      [x, "g"],
    ]),
    "Y, X",
  ),
  exchanges("two variables of any kinds are swapped through a call", cross(VARIABLES, VARIABLES), "same(Y, X)"),
  exchanges(
    "a later value is worked out from an earlier target's old value",
    cross(VARIABLES, VARIABLES),
    "X + 10, X * Y",
  ),
  exchanges("an earlier value is read before a later target changes", cross(VARIABLES, VARIABLES), "Y, Y - 1"),
  {
    name: "three variables of any kinds are rotated",
    section: SECTION,
    programs: pairwise("rotation", VARIABLES, VARIABLES, VARIABLES)
      .filter(distinct)
      .map(([x, y, z]) => written(`${x}, ${y}, ${z} = ${y}, ${z}, ${x} => ${x}, ${y}, ${z}`)),
  },
];

const MIDDLES: Family = {
  name: "any value in the middle of a list leaves the values around it alone",
  section: SECTION,
  programs: cross(
    list(
      "same(v) or u | no or u | v and same(u) | u < v | u .. v | { u, v } | two() | function() return u end | -u | t[u]",
    ),
    list("u, v, w = same(u), @, same(w) | w, v, u = u + 1, @, v | local u, v, w = w, @, u | u, t.x, w = v, @, u"),
  ).map(([middle, statement]) => written(`local u, v, w = 1, 2, 3 ${fill(statement, middle)} => u, v, w, t.x`)),
};

const CONFLICTS: Family = {
  name: "a target's table and key are those from before the assignment",
  section: SECTION,
  programs: cross(
    list(`
      r[k], k = "V", 2 | k, r[k] = 2, "V" | r[k], r = "V", {} | r, r[k] = {}, "V" | r.f, r = "V", {} | r, r.f = {}, "V"
      r[k], r, k = "V", {}, 2 | k, r, r[k] = 2, {}, "V" | r[k], k, r[k + 1] = "V", 5, "W" | r[k], k = two()
      k, r[k] = same(2, k) | r[k], k = k, k + 1 | r, r.f, k = nil, k | r[r], r = 1, 2
    `),
    ["@", "local function f() @ end f()"],
  ).map(([statement, scope]) =>
    written(`local r, k = {}, 1 local old = r ${fill(scope, statement)} => k, old[1], old[2], old.f, old[old]`),
  ),
};

const COUNTS: Family = {
  name: "targets of any kinds get nil when the values run out",
  section: SECTION,
  programs: pairwise(
    "counts",
    list("a | up | t.x"),
    list("b | p | t[1]"),
    list("s | nest.k"),
    list("1 | nil | two() | (two()) | nothing() | 0, nothing() | ... | two(), 0 | no or two()"),
  ).map(([x, y, z, values]) => written(`${LITTER} ${x}, ${y}, ${z} = ${values} => ${x}, ${y}, ${z}`)),
};

const SURPLUS: Family = {
  name: "surplus values are worked out and go nowhere",
  section: SECTION,
  programs: cross(
    list("local v = @ | a = @ | t.x = @ | up = @ | a, b = 0, @ | local v, w = 0, @"),
    list('1, note("x", 2) | two(), note("x") | nil, 2, note("x", 3, 4) | 1, { note("x") }, 3'),
  ).map(([statement, values]) =>
    written(`${fill(statement, values)} local z = "Z" => ${/^(?:local )?(.*) =/.exec(statement)![1]}, z, log`),
  ),
};

const SELF_USES = list(`
  b - @ | (b + 1) * @ | b * 2 + @ * 3 | b .. @ .. @ | b and @ | no or @ | none and 1 or @ | b > 4 and @ + 1 | not @ or @
  b < @ | @ == 3 and @ | same(b, @) | o:get(@) + @ | select(2, b, @) | t[@ - 2] | ({ b, @ })[2] | ({ k = @ }).k
  ({ [@] = b })[3] | (function() return b end)() + @ | -(b - @) | #s + @
`);

const SELF_REFERENCES: Family[] = [
  ["a local", "a = @ =>", "a"],
  ["a parameter", 'local w = "W" p = @ => p, w', "p"],
  ["the local that a new one hides", "local v = 3 local v = @ => v", "v"],
].map(([target, template, name]) => ({
  name: `${target} keeps its old value until the whole expression is worked out`,
  section: SECTION,
  programs: SELF_USES.map((use) => written(fill(template, fill(use, name)))),
}));

const OWN_OBJECT: Family = {
  name: "a local may be replaced by what is built from it, read from it or returned by it",
  section: SECTION,
  programs: cross(
    list(`
      t = { t } => t[1].x | t = { k = t, t.x } => t.k.x, t[1] | t = { { t.x }, t[1] } => t[1][1], t[2] | t = t[t.x - 5] => t
      nest = nest.inner.y => nest | o = o:get(o) => o | o = select(2, o:get(o.n)) => o | same = same(same)(4) => same
      t = function() return t end => t() == t | s = s:sub(#s) .. s => s | t = t and t.x or t => t | two = { two() } => two[2]
    `),
    ["", 'local w = "W"'],
  ).map(([text, neighbour]) => written(`${neighbour} ${text}${neighbour && ", w"}`)),
};

const FIVE = "local u, v, w, x, y = 1, 2, 3, 4, 5";

const NIL_RUNS: Family = {
  name: "a run of nil assignments clears just its own targets",
  section: SECTION,
  programs: pairwise(
    "nils",
    list("u | v | w | y"),
    list("u | w | x | y"),
    list(`
      @ = nil @ = nil | @ = nil local z @ = nil | if no then @ = nil end @ = nil | if a then @ = nil else @ = nil end
      while no do @ = nil end @ = nil | @ = a or nil @ = nil | @ = nil repeat @ = nil until a | do local z end @ = nil @ = 0
    `),
  ).map(([one, other, form]) => written(`${FIVE} ${fill(form, one, other)} => u, v, w, x, y`)),
};

const MOVE_RUNS: Family = {
  name: "a run of copies between locals is entered wherever a jump lands",
  section: SECTION,
  programs: cross(
    list(`
      if @ then u = v end w = x x = y | if @ then u = v w = u else u = y end x = w | u = @ and v w = u x = y
      u = @ or v w = u v = y | u = v while @ do v = w w = x break end x = y y = u | u, v = w, @ and x or y w = u
      u = v repeat v = w w = x x = 0 until @ or v == 0
    `),
    list("a | no | a < b"),
  ).map(([form, condition]) => written(`${FIVE} ${fill(form, condition)} => u, v, w, x, y`)),
};

/** A compiler may join two instructions of one kind, although a jump lands between them. */
const SEAMS: Family[] = Object.entries({
  nil: [
    "nil",
    "local w | local w = v ~= nil | local w = same(nil) | local w = { nil, 1 } w = w[2] | local w, x = nil, 1",
  ],
  "a variable": ["b", "local w = b | local w, x = v, b | local w = same(b, v) | local w = s .. b"],
  "an operation": ["s .. b", 'local w = s .. "x" | local w = not v | local w = true | local w = v == s'],
}).map(([ending, [last, followers]]) => ({
  name: `a branch that ends in ${ending} does not run into the next statement`,
  section: "2.5.3",
  programs: cross(
    list(`
      local v = a and two() or @ | local v = no and 1 or @ | local v = a or @ | local v = no and @ | local v = a and @
      local v = a > 9 and @ | local v = 1 if no then v = @ end | local v = 1 if a then v = 2 else v = @ end
    `),
    list(followers),
  ).map(([first, second]) => written(`${LITTER} ${fill(first, last)} ${second} => v, w`)),
}));

const CLEARED_OPERANDS: Family = {
  name: "a local that is set to nil takes no neighbour with it when another nil follows",
  section: SECTION,
  programs: cross(
    list("u | w | y"),
    list(`
      @ = nil local z = x == nil | if @ then @ = nil end local z = nil ~= x | @ = nil local z = same(nil, x)
      @ = nil local z = ({ nil, x })[2] | local z = 0 @, z = nil, nil | local z @ = nil
    `),
  ).map(([name, form]) => written(`${FIVE} ${fill(form, name)} => u, v, w, x, y, z`)),
};

const FRESH_LOCALS: Family = {
  name: "a local without a value is nil, whatever its register held",
  section: "2.4.7",
  programs: cross(
    list("local v, w | local v local w | local v, w = nil | local v, w = nothing() | local v = nil local w"),
    list(`
      ${LITTER} @ => v, w
      local n = 0 for _ = 1, 2 do @ n = n + (v or 1) + (w or 1) v, w = 10, 10 end => n
      local n = 0 local function f() repeat @ n = n + (v or 1) + (w or 1) v, w = 10, 10 until n > 2 end f() => n
      local function f() @ return v, w end same(91, 92, 93) local x, y = f(94, 95) => x, y
      if a then local x, y = 91, 92 end @ => v, w
      if no then local x end ${LITTER} if no then local y end @ => v, w
    `),
  ).map(([declaration, context]) => written(fill(context, declaration))),
};

const USES = list("@.k = 1 | @[1] = 1 | @[key] = key | key, @.k = 1, 2 | @.k, key = 1, 2");

/** Whichever register a constant's number is mistaken for, it holds a table that must stay empty. */
const misstore = (object: string, use: string): string =>
  `local r = {} local ok = pcall(function(x, y, z) local key = "k"; ${fill(use, object)} end, r, r, r)`;

const LITERAL_STORES: Family[] = [
  ...Object.entries({
    "a number literal": "(7) | (0.5) | (-1) | (2 + 3)",
    "a string literal": '("moon") | ("") | ("k") | ("mo" .. "on")',
    "nil, a boolean or a function": "(nil) | (true) | (1 < 2) | (not 1) | (function() end) | (nil or 7)",
  }).map(([kind, objects]) => ({
    name: `a store into ${kind} raises an error and changes no table`,
    section: "2.3",
    programs: cross(list(objects), USES).map(([object, use]) => written(`${misstore(object, use)} => ok, (next(r))`)),
  })),
  {
    name: "a store into a string literal gives that string to the strings' __newindex",
    section: "2.8",
    programs: cross(list('("moon") | ("k") | ("mo" .. "on")'), USES).map(([object, use]) =>
      written(
        `local mt, got = getmetatable(""), {} function mt.__newindex(u, k, v) got = { u, k, v } end ` +
          `${misstore(object, use)} mt.__newindex = nil => ok, got[1], got[2], got[3], (next(r))`,
      ),
    ),
  },
  {
    name: "a literal that is indexed or called is not mistaken for a local",
    section: "2.3",
    programs: cross(
      list('(7) | ("moon") | (nil) | (true) | (2 + 3)'),
      list("@.len | @[1] | @:len() | @() | #@ | -@"),
    ).map(([object, use]) =>
      written(
        `local r = { 1, len = next } local ok, v = pcall(function(x, y) return ${fill(use, object)} end, r, r) ` +
          "=> ok, ok and v ~= next and v",
      ),
    ),
  },
];

const EARLY_READS: Family = {
  name: "a variable in a list is read before a later call changes it",
  section: "2.5",
  level: "reference",
  programs: cross(
    list("a | up | t.x"),
    list(`
      => @, bump(), @ | => same(@, bump(), @) | local r = { @, bump(), @ } => r[1], r[3] | local v, w = @, bump() => v
      local v, w v, w = @, bump() => v | local n = 0 for i = @, bump() + 9 do n = n + 1 end => n | => @ .. bump() .. @
      => (@ + 0) + bump(), @ | => o:get(@, bump())
    `),
  ).map(([name, form]) => written(`local function bump() ${name} = ${name} + 10 return 0 end ${fill(form, name)}`)),
};

export const ASSIGNMENT_FILES: FamilyFile[] = [
  {
    name: "multiple-assignment",
    summary: "Lists of targets and of values, of every kind and length.",
    families: [...TWO_VALUES, ...EXCHANGES, MIDDLES, CONFLICTS, COUNTS, SURPLUS],
  },
  {
    name: "registers",
    summary: "Statements in which a compiler that saves a register or an instruction may use the wrong one.",
    families: [
      ...SELF_REFERENCES,
      OWN_OBJECT,
      NIL_RUNS,
      MOVE_RUNS,
      ...SEAMS,
      CLEARED_OPERANDS,
      FRESH_LOCALS,
      ...LITERAL_STORES,
      EARLY_READS,
    ],
  },
];
