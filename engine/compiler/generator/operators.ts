import { modulo, power } from "../../bytes/numbers/arithmetic.js";
import { Opcode, opcodeOf } from "../bytecode/opcodes.js";
import { Token } from "../source/token.js";
import { Form, Value } from "./value.js";

export interface BinaryOperator {
  /** Higher binds tighter. */
  readonly precedence: number;
  /** The right operand takes in every operator whose precedence is above this. */
  readonly rightPrecedence: number;
  /** Writes what must run before the right operand. */
  readonly prepare: (left: Value) => void;
  readonly apply: (left: Value, right: Value) => Value;
}

export const UNARY_PRECEDENCE = 7;

/** `fold` computes the result for two numerals. Where it gives NaN, the work is left to run time. */
function arithmetic(opcode: Opcode, precedence: number, fold: (a: number, b: number) => number): BinaryOperator {
  return {
    precedence,
    rightPrecedence: opcode === Opcode.Power ? precedence - 1 : precedence,
    prepare(left) {
      if (left.numeral === undefined) left.toOperand();
    },
    apply(left, right) {
      const a = left.numeral;
      const b = right.numeral;
      const folded = a === undefined || b === undefined ? NaN : fold(a, b);
      if (!Number.isNaN(folded)) {
        left.literal = folded;
        return left;
      }
      const rightOperand = right.toOperand();
      return compute(opcode, left, left.toOperand(), right, rightOperand);
    },
  };
}

function compute(opcode: Opcode, left: Value, b: number, right: Value, c: number): Value {
  right.release();
  left.release();
  left.become(Form.Floating, left.owner.emit(opcode, 0, b, c));
  return left;
}

function comparison(opcode: Opcode, variant?: "swapped" | "negated"): BinaryOperator {
  return {
    precedence: 3,
    rightPrecedence: 3,
    prepare: (left) => void left.toOperand(),
    apply(left, right) {
      const b = left.toOperand();
      const c = right.toOperand();
      right.release();
      left.release();
      left.form = Form.Comparison;
      left.comparison =
        variant === "swapped"
          ? left.owner.testAndJump(opcode, 1, c, b)
          : left.owner.testAndJump(opcode, variant === "negated" ? 0 : 1, b, c);
      return left;
    },
  };
}

/** `and` goes on to its right operand when the left one is true, `or` when it is false. */
function shortCircuit(precedence: number, goesOnWhen: boolean): BinaryOperator {
  return {
    precedence,
    rightPrecedence: precedence,
    prepare: (left) => left.continueIf(goesOnWhen),
    apply(left, right) {
      right.fetch();
      if (goesOnWhen) right.falseExits = left.owner.join(right.falseExits, left.falseExits);
      else right.trueExits = left.owner.join(right.trueExits, left.trueExits);
      return right;
    },
  };
}

const concatenation: BinaryOperator = {
  precedence: 4,
  rightPrecedence: 3,
  prepare: (left) => void left.push(),
  apply(left, right) {
    const { owner } = left;
    right.converge();
    if (right.form !== Form.Floating || opcodeOf(owner.code[right.index]) !== Opcode.Concat) {
      return compute(Opcode.Concat, left, left.index, right, right.push());
    }
    // One instruction joins a whole run of registers.
    left.release();
    owner.setB(right.index, left.index);
    return right;
  },
};

export const BINARY_OPERATORS: ReadonlyMap<number, BinaryOperator> = new Map([
  [Token.Or, shortCircuit(1, false)],
  [Token.And, shortCircuit(2, true)],
  [Token.Equal, comparison(Opcode.Equal)],
  [Token.NotEqual, comparison(Opcode.Equal, "negated")],
  [Token.Less, comparison(Opcode.LessThan)],
  [Token.Greater, comparison(Opcode.LessThan, "swapped")],
  [Token.LessOrEqual, comparison(Opcode.LessOrEqual)],
  [Token.GreaterOrEqual, comparison(Opcode.LessOrEqual, "swapped")],
  [Token.Concat, concatenation],
  [Token.Plus, arithmetic(Opcode.Add, 5, (a, b) => a + b)],
  [Token.Minus, arithmetic(Opcode.Subtract, 5, (a, b) => a - b)],
  [Token.Star, arithmetic(Opcode.Multiply, 6, (a, b) => a * b)],
  [Token.Slash, arithmetic(Opcode.Divide, 6, (a, b) => (b === 0 ? NaN : a / b))],
  [Token.Percent, arithmetic(Opcode.Modulo, 6, modulo)],
  [Token.Caret, arithmetic(Opcode.Power, 8, power)],
]);

/** Applies `not`, `-` or `#` to a value, in place. */
export function applyUnary(token: Token, value: Value): void {
  if (token === Token.Not) return value.negate();
  const { numeral } = value;
  if (token === Token.Minus && numeral !== undefined) {
    value.literal = -numeral;
    return;
  }
  const register = value.toRegister();
  value.release();
  value.become(Form.Floating, value.owner.emit(token === Token.Minus ? Opcode.Negate : Opcode.Length, 0, register, 0));
}
