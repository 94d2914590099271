// Sets a run beside the reference's run of the same cases, made on the same machine.
import { openReference, type Implementation } from "../../harness/implementation.js";
import { findProgram, installCommand, REFERENCE_PROGRAM, toolsAreRequired } from "../../harness/tools.js";
import type { Comparison, RunResult } from "../../reports/result/model.js";

/** The reference, or nothing if the default one is absent and may be. One that the user names must exist. */
export async function openLiveReference(command?: string): Promise<Implementation | undefined> {
  const isOptional = command === undefined && !toolsAreRequired();
  return isOptional && !findProgram(REFERENCE_PROGRAM) ? undefined : openReference(command);
}

export function skippedComparison(): Extract<Comparison, { status: "skipped" }> {
  const reason = `${REFERENCE_PROGRAM} is not on PATH; to install it: ${installCommand(REFERENCE_PROGRAM)}`;
  return { status: "skipped", reference: REFERENCE_PROGRAM, reason };
}

/** A case that either side skipped is not compared, and neither is a known failure. */
export function compareWithReference(result: RunResult, reference: RunResult): Comparison {
  const expected = new Map(reference.cases.map((each) => [each.id, each]));
  const compared = result.cases.filter(
    (each) =>
      each.status !== "skip" && each.knownFailure === undefined && (expected.get(each.id)?.status ?? "skip") !== "skip",
  );
  const differences = compared
    .filter((each) => each.status !== expected.get(each.id)!.status || each.actual !== expected.get(each.id)!.actual)
    .map((each) => each.id);
  return {
    status: differences.length === 0 ? "agreed" : "differed",
    reference: reference.implementation.name,
    compared: compared.length,
    differences,
  };
}
