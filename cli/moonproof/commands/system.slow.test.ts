// The commands among other processes, and with the files and streams that CI gives them.
import { existsSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test, type TestContext } from "vitest";
import { isRunning, makeFolder, MOONPROOF, moonproof } from "../../../harness/testing/commands.js";
import { requireTool } from "../../../harness/testing/require-tool.js";

const cases = (body: string) => `-- manual: 5.4 string.sub\ncase("one", function() ${body} end)\n`;
const TEST = ["test", "--corpus", "c", "--impl", "lua5.1"];

function setUp(context: TestContext, files: Record<string, string> = {}) {
  requireTool(context, "lua5.1");
  const folder = makeFolder({ "c/a.lua": cases("expect(1, 1)"), ...files });
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  /** In the line, "$@" is `moonproof test`. */
  const shell = (line: string, program = "sh") =>
    execa(program, ["-c", line, "sh", process.execPath, MOONPROOF, ...TEST], { cwd: folder, reject: false });
  return { folder, read, shell };
}

test("cases count under either spelling and in either case, and other files are named", async (context) => {
  const transcript = `version: 1\nmanual: "6"\ncases:\n  - { name: t, args: [-e, "print(1)"], stdout: "2", exit: 0 }\n`;
  const files = { "c/t.yml": transcript, "c/B.LUA": cases("expect(1, 2)"), "c/d/e.lua.txt": "", "c/.hidden": "" };
  const { exitCode, stdout } = await moonproof(setUp(context, files).folder, TEST);
  expect(stdout.match(/(?<=FAIL )\S+(?=:\d)/g)?.sort()).toEqual(["B.LUA", "t.yml"]);
  expect(stdout).toMatch(/Not run, .*: d\/e\.lua\.txt$/);
  expect(exitCode).toBe(1);
});

test("a report on a stream is added to what the stream holds", async (context) => {
  const { read, shell } = setUp(context, { out: "before\n", third: "before\n", summary: "before" });
  const line = `GITHUB_STEP_SUMMARY=$PWD/summary "$@" --tap /dev/stdout --junit /dev/fd/3 --markdown summary`;
  const { exitCode, stderr } = await shell(`${line} >>out 3>>third`);
  expect([exitCode, stderr]).toEqual([0, expect.stringContaining("1 passed")]);
  expect(read("out")).toMatch(/^before\nTAP version 13\n/);
  expect(read("third")).toMatch(/^before\n<\?xml/);
  expect(read("summary")).toMatch(/^before\n\n#/);
});

test("/dev/stdout and /dev/stderr work when they are sockets", async (context) => {
  const { stdout, stderr } = await moonproof(setUp(context).folder, [
    ...TEST,
    "--json",
    "/dev/stdout",
    "--tap",
    "/dev/stderr",
  ]);
  expect(JSON.parse(stdout).summary.passed).toBe(1);
  expect(stderr).toContain("TAP version 13");
});

test("a run under nohup survives a hang-up", async (context) => {
  const hangUp = cases(`expect(os.execute("kill -HUP " .. os.getenv("RUNNER")), 0)`);
  const { shell } = setUp(context, { "c/a.lua": hangUp });
  // The command is a child of the shell, and tells its number through one more.
  const { exitCode, stdout } = await shell(`trap "" HUP; sh -c 'RUNNER=$$ exec "$@"' sh "$@"; exit $?`);
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining("1 passed")]);
});

test("even kill -9 leaves no process and no scratch folder", async (context) => {
  const hang = cases(
    `os.execute([[timeout 600 sh -c 'echo $0 $$ > "$PIDS.new"; mv "$PIDS.new" "$PIDS"; exec sleep 600' $PPID]])`,
  );
  const { folder, read } = setUp(context, { "c/a.lua": hang });
  const scratch = makeFolder();
  const child = execa(process.execPath, [MOONPROOF, ...TEST, "--timeout", "600"], {
    cwd: folder,
    env: { PIDS: join(folder, "pids"), TMPDIR: scratch },
    reject: false,
  });
  await expect.poll(() => existsSync(join(folder, "pids"))).toBe(true);
  const pids = read("pids").trim().split(" ").map(Number);
  expect(await Promise.all(pids.map(isRunning))).toEqual([true, true]);
  child.kill("SIGKILL");
  await expect.poll(() => Promise.all(pids.map(isRunning))).toEqual([false, false]);
  await expect.poll(() => readdirSync(scratch)).toEqual([]);
});

test.for([
  [["report", "huge"], 256],
  [["reduce", "huge"], 64],
  [["test", "--baseline", "huge"], 16],
  [["test", "--baseline", "/dev/zero"], 16],
] as const)("%j is refused for its size", async ([command, limit]) => {
  const folder = makeFolder({ huge: "" });
  truncateSync(join(folder, "huge"), 560 << 20);
  expect(await moonproof(folder, command)).toMatchObject({
    exitCode: 2,
    stderr: `moonproof: cannot read ${command.at(-1)}: it is larger than the limit of ${limit} MiB`,
  });
});
