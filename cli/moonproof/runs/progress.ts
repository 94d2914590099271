import { SingleBar } from "cli-progress";

/** Runs `work` under a progress bar on stderr. Where stderr is no terminal, nothing is drawn. */
export async function withProgress<Result>(
  label: string,
  total: number,
  work: (advance: () => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY || total === 0) return work(() => {});
  // With `linewrap`, the bar leaves the terminal's modes alone, so Ctrl-C has nothing to restore.
  const bar = new SingleBar({ format: "{bar} {value}/{total} {label}", clearOnComplete: true, linewrap: true });
  bar.start(total, 0, { label });
  try {
    return await work(() => bar.increment());
  } finally {
    bar.stop();
  }
}
