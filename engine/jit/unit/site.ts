// The slow paths of compiled code. Each instruction that has one gets a site, whose methods the code calls. A method
// that gives `null` makes the code call `stop` with its live registers.
import type { FieldProfile } from "../../runtime/code/field-profile.js";
import { type Instruction, Operation, Seen } from "../../runtime/code/instruction.js";
import { call, callClosure, defer, newArgTable, newFrame, yieldPlaceToCallee } from "../../runtime/execution/calls.js";
import { getField, getIndexed, setField, setIndexed } from "../../runtime/execution/indexing.js";
import { interpret } from "../../runtime/execution/interpreter.js";
import { controlFault } from "../../runtime/execution/loop-steps.js";
import {
  arithmetic,
  concatenate,
  equals,
  join,
  lengthOf,
  lessOrEqual,
  lessThan,
} from "../../runtime/execution/operators.js";
import { poll } from "../../runtime/execution/poll.js";
import { storeList } from "../../runtime/execution/table-steps.js";
import { MAXIMUM_SPREAD_ARGUMENTS } from "../../runtime/limits/room.js";
import { Room } from "../../runtime/limits/room.js";
import { LuaFrame, Phase } from "../../runtime/stack/frame.js";
import type { State } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import { appendAll, newRegisters, NO_VALUES } from "../../runtime/values/arrays.js";
import { type Box, Closure } from "../../runtime/values/functions.js";
import { isTruthy, type Outcome, Signal, toNumber, toText, type Value } from "../../runtime/values/value.js";
import type { Unit } from "./unit.js";

export class Site {
  private readonly state: State;
  /** The version of the field's profile that the code was made from. */
  private readonly version: number;

  constructor(
    private readonly unit: Unit,
    private readonly instruction: Instruction,
  ) {
    this.state = unit.state;
    this.version = instruction.field?.version ?? 0;
  }

  /**
   * Turns the running code into a frame at this instruction, then waits or goes on in the interpreter. `owner` is the
   * closure, or a loop's frame. `values` has the varargs (of a whole vararg function), the boxes, then the registers.
   */
  stop(owner: Closure | LuaFrame, room: number, ...values: unknown[]): Outcome {
    const { state, unit, instruction } = this;
    const isWaiting = state.count === Signal.Unwinding;
    const isLoop = owner instanceof LuaFrame;
    if (isWaiting && instruction.operation === Operation.TailCall) {
      if (yieldPlaceToCallee(state, isLoop ? owner.tailCalls : 0)) return null;
    }
    let next = 0;
    const frame = isLoop
      ? owner
      : this.blankFrame(owner, owner.code.isVararg ? (values[next++] as Value[]) : NO_VALUES);
    const { boxedRegisters, savedRegisters } = unit;
    for (let index = 0; index < boxedRegisters.length; index++) {
      frame.boxes[boxedRegisters[index]] = values[next++] as Box | undefined;
    }
    for (let index = 0; next < values.length; index++) frame.registers[savedRegisters[index]] = values[next++] as Value;
    frame.instruction = instruction;
    if (isWaiting) {
      frame.phase = Phase.Waiting;
      state.captured.push(frame);
      return null;
    }
    if (isLoop) return null;
    unit.release(owner);
    return interpret(state, frame, room - Room.Interpreted);
  }

  private blankFrame(closure: Closure, varargs: Value[]): LuaFrame {
    const { blankRegisters, blankBoxes } = closure.code;
    const boxes = blankBoxes.length === 0 ? blankBoxes : blankBoxes.slice();
    return new LuaFrame(closure, this.instruction, newRegisters(blankRegisters), boxes, varargs);
  }

  /** For a function that finds no room at its start. */
  defer(closure: Closure, ...args: Value[]): null {
    return defer(this.state, newFrame(this.state, closure, args, 0, args.length));
  }

  /** Has the interpreter go on from this instruction. */
  leave(): this {
    this.state.count = Signal.LeavingCompiledCode;
    return this;
  }

  /** An operand is not of the type that the code assumes. */
  retreat(): this {
    this.instruction.seen |= Seen.Other;
    this.unit.retire();
    return this.leave();
  }

  /** Counts a miss that code made from today's profile might not have. True if the code should be left. */
  private isOutOfDate(): boolean {
    const unit = this.unit;
    if ((this.instruction.field as FieldProfile).version === this.version) return false;
    if (!unit.isStale && --unit.patience >= 0) return false;
    unit.retire();
    this.leave();
    return true;
  }

  getField(room: number, object: Value): Outcome {
    return this.isOutOfDate() ? null : getField(this.state, room, this.instruction, object);
  }

  setField(room: number, object: Value, value: Value): Outcome {
    return this.isOutOfDate() ? null : setField(this.state, room, this.instruction, object, value);
  }

  getIndex(room: number, object: Value, key: Value): Outcome {
    return getIndexed(this.state, room, object, key);
  }

  setIndex(room: number, object: Value, key: Value, value: Value): Outcome {
    return setIndexed(this.state, room, object, key, value);
  }

  arithmetic(room: number, left: Value, right: Value): Outcome {
    return arithmetic(this.state, room, this.instruction.operation, left, right);
  }

  length(room: number, operand: Value): Outcome {
    return lengthOf(this.state, room, operand);
  }

  compare(room: number, left: Value, right: Value): boolean | null {
    const operation = this.instruction.operation;
    const test = operation === Operation.Equal ? equals : operation === Operation.LessThan ? lessThan : lessOrEqual;
    const outcome = test(this.state, room, left, right);
    return outcome === null ? null : isTruthy(outcome);
  }

  concatenatePair(room: number, left: Value, right: Value): Outcome {
    const leftText = toText(left);
    const rightText = toText(right);
    if (leftText !== undefined && rightText !== undefined) return join(this.state, leftText, rightText);
    return concatenate(this.state, room, [left, right]);
  }

  concatenate(room: number, ...operands: Value[]): Outcome {
    return concatenate(this.state, room, operands);
  }

  /** A control value of a numeric `for`, as a number. */
  control(value: Value, offset: number): number | null {
    this.state.meter.parse(value);
    return toNumber(value) ?? this.state.fail(controlFault(offset));
  }

  call(room: number, callee: Value, ...args: Value[]): Outcome {
    return call(this.state, room - Room.Detour, callee, args);
  }

  /** Calls with `args`, then the open values: the results of a call, or an array of varargs. */
  callOpen(room: number, callee: Value, open: Outcome | Value[], ...args: Value[]): Outcome {
    const state = this.state;
    if (open === null && args.length === 0 && callee instanceof Closure) {
      return callClosure(state, room - Room.Detour, callee, state.results, 0, state.count);
    }
    return call(state, room - Room.Detour, callee, this.withOpen(args, open));
  }

  returnOpen(open: Outcome | Value[], ...values: Value[]): Outcome {
    return this.state.list(this.withOpen(values, open));
  }

  setList(table: Value, ...values: Value[]): void {
    storeList(table, this.instruction.c, values);
  }

  setListOpen(table: Value, open: Outcome | Value[], ...values: Value[]): void {
    storeList(table, this.instruction.c, this.withOpen(values, open));
  }

  private withOpen(values: Value[], open: Outcome | Value[]): Value[] {
    if (open === null) {
      const { results, count } = this.state;
      for (let index = 0; index < count; index++) values.push(results[index]);
    } else if (Array.isArray(open)) {
      values = appendAll(values, open);
    } else {
      values.push(open);
    }
    if (values.length > MAXIMUM_SPREAD_ARGUMENTS) this.state.spend(values.length >> 1);
    return values;
  }

  /** After a call has given `null`: its first result, or `null` again if the stack is unwinding. */
  first(): Outcome {
    return this.state.count < 0 ? null : this.state.first(null);
  }

  argTable(varargs: readonly Value[]): Table {
    return newArgTable(this.state, varargs);
  }

  poll(): boolean {
    return poll(this.state);
  }
}
