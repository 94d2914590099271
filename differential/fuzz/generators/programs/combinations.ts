// Short programs for the code generator. Each kind of expression meets each place where one can stand, among locals,
// upvalues, globals and fields that are all printed afterwards, so a value in the wrong register shows. No expression has
// an effect, since the order in which an assignment's parts are evaluated is the compiler's to choose.
import type { Alternatives, Choices } from "../choices.js";
import { block, indent, lines } from "./scope.js";

/** These always hold small integers. */
const NUMBERS = ["a", "b", "p", "up", "g1", "t.x", "t[1]"];
/** These hold anything. */
const OTHERS = ["c", "d", "q", "up2", "g2", "t.y", "t[2]"];
const CONSTANTS = ["nil", "true", "false", "0", "7", '"s"'];

const FUNCTIONS = `local function none() end
local function same(v) return v end
local function three(v) return v, 20, 30 end
local function step(last, n) n = (n or 0) + 1 if n <= (last or 2) then return n, last end end`;

const STATE = [...NUMBERS, ...OTHERS].join(", ");

class Writer {
  private names = 0;

  constructor(
    private readonly choices: Choices,
    private readonly accepts: (statement: string) => boolean,
  ) {}

  private number(depth: number): string {
    const { choices } = this;
    if (depth <= 0) return choices.percent(65) ? choices.pick(NUMBERS) : String(choices.between(1, 9));
    const operand = (): string => this.number(depth - choices.between(1, 2));
    return choices.weighted([
      [3, () => this.number(0)],
      [4, () => `(${operand()} ${choices.pick(["+", "-"])} ${operand()})`],
      [1, () => `(${operand()} + ${operand()} % 7 - ${operand()})`],
      [
        1,
        () => choices.pick(["(-3)", "(2 ^ 3)", "(7 % -3)", "(- -2)", "(-2 ^ 2)", "(6 / 2)", '#"abc"', '("010" + 0)']),
      ],
      [2, () => `${choices.pick(["same", "t:method"])}(${operand()})`],
      [1, () => `(three(${operand()}))`],
      [3, () => `(${this.any(depth - 1)} and ${operand()} or ${operand()})`],
      [1, () => `({${operand()}, ${operand()}})[${choices.between(1, 2)}]`],
      [1, () => `select("#", ${this.list(depth - 1)})`],
    ]);
  }

  /** One value. */
  private any(depth: number): string {
    const { choices } = this;
    if (depth <= 0) return choices.pick(choices.pick([CONSTANTS, OTHERS, NUMBERS]));
    const operand = (): string => this.any(depth - choices.between(1, 2));
    const number = (): string => this.number(depth - 1);
    const logical = (): string => choices.pick(["and", "or"]);
    return choices.weighted([
      [4, () => this.any(0)],
      [3, () => this.number(depth)],
      [4, () => `(${operand()} ${logical()} ${operand()})`],
      [2, () => `(${operand()} ${logical()} ${choices.pick(["", "not "])}${operand()} ${logical()} ${operand()})`],
      [2, () => `(not ${operand()})`],
      [2, () => `(${number()} ${choices.pick(["<", "<=", ">", ">="])} ${number()})`],
      [2, () => `(${operand()} ${choices.pick(["==", "~="])} ${operand()})`],
      [1, () => `(${number()} .. ${choices.pick(['"-"', `(${operand()} and "y" or "n")`])} .. ${number()})`],
      [2, () => `(${this.open(depth)})`],
      [1, () => choices.pick(["{}", `{x = ${operand()}}`, `(function() return ${this.any(0)} end)()`])],
    ]);
  }

  /** Any number of values. */
  private open(depth: number): string {
    const argument = (): string => this.any(depth - 1);
    return this.choices.weighted([
      [2, () => "..."],
      [1, () => "none()"],
      [3, () => `same(${argument()})`],
      [3, () => `three(${argument()})`],
      [1, () => `t:method(${argument()})`],
    ]);
  }

  private list(depth: number, most = 3): string {
    const { choices } = this;
    return choices.several(1, most, () => (choices.percent(35) ? this.open(depth) : this.any(depth))).join(", ");
  }

  private name(): string {
    return `v${++this.names}`;
  }

  private assignment(): string {
    const { choices } = this;
    const isNumeric = choices.percent(40);
    const targets = choices.shuffled(isNumeric ? NUMBERS : OTHERS).slice(0, choices.between(1, 3));
    if (!isNumeric) return `${targets.join(", ")} = ${this.list(2, 4)}`;
    const values = choices.percent(25) ? choices.shuffled(targets) : targets.map(() => this.number(choices.below(3)));
    return `${targets.join(", ")} = ${values.join(", ")}`;
  }

  private declaration(): string {
    const names = this.choices.several(1, 3, () => this.name()).join(", ");
    return `local ${names}${this.choices.percent(15) ? "" : ` = ${this.list(2)}`}\nout(${names})`;
  }

  private constructed(): string {
    const { choices } = this;
    const name = this.name();
    const padding = choices.percent(15) ? choices.pick([49, 50, 51, 100]) : 0;
    const field = (index: number): string =>
      choices.pick([
        this.list(1, 1),
        this.list(1, 1),
        `k${index} = ${this.any(1)}`,
        `["k" .. ${index}] = ${this.open(1)}`,
      ]);
    const items = [1, 2, 3, 4].map((index) => `${name}[${padding + index}]`).join(", ");
    return `local ${name} = {${"0, ".repeat(padding)}${choices.several(1, 3, field).join(", ")}}\nout(${items}, ${name}.k0, ${name}.k1)`;
  }

  /** An index that an assignment also changes, and stores that cannot work. */
  private store(): string {
    const { choices } = this;
    const [table, key] = [this.name(), this.name()];
    const object = choices.pick(["(7)", '("s")', "(nil)", "(true)", `(${this.any(0)} and t or t)`, "same(t)", "({})"]);
    return choices.pick([
      `local ${table}, ${key} = {}, 1\n${choices.pick([`${table}[${key}], ${key}`, `${key}, ${table}[${key}]`])} = 2, 3\nout(${table}[1], ${table}[2], ${table}[3], ${key})`,
      `out((pcall(function(${table}) ${object}.y = ${this.any(0)} end, t)))`,
      `t[${this.any(1)} and "y" or 2] = ${this.list(2)}`,
    ]);
  }

  private condition(): string {
    return this.choices.percent(25)
      ? this.choices.pick(CONSTANTS)
      : this.any(2).replace(/^\((not \w+|\w+ \S+ \w+)\)$/, "$1");
  }

  private loop(depth: number): string {
    const { choices } = this;
    const [name, other] = [this.name(), this.name()];
    const body = (...first: string[]): string[] => [
      ...first,
      ...(choices.percent(30) ? [`kept[#kept + 1] = function() return ${name} end`] : []),
      ...this.statements(depth - 1),
      ...(choices.percent(30) ? [`if ${this.condition()} then ${choices.pick(["break", "do break end"])} end`] : []),
    ];
    const iterators = [
      "step",
      "step, 1",
      "step, 2, 1",
      "step, 2, 0, 9",
      "same(step)",
      "step, none()",
      "next, {5}",
      "ipairs({5, 6})",
    ];
    const bound = (): string => `${this.number(1)} % 3`;
    const [counting, advance] = [`local ${name} = 0`, `${name} = ${name} + 1`];
    return choices.weighted([
      [3, () => block(`for ${name}, ${other} in ${choices.pick(iterators)} do`, body(`out(${name}, ${other})`))],
      [
        2,
        () =>
          block(`for ${name} = ${bound()}, ${bound()}${choices.pick(["", ", 1", ", -1"])} do`, body(`out(${name})`)),
      ],
      [1, () => lines(counting, block(`while ${name} < 2 and ${this.any(1)} do`, body(advance)))],
      [
        1,
        () =>
          lines(
            counting,
            block("repeat", body(advance, `local ${other} = ${name}`), `until ${other} > 1 or ${this.any(1)}`),
          ),
      ],
    ]);
  }

  private branch(depth: number): string {
    const { choices } = this;
    const arm = (head: string): string =>
      `${head}\n${indent(choices.percent(25) ? [`local ${this.name()}`] : this.statements(depth - 1))}`;
    const second = choices.percent(25) ? arm(`elseif ${this.condition()} then`) : "";
    return `${arm(`if ${this.condition()} then`)}${second}${choices.percent(40) ? arm("else") : ""}end`;
  }

  private statements(depth: number): string[] {
    const nested = depth > 0 ? 1 : 0;
    const alternatives: Alternatives<string> = [
      [6, () => this.assignment()],
      [4, () => this.declaration()],
      [2, () => `out(${this.list(2)})`],
      [1, () => this.constructed()],
      [2, () => this.store()],
      [1, () => `out((function(...) return ${this.list(2)} end)(${this.list(1)}))`],
      [3 * nested, () => this.branch(depth)],
      [4 * nested, () => this.loop(depth)],
      [nested, () => block("do", this.statements(depth - 1))],
    ];
    return this.choices.several(1, depth + 2, () => this.choices.weighted(alternatives)).filter(this.accepts);
  }

  /** Operands reach only the first 256 constants, and registers run out at 250. */
  private crowd(): string[] {
    const sequence = (count: number, item: (index: number) => string): string =>
      Array.from({ length: count }, (_, index) => item(index)).join(", ");
    return this.choices.weighted([
      [18, () => []],
      [1, () => [`local constants = {${sequence(this.choices.between(235, 260), (index) => `${1000 + index}`)}}`]],
      [1, () => [`local ${sequence(this.choices.between(110, 135), (index) => `r${index}`)}`]],
    ]);
  }

  program(): string {
    const { choices } = this;
    const locals = choices.shuffled(["local a, b = 1, 2", 'local c, d = "c"', "local t = {3, x = 4, method = method}"]);
    const body = [...this.crowd(), ...locals, ...this.statements(2), `out(${STATE})`, `return ${this.list(1)}`];
    return lines(
      FUNCTIONS,
      "local function method(self, v) return v end",
      "local up, up2, kept = 5, false, {}",
      block("local function run(p, q, ...)", body),
      `out(run(6${choices.pick(["", ", true", ", nil, 8", ', "q", 8, nil, 9'])}))`,
      "for i = 1, #kept do out(kept[i]()) end",
    );
  }
}

/** The program's statements after its globals `g1` and `g2` are set. It has only statements that `accepts` allows. */
export function combinations(choices: Choices, accepts: (statement: string) => boolean): string {
  return new Writer(choices, accepts).program();
}
