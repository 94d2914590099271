// Runs a case with checks that only record their verdicts, to learn which check fails, on which turn and how.
import { rewriteChecks, type CheckedScript } from "../source/checks.js";
import { withModule } from "../source/lua-module.js";

const VIEWS = ["held", "value", "wording", "type", "digits", "bytes", "length", "count", "equality"] as const;

/** What a script must print of a value to show that it is wrong, or "held" if it is right. */
export type View = (typeof VIEWS)[number];

/** One run of one check. */
export interface Verdict {
  readonly place: number;
  readonly view: View;
  /** Equal where the expected values are. */
  readonly expected: string;
  /** The number of the wrong result, or the path to the wrong field as Lua text. */
  readonly position: string;
}

const RECORD = new RegExp(`moonproof-check (\\d+) (${VIEWS.join("|")}) (\\S+) (\\S*) ;`, "g");

/** Without `hasMessages`, the loader says only whether a source compiles. */
export function tracingScript(script: CheckedScript, hasMessages: boolean): string {
  const traced = rewriteChecks(script, (check, textOf) => {
    const given = check.arguments.map(textOf);
    const [source, text = "nil"] = given;
    const values =
      check.name === "expect_syntax_error"
        ? [hasMessages ? text : "nil", `${script.loader}(${source}, "=chunk")`]
        : given;
    const call = `moonproof_trace.${check.name}(${[check.place, ...values].join(", ")})`;
    return check.name === "expect_results" ? `${call}(${check.results.map(textOf).join(", ")})` : call;
  });
  return withModule("trace", traced);
}

export function readVerdicts(stdout: string): Verdict[] {
  return [...stdout.matchAll(RECORD)].map(([, place, view, expected, position]) => ({
    place: Number(place),
    view: view as View,
    expected,
    position,
  }));
}
