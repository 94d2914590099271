// `npm run coverage`: the corpus against the engine's lines, by V8's block counters.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withScratchFolder } from "../../harness/process.js";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { CappedLua, type CorpusFile } from "../measuring/capped-run.js";
import { reportLines } from "../measuring/figures.js";
import { bundleEngine } from "./bundle.js";
import { codeLines, markRan, parseSource, type BlockCount } from "./lines.js";

const FOLDERS = ["engine/compiler", "engine/runtime", "engine/stdlib"];

export function measureEngine(corpus: readonly CorpusFile[]): Promise<void> {
  const sources = FOLDERS.flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: "utf8" })
      .map((path) => `${folder}/${path}`)
      .filter((file) => file.endsWith(".ts") && !/\.test\.ts$|\/testing\//.test(file))
      .sort()
      .map((file) => parseSource(file, readFileSync(join(PACKAGE_ROOT, file), "utf8"))),
  );
  return withScratchFolder(async (folder) => {
    const { code, places } = await bundleEngine(sources);
    const [program, records] = [join(folder, "moonproof-lua.cjs"), join(folder, "records")];
    writeFileSync(program, readFileSync(join(PACKAGE_ROOT, "strength/engine/launcher.cjs")), { mode: 0o755 });
    writeFileSync(join(folder, "lua-main.cjs"), code);
    mkdirSync(records);

    const lua = new CappedLua(program, { cpuSeconds: 120 }, "moonproof-lua");
    for (const file of corpus) await lua.runPassing(file);

    const ran = new Uint8Array(code.length);
    for (const name of readdirSync(records)) {
      markRan(ran, JSON.parse(readFileSync(join(records, name), "utf8")) as BlockCount[]);
    }
    reportLines(
      "engine",
      sources.flatMap((source) => codeLines(source, places.get(source.fileName)!, ran)),
    );
  });
}
