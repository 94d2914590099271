// Constructors, and indexing by keys that are not names.
import { type Instruction, Seen } from "../../runtime/code/instruction.js";
import { evaluateLiteralRun } from "../../runtime/code/literal-runs.js";
import { Size } from "../../runtime/limits/meter.js";
import type { Shape } from "../../runtime/tables/shape.js";
import { INLINE_SLOTS } from "../../runtime/tables/table.js";
import { allOf, member, type Operand, tableTest, textsOf, typeTest, type Writer } from "../unit/writer.js";

export function writeNewTable(writer: Writer, instruction: Instruction): void {
  const { a, b: capacity } = instruction;
  const shape = instruction.shape as Shape;
  const overflow = Math.max(0, shape.size - INLINE_SLOTS);
  writer.assign(a, `new Table(${writer.constant(shape)})`, {
    type: "table",
    freshShape: shape,
    freshCapacity: capacity,
  });
  if (capacity > 0) writer.add(`r${a}.capacity = ${capacity};`);
  if (overflow > 0) writer.add(`r${a}.overflow = [${"undefined, ".repeat(overflow)}];`);
  writer.add(`meter.credit -= ${Size.Table + overflow * Size.Slot};`);
}

export function writeLiterals(writer: Writer, { a, b, c, pc }: Instruction): void {
  const prototype = writer.constant(writer.closure.code.prototype);
  writer.add(`array = ${writer.constant(writer.closure.code.blankRegisters)}.slice();`);
  writer.add(`${writer.constant(evaluateLiteralRun)}(state, ${prototype}, ${pc}, ${c}, array);`);
  for (let register = a; register <= b; register++) writer.assign(register, `array[${register}]`);
}

export function writeSetList(writer: Writer, instruction: Instruction): void {
  const table = writer.register(instruction.a);
  const items = writer.registers(instruction.a + 1, instruction.b);
  const site = writer.site(instruction);
  const capacity = table.fact.freshCapacity ?? -1;
  writer.know(instruction.a, { ...table.fact, freshCapacity: undefined });
  if (instruction.isOpen) {
    return writer.add(`${site}.setListOpen(${[table.text, writer.openSource, ...textsOf(items)].join(", ")});`);
  }
  const slowPath = `${site}.setList(${textsOf([table, ...items]).join(", ")});`;
  if (instruction.c !== 0 || items.length > capacity) return writer.add(slowPath);
  // The extra element gives the array V8's general element kind, which all array parts share.
  const fastPath = `array = [${textsOf(items).join(", ")}, false]; array.pop(); ${table.text}.array = array;`;
  const charge = `meter.credit -= ${items.length * Size.Slot};`;
  writer.add(`if (${allOf(...items.map(nonNilTest))}) { ${fastPath} ${charge} } else ${slowPath}`);
}

export function nonNilTest(operand: Operand): string | undefined {
  return operand.fact.type === undefined || operand.fact.type === "nil" ? `${operand.text} !== undefined` : undefined;
}

const INDEX_MASK = 2 ** 30 - 1;

/** Tests that `object` is a table and `key` a small positive integer, and sets `array` and the 0-based `index`. */
function elementTest(instruction: Instruction, object: Operand, key: Operand): string | undefined {
  const isOtherType = key.fact.type !== undefined && key.fact.type !== "number";
  if (isOtherType || instruction.seen === Seen.Other) return undefined;
  return allOf(
    typeTest(key, "number"),
    `(array = ${member(object, "array")}) !== undefined`,
    `(index = (${key.text} - 1) & ${INDEX_MASK}) === ${key.text} - 1`,
  );
}

export function writeGetIndex(writer: Writer, instruction: Instruction): void {
  const object = writer.register(instruction.b);
  const key = writer.operandC(instruction);
  const isElement = elementTest(instruction, object, key);
  const slowPath = writer.slowValue(instruction, "getIndex", object.text, key.text);
  const lookUp = `${allOf(tableTest(object))} && (value = ${object.text}.get(${key.text})) !== undefined`;
  if (isElement === undefined) writer.add(`if (!(${lookUp})) { ${slowPath} }`);
  else
    writer.add(`if (!(${isElement} && index < array.length && (value = array[index]) !== undefined)) { ${slowPath} }`);
  writer.assign(instruction.a, "value");
}

export function writeSetIndex(writer: Writer, instruction: Instruction): void {
  const object = writer.register(instruction.a);
  const key = writer.operandB(instruction);
  const value = writer.operandC(instruction);
  const isElement = elementTest(instruction, object, key);
  const slowPath = writer.slowValue(instruction, "setIndex", object.text, key.text, value.text);
  if (isElement === undefined || value.fact.type === "nil") return writer.add(slowPath);
  const isRaw = `${object.text}.lacksNewIndex()`;
  writer.add(
    `stored: { if (${allOf(nonNilTest(value), isElement)}) { ` +
      `if (index < array.length) { if (array[index] !== undefined || ${isRaw}) { array[index] = ${value.text}; break stored; } } ` +
      `else if (index === array.length && index < ${object.text}.capacity && index > 0 && ${isRaw}) { array.push(${value.text}); break stored; } ` +
      `} ${slowPath} }`,
  );
}
