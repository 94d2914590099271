// `npm run mutate`. The results are saved after each mutant, so a run that was stopped goes on where it was.
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { z } from "zod";
import { UsageError } from "../support/usage-error.js";
import { findMutants, mutatedText, sampleMutants, type Mutant } from "./mutants.js";
import { OUTPUT_FOLDER, writeWhole } from "./profile.js";
import { tabulate } from "./subject.js";
import { selectProfiles, tryMutant, type Verdict, withinBudget } from "./trial.js";
import type { Workbench } from "./workbench.js";

export interface MutateOptions {
  count: number;
  seed: number;
  survivors?: boolean;
  /** Seconds of measured CPU time for each mutant. */
  budget?: number;
}

export const DEFAULT_BUDGET = 20;

const resultSchema = z.object({
  ...{ id: z.string(), file: z.string(), line: z.int(), hostOnly: z.boolean() },
  ...{ kind: z.string(), original: z.string(), replacement: z.string() },
  status: z.enum(["killed", "out of time", "survived", "over budget", "uncovered", "stalled"]),
  killedBy: z.string().optional(),
  seconds: z.number(),
  /** The workbench's, when the mutant was tried. */
  fingerprint: z.string(),
});
const fileSchema = z.object({ version: z.literal(1), mutants: z.array(resultSchema) });
type Result = z.infer<typeof resultSchema>;

const isKilled = ({ status }: Result): boolean => status === "killed" || status === "out of time";

function readResults(path: string): Result[] {
  try {
    return existsSync(path) ? fileSchema.parse(JSON.parse(readFileSync(path, "utf8"))).mutants : [];
  } catch {
    throw new UsageError(`${path} does not hold results of version 1; move it away to start afresh`);
  }
}

function describe({ status, file, line, hostOnly, original, replacement, killedBy }: Result): string {
  const change = `${original}  ->  ${replacement === ";" ? "(deleted)" : replacement}`.replace(/\s*\n\s*/g, " ");
  return `${status.padEnd(12)}${file}:${line}:${hostOnly ? " [host-only]" : ""} ${change}${killedBy ? `  [${killedBy}]` : ""}`;
}

async function judge(
  { bundler, engine, code, places, profiles }: Workbench,
  mutant: Mutant,
  budget: number,
): Promise<Verdict> {
  const selected = selectProfiles(mutant, places.get(mutant.file)!, profiles);
  if (selected.length === 0) return { status: "uncovered" };
  const mutated = await bundler.build({ file: mutant.file, text: mutatedText(mutant) });
  if (mutated === code) return { status: "uncovered" };
  engine.install(mutated);
  const affordable = withinBudget(selected, budget);
  const verdict = await tryMutant(engine, affordable);
  return verdict.status === "survived" && affordable.length < selected.length ? { status: "over budget" } : verdict;
}

export async function mutate(workbench: Workbench, options: MutateOptions): Promise<void> {
  const { count, seed, survivors, budget = survivors ? Infinity : DEFAULT_BUDGET } = options;
  const { fingerprint } = workbench;
  const path = join(OUTPUT_FOLDER, `mutants-${seed}`);
  const saved = readResults(`${path}.json`);
  if (survivors && saved.length === 0) throw new UsageError(`there is no saved run with the seed ${seed}`);
  const population = workbench.sources.flatMap(findMutants);
  const byId = new Map(population.map((mutant) => [mutant.id, mutant]));
  const sample = survivors ? saved.flatMap(({ id }) => byId.get(id) ?? []) : sampleMutants(population, count, seed);
  const isSettled = (result: Result): boolean => {
    if (survivors && isKilled(result)) return true;
    const isOpen = result.status === "stalled" || (survivors === true && result.status === "over budget");
    return result.fingerprint === fingerprint && !isOpen;
  };

  const results = new Map(saved.map((result) => [result.id, result]));
  const save = (mutants: readonly Result[]): void =>
    writeWhole(
      `${path}.json`,
      `${JSON.stringify({ version: 1, seed, population: population.length, mutants }, null, 2)}\n`,
    );
  for (const [index, mutant] of sample.entries()) {
    if (results.has(mutant.id) && isSettled(results.get(mutant.id)!)) continue;
    const started = Date.now();
    const verdict = await judge(workbench, mutant, budget);
    const result = resultSchema.parse({ ...mutant, ...verdict, seconds: (Date.now() - started) / 1000, fingerprint });
    results.set(mutant.id, result);
    save([...results.values()]);
    console.error(`${index + 1}/${sample.length} ${describe(result)}`);
  }

  const final = sample.map(({ id, line }) => ({ ...results.get(id)!, line }));
  save(final);
  const statuses = resultSchema.shape.status.options;
  const stale = final.filter((result) => result.fingerprint !== fingerprint).length;
  const summary = [
    `${workbench.scope}Seed ${seed}: ${final.length} of ${population.length} possible mutants.`,
    statuses.map((name) => `${final.filter(({ status }) => status === name).length} ${name}`).join(", "),
    ...(stale > 0 ? [`${stale} kills are carried over from an earlier engine or corpus.`] : []),
    ...(survivors && saved.length > final.length
      ? [`${saved.length - final.length} were dropped: their lines have changed.`]
      : []),
    `\nKilled or out of time\n${tabulate(final, isKilled)}`,
  ].join("\n");
  const ordered = final.toSorted((left, right) => left.file.localeCompare(right.file) || left.line - right.line);
  const rows = [...ordered.filter((result) => !isKilled(result)), ...ordered.filter(isKilled)].map(describe);
  writeWhole(`${path}.txt`, `${summary}\n${rows.join("\n")}\n`);
  console.log(`${summary}\nEach mutant is in ${relative(".", path)}.txt and .json.`);
}
