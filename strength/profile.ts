// What each part of the corpus executes on the unchanged engine, and what it costs. Measuring also proves that it passes.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../support/package-root.js";
import { readPrelude } from "../support/prelude.js";
import { withScratchFolder } from "../harness/process.js";
import { UsageError } from "../support/usage-error.js";
import { digest } from "./bundle.js";
import type { Part, PrivateEngine } from "./engine-runs.js";

export const OUTPUT_FOLDER = join(PACKAGE_ROOT, "coverage");

/** From one process. `ranges` holds a start, an end and a count for each; ranges nest, and the innermost one applies. */
interface ProcessRecord {
  cpuSeconds: number;
  ranges: number[];
}

export interface Profile {
  part: Part;
  tier: string;
  cpuSeconds: number;
  processes: number[][];
}

export function writeWhole(path: string, text: string): void {
  writeFileSync(`${path}.partial`, text);
  renameSync(`${path}.partial`, path);
}

/** How often the code at an offset of the bundle ran. */
export function countAt({ processes }: Pick<Profile, "processes">, offset: number): number {
  let total = 0;
  for (const ranges of processes) {
    let [width, count] = [Infinity, 0];
    for (let index = 0; index < ranges.length; index += 3) {
      const start = ranges[index];
      const end = ranges[index + 1];
      if (start <= offset && offset < end && end - start <= width) [width, count] = [end - start, ranges[index + 2]];
    }
    total += count;
  }
  return total;
}

/** 1 at each offset of the bundle that ran in any profile. */
export function mergeProfiles(profiles: readonly Pick<Profile, "processes">[], length: number): Uint8Array {
  const merged = new Uint8Array(length);
  for (const ranges of profiles.flatMap(({ processes }) => processes)) {
    const ran = new Uint8Array(length);
    const width = (index: number): number => ranges[index + 1] - ranges[index];
    const widestFirst = Array.from({ length: ranges.length / 3 }, (_, n) => n * 3).sort((a, b) => width(b) - width(a));
    for (const index of widestFirst) ran.fill(Math.sign(ranges[index + 2]), ranges[index], ranges[index + 1]);
    for (let offset = 0; offset < length; offset++) merged[offset] |= ran[offset];
  }
  return merged;
}

export interface ProfileOptions {
  tiers: readonly string[];
  /** Leave out a part that fails, rather than stop. */
  skipFailing?: boolean;
}

/** Profiles are kept for as long as the bundle, the prelude and the part stay the same. Transcripts take the first tier only. */
export async function profileParts(
  engine: PrivateEngine,
  code: string,
  parts: readonly Part[],
  { tiers, skipFailing }: ProfileOptions,
): Promise<{ profiles: Profile[]; leftOut: string[] }> {
  const prelude = readPrelude();
  const cache = join(OUTPUT_FOLDER, "profiles", digest(`1 ${process.version} ${code} ${prelude}`));
  if (!existsSync(cache)) rmSync(join(OUTPUT_FOLDER, "profiles"), { recursive: true, force: true });
  mkdirSync(cache, { recursive: true });

  const profiles: Profile[] = [];
  const leftOut: string[] = [];
  for (const tier of tiers) {
    console.error(`Profiling the corpus on the tier "${tier}"`);
    for (const part of parts.filter(({ kind }) => kind === "lua" || tier === tiers[0])) {
      const path = join(cache, `${digest(`${tier} ${part.id} ${part.source}`)}.json`);
      if (!existsSync(path)) {
        await withScratchFolder(async (records) => {
          const failure = await engine.run([part], { tier, cpuSeconds: 120, records });
          if (failure) return void leftOut.push(`${failure.id} (${tier}): ${failure.message}`);
          const texts = readdirSync(records).map((name) => readFileSync(join(records, name), "utf8"));
          writeWhole(path, `[${texts.join(",")}]`);
        });
      }
      if (!existsSync(path)) continue;
      const records = JSON.parse(readFileSync(path, "utf8")) as ProcessRecord[];
      const cpuSeconds = records.reduce((sum, record) => sum + record.cpuSeconds, 0);
      profiles.push({ part, tier, cpuSeconds, processes: records.map(({ ranges }) => ranges) });
    }
  }
  if (leftOut.length > 0 && !skipFailing) {
    throw new UsageError(`the unchanged engine fails; mend it, or pass --skip-failing:\n  ${leftOut.join("\n  ")}`);
  }
  return { profiles, leftOut };
}
