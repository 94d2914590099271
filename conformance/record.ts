// `npm run record [FILE...]`: fills in what the reference prints for each transcript, all of the corpus's by default.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Scalar, type YAMLMap, type YAMLSeq } from "yaml";
import { openReference } from "../harness/implementation.js";
import { findProgramNames } from "../harness/normalize.js";
import { DEFAULT_TIMEOUT_MS, mapInParallel } from "../harness/process.js";
import { readTextFile, writeTextFile } from "../support/text-file.js";
import { UsageError } from "../support/usage-error.js";
import { CORPUS_FOLDER, listCorpusFiles } from "./loading/corpus.js";
import { judgePlayback, playTranscript, type Playback } from "./running/run-transcript.js";
import { plainStage } from "./running/stage.js";
import { parseTranscriptFile, type Transcript } from "./loading/transcript.js";

/** What was observed, less what the author states loosely and what the manual does not promise. */
function observe(transcript: Transcript, playback: Playback): Pick<Transcript, "stdout" | "stderr" | "exit"> {
  const promised = transcript.level === "manual";
  const keepsStderr = typeof transcript.stderr === "string" || (transcript.stderr === undefined && !promised);
  const anyFailure = transcript.exit === "failure" || (transcript.exit === undefined && promised);
  return {
    ...(typeof transcript.stdout !== "object" && { stdout: playback.stdout }),
    ...(keepsStderr && { stderr: playback.stderr }),
    exit: anyFailure && playback.exitCode !== 0 ? "failure" : playback.exitCode,
  };
}

/** Several lines of plain text read best as a block. Anything else is quoted, so that no byte is invisible. */
function toScalar(value: unknown): Scalar {
  const scalar = new Scalar(value);
  if (typeof value !== "string" || value === "failure") return scalar;
  scalar.type = /^([!-~]([\t -~]*[!-~])?\n)(\t?[!-~]([\t -~]*[!-~])?\n)+$/.test(value)
    ? "BLOCK_LITERAL"
    : "QUOTE_DOUBLE";
  return scalar;
}

function escapeHighBytes(text: string): string {
  return text.replace(/[\x7f-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

async function record(paths: readonly string[]): Promise<void> {
  const reference = await openReference();
  const names = await findProgramNames(reference);
  for (const path of paths) {
    const { data, document } = parseTranscriptFile(path, readTextFile(path));
    const nodes = (document.get("cases") as YAMLSeq<YAMLMap>).items;
    await mapInParallel([...data.cases.entries()], availableParallelism(), async ([index, transcript]) => {
      const playback = await playTranscript(transcript, plainStage(reference), names, DEFAULT_TIMEOUT_MS);
      const observed = observe(transcript, playback);
      const { status, message, actual } = judgePlayback({ ...transcript, ...observed }, playback);
      if (status !== "pass") throw new UsageError(`${path}: ${transcript.name}: ${message} ${actual ?? ""}`);
      for (const [key, value] of Object.entries(observed)) nodes[index].set(key, toScalar(value));
    });
    const style = { lineWidth: 0, flowCollectionPadding: false, doubleQuotedMinMultiLineLength: Infinity };
    writeTextFile(path, escapeHighBytes(document.toString(style)));
    console.log(`${path}: ${data.cases.length} transcripts`);
  }
}

try {
  const given = process.argv.slice(2);
  const files = listCorpusFiles(CORPUS_FOLDER).filter((file) => file.endsWith(".yaml"));
  await record(given.length > 0 ? given : files.map((file) => join(CORPUS_FOLDER, file)));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`record: ${error.message}`);
  process.exitCode = 2;
}
