import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";

test("the launcher runs the source when the cache is absent, damaged or from another source", () => {
  const folder = mkdtempSync(join(tmpdir(), "moonproof-launcher-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const launcher = join(folder, "launcher.cjs");
  const entryPoints = [fileURLToPath(new URL("launcher.ts", import.meta.url))];
  buildSync({ entryPoints, outfile: launcher, bundle: true, platform: "node" });
  const [old, current] = ["old", "new"].map((word) => `(function (require) { require("fs").writeSync(1, "${word}") })`);
  writeFileSync(join(folder, "lua-main.cjs"), current);
  const launch = () => execFileSync(process.execPath, [launcher], { encoding: "utf8" });
  expect(launch()).toBe("new");
  const stale = Buffer.concat([Buffer.from(old), new Script(old).createCachedData()]);
  for (const cache of [`${current}damaged`, stale]) {
    writeFileSync(join(folder, "lua-main.cache"), cache);
    expect(launch()).toBe("new");
  }
});
