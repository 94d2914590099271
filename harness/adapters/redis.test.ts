import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, type TestContext } from "vitest";
import { isRunning, makeFolder, moonproof } from "../testing/commands.js";
import { isCrash, runInScratch, runSource } from "../process.js";
import { openSelected } from "./selection.js";
import { requireTool } from "../testing/require-tool.js";

function openRedis(context: TestContext) {
  return openSelected({ adapter: "redis", impl: requireTool(context, "redis-server") });
}

const SERVER_ID = `redis.call("INFO", "server"):match("process_id:(%d+)")`;

test("it names the server, and how to select it again", async (context) => {
  const redis = await openRedis(context);
  expect(redis.version).toMatch(/^Redis \d+\.\d+\.\d+ \(Lua 5\.1\)$/);
  expect(redis.selector).toEqual(["--adapter", "redis", "--impl", requireTool(context, "redis-server")]);
  expect(redis.leavesOut).toEqual(["missing", "print"]);
  expect((await runInScratch(redis, ["-e", "print(1)"])).exitCode).toBe(2);
});

test("print keeps every byte, in lines of any length, also from loaded chunks", async (context) => {
  const bytes = String.fromCharCode(...Array(256).keys());
  const source = `#!/usr/bin/lua
    local all = "" for code = 0, 255 do all = all .. string.char(code) end
    print(all:rep(400), nil, 1.5) print()
    loadstring("loadstring('print(...)')(...)")("deep")`;
  const { stdout, exitCode } = await runSource(await openRedis(context), source);
  expect(stdout).toBe(`${bytes.repeat(400)}\tnil\t1.5\n\ndeep\n`);
  expect(exitCode).toBe(0);
});

test("a script sees the globals of Redis, no TCP port, and its arguments", async (context) => {
  const source = `print(pcall(function() x = 1 end) or pcall(function() return io end), rawget(_G, "print"), #KEYS, #ARGV, ...)
    print(redis.call("INFO", "server"):match("tcp_port:%d+"))`;
  const { stdout } = await runInScratch(await openRedis(context), ["a.lua", "one"], { files: { "a.lua": source } });
  expect(stdout).toBe("false\tnil\t0\t1\tone\ntcp_port:0\n");
});

test.for([
  ["print(1)\n\nerror('no')", "1\n", "redis: script.lua:3: no\n"],
  ["print(1)\nx = = 1", "", "redis: script.lua:2: unexpected symbol near '='\n"],
])("an error keeps its line: %j", async ([source, stdout, stderr], context) => {
  expect(await runSource(await openRedis(context), source)).toMatchObject({ stdout, stderr, exitCode: 1 });
});

test("a crash of the server keeps the output, and gives its cause", async (context) => {
  let isSent = false;
  const result = await runSource(await openRedis(context), `print(${SERVER_ID}) while true do end`, {
    timeoutMs: 50_000,
    onStdout: (bytes) => (isSent ||= process.kill(Number(bytes), "SIGSEGV")),
  });
  expect(isCrash(result)).toBe(true);
  // The signal may land while the server is flushing that line, and its crash report then flushes the line again.
  expect(result.stdout).toMatch(/^(\d+\n)\1?$/);
  expect(result.stderr).toMatch(/^redis: the server was ended by SIGSEGV\n.*crashed by signal: 11/);
  expect(result.stderr.split("\n").length).toBeLessThanOrEqual(13);
});

test("an endless script leaves no process and no file, however long the temporary folder's path", async (context) => {
  requireTool(context, "redis-server");
  const temporary = "t".repeat(120);
  const folder = makeFolder({
    "scripts/endless.lua": `if redis then print(${SERVER_ID}) while true do end end`,
    [`${temporary}/kept`]: "",
  });
  const commandLine = ["diff", "scripts/endless.lua", "--adapter", "redis", "--timeout", "5"];
  const { stdout } = await moonproof(folder, [...commandLine, "--reference", requireTool(context, "lua5.1")], {
    env: { TMPDIR: join(folder, temporary) },
  });
  expect(stdout).toContain("redis ran past the time limit");
  const server = Number(/^ +\+ (\d+)$/m.exec(stdout)[1]);
  await expect.poll(() => isRunning(server)).toBe(false);
  expect(readdirSync(join(folder, temporary))).toEqual(["kept"]);
});

test("a server that does not start says why", async (context) => {
  const impl = `${requireTool(context, "redis-server")} --no-such-setting 1`;
  await expect(openSelected({ adapter: "redis", impl })).rejects.toThrow(/did not start[^]*no-such-setting/);
});
