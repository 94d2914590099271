// A host without `loadstring` still has a compiler. The sources that a case compiles reach it as part of the batch's
// script, or as scripts of their own.
import { describeEnding, runInScratch } from "../../harness/process.js";
import { endOfOutput } from "../../support/byte-text.js";
import type { Trace } from "../loading/trace.js";
import type { PreparedChunk } from "./batch-script.js";
import { caseEnvironment, type Stage } from "./stage.js";

/** The name under which the checks compile a source, and so the name that a syntax error starts with. */
export const CHUNK_NAME = "chunk";

/** Has a host compile a script. */
export type ScriptCompiler = (script: string) => Promise<PreparedChunk>;

/** It says that it compiled, and runs nothing of `source`, whose lines keep their numbers. */
function trialScript(source: string): string {
  return `print("moonproof" .. "-accepted") do return end; ${source}`;
}

export function compilerOf(stage: Stage, timeoutMs: number): ScriptCompiler {
  return async (script) => {
    const options = { files: { [CHUNK_NAME]: script }, environment: caseEnvironment(stage), timeoutMs };
    const result = await runInScratch(stage.implementation, [CHUNK_NAME], options);
    if (result.stdout.includes("moonproof-accepted")) return "accepted";
    if (result.ending !== "exit") {
      return {
        problem: `given a source as a script, the host ${describeEnding(result)} ${endOfOutput(result.stderr)}`,
      };
    }
    const output = result.stderr || result.stdout;
    const message = output.slice(Math.max(0, output.indexOf(`${CHUNK_NAME}:`)));
    return { refusal: message.replace(/\nstack traceback:\n.*|\r?\n$/s, "") };
  };
}

export async function prepareChunks(
  { inlined, separate }: Pick<Trace, "inlined" | "separate">,
  compile: ScriptCompiler,
): Promise<Map<string, PreparedChunk> | undefined> {
  if (inlined === undefined && separate === undefined) return undefined;
  const chunks = new Map<string, PreparedChunk>(inlined?.map((source) => [source, "inlined"]));
  for (const source of separate ?? []) chunks.set(source, await compile(trialScript(source)));
  return chunks;
}
