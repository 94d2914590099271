// Lua's operators as functions that the host can call, since any of them may run a metamethod.
import { Operation } from "../../runtime/code/instruction.js";
import { resume, type ResumeStyle } from "../../runtime/driver/coroutines.js";
import { getValue, setValue } from "../../runtime/execution/indexing.js";
import { arithmetic, concatenate, equals, lengthOf, lessOrEqual, lessThan } from "../../runtime/execution/operators.js";
import { newNative } from "../../runtime/natives/natives.js";
import { Severity, valueFault } from "../../runtime/stack/fault.js";
import type { Thread } from "../../runtime/stack/thread.js";
import type { State } from "../../runtime/state.js";
import { isTruthy, type Outcome, type Value } from "../../runtime/values/value.js";
import { convertToText } from "../../stdlib/base/conversions.js";
import type { Bridge } from "../bridge/bridge.js";
import { callNow } from "./execution.js";

export type BinaryOperator = "+" | "-" | "*" | "/" | "%" | "^" | ".." | "==" | "~=" | "<" | "<=" | ">" | ">=";
export type UnaryOperator = "-" | "#" | "not";

type Implementation = (state: State, args: Value[]) => Outcome;

function arithmeticOf(operation: Operation): Implementation {
  return (state, [left, right]) => arithmetic(state, state.room, operation, left, right);
}

function comparison(test: typeof equals, isSwapped: boolean, expected = true): Implementation {
  return (state, [left, right]) =>
    state.after(
      test(state, state.room, isSwapped ? right : left, isSwapped ? left : right),
      (outcome) => isTruthy(state.first(outcome)) === expected,
    );
}

const rethrowing: ResumeStyle = {
  succeed: (_, outcome) => outcome,
  fail: (state, error, cause) => state.fail(valueFault(error, Severity.Ordinary, cause)),
};

const implementations = {
  "+": arithmeticOf(Operation.Add),
  "-": arithmeticOf(Operation.Subtract),
  "*": arithmeticOf(Operation.Multiply),
  "/": arithmeticOf(Operation.Divide),
  "%": arithmeticOf(Operation.Modulo),
  "^": arithmeticOf(Operation.Power),
  "..": (state, args) => concatenate(state, state.room, args.slice()),
  "==": comparison(equals, false),
  "~=": comparison(equals, false, false),
  "<": comparison(lessThan, false),
  "<=": comparison(lessOrEqual, false),
  ">": comparison(lessThan, true),
  ">=": comparison(lessOrEqual, true),
  "unary -": (state, [operand]) => arithmetic(state, state.room, Operation.Negate, operand, operand),
  "unary #": (state, [operand]) => lengthOf(state, state.room, operand),
  "unary not": (_, [operand]) => !isTruthy(operand),
  get: (state, [object, key]) => getValue(state, object, key),
  set: (state, [object, key, value]) => setValue(state, object, key, value),
  tostring: (state, [value]) => convertToText(state, value),
  resume: (state, args) => resume(state, args[0] as Thread, args, 1, rethrowing),
} satisfies Record<string, Implementation>;

/** @internal */
export type OperationName = keyof typeof implementations;

/** @internal */
export function isOperationName(name: string): name is OperationName {
  return Object.hasOwn(implementations, name);
}

/** @internal */
export function operationOf(bridge: Bridge, name: OperationName): Value {
  let native = bridge.operations.get(name);
  if (native === undefined) {
    const implementation: Implementation = implementations[name];
    bridge.operations.set(name, (native = newNative(bridge.state, (args) => implementation(bridge.state, args))));
  }
  return native;
}

/** @internal */
export function operate(bridge: Bridge, name: OperationName, ...args: Value[]): Value {
  return callNow(bridge, operationOf(bridge, name), args)[0];
}
