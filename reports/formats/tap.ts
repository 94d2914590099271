// TAP version 13, which both old and new harnesses read. A harness fails it exactly when the gate fails.
import type { RunResult } from "../result/model.js";
import { groupBy } from "../scoring/score.js";
import { judgeCases, type JudgedCase } from "../scoring/verdict.js";
import { visible } from "../text/visible-text.js";
import {
  describeCounts,
  describePlace,
  describeProblem,
  describeScore,
  listEvidence,
  listNotes,
  listWarnings,
} from "../wording/wording.js";

/** "#" would start a directive, and "{" at the end of a line would open a subtest. */
function escapeTap(text: string): string {
  return visible(text)
    .replace(/\{(?=\s*$)/, "\\123")
    .replace(/[\\#]/g, "\\$&");
}

function testPoint(subject: JudgedCase, index: number): string {
  const title = `${index + 1} - ${escapeTap(subject.id)}`;
  if (subject.verdict === "pass") return `ok ${title}`;
  if (subject.status === "skip") return `ok ${title} # SKIP ${escapeTap(subject.message ?? "")}`.trimEnd();
  const directive = subject.verdict === "known" ? ` # TODO ${escapeTap(subject.knownFailure ?? "")}`.trimEnd() : "";
  const fields = [
    ["message", describeProblem(subject)],
    ["status", subject.status],
    ["at", describePlace(subject)],
    ...listEvidence(subject),
  ];
  // A JSON string is a YAML string too.
  const yaml = [...groupBy(fields, ([label]) => label)].map(([label, members]) => {
    const texts = members.map(([, text]) => text);
    return `  ${label}: ${JSON.stringify(texts.join("\n"))}`;
  });
  return [`not ok ${title}${directive}`, "  ---", ...yaml, "  ..."].join("\n");
}

export function renderTap(result: RunResult): string {
  const cases = judgeCases(result);
  const comments = [
    `Result for ${visible(result.implementation.name)}: ${describeCounts(cases)}`,
    `Score: ${describeScore(result)}`,
    ...listWarnings(result).map((warning) => `WARNING: ${warning}`),
    ...listNotes(result),
  ];
  const lines = [
    "TAP version 13",
    `1..${cases.length}`,
    ...cases.map(testPoint),
    ...comments.map((each) => `# ${each}`),
  ];
  return `${lines.join("\n")}\n`;
}
