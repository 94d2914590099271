// Calls, returns and varargs.
import { type Instruction, OPEN, Operation } from "../code/instruction.js";
import { MAXIMUM_SPREAD_ARGUMENTS } from "../limits/room.js";
import type { LuaFrame } from "../stack/frame.js";
import type { State } from "../state.js";
import { appendAll, copyRange } from "../values/arrays.js";
import { Closure, NativeFunction } from "../values/functions.js";
import { type Outcome, type Value } from "../values/value.js";
import { call, callClosure, callNative, yieldPlaceToCallee } from "./calls.js";
import { storeResults } from "./receiving.js";
import { DONE, type Step, type Steps, WAIT } from "./step.js";

/** The instruction's `b` registers from `start` on, and then the open values if it takes them, in a new array. */
export function gatherValues(frame: LuaFrame, instruction: Instruction, start: number): Value[] {
  if (!instruction.isOpen) return copyRange(frame.registers, start, instruction.b);
  const open = frame.openValues as Value[];
  frame.openValues = undefined;
  if (instruction.b === 0 && open !== frame.varargs) return open;
  return appendAll(copyRange(frame.registers, start, instruction.b), open);
}

/** Calls a value that is no Lua function, with the `count` registers after its own. */
export function callOther(
  state: State,
  room: number,
  instruction: Instruction,
  registers: Value[],
  count: number,
): Outcome {
  return callWithList(
    state,
    room,
    instruction,
    registers[instruction.a],
    copyRange(registers, instruction.a + 1, count),
  );
}

function callWithList(state: State, room: number, instruction: Instruction, callee: Value, args: Value[]): Outcome {
  if (!(callee instanceof NativeFunction)) return call(state, room, callee, args);
  instruction.callee = callee;
  return callNative(state, room, callee, args);
}

function makeCall(instruction: Instruction, frame: LuaFrame, state: State, room: number): Outcome {
  const { a } = instruction;
  const callee = frame.registers[a];
  if (callee instanceof Closure && !instruction.isOpen)
    return callClosure(state, room, callee, frame.registers, a + 1, instruction.b);
  return callWithList(state, room, instruction, callee, gatherValues(frame, instruction, a + 1));
}

/** Puts the results of a call where the instruction wants them. */
export function finishCall(state: State, frame: LuaFrame, instruction: Instruction, outcome: Outcome): void {
  if (instruction.c === OPEN) frame.openValues = state.all(outcome);
  else storeResults(state, outcome, frame.registers, instruction.a, instruction.c);
}

/** A call whose caller stays. Under a hook, so does the caller of a tail call, until the call event has fired. */
export const ordinaryCall: Step = (instruction, frame, state, room) => {
  const outcome = makeCall(instruction, frame, state, room);
  if (state.isUnwinding(outcome)) return WAIT;
  finishCall(state, frame, instruction, outcome);
  return instruction.next;
};

export const callSteps = {
  [Operation.Call]: ordinaryCall,

  [Operation.TailCall](instruction, frame, state, room) {
    frame.outcome = makeCall(instruction, frame, state, room);
    return state.isUnwinding(frame.outcome) && !yieldPlaceToCallee(state, frame.tailCalls) ? WAIT : DONE;
  },

  [Operation.Return](instruction, frame, state) {
    const { a, b: count } = instruction;
    if (instruction.isOpen) {
      frame.outcome = state.list(gatherValues(frame, instruction, a));
    } else if (count === 1) {
      frame.outcome = frame.registers[a];
    } else {
      for (let index = 0; index < count; index++) state.results[index] = frame.registers[a + index];
      state.count = count;
      frame.outcome = null;
    }
    return DONE;
  },

  [Operation.Vararg]({ a, c, next }, frame, state) {
    const { registers, varargs } = frame;
    if (c === OPEN) {
      if (varargs.length > MAXIMUM_SPREAD_ARGUMENTS) state.spend(varargs.length >> 1);
      frame.openValues = varargs;
    }
    for (let index = 0; index < c; index++) registers[a + index] = index < varargs.length ? varargs[index] : undefined;
    return next;
  },
} satisfies Steps;
