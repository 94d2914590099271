// Runs one Lua function. It is a callee like any other: its calls nest on the JavaScript stack, and when the stack
// unwinds it records its frame and returns. It also notes the types and shapes that the compiled tier will rely on.
//
// The instructions share one `switch` in one function, because V8 runs that several times faster than any split.
import { modulo, power } from "../bytes/arithmetic.js";
import { call, callClosure, callNative, yieldPlaceToCallee } from "./calls.js";
import { NEVER } from "./code.js";
import { type LuaFrame, Phase } from "./frame.js";
import { Closure, NativeFunction } from "./functions.js";
import { stopsForHook } from "./hooks.js";
import { getField, getIndexed, setField, setIndexed } from "./indexing.js";
import { type Instruction, OPEN, Operation, Seen } from "./instruction.js";
import { gatherValues, makeClosure, makeTable, prepareNumericLoop, storeList } from "./long-instructions.js";
import { LONG_STRING_LENGTH } from "./meter.js";
import {
  arithmetic,
  concatenate,
  equals,
  join,
  lengthOf,
  lessOrEqual,
  lessThan,
  mayOverloadEquality,
} from "./operators.js";
import { poll } from "./poll.js";
import { receiveIteration, storeResults } from "./receiving.js";
import { MAXIMUM_SPREAD_ARGUMENTS, Room } from "./room.js";
import type { State } from "./state.js";
import { chargeEquality } from "./string-costs.js";
import { Table } from "./table.js";
import { type Outcome, Signal } from "./value.js";

/** Runs from `frame.instruction` to the function's end, or until the stack unwinds. */
export function interpret(state: State, frame: LuaFrame, room: number, isHooked: boolean): Outcome {
  const { closure, registers } = frame;
  let instruction = frame.instruction;
  let outcome: Outcome;

  // Leaving this loop means waiting in `instruction` while the stack unwinds.
  running: for (;;) {
    if (isHooked && stopsForHook(state, frame, instruction)) return suspend(state, frame, instruction, Phase.Hooked);
    const a = instruction.a;
    switch (instruction.operation) {
      case Operation.Move:
        registers[a] = registers[instruction.b];
        break;
      case Operation.LoadConstant:
        registers[a] = instruction.constantB;
        break;
      case Operation.LoadNil:
        for (let register = a; register <= instruction.b; register++) registers[register] = undefined;
        break;
      case Operation.GetUpvalue:
        registers[a] = closure.upvalues[instruction.b].value;
        break;
      case Operation.SetUpvalue:
        closure.upvalues[instruction.b].value = registers[a];
        break;

      case Operation.GetGlobal:
      case Operation.GetField: {
        const object = instruction.b < 0 ? closure.environment : registers[instruction.b];
        outcome =
          object instanceof Table && object.shape === instruction.shape ? object.readSlot(instruction.slot) : undefined;
        if (outcome === undefined && (outcome = getField(state, room, instruction, object)) === null) break running;
        registers[a] = outcome;
        break;
      }
      case Operation.SetGlobal:
      case Operation.SetField: {
        const object = a < 0 ? closure.environment : registers[a];
        const value = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        if (object instanceof Table && object.shape === instruction.shape && object.lacksNewIndex()) {
          object.writeSlot(instruction.slot, value);
        } else if (setField(state, room, instruction, object, value) === null) {
          break running;
        }
        break;
      }
      case Operation.GetIndex: {
        const object = registers[instruction.b];
        const key = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        const isNumeric = typeof key === "number" && object instanceof Table;
        instruction.seen |= isNumeric ? Seen.Array : Seen.Other;
        outcome = isNumeric ? object.getNumber(key) : undefined;
        if (outcome === undefined && (outcome = getIndexed(state, room, object, key)) === null) break running;
        registers[a] = outcome;
        break;
      }
      case Operation.SetIndex: {
        const object = registers[a];
        const key = instruction.b < 0 ? instruction.constantB : registers[instruction.b];
        const value = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        instruction.seen |= typeof key === "number" ? Seen.Array : Seen.Other;
        if (setIndexed(state, room, object, key, value) === null) break running;
        break;
      }
      case Operation.NewTable:
        registers[a] = makeTable(state, instruction);
        break;
      case Operation.SetList:
        storeList(registers[a], instruction.c, gatherValues(frame, instruction, a + 1));
        break;

      case Operation.Add:
      case Operation.Subtract:
      case Operation.Multiply:
      case Operation.Divide:
      case Operation.Modulo:
      case Operation.Power:
      case Operation.Negate: {
        const left = instruction.b < 0 ? instruction.constantB : registers[instruction.b];
        const right = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        const operation = instruction.operation;
        if (typeof left !== "number" || typeof right !== "number") {
          instruction.seen |= Seen.Other;
          if ((outcome = arithmetic(state, room, operation, left, right)) === null) break running;
          registers[a] = outcome;
        } else if (operation === Operation.Add) registers[a] = left + right;
        else if (operation === Operation.Subtract) registers[a] = left - right;
        else if (operation === Operation.Multiply) registers[a] = left * right;
        else if (operation === Operation.Divide) registers[a] = left / right;
        else if (operation === Operation.Modulo) registers[a] = modulo(left, right);
        else registers[a] = operation === Operation.Power ? power(left, right) : -left;
        break;
      }
      case Operation.Not: {
        const operand = registers[instruction.b];
        registers[a] = operand === undefined || operand === false;
        break;
      }
      case Operation.Length: {
        const operand = registers[instruction.b];
        instruction.seen |=
          operand instanceof Table ? Seen.Array : typeof operand === "string" ? Seen.Strings : Seen.Other;
        if ((outcome = lengthOf(state, room, operand)) === null) break running;
        registers[a] = outcome;
        break;
      }
      case Operation.Concat: {
        const left = registers[instruction.b];
        const right = registers[instruction.c];
        outcome =
          instruction.c === instruction.b + 1 && typeof left === "string" && typeof right === "string"
            ? join(state, left, right)
            : concatenate(state, room, registers.slice(instruction.b, instruction.c + 1));
        if (outcome === null) break running;
        registers[a] = outcome;
        break;
      }

      case Operation.Jump:
        instruction = instruction.target;
        continue;
      case Operation.Equal: {
        const left = instruction.b < 0 ? instruction.constantB : registers[instruction.b];
        const right = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        if (typeof left === "string" && left.length > LONG_STRING_LENGTH) chargeEquality(state.meter, left, right);
        let isEqual = left === right;
        if (!isEqual && typeof left === "object" && typeof right === "object" && mayOverloadEquality(left)) {
          if ((outcome = equals(state, room, left, right)) === null) break running;
          isEqual = outcome !== undefined && outcome !== false;
        }
        instruction = isEqual === (a === 1) ? instruction.target : instruction.next;
        continue;
      }
      case Operation.LessThan:
      case Operation.LessOrEqual: {
        const left = instruction.b < 0 ? instruction.constantB : registers[instruction.b];
        const right = instruction.c < 0 ? instruction.constantC : registers[instruction.c];
        const isStrict = instruction.operation === Operation.LessThan;
        let holds: boolean;
        if (typeof left === "number" && typeof right === "number") {
          holds = isStrict ? left < right : left <= right;
        } else {
          instruction.seen |= Seen.Other;
          outcome = isStrict ? lessThan(state, room, left, right) : lessOrEqual(state, room, left, right);
          if (outcome === null) break running;
          holds = outcome !== undefined && outcome !== false;
        }
        instruction = holds === (a === 1) ? instruction.target : instruction.next;
        continue;
      }
      case Operation.Test: {
        const operand = registers[instruction.b];
        instruction =
          (operand !== undefined && operand !== false) === (a === 1) ? instruction.target : instruction.next;
        continue;
      }

      case Operation.Call:
      case Operation.TailCall: {
        const callee = registers[a];
        if (callee instanceof Closure && !instruction.isOpen) {
          outcome = callClosure(state, room, callee, registers, a + 1, instruction.b);
        } else if (callee instanceof NativeFunction) {
          instruction.callee = callee;
          outcome = callNative(state, room, callee, gatherValues(frame, instruction, a + 1));
        } else {
          outcome = call(state, room, callee, gatherValues(frame, instruction, a + 1));
        }
        const isTail = instruction.operation === Operation.TailCall && !isHooked;
        if (outcome === null && state.count === Signal.Unwinding) {
          if (isTail && yieldPlaceToCallee(state, frame.tailCalls)) return null;
          break running;
        }
        if (isTail) return outcome;
        if (instruction.c === 1 && outcome !== null) registers[a] = outcome;
        else if (instruction.c === OPEN) frame.openValues = state.all(outcome);
        else storeResults(state, outcome, registers, a, instruction.c);
        break;
      }
      case Operation.Return: {
        if (instruction.isOpen) return state.list(gatherValues(frame, instruction, a));
        const count = instruction.b;
        if (count === 1) return registers[a];
        for (let index = 0; index < count; index++) state.results[index] = registers[a + index];
        state.count = count;
        return null;
      }
      case Operation.Vararg: {
        const varargs = frame.varargs;
        if (instruction.c === OPEN) {
          if (varargs.length > MAXIMUM_SPREAD_ARGUMENTS) state.spend(varargs.length >> 1);
          frame.openValues = varargs.slice();
        }
        for (let index = 0; index < instruction.c; index++) {
          registers[a + index] = index < varargs.length ? varargs[index] : undefined;
        }
        break;
      }

      case Operation.ForPrepare:
        if (!prepareNumericLoop(state, registers, a)) break running;
        break;
      case Operation.ForLoop: {
        const current = registers[a];
        const limit = registers[a + 1];
        const step = registers[a + 2];
        // Only the debug library can make these anything but numbers.
        if (typeof current === "number" && typeof limit === "number" && typeof step === "number") {
          const index = current + step;
          if (step > 0 ? index <= limit : limit <= index) {
            registers[a] = registers[a + 3] = index;
            break;
          }
        }
        instruction = instruction.target;
        continue;
      }
      case Operation.GenericForLoop: {
        const iterator = registers[a];
        if (iterator instanceof NativeFunction) instruction.callee = iterator;
        outcome =
          iterator instanceof Closure
            ? callClosure(state, room - Room.Boundary, iterator, registers, a + 1, 2)
            : call(state, room - Room.Boundary, iterator, [registers[a + 1], registers[a + 2]]);
        if (outcome === null && state.count === Signal.Unwinding) break running;
        instruction = receiveIteration(state, outcome, registers, instruction);
        continue;
      }

      case Operation.Closure:
        registers[a] = makeClosure(state, frame, instruction);
        break;
      case Operation.Unbox: {
        const box = frame.boxes[a];
        if (box !== undefined) registers[a] = box.value;
        break;
      }
      case Operation.Rebox: {
        const box = frame.boxes[a];
        if (box !== undefined) box.value = registers[a];
        break;
      }
      case Operation.Close:
        registers[a] = frame.read(a);
        frame.boxes[a] = undefined;
        break;

      case Operation.Loop:
        if (--instruction.countdown < 0 && !isHooked && hasCompiledLoop(state, closure, instruction)) {
          frame.instruction = instruction;
          outcome = (instruction.compiled as NonNullable<Instruction["compiled"]>).call(closure, room, frame);
          if (outcome !== null || state.count !== Signal.LeavingCompiledCode) return outcome;
          instruction = frame.instruction;
          continue;
        }
        if (instruction.b > 0 && (state.meter.fuel -= instruction.b) < 0 && poll(state)) break running;
        break;
      case Operation.Tick:
        if ((state.meter.fuel -= instruction.b) < 0 && poll(state)) break running;
        break;
      case Operation.Poll:
        if (state.meter.credit < 0 && poll(state)) break running;
        break;
    }
    instruction = instruction.next;
  }
  return suspend(state, frame, instruction, Phase.Waiting);
}

function suspend(state: State, frame: LuaFrame, instruction: Instruction, phase: Phase): null {
  frame.instruction = instruction;
  frame.phase = phase;
  state.captured.push(frame);
  return null;
}

function hasCompiledLoop(state: State, closure: Closure, head: Instruction): boolean {
  head.compiled ??= state.compiler?.compileLoop(closure, head);
  head.countdown = head.compiled === undefined ? NEVER : 0;
  return head.compiled !== undefined;
}
