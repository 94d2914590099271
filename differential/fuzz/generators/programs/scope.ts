// What the program generator knows at one point of a program. Three invariants make every program well defined:
// a variable always holds a value of its type; work is charged against a budget before it is written; and code that is
// reached through a value that can change (a method, a callback) calls nothing, so no call can recurse by accident.
import type { Feature, Lacks } from "../../../reduce/dialect.js";
import type { Choices } from "../choices.js";

export type Type =
  /** A small whole number: safe as a position or count, and as text. */
  | "integer"
  /** Any number. It may be NaN, whose sign is unspecified, so it never becomes text. */
  | "number"
  /** A number, a numeral in a string, or a table with arithmetic metamethods. */
  | "operand"
  | "string"
  | "boolean"
  /** Any value but NaN. */
  | "any"
  /** A short sequence of integers, without holes. */
  | "list"
  /** A table whose `x` and `y` are integers and whose other fields come and go. */
  | "record"
  /** A record with the methods `get` and `step` and an integer `level`, from a chain of classes. */
  | "object"
  | "class"
  /** A function from one integer to one integer. */
  | "callback"
  /** A non-empty sequence of callbacks. */
  | "callbacks";

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly constant?: boolean;
}

export interface Routine {
  readonly name: string;
  readonly parameters: readonly Type[];
  /** Takes further integers. */
  readonly variadic: boolean;
  readonly results: readonly Type[];
  readonly cost: number;
  readonly yields: boolean;
  readonly throws: boolean;
}

/** Work, in units of about one simple statement, for one call of a function. */
export interface Budget {
  spent: number;
  readonly limit: number;
}

export interface Situation {
  readonly budget: Budget;
  /** How often this code runs in one call of its function. */
  readonly repeats: number;
  readonly depth: number;
  readonly mayCall: boolean;
  readonly mayYield: boolean;
  readonly mayThrow: boolean;
  readonly mayBreak: boolean;
  readonly variadic: boolean;
  /** What a `return` must give, where one is allowed. */
  readonly results: readonly Type[] | undefined;
  /** A variable that counts from 1 to `count`, in the innermost long loop. */
  readonly counter: { readonly name: string; readonly count: number } | undefined;
}

interface Program {
  readonly choices: Choices;
  readonly lacks: Lacks;
  /** Whether a statement may stay in the program. */
  readonly accepts: (statement: string) => boolean;
  readonly statement: (scope: Scope) => string;
  names: number;
  statementsLeft: number;
}

/** The most that one call of a method or callback may cost. */
export const LEAF_COST = 12;

const MOST_ATTEMPTS = 4;

export class Scope {
  readonly choices: Choices;

  constructor(
    private readonly program: Program,
    readonly situation: Situation,
    readonly variables: Variable[] = [],
    readonly routines: Routine[] = [],
  ) {
    this.choices = program.choices;
  }

  /** A nested block. What it declares stays inside it. */
  inner(changes: Partial<Situation> = {}): Scope {
    const situation = { ...this.situation, depth: this.situation.depth + 1, ...changes };
    return new Scope(this.program, situation, [...this.variables], [...this.routines]);
  }

  loop(count: number, changes: Partial<Situation> = {}): Scope {
    return this.inner({ repeats: this.situation.repeats * Math.max(count, 1), mayBreak: true, ...changes });
  }

  /** The body of a function that runs at once, at this scope's expense. */
  immediate(changes: Partial<Situation> = {}): Scope {
    return this.inner({ mayYield: false, mayBreak: false, variadic: false, results: undefined, ...changes });
  }

  /** The body of a function with a budget of its own. */
  function(limit: number, changes: Partial<Situation> = {}): Scope {
    return this.immediate({ budget: { spent: 1, limit }, repeats: 1, mayThrow: false, counter: undefined, ...changes });
  }

  /** For expressions that change nothing. */
  pure(): Scope {
    return new Scope(this.program, { ...this.situation, mayCall: false }, this.variables, this.routines);
  }

  /** Whether the program may use all of these. */
  mayUse(...features: Feature[]): boolean {
    return !features.some((feature) => this.program.lacks.has(feature));
  }

  /** How much more work each run of this code can afford. */
  get room(): number {
    const { budget, repeats } = this.situation;
    return (budget.limit - budget.spent) / repeats;
  }

  get mayNest(): boolean {
    return this.situation.depth < 5 && this.program.statementsLeft > 0;
  }

  charge(cost: number): void {
    this.situation.budget.spent += cost * this.situation.repeats;
  }

  name(prefix: string): string {
    return prefix + ++this.program.names;
  }

  declare(name: string, type: Type, constant = false): string {
    this.variables.push({ name, type, constant });
    return name;
  }

  has(type: Type): boolean {
    return this.variables.some((variable) => variable.type === type);
  }

  /** Recent variables are likelier, so that values flow from one statement to the next. */
  choose<T>(candidates: readonly T[]): T {
    const reach = this.choices.percent(55) ? Math.min(3, candidates.length) : candidates.length;
    return candidates[candidates.length - 1 - this.choices.below(reach)];
  }

  variable(type: Type): string {
    return this.choose(this.variables.filter((variable) => variable.type === type)).name;
  }

  /** Every program has an assignable variable of type "integer". */
  assignable(type?: Type): Variable {
    return this.choose(this.variables.filter((variable) => !variable.constant && (variable.type === type || !type)));
  }

  /** Takes back what the program may not have, with its declarations and its cost. Empty if no attempt is accepted. */
  accepted(write: () => string): string {
    const { program, variables, routines } = this;
    const { budget } = this.situation;
    const before = [variables.length, routines.length, budget.spent, program.statementsLeft];
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const statement = write();
      if (program.accepts(statement)) return statement;
      [variables.length, routines.length, budget.spent, program.statementsLeft] = before;
    }
    return "";
  }

  statements(fewest: number, most: number): string[] {
    return this.choices.several(fewest, this.mayNest ? most : fewest, () => {
      this.program.statementsLeft--;
      this.charge(1);
      return this.accepted(() => this.program.statement(this));
    });
  }
}

export function indent(body: readonly string[]): string {
  return body.map((statement) => `  ${statement.replaceAll("\n", "\n  ")}\n`).join("");
}

export function block(head: string, body: readonly string[], tail = "end"): string {
  return `${head}\n${indent(body)}${tail}`;
}

/** Joins statements, leaving out the empty ones. */
export function lines(...statements: readonly string[]): string {
  return statements.filter((statement) => statement !== "").join("\n");
}
