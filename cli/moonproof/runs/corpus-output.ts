// Sends results to the terminal and to the files that the flags name.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Corpus } from "../../../conformance/loading/corpus.js";
import {
  renderBadge,
  renderHtml,
  renderJUnit,
  renderMarkdown,
  renderTap,
  renderTerminal,
  writeReport,
} from "../../../reports/index.js";
import type { BenchResult } from "../../../reports/bench/model.js";
import { serializeResult, type RunResult } from "../../../reports/result/model.js";
import { isStandardOutput, writeOutput } from "../../../support/output.js";
import { UsageError } from "../../../support/usage-error.js";
import { FORMATS, type CorpusFlags, type Format } from "../options/corpus.js";
import { usesColor } from "../options/common.js";

interface Extras {
  benchmarks?: BenchResult[];
  previous?: RunResult[];
  sources?: ReadonlyMap<string, string>;
  corpus?: Corpus;
}

const RENDERERS: Record<Format, (results: RunResult[], extras: Extras) => string> = {
  json: ([result]) => serializeResult(result),
  junit: ([result]) => renderJUnit(result),
  tap: ([result]) => renderTap(result),
  markdown: (results, extras) => renderMarkdown(results, extras),
  badge: ([result]) => renderBadge(result),
  html: (results, extras) => renderHtml(results, extras),
};

const FORMATS_FOR_SEVERAL: readonly Format[] = ["markdown", "html"];

function requestedFiles(flags: CorpusFlags): [Format, string][] {
  return (Object.keys(FORMATS) as Format[]).flatMap((format) => {
    const path = flags[format];
    return path === undefined ? [] : [[format, path]];
  });
}

/** Undefined where nothing is at the path yet. */
function isFolder(path: string): boolean | undefined {
  try {
    return statSync(path).isDirectory();
  } catch {
    return undefined;
  }
}

export function checkOutputs(flags: CorpusFlags, implementationCount: number): void {
  const owners = new Map(flags.baseline === undefined ? [] : [[resolve(flags.baseline), "baseline"]]);
  for (const [format, path] of requestedFiles(flags)) {
    if (path === "" || isFolder(path)) throw new UsageError(`--${format} needs a file, and "${path}" is not one`);
    const place = isStandardOutput(path) ? "-" : resolve(path);
    const owner = owners.get(place);
    if (owner) throw new UsageError(`--${owner} and --${format} both name ${path}`);
    owners.set(place, format);
    if (implementationCount > 1 && !FORMATS_FOR_SEVERAL.includes(format)) {
      throw new UsageError(
        `--${format} holds one implementation, and this report has ${implementationCount}; use --out`,
      );
    }
  }
  if (flags.out === "" || (flags.out !== undefined && isFolder(flags.out) === false)) {
    throw new UsageError(`--out needs a folder, and "${flags.out}" is not one`);
  }
}

/** Text for people moves to stderr when a format takes stdout. */
export function summaryStream(flags: CorpusFlags): NodeJS.WriteStream {
  return requestedFiles(flags).some(([, path]) => isStandardOutput(path)) ? process.stderr : process.stdout;
}

/** The summary comes first, and a file that cannot be written keeps no other from being written. */
export function writeOutputs(results: RunResult[], flags: CorpusFlags, extras: Extras): void {
  const stream = summaryStream(flags);
  stream.write(
    renderTerminal(results, { color: usesColor(stream), previous: extras.previous, verbose: flags.verbose }),
  );
  const problems: string[] = [];
  const attempt = (write: () => void): void => {
    try {
      write();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      problems.push(error.message);
    }
  };
  for (const [format, path] of requestedFiles(flags)) {
    const text = RENDERERS[format](results, extras);
    attempt(() => writeOutput(path, text));
  }
  const { out } = flags;
  if (out !== undefined) {
    attempt(() => {
      const [page] = writeReport(out, results, extras);
      stream.write(`Report: ${page}\n`);
    });
  }
  if (problems.length > 0) throw new UsageError(problems.join("; "));
}
