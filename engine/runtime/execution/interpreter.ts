// Runs one Lua function. It is a callee like any other: its calls nest on the JavaScript stack, and when the stack
// unwinds it records its frame and returns. It also notes the types and shapes that the compiled tier will rely on.
//
// Each operation is a small function. One large `switch` runs a little faster in the end, but V8 optimises it anew
// whenever a program first uses another operation, and that holds up the compiled tier's code for a good part of a second.
import { type Instruction, Operation } from "../code/instruction.js";
import { type LuaFrame, Phase } from "../stack/frame.js";
import type { State } from "../state.js";
import type { Outcome } from "../values/value.js";
import { callSteps, ordinaryCall } from "./call-steps.js";
import { stopsForHook } from "./hooks.js";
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

/** Runs from `frame.instruction` to the function's end, or until the stack unwinds. */
export function interpret(state: State, frame: LuaFrame, room: number): Outcome {
  if (steps.length === 0) listSteps();
  const observer = state.observer;
  for (let instruction = frame.instruction; ;) {
    if (observer !== undefined) observer.instruction(instruction, frame);
    const next = steps[instruction.operation](instruction, frame, state, room);
    if (next === DONE) return frame.outcome;
    if (next === WAIT) return suspend(state, frame, instruction, Phase.Waiting);
    instruction = next;
  }
}

/** `interpret` under a hook: with no room, and no compiled loops. */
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
