// Turns inputs that differed in a batch into findings: new, small, and proved as scripts of their own.
import { createDriver } from "../reduce/driver.js";
import { compareAlone, judgeAlone, judgeInBatches, type Judge, type Pair } from "../reduce/judge.js";
import { isAbnormal, symptomOf, transcript, type Comparison, type Symptom } from "../reduce/outcome.js";
import { reduce } from "../reduce/reducer.js";
import { lacksOf, runBatch } from "../reduce/runner.js";
import { LINE_GOAL } from "../reduce/script.js";
import { Choices } from "./generators/choices.js";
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

/** A script that differs, with the outcomes that show it. */
interface Proof {
  readonly script: string;
  readonly comparison: Comparison;
  readonly note: string;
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

function settingsOf({ environment = {} }: Variant): string {
  const settings = Object.entries(environment).map(([name, value]) => `${name}=${value}`);
  return settings.length > 0 ? `, with ${settings.join(" ")}` : "";
}

/** A whole batch may take longer than one input is allowed to. */
function patient({ reference, actual }: Pair): Pair {
  const timeoutMs = 10 * actual.timeoutMs;
  return { reference: { ...reference, timeoutMs }, actual: { ...actual, timeoutMs } };
}

export class Triage {
  /** Differing inputs that showed a fault already saved. */
  duplicates = 0;
  /** Time-outs that did not come back, as happens on a busy machine. */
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
    return `-- From input ${index} of moonproof fuzz ${this.target.name} --seed ${this.seed}${settingsOf(variant)}\n${body}`;
  }

  private finding(suspect: Suspect, script: string, comparison: Comparison, note = ""): Finding {
    const { input, variant } = suspect;
    const difference = symptomOf(comparison)?.summary ?? `${comparison.reference.ending} of the reference`;
    return {
      label: [this.target.name, input.topic, variant.bytecode && "bytecode"].filter(Boolean).join("-"),
      summary: (variant.bytecode ? "the bytecode differs" : difference) + settingsOf(variant) + note,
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
    const proof =
      (await this.prove(pair, standAlone(shrunk), "")) ??
      (await this.prove(pair, standAlone(input.source), " (not shrunk: smaller forms differ only in a batch)")) ??
      (await this.proveWithHistory(suspect, deadline));
    this.store.unfinished = undefined;
    if (!proof) return void this.unrepeatable++;

    const { script, comparison, note } = proof;
    const key =
      this.keyOf(suspect, symptomOf(suspect.comparison)) ?? `${symptomOf(comparison)?.key}\n${ingredients(shrunk)}`;
    if (this.known.has(key)) this.duplicates++;
    else this.store.save(this.finding(suspect, script, comparison, note));
    this.known.add(key);
  }

  private async prove(pair: Pair, script: string, note: string): Promise<Proof | undefined> {
    const comparison = await compareAlone(pair, script);
    return symptomOf(comparison) || isAbnormal(comparison.reference) ? { script, comparison, note } : undefined;
  }

  /** For a fault that needs what earlier inputs left behind: keeps the batch, less the inputs that play no part. */
  private async proveWithHistory(suspect: Suspect, deadline: number): Promise<Proof | undefined> {
    const pair = patient(suspect.pair);
    const history = suspect.history();
    const last = history.slice(-1);
    const differs = async (earlier: readonly string[]): Promise<boolean> => {
      const sources = [...earlier, ...last];
      const [reference, actual] = await Promise.all(
        [pair.reference, pair.actual].map(async (runner) =>
          (await runBatch(runner, sources, this.target.batch)).at(-1),
        ),
      );
      return reference !== undefined && actual !== undefined && symptomOf({ reference, actual }) !== undefined;
    };
    let earlier = history.slice(0, -1);
    const proof = (note: string): Proof => ({
      script: this.script(suspect, createDriver([...earlier, ...last], this.target.batch, lacksOf(pair.actual)).script),
      comparison: suspect.comparison,
      note,
    });
    if (!(await differs(earlier))) {
      const timedOut = Object.values(suspect.comparison).some(({ ending }) => ending === "hang");
      return timedOut ? undefined : proof(" (once, as the last input of a batch, and not again)");
    }
    for (let size = Math.ceil(earlier.length / 2); size > 0; size >>= 1) {
      for (let at = 0; at < earlier.length && performance.now() < deadline;) {
        const fewer = earlier.toSpliced(at, size);
        if (await differs(fewer)) earlier = fewer;
        else at += size;
      }
    }
    return proof(" (only after other inputs in the same process; the outputs are those of the last)");
  }
}
