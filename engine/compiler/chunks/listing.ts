import { numberToText } from "../../bytes/numbers/number-text.js";
import { Role, shapeOf } from "../bytecode/instruction-set.js";
import {
  CONSTANT_OPERAND,
  jumpOffset,
  Opcode,
  opcodeOf,
  operandA,
  operandB,
  operandBx,
  operandC,
} from "../bytecode/opcodes.js";
import type { Constant, Prototype } from "../bytecode/prototype.js";
import { beforeNul } from "../source/chunk-name.js";
import { isBinaryChunk } from "./chunk-reader.js";

/** Gives each function a made-up address. */
type AddressBook = (prototype: Prototype) => string;

/**
 * Disassembles a function and its children in the layout of `luac5.1 -l`, as a byte string. `withTables` adds the
 * constants, locals and upvalues, as `-l -l` does. Addresses are serial numbers, the same on every run.
 */
export function listChunk(main: Prototype, withTables = false): string {
  const addresses = new Map<Prototype, string>();
  const addressOf: AddressBook = (prototype) => {
    const address = addresses.get(prototype) ?? `0x${(addresses.size + 1).toString(16).padStart(12, "0")}`;
    addresses.set(prototype, address);
    return address;
  };
  const sections: string[] = [];
  const visit = (prototype: Prototype): void => {
    sections.push(listHeading(prototype, addressOf(prototype)), listCode(prototype, addressOf));
    if (withTables) sections.push(listTables(prototype, addressOf(prototype)));
    prototype.children.forEach(visit);
  };
  visit(main);
  return sections.join("");
}

const counted = (count: number, noun: string, mark = ""): string => `${count}${mark} ${noun}${count === 1 ? "" : "s"}`;

function listHeading(prototype: Prototype, address: string): string {
  const { source, lineDefined, lastLineDefined, code } = prototype;
  const anonymous = isBinaryChunk(source) ? "(bstring)" : "(string)";
  const name = /^[@=]/.test(source) ? beforeNul(source.slice(1)) : anonymous;
  const counts = [
    counted(prototype.parameterCount, "param", prototype.varargFlags === 0 ? "" : "+"),
    counted(prototype.registerCount, "slot"),
    counted(prototype.upvalueCount, "upvalue"),
    counted(prototype.locals.length, "local"),
    counted(prototype.constants.length, "constant"),
    counted(prototype.children.length, "function"),
  ];
  return (
    `\n${lineDefined === 0 ? "main" : "function"} <${name}:${lineDefined},${lastLineDefined}> ` +
    `(${counted(code.length, "instruction")}, ${code.length * 4} bytes at ${address})\n${counts.join(", ")}\n`
  );
}

function listCode(prototype: Prototype, addressOf: AddressBook): string {
  const { code, lines } = prototype;
  const rows: string[] = [];
  for (let pc = 0; pc < code.length; pc++) {
    const word = code[pc];
    const remark = showRemark(prototype, pc, addressOf);
    const columns = [pc + 1, `[${lines[pc] > 0 ? lines[pc] : "-"}]`, shapeOf(opcodeOf(word)).mnemonic.padEnd(9)];
    rows.push(`\t${columns.join("\t")}\t${showOperands(word)}${remark === undefined ? "" : `\t; ${remark}`}\n`);
    if (opcodeOf(word) === Opcode.SetList && operandC(word) === 0) pc++;
  }
  return rows.join("");
}

/** Constants are numbered from -1 downwards. */
function showOperands(word: number): string {
  const { b, c } = shapeOf(opcodeOf(word));
  const a = operandA(word);
  if (b === Role.Offset) return opcodeOf(word) === Opcode.Jump ? `${jumpOffset(word)}` : `${a} ${jumpOffset(word)}`;
  if (b === Role.Constant) return `${a} ${-1 - operandBx(word)}`;
  if (b === Role.Child) return `${a} ${operandBx(word)}`;
  const show = (role: Role, operand: number): string =>
    role === Role.Unused ? "" : ` ${operand < CONSTANT_OPERAND ? operand : CONSTANT_OPERAND - 1 - operand}`;
  return `${a}${show(b, operandB(word))}${show(c, operandC(word))}`;
}

function showRemark(prototype: Prototype, pc: number, addressOf: AddressBook): string | undefined {
  const { code, constants } = prototype;
  const word = code[pc];
  const opcode = opcodeOf(word);
  const shape = shapeOf(opcode);
  if (opcode === Opcode.LoadConstant) return showConstant(constants[operandBx(word)]);
  if (shape.b === Role.Constant) return beforeNul(String(constants[operandBx(word)]));
  if (shape.b === Role.Child) return addressOf(prototype.children[operandBx(word)]);
  if (shape.b === Role.Offset) return `to ${pc + 2 + jumpOffset(word)}`;
  if (opcode === Opcode.SetList) return `${operandC(word) || code[pc + 1]}`;
  if (opcode === Opcode.GetUpvalue || opcode === Opcode.SetUpvalue) {
    return beforeNul(prototype.upvalueNames[operandB(word)] ?? "-");
  }
  // The reference makes no remark on the constants of a `Modulo`.
  if (shape.c !== Role.RegisterOrConstant || opcode === Opcode.Modulo) return undefined;
  const operands = shape.b === Role.RegisterOrConstant ? [operandB(word), operandC(word)] : [operandC(word)];
  if (operands.every((operand) => operand < CONSTANT_OPERAND)) return undefined;
  return operands
    .map((operand) => (operand < CONSTANT_OPERAND ? "-" : showConstant(constants[operand - CONSTANT_OPERAND])))
    .join(" ");
}

/** The bytes from 7 to 13 have a letter each. */
const ESCAPE_LETTERS = "abtnvfr";

function showConstant(constant: Constant): string {
  if (typeof constant === "number") return numberToText(constant);
  if (typeof constant !== "string") return String(constant ?? "nil");
  const escaped = constant.replace(/["\\]|[^ -~]/g, (character) => {
    if (character === '"' || character === "\\") return `\\${character}`;
    const byte = character.charCodeAt(0);
    return `\\${ESCAPE_LETTERS[byte - 7] ?? String(byte).padStart(3, "0")}`;
  });
  return `"${escaped}"`;
}

function listTables({ constants, locals, upvalueNames }: Prototype, address: string): string {
  const table = (title: string, rows: string[]): string =>
    `${title} (${rows.length}) for ${address}:\n${rows.map((row) => `\t${row}\n`).join("")}`;
  const constantRows = constants.map((constant, index) => `${index + 1}\t${showConstant(constant)}`);
  const localRows = locals.map(
    ({ name, startPc, endPc }, index) => `${index}\t${beforeNul(name)}\t${startPc + 1}\t${endPc + 1}`,
  );
  const upvalueRows = upvalueNames.map((name, index) => `${index}\t${beforeNul(name)}`);
  return table("constants", constantRows) + table("locals", localRows) + table("upvalues", upvalueRows);
}
