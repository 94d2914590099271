import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Command } from "commander";
import { expect, test, type TestContext } from "vitest";
import { runInScratch, runSource } from "../../../harness/process.js";
import { openSelected } from "../../../harness/adapters/selection.js";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { PACKAGE_ROOT } from "../../../support/package-root.js";
import { addSelectionOptions } from "../options/selection.js";
import { makeFolder, moonproof } from "../../../harness/testing/commands.js";

function diff(context: TestContext, folder: string, ...rest: string[]) {
  return moonproof(folder, ["diff", "a.lua", "--reference", requireTool(context, "lua5.1"), ...rest]);
}

test.for([
  ["wasmoon", "5.4"],
  ["wasmoon-lua5.1", "5.1"],
  ["fengari", "5.3"],
])("%s runs a script with its arguments and modules, and takes no option", async ([adapter, language]) => {
  const host = await openSelected({ adapter });
  expect(host.version).toMatch(new RegExp(`^${adapter} [\\d.]+ \\(Lua ${language}\\)$`));
  expect(host.leavesOut).toContain("standalone");
  const files = { "a.lua": `print(dofile("b.lua"), ...) io.write("\\0\\255")\nerror("no")`, "b.lua": "return 7" };
  expect(await runInScratch(host, ["a.lua", "x"], { files })).toMatchObject({
    stdout: "7\tx\n\0\xff",
    stderr: `${adapter}: a.lua:2: no\n`,
    exitCode: 1,
  });
  expect(await runSource(host, "io.write('x') os.exit(5)")).toMatchObject({ stdout: "x", exitCode: 5 });
  expect((await runInScratch(host, ["-e", "print(1)"])).exitCode).toBe(2);
});

test("the package in the user's folder comes before Moonproof's own", async (context) => {
  const folder = makeFolder({
    "a.lua": "",
    "node_modules/fengari/package.json": `{ "version": "9.9.9" }`,
    "node_modules/fengari/index.js": `throw new Error("the user's copy")`,
  });
  expect((await diff(context, folder, "--adapter", "fengari")).stderr).toContain("the user's copy");
});

test("the documented adapter agrees with the reference, on an uncaught error too", async (context) => {
  const [, example] = /```js\n([^]*?)```/.exec(readFileSync(join(PACKAGE_ROOT, "docs", "adapters.md"), "utf8"));
  const library = pathToFileURL(join(PACKAGE_ROOT, "dist", "library", "index.js"));
  const folder = makeFolder({
    "own.mjs": example.replace(`"moonproof"`, `"${library}"`),
    "a.lua": Buffer.from(`print("\xff", ...)\nerror("no")`, "latin1"),
  });
  expect((await diff(context, folder, "--adapter", "./own.mjs", "--", "x")).stdout).toContain("1 same");
});

test.for([
  ["own.mjs", "export async function run(source, write) { await null; write(BODY); setInterval(() => {}, 9) }"],
  ["own.mjs", "export const unrelated = 1; export default (source) => console.log(BODY.trimEnd())"],
  ["own.cjs", "module.exports = { run(source, write) { write(Buffer.from(BODY)) } }"],
])("a module may be written as %s: %s", async ([name, text], context) => {
  const lua = JSON.stringify(requireTool(context, "lua5.1"));
  const load = name.endsWith(".cjs") ? `const cp = require("child_process");` : `import cp from "child_process";`;
  const body = `cp.execFileSync(${lua}, ["-"], { input: source, encoding: "utf8" })`;
  const folder = makeFolder({ [name]: load + text.replace("BODY", body), "a.lua": "print(1 + 1)" });
  expect((await diff(context, folder, "--adapter", name)).stdout).toContain("1 same");
});

test.for([
  [["--adapter", "reddis"], 'there is no adapter "reddis"; name one of redis, wasmoon'],
  [["--adapter", "./absent.mjs"], "--adapter ./absent.mjs: there is no such file"],
  [["--adapter", "./none.mjs"], "--adapter ./none.mjs: it exports no function; write: export default"],
  [["--adapter", "./two.mjs"], "it exports several functions (a, b) and none by default"],
  [["--adapter", "./broken.mjs"], "it cannot be loaded: SyntaxError"],
  [["--adapter", "./needy.mjs"], "Cannot find package 'not-there'"],
  [["--adapter", "./waiting.mjs"], "promise never settled"],
  [["--adapter", "fengari", "--impl", "lua"], "--adapter fengari cannot go with --impl"],
  [["--adapter", "redis"], "sudo apt-get install redis-server"],
  [["--adapter", "redis", "--impl", process.execPath], "is not Redis or Valkey"],
] as const)("wrong set-up is named: %j", async ([options, message]) => {
  const folder = makeFolder({
    "none.mjs": "export const a = 1",
    "two.mjs": "export function a() {} export function b() {}",
    "broken.mjs": "export default (",
    "needy.mjs": "import 'not-there'",
    "waiting.mjs": "export default () => new Promise(() => {})",
  });
  const { stderr, exitCode } = await moonproof(folder, ["test", ...options], { env: { PATH: folder } });
  expect(stderr).toContain(message);
  expect(stderr).not.toContain("    at ");
  expect(exitCode).toBe(2);
});

test.for(["redis", "fengari"])("--sort-pairs works on %s", async (adapter, context) => {
  if (adapter === "redis") requireTool(context, "redis-server");
  const script = `local keys = "" for key in pairs{z = 1, a = 2, m = 3, b = 4} do keys = keys .. key end
    print(keys) error(keys)`;
  const { stdout } = await diff(context, makeFolder({ "a.lua": script }), "--adapter", adapter, "--sort-pairs");
  expect(stdout).toMatch(/a\.lua:2: abmz[^]*1 same/);
});

test("diff shows the end of a crashed host's stderr", async (context) => {
  const lua = requireTool(context, "lua5.1");
  const host = `#!/bin/sh\n[ "$1" = a.lua ] || exec ${lua} "$@"\nseq 500 >&2\nprintf '%09000d\\nlast words\\n' 0 >&2\nexit 134`;
  const { stdout } = await diff(context, makeFolder({ host, "a.lua": "" }), "--impl", "./host");
  expect(stdout).toMatch(/ends with:\n +\.\.\.\n +491\n[^]* 0{200}\.\.\.\n +last words\n/);
});

test.for([
  ["--impl a --adapter fengari --impl b", [{ impl: "a" }, { adapter: "fengari" }, { impl: "b" }]],
  ["--adapter redis --impl luajit", [{ adapter: "redis" }, { impl: "luajit" }]],
  ["--impl x/redis-server --adapter redis", [{ adapter: "redis", impl: "x/redis-server" }]],
  [
    "--adapter redis --impl valkey-server --adapter redis",
    [{ adapter: "redis", impl: "valkey-server" }, { adapter: "redis" }],
  ],
] as const)("several implementations keep their order: %s", ([commandLine, selections]) => {
  const command = addSelectionOptions(new Command(), "").parse(commandLine.split(" "), { from: "user" });
  expect(command.opts().selections).toEqual(selections);
});
