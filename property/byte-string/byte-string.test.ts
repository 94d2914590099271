import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { byteStringProperties } from "./index.js";
import { textRuleProperties } from "./text-rules.js";

const seed = Number(process.env.MOONPROOF_SEED ?? 51);
const numRuns = Number(process.env.MOONPROOF_RUNS ?? 300);

for (const { name, property } of [...byteStringProperties(), ...textRuleProperties()]) {
  test(name, async () => {
    const result = await fc.check(property, { seed, numRuns, includeErrorInReport: true });
    const replay = `MOONPROOF_SEED=${seed} MOONPROOF_RUNS=${numRuns} npx vitest run property/byte-string/byte-string.test.ts -t "${name}"`;
    if (result.failed) expect.fail(`${fc.defaultReportMessage(result)}\n\nReplay: ${replay}`);
  });
}

describe("an off-by-one planted in the span check", () => {
  const folder = mkdtempSync(join(tmpdir(), "moonproof-span-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  async function propertiesWith(original, faulty) {
    const outfile = join(mkdtempSync(join(folder, "fault-")), "properties.cjs");
    const plant = ({ path }) => {
      const source = readFileSync(path, "utf8");
      expect(source).toContain(original);
      return { contents: source.replace(original, faulty), loader: "ts" };
    };
    await build({
      stdin: {
        contents: 'export { byteStringProperties } from "./index.js"; export { check } from "fast-check";',
        resolveDir: fileURLToPath(new URL(".", import.meta.url)),
      },
      bundle: true,
      platform: "node",
      outfile,
      plugins: [{ name: "plant", setup: (bundler) => bundler.onLoad({ filter: /bytes[\\/]span\.ts$/ }, plant) }],
    });
    return createRequire(import.meta.url)(outfile);
  }

  test.each([
    ["accepts one byte too many", "length <= size - offset", "length <= size - offset + 1"],
    ["refuses the last byte", "length <= size - offset", "length < size - offset"],
    ["accepts -1", "value >= 0", "value >= -1"],
    ["refuses 0", "value >= 0", "value > 0"],
  ])("that %s is found and shrunk", async (_, original, faulty) => {
    const { byteStringProperties, check } = await propertiesWith(original, faulty);
    const guarded = byteStringProperties().filter(({ name }) => /byteAt|substring|toBytes|copyTo|\.indexOf/.test(name));
    expect(guarded).toHaveLength(5);
    for (const { name, property } of guarded) {
      const result = check(property, { seed, numRuns: 1000 });
      expect(result.failed, name).toBe(true);
      expect(result.counterexample[0].bytes.length, name).toBeLessThanOrEqual(2);
      const replayed = check(property, { seed, path: result.counterexamplePath, endOnFailure: true });
      expect(replayed.counterexample, name).toEqual(result.counterexample);
    }
  });
});
