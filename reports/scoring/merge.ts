// Joins the shards of a run. A score from part of a run would mislead, so anything but an exact set is refused.
import { summarize, type Cause, type RunResult, type Shard } from "../result/model.js";
import { UsageError } from "../../support/usage-error.js";
import { rankCauses } from "./causes.js";

export interface SavedResult {
  path: string;
  result: RunResult;
}

interface SavedShard extends SavedResult {
  shard: Shard;
}

const LISTED_MISSING_SHARDS = 10;

function checkSameRun(first: SavedShard, other: SavedShard): void {
  const refuse = (reason: string): never => {
    throw new UsageError(`${first.path} and ${other.path} are not shards of one run: ${reason}`);
  };
  if (first.shard.count !== other.shard.count) {
    refuse(`one is split in ${first.shard.count} and the other in ${other.shard.count}`);
  }
  if (first.result.corpus.fingerprint !== other.result.corpus.fingerprint) refuse("they ran different corpora");
  if (JSON.stringify(first.result.filters) !== JSON.stringify(other.result.filters)) refuse("their filters differ");
  if (first.result.implementation.version !== other.result.implementation.version) {
    refuse("they ran different versions of the implementation");
  }
  const leftOut = ({ result }: SavedShard): string => JSON.stringify([...new Set(result.without)].sort());
  if (leftOut(first) !== leftOut(other)) refuse("their --without differs");
  if (!first.result.ignoreWording !== !other.result.ignoreWording) refuse("only one of them has --ignore-wording");
}

function checkComplete(shards: readonly SavedShard[]): void {
  const { count } = shards[0].shard;
  const { name } = shards[0].result.implementation;
  const paths = new Map<number, string>();
  for (const { path, shard } of shards) {
    const earlier = paths.get(shard.index);
    if (earlier !== undefined) {
      throw new UsageError(`shard ${shard.index}/${count} of ${name} is repeated: ${earlier} and ${path}`);
    }
    paths.set(shard.index, path);
  }
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < LISTED_MISSING_SHARDS; index++) {
    if (!paths.has(index)) missing.push(`${index}/${count}`);
  }
  if (count - paths.size > missing.length) missing.push("...");
  if (missing.length === 1) throw new UsageError(`shard ${missing[0]} of ${name} is missing`);
  if (missing.length > 1) throw new UsageError(`shards ${missing.join(", ")} of ${name} are missing`);
}

function uniteCauses(merged: RunResult, shards: readonly RunResult[]): Cause[] {
  const ranked = rankCauses({ ...merged, causes: shards.flatMap((shard) => shard.causes ?? []) });
  return ranked.map((cause) => ({ ...cause, cases: cause.cases.map((each) => each.id) }));
}

function join(shards: readonly SavedShard[]): RunResult {
  for (const other of shards) checkSameRun(shards[0], other);
  checkComplete(shards);
  const results = shards.toSorted((left, right) => left.shard.index - right.shard.index).map((each) => each.result);
  const cases = results
    .flatMap((result) => result.cases)
    .sort((left, right) => (left.file === right.file ? left.line - right.line : left.file < right.file ? -1 : 1));
  if (new Set(cases.map((each) => each.id)).size !== cases.length) {
    throw new UsageError(`the shards of ${results[0].implementation.name} overlap: a case is in two of them`);
  }
  const merged: RunResult = {
    ...results[0],
    summary: summarize(cases),
    startedAt: results.map((result) => result.startedAt).sort()[0],
    durationMs: results.reduce((total, result) => total + result.durationMs, 0),
    cases,
  };
  delete merged.shard;
  const untrusted = new Map(results.flatMap((result) => result.untrusted ?? []).map((each) => [each.check, each]));
  if (untrusted.size > 0) merged.untrusted = [...untrusted.values()];
  if (results.some((result) => result.causes)) merged.causes = uniteCauses(merged, results);
  return merged;
}

/** Gives one result per run, in the order of first mention. Shards belong together by the implementation's name. */
export function mergeShards(saved: readonly SavedResult[]): RunResult[] {
  const runs = new Map<string | number, RunResult | SavedShard[]>();
  saved.forEach(({ path, result }, position) => {
    const { shard, implementation } = result;
    const earlier = runs.get(implementation.name);
    if (!shard) runs.set(position, result);
    else if (Array.isArray(earlier)) earlier.push({ path, result, shard });
    else runs.set(implementation.name, [{ path, result, shard }]);
  });
  return [...runs.values()].map((run) => (Array.isArray(run) ? join(run) : run));
}
