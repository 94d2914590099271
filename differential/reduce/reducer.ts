// Shrinks Lua source while a judge keeps accepting it. Coarse passes come first; all repeat until none makes progress.
import * as expressions from "./expression-edits.js";
import type { Judge } from "./judge.js";
import * as statements from "./statement-edits.js";
import { applyEdits, parse, type Edit, type Tree } from "./syntax.js";
import { countLines, joinShortestBlock, removeLines, removeTokens, tidy } from "./text-edits.js";

export interface ReduceOptions {
  /** A time on the clock of `performance.now()`. The best result so far is returned soon after it. */
  readonly deadline?: number;
  /** Only removes whole statements, and so never changes the text of a command or a path. */
  readonly statementsOnly?: boolean;
  /** For a judge whose candidates share a process, where one may break the implementation for those after it. */
  readonly confirm?: boolean;
  /** These are repeated in the place of the usual passes. */
  readonly passes?: readonly Pass[];
  /** Short blocks are put on one line each until the result has no more lines than this. */
  readonly lineGoal?: number;
  readonly onProgress?: (source: string) => void;
}

/** Proposes edits of a text. */
export type Pass = (source: string) => Edit[] | Promise<Edit[]>;
type PlainPass = (source: string) => Edit[];

const BYTES_AT_ONCE = 150_000;
const FEWEST_AT_ONCE = 8;
/** Starting a process costs more than running every edit of a text this short, so its passes share their batches. */
const SHORT_SOURCE = 250;

export function onTree(propose: (tree: Tree) => Edit[], fallback: PlainPass = () => []): PlainPass {
  return (source) => {
    const tree = parse(source);
    return tree ? propose(tree) : fallback(source);
  };
}

const removalPasses = [onTree(statements.removeStatements, removeLines), onTree(statements.removeComments)];
const allPasses = [
  ...removalPasses,
  onTree(statements.unwrapBlocks, removeTokens),
  onTree(statements.printEarlier),
  removalPasses[0],
  onTree(expressions.shortenLists),
  onTree(expressions.useConstants(["1"])),
  removalPasses[0],
  onTree(expressions.hoistOperands),
  onTree(statements.inlineVariables),
  onTree(statements.inlineFunctions),
];
const finishingPasses = [
  onTree(expressions.useConstants(["0", '""', "{}", "-1", "nil", '"a"', "2", "true"])),
  onTree(expressions.shortenLiterals),
  onTree(expressions.removeParentheses),
];

const mergedPass: Pass = (source) => [...new Set([...allPasses, ...finishingPasses])].flatMap((pass) => pass(source));

function saving(edit: Edit): number {
  return edit.reduce((sum, { start, end, text }) => sum + end - start - text.length, 0);
}

function overlap(left: Edit, right: Edit): boolean {
  return left.some((one) => right.some((other) => one.start < other.end && other.start < one.end));
}

class Reduction {
  /** Every text accepted so far. None is accepted twice, so edits that undo each other cannot loop. */
  private readonly visited = new Set<string>();

  constructor(
    public source: string,
    private readonly judge: Judge,
    private readonly options: ReduceOptions,
  ) {}

  private get late(): boolean {
    return performance.now() > (this.options.deadline ?? Infinity);
  }

  private accept(source: string): void {
    this.visited.add(this.source);
    this.source = source;
    this.options.onProgress?.(source);
  }

  async attempt(candidate: string | undefined): Promise<boolean> {
    if (candidate === undefined || candidate === this.source || !(await this.judge([candidate]))[0]) return false;
    this.accept(candidate);
    return true;
  }

  /** All the edits, the first or none: the most that hold when they are the only candidate. */
  private async confirmed(edits: Edit[], render: (edits: readonly Edit[]) => string): Promise<Edit[]> {
    if (!this.options.confirm || edits.length === 0 || (await this.judge([render(edits)]))[0]) return edits;
    return this.confirmed(edits.slice(0, Math.min(1, edits.length - 1)), render);
  }

  /** Tries a batch of edits one by one, then piles up those that worked for as long as they work together. */
  private async run(pass: Pass): Promise<void> {
    const base = this.source;
    const width = Math.max(FEWEST_AT_ONCE, Math.floor(BYTES_AT_ONCE / (base.length + 500)));
    const accepted: Edit[] = [];
    const render = (edits: readonly Edit[]): string => applyEdits(base, [...accepted, ...edits]);
    let queue = (await pass(base)).sort((left, right) => saving(right) - saving(left));
    while (queue.length > 0 && !this.late) {
      const batch = queue.slice(0, width);
      const candidates = batch.map((edit) => render([edit]));
      const verdicts = await this.judge(candidates);
      const working = batch.filter((_, index) => verdicts[index] && !this.visited.has(candidates[index]));
      const apart: Edit[] = [];
      for (const edit of working) if (!apart.some((other) => overlap(edit, other))) apart.push(edit);
      const piles = apart.slice(1).map((_, index) => render(apart.slice(0, index + 2)));
      const together = piles.length > 0 ? await this.judge(piles) : [];
      const proposed = apart.slice(0, together.lastIndexOf(true) + 2);
      const taken = await this.confirmed(proposed, render);
      if (taken.length > 0) this.accept(render(taken));
      accepted.push(...taken);
      queue = [...working, ...queue.slice(verdicts.length)].filter(
        (edit) => edit !== proposed[0] && !taken.some((other) => edit === other || overlap(edit, other)),
      );
    }
  }

  /** Returns whether anything changed. */
  async runAll(passes: readonly Pass[]): Promise<boolean> {
    const before = this.source;
    for (const pass of passes) if (!this.late) await this.run(pass);
    return this.source !== before;
  }

  async runRound(): Promise<boolean> {
    if (this.source.length <= SHORT_SOURCE) return this.runAll([mergedPass]);
    return (await this.runAll(allPasses)) || this.runAll(finishingPasses);
  }
}

/** `judge` must accept `source`. It has accepted the result too. */
export async function reduce(source: string, judge: Judge, options: ReduceOptions = {}): Promise<string> {
  const reduction = new Reduction(source, judge, options);
  const passes = options.passes ?? (options.statementsOnly ? removalPasses : undefined);
  if (passes) while (await reduction.runAll(passes));
  else while (await reduction.runRound());
  await reduction.attempt(tidy(reduction.source));

  let joined = reduction.source;
  for (let joins = 0; joins < 50 && countLines(joined) > (options.lineGoal ?? Infinity); joins++) {
    joined = joinShortestBlock(joined) ?? joined;
  }
  await reduction.attempt(joined);
  return reduction.source;
}
