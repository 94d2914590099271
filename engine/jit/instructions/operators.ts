// Arithmetic, comparison, length and concatenation. Where the interpreter met only numbers, the code assumes numbers.
import { power } from "../../bytes/numbers/arithmetic.js";
import { type Instruction, Operation, Seen } from "../../runtime/code/instruction.js";
import { LONG_STRING_LENGTH } from "../../runtime/limits/meter.js";
import { chargeEquality } from "../../runtime/limits/string-costs.js";
import { EventBit } from "../../runtime/tables/shape.js";
import { NUMBER } from "../unit/facts.js";
import { allOf, type Operand, tableTest, textsOf, typeTest, type Writer } from "../unit/writer.js";

function speculates(writer: Writer, instruction: Instruction): boolean {
  return writer.unit.speculates && (instruction.seen & Seen.Other) === 0;
}

function numberTest(operands: readonly Operand[]): string {
  return allOf(...operands.map((operand) => typeTest(operand, "number")));
}

/** Tells whether the operands are numbers from here on, after writing the guard that this takes. */
function assumeNumbers(writer: Writer, instruction: Instruction, operands: readonly Operand[]): boolean {
  const test = numberTest(operands);
  if (test === "true") return true;
  const isHopeless = operands.some(({ fact }) => fact.type !== undefined && fact.type !== "number");
  if (isHopeless || !speculates(writer, instruction)) return false;
  writer.add(`if (!(${test})) ${writer.retreat(instruction)}`);
  for (const { register, fact } of operands)
    if (register !== undefined && fact.type === undefined) writer.know(register, NUMBER);
  return true;
}

function formula(writer: Writer, operation: Operation, { text: left }: Operand, divisor: Operand): string {
  const right = divisor.text;
  switch (operation) {
    case Operation.Add:
      return `${left} + ${right}`;
    case Operation.Subtract:
      return `${left} - ${right}`;
    case Operation.Multiply:
      return `${left} * ${right}`;
    case Operation.Divide:
      return `${left} / ${right}`;
    case Operation.Modulo: {
      const general = `${left} - floor(${left} / ${right}) * ${right}`;
      const known = divisor.fact.number;
      if (known === undefined || known <= 0 || (known | 0) !== known) return general;
      // An integer remainder by a constant needs no division at all.
      return `(index = ${left} & 0x7fffffff) === ${left} ? index % ${known} : ${general}`;
    }
    case Operation.Power:
      return divisor.fact.number === 2 ? `${left} * ${left}` : `${writer.constant(power)}(${left}, ${right})`;
    default:
      return `-${left}`;
  }
}

export function writeArithmetic(writer: Writer, instruction: Instruction): void {
  const operands = [writer.operandB(instruction), writer.operandC(instruction)];
  const result = formula(writer, instruction.operation, operands[0], operands[1]);
  if (assumeNumbers(writer, instruction, operands)) return writer.assign(instruction.a, result, NUMBER);
  const slowPath = writer.slowValue(instruction, "arithmetic", ...textsOf(operands));
  writer.add(`if (${numberTest(operands)}) value = ${result}; else ${slowPath}`);
  writer.assign(instruction.a, "value");
}

export function writeLength(writer: Writer, instruction: Instruction): void {
  const operand = writer.register(instruction.b);
  const isTable = allOf(tableTest(operand));
  const isString = allOf(typeTest(operand, "string"));
  const { seen } = instruction;
  if (speculates(writer, instruction) && (seen === Seen.Array || seen === Seen.Strings)) {
    writer.add(`if (!(${seen === Seen.Array ? isTable : isString})) ${writer.retreat(instruction)}`);
    return writer.assign(instruction.a, `${operand.text}.${seen === Seen.Array ? "border()" : "length"}`, NUMBER);
  }
  writer.add(
    `if (${isString}) value = ${operand.text}.length; else if (${isTable}) value = ${operand.text}.border(); ` +
      `else ${writer.slowValue(instruction, "length", operand.text)}`,
  );
  writer.assign(instruction.a, "value");
}

export function writeConcat(writer: Writer, instruction: Instruction): void {
  const operands = writer.registers(instruction.b, instruction.c - instruction.b + 1);
  writer.add(
    writer.slowValue(instruction, operands.length === 2 ? "concatenatePair" : "concatenate", ...textsOf(operands)),
  );
  const isPlain = operands.every(({ fact }) => fact.type === "string" || fact.type === "number");
  writer.assign(instruction.a, "value", isPlain ? { type: "string" } : {});
}

export function truthTest({ text, fact }: Operand): string {
  if (fact.type === undefined) return `(${text} !== undefined && ${text} !== false)`;
  return fact.type === "boolean" ? text : String(fact.type !== "nil");
}

function writeBranch(writer: Writer, instruction: Instruction, condition: string): void {
  writer.add(
    `if (${instruction.a === 1 ? condition : `!(${condition})`}) ${writer.jump(instruction, instruction.target)}`,
  );
}

export function writeTest(writer: Writer, instruction: Instruction): void {
  writeBranch(writer, instruction, truthTest(writer.register(instruction.b)));
}

/** Whether comparing the operands can take long enough to be charged for. */
function mayBeLongStrings(writer: Writer, operands: readonly Operand[]): boolean {
  const mayBeLong = ({ fact: { type, likely } }: Operand): boolean =>
    type === undefined || (type === "string" && (typeof likely !== "string" || likely.length > LONG_STRING_LENGTH));
  return writer.unit.state.countsTicks && operands.every(mayBeLong);
}

export function writeEqual(writer: Writer, instruction: Instruction): void {
  const operands = [writer.operandB(instruction), writer.operandC(instruction)];
  const [left, right] = textsOf(operands);
  if (mayBeLongStrings(writer, operands)) {
    const isLong = `typeof ${left} === "string" && ${left}.length > ${LONG_STRING_LENGTH}`;
    writer.add(`if (${isLong}) ${writer.constant(chargeEquality)}(meter, ${left}, ${right});`);
  }
  if (operands.some(({ fact }) => fact.type !== undefined && fact.type !== "table")) {
    return writeBranch(writer, instruction, `${left} === ${right}`);
  }
  const mayOverload = `(meter.events & ${EventBit.Equal}) !== 0 && typeof ${left} === "object"`;
  writer.add(
    `if (!(value = ${left} === ${right}) && ${mayOverload}) { ${writer.slowValue(instruction, "compare", left, right)} }`,
  );
  writeBranch(writer, instruction, "value");
}

export function writeOrder(writer: Writer, instruction: Instruction): void {
  const operands = [writer.operandB(instruction), writer.operandC(instruction)];
  const [left, right] = textsOf(operands);
  const comparison = `${left} ${instruction.operation === Operation.LessThan ? "<" : "<="} ${right}`;
  if (assumeNumbers(writer, instruction, operands)) return writeBranch(writer, instruction, comparison);
  const areStrings = allOf(
    ...operands.map((operand) => typeTest(operand, "string")),
    mayBeLongStrings(writer, operands) ? `${left}.length <= ${LONG_STRING_LENGTH}` : undefined,
  );
  writer.add(
    `if (${numberTest(operands)}) value = ${comparison}; else if (${areStrings}) value = ${comparison}; ` +
      `else ${writer.slowValue(instruction, "compare", left, right)}`,
  );
  writeBranch(writer, instruction, "value");
}
