import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import * as exported from "./index.js";

const page = readFileSync(new URL("../../docs/byte-strings.md", import.meta.url), "utf8");
const examples = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map((match) => match[1]);

/** Turns `code; // => value` and `code; // throws Error: message` into assertions. */
function withAssertions(example) {
  const checked = example
    .replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepEqual($1, $2);")
    .replace(/^(.+); \/\/ throws (.+)$/gm, "assert.throws(() => $1, (error) => String(error) === `$2`);");
  expect(checked).not.toBe(example);
  return `import assert from "node:assert/strict";\n${checked}`;
}

test.each(examples.map((example, index) => [index + 1, example]))("example %i runs as shown", (_, example) => {
  const { outputFiles } = buildSync({
    stdin: { contents: withAssertions(example), loader: "ts", resolveDir: process.cwd() },
    alias: { moonproof: fileURLToPath(new URL("index.ts", import.meta.url)) },
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
  });
  execFileSync(process.execPath, ["--input-type=module"], { input: outputFiles[0].text });
});

test("the page names every public function and member", () => {
  const { ByteString } = exported;
  const names = [exported, ByteString, ByteString.prototype].flatMap((owner) => Object.getOwnPropertyNames(owner));
  const missing = names.filter((name) => !new RegExp(`[\`.]${name}[\`(]`).test(page));
  expect(missing).toEqual(["name", "prototype", "constructor"]);
});
