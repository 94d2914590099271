// Shrinks a finding with the reducer. No pass alters a literal, so what is left was written for the case by a person.
import { hoistOperands, removeParentheses, shortenLists } from "../../../differential/reduce/expression-edits.js";
import type { Judge } from "../../../differential/reduce/judge.js";
import { onTree, reduce, type Pass, type ReduceOptions } from "../../../differential/reduce/reducer.js";
import { changesTheSystem } from "../../../differential/reduce/script.js";
import { removeStatements, removeTails, unwrapBlocks } from "../../../differential/reduce/statement-edits.js";
import { parse, spanOf, textOf, type Edit, type Span, type Tree } from "../../../differential/reduce/syntax.js";
import { countLines, removeLines } from "../../../differential/reduce/text-edits.js";
import { runOn, runOnBoth, SIDES, type Hosts, type Run, type Runs, type Side } from "../observing/hosts.js";
import { inlineCalls, inlineChunks, inlineFields, inlineLocals } from "./inline-edits.js";
import { globalNames, resolveNames } from "../source/names.js";
import {
  closeGaps,
  joinBriefBlocks,
  keepOneCall,
  openLongBlocks,
  printLastValue,
  simplifyExpressions,
} from "./style-edits.js";
import type { Finding } from "../observing/symptom.js";
import { foldValues, pinLoops, type Sampler } from "./value-edits.js";

/** Those that edits may bring in. */
const LIBRARY_NAMES = ["print", "coroutine", "debug", "io", "math", "os", "string", "table"];

/** Many candidates never end, so each gets a few times what the whole case took, and this much more. */
const PATIENCE_MS = 500;
/** How many times slower than the reference a candidate must be to stand for a case that ran out of time. */
const SLOWDOWN_OF_A_HANG = 50;

/** A script with longer lines than this on average is too long, however few they are. */
const BYTES_PER_LINE = 40;

export interface ShrinkOptions {
  /** A time on the clock of `performance.now()`. */
  readonly deadline: number;
  readonly lineGoal: number;
}

class Trials {
  /** The runs of each candidate that shows the symptom, and undefined for one that does not. */
  private readonly tried = new Map<string, Runs | undefined>();
  private readonly knownGlobals: Set<string> | undefined;
  /** The quicker side runs first, as most candidates fail on either. */
  private readonly order: Side[];

  constructor(
    private readonly hosts: Hosts,
    private readonly finding: Finding,
    private readonly original: Runs,
  ) {
    const tree = parse(finding.source);
    this.knownGlobals = tree && new Set([...globalNames(tree), ...LIBRARY_NAMES]);
    this.order = original.reference.durationMs > 3 * original.actual.durationMs ? [...SIDES].reverse() : [...SIDES];
    this.tried.set(finding.source, original);
  }

  private run(side: Side, source: string): Promise<Run> {
    const { ending, durationMs } = this.original[side];
    const usualMs = ending === "timeout" ? SLOWDOWN_OF_A_HANG * this.original.reference.durationMs : 4 * durationMs;
    const timeoutMs = Math.min(this.hosts.timeoutMs, PATIENCE_MS + usualMs);
    return runOn(this.hosts, side, source, this.finding.invocation, { timeoutMs });
  }

  /** A candidate that has lost a declaration is not worth a process, and would read badly if it worked. */
  private isWellFormed(source: string): boolean {
    const { knownGlobals } = this;
    if (source.trim() === "") return false;
    if (!knownGlobals) return true;
    const tree = parse(source);
    return tree !== undefined && [...globalNames(tree)].every((name) => knownGlobals.has(name));
  }

  private async attempt(source: string): Promise<Runs | undefined> {
    if (!this.isWellFormed(source)) return undefined;
    const runs = { ...this.original };
    for (const side of this.order) {
      runs[side] = await this.run(side, source);
      if (!this.finding.symptom.fits(side, runs[side])) return undefined;
    }
    return this.finding.symptom.shows(runs) ? runs : undefined;
  }

  readonly judge: Judge = async ([source]) => {
    if (!this.tried.has(source)) this.tried.set(source, await this.attempt(source));
    return [this.tried.get(source) !== undefined];
  };

  /** Also wants the reference to print one short line of text. */
  readonly judgeReadable: Judge = async ([source]) => {
    await this.judge([source]);
    return [/^[\t -~]{1,80}\n$/.test(this.tried.get(source)?.reference.stdout ?? "")];
  };

  withValues(propose: (tree: Tree, sampler: Sampler) => Promise<Edit[]>): Pass {
    const proposals = new Map<string, Edit[]>();
    return async (source) => {
      const [tree, runs] = [parse(source), this.tried.get(source)];
      const [side, turn = -1] = (runs && this.finding.symptom.failingTurn?.(runs)) ?? [];
      if (!tree || !side) return [];
      const sampling = (on: Side): Promise<Edit[]> =>
        propose(tree, { turn, run: async (script) => (await this.run(on, script)).stdout });
      // Only the implementation knows the turn on which it raises an error, but its values may be wrong by then.
      const sides = new Set<Side>(turn < 0 ? [side, "reference"] : [side]);
      if (!proposals.has(source)) proposals.set(source, (await Promise.all([...sides].map(sampling))).flat());
      return [...proposals.get(source)!];
    };
  }
}

/** Leaves out the edits that change the arguments of a library function, which say what the case is about. */
function sparingArguments(propose: (tree: Tree) => Edit[]): (tree: Tree) => Edit[] {
  return (tree) => {
    const { variableOf } = resolveNames(tree);
    const isSpared = ({ start, end }: Span): boolean => {
      const holder = tree.nodes.findLast((node) => spanOf(node).start < start && end < spanOf(node).end);
      if (holder?.type !== "CallExpression" || variableOf.has(holder.base)) return false;
      const callee = textOf(tree, holder.base);
      return (
        callee !== "print" && !(callee.startsWith("loadstring") && tree.source.slice(start, end).endsWith('"=chunk"'))
      );
    };
    return propose(tree).filter((edit) => !edit.some(isSpared));
  };
}

/** The result shows the symptom too, unless it hangs for less long than the time limit. */
export async function shrink(hosts: Hosts, finding: Finding, { deadline, lineGoal }: ShrinkOptions): Promise<string> {
  const trials = new Trials(hosts, finding, await runOnBoth(hosts, finding.source, finding.invocation));
  let { source } = finding;
  const repeat = async (
    passes: readonly Pass[],
    judge = trials.judge,
    limits: ReduceOptions = { deadline },
  ): Promise<void> => {
    source = await reduce(source, judge, { passes, ...limits });
  };
  const inlining = [
    onTree(removeStatements, removeLines),
    trials.withValues(pinLoops),
    ...[inlineLocals, inlineCalls, inlineFields, simplifyExpressions].map((propose) => onTree(propose)),
  ];
  const folding = [
    ...inlining,
    trials.withValues(foldValues),
    ...[unwrapBlocks, keepOneCall, inlineChunks, removeParentheses, closeGaps, joinBriefBlocks].map((propose) =>
      onTree(propose),
    ),
  ];
  // These can change what a path or a command comes to.
  const reshaping = changesTheSystem(source) ? [] : [shortenLists, hoistOperands];

  // With all that follows the failure gone first, a later fault with the same message cannot take its place.
  await repeat([onTree(removeTails)]);
  await repeat(inlining);
  await repeat([...folding, ...reshaping.map((propose) => onTree(sparingArguments(propose)))]);
  if (countLines(source) > lineGoal || source.length > BYTES_PER_LINE * lineGoal) {
    const foldAny = trials.withValues((tree, sampler) => foldValues(tree, sampler, true));
    await repeat([...folding, foldAny, ...reshaping.map((propose) => onTree(propose))]);
  }

  await repeat([onTree(printLastValue)], trials.judgeReadable);
  const withinGoal: Judge = async ([candidate]) =>
    countLines(candidate) > lineGoal ? [false] : trials.judge([candidate]);
  await repeat([onTree(openLongBlocks)], withinGoal);
  await repeat([], trials.judge, { lineGoal });
  return source;
}
