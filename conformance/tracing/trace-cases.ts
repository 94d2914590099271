// Derives the traces of one file's cases: by running them on the engine under an observer, and then by trying each in
// the ways that a poorer host would have to run it.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../../engine/compiler/compile.js";
import { CompileError } from "../../engine/compiler/source/compile-error.js";
import { openImplementation } from "../../harness/implementation.js";
import { withScratchFolder } from "../../harness/process.js";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { UsageError } from "../../support/usage-error.js";
import type { Case, LuaCase, Outcome, TranscriptCase } from "../loading/case.js";
import type { Corpus } from "../loading/corpus.js";
import { COMPILING, type Trace } from "../loading/trace.js";
import { inlineChunk, type Plan } from "../running/batch-script.js";
import type { Counts } from "../running/batch.js";
import { CHUNK_NAME, prepareChunks, type ScriptCompiler } from "../running/prepared-chunks.js";
import { runLuaFile, type FileRun } from "../running/run-lua-file.js";
import { playTranscript } from "../running/run-transcript.js";
import { plainStage, type Stage } from "../running/stage.js";
import { OBSERVATIONS_VARIABLE, type Observations } from "./observations.js";

const OBSERVED_ENGINE = join(PACKAGE_ROOT, "dist", "lua-traced.cjs");

/** A case that compiles more than this needs `loadstring`: the index holds the sources, and each separate one is a process. */
export const MOST_SOURCE_BYTES = 12_000;
const MOST_SEPARATE_SOURCES = 100;

type FileSetting = Pick<FileRun, "file" | "text" | "all" | "timeoutMs">;
type Results = Map<LuaCase, { status: Outcome["status"]; counts?: Counts }>;

/** Calls `run` with the engine under an observer, and gives what that reported. */
async function observe(engine: Stage, run: (stage: Stage) => Promise<unknown>): Promise<Observations[]> {
  if (!existsSync(OBSERVED_ENGINE)) throw new UsageError(`there is no ${OBSERVED_ENGINE}; run: npm run build`);
  return withScratchFolder(async (folder) => {
    const path = join(folder, "observations");
    const implementation = { ...engine.implementation, arguments: [OBSERVED_ENGINE], resident: undefined };
    const environment = { ...engine.environment, [OBSERVATIONS_VARIABLE]: path };
    await run({ ...engine, implementation, environment, isObserved: true });
    const lines = existsSync(path) ? readFileSync(path, "utf8").split("\n").slice(0, -1) : [];
    return lines.map((line) => JSON.parse(line) as Observations);
  });
}

async function runCases(run: Omit<FileRun, "onOutcome">, cases: readonly LuaCase[]): Promise<Results> {
  const results: Results = new Map();
  await runLuaFile(
    { ...run, onOutcome: (subject, { status }, counts) => results.set(subject, { status, counts }) },
    cases,
  );
  return results;
}

function refusalOf(source: string): string | undefined {
  try {
    return void compile(source, `@${CHUNK_NAME}`);
  } catch (error) {
    if (error instanceof CompileError) return error.message;
    throw error;
  }
}

const compileHere: ScriptCompiler = async (script) => {
  const refusal = refusalOf(script);
  return refusal === undefined ? "accepted" : { refusal };
};

function sortSources(sources: readonly string[]): Pick<Trace, "inlined" | "separate"> | undefined {
  if (sources.length === 0 || sources.join("").length > MOST_SOURCE_BYTES) return undefined;
  const fits = (source: string): boolean =>
    (refusalOf(source) ?? refusalOf(`return ${inlineChunk(source)}`)) === undefined;
  const inlined = sources.filter(fits).sort();
  const separate = sources.filter((source) => !inlined.includes(source)).sort();
  if (separate.length > MOST_SEPARATE_SOURCES) return undefined;
  return { ...(inlined.length > 0 && { inlined }), ...(separate.length > 0 && { separate }) };
}

/** A case that fails on the engine, as a user's own may, is still held to the checks that it got through. */
function countsOf({ openFrom }: Observations, status: Outcome["status"], counts: Counts): Partial<Trace> {
  if (status === "pass" && openFrom === undefined) return { checks: counts.checks };
  const fewestChecks = Math.min(openFrom ?? Infinity, counts.checks);
  return fewestChecks > 1 ? { fewestChecks } : {};
}

async function traceLuaCases(
  setting: FileSetting,
  engine: Stage,
  cases: readonly LuaCase[],
): Promise<Map<Case, Trace>> {
  let results: Results = new Map();
  const observed = await observe(engine, async (stage) => (results = await runCases({ ...setting, stage }, cases)));
  const traces = new Map<Case, Trace>();
  const reworded = new Map<LuaCase, Plan>();
  const precompiled = new Map<LuaCase, Plan>();
  const sources = new Map<LuaCase, Partial<Trace>>();
  for (const subject of cases) {
    const observations = observed.find(({ name }) => name === subject.name);
    const { status, counts } = results.get(subject)!;
    const trace =
      observations && counts ? { uses: observations.uses, ...countsOf(observations, status, counts) } : { uses: [] };
    traces.set(subject, trace);
    if (!observations || status !== "pass") continue;
    const wording = observations.wording.sort(([left], [right]) => (left < right ? -1 : 1));
    if (wording.length > 0) reworded.set(subject, { wording });
    const sorted = sortSources(observations.sources);
    if (sorted === undefined) continue;
    sources.set(subject, sorted);
    precompiled.set(subject, { ...trace, chunks: await prepareChunks(sorted, compileHere) });
  }

  const counting = { ...setting, stage: engine, plans: reworded, countsErrors: true };
  for (const [subject, { status, counts }] of await runCases(counting, [...reworded.keys()])) {
    if (status === "pass") Object.assign(traces.get(subject)!, reworded.get(subject), { errors: counts!.errors });
  }
  const withoutLoader = { ...engine, implementation: { ...engine.implementation, canLoad: false } };
  const inlining = { ...setting, stage: withoutLoader, plans: precompiled };
  for (const [subject, { status }] of await runCases(inlining, [...precompiled.keys()])) {
    const trace = traces.get(subject)!;
    if (status === "pass")
      Object.assign(trace, { uses: trace.uses.filter((name) => name !== COMPILING) }, sources.get(subject));
  }
  return traces;
}

async function traceTranscript({ transcript }: TranscriptCase, engine: Stage, timeoutMs: number): Promise<Trace> {
  const programs = await observe(engine, (stage) => playTranscript(transcript, stage, { paths: [] }, timeoutMs));
  const expected = [transcript.stdout, transcript.stderr]
    .flatMap((stream) => (typeof stream === "object" ? (stream.contains ?? []) : (stream ?? [])))
    .filter((text) => text !== "");
  const tracebacks = expected.some((text) => text.includes("stack traceback:")) ? ["debug.traceback"] : [];
  const uses = [...new Set(["standalone", ...tracebacks, ...programs.flatMap((each) => each.uses)])].sort();
  const messages = [...new Set(programs.flatMap((each) => each.messages ?? []))].filter((message) =>
    expected.some((text) => text.includes(message) || message.includes(text.trim())),
  );
  return { uses, ...(messages.length > 0 && { messages }) };
}

/** `cases` are of one file. One that hangs or kills the engine gets a trace that says nothing. */
export async function traceCases(corpus: Corpus, cases: readonly Case[], timeoutMs: number): Promise<Map<Case, Trace>> {
  const environment = { MOONPROOF_TIER: "auto", MOONPROOF_SUSPEND: "" };
  const engine = { ...plainStage(await openImplementation()), environment };
  const { file } = cases[0];
  const isLua = (each: Case): each is LuaCase => each.kind === "lua" && each.file === file;
  const setting = { file, text: corpus.texts.get(file)!, all: corpus.cases.filter(isLua), timeoutMs };
  if (cases.every(isLua)) return traceLuaCases(setting, engine, cases);
  const traces = new Map<Case, Trace>();
  for (const each of cases)
    if (each.kind === "transcript") traces.set(each, await traceTranscript(each, engine, timeoutMs));
  return traces;
}
