// Sets a run of `moonproof fuzz` up from its flags, and concludes it.
import { randomInt } from "node:crypto";
import { basename, join } from "node:path";
import { checkWithout, resolveWithout } from "../../../conformance/grading/needs.js";
import { checkBatches } from "../../../differential/fuzz/batch.js";
import { runCampaign, type Activity } from "../../../differential/fuzz/campaign.js";
import { caseFor } from "../../../differential/fuzz/corpus-case.js";
import { FindingStore } from "../../../differential/fuzz/findings.js";
import { findFixed } from "../../../differential/fuzz/fixed.js";
import { Fuzzer } from "../../../differential/fuzz/fuzzer.js";
import { readBaseline, updateBaseline, type Allowances } from "../../../differential/fuzz/known/baseline.js";
import { Known } from "../../../differential/fuzz/known/known.js";
import { TARGET_NAMES, type TargetName } from "../../../differential/fuzz/target-names.js";
import { openTarget, type Target, type Variant } from "../../../differential/fuzz/targets.js";
import { compareAlone, type Pair } from "../../../differential/reduce/judge.js";
import { lacksOf } from "../../../differential/reduce/runner.js";
import { openPair } from "../../../differential/reduce/script.js";
import { OF_REFERENCE, symptomsOf } from "../../../differential/reduce/symptom.js";
import { openSelected } from "../../../harness/adapters/selection.js";
import { openReference, type Implementation } from "../../../harness/implementation.js";
import { toBytes } from "../../../support/byte-text.js";
import { LIBRARIES } from "../../../support/manual.js";
import { readTextFile, writeTextFile } from "../../../support/text-file.js";
import { UsageError } from "../../../support/usage-error.js";
import * as output from "./fuzz-output.js";

export interface FuzzFlags {
  impl?: string;
  adapter?: string;
  reference?: string;
  seed?: number;
  time: number;
  out: string;
  cases?: string;
  maxFindings?: number;
  replay?: string;
  without?: string[];
  ignoreWording?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  jobs: number;
  timeout: number;
}

interface Sides {
  readonly actual: Implementation;
  readonly reference: Implementation;
  readonly pair: Pair;
  /** What the inputs may not name. */
  readonly without: readonly string[];
}

interface Search {
  readonly name: string;
  readonly activity: Activity;
  /** The inputs that it has tried. */
  count(): number;
  summary(): string;
}

async function openSides(flags: FuzzFlags, allowances: Allowances): Promise<Sides> {
  const [actual, reference] = await Promise.all([openSelected(flags), openReference(flags.reference)]);
  const absentLibraries = [...actual.lacks, ...reference.lacks].filter((name) => LIBRARIES.includes(name));
  const without = resolveWithout([...allowances.without, ...absentLibraries], actual);
  const { ignoreWording } = allowances;
  const pair = await openPair(reference, actual, { timeoutMs: flags.timeout * 1000, ignoreWording, without });
  return { actual, reference, pair, without };
}

/** A target that the host leaves nothing of is passed over with a note, unless the user has asked for it. */
async function openTargets(names: readonly TargetName[], areNamed: boolean, sides: Sides): Promise<Target[]> {
  const { actual, reference, pair, without } = sides;
  const lacks = lacksOf(pair.actual);
  const targets = names.flatMap((name) => openTarget(name, lacks, without) ?? []);
  const skipped = names.filter((name) => !targets.some((target) => target.name === name)).join(", ");
  if (skipped && areNamed) throw new UsageError(`cannot fuzz ${skipped}: what that needs is absent or left out`);
  // The targets of calls share their driver.
  for (const target of new Map(targets.map((each) => [each.unit, each])).values()) {
    await Promise.all([
      checkBatches(pair.actual, actual.command, target),
      checkBatches(pair.reference, reference.command, target),
    ]);
  }
  console.log(`Comparing ${actual.name} with ${reference.name}.`);
  if (lacks.size > 0) console.log(`The inputs do without what one side lacks: ${[...lacks].join(", ")}.`);
  if (skipped) console.log(`Not fuzzed, since what they need is absent or left out: ${skipped}.`);
  if (pair.actual.dialect?.paddings.length) console.log("What `print` adds to its lines on one side is not compared.");
  return targets;
}

/** MOONPROOF_TIER, if it is set, narrows a run on the built-in engine to that tier. */
function variantsOf({ engineVariants }: Target, { actual, pair }: Sides): Variant[] {
  if (!actual.builtIn) return [{ stride: 1 }];
  const lacks = lacksOf(pair.actual);
  const dumps = !lacks.has("io.stdout") && !lacks.has("binary-chunks");
  const tier = process.env.MOONPROOF_TIER;
  const kept = engineVariants.filter(({ bytecode }) => (bytecode ? dumps : !tier));
  return tier ? [...kept, { environment: { MOONPROOF_TIER: tier }, stride: 1 }] : kept;
}

async function saveCase(script: string, name: string, folder: string, pair: Pair): Promise<void> {
  const path = join(folder, basename(name));
  writeTextFile(path, await caseFor(script, pair.reference));
  output.clearLiveLine();
  console.log(`  as a case: ${path}`);
}

function comparing(target: Target, sides: Sides, flags: FuzzFlags, run: Pick<Run, "seed" | "store" | "known">): Search {
  // Each parser words its complaints in its own way, and only the built-in one promises the reference's.
  const ignoreWording = sides.pair.ignoreWording || (target.name === "source" && !sides.actual.builtIn);
  const { cases } = flags;
  const fuzzer = new Fuzzer(target, {
    ...run,
    pair: { ...sides.pair, ignoreWording },
    variants: variantsOf(target, sides),
    jobs: flags.jobs,
    onFinding: async ({ files, path, makesNoCase }) => {
      if (cases !== undefined && !makesNoCase) await saveCase(files[".lua"], path, cases, sides.pair);
    },
  });
  return { name: target.name, activity: fuzzer, count: () => fuzzer.count, summary: () => output.summarize(fuzzer) };
}

interface Run {
  readonly seed: number;
  readonly store: FindingStore;
  readonly known: Known;
}

async function properties({ seed, store }: Run): Promise<Search> {
  const { PropertyRun } = await import("../../../property/run.js");
  const run = new PropertyRun(seed);
  let runningMs = 0;
  const step = async (): Promise<void> => {
    const started = performance.now();
    const failure = await run.step();
    runningMs += performance.now() - started;
    if (!failure) return;
    const summary = output.describeFailure(failure);
    const text = `${failure.name}\n${failure.report}\n${summary.split("\n").at(-1)}\n`;
    store.save({ label: `bytes-${failure.name}`, kind: "wrong value", summary, files: { ".txt": toBytes(text) } });
    activity.found++;
  };
  const activity = { share: 1, found: 0, hasLead: false, step };
  const summary = (): string =>
    `bytes: ${output.figure(run.count)} property cases on the built-in engine, ${output.rate(run.count, runningMs)}`;
  return { name: "bytes", activity, count: () => run.count, summary };
}

/** Runs until the time is up or Ctrl-C is pressed, and calls `conclude` either way. */
async function search(
  searches: readonly Search[],
  flags: FuzzFlags,
  store: FindingStore,
  conclude: () => void,
): Promise<void> {
  const started = performance.now();
  const showProgress = (): void => {
    const inputs = output.plural(
      searches.reduce((sum, each) => sum + each.count(), 0),
      "input",
    );
    const counts = [
      inputs,
      output.plural(store.differences.length, "finding"),
      ...(store.unfinished ? ["shrinking"] : []),
    ];
    output.showLiveLine(`${output.figure((performance.now() - started) / 1000)} s: ${counts.join(", ")}`);
  };
  const timer = setInterval(showProgress, process.stderr.isTTY ? 250 : 10_000);
  const finish = (): void => {
    clearInterval(timer);
    output.clearLiveLine();
    store.saveUnfinished();
    for (const each of searches) console.log(each.summary());
    output.listFindings(store, flags.out);
    conclude();
  };
  // Ctrl-C leaves through `process.exit`, so the run is concluded from there too.
  process.once("exit", finish);
  process.once("SIGINT", () => process.exit(130));
  try {
    await runCampaign(
      searches.map(({ activity }) => activity),
      flags.time * 1000,
      flags.maxFindings,
    );
  } finally {
    process.off("exit", finish);
    finish();
  }
}

/** With no names, all targets. */
export async function runFuzz(names: readonly string[], flags: FuzzFlags): Promise<void> {
  if (flags.updateBaseline && flags.baseline === undefined)
    throw new UsageError("--update-baseline needs --baseline FILE");
  checkWithout(flags.without ?? [], "--without");
  const baseline =
    flags.baseline === undefined ? undefined : readBaseline(flags.baseline, TARGET_NAMES, flags.updateBaseline);
  if (baseline) checkWithout(baseline.without, `${baseline.path}: without`);
  const allowances = {
    without: [...new Set([...(baseline?.without ?? []), ...(flags.without ?? [])])],
    ignoreWording: flags.ignoreWording === true || baseline?.ignoreWording === true,
  };
  const isChosen = (name: string): boolean => names.length === 0 || names.includes(name);
  const compared = TARGET_NAMES.filter(isChosen);
  const sides = compared.length > 0 ? await openSides(flags, allowances) : undefined;
  const targets = sides ? await openTargets(compared, names.length > 0, sides) : [];

  const listed = baseline?.differences ?? [];
  const removed = sides && flags.updateBaseline ? await findFixed(listed, targets, sides.pair, flags.jobs) : [];
  const known = new Known(listed.filter((difference) => !removed.includes(difference)));
  const store = new FindingStore(flags.out, output.announce);
  const run = { seed: flags.seed ?? randomInt(2 ** 31), store, known };
  const searches = sides ? targets.map((target) => comparing(target, sides, flags, run)) : [];
  if (isChosen("bytes")) searches.push(await properties(run));
  // A place that cannot be written to is reported before the search, not after it.
  store.prepare();
  if (flags.cases !== undefined) new FindingStore(flags.cases).prepare();
  if (baseline && flags.updateBaseline) updateBaseline(baseline, { ...allowances, added: [], removed: [] });
  console.log(`Fuzzing ${searches.map(({ name }) => name).join(", ")} for ${flags.time} s with --seed ${run.seed}.`);

  await search(searches, flags, store, () => {
    const isRecorded = (label: string): boolean => flags.updateBaseline === true && !label.startsWith("bytes-");
    if (store.differences.some(({ label }) => !isRecorded(label))) process.exitCode ??= 1;
    if (!baseline || !flags.updateBaseline) return;
    const added = known.found.filter(({ symptom }) => symptom !== OF_REFERENCE);
    updateBaseline(baseline, { ...allowances, added, removed });
    console.log(`Updated ${baseline.path}: ${added.length} added, ${removed.length} removed.`);
  });
}

/** Compares a saved finding again, and with `--cases` makes a case of it whether or not it still differs. */
export async function replayFinding(path: string, flags: FuzzFlags): Promise<void> {
  const script = toBytes(readTextFile(path));
  const { pair } = await openSides(flags, { without: [], ignoreWording: flags.ignoreWording === true });
  const settings = /^-- From input .*, with (.*)/.exec(script)?.[1].match(/\bMOONPROOF_\w+=\w+/g) ?? [];
  const environment = Object.fromEntries(settings.map((setting) => setting.split("=")));
  const comparison = await compareAlone({ ...pair, actual: { ...pair.actual, environment } }, script);
  const [symptom] = symptomsOf(comparison, pair.ignoreWording);
  console.log(symptom ? `${symptom.kind}: ${symptom.summary}` : `The two sides agree on ${path}.`);
  if (flags.cases !== undefined) await saveCase(script, path, flags.cases, pair);
  if (symptom) process.exitCode = 1;
}
