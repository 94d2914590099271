import { execFileSync, spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { installCommand, toolsAreRequired } from "../../../harness/tools.js";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { State } from "../../runtime/state.js";
import { printedBy } from "../testing/printed-by.js";

const evaluate = (expression) => printedBy(new State(), `require "bit" print(${expression})`).trimEnd();

test.each([
  ["bit.tobit(0xffffffff)", "-1"],
  ["bit.tobit(2^40 + 1234)", "1234"],
  ["bit.tobit(0.5), bit.tobit(1.5), bit.tobit(2.5), bit.tobit(-1.5), bit.tobit(0.75)", "0\t2\t2\t-2\t1"],
  ["bit.tobit(2^53 + 2), bit.tobit(1/0), bit.tobit(0/0), bit.tobit(-0)", "1\t0\t0\t0"],
  ["bit.bnot('0x0f')", "-16"],
  ["bit.band(7, 14, 28), bit.bor(1, 2, 4), bit.bxor(3, 5, 9), bit.band(5)", "4\t7\t15\t5"],
  ["bit.lshift(1, 31), bit.lshift(1, 33), bit.lshift(1, -1)", "-2147483648\t2\t-2147483648"],
  ["bit.rshift(-256, 8), bit.rshift(-1, 0), bit.arshift(-256, 8)", "16777215\t-1\t-1"],
  ["bit.tohex(bit.rol(0x12345678, 12)), bit.tohex(bit.ror(0x12345678, 12)), bit.rol(5, 32)", "45678123\t67812345\t5"],
  ["bit.tohex(bit.bswap(0x123456f8))", "f8563412"],
  ["bit.tohex(255, -4), bit.tohex(0xabc, 2), bit.tohex(1, 0), bit.tohex(-1, 99)", "00FF\tbc\t\tffffffff"],
  ["bit.tohex(255, -2^31)", "000000FF"],
  ["pcall(bit.band, 1, {}, 'x')", "false\tbad argument #3 to '?' (number expected, got string)"],
  ["pcall(bit.tohex, 1, nil)", "false\tbad argument #2 to '?' (number expected, got nil)"],
  ["bit == package.loaded.bit", "true"],
])("%s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

const EVERY_CALL = `
  local bit = require "bit"
  local names = {}
  for name in pairs(bit) do names[#names + 1] = name end
  table.sort(names)
  local operands = {
    0, 1, -1, 5, -8, 31, 32, 33, 0.5, 1.5, -2.5, 0.49999999999999994, 2^31 - 1, 2^31 + 1.5, 0x89abcdef, 2^32 + 7,
    2^51 - 0.5, 2^51 + 3, -2^51 - 1, -3 * 2^51, 2^53 + 2, 2^63, 1e300, 1/0, -1/0, 0/0, "12", " 0x10 ", "x", true,
  }
  for _, name in ipairs(names) do
    print(name, pcall(bit[name]))
    for i, left in ipairs(operands) do
      print(name, i, pcall(bit[name], left))
      for j, right in ipairs(operands) do
        print(name, i, j, pcall(bit[name], left, right))
        print(name, i, j, pcall(bit[name], 0x5a5a5a5a, left, right))
      end
    end
  end`;

test("every function agrees with lua-bitop on edge operands and bad arguments", (context) => {
  const lua = requireTool(context, "lua5.1");
  if (spawnSync(lua, ["-e", "require 'bit'"]).status !== 0 && !toolsAreRequired()) {
    context.skip(`lua-bitop is not installed: ${installCommand("lua-bitop")}`);
  }
  const expected = execFileSync(lua, ["-"], { input: EVERY_CALL, encoding: "latin1", maxBuffer: 2 ** 26 }).split("\n");
  const actual = printedBy(new State(), EVERY_CALL).split("\n");
  expect(expected.length).toBeGreaterThan(20_000);
  expect(expected.filter((line, index) => line !== actual[index]).slice(0, 5)).toEqual([]);
});
