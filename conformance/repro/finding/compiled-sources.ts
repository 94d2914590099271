// A host without `loadstring` still has a compiler. What a case compiles reaches it as a script, or as part of one.
import { parse } from "../../../differential/reduce/syntax.js";
import { quoteBytes } from "../../../support/byte-text.js";
import type { CaseScript } from "./case-script.js";
import { findChecks } from "../source/checks.js";
import { runOn, runOnBoth, type Hosts } from "../observing/hosts.js";
import { PLAIN_INVOCATION } from "../observing/invocation.js";
import { silentForm } from "./plain-forms.js";
import { messageIn, wrongText, type Finding } from "../observing/symptom.js";

/** The function that takes the place of `loadstring` in the result of `withSourcesInlined`. */
export const INLINED_LOADER = "compiled";

const REPORTING_LOADER = `local function moonproof_load(source, name)
  local chunk, message = (loadstring or load)(source, name)
  local digits = source:gsub(".", function(byte) return ("%02x"):format(byte:byte()) end)
  print("moonproof-source " .. (chunk and "accepted " or "refused ") .. digits .. " ;")
  return chunk, message
end
`;

export interface Sources {
  readonly accepted: readonly string[];
  readonly refused: readonly string[];
}

/** What the case hands to `compile` and `expect_syntax_error` on the reference. */
export async function collectSources(hosts: Hosts, { tree }: CaseScript): Promise<Sources> {
  const script = REPORTING_LOADER + silentForm({ tree, checks: findChecks(tree), loader: "moonproof_load" }, false);
  const { stdout } = await runOn(hosts, "reference", script, PLAIN_INVOCATION);
  const sourcesThatAre = (verdict: string): string[] => {
    const records = stdout.matchAll(new RegExp(`moonproof-source ${verdict} ([\\da-f]*) ;`, "g"));
    return [...new Set([...records].map(([, digits]) => Buffer.from(digits, "hex").toString("latin1")))];
  };
  return { accepted: sourcesThatAre("accepted"), refused: sourcesThatAre("refused") };
}

/** A source that the host accepts against the rules, or refuses in other words. Nothing of it is ever run. */
export async function findInRefused(
  hosts: Hosts,
  { refused }: Sources,
  ignoreWording = false,
): Promise<Finding | undefined> {
  for (const text of refused) {
    const source = `do return end; ${text}`;
    const runs = await runOnBoth(hosts, source, PLAIN_INVOCATION);
    const ending = wrongText(runs, (run) => run.ending);
    if (ending) return { source, invocation: PLAIN_INVOCATION, symptom: ending };
    const wording = ignoreWording ? undefined : wrongText(runs, messageIn);
    if (wording) return { source, invocation: PLAIN_INVOCATION, symptom: { ...wording, beyondStdout: "stderr" } };
  }
  return undefined;
}

/** Undefined if a source cannot stand in a function, as a binary chunk cannot. */
export function withSourcesInlined(script: CaseScript, { accepted }: Sources): CaseScript | undefined {
  const fields = accepted.map((source) => `[${quoteBytes(source)}] = function(...)\n${source}\nend,\n`);
  const start = `local chunks = {\n${fields.join("")}}\nlocal function ${INLINED_LOADER}(source) return chunks[source] end\n`;
  const tree = parse(start + script.tree.source);
  return tree && { tree, lineShift: script.lineShift - (start.split("\n").length - 1) };
}
