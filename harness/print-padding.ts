// A host may dress up what `print` writes, with a time stamp or a separator of its own. That is no fault.
import { runSource, type Launcher } from "./process.js";

/** What `print` writes before its values, between them and after them. */
export interface Padding {
  readonly before: string;
  readonly between: string;
  readonly after: string;
}

// The marks are written in pieces, so that a host which echoes the script does not show them.
const PROBE = `print("moonproof" .. "-left", "moonproof" .. "-right")\n`;

/** Undefined if `print` is plain. */
export async function findPadding(launcher: Launcher): Promise<Padding | undefined> {
  const { stdout } = await runSource(launcher, PROBE, { outputLimit: 1 << 16 });
  const [, before = "", between = "\t", after = ""] =
    /([^\n]*)moonproof-left([^]*?)moonproof-right([^\n]*)/.exec(stdout) ?? [];
  return before === "" && between === "\t" && after === "" ? undefined : { before, between, after };
}

/** The source of a regular expression for one end of a padding. Digits may vary, as those of a time stamp do. */
export function patternFor(padding: string): string {
  return padding.replace(/\W/g, "\\$&").replace(/\d+/g, "\\d+");
}
