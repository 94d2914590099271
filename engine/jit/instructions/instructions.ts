// Translates one instruction.
import { type Instruction, Operation } from "../../runtime/code/instruction.js";
import { registersRead } from "../../runtime/code/register-use.js";
import { factOfConstant } from "../unit/facts.js";
import type { Writer } from "../unit/writer.js";
import { writeCall, writeReturn, writeVararg } from "./calls.js";
import { upvalueBox, writeClosure, writeGetUpvalue, writeUnbox } from "./closures.js";
import { writeGetField, writeSetField } from "./fields.js";
import { writeForLoop, writeForPrepare, writeGenericForLoop } from "./loops.js";
import {
  truthTest,
  writeArithmetic,
  writeConcat,
  writeEqual,
  writeLength,
  writeOrder,
  writeTest,
} from "./operators.js";
import { writeGetIndex, writeLiterals, writeNewTable, writeSetIndex, writeSetList } from "./tables.js";

/** A fresh table stays so only while instructions do nothing with it but fill it in. */
function forgetExposedTables(writer: Writer, instruction: Instruction): void {
  const fillsIn = instruction.operation === Operation.SetField || instruction.operation === Operation.SetList;
  for (const register of registersRead(instruction).slice(fillsIn ? 1 : 0)) {
    if (writer.register(register).fact.freshShape !== undefined) writer.know(register, { type: "table" });
  }
}

function writePoll(writer: Writer, instruction: Instruction, isDue: string): void {
  writer.add(`if (${isDue} && ${writer.slowPath(instruction, "poll")}) ${writer.wait(instruction)}`);
}

export function writeInstruction(writer: Writer, instruction: Instruction): void {
  const { a, b } = instruction;
  forgetExposedTables(writer, instruction);
  switch (instruction.operation) {
    case Operation.Move:
      return writer.assign(a, `r${b}`, writer.register(b).fact);
    case Operation.LoadConstant:
      return writer.assign(a, writer.literal(instruction.constantB), factOfConstant(instruction.constantB));
    case Operation.LoadNil:
      for (let register = a; register <= b; register++) writer.assign(register, "undefined", { type: "nil" });
      return;
    case Operation.GetUpvalue:
      return writeGetUpvalue(writer, instruction);
    case Operation.SetUpvalue:
      return writer.add(`${upvalueBox(writer, b)}.value = r${a};`);
    case Operation.GetGlobal:
    case Operation.GetField:
      return writeGetField(writer, instruction);
    case Operation.SetGlobal:
    case Operation.SetField:
      return writeSetField(writer, instruction);
    case Operation.GetIndex:
      return writeGetIndex(writer, instruction);
    case Operation.SetIndex:
      return writeSetIndex(writer, instruction);
    case Operation.NewTable:
      return writeNewTable(writer, instruction);
    case Operation.Literals:
      return writeLiterals(writer, instruction);
    case Operation.SetList:
      return writeSetList(writer, instruction);
    case Operation.Add:
    case Operation.Subtract:
    case Operation.Multiply:
    case Operation.Divide:
    case Operation.Modulo:
    case Operation.Power:
    case Operation.Negate:
      return writeArithmetic(writer, instruction);
    case Operation.Not:
      return writer.assign(a, `!${truthTest(writer.register(b))}`, { type: "boolean" });
    case Operation.Length:
      return writeLength(writer, instruction);
    case Operation.Concat:
      return writeConcat(writer, instruction);
    case Operation.Jump:
      return writer.add(writer.jump(instruction, instruction.target));
    case Operation.Equal:
      return writeEqual(writer, instruction);
    case Operation.LessThan:
    case Operation.LessOrEqual:
      return writeOrder(writer, instruction);
    case Operation.Test:
      return writeTest(writer, instruction);
    case Operation.Call:
    case Operation.TailCall:
      return writeCall(writer, instruction);
    case Operation.Return:
      return writeReturn(writer, instruction);
    case Operation.Vararg:
      return writeVararg(writer, instruction);
    case Operation.ForPrepare:
      return writeForPrepare(writer, instruction);
    case Operation.ForLoop:
      return writeForLoop(writer, instruction);
    case Operation.GenericForLoop:
      return writeGenericForLoop(writer, instruction);
    case Operation.Closure:
      return writeClosure(writer, instruction);
    case Operation.Unbox:
      return writeUnbox(writer, a);
    case Operation.Rebox:
      return writer.add(`if (b${a} !== undefined) b${a}.value = r${a};`);
    case Operation.Close:
      writeUnbox(writer, a);
      return writer.add(`b${a} = undefined;`);
    case Operation.Loop:
    case Operation.Tick:
      if (b > 0) writePoll(writer, instruction, `(meter.fuel -= ${b}) < 0`);
      return;
    case Operation.Poll:
      return writePoll(writer, instruction, "meter.credit < 0");
  }
}
