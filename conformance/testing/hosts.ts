// Runs cases on the stand-ins of hosts.lua.
import { join } from "node:path";
import type { TestContext } from "vitest";
import { makeFolder } from "../../harness/testing/commands.js";
import { openImplementation, type Implementation } from "../../harness/implementation.js";
import { requireTool } from "../../harness/testing/require-tool.js";
import type { RunResult } from "../../reports/result/model.js";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { loadCorpus, type Corpus } from "../loading/corpus.js";
import { runCorpus, type RunOptions } from "../grading/runner.js";

/** Without a kind, the reference itself. */
export function hostCommand(context: TestContext, kind?: string): string {
  const lua = requireTool(context, "lua5.1");
  return kind === undefined ? lua : `${lua} "${join(PACKAGE_ROOT, "conformance", "testing", "hosts.lua")}" ${kind}`;
}

export function openHost(context: TestContext, kind?: string): Promise<Implementation> {
  return openImplementation(hostCommand(context, kind));
}

/** One file in which each body is a case, named after its text. */
export function corpusOf(bodies: readonly string[]): Corpus {
  const cases = bodies.map((body) => `case(${JSON.stringify(body)}, function() ${body} end)\n`);
  return loadCorpus(makeFolder({ "a.lua": `-- manual: 2.1\n${cases.join("")}` }));
}

export async function runOnHost(
  context: TestContext,
  kind: string | undefined,
  bodies: readonly string[],
  options?: RunOptions,
): Promise<RunResult> {
  return runCorpus(corpusOf(bodies), await openHost(context, kind), options);
}

export function namesWith(status: string, { cases }: RunResult): string[] {
  return cases.filter((each) => each.status === status).map((each) => each.name);
}
