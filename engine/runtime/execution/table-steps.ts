// Constructors, fields, globals and indexing.
import { Operation, Seen } from "../code/instruction.js";
import { evaluateLiteralRun } from "../code/literal-runs.js";
import { Size } from "../limits/meter.js";
import type { Shape } from "../tables/shape.js";
import { INLINE_SLOTS, Table } from "../tables/table.js";
import { NO_VALUES } from "../values/arrays.js";
import type { Value } from "../values/value.js";
import { gatherValues } from "./call-steps.js";
import { getField, getIndexed, setField, setIndexed } from "./indexing.js";
import { operandB, operandC, type Step, type Steps, store, WAIT } from "./step.js";

const readField: Step = (instruction, frame, state, room) => {
  const object = instruction.b < 0 ? frame.closure.environment : frame.registers[instruction.b];
  const cached =
    object instanceof Table && object.shape === instruction.shape ? object.readSlot(instruction.slot) : undefined;
  return store(instruction, frame, cached ?? getField(state, room, instruction, object));
};

const assignField: Step = (instruction, frame, state, room) => {
  const object = instruction.a < 0 ? frame.closure.environment : frame.registers[instruction.a];
  const value = operandC(instruction, frame);
  if (object instanceof Table && object.shape === instruction.shape && object.lacksNewIndex()) {
    object.writeSlot(instruction.slot, value);
    return instruction.next;
  }
  return setField(state, room, instruction, object, value) === null ? WAIT : instruction.next;
};

export function storeList(target: Value, offset: number, values: Value[]): void {
  // Only the debug library or a crafted chunk can put anything else where the constructor's table was.
  if (target instanceof Table) target.setList(offset, values);
}

export const tableSteps = {
  [Operation.GetGlobal]: readField,
  [Operation.GetField]: readField,
  [Operation.SetGlobal]: assignField,
  [Operation.SetField]: assignField,

  [Operation.GetIndex](instruction, frame, state, room) {
    const object = frame.registers[instruction.b];
    const key = operandC(instruction, frame);
    const isNumeric = typeof key === "number" && object instanceof Table;
    instruction.seen |= isNumeric ? Seen.Array : Seen.Other;
    return store(
      instruction,
      frame,
      (isNumeric ? object.getNumber(key) : undefined) ?? getIndexed(state, room, object, key),
    );
  },

  [Operation.SetIndex](instruction, frame, state, room) {
    const key = operandB(instruction, frame);
    instruction.seen |= typeof key === "number" ? Seen.Array : Seen.Other;
    const outcome = setIndexed(state, room, frame.registers[instruction.a], key, operandC(instruction, frame));
    return outcome === null ? WAIT : instruction.next;
  },

  [Operation.NewTable](instruction, frame, state) {
    const shape = instruction.shape as Shape;
    const table = new Table(shape);
    table.capacity = instruction.b;
    state.meter.credit -= Size.Table;
    if (shape.size > INLINE_SLOTS) {
      table.overflow = NO_VALUES.slice();
      for (let slot = INLINE_SLOTS; slot < shape.size; slot++) table.overflow.push(undefined);
      state.meter.credit -= table.overflow.length * Size.Slot;
    }
    return store(instruction, frame, table);
  },

  [Operation.Literals]({ pc, c, next }, { closure, registers }, state) {
    evaluateLiteralRun(state, closure.code.prototype, pc, c, registers);
    return next;
  },

  [Operation.SetList](instruction, frame) {
    storeList(frame.registers[instruction.a], instruction.c, gatherValues(frame, instruction, instruction.a + 1));
    return instruction.next;
  },
} satisfies Steps;
