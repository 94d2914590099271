// The finished script: its comments, the proof that it differs with them in place, and the name of its file.
import { createHash } from "node:crypto";
import { changesTheSystem } from "../../differential/reduce/script.js";
import { countLines } from "../../differential/reduce/text-edits.js";
import { escapeBytes, toBytes } from "../../support/byte-text.js";
import { MANUAL_URL, findSection } from "../../support/manual.js";
import type { Case } from "../loading/case.js";
import {
  CORPUS_ENVIRONMENT,
  runOnBoth,
  SIDES,
  type Hosts,
  type Run,
  type Runs,
  type RunSettings,
} from "./observing/hosts.js";
import { PLAIN_INVOCATION, shellCommand, type Invocation } from "./observing/invocation.js";
import {
  headline,
  messageIn,
  partingLine,
  TAG_LITERAL,
  withoutTag,
  type Finding,
  type Symptom,
} from "./observing/symptom.js";

const SHOWN_BYTES = 160;
const SHOWN_LINES = 3;
const LONGEST_FILE_STEM = 80;

/** Unlike the first run in all that a script must not depend on. */
const ELSEWHERE: RunSettings = { fileName: "bug reports/case.lua", environment: { TZ: "EST5EDT" } };

const LEVEL_NOTES = {
  manual: "",
  reference: ", as PUC-Rio 5.1.5 has it",
  platform: ", as PUC-Rio 5.1.5 has it on Linux",
};

/** Lower-case letters, digits and dashes. The hash keeps apart ids that differ only in what is dropped. */
export function fileNameOf(id: string): string {
  const words =
    id
      .toLowerCase()
      .replace(/\.(lua|yaml):/, " ")
      .match(/[a-z\d]+/g) ?? [];
  const stem = words.join("-").slice(0, LONGEST_FILE_STEM).replace(/-$/, "");
  return `${stem || "case"}-${createHash("sha256").update(id).digest("hex").slice(0, 6)}.lua`;
}

/** No output can end the comment, or open a long one. */
function comment(bytes: string): string {
  return `-- ${bytes.split("\t").map(escapeBytes).join("\t")}\n`;
}

function heading(subject: Case, code: string, invocation: Invocation): string {
  const section = findSection(subject.section);
  const anchor =
    subject.function && section?.functions.includes(subject.function) ? `pdf-${subject.function}` : section?.anchor;
  const command = shellCommand(invocation);
  return [
    `${subject.function ? `${subject.function}: ` : ""}${subject.name}`,
    `Lua 5.1 manual, section ${subject.section}${LEVEL_NOTES[subject.level]}: ${MANUAL_URL}#${anchor}`,
    ...(command === shellCommand(PLAIN_INVOCATION) ? [] : [`Run as: ${command}`]),
    ...(changesTheSystem(code) ? ["Uses files or commands: run it in an empty folder."] : []),
  ]
    .map(comment)
    .join("");
}

/** How many lines of comments the finished script has, at most. */
export function countCommentLines(subject: Case, { source, invocation }: Finding): number {
  return countLines(heading(subject, source, invocation)) + SIDES.length;
}

/** A few lines of a text, from line `first` on, and with byte `column` of that line among them. */
function excerptAt(text: string, first: number, column: number): string {
  const lines = text.replace(/\n$/, "").split("\n").slice(first);
  const from = column < SHOWN_BYTES - 20 ? 0 : column - SHOWN_BYTES / 2;
  const shown = lines
    .slice(0, SHOWN_LINES)
    .join("\n")
    .slice(from, from + SHOWN_BYTES);
  return (from > 0 ? "..." : "") + shown + (from + shown.length < lines.join("\n").length ? "..." : "");
}

function describeRun(run: Run, other: Run, symptom: Symptom): string {
  const parting = Math.min(
    partingLine(run.stdout, other.stdout) ?? 0,
    countLines(run.stdout),
    countLines(other.stdout),
  );
  const first =
    parting < SHOWN_LINES && run.stdout.split("\n", parting).join("").length < SHOWN_BYTES / 2 ? 0 : parting;
  const [line, otherLine] = [run, other].map(({ stdout }) => stdout.split("\n")[first] ?? "");
  const column = Math.max(
    0,
    [...line].findIndex((byte, index) => byte !== otherLine[index]),
  );
  const stdout = run.ending === "failure" ? run.stdout.replace(/\nstack traceback:[^]*/, "") : run.stdout;
  const hasLine = stdout !== "" && first < stdout.replace(/\n$/, "").split("\n").length;
  const text = hasLine ? excerptAt(stdout, first, column) || "(an empty line)" : "(no output)";
  const unended = hasLine && !run.stdout.endsWith("\n") && other.stdout.endsWith("\n") ? " (no line end)" : "";
  const message =
    symptom.beyondStdout === "stderr"
      ? messageIn(run)
      : run.stderr && run.ending !== "success"
        ? headline(run).replace(/^lua: /, "")
        : "";
  return [
    ...(hasLine || message === ""
      ? [
          `${hasLine && run.ending === "failure" && other.stdout === "" && other.stderr !== "" ? "(stdout) " : ""}${first > 0 ? `(from line ${first + 1}) ` : ""}${text}${unended}`,
        ]
      : []),
    ...(message === "" ? [] : [`(stderr) ${excerptAt(message, 0, 0)}`]),
    ...(run.ending === "success" ? [] : [`(${run.description})`]),
  ].join(" ");
}

function outputs(hosts: Hosts, runs: Runs, symptom: Symptom): string {
  const labels = SIDES.map((side) => `${toBytes(hosts[side].implementation.name)}:`);
  const width = Math.max(...labels.map(({ length }) => length));
  return SIDES.map((side, index) =>
    comment(`${labels[index].padEnd(width)} ${describeRun(runs[side], runs[SIDES[1 - index]], symptom)}`),
  ).join("");
}

function differ({ reference, actual }: Runs, { beyondStdout }: Symptom): boolean {
  if (reference.stdout !== actual.stdout || reference.ending !== actual.ending) return true;
  if (beyondStdout === "exit") return reference.description !== actual.description;
  return beyondStdout === "stderr" && messageIn(reference) !== messageIn(actual);
}

/** The text of the file. Undefined unless that very text shows the fault, under two names and in two folders. */
export async function finishScript(hosts: Hosts, subject: Case, finding: Finding): Promise<string | undefined> {
  const { source, symptom } = finding;
  const code = withoutTag(source).replace(/(?<!\n)$/, "\n");
  const showsFault = (runs: Runs): boolean =>
    differ(runs, symptom) &&
    SIDES.every((side) => symptom.fits(side, runs[side])) &&
    (source.includes(TAG_LITERAL) || symptom.shows(runs));
  const pinned = { ...finding.invocation, environment: { ...CORPUS_ENVIRONMENT, ...finding.invocation.environment } };

  for (const invocation of [finding.invocation, pinned]) {
    // A script whose first line or line numbers matter has all its comments at the end.
    const comments = heading(subject, code, invocation);
    for (const body of [comments + code, code + comments]) {
      const runs = await runOnBoth(hosts, body, invocation);
      if (!showsFault(runs)) continue;
      const text = body + outputs(hosts, runs, symptom);
      if (differ(await runOnBoth(hosts, text, invocation, ELSEWHERE), symptom)) return text;
    }
  }
  return undefined;
}
