// How much the terminal report shows, and the lists that keep to it.
import picocolors from "picocolors";
import { formatCount } from "../../scoring/score.js";
import { causeLimit, FEW_FAILURES } from "../../wording/cause-wording.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface Style {
  colors: Colors;
  /** Nothing is left out. */
  verbose: boolean;
  /** So many implementations share the report that each gets counts, and no examples or skips. */
  crowded: boolean;
  /** Up to this many failures of an implementation, each is shown in full. */
  failureLimit: number;
  causeLimit: number;
  /** How many lines any other list has. */
  listLimit: number;
}

const LIST_LIMIT = 15;
const MOST_WITH_EXAMPLES = 3;

export function chooseStyle(implementations: number, color: boolean, verbose: boolean): Style {
  const share = (limit: number): number => (verbose ? Infinity : Math.ceil(limit / implementations));
  return {
    colors: picocolors.createColors(color),
    verbose,
    crowded: !verbose && implementations > MOST_WITH_EXAMPLES,
    failureLimit: share(FEW_FAILURES),
    causeLimit: verbose ? Infinity : causeLimit(implementations),
    listLimit: share(LIST_LIMIT),
  };
}

/** A title with a count, as many of the lines as fit, and an empty line. Nothing if there are no lines. */
export function list(
  title: string,
  lines: readonly string[],
  { colors, listLimit }: Style,
  count = lines.length,
): string[] {
  if (lines.length === 0) return [];
  const shown =
    lines.length <= listLimit + 1
      ? lines
      : [...lines.slice(0, listLimit), colors.dim(`  ... and ${formatCount(lines.length - listLimit)} more`)];
  return [colors.bold(`${title} (${formatCount(count)})`), ...shown, ""];
}
