import { AT_ONCE, JavaScriptCompiler, WHEN_HOT } from "../jit/compiler.js";
import { State, type StateOptions } from "../runtime/state.js";

/** `auto` compiles what is hot; `compiled` compiles every function on its first call. */
export type Tier = "interpreter" | "compiled" | "auto";

/** @internal */
export interface CreateStateOptions extends StateOptions {
  readonly tier?: Tier;
}

/** A state with no libraries. @internal */
export function createState(options: CreateStateOptions = {}): State {
  const state = new State(options);
  if (options.tier !== "interpreter") {
    state.compiler = new JavaScriptCompiler(state, options.tier === "compiled" ? AT_ONCE : WHEN_HOT);
  }
  return state;
}
