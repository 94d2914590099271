// moonproof-luac: stands in for luac5.1. Arguments, messages and output are all byte strings.
import { writeChunk } from "../../engine/compiler/chunks/chunk-writer.js";
import { CompileError } from "../../engine/compiler/source/compile-error.js";
import { listChunk } from "../../engine/compiler/chunks/listing.js";
import { commandLine } from "../../engine/node/environment.js";
import { CommandError, parseArguments, usage, UsageError } from "./arguments.js";
import { combine, loadInput } from "./chunks.js";
import { ClosedPipe, STDERR, STDOUT, writeAll, writeOutput } from "./files.js";
import { programName } from "../lua/program-name.js";
import { VERSION_LINE } from "../lua/version.js";

const [path, ...operands] = commandLine();
const program = programName(path, "moonproof-luac");
/** What a shell reports for a program that SIGPIPE ended, which is how the reference ends on a closed pipe. */
const CLOSED_PIPE_STATUS = 141;

function run(words: readonly string[]): void {
  const request = parseArguments(words);
  if (request.showVersion) writeAll(STDOUT, "stdout", VERSION_LINE);
  if (request.versionOnly) return;
  if (request.inputs.length === 0) throw new UsageError("no input files given");
  const chunk = combine(request.inputs.map(loadInput));
  if (request.listingDetail > 0) writeAll(STDOUT, "stdout", listChunk(chunk, request.listingDetail > 1));
  if (request.output !== undefined) writeOutput(request.output, writeChunk(chunk, request.strip));
}

function complain(message: string): void {
  try {
    writeAll(STDERR, "stderr", `${program}: ${message}`);
  } catch {
    // There is nowhere left to say it; the exit code still does.
  }
}

try {
  run(operands);
} catch (error) {
  process.exitCode = error instanceof ClosedPipe ? CLOSED_PIPE_STATUS : 1;
  if (error instanceof UsageError) complain(`${error.message}\n${usage(program)}`);
  else if (error instanceof CommandError || error instanceof CompileError) complain(`${error.message}\n`);
  else if (error instanceof RangeError) complain("not enough memory\n");
  else if (!(error instanceof ClosedPipe)) throw error;
}
