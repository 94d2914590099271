// Calls between functions of every kind, on the JavaScript stack.
import { type Code, NEVER } from "../code/code.js";
import { type Instruction, Operation } from "../code/instruction.js";
import { lower } from "../code/lowering.js";
import { Size } from "../limits/meter.js";
import { MAXIMUM_SPREAD_ARGUMENTS, Room } from "../limits/room.js";
import { chargeArguments } from "../limits/string-costs.js";
import { operandFault, toFault } from "../stack/fault.js";
import { FrameKind, LuaFrame, NativeFrame, Phase } from "../stack/frame.js";
import { Request, type State } from "../state.js";
import type { Table } from "../tables/table.js";
import { newRegisters, NO_VALUES } from "../values/arrays.js";
import { Closure, type Entry, isFunction, NativeFunction } from "../values/functions.js";
import { type Outcome, Signal, type Value } from "../values/value.js";
import { interpret } from "./interpreter.js";
import { poll } from "./poll.js";

function locateCallee(instruction: Instruction): number {
  const operation = instruction.operation;
  if (operation === Operation.GenericForLoop) return instruction.a + 3;
  return operation === Operation.Call || operation === Operation.TailCall ? instruction.a : -1;
}

/** Calls any value. The callee owns `args`. */
export function call(state: State, room: number, callee: Value, args: Value[]): Outcome {
  if (callee instanceof Closure) return callClosure(state, room, callee, args, 0, args.length);
  if (callee instanceof NativeFunction) return callNative(state, room, callee, args);
  const handler = state.metamethod(callee, "__call");
  if (!isFunction(handler)) return state.fail(operandFault("call", callee, locateCallee));
  const withCallee: Value[] = [callee];
  for (let index = 0; index < args.length; index++) withCallee.push(args[index]);
  return call(state, room - Room.Detour, handler, withCallee);
}

/** Calls any value from a library function. */
export function callBack(state: State, callee: Value, args: Value[]): Outcome {
  const room = state.room;
  const outcome = call(state, room - Room.Boundary, callee, args);
  state.room = room;
  return outcome;
}

/** `call` for two arguments, without the array. */
export function callWithPair(state: State, room: number, callee: Value, first: Value, second: Value): Outcome {
  if (callee instanceof Closure && callee.entry !== undefined) return callee.entry(room, first, second);
  return call(state, room, callee, [first, second]);
}

/** `callBack` for two arguments, without the array. */
export function callBackWithPair(state: State, callee: Value, first: Value, second: Value): Outcome {
  const room = state.room;
  const outcome = callWithPair(state, room - Room.Boundary, callee, first, second);
  state.room = room;
  return outcome;
}

/** Calls any value with the elements of `source` from `start` on, which the callee does not keep. */
export function callWithRest(
  state: State,
  room: number,
  callee: Value,
  source: readonly Value[],
  start: number,
): Outcome {
  if (callee instanceof Closure) return callClosure(state, room, callee, source, start, source.length - start);
  return call(state, room, callee, source.slice(start));
}

/** Calls a Lua function with `count` arguments that stand in `source` from `start` on. */
export function callClosure(
  state: State,
  room: number,
  closure: Closure,
  source: readonly Value[],
  start: number,
  count: number,
): Outcome {
  if (closure.entry !== undefined || warmUp(state, closure)) {
    const compiled = closure as Closure & { entry: Entry };
    switch (count) {
      case 0:
        return compiled.entry(room);
      case 1:
        return compiled.entry(room, source[start]);
      case 2:
        return compiled.entry(room, source[start], source[start + 1]);
      case 3:
        return compiled.entry(room, source[start], source[start + 1], source[start + 2]);
      case 4:
        return compiled.entry(room, source[start], source[start + 1], source[start + 2], source[start + 3]);
    }
    if (count <= MAXIMUM_SPREAD_ARGUMENTS) return compiled.entry(room, ...source.slice(start, start + count));
  }
  const frame = newFrame(state, closure, source, start, count);
  if (room < Room.Interpreted) return defer(state, frame);
  return interpret(state, frame, room - Room.Interpreted);
}

/** Counts a call of a closure that has no compiled code, and tells whether it has some now. */
function warmUp(state: State, closure: Closure): boolean {
  const code = closure.code;
  if (code.entry === undefined) {
    if (code.instructions.length === 0) lower(state, code);
    if (--code.countdown >= 0) return false;
    closure.entry = state.compiler?.compileFunction(closure);
    if (closure.entry === undefined) code.countdown = NEVER;
  } else {
    closure.entry = code.entry;
  }
  return closure.entry !== undefined;
}

/** The frame of a call that has not started. The function's code must have been lowered. */
export function newFrame(
  state: State,
  closure: Closure,
  source: readonly Value[],
  start: number,
  count: number,
): LuaFrame {
  const code = closure.code;
  const registers = newRegisters(code.blankRegisters);
  const named = Math.min(count, code.parameterCount);
  for (let index = 0; index < named; index++) registers[index] = source[start + index];
  const varargs = code.isVararg && count > named ? takeVarargs(state, source, start + named, start + count) : NO_VALUES;
  if (code.needsArgTable) registers[code.parameterCount] = newArgTable(state, varargs);
  const boxes = code.blankBoxes.length === 0 ? code.blankBoxes : code.blankBoxes.slice();
  return new LuaFrame(closure, code.instructions[0], registers, boxes, varargs);
}

function takeVarargs(state: State, source: readonly Value[], start: number, end: number): Value[] {
  if (end - start > MAXIMUM_SPREAD_ARGUMENTS) {
    state.meter.fuel -= end - start;
    state.meter.credit -= (end - start) * Size.Slot;
  }
  return source.slice(start, end);
}

/** The table `arg` of a vararg function that never says `...`. */
export function newArgTable(state: State, varargs: readonly Value[]): Table {
  const table = state.newList(varargs.slice());
  table.setField("n", varargs.length);
  return table;
}

/** Leaves a call that lacks room for the driver to start. */
export function defer(state: State, frame: LuaFrame | NativeFrame): null {
  state.captured.push(frame);
  return state.unwind(Request.Anchor);
}

export function callNative(state: State, room: number, native: NativeFunction, args: Value[]): Outcome {
  if (room < Room.Native) return defer(state, new NativeFrame(native, args, Phase.Fresh));
  const outcome = runNative(state, room - Room.Native, native, args);
  if (outcome === null && state.count === Signal.Unwinding) {
    if (native === state.yieldFrame?.native && state.request === Request.Yield) state.request = Request.BareYield;
    else state.captured.push(new NativeFrame(native, args, Phase.Waiting));
  }
  return outcome;
}

/** Runs a library function's body, and turns what it throws into an unwinding. */
export function runNative(state: State, room: number, native: NativeFunction, args: Value[]): Outcome {
  state.room = room;
  try {
    if (state.meter.longestString > 0 && state.countsTicks) chargeArguments(state.meter, native, args);
    // A loop that allocates only through the library has no poll point of its own.
    if (state.meter.credit < 0 && poll(state)) return runAfterPoll(state, native, args);
    return native.body(args);
  } catch (thrown) {
    return state.fail(toFault(thrown));
  }
}

function runAfterPoll(state: State, native: NativeFunction, args: Value[]): Outcome {
  return state.after(null, () => native.body(args));
}

/**
 * During an unwinding, lets the Lua function that was tail-called take its caller's place. False if the callee is a
 * library function, which runs with its caller still on the stack.
 */
export function yieldPlaceToCallee(state: State, earlierTailCalls: number): boolean {
  const captured = state.captured;
  const callee = captured.length === 0 ? undefined : captured[captured.length - 1];
  if (callee?.kind !== FrameKind.Lua) return false;
  callee.tailCalls += earlierTailCalls + 1;
  return true;
}

/** Counts a closure of `code`, and accounts for its memory. */
export function noteClosure(state: State, code: Code): void {
  if (code.closureCount < 2) code.closureCount++;
  state.meter.credit -= Size.Function + code.prototype.upvalueCount * Size.Upvalue;
}
