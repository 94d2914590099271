// What the page's script reads. A case is stored once for all implementations, and all text has been made visible.
import type { BenchView } from "../../bench/view.js";
import type { ChangeKind } from "../../scoring/changes.js";
import type { Level } from "../../../support/manual.js";
import type { Verdict } from "../../scoring/verdict.js";
import type { Slot } from "./case-helpers.js";

export const DATA_ELEMENT_ID = "report-data";

export interface Listing {
  firstLine: number;
  text: string;
}

export interface PageCase {
  name: string;
  file: string;
  line: number;
  section: string;
  function?: string;
  level: Level;
  source?: Listing;
  /** Its place in `PagePlayground.helpers`, if the report was written with the corpus at hand. */
  slot?: Slot;
}

/** Why a case is not a plain pass. */
export interface PageProblem {
  message: string;
  evidence: [label: string, text: string][];
  failingLine?: number;
  /** On a failure: an index into `PageRun.causes`. */
  cause?: number;
  /** Present if this run had another text for the case than `PageCase.source`. */
  source?: Listing;
}

export interface PageCause {
  name: string;
  advice?: string;
  /** Indexes into `PageData.cases`, the firmest level first. */
  cases: number[];
}

export interface PageChangeGroup {
  kind: ChangeKind;
  label: string;
  /** Indexes into `PageData.cases`. A removed case may have none, so `ids` names those. */
  cases: number[];
  ids?: string[];
}

export interface PageRun {
  name: string;
  version: string;
  gate: "PASS" | "FAIL";
  startedAt: string;
  notes: string[];
  /** A few words that go wherever the score does. */
  caveats: string[];
  /** Largest first, known failures included. */
  causes: PageCause[];
  /** One for each of `PageData.cases`; null where the run lacks the case. */
  verdicts: (Verdict | null)[];
  /** By index into `PageData.cases`. */
  problems: Record<number, PageProblem | undefined>;
  changes?: { since: string; groups: PageChangeGroup[] };
}

/** What it takes to run a case in the page. These texts are run and never shown. */
export interface PagePlayground {
  worker: string;
  prelude: string;
  helpers: string[];
}

export interface PageData {
  warnings: string[];
  /** How many causes a list opens with, and how many stand beside a score. */
  leadingCauses: number;
  largestCauses: number;
  /** Whether earlier results were given, even if none pairs with a run. */
  hasPrevious: boolean;
  cases: PageCase[];
  runs: PageRun[];
  benchmarks: BenchView[];
  playground: PagePlayground;
}
