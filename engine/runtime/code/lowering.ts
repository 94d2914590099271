// Prepares a function for its first call: decodes its bytecode, then adds the instructions that bytecode leaves implicit.
import type { Constant } from "../../compiler/bytecode/prototype.js";
import { Size } from "../limits/meter.js";
import type { State } from "../state.js";
import { MAXIMUM_SHARED_KEYS, type Shape, ShapeKind } from "../tables/shape.js";
import { NO_VALUES } from "../values/arrays.js";
import { type Code, NEVER } from "./code.js";
import { decode } from "./decoding.js";
import { branches, continues, Instruction, Operation, successors } from "./instruction.js";
import { capturedRegisters, registersRead, registersWritten } from "./register-use.js";

/** What a call costs besides its function's instructions. */
const TICKS_PER_CALL = 4;
const TICKS_PER_LOWERED_INSTRUCTION = 16;
const NO_REGISTERS: readonly number[] = [];

export function lower(state: State, code: Code): void {
  const afford = lowerCost(state);
  afford(code.prototype.code.length);
  internalize(code.prototype.constants);
  // A hook would miss the lines inside a merged run.
  let instructions = numbered(decode(code.prototype, state.thread.hook === undefined));
  predictShapes(state, instructions);
  instructions = addLoopHeads(addBoxing(instructions, afford));
  for (const instruction of instructions) {
    if (instruction.operation === Operation.Loop)
      instruction.countdown = state.compiler?.loopCountdown(instruction.c) ?? NEVER;
  }
  if (state.countsTicks) instructions = addTicks(instructions);
  code.instructions = instructions;
  code.countdown = state.compiler?.callCountdown(instructions.length) ?? NEVER;
  code.blankRegisters = NO_VALUES.slice();
  for (let register = 0; register < code.prototype.registerCount; register++) code.blankRegisters.push(undefined);
  for (const instruction of instructions) {
    if (instruction.operation !== Operation.Closure) continue;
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
 * Gives each constructor a shape with the fields that the code after it assigns to its table. A slot that is never
 * assigned stays nil, so a wrong guess costs only space, and a right one saves every change of shape.
 */
function predictShapes(state: State, instructions: readonly Instruction[]): void {
  const constructors = new Map<number, Instruction>();
  for (const instruction of instructions) {
    const { operation, a } = instruction;
    if (operation === Operation.NewTable) {
      instruction.shape = state.shapes.empty;
      constructors.set(a, instruction);
    } else if (operation === Operation.Return) {
      constructors.clear();
    } else if (operation === Operation.SetField) {
      const constructor = constructors.get(a);
      if (constructor !== undefined)
        constructor.shape = including(constructor.shape as Shape, instruction.field?.key as string);
    } else if (constructors.size > 0) {
      for (const register of registersWritten(instruction)) constructors.delete(register);
    }
  }
}

function including(shape: Shape, key: string): Shape {
  if (shape.size >= MAXIMUM_SHARED_KEYS || shape.slotOf(key) >= 0) return shape;
  const next = shape.withField(key);
  return next.kind === ShapeKind.Shared ? next : shape;
}

/** Replaces some instructions by sequences, which take over their edges. Only the original may branch. */
function expand(instructions: Instruction[], sequences: ReadonlyMap<Instruction, Instruction[]>): Instruction[] {
  if (sequences.size === 0) return instructions;
  const starts = instructions.slice();
  for (const [original, sequence] of sequences) starts[original.index] = sequence[0];
  const expanded: Instruction[] = [];
  for (const original of instructions) {
    const next = starts[original.next.index];
    original.target = starts[original.target.index];
    const sequence = sequences.get(original) ?? [original];
    for (let place = 0; place < sequence.length; place++) {
      sequence[place].next = place + 1 < sequence.length ? sequence[place + 1] : next;
      expanded.push(sequence[place]);
    }
  }
  return numbered(expanded);
}

/** For each instruction, the registers that may have a box before it runs. Neighbours mostly share one list. */
function findBoxedRegisters(instructions: readonly Instruction[]): (readonly number[])[] {
  const boxed = new Array<readonly number[]>(instructions.length).fill(NO_REGISTERS);
  let isSettled = false;
  const flowInto = (source: Instruction, target: Instruction, registers: readonly number[]): void => {
    const before = boxed[target.index];
    boxed[target.index] = union(before, registers);
    if (boxed[target.index] !== before && target.index <= source.index) isSettled = false;
  };
  while (!isSettled) {
    isSettled = true;
    for (const instruction of instructions) {
      let after = boxed[instruction.index];
      if (instruction.operation === Operation.Closure) after = union(after, capturedRegisters(instruction));
      if (instruction.operation === Operation.Close) after = after.filter((register) => register < instruction.a);
      if (after.length === 0) continue;
      if (continues(instruction)) flowInto(instruction, instruction.next, after);
      if (branches(instruction)) flowInto(instruction, instruction.target, after);
    }
  }
  return boxed;
}

/** `known` itself, if `more` adds nothing to it. */
function union(known: readonly number[], more: readonly number[]): readonly number[] {
  if (known === more || more.length === 0) return known;
  if (known.length === 0) return more;
  const added = more.filter((register) => !known.includes(register));
  return added.length === 0 ? known : known.concat(added);
}

/** Keeps the registers of captured variables in step with their boxes, so that no other instruction needs to care. */
function addBoxing(instructions: Instruction[], afford: (count: number) => void): Instruction[] {
  if (!instructions.some(({ operation }) => operation === Operation.Closure || operation === Operation.Close)) {
    return instructions;
  }
  const boxed = findBoxedRegisters(instructions);
  const sequences = new Map<Instruction, Instruction[]>();
  for (const instruction of instructions) {
    const registers = boxed[instruction.index];
    const { operation, pc } = instruction;
    if (registers.length === 0 && operation !== Operation.Closure && operation !== Operation.Close) continue;
    const isBoxed = (register: number): boolean => registers.includes(register);
    const each = (added: Operation, subjects: number[]): Instruction[] =>
      subjects.map((register) => new Instruction(added, pc, register, 0, 0));
    let sequence: Instruction[];
    if (operation === Operation.Close) {
      const closed = [...new Set(registers)].filter((register) => register >= instruction.a);
      sequence = closed.length > 0 ? each(Operation.Close, closed) : [new Instruction(Operation.LoadNil, pc, 0, -1, 0)];
    } else {
      const captured = capturedRegisters(instruction);
      const read = operation === Operation.Closure ? [] : registersRead(instruction).filter(isBoxed);
      const written = registersWritten(instruction).filter(
        (register) => isBoxed(register) || captured.includes(register),
      );
      sequence = [...each(Operation.Unbox, read), instruction, ...each(Operation.Rebox, written)];
    }
    if (sequence.length === 1 && sequence[0] === instruction) continue;
    afford(sequence.length - 1);
    const startsBytecode = instruction.startsBytecode;
    instruction.startsBytecode = false;
    sequence[0].startsBytecode = startsBytecode;
    sequences.set(instruction, sequence);
  }
  return expand(instructions, sequences);
}

/** Puts a `Loop` at the target of every backward edge, so that no cycle is without one. */
function addLoopHeads(instructions: Instruction[]): Instruction[] {
  const heads = new Map<Instruction, Instruction[]>();
  const addHead = (first: Instruction): unknown =>
    heads.set(first, [new Instruction(Operation.Loop, first.pc, 0, 0, 0), first]);
  for (const instruction of instructions) {
    if (continues(instruction) && instruction.next.index <= instruction.index) addHead(instruction.next);
    if (branches(instruction) && instruction.target.index <= instruction.index) addHead(instruction.target);
  }
  if (heads.size === 0) return instructions;
  const result = expand(instructions, heads);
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
