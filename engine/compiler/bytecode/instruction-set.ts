import type { Opcode } from "./opcodes.js";

/** What an instruction's B or C operand names. */
export const enum Role {
  Unused,
  /** A count, a flag or an upvalue: the opcode decides. */
  Plain,
  Register,
  RegisterOrConstant,
  /** These three fill both B and C. */
  Constant,
  Child,
  Offset,
}

export interface InstructionShape {
  /** The name that listings show. */
  readonly mnemonic: string;
  readonly b: Role;
  readonly c: Role;
}

const shape = (mnemonic: string, b = Role.Unused, c = Role.Unused): InstructionShape => ({ mnemonic, b, c });
const binary = (mnemonic: string): InstructionShape =>
  shape(mnemonic, Role.RegisterOrConstant, Role.RegisterOrConstant);

/** In the order of `Opcode`. */
const SHAPES: readonly InstructionShape[] = [
  shape("MOVE", Role.Register),
  shape("LOADK", Role.Constant),
  shape("LOADBOOL", Role.Plain, Role.Plain),
  shape("LOADNIL", Role.Register),
  shape("GETUPVAL", Role.Plain),
  shape("GETGLOBAL", Role.Constant),
  shape("GETTABLE", Role.Register, Role.RegisterOrConstant),
  shape("SETGLOBAL", Role.Constant),
  shape("SETUPVAL", Role.Plain),
  binary("SETTABLE"),
  shape("NEWTABLE", Role.Plain, Role.Plain),
  shape("SELF", Role.Register, Role.RegisterOrConstant),
  ...["ADD", "SUB", "MUL", "DIV", "MOD", "POW"].map(binary),
  shape("UNM", Role.Register),
  shape("NOT", Role.Register),
  shape("LEN", Role.Register),
  shape("CONCAT", Role.Register, Role.Register),
  shape("JMP", Role.Offset),
  ...["EQ", "LT", "LE"].map(binary),
  shape("TEST", Role.Register, Role.Plain),
  shape("TESTSET", Role.Register, Role.Plain),
  shape("CALL", Role.Plain, Role.Plain),
  shape("TAILCALL", Role.Plain, Role.Plain),
  shape("RETURN", Role.Plain),
  shape("FORLOOP", Role.Offset),
  shape("FORPREP", Role.Offset),
  shape("TFORLOOP", Role.Unused, Role.Plain),
  shape("SETLIST", Role.Plain, Role.Plain),
  shape("CLOSE"),
  shape("CLOSURE", Role.Child),
  shape("VARARG", Role.Plain),
];

export const isOpcode = (value: number): boolean => value < SHAPES.length;
export const shapeOf = (opcode: Opcode): InstructionShape => SHAPES[opcode];
