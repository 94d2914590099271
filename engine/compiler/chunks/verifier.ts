// What the runtime may trust about a function that passes:
// - Every register, constant, upvalue and child that an instruction names exists, and global names are strings.
// - Control starts, falls and jumps only to real instructions: never to the data word of a `SetList`, to the captures
//   of a `Closure`, or past the end. Each test and `GenericForLoop` is followed by a `Jump`, and its flag is 0 or 1.
// - An instruction that leaves an open list of values is followed at once by one that takes it, which is reached in
//   no other way and whose fixed operands lie below the list. A `TailCall` is followed by a `Return`.
// - Table sizes are in proportion to the size of the code.
// - Lines and upvalue names are complete or absent, and no more locals are ever in scope than there are registers.
// Nothing is known about the types of values in registers: not for `SetList`, and not for `ForLoop`.
import { isOpcode, Role, shapeOf } from "../bytecode/instruction-set.js";
import { MAX_REGISTERS } from "../bytecode/limits.js";
import {
  CONSTANT_OPERAND,
  decodeSizeHint,
  jumpOffset,
  LIST_BATCH,
  Opcode,
  opcodeOf,
  operandA,
  operandB,
  operandBx,
  operandC,
} from "../bytecode/opcodes.js";
import { type Prototype, VarargFlag } from "../bytecode/prototype.js";

const VARARG_FLAGS: readonly number[] = [
  0,
  VarargFlag.IsVararg,
  VarargFlag.IsVararg | VarargFlag.HasArg,
  VarargFlag.IsVararg | VarargFlag.HasArg | VarargFlag.NeedsArg,
];

/** Any function may ask for a table of this size, however little code it has. */
const MODEST_TABLE_SIZE = 1 << 16;

/** Whether a function is safe to run. Its children are not looked into: verify each of them too. */
export function isWellFormed(prototype: Prototype): boolean {
  return hasValidFrame(prototype) && hasValidDebugTables(prototype) && hasValidCode(prototype);
}

function hasValidFrame({ registerCount, parameterCount, varargFlags }: Prototype): boolean {
  return (
    registerCount <= MAX_REGISTERS &&
    VARARG_FLAGS.includes(varargFlags) &&
    parameterCount + (varargFlags & VarargFlag.HasArg) <= registerCount
  );
}

function hasValidDebugTables({ code, lines, locals, upvalueNames, upvalueCount, registerCount }: Prototype): boolean {
  if (lines.length !== 0 && lines.length !== code.length) return false;
  if (upvalueNames.length !== 0 && upvalueNames.length !== upvalueCount) return false;
  if (locals.length === 0) return true;
  const changes = new Int32Array(code.length + 1);
  for (const { startPc, endPc } of locals) {
    if (startPc < 0 || startPc > endPc || endPc > code.length) return false;
    changes[startPc]++;
    changes[endPc]--;
  }
  let inScope = 0;
  return changes.every((change) => (inScope += change) <= registerCount);
}

function hasValidCode(prototype: Prototype): boolean {
  const { code } = prototype;
  const enterable = new Uint8Array(code.length);
  const targets: number[] = [];
  let previous: number | undefined;
  for (let pc = 0; pc < code.length; pc += instructionLength(prototype, code[pc])) {
    const word = code[pc];
    if (!isOpcode(opcodeOf(word)) || !operandsExist(prototype, word) || !obeysOwnRule(prototype, pc)) return false;
    if (previous !== undefined && leavesOpenList(previous)) {
      if (!takesListFrom(word, previous)) return false;
    } else if (takesOpenList(word)) {
      return false;
    } else {
      enterable[pc] = 1;
    }
    if (shapeOf(opcodeOf(word)).b === Role.Offset) targets.push(pc + 1 + jumpOffset(word));
    if (opcodeOf(word) === Opcode.LoadBoolean && operandC(word) !== 0) targets.push(pc + 2);
    previous = word;
  }
  // Ending on a `Return` also gives each test somewhere to skip to.
  if (previous === undefined || opcodeOf(previous) !== Opcode.Return) return false;
  return targets.every((target) => enterable[target] === 1);
}

/** How many words an instruction fills. */
function instructionLength({ children }: Prototype, word: number): number {
  if (opcodeOf(word) === Opcode.Closure) return 1 + children[operandBx(word)].upvalueCount;
  return opcodeOf(word) === Opcode.SetList && operandC(word) === 0 ? 2 : 1;
}

function leavesOpenList(word: number): boolean {
  const opcode = opcodeOf(word);
  if (opcode === Opcode.Vararg) return operandB(word) === 0;
  return (opcode === Opcode.Call || opcode === Opcode.TailCall) && operandC(word) === 0;
}

function takesOpenList(word: number): boolean {
  const opcode = opcodeOf(word);
  return (
    operandB(word) === 0 &&
    (opcode === Opcode.Call || opcode === Opcode.TailCall || opcode === Opcode.Return || opcode === Opcode.SetList)
  );
}

function takesListFrom(word: number, producer: number): boolean {
  if (!takesOpenList(word)) return false;
  if (opcodeOf(word) === Opcode.Return) return operandA(word) <= operandA(producer);
  // The list may be empty, so the function or table cannot be part of it.
  return opcodeOf(producer) !== Opcode.TailCall && operandA(word) < operandA(producer);
}

function operandsExist(prototype: Prototype, word: number): boolean {
  if (operandA(word) >= prototype.registerCount) return false;
  const { b, c } = shapeOf(opcodeOf(word));
  if (b === Role.Offset) return true;
  if (b === Role.Constant) return operandBx(word) < prototype.constants.length;
  if (b === Role.Child) return operandBx(word) < prototype.children.length;
  return operandExists(prototype, b, operandB(word)) && operandExists(prototype, c, operandC(word));
}

function operandExists({ registerCount, constants }: Prototype, role: Role, operand: number): boolean {
  if (role === Role.Unused) return operand === 0;
  if (role === Role.Plain) return true;
  if (role === Role.RegisterOrConstant && operand >= CONSTANT_OPERAND) {
    return operand - CONSTANT_OPERAND < constants.length;
  }
  return operand < registerCount;
}

function obeysOwnRule(prototype: Prototype, pc: number): boolean {
  const { code, registerCount } = prototype;
  const word = code[pc];
  const a = operandA(word);
  const b = operandB(word);
  const c = operandC(word);
  const guardsJump = pc + 1 < code.length && opcodeOf(code[pc + 1]) === Opcode.Jump;
  switch (opcodeOf(word)) {
    case Opcode.LoadNil:
      return a <= b;
    case Opcode.GetUpvalue:
    case Opcode.SetUpvalue:
      return b < prototype.upvalueCount;
    case Opcode.GetGlobal:
    case Opcode.SetGlobal:
      return typeof prototype.constants[operandBx(word)] === "string";
    case Opcode.NewTable:
      return Math.max(decodeSizeHint(b), decodeSizeHint(c)) <= MODEST_TABLE_SIZE + code.length * LIST_BATCH;
    case Opcode.Self:
      return a + 1 < registerCount;
    case Opcode.Concat:
      return b < c;
    case Opcode.Equal:
    case Opcode.LessThan:
    case Opcode.LessOrEqual:
      return a <= 1 && guardsJump;
    case Opcode.Test:
    case Opcode.TestSet:
      return c <= 1 && guardsJump;
    case Opcode.Call:
      return a + b <= registerCount && a + c - 1 <= registerCount;
    case Opcode.TailCall:
      return a + b <= registerCount && c === 0;
    case Opcode.Return:
      return a + b - 1 <= registerCount;
    case Opcode.ForLoop:
    case Opcode.ForPrepare:
      return a + 3 < registerCount;
    case Opcode.GenericForLoop:
      return c >= 1 && a + 3 + c <= registerCount && guardsJump;
    case Opcode.SetList:
      return a + b < registerCount && (c !== 0 || pc + 2 < code.length);
    case Opcode.Closure:
      return hasValidCaptures(prototype, pc);
    case Opcode.Vararg:
      return (
        (prototype.varargFlags & (VarargFlag.IsVararg | VarargFlag.NeedsArg)) === VarargFlag.IsVararg &&
        a + b - 1 <= registerCount
      );
    default:
      return true;
  }
}

function hasValidCaptures(prototype: Prototype, pc: number): boolean {
  const end = pc + instructionLength(prototype, prototype.code[pc]);
  return prototype.code.slice(pc + 1, end).every((capture) => {
    const opcode = opcodeOf(capture);
    if (opcode !== Opcode.Move && opcode !== Opcode.GetUpvalue) return false;
    return operandsExist(prototype, capture) && (opcode === Opcode.Move || operandB(capture) < prototype.upvalueCount);
  });
}
