// Prepares a function for its first call: decodes its bytecode, then adds the instructions that bytecode leaves implicit.
import type { Constant } from "../compiler/prototype.js";
import { type Code, NEVER } from "./code.js";
import { decode } from "./decoding.js";
import { branches, continues, Instruction, Operation, successors } from "./instruction.js";
import { Size } from "./meter.js";
import { capturedRegisters, findLiveRegisters, registersRead, registersWritten } from "./register-use.js";
import { MAXIMUM_SHARED_KEYS, type Shape, ShapeKind } from "./shape.js";
import type { State } from "./state.js";
import { NO_VALUES } from "./arrays.js";

/** How many instructions after a constructor are searched for the fields that its table will get. */
const FIELD_SEARCH_LENGTH = 400;
/** What a call costs besides its function's instructions. */
const TICKS_PER_CALL = 4;
const TICKS_PER_LOWERED_INSTRUCTION = 16;

export function lower(state: State, code: Code): void {
  const afford = lowerCost(state);
  afford(code.prototype.code.length);
  internalize(code.prototype.constants);
  let instructions = numbered(decode(code.prototype));
  for (const instruction of instructions) {
    if (instruction.operation === Operation.NewTable)
      instruction.shape = predictShape(state, instructions, instruction);
  }
  instructions = addLoopHeads(addBoxing(instructions, afford));
  for (const instruction of instructions) {
    if (instruction.operation === Operation.Loop) instruction.countdown = state.compiler?.loopThreshold ?? NEVER;
  }
  if (state.countsTicks) instructions = addTicks(instructions);
  code.instructions = instructions;
  findLiveRegisters(code);
  code.countdown = state.compiler?.callThreshold ?? NEVER;
  code.blankRegisters = NO_VALUES.slice();
  for (let register = 0; register < code.prototype.registerCount; register++) code.blankRegisters.push(undefined);
  for (const instruction of instructions) {
    for (const register of capturedRegisters(instruction)) {
      while (code.blankBoxes.length <= register) code.blankBoxes.push(undefined);
    }
  }
}

/** Gives a function that accounts for more instructions of one function, and may throw the fault of a limit. */
function lowerCost(state: State): (count: number) => void {
  let bytes = 0;
  return (count) => {
    state.heap.checkSize((bytes += count * Size.LoweredInstruction));
    state.meter.credit -= count * Size.LoweredInstruction;
    state.spend(count * TICKS_PER_LOWERED_INSTRUCTION);
  };
}

/** V8 keeps one copy of each string that has been a property name, and compares those by address. */
function internalize(constants: readonly Constant[]): void {
  const names = Object.create(null) as Record<string, true>;
  for (const constant of constants) if (typeof constant === "string" && constant.length < 64) names[constant] = true;
}

function numbered(instructions: Instruction[]): Instruction[] {
  instructions.forEach((instruction, index) => (instruction.index = index));
  return instructions;
}

/**
 * A shape with the fields that the code after a constructor assigns to its table. A slot that is never assigned stays
 * nil, so a wrong guess costs only space, and a right one saves every change of shape.
 */
function predictShape(state: State, instructions: readonly Instruction[], constructor: Instruction): Shape {
  let shape = state.shapes.empty;
  const end = Math.min(instructions.length, constructor.index + FIELD_SEARCH_LENGTH);
  for (let index = constructor.index + 1; index < end && shape.size < MAXIMUM_SHARED_KEYS; index++) {
    const instruction = instructions[index];
    if (instruction.operation === Operation.Return || registersWritten(instruction).includes(constructor.a)) break;
    if (instruction.operation !== Operation.SetField || instruction.a !== constructor.a) continue;
    const key = instruction.field?.key as string;
    const next = shape.slotOf(key) < 0 ? shape.withField(key) : shape;
    if (next.kind !== ShapeKind.Shared) break;
    shape = next;
  }
  return shape;
}

/** Replaces each instruction by a sequence, which takes over its edges. Only the original may branch. */
function expand(instructions: Instruction[], sequenceOf: (instruction: Instruction) => Instruction[]): Instruction[] {
  const sequences = instructions.map(sequenceOf);
  instructions.forEach((original, index) => {
    const sequence = sequences[index];
    const next = sequences[original.next.index][0];
    original.target = sequences[original.target.index][0];
    sequence.forEach((instruction, place) => (instruction.next = sequence[place + 1] ?? next));
  });
  return numbered(sequences.flat());
}

/** For each instruction, a bit for each register that may have a box before it runs. */
function findBoxedRegisters(instructions: readonly Instruction[]): bigint[] {
  const boxed = instructions.map(() => 0n);
  const pending = instructions.filter((instruction) => instruction.operation === Operation.Closure);
  for (let instruction = pending.pop(); instruction !== undefined; instruction = pending.pop()) {
    let after = boxed[instruction.index];
    for (const register of capturedRegisters(instruction)) after |= 1n << BigInt(register);
    if (instruction.operation === Operation.Close) after &= (1n << BigInt(instruction.a)) - 1n;
    for (const successor of successors(instruction)) {
      if ((after & ~boxed[successor.index]) === 0n) continue;
      boxed[successor.index] |= after;
      pending.push(successor);
    }
  }
  return boxed;
}

/** Keeps the registers of captured variables in step with their boxes, so that no other instruction needs to care. */
function addBoxing(instructions: Instruction[], afford: (count: number) => void): Instruction[] {
  const boxed = findBoxedRegisters(instructions);
  return expand(instructions, (instruction) => {
    const bits = boxed[instruction.index];
    const { operation, pc } = instruction;
    if (bits === 0n && operation !== Operation.Closure && operation !== Operation.Close) return [instruction];
    const isBoxed = (register: number): boolean => ((bits >> BigInt(register)) & 1n) === 1n;
    const each = (added: Operation, registers: number[]): Instruction[] =>
      [...new Set(registers)].map((register) => new Instruction(added, pc, register, 0, 0));
    let sequence: Instruction[];
    if (operation === Operation.Close) {
      const closed = Array.from(bits.toString(2), (_, register) => register)
        .slice(instruction.a)
        .filter(isBoxed);
      sequence = closed.length > 0 ? each(Operation.Close, closed) : [new Instruction(Operation.LoadNil, pc, 0, -1, 0)];
    } else {
      const captured = capturedRegisters(instruction);
      const read = operation === Operation.Closure ? [] : registersRead(instruction).filter(isBoxed);
      const written = registersWritten(instruction).filter(
        (register) => isBoxed(register) || captured.includes(register),
      );
      sequence = [...each(Operation.Unbox, read), instruction, ...each(Operation.Rebox, written)];
    }
    afford(sequence.length - 1);
    const startsBytecode = instruction.startsBytecode;
    instruction.startsBytecode = false;
    sequence[0].startsBytecode = startsBytecode;
    return sequence;
  });
}

/** Puts a `Loop` at the target of every backward edge, so that no cycle is without one. */
function addLoopHeads(instructions: Instruction[]): Instruction[] {
  const heads = new Set<Instruction>();
  for (const instruction of instructions) {
    if (continues(instruction) && instruction.next.index <= instruction.index) heads.add(instruction.next);
    if (branches(instruction) && instruction.target.index <= instruction.index) heads.add(instruction.target);
  }
  if (heads.size === 0) return instructions;
  const result = expand(instructions, (instruction) =>
    heads.has(instruction) ? [new Instruction(Operation.Loop, instruction.pc, 0, 0, 0), instruction] : [instruction],
  );
  // `c` counts the instructions of the loop, which reaches to its last backward edge and holds its inner loops whole.
  for (const instruction of result) {
    for (const head of successors(instruction)) {
      if (head.index <= instruction.index) head.c = Math.max(head.c, instruction.index - head.index + 1);
    }
  }
  const enclosing: Instruction[] = [];
  for (const head of result) {
    if (head.operation !== Operation.Loop) continue;
    while (enclosing.length > 0 && loopEnd(enclosing[enclosing.length - 1]) <= head.index) enclosing.pop();
    for (const outer of enclosing) outer.c = Math.max(outer.c, loopEnd(head) - outer.index);
    enclosing.push(head);
  }
  return result;
}

/** The index just past a loop's last instruction. */
export function loopEnd(head: Instruction): number {
  return head.index + head.c;
}

/** Charges each loop for its own instructions at every turn, and the function for the rest at every call. */
function addTicks(instructions: Instruction[]): Instruction[] {
  const start = new Instruction(Operation.Tick, 0, 0, TICKS_PER_CALL, 0);
  start.next = instructions[0];
  const payers = [start];
  for (const instruction of instructions) {
    while (payers.length > 1 && loopEnd(payers[payers.length - 1]) <= instruction.index) payers.pop();
    if (instruction.operation === Operation.Loop) payers.push(instruction);
    if (instruction.startsBytecode) payers[payers.length - 1].b++;
  }
  return numbered([start, ...instructions]);
}
