// Calls, returns and varargs.
import { type Instruction, OPEN, Operation } from "../code/instruction.js";
import { MAXIMUM_SPREAD_ARGUMENTS } from "../limits/room.js";
import type { LuaFrame } from "../stack/frame.js";
import type { State } from "../state.js";
import { copyRange } from "../values/arrays.js";
import { Closure, NativeFunction } from "../values/functions.js";
import { type Outcome, Signal, type Value } from "../values/value.js";
import { call, callClosure, callNative, yieldPlaceToCallee } from "./calls.js";
import { storeResults } from "./receiving.js";
import { DONE, type Step, type Steps, WAIT } from "./step.js";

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

function makeCall(instruction: Instruction, frame: LuaFrame, state: State, room: number): Outcome {
  const { a } = instruction;
  const callee = frame.registers[a];
  if (callee instanceof Closure && !instruction.isOpen)
    return callClosure(state, room, callee, frame.registers, a + 1, instruction.b);
  const args = gatherValues(frame, instruction, a + 1);
  if (!(callee instanceof NativeFunction)) return call(state, room, callee, args);
  instruction.callee = callee;
  return callNative(state, room, callee, args);
}

/** A call whose caller stays. Under a hook, so does the caller of a tail call, until the call event has fired. */
export const ordinaryCall: Step = (instruction, frame, state, room) => {
  const outcome = makeCall(instruction, frame, state, room);
  if (outcome === null && state.count === Signal.Unwinding) return WAIT;
  if (instruction.c === 1 && outcome !== null) frame.registers[instruction.a] = outcome;
  else if (instruction.c === OPEN) frame.openValues = state.all(outcome);
  else storeResults(state, outcome, frame.registers, instruction.a, instruction.c);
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
      frame.openValues = copyRange(varargs, 0, varargs.length);
    }
    for (let index = 0; index < c; index++) registers[a + index] = index < varargs.length ? varargs[index] : undefined;
    return next;
  },
} satisfies Steps;
