import { State, type StateOptions } from "../runtime/state.js";

/** `auto` compiles what is hot; `compiled` compiles every function on its first call. */
export type Tier = "interpreter" | "compiled" | "auto";

export interface CreateStateOptions extends StateOptions {
  readonly tier?: Tier;
}

/** A state with no libraries. */
export function createState(options: CreateStateOptions = {}): State {
  return new State(options);
}
