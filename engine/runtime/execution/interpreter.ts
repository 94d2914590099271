// Runs one Lua function. It is a callee like any other: its calls nest on the JavaScript stack, and when the stack
// unwinds it records its frame and returns. It also notes the types and shapes that the compiled tier relies on.
//
// Each operation has a step, a small function that covers all of its cases. `interpret` has the usual cases of the usual
// operations in line, and leaves the rest to the steps. Nothing rare may be in line: V8 optimises the whole function anew
// whenever a program first takes another path through it.
import { modulo } from "../../bytes/numbers/arithmetic.js";
import { FULL_TURN } from "../code/code.js";
import { type Instruction, OPEN, Operation, Seen } from "../code/instruction.js";
import { LONG_STRING_LENGTH } from "../limits/meter.js";
import { Room } from "../limits/room.js";
import { type LuaFrame, Phase } from "../stack/frame.js";
import type { State } from "../state.js";
import { Table } from "../tables/table.js";
import { Closure } from "../values/functions.js";
import { type Outcome, Signal, type Value } from "../values/value.js";
import { callOther, callSteps, finishCall, ordinaryCall } from "./call-steps.js";
import { callClosure, newFrame, yieldPlaceToCallee } from "./calls.js";
import { type Hook, stopsForHook } from "./hooks.js";
import { getField } from "./indexing.js";
import { loopSteps, tick } from "./loop-steps.js";
import { operatorSteps } from "./operator-steps.js";
import { DONE, type Step, WAIT } from "./step.js";
import { tableSteps } from "./table-steps.js";
import { variableSteps } from "./variable-steps.js";

/** By operation. It is filled on first use, because the steps and this module import each other. */
const steps: Step[] = [];

function listSteps(): void {
  const all: Record<Operation, Step> = {
    ...variableSteps,
    ...tableSteps,
    ...operatorSteps,
    ...callSteps,
    ...loopSteps,
  };
  steps.push(...Object.values(all));
}

function runStep(instruction: Instruction, frame: LuaFrame, state: State, room: number): ReturnType<Step> {
  if (steps.length === 0) listSteps();
  return steps[instruction.operation](instruction, frame, state, room);
}

/**
 * Runs from `frame.instruction` to the function's end, or until the stack unwinds. Under `counter`, a hook that only
 * counts instructions, calls of Lua functions stay in the interpreter, and nothing else gets the room to start one.
 */
export function interpret(state: State, frame: LuaFrame, room: number, counter?: Hook): Outcome {
  if (state.observer !== undefined)
    return counter ? interpretStepwise(state, frame) : interpretObserved(state, frame, room);
  const stepRoom = counter === undefined ? room : 0;
  const registers = frame.registers;
  let instruction = frame.instruction;
  // 1 while the only result of an open call waits in its register, where the call that takes it expects one more argument.
  let openCount = 0;
  for (;;) {
    if (counter !== undefined && !counter.passes(frame, instruction) && stopsForHook(state, frame, instruction)) {
      return suspend(state, frame, instruction, Phase.Hooked);
    }
    const a = instruction.a;
    const b = instruction.b;
    // A case either continues with the next instruction, or breaks to have its step run.
    switch (instruction.operation) {
      case Operation.Move:
        registers[a] = registers[b];
        instruction = instruction.next;
        continue;

      case Operation.LoadConstant:
        registers[a] = instruction.constantB;
        instruction = instruction.next;
        continue;

      case Operation.GetUpvalue:
        registers[a] = frame.closure.upvalues[b].value;
        instruction = instruction.next;
        continue;

      case Operation.SetUpvalue:
        frame.closure.upvalues[b].value = registers[a];
        instruction = instruction.next;
        continue;

      case Operation.SetField: {
        const object = registers[a];
        if (!(object instanceof Table) || object.shape !== instruction.shape || !object.lacksNewIndex()) break;
        object.writeSlot(instruction.slot, instruction.c < 0 ? instruction.constantC : registers[instruction.c]);
        instruction = instruction.next;
        continue;
      }

      case Operation.GetGlobal:
      case Operation.GetField: {
        const object = b < 0 ? frame.closure.environment : registers[b];
        let value: Outcome = undefined;
        if (object instanceof Table && object.shape === instruction.shape) value = object.readSlot(instruction.slot);
        if (value === undefined && (value = getField(state, stepRoom, instruction, object)) === null) {
          return suspend(state, frame, instruction, Phase.Waiting);
        }
        registers[a] = value;
        instruction = instruction.next;
        continue;
      }

      case Operation.GetIndex: {
        const object = registers[b];
        const key = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        if (typeof key !== "number" || !(object instanceof Table) || (key | 0) !== key) break;
        const array = object.array;
        const index = (key | 0) - 1;
        const value = index >= 0 && index < array.length ? array[index] : undefined;
        if (value === undefined) break;
        instruction.seen |= Seen.Array;
        registers[a] = value;
        instruction = instruction.next;
        continue;
      }

      case Operation.SetIndex: {
        const object = registers[a];
        const key = b < 0 ? instruction.constantB : registers[b];
        const value = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        if (typeof key !== "number" || !(object instanceof Table) || (key | 0) !== key || value === undefined) break;
        const array = object.array;
        const index = (key | 0) - 1;
        if (index < 0 || index >= array.length || array[index] === undefined) break;
        instruction.seen |= Seen.Array;
        array[index] = value;
        instruction = instruction.next;
        continue;
      }

      case Operation.Unbox: {
        const box = frame.boxes[a];
        if (box !== undefined) registers[a] = box.value;
        instruction = instruction.next;
        continue;
      }

      case Operation.Add:
      case Operation.Subtract:
      case Operation.Multiply:
      case Operation.Modulo: {
        const left = b < 0 ? instruction.constantB : registers[b];
        const right = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        if (typeof left !== "number" || typeof right !== "number") break;
        if (instruction.operation === Operation.Add) registers[a] = left + right;
        else if (instruction.operation === Operation.Subtract) registers[a] = left - right;
        else if (instruction.operation === Operation.Multiply) registers[a] = left * right;
        else registers[a] = modulo(left, right);
        instruction = instruction.next;
        continue;
      }

      case Operation.ForLoop: {
        const index = registers[a];
        const limit = registers[a + 1];
        if (typeof index !== "number" || typeof limit !== "number" || registers[a + 2] !== 1 || !(index + 1 <= limit))
          break;
        registers[a] = registers[a + 3] = index + 1;
        instruction = instruction.next;
        continue;
      }

      case Operation.Jump:
        instruction = instruction.target;
        continue;

      case Operation.Test: {
        const value = registers[b];
        instruction = (value !== undefined && value !== false ? 1 : 0) === a ? instruction.target : instruction.next;
        continue;
      }

      case Operation.Equal: {
        const left = b < 0 ? instruction.constantB : registers[b];
        const right = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        if (typeof left === "string" && left.length > LONG_STRING_LENGTH) break;
        const isEqual = left === right;
        if (!isEqual && typeof left === "object" && typeof right === "object") break;
        instruction = (isEqual ? 1 : 0) === a ? instruction.target : instruction.next;
        continue;
      }

      case Operation.LessThan:
      case Operation.LessOrEqual: {
        const left = b < 0 ? instruction.constantB : registers[b];
        const right = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        if (typeof left !== "number" || typeof right !== "number") break;
        const holds = instruction.operation === Operation.LessThan ? left < right : left <= right;
        instruction = (holds ? 1 : 0) === a ? instruction.target : instruction.next;
        continue;
      }

      case Operation.Call:
      case Operation.TailCall: {
        if (instruction.isOpen && openCount === 0) break;
        const callee = registers[a];
        const count = b + openCount;
        const outcome =
          counter !== undefined
            ? callCounted(state, room, instruction, registers, counter)
            : callee instanceof Closure
              ? callClosure(state, room, callee, registers, a + 1, count)
              : callOther(state, room, instruction, registers, count);
        const isUnwinding = outcome === null && state.count === Signal.Unwinding;
        // A hook counts the return that follows a tail call of a library function.
        const isTail =
          instruction.operation === Operation.TailCall && (counter === undefined || callee instanceof Closure);
        if (isTail && (!isUnwinding || yieldPlaceToCallee(state, frame.tailCalls))) {
          return outcome;
        }
        if (isUnwinding) return suspend(state, frame, instruction, Phase.Waiting);
        const wanted = instruction.c;
        openCount = wanted === OPEN && outcome !== null && instruction.next.isCall && counter === undefined ? 1 : 0;
        if (outcome !== null && (wanted === 1 || openCount === 1)) registers[a] = outcome;
        else if (wanted !== 0) finishCall(state, frame, instruction, outcome);
        instruction = instruction.next;
        continue;
      }

      case Operation.Return:
        if (instruction.isOpen || b > 1) break;
        if (b === 1) return registers[a];
        state.count = 0;
        return null;

      case Operation.Loop:
        if (counter !== undefined) {
          if (tick(instruction, frame, state, 0) === WAIT) return suspend(state, frame, instruction, Phase.Waiting);
        } else if (b > 0 || frame.wasResumed || instruction.countdown < FULL_TURN) {
          break;
        } else {
          instruction.countdown -= FULL_TURN;
        }
        instruction = instruction.next;
        continue;

      case Operation.Poll:
        if (state.meter.credit < 0) break;
        instruction = instruction.next;
        continue;
    }
    const next = runStep(instruction, frame, state, stepRoom);
    if (next === DONE) return frame.outcome;
    if (next === WAIT) return suspend(state, frame, instruction, Phase.Waiting);
    instruction = next;
  }
}

/** A library function gets the room to run, and none to call back. */
function callCounted(state: State, room: number, instruction: Instruction, registers: Value[], counter: Hook): Outcome {
  const { a, b: count } = instruction;
  const callee = registers[a];
  if (!(callee instanceof Closure)) return callOther(state, Math.min(room, Room.Native), instruction, registers, count);
  if (room < Room.Interpreted || callee.code.instructions.length === 0)
    return callClosure(state, 0, callee, registers, a + 1, count);
  return interpret(state, newFrame(state, callee, registers, a + 1, count), room - Room.Interpreted, counter);
}

function interpretObserved(state: State, frame: LuaFrame, room: number): Outcome {
  for (let instruction = frame.instruction; ;) {
    state.observer?.instruction(instruction, frame);
    const next = runStep(instruction, frame, state, room);
    if (next === DONE) return frame.outcome;
    if (next === WAIT) return suspend(state, frame, instruction, Phase.Waiting);
    instruction = next;
  }
}

/** `interpret` under any other hook: with no room, and no compiled loops. */
export function interpretStepwise(state: State, frame: LuaFrame): Outcome {
  if (steps.length === 0) listSteps();
  for (let instruction = frame.instruction; ;) {
    if (stopsForHook(state, frame, instruction)) return suspend(state, frame, instruction, Phase.Hooked);
    state.observer?.instruction(instruction, frame);
    const { operation } = instruction;
    const step =
      operation === Operation.Loop ? tick : operation === Operation.TailCall ? ordinaryCall : steps[operation];
    const next = step(instruction, frame, state, 0);
    if (next === DONE) return frame.outcome;
    if (next === WAIT) return suspend(state, frame, instruction, Phase.Waiting);
    instruction = next;
  }
}

function suspend(state: State, frame: LuaFrame, instruction: Instruction, phase: Phase): null {
  frame.instruction = instruction;
  frame.phase = phase;
  state.captured.push(frame);
  return null;
}
