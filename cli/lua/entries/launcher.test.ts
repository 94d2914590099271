import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { makeFolder } from "../../../harness/testing/commands.js";
import { cacheStamp } from "../../../support/code-cache.js";
import { PACKAGE_ROOT } from "../../../support/package-root.js";

/** Prints what became of the cache: `undefined` if V8 was offered none, and `false` if it took it. */
const SPY = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      require("node:fs").writeSync(1, "rejected: " + this.cachedDataRejected + "; ");
    }
  };`;

function launch(launcher: string, args: string[] = [], preamble = ""): string {
  const spy = join(makeFolder({ "spy.cjs": preamble + SPY }), "spy.cjs");
  return execFileSync(process.execPath, ["-r", spy, launcher, ...args], { encoding: "utf8" });
}

test("the launcher runs the source when the cache is absent, damaged or from another source", () => {
  const [old, current] = ["old", "new"].map((word) => `(function (require) { require("fs").writeSync(1, "${word}") })`);
  const folder = makeFolder({ "lua-main.cjs": current });
  const launcher = join(folder, "launcher.cjs");
  const entryPoints = [fileURLToPath(new URL("launcher.ts", import.meta.url))];
  buildSync({ entryPoints, outfile: launcher, bundle: true, platform: "node" });
  expect(launch(launcher)).toBe("rejected: undefined; new");
  const cache = (source, data) =>
    writeFileSync(join(folder, "lua-main.cache"), Buffer.concat([cacheStamp(Buffer.from(source)), data]));
  cache(current, Buffer.from("damaged"));
  expect(launch(launcher)).toBe("rejected: true; new");
  cache(old, new Script(old).createCachedData());
  expect(launch(launcher)).toBe("rejected: undefined; new");
});

test("the built cache serves the Node that made it, and is offered to no other", () => {
  const built = join(PACKAGE_ROOT, "dist", "moonproof-lua.cjs");
  expect(launch(built, ["-e", "print(1)"])).toBe("rejected: false; 1\n");
  const otherNode = `Object.defineProperty(process, "versions", { value: { ...process.versions, node: "20.0.0" } });`;
  expect(launch(built, ["-e", "print(1)"], otherNode)).toBe("rejected: undefined; 1\n");
});
