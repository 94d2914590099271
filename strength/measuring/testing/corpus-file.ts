import { readLuaCases } from "../../../conformance/loading/lua-cases.js";
import type { CorpusFile } from "../capped-run.js";

/** A file with a case for each name and body. */
export function corpusFile(path: string, bodies: Record<string, string>): CorpusFile {
  const statements = Object.entries(bodies).map(([name, body]) => `case("${name}", function() ${body} end)`);
  const text = ["-- manual: 2", ...statements].join("\n");
  const cases = readLuaCases(path, text);
  return { path, text, cases, plans: new Map(cases.map((each) => [each, {}])) };
}
