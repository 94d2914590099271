// Closures, upvalues, and the boxes of captured variables.
import type { Instruction } from "../../runtime/code/instruction.js";
import { Size } from "../../runtime/limits/meter.js";
import type { Writer } from "../unit/writer.js";

export function upvalueBox(writer: Writer, index: number): string {
  if (writer.isSpecialised) return writer.constant(writer.closure.upvalues[index]);
  writer.variables.add("upvalues = this.upvalues");
  return `upvalues[${index}]`;
}

export function writeGetUpvalue(writer: Writer, { a, b }: Instruction): void {
  writer.assign(a, `${upvalueBox(writer, b)}.value`, { likely: writer.closure.upvalues[b].value });
}

export function writeClosure(writer: Writer, { a, b, captures = [] }: Instruction): void {
  const code = writer.constant(writer.closure.code.children[b]);
  const boxes = captures.map(({ isLocal, index }) =>
    isLocal ? `b${index} ??= new Box(r${index})` : upvalueBox(writer, index),
  );
  writer.add(`if (${code}.closureCount < 2) ${code}.closureCount++;`);
  writer.add(`meter.credit -= ${Size.Function + captures.length * Size.Upvalue};`);
  writer.assign(a, `new Closure(${code}.entry, ${code}, this.environment, [${boxes.join(", ")}])`, {
    type: "function",
  });
}

export function writeUnbox(writer: Writer, register: number): void {
  writer.add(`if (b${register} !== undefined) r${register} = b${register}.value;`);
  writer.know(register, {});
}
