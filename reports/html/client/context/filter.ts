// Which cases the list shows. The filter lives in the page's address, so that a view can be shared.
import { LEVELS } from "../../../../support/manual.js";
import { mainSection, sectionLabel } from "../../../scoring/score.js";
import { isPass, VERDICT_WORDS, VERDICTS, type Verdict } from "../../../scoring/verdict.js";
import type { PageData, PageRun } from "../../data/page-data.js";
import { COMMAND_LABELS } from "../elements/evidence.js";

/** An empty field matches everything. */
export interface Filter {
  search: string;
  /** A key of `outcomeChoices`. */
  outcome: string;
  /** The name of a run. */
  implementation: string;
  /** The name of a cause. */
  cause: string;
  level: string;
  section: string;
  function: string;
}

interface OutcomeChoice {
  label: string;
  matches(index: number, runs: readonly PageRun[]): boolean;
}

export const NO_FILTER: Filter = {
  search: "",
  outcome: "",
  implementation: "",
  cause: "",
  level: "",
  section: "",
  function: "",
};

/** Agrees with the matrix, where the row of a chapter has only the cases that are in none of its sections. */
function countsTowards(section: string, row: string): boolean {
  return section === row || mainSection(section) === row;
}

/** Null where the run did not try the case. */
function triedVerdict({ verdicts }: PageRun, index: number): Verdict | null {
  return verdicts[index] === "inapplicable" ? null : verdicts[index];
}

function hasProblem(run: PageRun, index: number): boolean {
  return (triedVerdict(run, index) ?? "pass") !== "pass";
}

/** Only those that some case could match. */
function outcomeChoices(data: PageData): Map<string, OutcomeChoice> {
  const choices = new Map<string, OutcomeChoice>();
  const add = (key: string, label: string, test: (run: PageRun, index: number) => boolean): void => {
    choices.set(key, { label, matches: (index, runs) => runs.some((run) => test(run, index)) });
  };
  add("problem", "any problem", hasProblem);
  for (const verdict of VERDICTS) {
    if (!data.runs.some((run) => run.verdicts.includes(verdict))) continue;
    add(verdict, VERDICT_WORDS[verdict], (run, index) => run.verdicts[index] === verdict);
  }
  if (data.runs.length > 1) {
    add("split", "implementations disagree", (run, index) => {
      const own = triedVerdict(run, index);
      return own !== null && data.runs.some((other) => isPass(triedVerdict(other, index) ?? own) !== isPass(own));
    });
  }
  for (const { kind, label } of data.runs.flatMap((run) => run.changes?.groups ?? [])) {
    if (kind === "removed") continue;
    const members = new Map(
      data.runs.map((run) => [run, new Set(run.changes?.groups.find((group) => group.kind === kind)?.cases)]),
    );
    add(kind, label, (run, index) => members.get(run)!.has(index));
  }
  return choices;
}

export class FilterStore {
  readonly outcomes: ReadonlyMap<string, OutcomeChoice>;
  readonly cameFromAddress: boolean;
  current: Filter;
  private readonly listeners: (() => void)[] = [];
  private readonly searchTexts: string[] = [];

  constructor(private readonly data: PageData) {
    this.outcomes = outcomeChoices(data);
    const fromAddress = this.readAddress();
    const hasProblems = data.runs.some((run) => data.cases.some((_, index) => hasProblem(run, index)));
    this.cameFromAddress = fromAddress !== undefined;
    this.current = fromAddress ?? { ...NO_FILTER, outcome: hasProblems ? "problem" : "" };
    addEventListener("hashchange", () => this.replace(this.readAddress() ?? this.current));
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  replace(filter: Partial<Filter>): void {
    this.current = { ...NO_FILTER, ...filter };
    for (const listener of this.listeners) listener();
    const fields = Object.entries(this.current).filter(([name, value]) => value !== "" || name === "outcome");
    try {
      history.replaceState(null, "", `#${new URLSearchParams(fields)}`);
    } catch {
      // A sandboxed frame has no address to keep. The filter works without one.
    }
  }

  /** The runs that the filter selects. */
  runs(): PageRun[] {
    return this.data.runs.filter((run) => ["", run.name].includes(this.current.implementation));
  }

  /** The indexes of the cases that match: in the corpus's order, or under a cause in the order of the cause. */
  matches(): number[] {
    const { search, cause, level, section, function: name } = this.current;
    const words = search.toLowerCase().match(/\S+/g) ?? [];
    const outcome = this.outcomes.get(this.current.outcome);
    const runs = this.runs();
    const candidates = cause
      ? new Set(runs.flatMap((run) => run.causes.find((each) => each.name === cause)?.cases ?? []))
      : this.data.cases.keys();
    return [...candidates].filter((index) => {
      const each = this.data.cases[index];
      return (
        (!level || each.level === level) &&
        (!section || countsTowards(each.section, section)) &&
        (!name || each.function === name) &&
        runs.some((run) => run.verdicts[index] !== null) &&
        (outcome?.matches(index, runs) ?? true) &&
        words.every((word) => this.searchText(index).includes(word))
      );
    });
  }

  private searchText(index: number): string {
    if (this.searchTexts[index] !== undefined) return this.searchTexts[index];
    const { file, line, name, section, function: functionName } = this.data.cases[index];
    const parts = [`${file}: ${name}`, `${file}:${line}`, sectionLabel(section), functionName];
    for (const { problems } of this.data.runs) {
      const evidence = problems[index]?.evidence.filter(([label]) => !COMMAND_LABELS.includes(label)) ?? [];
      parts.push(problems[index]?.message, ...evidence.map(([, text]) => text));
    }
    return (this.searchTexts[index] = parts.join("\n").toLowerCase());
  }

  /** A value that this report does not offer is dropped. */
  private readAddress(): Filter | undefined {
    if (!location.hash.includes("=")) return undefined;
    const fields = new URLSearchParams(location.hash.slice(1));
    const { cases, runs } = this.data;
    const read = (name: keyof Filter, isOffered: (value: string) => boolean): string => {
      const value = fields.get(name) ?? "";
      return isOffered(value) ? value : "";
    };
    return {
      search: fields.get("search") ?? "",
      outcome: read("outcome", (value) => this.outcomes.has(value)),
      implementation: read("implementation", (value) => runs.some((run) => run.name === value)),
      cause: read("cause", (value) => runs.some((run) => run.causes.some((each) => each.name === value))),
      level: read("level", (value) => LEVELS.some((level) => level === value)),
      section: read("section", (value) => cases.some((each) => countsTowards(each.section, value))),
      function: read("function", (value) => cases.some((each) => each.function === value)),
    };
  }
}
