// Registers, upvalues and closures.
import { Operation } from "../code/instruction.js";
import { Box, Closure } from "../values/functions.js";
import { noteClosure } from "./calls.js";
import type { Steps } from "./step.js";

export const variableSteps = {
  [Operation.Move]({ a, b, next }, { registers }) {
    registers[a] = registers[b];
    return next;
  },
  [Operation.LoadConstant]({ a, constantB, next }, { registers }) {
    registers[a] = constantB;
    return next;
  },
  [Operation.LoadNil]({ a, b, next }, { registers }) {
    for (let register = a; register <= b; register++) registers[register] = undefined;
    return next;
  },
  [Operation.GetUpvalue]({ a, b, next }, { registers, closure }) {
    registers[a] = closure.upvalues[b].value;
    return next;
  },
  [Operation.SetUpvalue]({ a, b, next }, { registers, closure }) {
    closure.upvalues[b].value = registers[a];
    return next;
  },
  [Operation.Closure]({ a, b, captures = [], next }, { registers, boxes, closure }, state) {
    const code = closure.code.children[b];
    noteClosure(state, code);
    const upvalues: Box[] = [];
    for (const { isLocal, index } of captures) {
      upvalues.push(isLocal ? (boxes[index] ??= new Box(registers[index])) : closure.upvalues[index]);
    }
    // The copy has no spare room, which matters where closures are many.
    registers[a] = new Closure(code.entry, code, closure.environment, upvalues.slice());
    return next;
  },
  [Operation.Unbox]({ a, next }, { registers, boxes }) {
    const box = boxes[a];
    if (box !== undefined) registers[a] = box.value;
    return next;
  },
  [Operation.Rebox]({ a, next }, { registers, boxes }) {
    const box = boxes[a];
    if (box !== undefined) box.value = registers[a];
    return next;
  },
  [Operation.Close]({ a, next }, frame) {
    frame.registers[a] = frame.read(a);
    frame.boxes[a] = undefined;
    return next;
  },
} satisfies Steps;
