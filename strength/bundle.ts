// Private builds of moonproof-lua. Each source is read once, so edits to the work tree do not disturb a run.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { context, type BuildContext } from "esbuild";
import type ts from "typescript";
import { PACKAGE_ROOT } from "../support/package-root.js";

export const digest = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 16);

export class Bundler {
  private readonly texts: Map<string, string>;
  private change: { file: string; text: string } | undefined;
  private readonly contexts = new Map<boolean, BuildContext>();

  constructor(private readonly sources: readonly ts.SourceFile[]) {
    this.texts = new Map(sources.map(({ fileName, text }) => [fileName, text]));
  }

  /** The bundle's text, with one file's text replaced. */
  async build(change?: { file: string; text: string }): Promise<string> {
    this.change = change;
    return (await this.outputs(false))[0];
  }

  /** The unchanged bundle, and for each source a map from offsets in it to offsets in the bundle. */
  async buildWithPlaces(): Promise<{ code: string; places: Map<string, Map<number, number>> }> {
    this.change = undefined;
    const [map, code] = await this.outputs(true);
    const lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
    const sources = new Map(this.sources.map((source) => [source.fileName, source]));
    const places = new Map(this.sources.map(({ fileName }) => [fileName, new Map<number, number>()]));
    eachMapping(new TraceMap(map), ({ source: file, originalLine, originalColumn, generatedLine, generatedColumn }) => {
      if (file === null || !sources.has(file)) return;
      const offset = sources.get(file)!.getLineStarts()[originalLine - 1] + originalColumn;
      // Where a statement and its first name share an offset, the later place is the one inside the statement.
      places.get(file)!.set(offset, lineStarts[generatedLine - 1] + generatedColumn);
    });
    return { code, places };
  }

  async close(): Promise<void> {
    for (const each of this.contexts.values()) await each.dispose();
  }

  private read(path: string): string {
    const file = relative(PACKAGE_ROOT, path);
    if (!this.texts.has(file)) this.texts.set(file, readFileSync(path, "utf8"));
    return file === this.change?.file ? this.change.text : this.texts.get(file)!;
  }

  /** The options are those of the `lua` target in scripts/build.js. */
  private async outputs(withMap: boolean): Promise<string[]> {
    const built =
      this.contexts.get(withMap) ??
      (await context({
        absWorkingDir: PACKAGE_ROOT,
        entryPoints: ["cli/lua/main.ts"],
        outfile: join(PACKAGE_ROOT, "unwritten.cjs"),
        write: false,
        bundle: true,
        platform: "node",
        target: "node20",
        format: "cjs",
        packages: "external",
        banner: { js: "(function (require) {" },
        footer: { js: "})" },
        sourcemap: withMap && "external",
        sourcesContent: false,
        logLevel: "silent",
        plugins: [
          {
            name: "snapshot",
            setup: (build) =>
              build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: this.read(path), loader: "ts" })),
          },
        ],
      }));
    this.contexts.set(withMap, built);
    return (await built.rebuild()).outputFiles!.map(({ text }) => text);
  }
}
