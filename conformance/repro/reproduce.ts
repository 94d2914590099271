// From a failing case to a script for a bug report: find a plain form that shows the fault, shrink it, and prove it.
import { LINE_GOAL } from "../../differential/reduce/script.js";
import type { Case, LuaCase } from "../loading/case.js";
import type { Corpus } from "../loading/corpus.js";
import { findInCase, type Failure } from "./finding/case-finding.js";
import { bringForward } from "./finding/later-failure.js";
import type { Hosts } from "./observing/hosts.js";
import { countCommentLines, finishScript } from "./script-file.js";
import { shrink } from "./shrinking/shrink.js";
import { findInTranscript } from "./finding/transcript-finding.js";

/** A script, as a byte string, or why there is none. */
export type Reproduction = { readonly script: string } | { readonly reason: string };

/** `shrinkMs` limits the shrinking alone. */
export async function reproduce(
  hosts: Hosts,
  corpus: Corpus,
  subject: Case,
  failure: Failure,
  shrinkMs: number,
): Promise<Reproduction> {
  const findInLua = (each: LuaCase): ReturnType<typeof findInCase> => {
    const [edited, foremost] = bringForward(corpus, each, failure);
    return findInCase(hosts, edited, each, foremost);
  };
  const finding = await (subject.kind === "lua" ? findInLua(subject) : findInTranscript(hosts, subject));
  if (typeof finding === "string") return { reason: finding };
  const lineGoal = LINE_GOAL - countCommentLines(subject, finding);
  const shrunk = await shrink(hosts, finding, { deadline: performance.now() + shrinkMs, lineGoal });
  for (const source of new Set([shrunk, finding.source])) {
    const script = await finishScript(hosts, subject, { ...finding, source });
    if (script !== undefined) return { script };
  }
  return { reason: "the difference does not survive the script's comments, another file name or another run" };
}
