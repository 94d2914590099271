import { expect, test } from "vitest";
import { symptomsOf } from "./symptom.js";

const printed = (stdout) => ({ ending: "finished", stdout, message: "" });

function kinds(reference, actual, ignoreWording = false) {
  const [left, right] = [reference, actual].map((side) => (typeof side === "string" ? printed(side) : side));
  return symptomsOf({ reference: left, actual: right }, ignoreWording).map(({ kind }) => kind);
}

const RAISED = "false\tscript.lua:3: attempt to call global 'f' (a nil value)\n";

test.for([
  ["1\n", "1\n", []],
  ["1\n", "2\n", ["wrong value"]],
  ["1\n", "1", ["wrong value"]],
  ["1\n", "1\n\n", ["wrong value"]],
  ["0\n", "-0\n", ["wrong value"]],
  ["0.11111111111111\n", "0.1111111111111111\n", ["number format"]],
  ["9.007199254741e+15 ~-8 \n", "9007199254740992 \n", ["number format"]],
  ["0.3 \n", "0.3 ~5.5511151231258e-17 \n", ["wrong value"]],
  ['1"~" 0.3 \n', '1"~" 0.3 ~5.5511151231258e-17 \n', []],
  ['1"~" 0.3 \n', '1"~" 0.3000001 \n', ["wrong value"]],
  [RAISED, "false\tno such function\n", ["wording"]],
  [RAISED, RAISED.replace("script.lua:3: ", ""), ["wording"]],
  [RAISED.replace("script", "script.lua:5: script"), "false\tno\n", ["wording"]],
  [RAISED, "false\tnil\n", ["missing error"]],
  [RAISED, "true\t1\n", ["missing error"]],
  ["true\t1\n", "false\tscript.lua:3: cannot add these\n", ["unexpected error"]],
  ["false\tscript.lua:3: moon\n", "false\tscript.lua:3: b\n", ["wrong value"]],
  ["false\tscript.lua:3: moon\n", "false\tmoon\n", ["error position"]],
  ["error: <<invalid option '%\n'>>\n1 \n", "error: <<bad format>>\n1 \n", ["wording"]],
  ["error: <<invalid option '%a'>>\n", '1"a" \n', ["missing error"]],
])("%j against %j", ([reference, actual, expected]) => {
  expect(kinds(reference, actual)).toEqual(expected);
});

test("other wording does not hide a wrong value after it, and ranks below it", () => {
  expect(kinds(`${RAISED}1\n`, "false\tno\n2\n")).toEqual(["wrong value", "wording"]);
  expect(kinds(`${RAISED}1\n`, "false\tno\n2\n", true)).toEqual(["wrong value"]);
});

test("ignoring wording takes in tracebacks and an error reported on stdout, but not an exit code", () => {
  expect(kinds(RAISED, "false\tno\nstack traceback:\n\t[G]: ?\n", true)).toEqual([]);
  const failed = (stdout, message) => ({ ending: "error", stdout, message });
  const reference = failed("1\n", "lua: script.lua:2: attempt to index a nil value\nexited with code 1");
  expect(kinds(reference, failed("1\nscript.lua:2: not a table\n", "exited with code 1"), true)).toEqual([]);
  expect(kinds(failed("", "exited with code 4"), failed("", "exited with code 3"), true)).toEqual(["wrong value"]);
});

test("errors that differ only in names, types and numbers are one symptom", () => {
  const detail = (message) =>
    symptomsOf({ reference: printed(`error: <<${message}>>\n`), actual: printed("1 \n") })[0].detail;
  const usual = detail("script.lua:1: bad argument #1 to 'rep' (string expected, got nil)");
  expect(detail("script.lua:9: bad argument #2 to 'sub' (number expected, got no value)")).toBe(usual);
  expect(detail("script.lua:1: bad argument #1 to 'char' (invalid value)")).not.toBe(usual);
});
