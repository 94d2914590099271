import { describe, expect, test } from "vitest";
import { openImplementation } from "./implementation.js";
import { runInScratch, runSource, type ScratchOptions } from "./process.js";
import { isRunning, makeFolder, moonproof } from "./testing/commands.js";

const engine = await openImplementation();
const OWN_PID = `io.popen("echo $PPID"):read()`;

function job(source: string, options?: ScratchOptions) {
  return runSource(engine, source, { allowsResident: true, timeoutMs: 50_000, ...options });
}

async function residentPid() {
  return Number((await job(`print(${OWN_PID})`)).stdout);
}

describe.runIf(process.platform === "linux")("the engine's resident", () => {
  test("takes one job after another, but only those that allow it and have no input", async () => {
    const pid = await residentPid();
    expect(await residentPid()).toBe(pid);
    for (const options of [{ allowsResident: false }, { stdin: "x" }]) {
      expect(Number((await job(`print(${OWN_PID})`, options)).stdout)).not.toBe(pid);
    }
  });

  test.each([
    `print(1) io.stderr:write("\\255\\0") io.write("no line end")`,
    `print("before") error("raised")`,
    "x = = 1",
    `print(io.read(), io.popen("cat; ls -A; ls /proc/self/fd"):read("*a"), arg[-1], arg[0])`,
    `io.open("/dev/stdout", "w"):write("by name") os.execute("echo child; echo errors >&2")`,
    `local kept = newproxy(true) getmetatable(kept).__gc = function() print("finalized") end`,
    `io.write("buffered") os.exit(7)`,
  ])("gives what a new process gives: %s", async (source) => {
    const expected = await job(source, { allowsResident: false });
    expect(await job(source)).toEqual({ ...expected, durationMs: expect.any(Number) });
  });

  test("gives paths, arguments and variables as UTF-8", async () => {
    const files = { "é/ü.lua": `print(arg[0], #..., #os.getenv("WORD"))` };
    const options = { files, environment: { WORD: "€" }, allowsResident: true };
    expect((await runInScratch(engine, ["é/ü.lua", "ß"], options)).stdout).toBe("\xc3\xa9/\xc3\xbc.lua\t2\t3\n");
  });

  test("keeps nothing of a job for the next", async () => {
    const mess = `leak, string.rep = 1 io.stdout:setvbuf("no") io.open("file", "w") math.random()
      local start = os.clock() while os.clock() < start + 1 do end print(os.date("%H", 0), ${OWN_PID})`;
    const [hour, pid] = (await job(mess, { environment: { LEAK: "1", TZ: "UTC-3" } })).stdout.split(/\s/);
    expect(hour).toBe("03");
    const look = `print(leak, ("a"):rep(2), os.getenv("LEAK"), (io.open("file")), math.random(), os.date("%H", 0))
      print(os.clock() < 1)`;
    const options = { environment: { TZ: "UTC" } };
    expect((await job(look, options)).stdout).toBe("nil\taa\tnil\tnil\t0.84018771715471\t00\ntrue\n");
    expect(await residentPid()).toBe(Number(pid));
  });

  test.each([
    ["os.exit(3)", {}, { ending: "exit", exitCode: 3 }],
    [`os.execute("kill -KILL $PPID")`, {}, { ending: "signal", signal: "SIGKILL" }],
    ["while true do end", { timeoutMs: 500 }, { ending: "timeout" }],
    [`print(("x"):rep(2000))`, { outputLimit: 1000 }, { ending: "output-limit" }],
  ])("is replaced after %s", async (source, options, result) => {
    const pid = await residentPid();
    expect(await job(source, options)).toMatchObject(result);
    expect([0, pid]).not.toContain(await residentPid());
    await expect.poll(() => isRunning(pid)).toBe(false);
  });

  test("outlasts what a job left running", async () => {
    const pid = await residentPid();
    const { stdout } = await job(`os.execute("sleep 60 & echo $!")`);
    await expect.poll(() => isRunning(Number(stdout))).toBe(false);
    expect(await residentPid()).toBe(pid);
  });

  test("ends with the command, which does not wait for it", async () => {
    const folder = makeFolder({ "cases/a.lua": `-- manual: 2.1\ncase("a", function() expect(${OWN_PID}, "") end)` });
    const { stdout } = await moonproof(folder, ["test", "--corpus", "cases"]);
    const pid = Number(/actual: +"(\d+)"/.exec(stdout)[1]);
    await expect.poll(() => isRunning(pid)).toBe(false);
  });
});
