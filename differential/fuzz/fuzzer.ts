// Runs one target: each step is a batch of inputs, or the examination of one that differed. Input number n of a seed is
// the same however the batches fall, as long as the same differences are known.
import { rankOf } from "../reduce/symptom.js";
import { Backlog } from "./backlog.js";
import { compareBatch, type Contest, type Differing, type Numbered } from "./batch.js";
import type { Activity } from "./campaign.js";
import type { FindingStore, SavedFinding } from "./findings.js";
import { Choices } from "./generators/choices.js";
import { keyOf, type Difference, type Known, type Traits } from "./known/known.js";
import { Recognizer, type Recognition } from "./known/recognizer.js";
import { Pace } from "./pace.js";
import type { Target } from "./targets.js";
import { Triage, type Suspect } from "./triage.js";

export interface FuzzSettings extends Contest {
  readonly seed: number;
  readonly store: FindingStore;
  readonly known: Known;
  readonly onFinding?: (finding: SavedFinding) => Promise<void>;
}

/** How long a finding may go on shrinking after the run's time is up. */
const SHRINK_GRACE_MS = 30_000;
const LONGEST_SHRINK_MS = 90_000;
/** Compiling a batch takes up to a fifth of its time, and must fit in the time limit of its first input. */
const TIMEOUTS_PER_BATCH = 3;
/** The other targets share what is left of the run. */
const SHARE_OF_TIME_LEFT = 1 / 3;
/** Searching goes on beside shrinking, for a more serious difference than those that wait, unless this many do. */
const LONGEST_BACKLOG = 2000;
const SHRINKING_PER_SEARCHING = 4;
/** The time for inputs that resemble a known difference, against the time spent searching. */
const SECOND_LOOKS_PER_SEARCHING = { programs: 3, calls: 0.5 };
const MOST_SECOND_LOOKS_WAITING = 200;

interface Lead {
  readonly suspect: Suspect;
  readonly traits: () => Traits;
}

export class Fuzzer implements Activity {
  /** Inputs compared so far. */
  count = 0;
  /** Of those, the ones that ended on the reference without an uncaught error. */
  completed = 0;
  found = 0;
  /** Inputs that differed as an earlier finding of the run does. */
  duplicates = 0;
  /** Inputs that differed as the baseline says. */
  expected = 0;
  /** Time-outs that did not come back, as happens on a busy machine. */
  unrepeatable = 0;
  /** Time spent making and running inputs, as opposed to shrinking. */
  runningMs = 0;
  private shrinkingMs = 0;
  private secondLookMs = 0;
  private nextIndex = 0;
  private readonly backlog = new Backlog<Lead>();
  private readonly secondLooks = new Backlog<Lead>();
  private readonly recognizer: Recognizer;
  private readonly triage: Triage;
  private readonly pace: Pace;
  /** Holds until a process dies for the first time. */
  private buffered: boolean;

  constructor(
    readonly target: Target,
    private readonly settings: FuzzSettings,
  ) {
    this.recognizer = new Recognizer(target.name, settings.known);
    this.triage = new Triage(target, this.recognizer, settings.store, settings.seed);
    this.pace = new Pace(target.usualBatch);
    this.buffered = target.unit === "calls";
  }

  get share(): number {
    return this.target.share;
  }

  /** Inputs that differed in a new way, and that wait to be shrunk. */
  get unexamined(): number {
    this.backlog.keep((lead) => !this.isKnown(lead));
    return this.backlog.size;
  }

  get hasLead(): boolean {
    return this.backlog.size > 0;
  }

  async step(deadline: number): Promise<void> {
    const started = performance.now();
    const isUrgent = started >= deadline || this.unexamined > LONGEST_BACKLOG;
    if (this.unexamined > 0 && (isUrgent || this.shrinkingMs <= SHRINKING_PER_SEARCHING * this.runningMs)) {
      await this.examine(this.backlog.take()!, deadline);
      this.shrinkingMs += performance.now() - started;
    } else if (this.affordsSecondLook(deadline)) {
      await this.examine(this.secondLooks.take()!, deadline, true);
      this.secondLookMs += performance.now() - started;
    } else if (started < deadline || this.runningMs === 0) {
      await this.search(deadline);
    }
  }

  private affordsSecondLook(deadline: number): boolean {
    this.secondLooks.keep((lead) => !this.recognize(lead)?.certain);
    const isOwed = this.secondLookMs < SECOND_LOOKS_PER_SEARCHING[this.target.unit] * this.runningMs;
    return isOwed && this.secondLooks.size > 0 && performance.now() < deadline;
  }

  private recognize({ suspect, traits }: Lead): Recognition | undefined {
    return this.recognizer.recognize(this.recognizer.signatureOf(suspect.symptom), traits);
  }

  private tally(difference: Difference): void {
    if (this.settings.known.isInBaseline(difference)) this.expected++;
    else this.duplicates++;
  }

  private enqueue(lead: Lead, backlog: Backlog<Lead>, handicap = 0): void {
    const { input, symptom } = lead.suspect;
    const group = `${keyOf(this.recognizer.signatureOf(symptom))}\n${input.topic}\n${handicap}`;
    backlog.add(lead, group, rankOf(symptom.kind) + handicap, input.source.length);
  }

  /** Counts a lead that a rule covers, and keeps it for a second look if the rule may be mistaken. */
  private isKnown(lead: Lead): boolean {
    const recognition = this.recognize(lead);
    if (!recognition) return false;
    this.tally(recognition.difference);
    if (!recognition.certain && this.secondLooks.size < MOST_SECOND_LOOKS_WAITING)
      this.enqueue(lead, this.secondLooks, recognition.isVague ? 0 : 3);
    return true;
  }

  /** Follows the input's most serious difference of those that are not sure to be known. */
  private receive({ symptoms, ...differing }: Differing): void {
    const leads = symptoms.map((symptom): Lead => {
      let traits: Traits | undefined;
      const read = (): Traits => this.recognizer.traitsOf(this.recognizer.signatureOf(symptom), differing.input.source);
      return { suspect: { ...differing, symptom }, traits: () => (traits ??= read()) };
    });
    const lead = leads.find((each) => !this.recognize(each)?.certain) ?? leads[0];
    if (!this.isKnown(lead)) this.enqueue(lead, this.backlog);
  }

  private async examine({ suspect }: Lead, deadline: number, isCounted = false): Promise<void> {
    const now = performance.now();
    const limit = Math.min(now + LONGEST_SHRINK_MS, Math.max(now, deadline) + SHRINK_GRACE_MS);
    const { saved, known } = await this.triage.examine(suspect, limit);
    if (known && !isCounted) this.tally(known);
    if (!known && !saved) this.unrepeatable++;
    if (!saved || saved.ofReference) return;
    this.found++;
    await this.settings.onFinding?.(saved);
  }

  private generate(size: number): Numbered[] {
    const { seed } = this.settings;
    const isCostly = this.recognizer.costlyCalls();
    return Array.from({ length: size }, (_, offset): Numbered => {
      const index = this.nextIndex + offset;
      const steering = Choices.seeded(seed, -1 - index);
      const avoids = this.recognizer.avoidedStatements((percent) => steering.percent(percent));
      return { input: this.target.generate(Choices.seeded(seed, index), avoids), index };
    }).filter(({ input }) => input.topic === undefined || !isCostly(input.topic, input.source));
  }

  private async search(deadline: number): Promise<void> {
    const started = performance.now();
    const allowedMs = Math.min(
      SHARE_OF_TIME_LEFT * (deadline - started),
      TIMEOUTS_PER_BATCH * this.settings.pair.actual.timeoutMs,
    );
    const [first, size] = [this.nextIndex, this.pace.nextSize(allowedMs)];
    const inputs = this.generate(size);
    const options = { ...this.target.batch, buffered: this.buffered };
    const { compared, completed, differing } = await compareBatch(inputs, this.settings, options);
    const isWhole = compared.length === inputs.length;
    this.nextIndex = isWhole ? first + size : compared.at(-1)!.index + 1;
    this.buffered &&= isWhole;
    this.count += compared.length;
    this.completed += completed;
    this.secondLooks.keep(() => false);
    for (const each of differing) this.receive(each);
    const elapsedMs = performance.now() - started;
    this.runningMs += elapsedMs;
    this.pace.record(this.nextIndex - first, elapsedMs);
  }
}
