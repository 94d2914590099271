// Where the outcome of a call goes, in the frame that waited for it.
import { type Instruction, OPEN, Operation } from "../code/instruction.js";
import type { LuaFrame } from "../stack/frame.js";
import type { State } from "../state.js";
import { isTruthy, type Outcome, type Value } from "../values/value.js";

/** Stores exactly `wanted` results from register `start` on. */
export function storeResults(state: State, outcome: Outcome, registers: Value[], start: number, wanted: number): void {
  let stored = 0;
  if (outcome !== null) {
    if (wanted > 0) registers[start + stored++] = outcome;
  } else {
    const available = Math.min(wanted, state.count);
    for (; stored < available; stored++) registers[start + stored] = state.results[stored];
  }
  for (; stored < wanted; stored++) registers[start + stored] = undefined;
}

/** Takes an iterator's results, and gives the instruction to run next. */
export function receiveIteration(state: State, outcome: Outcome, registers: Value[], loop: Instruction): Instruction {
  storeResults(state, outcome, registers, loop.a + 3, loop.c);
  const control = registers[loop.a + 3];
  if (control === undefined) return loop.target;
  registers[loop.a + 2] = control;
  return loop.next;
}

/** Completes the instruction that a frame is waiting in, and moves the frame on. */
export function receiveOutcome(state: State, frame: LuaFrame, outcome: Outcome): void {
  const { instruction, registers } = frame;
  frame.instruction = instruction.next;
  frame.wasResumed = true;
  switch (instruction.operation) {
    case Operation.Call:
    case Operation.TailCall:
      if (instruction.c === OPEN) frame.openValues = state.all(outcome);
      else storeResults(state, outcome, registers, instruction.a, instruction.c);
      break;
    case Operation.GenericForLoop:
      frame.instruction = receiveIteration(state, outcome, registers, instruction);
      break;
    case Operation.Equal:
    case Operation.LessThan:
    case Operation.LessOrEqual:
      if (isTruthy(state.first(outcome)) === (instruction.a === 1)) frame.instruction = instruction.target;
      break;
    case Operation.SetGlobal:
    case Operation.SetField:
    case Operation.SetIndex:
    case Operation.Loop:
    case Operation.Tick:
    case Operation.Poll:
      break;
    default:
      registers[instruction.a] = state.first(outcome);
  }
}
