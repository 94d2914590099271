import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { writeChunk } from "../../engine/compiler/chunks/chunk-writer.js";
import { compile } from "../../engine/compiler/compile.js";

const EVERY_OPCODE = String.raw`
local a, b, c = nil, true, "\0\a\b\t\n\v\f\r\"\\\127\255"
local function f(x, ...)
  a = b
  for i = 1, 2 do local v = i; g = function() return v, a end end
  for k, v in x do x[k], x.y = x[v], x.z end
  x:m(-x, not x, #x, x .. x, x + 1, 2 - x, x * x, x / 1e100, x % 3, x ^ 0.1, x and a or c, x == nil, x < 1, x <= x)
  if x then return f({ ..., k = false, ... }) end
end`;
const BINARY = writeChunk(compile("return 1", "=made"));
const FILES = {
  "all.lua": EVERY_OPCODE,
  "one.lua": "print(1)",
  "é.lua": "x = = 1",
  "-dash.lua": "return",
  "script.lua": "#!/usr/bin/lua\nreturn x",
  "comment.lua": "# and nothing else",
  "big.lua": `return {${"1,".repeat(26000)}}`,
  "deep.lua": "do ".repeat(198) + "end ".repeat(198),
  "deeper.lua": "do ".repeat(199) + "end ".repeat(199),
  "binary.luac": BINARY,
  "script.luac": `#!/usr/bin/lua\n${BINARY}`,
  "stripped.luac": writeChunk(compile(EVERY_OPCODE, "=made"), true),
  "text-name.luac": writeChunk(compile("return", "return")),
  "cut.luac": BINARY.slice(0, 40),
};

const folder = mkdtempSync(join(tmpdir(), "moonproof-luac-"));
const command = join(folder, "command.cjs");

beforeAll(() => {
  const entry = fileURLToPath(new URL("main.ts", import.meta.url));
  buildSync({ entryPoints: [entry], outfile: command, bundle: true, platform: "node" });
  for (const [name, bytes] of Object.entries(FILES)) writeFileSync(join(folder, name), bytes, "latin1");
  mkdirSync(join(folder, "folder"));
});
afterAll(() => rmSync(folder, { recursive: true }));

function run([program, ...words], input = "") {
  const result = spawnSync(program, words, { cwd: folder, input, encoding: "latin1", maxBuffer: 1 << 26 });
  const written = ["luac.out", "named.out"].map((name) => {
    const path = join(folder, name);
    const bytes = existsSync(path) ? readFileSync(path, "latin1") : undefined;
    rmSync(path, { force: true });
    return bytes;
  });
  return {
    status: result.status,
    stdout: result.stdout.replace(/0x[0-9a-f]{6,}/g, "ADDRESS").replace(/^(Lua 5\.1\.5) .*/, "$1"),
    stderr: result.stderr.replaceAll(program, "moonproof-luac"),
    written,
  };
}

test.for([
  [""],
  ["-v"],
  ["-v -v --"],
  ["-v -s"],
  ["-v one.lua"],
  ["--"],
  ["-lp one.lua"],
  ["-o"],
  ["-l"],
  ["all.lua"],
  ["-s -o named.out all.lua"],
  ["-o - one.lua script.lua binary.luac"],
  ["-l all.lua"],
  ["-l -l -p all.lua one.lua stripped.luac text-name.luac"],
  ["-l -p big.lua"],
  ["-- -dash.lua comment.lua script.luac deep.lua"],
  ["one.lua -s"],
  ["one.lua é.lua"],
  ["deeper.lua"],
  ["cut.luac"],
  ["folder"],
  ["-o folder one.lua"],
  ["-o one.lua/x one.lua"],
  ["-", "#!lua\nreturn 1"],
  ["-p -", "x = '\xff"],
  ["-s -", BINARY],
  ["-", `#!lua\n${BINARY}`],
])("agrees with luac5.1 on `%s`", ([line, input], context) => {
  const words = line.split(" ").filter(Boolean);
  const expected = run([requireTool(context, "luac5.1"), ...words], input);
  expect(run([process.execPath, command, ...words], input)).toEqual(expected);
});

test("-l without a file lists luac.out", () => {
  writeFileSync(join(folder, "luac.out"), BINARY, "latin1");
  const { status, stdout, written } = run([process.execPath, command, "-l", "-s"]);
  expect(status).toBe(0);
  expect(stdout).toContain("main <made:0,0> (3 instructions, 12 bytes at ADDRESS)");
  expect(written[0]).toBe(BINARY);
});

const startListing = () => spawn(process.execPath, [command, "-l", "-p", "big.lua"], { cwd: folder });

test("a slow reader gets the whole listing", async () => {
  const child = startListing();
  await once(child.stdout, "readable");
  await setTimeout(100);
  const listing = Buffer.concat(await child.stdout.toArray()).toString();
  expect(listing.match(/LOADK/g)).toHaveLength(26000);
  expect(listing).toMatch(/RETURN {3}\t0 1\n$/);
});

test("a closed pipe ends it quietly", async () => {
  const child = startListing();
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect({ errors, status }).toEqual({ errors: [], status: 141 });
});
