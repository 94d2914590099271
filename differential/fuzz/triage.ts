// Turns inputs that differed in a batch into findings: new, small, and proved as scripts of their own.
import { compareAlone, judgeAlone, judgeInBatches, type Judge, type Pair } from "../reduce/judge.js";
import { isAbnormal, symptomOf, transcript, type Comparison, type Symptom } from "../reduce/outcome.js";
import { reduce } from "../reduce/reducer.js";
import { batchScript } from "../reduce/runner.js";
import { LINE_GOAL } from "../reduce/script.js";
import { Choices } from "./choices.js";
import type { Finding, FindingStore } from "./findings.js";
import { shrinkChoices } from "./shrink-choices.js";
import { bytecodeWriter, type Input, type Target, type Variant } from "./targets.js";

export interface Suspect {
  readonly input: Input;
  readonly index: number;

  readonly variant: Variant;
  /** The implementations, set up for the variant. */
  readonly pair: Pair;
  readonly comparison: Comparison;
  /** The sources that the same process had run by then, this one last. */
  readonly history: () => string[];
}

const SCAFFOLDING = /^(print|out|pcall|type|select|unpack|string\.sub|sub)$/;

/** What a shrunk program is made of, in so far as that tells one fault from another. */
function ingredients(source: string): string {
  const distinct = (pattern: RegExp): string[] => [...new Set(source.match(pattern))].sort();
  const names = distinct(/(?<=\b(?:string|table|math|coroutine)\.|:)[a-z]+|\b__[a-z]+|(?<![.:\w])[a-z]{3,}(?=\()/g);
  const telling = names.filter((name) => !SCAFFOLDING.test(name) && name !== "function");
  if (telling.length > 0) return telling.join();
  return [
    ...names,
    ...distinct(/\b(for|while|repeat|break|function|and|or|not)\b|\.\.\.?|[<>~=]=|[-+*/%^#<>{]/g),
  ].join();
}

export class Triage {
  /** Differing inputs that showed a fault already saved. */
  duplicates = 0;
  /** Differences that did not come back, such as a time-out on a busy machine. */
  unrepeatable = 0;
  private readonly known = new Set<string>();

  constructor(
    private readonly target: Target,
    private readonly store: FindingStore,
    private readonly seed: number,
  ) {}

  /** Undefined where only the shrunk input can tell which fault it is. */
  private keyOf({ input, variant }: Suspect, symptom: Symptom | undefined): string | undefined {
    if (input.topic === undefined && !symptom?.specific) return undefined;
    return [input.topic, variant.bytecode, symptom?.key].join("\n");
  }

  /** Tells without running anything whether a suspect is a duplicate, is new, or may be either. */
  classify(suspect: Suspect): "duplicate" | "new" | "unknown" {
    const key = this.keyOf(suspect, symptomOf(suspect.comparison));
    return key === undefined ? "unknown" : this.known.has(key) ? "duplicate" : "new";
  }

  private script({ variant, index }: Suspect, body: string): string {
    const tier = variant.tier ? `, with MOONPROOF_TIER=${variant.tier}` : "";
    return `-- From input ${index} of moonproof fuzz ${this.target.name} --seed ${this.seed}${tier}\n${body}`;
  }

  private finding(suspect: Suspect, script: string, comparison: Comparison, note = ""): Finding {
    const { input, variant } = suspect;
    const tier = variant.tier ? `${variant.tier} tier: ` : "";
    const difference = symptomOf(comparison)?.summary ?? `${comparison.reference.ending} of the reference`;
    return {
      label: [this.target.name, input.topic, variant.bytecode && "bytecode"].filter(Boolean).join("-"),
      summary: tier + (variant.bytecode ? "the bytecode differs" : difference) + note,
      files: {
        ".lua": script,
        ".reference.txt": transcript(comparison.reference),
        ".impl.txt": transcript(comparison.actual),
      },
      ofReference: isAbnormal(comparison.reference),
    };
  }

  private async shrink(suspect: Suspect, deadline: number, onProgress: (source: string) => void): Promise<string> {
    const { input, pair, variant } = suspect;
    const wrap = (source: string): string => (variant.bytecode ? bytecodeWriter(source) : source);
    const batched = await judgeInBatches(pair, wrap(input.source), this.target.batch);
    const inner = batched ?? (await judgeAlone(pair, this.target.standAlone(wrap(input.source))));
    if (!inner) return input.source;
    const judge: Judge = (candidates) =>
      inner(candidates.map((source) => (batched ? wrap(source) : this.target.standAlone(wrap(source)))));
    const start =
      input.topic && batched
        ? await shrinkChoices(this.target.generate, Choices.seeded(this.seed, suspect.index), judge, deadline)
        : input.source;
    return reduce(start, judge, { deadline, lineGoal: LINE_GOAL - (variant.bytecode ? 3 : 1), onProgress });
  }

  /** Shrinks until `deadline` at the latest, and saves the result unless it turns out to be a duplicate. */
  async examine(suspect: Suspect, deadline: number): Promise<void> {
    const { input, pair, variant } = suspect;
    const standAlone = (source: string): string =>
      this.script(suspect, variant.bytecode ? bytecodeWriter(source) : this.target.standAlone(source));
    const keep = (source: string): void => {
      const note = " (interrupted while shrinking; the outputs are those of the whole input)";
      this.store.unfinished = this.finding(suspect, standAlone(source), suspect.comparison, note);
    };
    keep(input.source);
    const shrunk = await this.shrink(suspect, deadline, keep);
    const attempts: [script: () => string, source: string, note: string][] = [
      [() => standAlone(shrunk), shrunk, ""],
      [() => standAlone(input.source), input.source, " (not shrunk: smaller forms differ only in a batch)"],
      [
        () => this.script(suspect, batchScript(suspect.history(), this.target.batch)),
        "",
        " (only after the inputs before it)",
      ],
    ];
    for (const [write, source, note] of attempts) {
      const script = write();
      // A whole batch may take longer than one input is allowed to.
      const patience = source === "" ? 10 : 1;
      const patient = (side: keyof Pair): Pair[keyof Pair] => ({
        ...pair[side],
        timeoutMs: pair[side].timeoutMs * patience,
      });
      const comparison = await compareAlone({ reference: patient("reference"), actual: patient("actual") }, script);
      const symptom = symptomOf(comparison);
      if (!symptom && !isAbnormal(comparison.reference)) continue;
      const key = this.keyOf(suspect, symptomOf(suspect.comparison)) ?? `${symptom?.key}\n${ingredients(source)}`;
      this.store.unfinished = undefined;
      if (this.known.has(key)) this.duplicates++;
      else this.store.save(this.finding(suspect, script, comparison, note));
      this.known.add(key);
      return;
    }
    this.store.unfinished = undefined;
    this.unrepeatable++;
  }
}
