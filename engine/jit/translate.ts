// Translates a function, or one loop of it, into the source of a JavaScript function.
import { continues, type Instruction, Operation } from "../runtime/code/instruction.js";
import { loopEnd } from "../runtime/code/lowering.js";
import { capturedRegisters, findLiveRegisters, registersWritten } from "../runtime/code/register-use.js";
import { compiledRoom } from "../runtime/limits/room.js";
import type { Closure } from "../runtime/values/functions.js";
import { writeInstruction } from "./instructions/instructions.js";
import { writeTraversalStart } from "./instructions/loops.js";
import { type Construct, findConstructs } from "./structure.js";
import { NUMBER, UNKNOWN } from "./unit/facts.js";
import type { Unit } from "./unit/unit.js";
import { Writer } from "./unit/writer.js";

/** V8 does not optimise much larger functions. Their loops are still compiled one by one. */
const MAXIMUM_INSTRUCTIONS = 3000;

export interface Translation {
  /** A function expression. */
  readonly source: string;
  /** The values that it refers to, with their names. */
  readonly constants: ReadonlyMap<unknown, string>;
}

/** Every register that the instruction may change, apart from the number in a numeric loop's hidden index. */
function registersChanged(instruction: Instruction): number[] {
  const { a, operation } = instruction;
  if (operation === Operation.Unbox || operation === Operation.Close) return [a];
  if (operation === Operation.ForPrepare) return [a, a + 1, a + 2];
  if (operation === Operation.GenericForLoop) return [a + 2, ...registersWritten(instruction)];
  return registersWritten(instruction);
}

function boxesUsed(instruction: Instruction): number[] {
  const { a, operation } = instruction;
  const isBoxing = operation === Operation.Unbox || operation === Operation.Rebox || operation === Operation.Close;
  return isBoxing ? [a] : capturedRegisters(instruction);
}

function ascending(registers: Iterable<number>): number[] {
  return [...new Set(registers)].sort((left, right) => left - right);
}

/** Undefined if the code is too large, or its jumps do not fit JavaScript. */
export function translate(unit: Unit, closure: Closure, isSpecialised: boolean): Translation | undefined {
  const { instructions, prototype } = closure.code;
  const head = unit.head;
  const [start, end] = head === undefined ? [0, instructions.length] : [head.index, loopEnd(head)];
  const constructs = end - start > MAXIMUM_INSTRUCTIONS ? undefined : findConstructs(instructions, start, end);
  if (constructs === undefined) return undefined;

  findLiveRegisters(closure.code);
  const range = instructions.slice(start, end);
  const allRegisters = Array.from({ length: prototype.registerCount }, (_, register) => register);
  const loopIndices = range.filter(({ operation }) => operation === Operation.ForLoop).map(({ a }) => a);
  unit.savedRegisters =
    head === undefined ? allRegisters : ascending([...range.flatMap(registersChanged), ...loopIndices]);
  unit.boxedRegisters = ascending(range.flatMap(boxesUsed));

  const writer = new Writer(unit, closure, isSpecialised, start, end);
  const opening = head === undefined ? functionOpening(writer, allRegisters) : loopOpening(writer, head, allRegisters);
  writeBody(writer, constructs);
  const scratch = ["site", "open", "value", "shape", "table", "array", "index", ...writer.variables];
  return { source: `${opening}\nlet ${scratch.join(", ")};\n${withExits(writer)}\n}`, constants: writer.constants };
}

function declare(declarations: readonly string[]): string {
  return declarations.length === 0 ? "" : `let ${declarations.join(", ")};`;
}

function functionOpening(writer: Writer, registers: readonly number[]): string {
  const { code } = writer.closure;
  const names = registers.map((register) => `r${register}`);
  const parameters = [...names.slice(0, code.parameterCount), ...(code.isVararg ? ["...varargs"] : [])];
  const site = writer.site(code.instructions[0]);
  const boxes = writer.unit.boxedRegisters.map((register) => `b${register}`);
  if (code.needsArgTable) writer.add(`r${code.parameterCount} = ${site}.argTable(varargs);`);
  return [
    `function line${code.prototype.lineDefined >>> 0}(${["room", ...parameters].join(", ")}) {`,
    `if ((room -= ${compiledRoom(registers.length)}) < 0) return ${site}.defer(${["this", ...parameters].join(", ")});`,
    declare([...names.slice(code.parameterCount), ...boxes]),
  ].join("\n");
}

function loopOpening(writer: Writer, head: Instruction, registers: readonly number[]): string {
  const loads = registers.map(
    (register) => `r${register}${register < head.liveBefore ? ` = registers[${register}]` : ""}`,
  );
  const boxes = writer.unit.boxedRegisters.map((register) => `b${register} = frame.boxes[${register}]`);
  const line = writer.closure.code.prototype.lines[head.pc] >>> 0;
  return `function loopAtLine${line}(room, frame) {\nconst { registers, varargs } = frame;\n${declare([...loads, ...boxes])}`;
}

function writeBody(writer: Writer, constructs: readonly Construct[]): void {
  const instructions = writer.closure.code.instructions;
  const open: Construct[] = [];
  let opened = 0;
  for (let index = writer.start; index <= writer.end; index++) {
    while (open.length > 0 && open[open.length - 1].end === index) {
      writer.add((open.pop() as Construct).isLoop ? "break; }" : "}");
    }
    if (index === writer.end) break;
    const instruction = instructions[index];
    writer.arriveAt(index);
    for (; opened < constructs.length && constructs[opened].start === index; opened++) {
      const construct = constructs[opened];
      open.push(construct);
      if (construct.isLoop) enterLoop(writer, instruction);
      else writer.add(`before${construct.end}: {`);
    }
    if (writer.facts === undefined) continue;
    writeInstruction(writer, instruction);
    const fallsThrough = continues(instruction) && instruction.next.index === index + 1 && index + 1 < writer.end;
    if (fallsThrough) continue;
    if (continues(instruction)) writer.add(writer.jump(instruction, instruction.next));
    writer.facts = undefined;
  }
}

/** Opens a loop, and keeps only the facts that hold at every turn. */
function enterLoop(writer: Writer, head: Instruction): void {
  if (head.next.operation === Operation.GenericForLoop) writeTraversalStart(writer, head.next);
  writer.add(`loop${head.index}: for (;;) {`);
  if (writer.facts === undefined) return;
  writer.facts = writer.facts.map((fact) => (fact.freshShape === undefined ? fact : { type: "table" }));
  const body = writer.closure.code.instructions.slice(head.index, loopEnd(head));
  for (const { operation, a } of body) {
    if (operation === Operation.ForLoop && writer.register(a).fact.type === "number") writer.know(a, NUMBER);
  }
  for (const register of body.flatMap(registersChanged)) writer.know(register, UNKNOWN);
}

/** Wraps the body in one labelled block for each number of live registers, followed by the call that saves them. */
function withExits(writer: Writer): string {
  const { head, boxedRegisters, savedRegisters } = writer.unit;
  const fixed =
    head !== undefined ? ["frame", "room"] : ["this", "room", ...(writer.closure.code.isVararg ? ["varargs"] : [])];
  const boxes = boxedRegisters.map((register) => `b${register}`);
  let text = writer.lines.join("\n");
  for (const count of writer.exits) {
    const registers = savedRegisters.slice(0, count).map((register) => `r${register}`);
    text = `exit${count}: {\n${text}\n}\nreturn site.stop(${[...fixed, ...boxes, ...registers].join(", ")});`;
  }
  return text;
}
