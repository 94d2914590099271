// Chooses the cases of a run. A filter that selects nothing is an error, because an empty run would pass any gate.
import { existsSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { findSection, isWithinSection } from "../../support/manual.js";
import type { Filters, Shard } from "../../reports/result/model.js";
import { UsageError } from "../../support/usage-error.js";
import type { Case } from "./case.js";
import type { Corpus } from "./corpus.js";

export const NO_FILTERS: Filters = { patterns: [], sections: [], levels: [], names: [] };

const LISTED_PROBLEMS = 20;

/** Whether `path` is the file, the file without its extension, or a folder above it. */
function isUnder(file: string, path: string): boolean {
  return path === "" || file === path || file.startsWith(`${path}/`) || file.replace(/\.\w+$/, "") === path;
}

/** The paths in the corpus that a pattern may mean: itself, or where it leads from the working directory. */
function pathsOf(corpus: Corpus, pattern: string): string[] {
  const fromHere = relative(corpus.folder, resolve(pattern));
  const paths = fromHere.startsWith("..") || isAbsolute(fromHere) ? [pattern] : [pattern, fromHere];
  return paths.map((path) => path.replaceAll("\\", "/").replace(/^\.\/|(?<=.)\/+$/g, ""));
}

function includesText(text: string, part: string): boolean {
  return text.toLowerCase().includes(part.toLowerCase());
}

/** A pattern that is a path, FILE:LINE, a section, a function or an id means just that. Any other is a part of an id. */
function matchPattern(corpus: Corpus, pattern: string): Case[] {
  const [, path = pattern, line] = /^(.*\.(?:lua|yaml)):(\d+)$/.exec(pattern) ?? [];
  const paths = pathsOf(corpus, path);
  const hasLine = (each: Case): boolean => !line || (each.line <= Number(line) && Number(line) <= each.lastLine);
  const exact = corpus.cases.filter(
    (each) =>
      each.id === pattern ||
      each.function === pattern ||
      isWithinSection(each.section, pattern) ||
      (paths.some((candidate) => isUnder(each.file, candidate)) && hasLine(each)),
  );
  if (exact.length > 0 || findSection(pattern)) return exact;
  return corpus.cases.filter((each) => includesText(each.id, pattern) || includesText(each.function ?? "", pattern));
}

/** A faulty file stops the run, unless patterns that match other cases leave it out. */
function refuseProblems(corpus: Corpus, patterns: readonly string[], matches: readonly Case[][]): void {
  const paths = patterns.flatMap((pattern) => pathsOf(corpus, pattern));
  const narrowed = patterns.length > 0 && matches.every((cases) => cases.length > 0);
  const problems = [...corpus.problems]
    .filter(([file]) => !narrowed || paths.some((path) => isUnder(file, path)))
    .map(([, problem]) => problem);
  if (problems.length === 0) return;
  const listed = problems.slice(0, LISTED_PROBLEMS).join("\n  ");
  throw new UsageError(
    `the corpus has faulty files:\n  ${listed}${problems.length > LISTED_PROBLEMS ? "\n  ..." : ""}`,
  );
}

/** A case must match one value of each kind of filter that is given. */
export function selectCases(corpus: Corpus, filters: Filters): Case[] {
  const { patterns, sections, levels, names } = filters;
  if ([...patterns, ...names].includes("")) throw new UsageError("a filter is empty");
  const matches = patterns.map((pattern) => matchPattern(corpus, pattern));
  refuseProblems(corpus, patterns, matches);
  if (corpus.cases.length === 0) throw new UsageError(`${corpus.folder} has no case files`);

  let selected = corpus.cases;
  const narrow = (option: string, values: readonly string[], match: (value: string, index: number) => Case[]): void => {
    if (values.length === 0) return;
    const kept = new Set(
      values.flatMap((value, index) => {
        const cases = match(value, index);
        if (cases.length > 0) return cases;
        const hint = option === "" && existsSync(value) ? "; to run case files of your own, use --corpus FOLDER" : "";
        throw new UsageError(`no case matches ${option}"${value}"${hint}`);
      }),
    );
    selected = selected.filter((each) => kept.has(each));
  };
  const all = corpus.cases;
  narrow("", patterns, (_, index) => matches[index]);
  narrow("--section ", sections, (section) => all.filter((each) => isWithinSection(each.section, section)));
  narrow("--level ", levels, (level) => all.filter((each) => each.level === level));
  narrow("--name ", names, (name) => all.filter((each) => includesText(each.name, name)));
  if (selected.length === 0) throw new UsageError("no case matches all of the filters together");
  return selected;
}

/** Shards are runs of neighbouring cases whose sizes differ by at most one, so that few files start twice. */
export function takeShard(cases: readonly Case[], { index, count }: Shard): Case[] {
  return cases.slice(Math.ceil((cases.length * (index - 1)) / count), Math.ceil((cases.length * index) / count));
}
