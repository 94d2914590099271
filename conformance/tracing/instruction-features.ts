// The language features and metamethods that an instruction is about to use.
import { Operation, type Instruction } from "../../engine/runtime/code/instruction.js";
import { operandB, operandC } from "../../engine/runtime/execution/step.js";
import type { LuaFrame } from "../../engine/runtime/stack/frame.js";
import type { State } from "../../engine/runtime/state.js";
import { isFunction } from "../../engine/runtime/values/functions.js";
import type { Value } from "../../engine/runtime/values/value.js";
import type { Feature } from "../loading/features.js";

const FEATURES: ReadonlyMap<Operation, Feature> = new Map([
  [Operation.ForLoop, "the numeric for"],
  [Operation.GenericForLoop, "the generic for"],
  [Operation.Vararg, "varargs"],
  [Operation.TailCall, "tail calls"],
  [Operation.SetUpvalue, "assignment to upvalues"],
  [Operation.Close, "closures in blocks"],
  [Operation.Concat, "the operator .."],
  [Operation.Length, "the operator #"],
  [Operation.Divide, "the operator /"],
  [Operation.Modulo, "the operator %"],
  [Operation.Power, "the operator ^"],
  [Operation.Negate, "the unary minus"],
  [Operation.SetList, "list constructors"],
]);

const ARITHMETIC: ReadonlyMap<Operation, string> = new Map([
  [Operation.Add, "__add"],
  [Operation.Subtract, "__sub"],
  [Operation.Multiply, "__mul"],
  [Operation.Divide, "__div"],
  [Operation.Modulo, "__mod"],
  [Operation.Power, "__pow"],
  [Operation.Negate, "__unm"],
]);

const COMPARISONS: ReadonlyMap<Operation, string> = new Map([
  [Operation.Equal, "__eq"],
  [Operation.LessThan, "__lt"],
  [Operation.LessOrEqual, "__le"],
]);

/** Indexing is left to the caller, which follows the chain of metatables. */
export function noteFeatures(state: State, instruction: Instruction, frame: LuaFrame, uses: Set<string>): void {
  const note = (feature: Feature): void => void uses.add(feature);
  const noteEvent = (event: string, operands: readonly Value[]): void => {
    if (operands.some((operand) => state.metamethod(operand, event) !== undefined)) uses.add(event);
  };
  const { operation, a, b, c } = instruction;
  const feature = FEATURES.get(operation);
  if (feature) note(feature);

  const event = ARITHMETIC.get(operation) ?? COMPARISONS.get(operation);
  if (event) {
    const left = operandB(instruction, frame);
    const right = operation === Operation.Negate ? left : operandC(instruction, frame);
    if (typeof left === "number" && typeof right === "number") return;
    noteEvent(event, [left, right]);
    if (operation === Operation.Equal || (typeof left !== "string" && typeof right !== "string")) return;
    note(ARITHMETIC.has(operation) ? "strings as numbers" : "the order of strings");
  } else if (operation === Operation.Concat) {
    const operands = frame.registers.slice(b, c + 1);
    noteEvent("__concat", operands);
    if (operands.some((operand) => typeof operand === "number")) note("numbers as strings");
  } else if (operation === Operation.Length) {
    noteEvent("__len", [frame.registers[b]]);
  } else if (operation === Operation.Call || operation === Operation.TailCall) {
    if (!isFunction(frame.registers[a])) noteEvent("__call", [frame.registers[a]]);
  }
}
