/** Nested C calls and nested syntax share this one budget. */
export const MAX_NESTING = 200;
/** Locals in scope at once in one function. */
export const MAX_ACTIVE_LOCALS = 200;
/** Locals declared over the whole of one function. */
export const MAX_DECLARED_LOCALS = 32767;
export const MAX_UPVALUES = 60;
/** The compiler stays below this many registers; a binary chunk may use exactly this many. */
export const MAX_REGISTERS = 250;
/** Constants of one function, and likewise its child functions. */
export const MAX_CONSTANTS = 262143;

export interface LoadOptions {
  /** Called now and then while a long source is compiled, so that a deadline can end the work. */
  readonly onProgress?: () => void;
  /**
   * C levels already in use, which count toward `MAX_NESTING`. The default is 2, as when a script that `lua5.1` runs
   * calls `loadstring`. `lua5.1` loads the script itself at 1, and so does `luac5.1`.
   */
  readonly nesting?: number;
}

export const DEFAULT_NESTING = 2;
