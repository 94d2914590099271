// Loads a folder of case files (*.lua) and transcripts (*.yaml or *.yml), in upper or lower case.
import { createHash } from "node:crypto";
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { isWithinSection, MANUAL_SECTIONS } from "../../support/manual.js";
import { readTextFile } from "../../support/text-file.js";
import { fileProblem, UsageError } from "../../support/usage-error.js";
import { corpusError, isUndocumented, type Case } from "./case.js";
import { defineHelpers } from "./helpers.js";
import { readLuaCases } from "./lua-cases.js";
import { readTranscriptCases } from "./transcript.js";

export const CORPUS_FOLDER = join(PACKAGE_ROOT, "conformance", "corpus");

export interface Corpus {
  folder: string;
  /** Changes with any file's name or text, and not with its line ends. */
  fingerprint: string;
  /** By file, then by line. */
  cases: Case[];
  /** Each file's text with the helpers that it names defined, by its path in the corpus. */
  texts: ReadonlyMap<string, string>;
  /** Why a file gave no cases, by its path in the corpus. */
  problems: ReadonlyMap<string, string>;
  /** The files that are neither case files nor transcripts by their names. */
  otherFiles: readonly string[];
}

const isLuaFile = (file: string): boolean => /\.lua$/i.test(file);
const isCorpusFile = (file: string): boolean => isLuaFile(file) || /\.ya?ml$/i.test(file);

/** Follows links, but not into a folder that it is in. Names that start with a dot are passed over. */
function listFiles(folder: string, above: readonly string[] = []): string[] {
  const real = realpathSync(folder);
  if (above.includes(real)) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .flatMap((name) => {
      const status = statSync(join(folder, name), { throwIfNoEntry: false });
      if (status === undefined && name.includes("\ufffd")) throw new Error(`the name ${name} is not UTF-8`);
      if (!status?.isDirectory()) return [name];
      return listFiles(join(folder, name), [...above, real]).map((file) => `${name}/${file}`);
    });
}

function listFolder(folder: string): string[] {
  try {
    return listFiles(folder).sort();
  } catch (error) {
    const { path = folder } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot read the corpus ${path}: ${fileProblem(error)}`);
  }
}

export function listCorpusFiles(folder: string): string[] {
  return listFolder(folder).filter(isCorpusFile);
}

function readCases(file: string, text: string): Case[] {
  const cases: Case[] = isLuaFile(file) ? readLuaCases(file, text) : readTranscriptCases(file, text);
  if (cases.length === 0) throw corpusError(file, 1, "the file has no case");
  const lines = new Map<string, number>();
  for (const each of cases) {
    const refuse = (problem: string): UsageError => corpusError(file, each.line, problem);
    if (!/^[!-~]([ -~]*[!-~])?$/.test(each.name)) throw refuse("a name is printable ASCII with no space at its ends");
    if (lines.has(each.name)) throw refuse(`the case at line ${lines.get(each.name)} has the same name`);
    if (each.level === "manual" && isUndocumented(each)) {
      throw refuse(`the manual lacks ${each.function}, so its cases need the level "reference"`);
    }
    lines.set(each.name, each.line);
  }
  return cases;
}

/** A faulty file is listed in `problems` and keeps no other file from loading. */
export function loadCorpus(folder = CORPUS_FOLDER): Corpus {
  const hash = createHash("sha256");
  const cases: Case[] = [];
  const texts = new Map<string, string>();
  const problems = new Map<string, string>();
  const files = listFolder(folder);
  for (const file of files.filter(isCorpusFile)) {
    try {
      const written = readTextFile(join(folder, file));
      const text = isLuaFile(file) ? defineHelpers(file, written) : written;
      hash.update(`${file}\0${text}\0`);
      texts.set(file, text);
      for (const each of readCases(file, text)) cases.push(each);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      problems.set(file, error.message);
    }
  }
  const fingerprint = hash.digest("hex").slice(0, 16);
  const otherFiles = files.filter((file) => !isCorpusFile(file));
  return { folder: resolve(folder), fingerprint, cases, texts, problems, otherFiles };
}

/** The manual's sections and library functions that no case tests. A subsection's cases count for its parents. */
export function findUntestedTopics(cases: readonly Case[]): string[] {
  const sections = [...new Set(cases.map((each) => each.section))];
  const functions = new Set(cases.map((each) => each.function));
  return MANUAL_SECTIONS.flatMap((section) => [
    ...(sections.some((number) => isWithinSection(number, section.number)) ? [] : [section.number]),
    ...section.functions.filter((name) => !functions.has(name)),
  ]);
}
