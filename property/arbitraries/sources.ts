// Lua source that is valid, nearly valid or noise.
import fc from "fast-check";
import { anyByte } from "./bytes.js";

/** Between them these use every instruction. Tokens are set apart by spaces, so that they can be edited one by one. */
export const PROGRAMS: readonly string[] = [
  "local a , b , c = 1 , 2.5 ; c = - a + b * a / 2 % 3 ^ b - 1 ; x = a .. b .. 's' return # x , not c , a < b , a <= c , a == nil",
  "local t = { 1 , 2 , n = 3 , [ 4 ] = { } ; ... } t . n , t [ 1 ] = t [ 2 ] , t . n return t , unpack ( t )",
  "local s = 0 for i = 1 , 9 , 2 do s = s + i if s > 9 then break end end for k , v in pairs { 1 , x = 2 } do s = s + v end return s",
  "local n , f = 0 , { } while n < 3 do local m = n f [ n ] = function ( ) m = m + 1 return m , n end n = n + 1 end return f [ 1 ] ( )",
  "local function f ( n , ... ) if n == 0 then return ... elseif n then return f ( n - 1 , n , ... ) else return end end return f ( 3 )",
  "local o = { v = 1 } function o : get ( d ) return self . v and d or false end repeat local r = o : get ( 2 ) until r return ( 's' ) : rep ( 2 )",
  "local g = coroutine . wrap ( function ( ... ) for i , v in ipairs ( arg ) do local a , b a = coroutine . yield ( v ) or b end end ) return g ( 1 , 2 ) , g ( ) , pcall ( g )",
  "local m = setmetatable ( { } , { __index = function ( t , k ) return k end , __concat = rawequal } ) do local u = m . x end return { m [ 1 ] , 1 .. m , select ( 2 , 1 , 2 , 3 ) }",
];

const TOKENS = [...new Set(PROGRAMS.flatMap((program) => program.split(" "))), "true", "~=", ">=", "0x1F", "[[s]]"];

/** Pieces on which a lexer has to decide. */
const FRAGMENTS = [
  ...[
    "--",
    "--[[",
    "--[=[",
    "[[",
    "]]",
    "[=[",
    "]=]",
    "[=",
    "'",
    '"',
    "\\",
    "\\255",
    "\\256",
    "\\\n",
    "\n",
    "\r",
    "\0",
  ],
  ...["1e", "1e+", "0x", "1..2", ".5", "1.", "e", "_", "~", "\xff", "\t", "#!"],
];

/** Edits of a list, each of which removes up to two items at one place and may put another there. */
function edited<Item>(
  originals: readonly (readonly Item[])[],
  item: fc.Arbitrary<Item>,
  minLength: number,
): fc.Arbitrary<Item[]> {
  const edit = fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(2), fc.array(item, { maxLength: 1 }));
  return fc.tuple(fc.nat(originals.length - 1), fc.array(edit, { minLength, maxLength: 3 })).map(([index, edits]) => {
    const items = [...originals[index]];
    for (const [place, removed, added] of edits) items.splice(place % (items.length + 1), removed, ...added);
    return items;
  });
}

const token = fc.constantFrom(...TOKENS);
const character = anyByte.map((byte) => String.fromCharCode(byte));
const piece = fc.oneof(token, fc.constantFrom(...FRAGMENTS), character);

/** Well-formed tokens on one line, in an order that may be wrong. */
export const tokenSource: fc.Arbitrary<string> = fc
  .oneof(
    {
      weight: 4,
      arbitrary: edited(
        PROGRAMS.map((program) => program.split(" ")),
        token,
        0,
      ),
    },
    { weight: 1, arbitrary: fc.array(token, { maxLength: 6 }) },
  )
  .map((tokens) => tokens.join(" "));

export function editedBytes(originals: readonly string[], inserted = character): fc.Arbitrary<string> {
  return edited(
    originals.map((text) => [...text]),
    inserted,
    1,
  ).map((pieces) => pieces.join(""));
}

export const anySource: fc.Arbitrary<string> = fc.oneof(
  tokenSource,
  editedBytes(PROGRAMS, piece),
  fc.array(piece).map((pieces) => `return ${pieces.join("")}`),
  fc.string({ unit: character }),
);
