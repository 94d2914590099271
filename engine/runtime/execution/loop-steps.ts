// Jumps, loops and poll points.
import { FULL_TURN, NEVER } from "../code/code.js";
import { Operation } from "../code/instruction.js";
import { compiledRoom, Room } from "../limits/room.js";
import { type Fault, runtimeFault } from "../stack/fault.js";
import { NativeFunction } from "../values/functions.js";
import { Signal, toNumber } from "../values/value.js";
import { callWithPair } from "./calls.js";
import { poll } from "./poll.js";
import { receiveIteration } from "./receiving.js";
import { DONE, type Step, type Steps, WAIT } from "./step.js";

const controlNames = ["initial value", "limit", "step"];

export function controlFault(offset: number): Fault {
  return runtimeFault(`'for' ${controlNames[offset]} must be a number`);
}

export const tick: Step = ({ b, next }, _, state) =>
  b > 0 && (state.meter.fuel -= b) < 0 && poll(state) ? WAIT : next;

export const loopSteps = {
  [Operation.Jump]: (instruction) => instruction.target,
  [Operation.Tick]: tick,
  [Operation.Poll]: ({ next }, _, state) => (state.meter.credit < 0 && poll(state) ? WAIT : next),

  [Operation.Loop](head, frame, state, room) {
    head.countdown -= frame.wasResumed ? 1 : FULL_TURN;
    frame.wasResumed = false;
    if (head.countdown >= 0) return tick(head, frame, state, room);
    head.compiled ??= state.compiler?.compileLoop(frame.closure, head);
    head.countdown = head.compiled === undefined ? NEVER : 0;
    if (head.compiled === undefined) return tick(head, frame, state, room);
    const outcome = head.compiled.call(frame.closure, room - compiledRoom(frame.registers.length), frame);
    if (outcome === null && state.count === Signal.LeavingCompiledCode) return frame.instruction;
    frame.outcome = outcome;
    return DONE;
  },

  /** Turns the control values into numbers, one step before the start. */
  [Operation.ForPrepare]({ a, next }, { registers }, state) {
    for (let offset = 0; offset < controlNames.length; offset++) {
      if (typeof registers[a + offset] === "number") continue;
      state.meter.parse(registers[a + offset]);
      const number = toNumber(registers[a + offset]);
      if (number === undefined) return state.fail(controlFault(offset));
      registers[a + offset] = number;
    }
    registers[a] = (registers[a] as number) - (registers[a + 2] as number);
    return next;
  },

  [Operation.ForLoop]({ a, next, target }, { registers }) {
    const current = registers[a];
    const limit = registers[a + 1];
    const step = registers[a + 2];
    // Only the debug library can make these anything but numbers.
    if (typeof current !== "number" || typeof limit !== "number" || typeof step !== "number") return target;
    const index = current + step;
    if (!(step > 0 ? index <= limit : limit <= index)) return target;
    registers[a] = registers[a + 3] = index;
    return next;
  },

  [Operation.GenericForLoop](loop, { registers }, state, room) {
    const iterator = registers[loop.a];
    if (iterator instanceof NativeFunction) loop.callee = iterator;
    const outcome = callWithPair(state, room - Room.Boundary, iterator, registers[loop.a + 1], registers[loop.a + 2]);
    return state.isUnwinding(outcome) ? WAIT : receiveIteration(state, outcome, registers, loop);
  },
} satisfies Steps;
