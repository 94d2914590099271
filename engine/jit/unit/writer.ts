// Collects the JavaScript for one unit. In the generated code:
//
//   r0, r1, ...  registers          b0, b1, ...  the boxes of captured registers
//   k0, k1, ...  constants          varargs      the function's `...`
//   open         the outcome of a call whose results the next instruction takes
//   site         the site that the code is about to stop at
//   value, shape, table, array, index            scratch, within one instruction
//
// Nothing from a script is written into it, other than numbers and short strings escaped as literals.
import { CONSTANT, type Instruction } from "../../runtime/code/instruction.js";
import type { State } from "../../runtime/state.js";
import type { Closure } from "../../runtime/values/functions.js";
import type { Value } from "../../runtime/values/value.js";
import { type Fact, factOfConstant, mergeFacts, UNKNOWN } from "./facts.js";
import { Site } from "./site.js";
import type { Unit } from "./unit.js";

/** A value in the generated code: an expression that is cheap to repeat, and what is known about it. */
export interface Operand {
  readonly text: string;
  readonly fact: Fact;
  readonly register?: number;
}

const LONGEST_LITERAL = 40;

export class Writer {
  readonly state: State;
  readonly lines: string[] = [];
  /** The values that the code gets as `k0`, `k1`, ... */
  readonly constants = new Map<unknown, string>();
  /** The counts of live registers for which the code needs an exit. */
  readonly exits = new Set<number>();
  /** Further declarations that the code needs. */
  readonly variables = new Set<string>();
  /** Undefined where no path leads. */
  facts: Fact[] | undefined;
  /** Where the next instruction finds its open values. */
  openSource: "open" | "varargs" = "open";
  private readonly arriving = new Map<number, Fact[]>();
  private readonly sites = new Map<Instruction, string>();

  constructor(
    readonly unit: Unit,
    /** The closure that was running when the code became hot. */
    readonly closure: Closure,
    /** Whether the code will serve that closure alone. */
    readonly isSpecialised: boolean,
    /** The range of instructions. */
    readonly start: number,
    readonly end: number,
  ) {
    this.state = unit.state;
    this.facts = new Array<Fact>(closure.code.prototype.registerCount).fill(UNKNOWN);
  }

  add(line: string): void {
    this.lines.push(line);
  }

  constant(value: unknown): string {
    let name = this.constants.get(value);
    if (name === undefined) this.constants.set(value, (name = `k${this.constants.size}`));
    return name;
  }

  literal(value: Value): string {
    if (typeof value === "number") return Object.is(value, -0) ? "(-0)" : value < 0 ? `(${value})` : String(value);
    if (typeof value === "string" && value.length <= LONGEST_LITERAL) return JSON.stringify(value);
    return typeof value === "boolean" || value === undefined ? String(value) : this.constant(value);
  }

  register(register: number): Operand {
    return { text: `r${register}`, fact: (this.facts as Fact[])[register], register };
  }

  registers(start: number, count: number): Operand[] {
    return Array.from({ length: count }, (_, offset) => this.register(start + offset));
  }

  operandB(instruction: Instruction): Operand {
    return instruction.b === CONSTANT ? this.constantOperand(instruction.constantB) : this.register(instruction.b);
  }

  operandC(instruction: Instruction): Operand {
    return instruction.c === CONSTANT ? this.constantOperand(instruction.constantC) : this.register(instruction.c);
  }

  constantOperand(value: Value): Operand {
    return { text: this.literal(value), fact: factOfConstant(value) };
  }

  know(register: number, fact: Fact): void {
    (this.facts as Fact[])[register] = fact;
  }

  assign(register: number, expression: string, fact: Fact = UNKNOWN): void {
    this.add(`r${register} = ${expression};`);
    this.know(register, fact);
  }

  site(instruction: Instruction): string {
    let name = this.sites.get(instruction);
    if (name === undefined) this.sites.set(instruction, (name = this.constant(new Site(this.unit, instruction))));
    return name;
  }

  /** A call of one of the site's methods, after which the code may have to stop there. */
  slowPath(instruction: Instruction, method: keyof Site, ...args: string[]): string {
    return `(site = ${this.site(instruction)}).${method}(${args.join(", ")})`;
  }

  /** Stops at `site`, waiting in the instruction. */
  wait(instruction: Instruction): string {
    return this.exit(instruction.liveWhileWaiting);
  }

  /** Runs a slow path that gives one value, into `value`. */
  slowValue(instruction: Instruction, method: keyof Site, ...args: string[]): string {
    return `if ((value = ${this.slowPath(instruction, method, "room", ...args)}) === null) ${this.wait(instruction)}`;
  }

  /** Gives up this version of the code, and has the interpreter run the instruction. */
  retreat(instruction: Instruction): string {
    return `{ site = ${this.site(instruction)}.retreat(); ${this.exit(instruction.liveBefore)} }`;
  }

  /** The statement that goes from `source` to `target`, with today's facts. */
  jump(source: Instruction, target: Instruction): string {
    if (target.index < this.start || target.index >= this.end) {
      return `{ site = ${this.site(target)}.leave(); ${this.exit(target.liveBefore)} }`;
    }
    if (target.index <= source.index) return `continue loop${target.index};`;
    const earlier = this.arriving.get(target.index);
    const facts = this.facts as Fact[];
    this.arriving.set(target.index, earlier === undefined ? facts.slice() : mergeFacts(earlier, facts));
    return `break before${target.index};`;
  }

  /** Joins the paths that jump to an instruction with the one that falls into it. */
  arriveAt(index: number): void {
    const arriving = this.arriving.get(index);
    if (arriving !== undefined) this.facts = this.facts === undefined ? arriving : mergeFacts(this.facts, arriving);
  }

  private exit(liveCount: number): string {
    const saved = this.unit.savedRegisters.filter((register) => register < liveCount).length;
    this.exits.add(saved);
    return `break exit${saved};`;
  }
}

/** The test that an operand is of a primitive type; undefined if that is certain. */
export function typeTest(operand: Operand, type: "number" | "string"): string | undefined {
  return operand.fact.type === type ? undefined : `typeof ${operand.text} === "${type}"`;
}

/** The test that an operand is a table; undefined if that is certain. Only tables have a `shape`. */
export function tableTest(operand: Operand): string | undefined {
  return operand.fact.type === "table" ? undefined : `${member(operand, "shape")} !== undefined`;
}

/** Reads a property that tables have, and gives `undefined` for any other value. */
export function member(operand: Operand, property: "shape" | "array"): string {
  return operand.fact.type === "table" ? `${operand.text}.${property}` : `(${operand.text})?.${property}`;
}

export function allOf(...tests: (string | undefined)[]): string {
  return [...new Set(tests)].filter((test) => test !== undefined).join(" && ") || "true";
}

export function textsOf(operands: readonly Operand[]): string[] {
  return operands.map((operand) => operand.text);
}
