// What both commands start from: the sources, their bundle, and the corpus's profiles on it.
import type ts from "typescript";
import { loadCorpus } from "../conformance/loading/corpus.js";
import { withScratchFolder } from "../harness/process.js";
import { UsageError } from "../support/usage-error.js";
import { Bundler, digest } from "./bundle.js";
import { PrivateEngine, splitCorpus } from "./engine-runs.js";
import { profileParts, type Profile, type ProfileOptions } from "./profile.js";
import { readSubject } from "./subject.js";

export interface Workbench {
  sources: ts.SourceFile[];
  bundler: Bundler;
  engine: PrivateEngine;
  code: string;
  places: Map<string, Map<number, number>>;
  profiles: Profile[];
  /** Changes with the bundle, the tiers and the parts of the corpus in use. */
  fingerprint: string;
  /** Lines that say what was run and what was left out. */
  scope: string;
}

/** `prefixes` narrows the corpus by path. */
export async function withWorkbench(
  prefixes: readonly string[],
  options: ProfileOptions,
  use: (workbench: Workbench) => Promise<void> | void,
): Promise<void> {
  const corpus = loadCorpus();
  if (corpus.problems.size > 0 && !options.skipFailing) throw new UsageError([...corpus.problems.values()].join("\n"));
  const all = splitCorpus(corpus);
  const parts = all.filter(({ id }) => prefixes.length === 0 || prefixes.some((prefix) => id.startsWith(prefix)));
  if (parts.length === 0) throw new UsageError(`no corpus file starts with ${prefixes.join(" or ")}`);
  const sources = readSubject();
  const bundler = new Bundler(sources);
  try {
    const { code, places } = await bundler.buildWithPlaces();
    await withScratchFolder(async (folder) => {
      const engine = await PrivateEngine.create(folder, code);
      const { profiles, leftOut } = await profileParts(engine, code, parts, options);
      const fingerprint = digest(code + profiles.map(({ tier, part }) => tier + part.source).join("\0"));
      const scope = [
        `Corpus: ${parts.length} of ${all.length} Lua files and transcripts. Tiers: ${options.tiers.join(", ")}.\n`,
        ...[...corpus.problems.values(), ...leftOut].map((problem) => `Left out: ${problem}\n`),
      ].join("");
      await use({ sources, bundler, engine, code, places, profiles, fingerprint, scope });
    });
  } finally {
    await bundler.close();
  }
}
