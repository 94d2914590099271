// Decides whether a difference in one target is known, before and after its input is shrunk, and keeps the target's
// inputs away from those that are.
import { isSuperficial, type Symptom } from "../../reduce/symptom.js";
import { callTraits, essenceOfCall, isAboutValue, isOperation } from "./call-traits.js";
import { hasAll, type Difference, type Known, type Signature, type Traits } from "./known.js";
import { essenceOfProgram, isTelling, programTraits } from "./program-traits.js";

export interface Recognition {
  readonly difference: Difference;
  /** If not, the input has the rule's traits but may show another fault, which only shrinking can tell. */
  readonly certain: boolean;
  /** Whether the rule has so little to it that another fault is likely. */
  readonly isVague: boolean;
}

/** Says whether a program is to do without a known difference. */
export type Chance = (percent: number) => boolean;

/** One program in four avoids nothing, so that a second fault can show in what has a first. */
const STEERED_PERCENT = 75;
/** A difference that only common constructs describe is avoided less often: too little would be left. */
const COMMON_AVOIDED_PERCENT = 25;

function isAboutError({ kind }: Pick<Signature, "kind">): boolean {
  return kind === "missing error" || kind === "unexpected error";
}

const NO_TRAITS: Traits = new Set();

export class Recognizer {
  private readonly steering = new WeakMap<Difference, readonly string[]>();

  constructor(
    private readonly target: string,
    readonly known: Known,
  ) {}

  private get isOfPrograms(): boolean {
    return this.target === "programs";
  }

  signatureOf({ kind, detail }: Symptom): Signature {
    if (isSuperficial(kind)) return { kind, symptom: detail };
    // Which complaint a parser makes depends on where the odd token stands.
    return { target: this.target, kind, symptom: this.target === "source" && isAboutError({ kind }) ? "" : detail };
  }

  /** The wording of an error says most of what there is to say, except of a syntax error. */
  tracked({ kind }: Signature): "nothing" | "operations" | "all" {
    if (isSuperficial(kind)) return "nothing";
    if (!isAboutError({ kind }) || this.target === "source") return "all";
    return this.isOfPrograms ? "nothing" : "operations";
  }

  /** Those that matter to differences with this signature. */
  traitsOf(signature: Signature, source: string): Traits {
    if (this.tracked(signature) === "nothing") return NO_TRAITS;
    return this.isOfPrograms ? programTraits(source) : callTraits(source);
  }

  /** Whether a rule has too little to it to tell its fault from another. */
  private isVague(difference: Difference): boolean {
    return this.tracked(difference) === "all" && !difference.when.some(this.isOfPrograms ? isTelling : isAboutValue);
  }

  /** An argument that a call takes in the wrong way may as well lead it into an error, or past one. */
  private rulesFor(signature: Signature): readonly Difference[] {
    if (this.isOfPrograms || !isAboutError(signature)) return this.known.like(signature);
    const ofValues = this.known.like({ target: this.target, kind: "wrong value", symptom: "" });
    return [...this.known.like(signature), ...ofValues.filter((difference) => !this.isVague(difference))];
  }

  recognize(signature: Signature, traits: () => Traits): Recognition | undefined {
    const isBare = (): boolean => this.tracked(signature) === "nothing" || !this.isOfPrograms || traits().size === 0;
    const matches = this.rulesFor(signature).filter(({ when }) =>
      when.length === 0 ? isBare() : hasAll(traits(), when),
    );
    if (matches.length === 0) return undefined;
    // A whole program has most traits.
    const isSure = (difference: Difference): boolean =>
      this.isOfPrograms ? this.tracked(difference) === "nothing" : !this.isVague(difference);
    const difference = matches.find(isSure) ?? matches.find((each) => !this.isVague(each)) ?? matches[0];
    return { difference, certain: isSure(difference), isVague: this.isVague(difference) };
  }

  /**
   * What a smaller form of `source` must hold to. A call gains no trait and stays a call, so that its rule covers the
   * original. A program that no rule covers does not come under one.
   */
  allowedWhileShrinking(signature: Signature, source: string): (candidate: string) => boolean {
    if (this.tracked(signature) === "nothing" && this.isOfPrograms) return () => true;
    if (this.isOfPrograms) {
      const isCovered = (text: string): boolean => this.recognize(signature, () => programTraits(text)) !== undefined;
      return isCovered(source) ? () => true : (candidate) => !isCovered(candidate);
    }
    const original = callTraits(source);
    const counts = this.tracked(signature) === "all" ? (): boolean => true : isOperation;
    const isOptional = this.tracked(signature) === "nothing" || original.size === 0;
    return (candidate) => {
      const traits = [...callTraits(candidate)];
      return hasAll(original, traits.filter(counts)) && (isOptional || traits.some(isOperation));
    };
  }

  /** The rule for a shrunk input. */
  ruleFor(signature: Signature, shrunk: string): Difference {
    if (this.tracked(signature) === "nothing") return { ...signature, when: [] };
    if (this.isOfPrograms) return { ...signature, when: essenceOfProgram(shrunk) };
    const traits = [...callTraits(shrunk)].filter((trait) => this.tracked(signature) === "all" || isOperation(trait));
    return { ...signature, when: essenceOfCall(new Set(traits)) };
  }

  /**
   * The known difference that a shrunk input turns out to show. One fault shrinks to several forms, so a rule that has most
   * of its traits in common with the input's own will do as well as one that covers the input.
   */
  settle(rule: Difference, shrunk: string): Difference | undefined {
    const traits = this.traitsOf(rule, shrunk);
    return this.known.like(rule).find((other) => {
      if (this.isVague(other) && !this.isVague(rule)) return false;
      if (other.when.length === 0) return rule.when.length === 0 || !this.isOfPrograms;
      if (hasAll(traits, other.when)) return true;
      const shared = rule.when.filter((trait) => other.when.includes(trait));
      const isTold = this.tracked(rule) !== "all" || !this.isVague({ ...rule, when: shared });
      return isTold && shared.length > Math.min(rule.when.length, other.when.length) / 2;
    });
  }

  /** Calls that are known to end or stall the process, and so cost a whole batch. Others are cheaper to run than to test. */
  costlyCalls(): (topic: string, source: string) => boolean {
    const costly = this.known.of(this.target).filter(({ kind, when }) => /crash|hang/.test(kind) && when.length > 0);
    const concerns = (topic: string, { when }: Difference): boolean =>
      when.some((trait) => trait.startsWith(topic) || trait.startsWith("compile"));
    return (topic, source) => {
      const rules = costly.filter((rule) => concerns(topic, rule));
      const traits = rules.length > 0 ? callTraits(source) : NO_TRAITS;
      return rules.some(({ when }) => hasAll(traits, when));
    };
  }

  private toAvoid(difference: Difference): readonly string[] {
    const { when, example = "" } = difference;
    if (!this.steering.has(difference))
      this.steering.set(difference, when.length > 0 ? when : essenceOfProgram(example));
    return this.steering.get(difference)!;
  }

  /** The statements that one program is to do without. Undefined if there are none. */
  avoidedStatements(chance: Chance): ((statement: string) => boolean) | undefined {
    if (!this.isOfPrograms || !chance(STEERED_PERCENT)) return undefined;
    const avoided = this.known
      .of(this.target)
      .map((difference) => this.toAvoid(difference))
      .filter((traits) => traits.length > 0 && (traits.some(isTelling) || chance(COMMON_AVOIDED_PERCENT)));
    if (avoided.length === 0) return undefined;
    return (statement) => {
      const traits = programTraits(statement);
      return avoided.some((wanted) => hasAll(traits, wanted));
    };
  }
}
