import { describe, expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { checkProperty } from "../testing/check-property.js";
import { confinedLua, TIERS } from "./calls.js";
import { engineProperties } from "./index.js";
import { referenceParserProperty } from "./parser-agreement.js";

const check = (property) => checkProperty("property/engine/engine.test.ts", property);

for (const each of engineProperties()) test(each.name, () => check(each));

test(referenceParserProperty("lua5.1").name, (context) =>
  check(referenceParserProperty(requireTool(context, "lua5.1"))),
);

describe.each(TIERS)("a call that can crash or overrun the reference is safe (%s)", (tier) => {
  test.each([
    ["unpack({}, 0, 2^31 - 1)", /too many results to unpack/],
    ["unpack({}, -2^31, 2^31 - 1)", /too many results to unpack/],
    ["unpack({}, -2^31 + 1, 0)", /too many results to unpack/],
    ["return ('x'):rep(2^30):rep(2^30)", /memory/],
    ["local function f() return ('x'):gsub('.', f) end f()", /stack overflow/],
    ["local function f() coroutine.wrap(f)() end f()", /stack overflow/],
    ["local t = setmetatable({}, { __tostring = tostring }) tostring(t)", /stack overflow/],
    ["table.sort({ 1, 2, 3, 4, 5 }, function() return true end)", /invalid order function/],
  ])("%s", (source, message) => {
    const error = expect.objectContaining({ name: "LuaError", message: expect.stringMatching(message) });
    expect(() => confinedLua(tier).run(source)).toThrow(error);
  });

  test("a pattern that nests deeper than the C stack matches", () => {
    expect(confinedLua(tier).run("return #('a'):rep(1e5):match(('a?'):rep(1e5))")).toEqual([1e5]);
  });
});
