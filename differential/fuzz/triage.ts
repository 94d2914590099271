// Turns inputs that differed in a batch into findings: new, small, and proved as scripts of their own.
import { createDriver } from "../reduce/driver.js";
import { compareAlone, judgeAlone, judgeInBatches, restricted, type Judge, type Pair } from "../reduce/judge.js";
import { isAbnormal, transcript, type Comparison } from "../reduce/outcome.js";
import { reduce } from "../reduce/reducer.js";
import { lacksOf, runBatch } from "../reduce/runner.js";
import { LINE_GOAL } from "../reduce/script.js";
import { symptomsOf, type Symptom } from "../reduce/symptom.js";
import { countLines } from "../reduce/text-edits.js";
import type { Finding, FindingStore, SavedFinding } from "./findings.js";
import { Choices } from "./generators/choices.js";
import { callTraits } from "./known/call-traits.js";
import { keyOf, type Difference, type Signature } from "./known/known.js";
import type { Recognizer } from "./known/recognizer.js";
import { shrinkCall, shrinkChoices } from "./shrink.js";
import { bytecodeWriter, type Input, type Target, type Variant } from "./targets.js";

export interface Suspect {
  readonly input: Input;
  readonly index: number;
  readonly variant: Variant;
  /** The implementations, set up for the variant. */
  readonly pair: Pair;
  readonly comparison: Comparison;
  /** The difference to follow, of those that the comparison shows. */
  readonly symptom: Symptom;
  /** The sources that the same process had run by then, this one last. */
  readonly history: () => string[];
}

/** What examining a suspect comes to. A time-out that does not come back, as on a busy machine, gives neither. */
export interface Verdict {
  readonly saved?: SavedFinding;
  readonly known?: Difference;
}

/** A script that differs, with the outcomes that show it. */
interface Proof {
  readonly script: string;
  readonly comparison: Comparison;
  readonly note: string;
  readonly needsBatch?: boolean;
}

/** Stands in the place of traits, since the input is not all of the cause. */
const NEEDS_BATCH = "only after other inputs";
const MOST_INPUTS_SHRUNK = 5;

function settingsOf({ environment = {} }: Variant): string {
  const settings = Object.entries(environment).map(([name, value]) => `${name}=${value}`);
  return settings.length > 0 ? `, with ${settings.join(" ")}` : "";
}

/** A whole batch may take longer than one input is allowed to. */
function patient(pair: Pair): Pair {
  const timeoutMs = 10 * pair.actual.timeoutMs;
  return { ...pair, reference: { ...pair.reference, timeoutMs }, actual: { ...pair.actual, timeoutMs } };
}

export class Triage {
  constructor(
    private readonly target: Target,
    private readonly recognizer: Recognizer,
    private readonly store: FindingStore,
    private readonly seed: number,
  ) {}

  private headed({ variant, index }: Suspect, body: string): string {
    return `-- From input ${index} of moonproof fuzz ${this.target.name} --seed ${this.seed}${settingsOf(variant)}\n${body}`;
  }

  private standAlone(suspect: Suspect, source: string): string {
    return this.headed(suspect, suspect.variant.bytecode ? bytecodeWriter(source) : this.target.standAlone(source));
  }

  private finding(suspect: Suspect, { script, comparison, note, needsBatch }: Proof): Finding {
    const { input, variant, symptom } = suspect;
    const shown = symptomsOf(comparison, suspect.pair.ignoreWording);
    const { summary } = shown.find(({ kind }) => kind === symptom.kind) ?? shown[0] ?? symptom;
    return {
      label: [this.target.name, input.topic, variant.bytecode && "bytecode"].filter(Boolean).join("-"),
      kind: symptom.kind,
      summary: (variant.bytecode ? "the bytecode differs" : summary) + settingsOf(variant) + note,
      files: {
        ".lua": script,
        ".reference.txt": transcript(comparison.reference),
        ".impl.txt": transcript(comparison.actual),
      },
      makesNoCase: needsBatch || variant.bytecode,
      ofReference: isAbnormal(comparison.reference),
    };
  }

  /** Undefined if the input does not differ when it is run that way. */
  private async shrink(suspect: Suspect, how: "batched" | "alone", deadline: number): Promise<string | undefined> {
    const { input, pair, variant } = suspect;
    const { recognizer, target } = this;
    const signature = recognizer.signatureOf(suspect.symptom);
    const sought = (symptom: Symptom): boolean =>
      variant.bytecode === true || keyOf(recognizer.signatureOf(symptom)) === keyOf(signature);
    const wrap = (source: string): string =>
      variant.bytecode ? bytecodeWriter(source) : how === "alone" ? this.standAlone(suspect, source) : source;
    const inner = await (how === "batched"
      ? judgeInBatches(pair, wrap(input.source), target.batch, sought)
      : judgeAlone(pair, wrap(input.source), sought));
    if (!inner) return undefined;
    const wrapping: Judge = (candidates) => inner(candidates.map(wrap));
    const judge = restricted(wrapping, recognizer.allowedWhileShrinking(signature, input.source));
    const framing = countLines(this.standAlone(suspect, input.source)) - countLines(input.source);
    const onProgress = (smaller: string): void => this.keep(suspect, smaller);
    const options = { deadline, lineGoal: Math.max(1, LINE_GOAL - framing), onProgress };
    if (target.unit === "programs") return reduce(input.source, judge, { ...options, confirm: how === "batched" });

    const choices = Choices.seeded(this.seed, suspect.index);
    const start = how === "batched" ? await shrinkChoices(target.generate, choices, judge, deadline) : input.source;
    const traitsOf = recognizer.tracked(signature) === "all" ? callTraits : undefined;
    return shrinkCall(start, judge, traitsOf, options);
  }

  private keep(suspect: Suspect, source: string): void {
    const note = " (interrupted while shrinking; the outputs are those of the whole input)";
    const proof = { script: this.standAlone(suspect, source), comparison: suspect.comparison, note };
    this.store.unfinished = this.finding(suspect, proof);
  }

  /** Shrinks until `deadline` at the latest, and saves the result unless it turns out to be known. */
  async examine(suspect: Suspect, deadline: number): Promise<Verdict> {
    try {
      const signature = this.recognizer.signatureOf(suspect.symptom);
      this.keep(suspect, suspect.input.source);
      for (const how of ["batched", "alone"] as const) {
        const shrunk = await this.shrink(suspect, how, deadline);
        const proof = shrunk !== undefined && (await this.prove(suspect, shrunk));
        if (proof && this.shows(suspect, proof))
          return this.conclude(suspect, this.recognizer.ruleFor(signature, shrunk), shrunk, proof);
      }
      // Alone, it may differ in another way.
      const { source } = suspect.input;
      const whole = await this.prove(suspect, source);
      if (!whole) return await this.examineWithHistory(suspect, signature, deadline);
      const [symptom] = symptomsOf(whole.comparison, suspect.pair.ignoreWording);
      const other = { ...suspect, symptom: symptom ?? suspect.symptom };
      const shrunk = (await this.shrink(other, "alone", deadline)) ?? source;
      const rule = this.recognizer.ruleFor(this.recognizer.signatureOf(other.symptom), shrunk);
      return this.conclude(other, rule, shrunk, (await this.prove(other, shrunk)) ?? whole);
    } finally {
      this.store.unfinished = undefined;
    }
  }

  private shows({ pair, symptom, variant }: Suspect, { comparison }: Proof): boolean {
    if (variant.bytecode || isAbnormal(comparison.reference)) return true;
    return symptomsOf(comparison, pair.ignoreWording).some(({ kind }) => kind === symptom.kind);
  }

  private conclude(suspect: Suspect, rule: Difference, shrunk: string, proof: Proof): Verdict {
    const { recognizer } = this;
    const finding = this.finding(suspect, proof);
    const isPlain = !suspect.variant.environment && !suspect.variant.bytecode && !proof.needsBatch;
    const example = rule.target === undefined ? this.target.standAlone(shrunk) : shrunk;
    const described = { ...rule, note: finding.summary, example: isPlain ? example : undefined };
    const known = recognizer.settle(rule, shrunk);
    // A rule that is only a wider form of a known one is no news, but it spares the shrinking of its like.
    if (!known || !recognizer.recognize(rule, () => recognizer.traitsOf(rule, shrunk))) recognizer.known.add(described);
    this.store.unfinished = undefined;
    return known ? { known } : { saved: this.store.save(finding) };
  }

  private async prove(suspect: Suspect, source: string): Promise<Proof | undefined> {
    const script = this.standAlone(suspect, source);
    const comparison = await compareAlone(suspect.pair, script);
    const differs = symptomsOf(comparison, suspect.pair.ignoreWording).length > 0 || isAbnormal(comparison.reference);
    return differs ? { script, comparison, note: "" } : undefined;
  }

  private async examineWithHistory(suspect: Suspect, signature: Signature, deadline: number): Promise<Verdict> {
    const { topic, source } = suspect.input;
    const rule =
      this.recognizer.tracked(signature) === "all"
        ? { ...signature, symptom: topic ? `${topic}, ${NEEDS_BATCH}` : NEEDS_BATCH, when: [] }
        : this.recognizer.ruleFor(signature, source);
    const known = this.recognizer.settle(rule, source);
    if (known) return { known };
    const proof = await this.proveWithHistory(suspect, deadline);
    return proof ? this.conclude(suspect, rule, source, proof) : {};
  }

  /** For a fault that needs what earlier inputs left behind: keeps the batch, less all that plays no part. */
  private async proveWithHistory(suspect: Suspect, deadline: number): Promise<Proof | undefined> {
    const { batch } = this.target;
    let sources = suspect.history();
    let { comparison } = suspect;
    const differs = async (candidate: string[], pair = patient(suspect.pair)): Promise<boolean> => {
      const runs = await Promise.all([pair.reference, pair.actual].map((runner) => runBatch(runner, candidate, batch)));
      const [reference, actual] = runs.map((outcomes) => outcomes.at(candidate.length - 1));
      if (!reference || !actual) return false;
      const isSame = symptomsOf({ reference, actual }).some(({ kind }) => kind === suspect.symptom.kind);
      if (isSame) comparison = { reference, actual };
      return isSame;
    };
    const proof = (note: string): Proof => ({
      script: this.headed(suspect, createDriver(sources, batch, lacksOf(suspect.pair.actual)).script),
      comparison,
      note,
      needsBatch: true,
    });
    if (!(await differs(sources))) {
      const timedOut = Object.values(comparison).some(({ ending }) => ending === "hang");
      return timedOut ? undefined : proof(" (once, as the last input of a batch, and not again)");
    }
    for (let size = Math.ceil((sources.length - 1) / 2); size > 0; size >>= 1) {
      for (let at = 0; at < sources.length - 1 && performance.now() < deadline;) {
        const fewer = sources.toSpliced(at, Math.min(size, sources.length - 1 - at));
        if (await differs(fewer)) sources = fewer;
        else at += size;
      }
    }
    const signature = this.recognizer.signatureOf(suspect.symptom);
    for (let at = sources.length - 1; at >= 0 && sources.length <= MOST_INPUTS_SHRUNK; at--) {
      const judge: Judge = async ([candidate]) => [await differs(sources.with(at, candidate), suspect.pair)];
      const isAllowed = this.recognizer.allowedWhileShrinking(signature, sources[at]);
      sources = sources.with(at, await reduce(sources[at], restricted(judge, isAllowed), { deadline }));
    }
    await differs(sources);
    return proof(" (only after other inputs in the same process; the outputs are those of the last)");
  }
}
