// What the engine has found out about a case by running it.

/** The use of `compile` or `expect_syntax_error` in a way that needs the host to compile text at run time. */
export const COMPILING = "compile";

/** An expected string that holds an error's text, and the case's own text before and after that. */
export type Wording = [expected: string, before: string, after: string];

export interface Trace {
  /** Standard names, `FACILITIES`, metamethods and language features. "string.*" stands for a whole library. */
  uses: string[];
  /** How many checks the case makes, unless Lua leaves that open. */
  checks?: number;
  /** Else: the checks that come before the first thing that is open. */
  fewestChecks?: number;
  wording?: Wording[];
  /** With `wording`: how many errors the case catches for itself. */
  errors?: number;
  /** The sources that it compiles, where the host may compile them beforehand: those that fit inside a script... */
  inlined?: string[];
  /** ...and those that must be scripts of their own, such as the ones with a syntax error. */
  separate?: string[];
  /** For a transcript: the error texts in what it expects. */
  messages?: string[];
}

/** By a case's id. */
export type Traces = ReadonlyMap<string, Trace>;
