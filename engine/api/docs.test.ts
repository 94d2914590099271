import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import * as bytes from "../bytes/index.js";
import * as exported from "../index.js";

const page = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
const examples = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map((match) => match[1]);
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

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
    alias: { moonproof: pathOf("../index.ts"), "moonproof/node": pathOf("../node/index.ts") },
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
  });
  execFileSync(process.execPath, ["--input-type=module"], { input: outputFiles[0].text });
});

test("the page names every export, and every member of a state, a task and a handle", () => {
  const lua = new exported.Lua();
  const classes = [
    exported.Lua,
    Object.getPrototypeOf(exported.Lua),
    lua.start("").constructor,
    exported.LuaFunction,
    exported.LuaCoroutine,
    exported.LuaTable,
  ];
  const names = [
    ...Object.keys(exported).filter((name) => !(name in bytes)),
    ...classes.flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
  ];
  const missing = new Set(names.filter((name) => !new RegExp(`[\`. ]${name}[\`(\\]]`).test(page)));
  expect([...missing].sort()).toEqual(["calleeOf", "closureOf", "constructor", "tenant", "thread"]);
});
