// The two kinds of `for`.
import { type Instruction, Operation } from "../../runtime/code/instruction.js";
import { Room } from "../../runtime/limits/room.js";
import { findPositionAfter, keyAt, seek, valueAt } from "../../runtime/tables/traversal.js";
import { NUMBER, UNKNOWN } from "../unit/facts.js";
import { allOf, member, tableTest, textsOf, typeTest, type Writer } from "../unit/writer.js";
import { directCall, likelyNative, receiveResults } from "./calls.js";

export function writeForPrepare(writer: Writer, instruction: Instruction): void {
  const base = instruction.a;
  writer.registers(base, 3).forEach(({ text, fact }, offset) => {
    if (fact.type === "number") return;
    const convert = writer.slowPath(instruction, "control", text, String(offset));
    writer.add(
      `if (typeof ${text} !== "number") { if ((value = ${convert}) === null) ${writer.wait(instruction)} ${text} = value; }`,
    );
    writer.know(base + offset, NUMBER);
  });
  writer.assign(base, `r${base} - r${base + 2}`, NUMBER);
}

export function writeForLoop(writer: Writer, instruction: Instruction): void {
  const controls = writer.registers(instruction.a, 3);
  const [index, limit] = textsOf(controls);
  const knownStep = controls[2].fact.number;
  const step = knownStep === undefined ? controls[2].text : writer.literal(knownStep);
  const [up, down] = [`${index} <= ${limit}`, `${limit} <= ${index}`];
  const isInRange = knownStep === undefined ? `${step} > 0 ? ${up} : ${down}` : knownStep > 0 ? up : down;
  const areNumbers = allOf(...controls.map((control) => typeTest(control, "number")));
  if (controls[0].fact.type === "number") writer.know(instruction.a, NUMBER);
  writer.add(
    `if (!(${areNumbers} && (${index} += ${step}, ${isInRange}))) ${writer.jump(instruction, instruction.target)}`,
  );
  writer.assign(instruction.a + 3, index, NUMBER);
}

/** The variable that keeps a `pairs` loop's place in its table; -1 when it must be found from the key. */
function positionVariable(writer: Writer, loop: Instruction): string {
  const name = `position${loop.a}`;
  writer.variables.add(name);
  return name;
}

/** Must run whenever a generic `for` is entered. */
export function writeTraversalStart(writer: Writer, loop: Instruction): void {
  writer.add(`${positionVariable(writer, loop)} = -1;`);
}

/** A turn of `pairs` or `ipairs` without the call: the test that it applies, and its statements. */
function inlineIteration(writer: Writer, loop: Instruction, finish: string): [string, string] | undefined {
  const iterator = likelyNative(writer, loop);
  const [callee, table, control] = writer.registers(loop.a, 3);
  const isSame = (): string => `${callee.text} === ${writer.constant(iterator)}`;
  const assignVariables = (key: string, value: string): string =>
    textsOf(writer.registers(loop.a + 3, loop.c))
      .map((variable, offset) => `${variable} = ${[`${control.text} = ${key}`, value][offset]};`)
      .join(" ");
  if (iterator?.intrinsic === "ipairs iterator") {
    const isIndex = `typeof ${control.text} === "number" && (index = ${control.text} & 0x3fffffff) === ${control.text}`;
    return [
      allOf(isSame(), `(array = ${member(table, "array")}) !== undefined`, isIndex),
      `value = index < array.length ? array[index] : ${table.text}.hash?.get(index + 1); ` +
        `if (value === undefined) ${finish} ${assignVariables("index + 1", "value")}`,
    ];
  }
  if (iterator?.intrinsic !== "next") return undefined;
  const position = positionVariable(writer, loop);
  const at = (read: unknown): string => `${writer.constant(read)}(${table.text}, ${position})`;
  const find = `${writer.constant(findPositionAfter)}(${table.text}, ${control.text})`;
  return [
    allOf(isSame(), tableTest(table), `(${position} >= 0 || (${position} = ${find}) >= 0)`),
    `if ((${position} = ${at(seek)}) < 0) ${finish} ${assignVariables(at(keyAt), at(valueAt))} ${position}++;`,
  ];
}

export function writeGenericForLoop(writer: Writer, loop: Instruction): void {
  const { a, c } = loop;
  const previous = writer.closure.code.instructions[loop.index - 1] as Instruction | undefined;
  if (previous?.operation !== Operation.Loop) writeTraversalStart(writer, loop);
  for (let register = a + 2; register < a + 3 + c; register++) writer.know(register, UNKNOWN);
  const finish = writer.jump(loop, loop.target);
  const call = directCall(writer, loop, `room - ${Room.Boundary}`, [`r${a + 1}`, `r${a + 2}`]);
  const general = `${receiveResults(writer, loop, call, a + 3, c)} if (r${a + 3} === undefined) ${finish} r${a + 2} = r${a + 3};`;
  const inline = inlineIteration(writer, loop, finish);
  writer.add(inline === undefined ? general : `if (${inline[0]}) { ${inline[1]} } else { ${general} }`);
}
