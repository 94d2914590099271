import { randomInt } from "node:crypto";
import { Argument, InvalidArgumentError, type Command } from "commander";
import { excerpt, quoteForShell, toBytes } from "../../../support/byte-text.js";
import type { Activity } from "../../../differential/fuzz/campaign.js";
import type { FindingStore, SavedFinding } from "../../../differential/fuzz/findings.js";
import type { Fuzzer } from "../../../differential/fuzz/fuzzer.js";
import type { Target, Variant } from "../../../differential/fuzz/targets.js";
import { UsageError } from "../../../support/usage-error.js";
import {
  adapterOption,
  implementationOption,
  jobsOption,
  parsePositiveInteger,
  parseSeconds,
  referenceOption,
  timeoutOption,
} from "../options/common.js";

const TARGETS = ["strings", "programs", "bytes"] as const;
type TargetName = (typeof TARGETS)[number];

interface FuzzFlags {
  impl?: string;
  adapter?: string;
  reference?: string;
  seed?: number;
  time: number;
  out: string;
  maxFindings?: number;
  replay?: string;
  jobs: number;
  timeout: number;
}

interface Run {
  readonly flags: FuzzFlags;
  readonly seed: number;
  readonly store: FindingStore;
  readonly satisfied: () => boolean;
}

interface CountedActivity extends Activity {
  /** A few words for the live line. */
  progress(): string;
  summary(): string;
}

const figure = (value: number): string => Math.round(value).toLocaleString("en-US");
const plural = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
const rate = (count: number, ms: number): string => `${figure(ms > 0 ? (1000 * count) / ms : 0)} a second`;

function parseSeed(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 0 up.");
}

function clearLiveLine(): void {
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
}

function announce({ path, summary, ofReference }: SavedFinding): void {
  clearLiveLine();
  console.log(`${ofReference ? "reference crash" : "finding"}: ${path}\n  ${summary.replaceAll("\n", "\n  ")}`);
}

function summarize({ target, count, completed, runningMs, unexamined, triage }: Fuzzer): string {
  const parts = [
    `${target.name}: ${figure(count)} ${target.unit}, ${rate(count, runningMs)}`,
    target.name === "programs" && count > 0 && `${((100 * completed) / count).toFixed(1)}% ran to their end`,
    triage.duplicates > 0 && plural(triage.duplicates, "duplicate"),
    unexamined > 0 && `${figure(unexamined)} more differed and were not shrunk`,
    triage.unrepeatable > 0 && `${figure(triage.unrepeatable)} timed out once and not again`,
  ];
  return parts.filter(Boolean).join("; ");
}

/** MOONPROOF_TIER, if it is set, narrows the run to that tier. */
function engineVariants(target: Target): readonly Variant[] {
  const tier = process.env.MOONPROOF_TIER;
  return tier
    ? [
        ...target.engineVariants.filter(({ bytecode }) => bytecode),
        { environment: { MOONPROOF_TIER: tier }, stride: 1 },
      ]
    : target.engineVariants;
}

async function differentialActivities(
  names: readonly ("strings" | "programs")[],
  { flags, ...run }: Run,
): Promise<CountedActivity[]> {
  if (names.length === 0) return [];
  const { openReference } = await import("../../../harness/implementation.js");
  const { openSelected } = await import("../../../harness/adapters/selection.js");
  const { openPair } = await import("../../../differential/reduce/script.js");
  const { lacksOf } = await import("../../../differential/reduce/runner.js");
  const { checkBatches, Fuzzer } = await import("../../../differential/fuzz/fuzzer.js");
  const { targetsFor } = await import("../../../differential/fuzz/targets.js");

  const [actual, reference] = await Promise.all([openSelected(flags), openReference(flags.reference)]);
  const pair = await openPair(reference, actual, flags.timeout * 1000);
  const lacks = lacksOf(pair.actual);
  const targets = targetsFor(lacks);
  await Promise.all(
    names.flatMap((name) => [
      checkBatches(pair.actual, actual.command, targets[name]),
      checkBatches(pair.reference, reference.command, targets[name]),
    ]),
  );
  console.log(`Comparing ${actual.name} with ${reference.name}.`);
  if (lacks.size > 0) console.log(`The inputs do without what one side lacks: ${[...lacks].join(", ")}.`);
  if (pair.actual.dialect?.paddings.length) console.log("What `print` adds to its lines on one side is not compared.");
  const dumps = !lacks.has("io.stdout") && !lacks.has("binary-chunks");
  return names.map((name) => {
    const variants = actual.builtIn
      ? engineVariants(targets[name]).filter(({ bytecode }) => dumps || !bytecode)
      : [{ stride: 1 }];
    const fuzzer = new Fuzzer(targets[name], { ...run, pair, variants, jobs: flags.jobs });
    return {
      share: 4,
      step: (deadline) => fuzzer.step(deadline),
      progress: () => `${figure(fuzzer.count)} ${fuzzer.target.unit}`,
      summary: () => summarize(fuzzer),
    };
  });
}

function describeFailure({ name, report, replay }: { name: string; report: string; replay: string }): string {
  const lines = report
    .split("\n")
    .slice(0, 12)
    .map((line) => excerpt(toBytes(line), 400));
  return [name, ...lines, `Replay: moonproof fuzz bytes --replay ${quoteForShell(replay)}`].join("\n");
}

async function propertyActivity({ seed, store }: Run): Promise<CountedActivity> {
  const { PropertyRun } = await import("../../../property/run.js");
  const run = new PropertyRun(seed);
  let runningMs = 0;
  const step = async (): Promise<void> => {
    const started = performance.now();
    const failure = await run.step();
    runningMs += performance.now() - started;
    if (!failure) return;
    const summary = describeFailure(failure);
    const text = `${failure.name}\n${failure.report}\n${summary.split("\n").at(-1)}\n`;
    store.save({ label: `bytes-${failure.name}`, summary, files: { ".txt": toBytes(text) } });
  };
  return {
    share: 1,
    step,
    progress: () => `${figure(run.count)} property cases`,
    summary: () => `bytes: ${figure(run.count)} property cases on the built-in engine, ${rate(run.count, runningMs)}`,
  };
}

async function replay(target: TargetName | undefined, token: string): Promise<void> {
  if (target !== undefined && target !== "bytes")
    throw new UsageError(`--replay is for bytes; a finding of ${target} is a script to run`);
  const { replayProperty } = await import("../../../property/run.js");
  const failure = await replayProperty(token);
  console.log(failure ? describeFailure(failure) : "The property holds for that case.");
  if (failure) process.exitCode = 1;
}

async function fuzz(target: TargetName | undefined, flags: FuzzFlags): Promise<void> {
  if (flags.replay !== undefined) return replay(target, flags.replay);
  const { runCampaign } = await import("../../../differential/fuzz/campaign.js");
  const { FindingStore } = await import("../../../differential/fuzz/findings.js");

  const names: readonly TargetName[] = target ? [target] : TARGETS;
  const store = new FindingStore(flags.out, announce);
  const satisfied = (): boolean => store.differences.length >= (flags.maxFindings ?? Infinity);
  const run = { flags, seed: flags.seed ?? randomInt(2 ** 31), store, satisfied };
  const activities = await differentialActivities(
    names.filter((name) => name !== "bytes"),
    run,
  );
  if (names.includes("bytes")) activities.push(await propertyActivity(run));
  store.prepare();
  console.log(`Fuzzing ${names.join(", ")} for ${flags.time} s with --seed ${run.seed}.`);

  const started = performance.now();
  const showProgress = (): void => {
    const counts = [...activities.map((activity) => activity.progress()), plural(store.differences.length, "finding")];
    const line = `${figure((performance.now() - started) / 1000)} s: ${counts.join(", ")}${store.unfinished ? ", shrinking" : ""}`;
    process.stderr.write(
      process.stderr.isTTY ? `\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}` : `${line}\n`,
    );
  };
  const timer = setInterval(showProgress, process.stderr.isTTY ? 250 : 10_000);
  const conclude = (): void => {
    clearInterval(timer);
    clearLiveLine();
    store.saveUnfinished();
    for (const activity of activities) console.log(activity.summary());
    const found = store.differences.length;
    const crashes = store.saved.length - found;
    if (crashes > 0)
      console.log(`The reference crashed or hung on ${plural(crashes, "input")}; these are not findings.`);
    console.log(found > 0 ? `${plural(found, "finding")} in ${flags.out}` : "No findings.");
    if (found > 0) process.exitCode ??= 1;
  };

  // Ctrl-C leaves through `process.exit`, so the run is concluded from there too.
  process.once("exit", conclude);
  process.once("SIGINT", () => process.exit(130));
  try {
    await runCampaign(activities, flags.time * 1000, satisfied);
  } finally {
    process.off("exit", conclude);
    conclude();
  }
}

export function registerFuzz(program: Command): void {
  program
    .command("fuzz")
    .summary("search for differences with generated inputs")
    .description("Runs generated inputs on two implementations, and saves each difference as a small script.")
    .addArgument(new Argument("[target]", "what to generate (default: all three)").choices(TARGETS))
    .addOption(implementationOption())
    .addOption(adapterOption())
    .addOption(referenceOption())
    .option("--seed <number>", "the same seed gives the same inputs (default: random)", parseSeed)
    .option("--time <seconds>", "how long to search", parseSeconds, 60)
    .option("--out <folder>", "where to save findings", "moonproof-findings")
    .option("--max-findings <count>", "stop after this many findings", parsePositiveInteger)
    .option("--replay <case>", "run one failed case of the bytes target again")
    .addOption(jobsOption())
    .addOption(timeoutOption("each input", 4))
    .action(fuzz);
}
