// With --time 0.001 a run is one batch of each target and its first finding, however fast the machine is.
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { moonproof } from "../../../harness/testing/commands.js";
import { fuzz, read, scriptsIn, setUp } from "./testing/planted-faults.js";

const once = (folder: string, target: string, ...rest: string[]) =>
  fuzz(folder, target, "--impl", "./faulty", "--time", "0.001", ...rest);

const dateFault = (letter: string) =>
  `plant(os, "date", function(f, t) return find(f, "^!?%%${letter}$") and t + 0 end, function() return "wrong" end)\n`;

test("a baseline covers a fault on a new seed, shows the function's second, and drops one that is fixed", async (context) => {
  const folder = setUp(context, dateFault("x"));
  const known = ["--baseline", "known.yaml"];
  const recorded = await once(folder, "os", ...known, "--update-baseline");
  expect([recorded.exitCode, recorded.stdout]).toEqual([0, expect.stringContaining("1 added, 0 removed")]);
  expect(read(join(folder, "known.yaml"))).toContain('"os.date #1 has %x"');

  const again = await once(folder, "os", ...known, "--seed", "2");
  expect([again.exitCode, again.stdout]).toEqual([0, expect.stringMatching(/as the baseline says\nNo findings/)]);

  appendFileSync(join(folder, "faulty.lua"), dateFault("j"));
  const second = await once(folder, "os", ...known, "--out", "second");
  expect(second.exitCode).toBe(1);
  expect(scriptsIn(join(folder, "second")).map(read)).toEqual([expect.stringContaining("%j")]);

  writeFileSync(join(folder, "faulty.lua"), "");
  expect((await once(folder, "os", ...known, "--update-baseline")).stdout).toContain("0 added, 1 removed");
});

const REWORDED = `for name in ("floor ceil max min fmod"):gmatch("%a+") do local real = math[name]
  math[name] = function(...) if not pcall(real, ...) then error("no good") end return real(...) end end
`;
const WRONG_ABS = `plant(math, "abs", function(x) return x < 0 end, function(x) return x end)\n`;

test("a wrong value comes before other wording, and both can be left out", async (context) => {
  const folder = setUp(context, REWORDED + WRONG_ABS);
  expect((await once(folder, "math")).stdout).toMatch(/wrong value +out\/math-math-abs/);
  expect((await once(folder, "math", "--without", "math.abs")).stdout).toMatch(/wording +out\/math-/);
  expect((await once(folder, "math", "--without", "math.abs", "--ignore-wording")).stdout).toContain("No findings");
  expect((await once(folder, "os", "--without", "os")).stderr).toContain("cannot fuzz os");
});

test("findings become cases that the reference passes and the implementation fails", async (context) => {
  const folder = setUp(context, `${WRONG_ABS}plant(string, "char", function(n) return n > 255 end, function() end)`);
  await once(folder, "math", "--cases", "cases");
  expect(read(scriptsIn(join(folder, "cases"))[0])).toMatch(
    /^-- manual: 5\.6 math\.abs\n.*\n {2}expect_results\(math\.abs\(-/,
  );
  const scripts = {
    "raises.lua": "print(string.char(256))\n",
    "loops.lua": 'for i = -1, 1 do print(math.abs(i), {}, "\\255") end\n',
  };
  for (const [name, script] of Object.entries(scripts)) {
    writeFileSync(join(folder, name), script);
    const replayed = await moonproof(folder, ["fuzz", "--replay", name, "--impl", "./faulty", "--cases", "cases"]);
    expect(replayed.exitCode).toBe(1);
  }
  const statuses = async (impl: string) => {
    const { stdout } = await moonproof(folder, ["test", "--corpus", "cases", "--impl", impl, "--json", "-"]);
    return JSON.parse(stdout).cases.map(({ status }) => status);
  };
  expect(await statuses("lua5.1")).toEqual(["pass", "pass", "pass"]);
  expect(await statuses("./faulty")).toEqual(["fail", "fail", "fail"]);
});
