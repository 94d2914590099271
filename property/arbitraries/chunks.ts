// Binary chunks that no compiler would write.
import fc from "fast-check";
import { JUMP_BIAS, Opcode } from "../../engine/compiler/bytecode/opcodes.js";
import type { Prototype } from "../../engine/compiler/bytecode/prototype.js";
import { writeChunk } from "../../engine/compiler/chunks/chunk-writer.js";
import { isWellFormed } from "../../engine/compiler/chunks/verifier.js";
import { compile } from "../../engine/compiler/compile.js";
import { editedBytes, PROGRAMS } from "./sources.js";

const compileProgram = (index: number): Prototype => compile(PROGRAMS[index], "=chunk");

/** Valid chunks with bytes removed, added or replaced. */
export function damagedChunk(): fc.Arbitrary<string> {
  return editedBytes(PROGRAMS.map((_, index) => writeChunk(compileProgram(index))));
}

const operand = fc.oneof(fc.nat(6), fc.integer({ min: 255, max: 259 }), fc.nat(511));
const field = (shift: number, width: number, value: fc.Arbitrary<number>): fc.Arbitrary<number[]> =>
  value.map((bits) => [((1 << width) - 1) << shift, bits << shift]);

const edit = fc.record({
  owner: fc.noBias(fc.nat(5)),
  place: fc.noBias(fc.nat(999)),
  other: fc.noBias(fc.nat(999)),
  kind: fc.constantFrom("field", "field", "field", "field", "copy", "swap", "header", "constant"),
  /** A mask, and the bits that go under it. */
  field: fc.oneof(
    field(0, 6, fc.noBias(fc.nat(Opcode.Vararg))),
    field(6, 8, fc.nat(8)),
    field(23, 9, operand),
    field(14, 9, operand),
    field(14, 18, fc.integer({ min: JUMP_BIAS - 12, max: JUMP_BIAS + 12 })),
  ),
});
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

const HEADER_FIELDS = ["parameterCount", "varargFlags", "registerCount", "upvalueCount"];
const CONSTANTS = [undefined, true, NaN, -0, 2 ** 53, "", "1", "__index"];

function applyEdit(prototype: Prototype, change: Edit): Prototype {
  const { owner, place, other, kind, field } = change;
  const { children, constants } = prototype;
  if (owner % 2 === 1 && children.length > 0) {
    const index = other % children.length;
    return { ...prototype, children: children.with(index, applyEdit(children[index], { ...change, owner: 0 })) };
  }
  if (kind === "header") return { ...prototype, [HEADER_FIELDS[place % HEADER_FIELDS.length]]: other % 12 };
  if (kind === "constant" && constants.length > 0) {
    return { ...prototype, constants: constants.with(place % constants.length, CONSTANTS[other % CONSTANTS.length]) };
  }
  const code = [...prototype.code];
  const [here, there] = [place % code.length, other % code.length];
  code[here] = kind === "field" ? (code[here] & ~field[0]) | (field[1] & field[0]) : code[there];
  if (kind === "swap") code[there] = prototype.code[here];
  return { ...prototype, code };
}

const isVerified = (prototype: Prototype): boolean => isWellFormed(prototype) && prototype.children.every(isVerified);

/** Programs with altered instructions, constants and headers. An edit that the verifier would refuse is left out. */
export const verifiedChunk: fc.Arbitrary<string> = fc
  .tuple(fc.nat(PROGRAMS.length - 1), fc.array(edit, { minLength: 1, maxLength: 8, size: "max" }), fc.boolean())
  .map(([index, edits, strip]) => {
    let prototype = compileProgram(index);
    for (const change of edits) {
      const candidate = applyEdit(prototype, change);
      if (isVerified(candidate)) prototype = candidate;
    }
    return writeChunk(prototype, strip);
  });
