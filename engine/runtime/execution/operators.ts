// The operators, for operands of any type. Each function gives its one value, or `null` while the stack unwinds.
// A comparison gives whatever its metamethod returned: the caller takes its truth.
import { modulo, power } from "../../bytes/numbers/arithmetic.js";
import { numberToText } from "../../bytes/numbers/number-text.js";
import { Operation } from "../code/instruction.js";
import { Size } from "../limits/meter.js";
import { chargeEquality } from "../limits/string-costs.js";
import { type Fault, operandFault, runtimeFault, toFault } from "../stack/fault.js";
import { SMALL_STRING_LENGTH, type State } from "../state.js";
import { EventBit } from "../tables/shape.js";
import { Table } from "../tables/table.js";
import { Userdata } from "../values/userdata.js";
import { isTruthy, type Outcome, toNumber, typeName, type Value } from "../values/value.js";
import { callHandler } from "./indexing.js";

const JOINED_BYTES_PER_TICK = 256;

/** In the order of `Operation`, from `Add` on. */
const arithmeticEvents = ["__add", "__sub", "__mul", "__div", "__mod", "__pow", "__unm"];

function calculate(operation: Operation, left: number, right: number): number {
  switch (operation) {
    case Operation.Add:
      return left + right;
    case Operation.Subtract:
      return left - right;
    case Operation.Multiply:
      return left * right;
    case Operation.Divide:
      return left / right;
    case Operation.Modulo:
      return modulo(left, right);
    case Operation.Power:
      return power(left, right);
    default:
      return -left;
  }
}

function binaryHandler(state: State, left: Value, right: Value, event: string): Value {
  return state.metamethod(left, event) ?? state.metamethod(right, event);
}

/** Any operation from `Add` to `Negate`; negation takes its operand twice. */
export function arithmetic(state: State, room: number, operation: Operation, left: Value, right: Value): Outcome {
  const event = arithmeticEvents[operation - Operation.Add];
  const own = left instanceof Table ? left.metatable?.getString(event) : undefined;
  if (own !== undefined) return callHandler(state, room, own, left, right);
  state.meter.parse(left);
  state.meter.parse(right);
  const leftNumber = toNumber(left);
  const rightNumber = toNumber(right);
  if (leftNumber !== undefined && rightNumber !== undefined) return calculate(operation, leftNumber, rightNumber);
  const handler = binaryHandler(state, left, right, event);
  if (handler !== undefined) return callHandler(state, room, handler, left, right);
  const isLeft = leftNumber === undefined;
  return state.fail(operandFault("perform arithmetic on", isLeft ? left : right, (at) => (isLeft ? at.b : at.c)));
}

export function lengthOf(state: State, room: number, operand: Value): Outcome {
  if (typeof operand === "string") return operand.length;
  if (operand instanceof Table) return operand.border();
  const handler = binaryHandler(state, operand, undefined, "__len");
  if (handler !== undefined) return callHandler(state, room, handler, operand, undefined);
  return state.fail(operandFault("get length of", operand, (at) => at.b));
}

/** The handler that both operands have, if it is the same one. */
function sharedHandler(state: State, left: Value, right: Value, event: string): Value {
  const handler = state.metamethod(left, event);
  return handler !== undefined && handler === state.metamethod(right, event) ? handler : undefined;
}

/** Whether `==` on this value and another one may involve a metamethod. */
export function mayOverloadEquality(value: Value): boolean {
  if (!(value instanceof Table) && !(value instanceof Userdata)) return false;
  return value.metatable !== undefined && (value.metatable.shape.events & EventBit.Equal) !== 0;
}

export function equals(state: State, room: number, left: Value, right: Value): Outcome {
  chargeEquality(state.meter, left, right);
  if (left === right) return true;
  if (!mayOverloadEquality(left) || typeName(left) !== typeName(right)) return false;
  const handler = sharedHandler(state, left, right, "__eq");
  return handler === undefined ? false : callHandler(state, room, handler, left, right);
}

function orderFault(left: Value, right: Value): Fault {
  const [leftType, rightType] = [typeName(left), typeName(right)];
  // The reference tells the types apart by their third letter, so it takes a string and a thread for two of a kind.
  if (leftType[2] === rightType[2]) return runtimeFault(`attempt to compare two ${leftType} values`);
  return runtimeFault(`attempt to compare ${leftType} with ${rightType}`);
}

export function precedes(state: State, left: string, right: string): boolean {
  state.meter.scan(Math.min(left.length, right.length));
  return left < right;
}

export function lessThan(state: State, room: number, left: Value, right: Value): Outcome {
  if (typeof left === "number" && typeof right === "number") return left < right;
  if (typeof left === "string" && typeof right === "string") return precedes(state, left, right);
  const handler = typeName(left) === typeName(right) ? sharedHandler(state, left, right, "__lt") : undefined;
  return handler === undefined ? state.fail(orderFault(left, right)) : callHandler(state, room, handler, left, right);
}

export function lessOrEqual(state: State, room: number, left: Value, right: Value): Outcome {
  if (typeof left === "number" && typeof right === "number") return left <= right;
  if (typeof left === "string" && typeof right === "string") return !precedes(state, right, left);
  if (typeName(left) !== typeName(right)) return state.fail(orderFault(left, right));
  const handler = sharedHandler(state, left, right, "__le");
  if (handler !== undefined) return callHandler(state, room, handler, left, right);
  const opposite = sharedHandler(state, right, left, "__lt");
  if (opposite === undefined) return state.fail(orderFault(left, right));
  return state.after(callHandler(state, room, opposite, right, left), (outcome) => !isTruthy(state.first(outcome)));
}

/**
 * Joins two strings. JavaScript makes a rope of them, and copies the bytes only if the result is read. Gives `null`,
 * with an error under way, if the result cannot fit.
 */
export function join(state: State, left: string, right: string): string | null {
  const length = left.length + right.length;
  if (length > SMALL_STRING_LENGTH) {
    try {
      state.heap.checkString(length);
      if (state.countsTicks) state.spend(Math.floor(length / JOINED_BYTES_PER_TICK));
    } catch (thrown) {
      return state.fail(toFault(thrown));
    }
    // Appending piece by piece shares the long part, and must not look like quadratic allocation.
    state.meter.credit -=
      Size.String + (state.heap.limit === Infinity ? 2 * Math.min(left.length, right.length) : length);
  } else {
    state.meter.credit -= Size.String + length;
  }
  return left + right;
}

function isJoinable(value: Value): value is string | number {
  return typeof value === "string" || typeof value === "number";
}

function textOf(value: string | number): string {
  return typeof value === "string" ? value : numberToText(value);
}

/** Concatenates `operands` from right to left. It owns the array. */
export function concatenate(state: State, room: number, operands: Value[]): Outcome {
  let right = operands.pop();
  while (operands.length > 0) {
    const left = operands.pop();
    const outcome =
      isJoinable(left) && isJoinable(right)
        ? join(state, textOf(left), textOf(right))
        : concatenateByHandler(state, room, left, right, operands.length);
    if (outcome === null) return operands.length === 0 ? null : concatenateLater(state, operands);
    right = outcome;
  }
  return right;
}

function concatenateLater(state: State, operands: Value[]): Outcome {
  const resume = (outcome: Outcome): Outcome => concatenate(state, state.room, [...operands, state.first(outcome)]);
  return state.after(null, resume, operands);
}

function concatenateByHandler(state: State, room: number, left: Value, right: Value, leftPlace: number): Outcome {
  const handler = binaryHandler(state, left, right, "__concat");
  if (handler !== undefined) return callHandler(state, room, handler, left, right);
  const place = isJoinable(left) ? leftPlace + 1 : leftPlace;
  return state.fail(operandFault("concatenate", isJoinable(left) ? right : left, (at) => at.b + place));
}
