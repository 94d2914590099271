// Makes a whole program of a few statements, by declaring the stock names that they mention.

/** Locals whose values a program also returns, to show that nothing has written to their registers by mistake. */
const WATCHED: Readonly<Record<string, string>> = {
  a: "local a = 3",
  b: "local b = 5",
  s: 'local s = "moon"',
  no: "local no = false",
  none: "local none",
};

const STOCK: Readonly<Record<string, string>> = {
  ...WATCHED,
  g: "g = 9",
  t: "local t = { 4, x = 6 }",
  nest: "local nest = { inner = { y = 7 } }",
  o: "local o = { n = 2 } function o:get(...) return self.n, ... end",
  two: "local function two() return 1, 2 end",
  nothing: "local function nothing() end",
  same: "local function same(...) return ... end",
  note: 'local log = "" local function note(v, ...) log = log .. v return ... end',
};

/** Statements that leave values in the registers above the live ones, where a missing nil would show them. */
export const LITTER = "do local _ = { 91, 92, 93, 94, 95, 96 } end";

/** The template with each "@" replaced by the next of the parts, the last of which serves for any that are left. */
export function fill(template: string, ...parts: readonly string[]): string {
  let next = 0;
  return template.replace(/@/g, () => parts[Math.min(next++, parts.length - 1)]);
}

/** In parentheses, if it has an operator that another could take apart. */
export function operand(expression: string): string {
  const outermost = expression.replace(/\((?:[^()]|\([^()]*\))*\)|\{[^{}]*\}|\[[^\]]*\]|^function.*end$/g, "");
  return /^[-#]|\S \S/.test(outermost) ? `(${expression})` : expression;
}

/**
 * Runs the statements and returns the watched locals, then `results`. Besides the stock there are `up`, an upvalue of
 * 8, `p`, a parameter of 2, and the extra arguments 7 and 8: a program that mentions one runs in an inner function.
 */
function program(statements: string, results: string): string {
  const text = `${statements} ${results}`;
  const mentions = (name: string): boolean => new RegExp(`(?<![\\w.:"])${name}\\b`).test(text);
  const declarations = Object.keys(STOCK).filter(mentions);
  const watched = Object.keys(WATCHED).filter((name) => mentions(name) && !results.split(", ").includes(name));
  const returned = [...watched, results].filter((each) => each !== "").join(", ");
  let body = `${declarations.map((name) => STOCK[name]).join(" ")} ${statements} return ${returned}`;
  const inputs = [...(mentions("p") ? [["p", "2"]] : []), ...(text.includes("...") ? [["...", "7, 8"]] : [])];
  if (inputs.length > 0 || mentions("up")) {
    const [parameters, values] = [0, 1].map((side) => inputs.map((each) => each[side]).join(", "));
    body = `${mentions("up") ? "local up = 8" : ""} return (function(${parameters}) ${body} end)(${values})`;
  }
  return body.replace(/ +/g, " ").trim();
}

/** A program that is written as "STATEMENTS => RESULTS". */
export function written(text: string): string {
  const [statements, results] = text.split("=>");
  return program(statements, results.trim());
}

/** The items of a list that has "|" between them, or line ends. */
export function list(text: string): string[] {
  return text
    .trim()
    .split(/ \| |\n/)
    .map((item) => item.trim());
}
