// What the engine with an observer reports of one case, as a line of JSON.
import type { Wording } from "../loading/trace.js";

/** Names the file that the lines are added to. */
export const OBSERVATIONS_VARIABLE = "MOONPROOF_OBSERVATIONS";

export interface Observations {
  /** A case's name. Absent for a whole program. */
  name?: string;
  uses: string[];
  /** How many checks had been made when the case first did something whose outcome Lua leaves open. */
  openFrom?: number;
  wording: Wording[];
  /** What it gave to `compile` and `expect_syntax_error`. */
  sources: string[];
  /** For a whole program: the engine's error texts, without their positions. */
  messages?: string[];
}
