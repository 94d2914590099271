// Plays a transcript on an implementation and judges what came out.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { endOfOutput, quoteBytes } from "../../support/byte-text.js";
import { normalizeOutput, type ProgramNames } from "../../harness/normalize.js";
import { describeEnding, runProcess, withScratchFolder } from "../../harness/process.js";
import type { ProcessResult } from "../../harness/process.js";
import { caseEnvironment, type Stage } from "./stage.js";
import type { Outcome } from "../loading/case.js";
import type { StreamExpectation, Transcript } from "../loading/transcript.js";

/** Keeps a line editor from drawing on a pipe or reading the user's settings. */
const PLAIN_TERMINAL = { TERM: "dumb", INPUTRC: "/dev/null", COLUMNS: "200" };

/** Each implementation words its own banner. */
const BANNER = /^Lua 5\.1\b[^\n]*$/gm;
const SHOWN_BYTES = 600;

export interface Playback extends ProcessResult {
  /** The content of each file that the transcript expects, if it exists. */
  left: Record<string, string | undefined>;
}

function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, "latin1");
  } catch {
    return undefined;
  }
}

export function playTranscript(
  transcript: Transcript,
  stage: Stage,
  names: ProgramNames,
  timeoutMs: number,
): Promise<Playback> {
  return withScratchFolder(async (directory) => {
    for (const [name, bytes] of Object.entries(transcript.files ?? {})) {
      mkdirSync(dirname(join(directory, name)), { recursive: true });
      writeFileSync(join(directory, name), bytes, "latin1");
    }
    const { implementation } = stage;
    const environment = { ...caseEnvironment(stage), ...PLAIN_TERMINAL };
    if (transcript.before) await runProcess(implementation, transcript.before, { directory, environment, timeoutMs });
    const result = await runProcess(implementation, transcript.args, {
      directory,
      environment: { ...environment, ...transcript.env },
      stdin: transcript.stdin,
      timeoutMs,
    });
    const { stdout, stderr } = normalizeOutput(result, [names]);
    const left = Object.keys(transcript.leaves ?? {}).map((name) => [name, readIfPresent(join(directory, name))]);
    return { ...result, stdout, stderr: stderr.replace(BANNER, "<version>"), left: Object.fromEntries(left) };
  });
}

type Mismatch = Pick<Outcome, "message" | "expected" | "actual">;

function show(bytes: string, from = 0): string {
  const end = from + SHOWN_BYTES;
  return (from > 0 ? "..." : "") + quoteBytes(bytes.slice(from, end)) + (bytes.length > end ? "..." : "");
}

function judgeStream(stream: string, actual: string, expected?: StreamExpectation): Mismatch | undefined {
  if (expected === undefined || expected === actual) return undefined;
  if (typeof expected === "string") {
    let common = 0;
    while (actual[common] === expected[common]) common++;
    const from = Math.max(0, common - SHOWN_BYTES / 2);
    return { message: `${stream} differs`, expected: show(expected, from), actual: show(actual, from) };
  }
  let position = 0;
  for (const part of expected.contains ?? []) {
    const found = actual.indexOf(part, position);
    if (found < 0) {
      const wanted = expected.contains!.map(quoteBytes).join(", then ");
      return { message: `${stream} lacks ${quoteBytes(part)}`, expected: `text with ${wanted}`, actual: show(actual) };
    }
    position = found + part.length;
  }
  const unwanted = expected.lacks?.find((part) => actual.includes(part));
  if (unwanted === undefined) return undefined;
  return { message: `${stream} has too much`, expected: `text without ${quoteBytes(unwanted)}`, actual: show(actual) };
}

function judgeExit({ exitCode }: Playback, expected: Transcript["exit"]): Mismatch | undefined {
  if (expected === "failure" ? exitCode !== 0 : exitCode === expected) return undefined;
  const wanted = expected === "failure" ? "not 0" : String(expected);
  return { message: "the exit code differs", expected: wanted, actual: String(exitCode) };
}

function judgeFiles({ left }: Playback, expected: Transcript["leaves"] = {}): Mismatch | undefined {
  for (const [name, bytes] of Object.entries(expected)) {
    const actual = left[name];
    if (actual === undefined)
      return { message: `the file ${name} is missing`, expected: show(bytes), actual: "no file" };
    if (actual !== bytes) return judgeStream(`the file ${name}`, actual, bytes);
  }
  return undefined;
}

export function judgePlayback(transcript: Transcript, playback: Playback): Outcome {
  const { durationMs } = playback;
  const stderr = playback.stderr ? `; stderr: ${endOfOutput(playback.stderr)}` : "";
  if (playback.ending !== "exit") {
    const status = playback.ending === "timeout" ? "timeout" : "crash";
    return { status, durationMs, message: `the process ${describeEnding(playback)}${stderr}` };
  }
  const visible = judgeStream("stdout", playback.stdout, transcript.stdout) ?? judgeExit(playback, transcript.exit);
  if (visible) return { status: "fail", durationMs, ...visible, message: visible.message + stderr };
  const other = judgeStream("stderr", playback.stderr, transcript.stderr) ?? judgeFiles(playback, transcript.leaves);
  return other ? { status: "fail", durationMs, ...other } : { status: "pass", durationMs };
}

/** The text around the messages, and around the tracebacks that follow them, must still appear in its order. */
function loosenStream(
  expected: StreamExpectation | undefined,
  messages: readonly string[],
): StreamExpectation | undefined {
  if (expected === undefined) return undefined;
  const isWording = (part: string): boolean =>
    messages.some((message) => part.includes(message) || (part.includes(" ") && message.includes(part.trim())));
  if (typeof expected !== "string")
    return { ...expected, contains: expected.contains?.filter((part) => !isWording(part)) };
  if (!messages.some((message) => expected.includes(message))) return expected;
  const lines = expected.replace(/^stack traceback:\n(\t.*\n)*/gm, "").split(/(?<=\n)/);
  const ownPart = (line: string): string => {
    const starts = messages.flatMap((message) => message.split("\n")).map((part) => (part ? line.indexOf(part) : -1));
    const start = Math.min(...starts.filter((index) => index >= 0));
    return start === Infinity
      ? line
      : line.slice(0, start).replace(/(lua: )?((\[string ".*"\]|\(command line\)|\S+):\d+: )*$/, "");
  };
  return { contains: lines.map(ownPart).filter((part) => part !== "") };
}

/** The transcript that accepts any other words in place of `messages`. The exit code still shows that there was an error. */
export function ignoringWording(transcript: Transcript, messages: readonly string[]): Transcript {
  const [stdout, stderr] = [transcript.stdout, transcript.stderr].map((stream) => loosenStream(stream, messages));
  return { ...transcript, stdout, stderr };
}
