// `npm run mutate`: the corpus against the reference's lines, and against a sample of mutants of them.
import { join } from "node:path";
import { withScratchFolder } from "../../harness/process.js";
import { CappedLua, type CorpusFile, type Failure } from "../measuring/capped-run.js";
import { reportLines, saveList, share } from "../measuring/figures.js";
import { Build } from "./build.js";
import { fetchSource } from "./debian-source.js";
import { applyMutant, findMutants, shuffleMutants, type Mutant } from "./mutants.js";
import { profileLines, type ProfiledLine } from "./profile.js";

export interface MutationOptions {
  count: number;
  seed: number;
  cpuSeconds: number;
}

export interface Trial {
  mutant: Mutant;
  original: string;
  status: Failure["kind"] | "survived" | "not reached" | "does not compile" | "same code";
  /** The case at which the trial ended. */
  id?: string;
}

const MEMORY_MIB = 2048;

const isInSample = ({ status }: Trial): boolean => status !== "does not compile" && status !== "same code";
const isNoticed = ({ status }: Trial): boolean => status === "failed" || status === "out of time";

async function tryMutant(
  build: Build,
  lua: CappedLua,
  mutant: Mutant,
  { text, reachedBy }: ProfiledLine,
): Promise<Trial> {
  const trial = { mutant, original: text };
  const change = await build.change(mutant.file, applyMutant(build.sources.get(mutant.file)!, mutant));
  if (change !== "built") return { ...trial, status: change };
  for (const file of reachedBy) {
    const failure = await lua.run(file);
    if (failure) return { ...trial, status: failure.kind, id: failure.id };
  }
  return { ...trial, status: reachedBy.length > 0 ? "survived" : "not reached" };
}

/** Tries mutants in the seed's order, until `count` of them have been built or there are no more. */
export async function* tryMutants(
  build: Build,
  lines: readonly ProfiledLine[],
  { count, seed, cpuSeconds }: MutationOptions,
): AsyncGenerator<Trial> {
  const lua = new CappedLua(build.program, { cpuSeconds, memoryMiB: MEMORY_MIB });
  const mutants = [...build.sources].flatMap(([name, source]) => {
    const numbers = lines.filter(({ file }) => file === name).map(({ line }) => line);
    return findMutants(name, source, numbers);
  });
  let left = count;
  for (const mutant of shuffleMutants(mutants, seed)) {
    if (left === 0) return;
    const place = lines.find(({ file, line }) => file === mutant.file && line === mutant.line)!;
    const trial = await tryMutant(build, lua, mutant, place);
    if (isInSample(trial)) left--;
    yield trial;
  }
}

function describeTrial({ mutant, original, status, id }: Trial): string {
  const heading = `${mutant.file}:${mutant.line}: ${status}${id === undefined ? "" : ` at ${id}`}`;
  return `${heading}\n  - ${original}\n  + ${mutant.text.trim()}`;
}

export function summarizeTrials(trials: readonly Trial[]): string {
  const tally = (...statuses: Trial["status"][]): string =>
    statuses.map((each) => `${trials.filter(({ status }) => status === each).length} ${each}`).join(", ");
  return [
    `Mutants noticed: ${share(trials.filter(isInSample), isNoticed)}`,
    `  noticed:     ${tally("failed", "out of time")}`,
    `  not noticed: ${tally("survived", "not reached", "stalled")}`,
    `  drawn again: ${tally("does not compile", "same code")}`,
  ].join("\n");
}

export function measureReference(corpus: readonly CorpusFile[], options: MutationOptions): Promise<void> {
  return withScratchFolder(async (folder) => {
    const { sourceFolder, version } = await fetchSource(folder);
    console.log(`Reference: ${version}.`);
    const caps = { cpuSeconds: options.cpuSeconds, memoryMiB: MEMORY_MIB };
    const lines = await profileLines(sourceFolder, join(folder, "counting"), corpus, caps);
    reportLines("reference", lines);
    if (options.count === 0) return;

    const build = await Build.create(sourceFolder, join(folder, "mutated"), ["-O2"]);
    // With this much to spare, it is never the caps alone that end a mutant.
    const unchanged = new CappedLua(build.program, { cpuSeconds: caps.cpuSeconds >> 1, memoryMiB: MEMORY_MIB >> 1 });
    for (const file of corpus) await unchanged.runPassing(file);

    const trials: Trial[] = [];
    let path = "";
    for await (const trial of tryMutants(build, lines, options)) {
      trials.push(trial);
      path = saveList(`mutants-${options.seed}.txt`, trials.map(describeTrial));
      const { mutant, status } = trial;
      const progress = `${trials.filter(isInSample).length}/${options.count}`;
      if (isInSample(trial)) console.error(`${progress} ${mutant.file}:${mutant.line}: ${status}`);
    }
    console.log(`${summarizeTrials(trials)}\nEach is in ${path}.`);
  });
}
