// Calls, returns and varargs.
import { type Instruction, OPEN } from "../../runtime/code/instruction.js";
import { MAXIMUM_SPREAD_ARGUMENTS } from "../../runtime/limits/room.js";
import { NativeFunction } from "../../runtime/values/functions.js";
import { UNKNOWN } from "../unit/facts.js";
import { allOf, type Operand, textsOf, type Writer } from "../unit/writer.js";
import { type Expansion, expandIntrinsic } from "./intrinsics.js";

/** The standard function that the instruction probably calls. */
export function likelyNative(writer: Writer, instruction: Instruction): NativeFunction | undefined {
  const likely = instruction.callee ?? writer.register(instruction.a).fact.likely;
  return likely instanceof NativeFunction ? likely : undefined;
}

/** A call that goes straight to compiled code. Others take the site, so that V8 sees one target here, and inlines it. */
export function directCall(writer: Writer, instruction: Instruction, room: string, args: readonly string[]): string {
  const callee = `r${instruction.a}`;
  const slowPath = `${writer.site(instruction)}.call(${[room, callee, ...args].join(", ")})`;
  return `(${callee}?.entry !== undefined ? ${callee}.entry(${[room, ...args].join(", ")}) : ${slowPath})`;
}

function callExpression(writer: Writer, instruction: Instruction, args: readonly string[]): string {
  if (!instruction.isOpen) return directCall(writer, instruction, "room", args);
  const source = writer.openSource;
  const slowPath = `${writer.site(instruction)}.callOpen(${["room", `r${instruction.a}`, source, ...args].join(", ")})`;
  const isShort = source === "open" ? "open !== null" : `varargs.length <= ${MAXIMUM_SPREAD_ARGUMENTS}`;
  const last = source === "open" ? "open" : "...varargs";
  return `(${isShort} ? ${directCall(writer, instruction, "room", [...args, last])} : ${slowPath})`;
}

/** The statements that make a call and put `wanted` results in the registers from `start` on. */
export function receiveResults(
  writer: Writer,
  instruction: Instruction,
  call: string,
  start: number,
  wanted: number,
): string {
  const stop = `{ site = ${writer.site(instruction)}; ${writer.wait(instruction)} }`;
  if (wanted === OPEN) return `if ((open = ${call}) === null && state.count < 0) ${stop}`;
  if (wanted === 0) return `if (${call} === null && state.count < 0) ${stop}`;
  if (wanted === 1) {
    const first = writer.slowPath(instruction, "first");
    return `if ((r${start} = ${call}) === null && (r${start} = ${first}) === null) ${writer.wait(instruction)}`;
  }
  const targets = textsOf(writer.registers(start, wanted));
  const fromOne = `${targets[0]} = value; ${targets.slice(1).join(" = ")} = undefined;`;
  const fromList = targets.map((target, offset) => `${target} = index > ${offset} ? results[${offset}] : undefined;`);
  return `if ((value = ${call}) !== null) { ${fromOne} } else if ((index = state.count) < 0) ${stop} else { ${fromList.join(" ")} }`;
}

/** The statements that deliver an expansion's results as the instruction wants them. */
function deliver(instruction: Instruction, { effect = "", results }: Expansion): string {
  if (instruction.c === OPEN) {
    if (results.length === 1) return `${effect} open = ${results[0]};`;
    const stores = results.map((result, offset) => `results[${offset}] = ${result};`);
    return `${effect} ${stores.join(" ")} state.count = ${results.length}; open = null;`;
  }
  // A result never reads a register below its own, so the order of the stores is safe.
  const stores = Array.from(
    { length: instruction.c },
    (_, offset) => `r${instruction.a + offset} = ${results[offset]};`,
  );
  return `${effect} ${stores.join(" ")}`;
}

export function writeCall(writer: Writer, instruction: Instruction): void {
  const { a, b, c, isOpen } = instruction;
  const fixed = writer.registers(a + 1, b);
  const takesVarargs = isOpen && writer.openSource === "varargs";
  const args: Operand[] = isOpen && !takesVarargs ? [...fixed, { text: "open", fact: UNKNOWN }] : fixed;
  const native = likelyNative(writer, instruction);
  const expansion = native && expandIntrinsic(native, { writer, args, takesVarargs, wanted: c });
  const general = receiveResults(writer, instruction, callExpression(writer, instruction, textsOf(fixed)), a, c);
  if (expansion === undefined) {
    writer.add(general);
  } else {
    const isSame = `r${a} === ${writer.constant(native)}`;
    const guard = allOf(isSame, isOpen && !takesVarargs ? "open !== null" : undefined, ...expansion.guards);
    writer.add(`if (${guard}) { ${deliver(instruction, expansion)} } else ${general}`);
  }
  for (let offset = 0; offset < c; offset++) writer.know(a + offset, UNKNOWN);
  if (c > 0 && expansion?.likelyFirst !== undefined) writer.know(a, { likely: expansion.likelyFirst });
  writer.openSource = "open";
}

export function writeReturn(writer: Writer, instruction: Instruction): void {
  const values = textsOf(writer.registers(instruction.a, instruction.b));
  const source = writer.openSource;
  if (instruction.isOpen && values.length === 0) {
    writer.add(source === "open" ? "return open;" : "return state.list(varargs);");
  } else if (instruction.isOpen) {
    writer.add(`return ${writer.site(instruction)}.returnOpen(${[source, ...values].join(", ")});`);
  } else if (values.length === 1) {
    writer.add(`return ${values[0]};`);
  } else {
    const stores = values.map((value, offset) => `results[${offset}] = ${value}; `);
    writer.add(`${stores.join("")}state.count = ${values.length}; return null;`);
  }
}

export function writeVararg(writer: Writer, instruction: Instruction): void {
  writer.openSource = "varargs";
  for (let offset = 0; offset < instruction.c; offset++) {
    writer.assign(instruction.a + offset, `varargs.length > ${offset} ? varargs[${offset}] : undefined`);
  }
}
