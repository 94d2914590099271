// Arithmetic, length, concatenation and tests.
import { modulo, power } from "../../bytes/numbers/arithmetic.js";
import { type Instruction, Operation, Seen } from "../code/instruction.js";
import { LONG_STRING_LENGTH } from "../limits/meter.js";
import { chargeEquality } from "../limits/string-costs.js";
import type { LuaFrame } from "../stack/frame.js";
import type { State } from "../state.js";
import { Table } from "../tables/table.js";
import { copyRange } from "../values/arrays.js";
import { isTruthy, type Outcome } from "../values/value.js";
import {
  arithmetic,
  concatenate,
  equals,
  join,
  lengthOf,
  lessOrEqual,
  lessThan,
  mayOverloadEquality,
} from "./operators.js";
import { operandB, operandC, type Step, type Steps, store, WAIT } from "./step.js";

const calculate: Step = (instruction, frame, state, room) => {
  const left = operandB(instruction, frame);
  const right = operandC(instruction, frame);
  const operation = instruction.operation;
  if (typeof left !== "number" || typeof right !== "number") {
    instruction.seen |= Seen.Other;
    return store(instruction, frame, arithmetic(state, room, operation, left, right));
  }
  // A store in each branch lets V8 keep integer sums apart from fractions.
  const { registers } = frame;
  const { a } = instruction;
  if (operation === Operation.Add) registers[a] = left + right;
  else if (operation === Operation.Subtract) registers[a] = left - right;
  else if (operation === Operation.Multiply) registers[a] = left * right;
  else if (operation === Operation.Divide) registers[a] = left / right;
  else if (operation === Operation.Modulo) registers[a] = modulo(left, right);
  else registers[a] = operation === Operation.Power ? power(left, right) : -left;
  return instruction.next;
};

function branch(instruction: Instruction, holds: boolean): Instruction {
  return holds === (instruction.a === 1) ? instruction.target : instruction.next;
}

function branchOn(instruction: Instruction, outcome: Outcome): Instruction | null {
  return outcome === null ? WAIT : branch(instruction, isTruthy(outcome));
}

function order(instruction: Instruction, frame: LuaFrame, state: State, room: number): Instruction | null {
  const left = operandB(instruction, frame);
  const right = operandC(instruction, frame);
  const isStrict = instruction.operation === Operation.LessThan;
  if (typeof left === "number" && typeof right === "number")
    return branch(instruction, isStrict ? left < right : left <= right);
  instruction.seen |= Seen.Other;
  return branchOn(instruction, isStrict ? lessThan(state, room, left, right) : lessOrEqual(state, room, left, right));
}

export const operatorSteps = {
  [Operation.Add]: calculate,
  [Operation.Subtract]: calculate,
  [Operation.Multiply]: calculate,
  [Operation.Divide]: calculate,
  [Operation.Modulo]: calculate,
  [Operation.Power]: calculate,
  [Operation.Negate]: calculate,
  [Operation.LessThan]: order,
  [Operation.LessOrEqual]: order,
  [Operation.Not]: (instruction, frame) => store(instruction, frame, !isTruthy(frame.registers[instruction.b])),
  [Operation.Test]: (instruction, frame) => branch(instruction, isTruthy(frame.registers[instruction.b])),

  [Operation.Length](instruction, frame, state, room) {
    const operand = frame.registers[instruction.b];
    instruction.seen |= operand instanceof Table ? Seen.Array : typeof operand === "string" ? Seen.Strings : Seen.Other;
    return store(instruction, frame, lengthOf(state, room, operand));
  },

  [Operation.Concat](instruction, frame, state, room) {
    const { b, c } = instruction;
    const left = frame.registers[b];
    const right = frame.registers[c];
    const isPair = c === b + 1 && typeof left === "string" && typeof right === "string";
    const outcome = isPair
      ? join(state, left, right)
      : concatenate(state, room, copyRange(frame.registers, b, c - b + 1));
    return store(instruction, frame, outcome);
  },

  [Operation.Equal](instruction, frame, state, room) {
    const left = operandB(instruction, frame);
    const right = operandC(instruction, frame);
    if (typeof left === "string" && left.length > LONG_STRING_LENGTH) chargeEquality(state.meter, left, right);
    if (left === right) return branch(instruction, true);
    const mayOverload = typeof left === "object" && typeof right === "object" && mayOverloadEquality(left);
    return mayOverload ? branchOn(instruction, equals(state, room, left, right)) : branch(instruction, false);
  },
} satisfies Steps;
