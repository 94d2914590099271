import { CONSTANT_OPERAND, Opcode, opcodeOf, operandA, operandB } from "../bytecode/opcodes.js";
import type { Constant } from "../bytecode/prototype.js";
import { type Jump, type Jumps, NO_REGISTER } from "./assembler.js";
import type { FunctionBuilder } from "./function-builder.js";

/** How far an expression has been turned into code, and so what its `index` means. */
export const enum Form {
  /** Nil, a boolean or a number, held in `literal` and not yet in the constant table. */
  Literal,
  /** The constant at `index`. */
  Constant,
  /** The local in register `index`. */
  Local,
  /** The upvalue at `index`. */
  Upvalue,
  /** The global named by the constant at `index`. */
  Global,
  /** The table in register `index`, at the operand `key`. */
  Field,
  /** True if the jump `comparison` fires. */
  Comparison,
  /** Computed by the instruction at `index`, whose destination is still to be chosen. */
  Floating,
  /** Sitting in register `index`. */
  Register,
  /** The results of the call at `index`; how many is still to be chosen. */
  Call,
  /** The results of the `Vararg` at `index`; how many is still to be chosen. */
  Vararg,
}

/** Stands for "as many as there are" in a count of values. */
export const ALL_VALUES = -1;

/**
 * An expression that has been parsed but not yet put anywhere. Its last step is held back until its user says where
 * the result should go, so that no needless move is written. Each method moves it on to a later form.
 */
export class Value {
  form: Form;
  index: number;
  key = 0;
  literal: Constant = undefined;
  comparison: Jumps = undefined;
  /** Exits that earlier operands of `or` take when they are true. */
  trueExits: Jumps = undefined;
  /** Exits that earlier operands of `and` take when they are false. */
  falseExits: Jumps = undefined;

  readonly owner: FunctionBuilder;

  constructor(owner: FunctionBuilder, form: Form, index: number) {
    this.owner = owner;
    this.form = form;
    this.index = index;
  }

  static literal(owner: FunctionBuilder, literal: undefined | boolean | number): Value {
    const value = new Value(owner, Form.Literal, 0);
    value.literal = literal;
    return value;
  }

  static string(owner: FunctionBuilder, text: string): Value {
    return new Value(owner, Form.Constant, owner.constant(text));
  }

  get hasExits(): boolean {
    return this.trueExits !== undefined || this.falseExits !== undefined;
  }

  get isAssignable(): boolean {
    return this.form >= Form.Local && this.form <= Form.Field;
  }

  /** Whether it can give any number of values. */
  get isOpen(): boolean {
    return this.form === Form.Call || this.form === Form.Vararg;
  }

  /** The number that it always comes to, if that is known. */
  get numeral(): number | undefined {
    return this.form === Form.Literal && typeof this.literal === "number" && !this.hasExits ? this.literal : undefined;
  }

  /** Whether its last operand counts as true, if that is known. */
  get truth(): boolean | undefined {
    if (this.form === Form.Literal) return this.literal !== undefined && this.literal !== false;
    return this.form === Form.Constant ? true : undefined;
  }

  become(form: Form, index: number): void {
    this.form = form;
    this.index = index;
  }

  /** Fixes how many results an open value gives. The first of them takes a register. */
  expand(count: number): void {
    const { owner, index } = this;
    if (this.form === Form.Call) {
      owner.setC(index, count + 1);
    } else {
      owner.setB(index, count + 1);
      owner.setA(index, owner.reserve(1));
    }
  }

  /** Reads a variable, or cuts an open value down to one result. */
  fetch(): void {
    const { owner, index } = this;
    switch (this.form) {
      case Form.Local:
        return this.become(Form.Register, index);
      case Form.Upvalue:
        return this.become(Form.Floating, owner.emit(Opcode.GetUpvalue, 0, index, 0));
      case Form.Global:
        return this.become(Form.Floating, owner.emitWide(Opcode.GetGlobal, 0, index));
      case Form.Field:
        owner.release(this.key);
        owner.release(index);
        return this.become(Form.Floating, owner.emit(Opcode.GetTable, 0, index, this.key));
      case Form.Call:
        return this.become(Form.Register, operandA(owner.code[index]));
      case Form.Vararg:
        owner.setB(index, 2);
        return this.become(Form.Floating, index);
    }
  }

  /** Gives back the temporary that it sits in, if any. */
  release(): void {
    if (this.form === Form.Register) this.owner.release(this.index);
  }

  /** Puts it in a new register at the top. */
  push(): number {
    this.fetch();
    this.release();
    this.placeIn(this.owner.reserve(1));
    return this.index;
  }

  /** Puts it in a register, leaving it where it is if it has one. */
  toRegister(): number {
    this.fetch();
    if (this.form !== Form.Register) return this.push();
    if (!this.hasExits) return this.index;
    // The exits would overwrite a local.
    if (this.index < this.owner.localCount) return this.push();
    this.placeIn(this.index);
    return this.index;
  }

  /** Finishes all of its control flow, without forcing a register on a plain value. */
  converge(): void {
    if (this.hasExits) this.toRegister();
    else this.fetch();
  }

  /** Makes it a B or C operand: a constant if that is within reach, or else a register. */
  toOperand(): number {
    const { owner } = this;
    this.converge();
    if (this.form === Form.Literal && owner.constants.length < CONSTANT_OPERAND) {
      this.become(Form.Constant, owner.constant(this.literal));
    }
    if (this.form === Form.Constant && this.index < CONSTANT_OPERAND) return this.index + CONSTANT_OPERAND;
    return this.toRegister();
  }

  /** Turns a table that sits in a register into one of its fields. */
  select(key: Value): void {
    this.key = key.toOperand();
    this.form = Form.Field;
  }

  /** Assigns to this variable. */
  assign(value: Value): void {
    const { owner, form, index } = this;
    if (form === Form.Local) {
      value.release();
      value.placeIn(index);
      return;
    }
    if (form === Form.Upvalue) owner.emit(Opcode.SetUpvalue, value.toRegister(), index, 0);
    else if (form === Form.Global) owner.emitWide(Opcode.SetGlobal, value.toRegister(), index);
    else owner.emit(Opcode.SetTable, index, this.key, value.toOperand());
    value.release();
  }

  /** Lets execution go on only when the value's truth is `wanted`. Otherwise it leaves by the opposite exits. */
  continueIf(wanted: boolean): void {
    const { owner } = this;
    this.fetch();
    const exit = this.truth === wanted ? undefined : this.jumpIf(!wanted);
    if (wanted) {
      this.falseExits = owner.join(this.falseExits, exit);
      owner.land(this.trueExits);
      this.trueExits = undefined;
    } else {
      this.trueExits = owner.join(this.trueExits, exit);
      owner.land(this.falseExits);
      this.falseExits = undefined;
    }
  }

  /** Applies `not`. */
  negate(): void {
    const { owner } = this;
    this.fetch();
    const { truth, trueExits, falseExits } = this;
    if (truth !== undefined) {
      this.form = Form.Literal;
      this.literal = !truth;
    } else if (this.form === Form.Comparison) {
      owner.invert(this.comparison as Jump);
    } else {
      this.become(Form.Floating, owner.emit(Opcode.Not, 0, this.borrowRegister(), 0));
    }
    owner.dropValues(trueExits);
    owner.dropValues(falseExits);
    this.trueExits = falseExits;
    this.falseExits = trueExits;
  }

  private jumpIf(truth: boolean): Jump {
    const { owner } = this;
    if (this.form === Form.Comparison) {
      const jump = this.comparison as Jump;
      if (!truth) owner.invert(jump);
      return jump;
    }
    if (this.form === Form.Floating && opcodeOf(owner.code[this.index]) === Opcode.Not) {
      const negated = operandB(owner.code[this.index]);
      owner.removeLast();
      return owner.testAndJump(Opcode.Test, negated, 0, truth ? 0 : 1);
    }
    return owner.testAndJump(Opcode.TestSet, NO_REGISTER, this.borrowRegister(), truth ? 1 : 0);
  }

  /** Puts the last operand in a register for the next instruction alone. The exits stay open. */
  private borrowRegister(): number {
    if (this.form !== Form.Register) this.loadLastOperand(this.owner.reserve(1));
    this.release();
    return this.index;
  }

  private loadLastOperand(register: number): void {
    const { owner, form, index, literal } = this;
    if (form === Form.Floating) owner.setA(index, register);
    else if (form === Form.Constant) owner.emitWide(Opcode.LoadConstant, register, index);
    else if (form === Form.Register) {
      if (index !== register) owner.emit(Opcode.Move, register, index, 0);
    } else if (literal === undefined) owner.emitNils(register, 1, owner.localCount);
    else if (typeof literal === "boolean") owner.emit(Opcode.LoadBoolean, register, literal ? 1 : 0, 0);
    else owner.emitWide(Opcode.LoadConstant, register, owner.constant(literal));
    this.become(Form.Register, register);
  }

  /** Leaves the value in `register` on every path. */
  private placeIn(register: number): void {
    this.fetch();
    const isComparison = this.form === Form.Comparison;
    if (isComparison) this.trueExits = this.owner.join(this.trueExits, this.comparison);
    else this.loadLastOperand(register);
    if (this.hasExits) this.gatherExits(register, !isComparison);
    this.become(Form.Register, register);
  }

  /** Brings the exits together. Those that carry no value pass through an instruction that loads their boolean. */
  private gatherExits(register: number, arrivesLoaded: boolean): void {
    const { owner, trueExits, falseExits } = this;
    let loadFalse = -1;
    let loadTrue = -1;
    if (!owner.allCarryValues(trueExits) || !owner.allCarryValues(falseExits)) {
      const bypass = arrivesLoaded ? owner.jump() : undefined;
      loadFalse = owner.emit(Opcode.LoadBoolean, register, 0, 1);
      loadTrue = owner.emit(Opcode.LoadBoolean, register, 1, 0);
      owner.land(bypass);
    }
    const end = owner.label();
    owner.settle(falseExits, end, register, loadFalse);
    owner.settle(trueExits, end, register, loadTrue);
    this.trueExits = this.falseExits = undefined;
  }
}
