// The instructions that take more than a few lines, kept out of the interpreter's loop.
import { noteClosure } from "./calls.js";
import { type Fault, runtimeFault } from "./fault.js";
import type { LuaFrame } from "./frame.js";
import { Box, Closure } from "./functions.js";
import type { Instruction } from "./instruction.js";
import { Size } from "./meter.js";
import type { Shape } from "./shape.js";
import type { State } from "./state.js";
import { copyRange, NO_VALUES } from "./arrays.js";
import { INLINE_SLOTS, Table } from "./table.js";
import { toNumber, type Value } from "./value.js";

/** The instruction's `b` registers from `start` on, and then the open values if it takes them, in a new array. */
export function gatherValues(frame: LuaFrame, instruction: Instruction, start: number): Value[] {
  if (!instruction.isOpen) return copyRange(frame.registers, start, instruction.b);
  const open = frame.openValues as Value[];
  frame.openValues = undefined;
  if (instruction.b === 0) return open;
  const values = copyRange(frame.registers, start, instruction.b);
  for (let index = 0; index < open.length; index++) values.push(open[index]);
  return values;
}

export function makeTable(state: State, instruction: Instruction): Table {
  const shape = instruction.shape as Shape;
  const table = new Table(shape);
  table.capacity = instruction.b;
  state.meter.credit -= Size.Table;
  if (shape.size > INLINE_SLOTS) {
    table.overflow = NO_VALUES.slice();
    for (let slot = INLINE_SLOTS; slot < shape.size; slot++) table.overflow.push(undefined);
    state.meter.credit -= table.overflow.length * Size.Slot;
  }
  return table;
}

export function storeList(target: Value, offset: number, values: Value[]): void {
  // Only the debug library or a crafted chunk can put anything else where the constructor's table was.
  if (target instanceof Table) target.setList(offset, values);
}

export function makeClosure(state: State, frame: LuaFrame, instruction: Instruction): Closure {
  const code = frame.closure.code.children[instruction.b];
  noteClosure(state, code);
  const upvalues = (instruction.captures ?? []).map(({ isLocal, index }) =>
    isLocal ? (frame.boxes[index] ??= new Box(frame.registers[index])) : frame.closure.upvalues[index],
  );
  return new Closure(code.entry, code, frame.closure.environment, upvalues);
}

const controlNames = ["initial value", "limit", "step"];

export function controlFault(offset: number): Fault {
  return runtimeFault(`'for' ${controlNames[offset]} must be a number`);
}

/** Turns the control values of a numeric `for` into numbers, one step before the start. False if that fails. */
export function prepareNumericLoop(state: State, registers: Value[], base: number): boolean {
  for (let offset = 0; offset < controlNames.length; offset++) {
    if (typeof registers[base + offset] === "number") continue;
    state.meter.parse(registers[base + offset]);
    const number = toNumber(registers[base + offset]);
    if (number === undefined) return state.fail(controlFault(offset)) !== null;
    registers[base + offset] = number;
  }
  registers[base] = (registers[base] as number) - (registers[base + 2] as number);
  return true;
}
