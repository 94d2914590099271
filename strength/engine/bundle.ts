// A private bundle of moonproof-lua, and where each piece of the source lies in it.
import { join } from "node:path";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { build } from "esbuild";
import type ts from "typescript";
import { PACKAGE_ROOT } from "../../support/package-root.js";

export interface Bundle {
  code: string;
  /** For each source, a map from offsets in it to offsets in the code. */
  places: Map<string, Map<number, number>>;
}

/** The options are those of the `lua` target in scripts/build.js. */
export async function bundleEngine(sources: readonly ts.SourceFile[]): Promise<Bundle> {
  const { outputFiles } = await build({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: ["cli/lua/entries/main.ts"],
    outfile: join(PACKAGE_ROOT, "unwritten.cjs"),
    write: false,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    packages: "external",
    banner: { js: "(function (require) {" },
    footer: { js: "})" },
    sourcemap: "external",
    sourcesContent: false,
    logLevel: "silent",
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  const lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const byName = new Map(sources.map((source) => [source.fileName, source]));
  const places = new Map(sources.map(({ fileName }) => [fileName, new Map<number, number>()]));
  eachMapping(new TraceMap(map), ({ source: file, originalLine, originalColumn, generatedLine, generatedColumn }) => {
    if (file === null || !byName.has(file)) return;
    const offset = byName.get(file)!.getLineStarts()[originalLine - 1] + originalColumn;
    // Where a statement and its first name share an offset, the later place is the one inside the statement.
    places.get(file)!.set(offset, lineStarts[generatedLine - 1] + generatedColumn);
  });
  return { code, places };
}
