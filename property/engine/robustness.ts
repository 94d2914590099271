// Whatever the input, the engine gives a result or a Lua error: no JavaScript exception, and no run past its limits.
import { ok } from "node:assert";
import fc from "fast-check";
import { ByteString, type Tier } from "../../engine/index.js";
import { anyByte } from "../arbitraries/bytes.js";
import { damagedChunk, verifiedChunk } from "../arbitraries/chunks.js";
import { anyNumber } from "../arbitraries/numbers.js";
import { anySource } from "../arbitraries/sources.js";
import type { NamedProperty } from "../named-property.js";
import { allowLuaError, confinedLua, luaFunction, TIERS } from "./calls.js";

const TICKS = 50_000;

const character = anyByte.map((byte) => String.fromCharCode(byte));
const textFrom = (...pieces: string[]): fc.Arbitrary<string> =>
  fc.string({
    unit: fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, { weight: 1, arbitrary: character }),
  });

const subject = fc.tuple(textFrom(..."aab() \0"), fc.constantFrom(1, 1, 30, 3000)).map(([text, n]) => text.repeat(n));
const pattern = textFrom(..."a.()[]^$*+-?%", "%b", "%b()", "%f", "%f[a]", "%1", "%2", "%0", "%a", "()", "(.-)", "a*");
const format = textFrom(..."%%%-+ #0.19cdiouxXeEfgGqs*l", "%99.99f", "%5s", "%q", "%d", "%c", "%g");
const edgeNumber = fc.constantFrom(0, 1, -1, 2, 8000, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 53, -Infinity, NaN);
const anyArgument = fc.oneof(
  edgeNumber,
  edgeNumber,
  anyNumber,
  textFrom("a", "1"),
  fc.constantFrom(undefined, true, [3, 1, 2], []),
);

const LIBRARY_FUNCTIONS = [
  ...["unpack", "select", "tonumber", "error", "getfenv", "setfenv", "next", "rawset", "os.date", "os.time"],
  ...["byte", "char", "sub", "rep", "find", "gsub"].map((name) => `string.${name}`),
  ...["concat", "insert", "remove", "sort", "maxn"].map((name) => `table.${name}`),
  ...["random", "randomseed", "ldexp", "frexp", "fmod"].map((name) => `math.${name}`),
];

function loadAndRun(tier: Tier, chunk: string, mustLoad = false): void {
  const lua = confinedLua(tier, TICKS);
  let loaded = false;
  allowLuaError(() => {
    lua.set("chunk", lua.load(ByteString.fromLatin1(chunk)));
    loaded = true;
    lua.run("chunk(1, 'two', {})");
  });
  ok(loaded || !mustLoad, "a verified chunk does not load");
}

function survives<Input>(name: string, input: fc.Arbitrary<Input>, action: (input: Input) => unknown): NamedProperty {
  const property = fc.property(input, (value) => allowLuaError(() => action(value)));
  return { name: `${name} gives a result or a Lua error`, property } as NamedProperty;
}

export function robustnessProperties(): NamedProperty[] {
  const match = luaFunction(
    `local s, pattern, replacement, from = ...
     pcall(string.find, s, pattern, from) pcall(string.match, s, pattern, from) pcall(string.gsub, s, pattern, replacement)
     for _ in s:gmatch(pattern) do end`,
    "auto",
    TICKS,
  );
  const formatText = luaFunction("string.format(...)");
  const call = luaFunction(`local name = ... loadstring("return " .. name)()(select(2, ...))`, "auto", TICKS);
  const anyArguments = fc.array(anyArgument, { maxLength: 4 });
  return [
    survives("any pattern", fc.tuple(subject, pattern, pattern, edgeNumber), (args) => match(...args)),
    survives("any format", fc.tuple(format, anyArguments), ([text, args]) => formatText(text, ...args)),
    survives("any library call", fc.tuple(fc.constantFrom(...LIBRARY_FUNCTIONS), anyArguments), ([name, args]) =>
      call(name, ...args),
    ),
    ...TIERS.flatMap((tier) => [
      survives(`any source (${tier})`, anySource, (source) => loadAndRun(tier, source)),
      survives(`a damaged chunk (${tier})`, damagedChunk(), (chunk) => loadAndRun(tier, chunk)),
      survives(`an altered chunk that passes the verifier (${tier})`, verifiedChunk, (chunk) =>
        loadAndRun(tier, chunk, true),
      ),
    ]),
  ];
}
