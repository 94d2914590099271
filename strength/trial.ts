// Tries one mutant against the parts of the corpus that reach it, the likeliest killers first.
import ts from "typescript";
import type { PrivateEngine, RunSettings } from "./engine-runs.js";
import type { Mutant } from "./mutants.js";
import { countAt, type Profile } from "./profile.js";

export interface Verdict {
  status: "killed" | "out of time" | "survived" | "over budget" | "uncovered" | "stalled";
  /** The case that failed. */
  killedBy?: string;
}

/**
 * The measured CPU time that a process may hold at first, which bounds the cost of a mutant that never ends. A mutant
 * that has passed much will probably pass the rest, so later processes hold more and spend less on warming up.
 */
const BATCH_SECONDS = 12;
const BATCH_GROWTH = 6;

/** The measured time includes counting blocks. Only a part that runs alone can fail by time, so its bound is generous. */
function settingsFor(batch: readonly Profile[]): RunSettings {
  const measured = batch.reduce((sum, { cpuSeconds }) => sum + cpuSeconds, 0);
  return { tier: batch[0].tier, cpuSeconds: 2 + (batch.length === 1 ? 3 : 1) * measured };
}

/** The offset in the bundle whose execution a mutant needs; that of the enclosing code if the bundler folded its own. */
function placeOf(mutant: Mutant, places: ReadonlyMap<number, number>): number | undefined {
  const mapped = ts.findAncestor(mutant.node, (node) => !ts.isSourceFile(node) && places.has(node.getStart()));
  return mapped && places.get(mapped.getStart());
}

/** How many blocks between two offsets V8 counts apart. It grows with the number of paths taken there. */
function varietyWithin({ processes }: Profile, first: number, last: number): number {
  let variety = 0;
  for (const ranges of processes) {
    for (let index = 0; index < ranges.length; index += 3) {
      if (ranges[index] >= first && ranges[index] <= last) variety += ranges[index + 2] > 0 ? 2 : 1;
    }
  }
  return variety;
}

/**
 * Each part once, on the first tier where it reaches the mutant. Lua files come before transcripts. Among them, the most
 * specific come first: those that reach it often, take many paths through its file, and cost little.
 */
export function selectProfiles(
  mutant: Mutant,
  places: ReadonlyMap<number, number>,
  profiles: readonly Profile[],
): Profile[] {
  const place = placeOf(mutant, places);
  // An enum's members are inlined wherever they are used.
  const isEverywhere = ts.findAncestor(mutant.node, ts.isEnumDeclaration) !== undefined;
  const [first, last] = [Math.min(...places.values()), Math.max(...places.values())];
  const chosen = new Map<string, { profile: Profile; hits: number; variety: number }>();
  for (const profile of profiles) {
    if (chosen.has(profile.part.id)) continue;
    const hits = isEverywhere ? 1 : place === undefined ? 0 : countAt(profile, place);
    if (hits > 0) chosen.set(profile.part.id, { profile, hits, variety: varietyWithin(profile, first, last) });
  }
  const reaching = [...chosen.values()];
  const common = Math.min(
    ...reaching.filter(({ profile }) => profile.part.kind === "lua").map(({ variety }) => variety),
  );
  const score = ({ profile, hits, variety }: (typeof reaching)[number]): number =>
    (Math.log2(1 + hits) * (1 + Math.max(0, variety - common)) ** 2) / profile.cpuSeconds;
  const ranked = reaching.sort((left, right) => score(right) - score(left)).map(({ profile }) => profile);
  return [...ranked.filter(({ part }) => part.kind === "lua"), ...ranked.filter(({ part }) => part.kind !== "lua")];
}

function nextBatch([first, ...others]: readonly Profile[], passedSeconds: number): Profile[] {
  const limit = Math.max(BATCH_SECONDS, BATCH_GROWTH * passedSeconds);
  const batch = [first];
  let seconds = first.cpuSeconds;
  for (const profile of others) {
    if (first.part.kind !== "lua" || profile.part.kind !== "lua" || profile.tier !== first.tier) continue;
    if ((seconds += profile.cpuSeconds) > limit) break;
    batch.push(profile);
  }
  return batch;
}

/** The first parts whose measured CPU time fits in `seconds`, and at least one. */
export function withinBudget(selected: readonly Profile[], seconds: number): Profile[] {
  let spent = 0;
  return selected.filter(({ cpuSeconds }, index) => (spent += cpuSeconds) <= seconds || index === 0);
}

/** The mutant must be installed in `engine`. */
export async function tryMutant(engine: PrivateEngine, selected: readonly Profile[]): Promise<Verdict> {
  const run = (batch: readonly Profile[]): ReturnType<PrivateEngine["run"]> =>
    engine.run(
      batch.map(({ part }) => part),
      settingsFor(batch),
    );
  let queue = selected;
  let passedSeconds = 0;
  while (queue.length > 0) {
    // Most mutants fail on the first part, and those that never end do so at the least cost there.
    let done = queue === selected ? [queue[0]] : nextBatch(queue, passedSeconds);
    let failure = await run(done);
    if (failure && done.length > 1 && (failure.index > 0 || failure.kind !== "failed")) {
      // The file was only proved to pass in a process of its own, so only a failure there is the mutant's doing.
      done = done.slice(0, failure.index + 1);
      failure = await run(done.slice(-1));
    }
    if (failure?.kind === "stalled") return { status: "stalled" };
    if (failure) return { status: failure.kind === "failed" ? "killed" : "out of time", killedBy: failure.id };
    for (const { cpuSeconds } of done) passedSeconds += cpuSeconds;
    queue = queue.filter((profile) => !done.includes(profile));
  }
  return { status: "survived" };
}
