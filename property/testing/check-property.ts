import fc from "fast-check";
import type { NamedProperty } from "../named-property.js";

const seed = Number(process.env.MOONPROOF_SEED ?? 51);

/** Fails with the command that replays the failure in the test file at `path`. */
export async function checkProperty(
  path: string,
  { name, property, casesPerTurn = 150 }: NamedProperty,
): Promise<void> {
  const numRuns = Number(process.env.MOONPROOF_RUNS ?? casesPerTurn);
  const result = await fc.check(property, { seed, numRuns, includeErrorInReport: true });
  const filter = name.replace(/[()]/g, ".");
  const replay = `MOONPROOF_SEED=${seed} MOONPROOF_RUNS=${numRuns} npx vitest run ${path} -t "${filter}"`;
  if (result.failed) throw new Error(`${fc.defaultReportMessage(result)}\n\nReplay: ${replay}`);
}
