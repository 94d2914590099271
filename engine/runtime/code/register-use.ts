// Which registers each instruction reads and writes, and from that, which ones matter at each point.
import type { Code } from "./code.js";
import { branches, continues, type Instruction, Operation } from "./instruction.js";

function span(start: number, count: number): number[] {
  const registers: number[] = [];
  for (let offset = 0; offset < count; offset++) registers.push(start + offset);
  return registers;
}

// Not a filter over rest parameters: Node 20's optimiser miscompiles that here, and reads the second operand as 0.
function registersAmong(first: number, second: number, third = -1): number[] {
  const registers: number[] = [];
  if (first >= 0) registers.push(first);
  if (second >= 0) registers.push(second);
  if (third >= 0) registers.push(third);
  return registers;
}

export function registersRead(instruction: Instruction): number[] {
  const { a, b, c } = instruction;
  switch (instruction.operation) {
    case Operation.Move:
    case Operation.GetField:
    case Operation.Not:
    case Operation.Length:
    case Operation.Test:
      return [b];
    case Operation.SetUpvalue:
    case Operation.Rebox:
      return [a];
    case Operation.SetGlobal:
    case Operation.SetField:
      return registersAmong(a, c);
    case Operation.SetIndex:
      return registersAmong(a, b, c);
    case Operation.GetIndex:
    case Operation.Add:
    case Operation.Subtract:
    case Operation.Multiply:
    case Operation.Divide:
    case Operation.Modulo:
    case Operation.Power:
    case Operation.Negate:
    case Operation.Equal:
    case Operation.LessThan:
    case Operation.LessOrEqual:
      return registersAmong(b, c);
    case Operation.Concat:
      return span(b, c - b + 1);
    case Operation.SetList:
    case Operation.Call:
    case Operation.TailCall:
      return span(a, b + 1);
    case Operation.Return:
      return span(a, b);
    case Operation.ForPrepare:
    case Operation.ForLoop:
    case Operation.GenericForLoop:
      return span(a, 3);
    case Operation.Closure:
      // A local function captures the register that it is about to be stored in.
      return capturedRegisters(instruction).filter((register) => register !== a);
    default:
      return [];
  }
}

export function capturedRegisters(instruction: Instruction): number[] {
  const registers: number[] = [];
  for (const { isLocal, index } of instruction.captures ?? []) if (isLocal) registers.push(index);
  return registers;
}

/** The consecutive registers that get a new value, whatever they held. */
export function registersWritten(instruction: Instruction): number[] {
  const { a, b, c, operation } = instruction;
  if (operation >= Operation.Add && operation <= Operation.Concat) return [a];
  switch (operation) {
    case Operation.Move:
    case Operation.LoadConstant:
    case Operation.GetUpvalue:
    case Operation.GetGlobal:
    case Operation.GetField:
    case Operation.GetIndex:
    case Operation.NewTable:
    case Operation.Closure:
      return [a];
    case Operation.LoadNil:
    case Operation.Literals:
      return span(a, b - a + 1);
    case Operation.Call:
    case Operation.Vararg:
      return span(a, c);
    case Operation.ForLoop:
      return [a + 3];
    case Operation.GenericForLoop:
      return span(a + 3, c);
    default:
      return [];
  }
}

/** How many named locals are in scope at each bytecode instruction. A stripped function may keep one in any register. */
function countLocals(code: Code): Int32Array {
  const { locals, lines, registerCount } = code.prototype;
  const counts = new Int32Array(code.prototype.code.length + 1);
  if (lines.length === 0) return counts.fill(registerCount);
  for (const { startPc, endPc } of locals) {
    if (startPc < 0 || startPc >= endPc || endPc >= counts.length) continue;
    counts[startPc]++;
    counts[endPc]--;
  }
  for (let pc = 1; pc < counts.length; pc++) counts[pc] += counts[pc - 1];
  return counts.map((count) => Math.min(count, registerCount));
}

/**
 * Sets `liveBefore` and `liveWhileWaiting`. Registers form a stack, so one bound describes the live ones: the locals in
 * scope, which the debug library and the collector can see even when nothing reads them, and the pending temporaries.
 */
export function findLiveRegisters(code: Code): void {
  if (code.hasLiveness) return;
  code.hasLiveness = true;
  const instructions = code.instructions;
  const locals = countLocals(code);
  for (const instruction of instructions) {
    let live = locals[instruction.pc];
    for (const register of registersRead(instruction)) live = Math.max(live, register + 1);
    instruction.liveBefore = live;
  }
  instructions[0].liveBefore = Math.max(instructions[0].liveBefore, code.parameterCount);
  // Only a change at a loop's head can affect an instruction that a backward pass has left behind.
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (let index = instructions.length - 1; index >= 0; index--) {
      const instruction = instructions[index];
      let live = continues(instruction) ? instruction.next.liveBefore : 0;
      const writes = live > instruction.liveBefore ? registersWritten(instruction) : undefined;
      if (writes !== undefined && writes.length > 0 && live <= writes[0] + writes.length)
        live = Math.min(live, writes[0]);
      if (branches(instruction)) live = Math.max(live, instruction.target.liveBefore);
      if (live <= instruction.liveBefore) continue;
      instruction.liveBefore = live;
      isChanged ||= instruction.operation === Operation.Loop;
    }
  }
  for (const instruction of instructions) {
    const isCall = instruction.operation === Operation.Call || instruction.operation === Operation.TailCall;
    const isIteration = instruction.operation === Operation.GenericForLoop;
    instruction.liveWhileWaiting = isCall ? instruction.a : isIteration ? instruction.a + 3 : instruction.liveBefore;
  }
}
