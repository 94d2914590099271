// Takes the script out of a failing transcript, with as little of its command line as the fault needs.
import type { TranscriptCase } from "../../loading/case.js";
import type { StreamExpectation, Transcript } from "../../loading/transcript.js";
import { showsSymptom } from "./case-finding.js";
import { runOnBoth, type Hosts, type Run, type Runs } from "../observing/hosts.js";
import { SCRIPT_NAME, shellCommand, type Invocation } from "../observing/invocation.js";
import { messageIn, wrongText, type Finding, type Symptom } from "../observing/symptom.js";

const LONGEST_COMMAND = 400;

interface Extract {
  readonly source: string;
  readonly invocation: Invocation;
  /** What the transcript calls the script. */
  readonly name?: string;
}

/** Undefined if the transcript has no script: no file to run, no text after `-e`, and no program on stdin. */
function extractScript({ args, files = {}, stdin, env: environment }: Transcript): Extract | undefined {
  let at = 0;
  while (at < args.length && /^-./.test(args[at]) && args[at - 1] !== "--") at += /^-[el]$/.test(args[at]) ? 2 : 1;
  const [options, name, scriptArguments] = [args.slice(0, at), args.at(at), args.slice(at + 1)];
  if (name !== undefined && Object.hasOwn(files, name)) {
    const { [name]: source, ...others } = files;
    return {
      source,
      name,
      invocation: { options, scriptArguments, passing: "name", stdin, environment, files: others },
    };
  }
  if (options.includes("-i")) return undefined;
  const text = options.lastIndexOf("-e") + 1;
  if (name === undefined && text > 0 && text === options.length - 1) {
    const others = options.slice(0, -2);
    return {
      source: `${options[text]}\n`,
      invocation: { options: others, scriptArguments, passing: "text", stdin, environment, files },
    };
  }
  if (!stdin || (name !== undefined && name !== "-")) return undefined;
  return { source: stdin, invocation: { options: args, scriptArguments: [], passing: "stdin", environment, files } };
}

/** The parts of a text that an expectation with `contains` and `lacks` is about. */
function partsIn(text: string, expected: Exclude<StreamExpectation, string>, name?: string): string {
  const parts = [...(expected.contains ?? []), ...(expected.lacks ?? [])];
  return parts.filter((part) => text.includes(name ? part.replaceAll(name, SCRIPT_NAME) : part)).join("\0");
}

/** The first thing that the transcript states and on which the runs part. */
function symptomOf(transcript: Transcript, runs: Runs, name?: string): Symptom | undefined {
  const { stdout, stderr, exit } = transcript;
  const parting = (expected: StreamExpectation, textOf: (run: Run) => string): Symptom | undefined =>
    wrongText(runs, typeof expected === "string" ? textOf : (run) => partsIn(textOf(run), expected, name));
  const stopped = runs.actual.ending === "timeout" || runs.actual.ending === "abnormal";
  const visible =
    (stopped ? undefined : parting(stdout ?? "", (run) => run.stdout)) ?? wrongText(runs, (run) => run.ending);
  if (visible) return visible;
  const code = exit === "failure" ? undefined : wrongText(runs, (run) => run.description);
  if (code) return { ...code, beyondStdout: "exit" };
  const message = stderr === undefined ? undefined : parting(stderr, messageIn);
  return message && { ...message, beyondStdout: "stderr" };
}

const OMISSIONS: readonly Partial<Invocation>[] = [
  { options: [], passing: "name" },
  { passing: "name" },
  { scriptArguments: [] },
  { stdin: undefined },
  { environment: undefined },
  { files: undefined },
];

/** Gives a finding, or why there is none. */
export async function findInTranscript(hosts: Hosts, { transcript }: TranscriptCase): Promise<Finding | string> {
  const { args: options, stdin, env: environment, files, before } = transcript;
  if (before) return "the case needs an earlier run of the interpreter to prepare its files";
  const command = shellCommand({ options, scriptArguments: [], passing: "name", stdin, environment, files }, "");
  const tryInstead = command.length > LONGEST_COMMAND ? "" : `; its command is: ${command}`;
  const extract = extractScript(transcript);
  if (!extract) return `the case is about the command line or the prompt, and has no script${tryInstead}`;

  const { source } = extract;
  let { invocation } = extract;
  const runs = await runOnBoth(hosts, source, invocation);
  const symptom = symptomOf(transcript, runs, extract.name);
  if (!symptom) {
    const rest = "the interpreter's name, a traceback, a file, or how the script is passed";
    return `the script's output and exit code agree, so the fault is in ${rest}${tryInstead}`;
  }
  for (const omission of OMISSIONS) {
    const simpler = { ...invocation, ...omission };
    if (shellCommand(simpler) === shellCommand(invocation)) continue;
    const again = await runOnBoth(hosts, source, simpler);
    if (again.reference.stdout === runs.reference.stdout && showsSymptom(symptom, again)) invocation = simpler;
  }
  if (shellCommand(invocation).length > LONGEST_COMMAND) return "the case needs more input than fits in a comment";
  return { source, invocation, symptom };
}
