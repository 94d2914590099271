// The index holds the traces of the built-in corpus, so that no run waits for them. It has one JSON file for each corpus
// file, which applies for as long as that file's text is the same.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { mapInParallel } from "../../harness/process.js";
import { groupBy } from "../../reports/scoring/score.js";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import type { Case } from "../loading/case.js";
import type { Corpus } from "../loading/corpus.js";
import type { Trace, Traces } from "../loading/trace.js";

export const INDEX_FOLDER = join(PACKAGE_ROOT, "conformance", "index");

/** Stands for a long list of `inlined` sources that is just the case's long strings, which need not be stored twice. */
const LONG_STRINGS = "long strings";
const LONG_LIST = 6;

type StoredTrace = Omit<Trace, "uses" | "inlined"> & { uses: string; inlined?: string[] | typeof LONG_STRINGS };

interface IndexFile {
  /** A digest of the corpus file's text. */
  source: string;
  /** By name. `uses` is joined by commas. */
  cases: Record<string, StoredTrace>;
}

const known = new WeakMap<Corpus, Map<string, Trace>>();

export function indexPath(file: string): string {
  return join(INDEX_FOLDER, `${file}.json`);
}

function digestOf(corpus: Corpus, file: string): string {
  return createHash("sha256").update(corpus.texts.get(file)!).digest("hex").slice(0, 16);
}

function longStringsOf({ source }: Case): string[] {
  return [...source.matchAll(/\[(=*)\[(.*?)\]\1\]/g)].map((match) => match[2]).sort();
}

function pack(subject: Case, trace: Trace): StoredTrace {
  const { uses, inlined = [] } = trace;
  const isRepeated = inlined.length >= LONG_LIST && isDeepStrictEqual(inlined, longStringsOf(subject));
  return { ...trace, uses: uses.join(","), ...(isRepeated && { inlined: LONG_STRINGS }) };
}

function unpack(subject: Case, { uses, inlined, ...rest }: StoredTrace): Trace {
  const sources = inlined === LONG_STRINGS ? longStringsOf(subject) : inlined;
  return { uses: uses.match(/[^,]+/g) ?? [], ...rest, ...(sources && { inlined: sources }) };
}

/** One line for each case, in ASCII. */
export function formatIndexFile(corpus: Corpus, file: string, traces: ReadonlyMap<Case, Trace>): string {
  const lines = [...traces].map(
    ([subject, trace]) => `${JSON.stringify(subject.name)}:${JSON.stringify(pack(subject, trace))}`,
  );
  const text = `{"source":"${digestOf(corpus, file)}","cases":{\n${lines.join(",\n")}\n}}\n`;
  return text.replace(/[\x7f-\xff]/g, (byte) => `\\u00${byte.charCodeAt(0).toString(16)}`);
}

/** Undefined if the index lacks the file, or has it from another text. */
export function readIndexFile(corpus: Corpus, file: string): IndexFile["cases"] | undefined {
  try {
    const { source, cases } = JSON.parse(readFileSync(indexPath(file), "utf8")) as IndexFile;
    return source === digestOf(corpus, file) ? cases : undefined;
  } catch {
    return undefined;
  }
}

/** Traces of `cases` at least: from the index, or else from the engine, once for each corpus. */
export async function loadTraces(
  corpus: Corpus,
  cases: readonly Case[],
  { jobs, timeoutMs }: { jobs: number; timeoutMs: number },
): Promise<Traces> {
  const traces = known.get(corpus) ?? new Map<string, Trace>();
  known.set(corpus, traces);
  const files = groupBy(
    cases.filter(({ id }) => !traces.has(id)),
    (each) => each.file,
  );
  await mapInParallel([...files], jobs, async ([file, members]) => {
    const indexed = readIndexFile(corpus, file);
    if (indexed) {
      for (const each of members) traces.set(each.id, unpack(each, indexed[each.name]));
      return;
    }
    const { traceCases } = await import("./trace-cases.js");
    for (const [{ id }, trace] of await traceCases(corpus, members, timeoutMs)) traces.set(id, trace);
  });
  return traces;
}
