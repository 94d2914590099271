import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, it } from "vitest";
import { PACKAGE_ROOT } from "../../../support/package-root.js";
import { Game } from "../../../engine/game/index.js";
import { makeFolder, MOONPROOF, moonproof } from "../../../harness/testing/commands.js";

const EXAMPLES = join(PACKAGE_ROOT, "examples", "game");
const JOIN = `local p = game:GetService("Simulation"):AddPlayer("Member") p:WaitForDataReady() `;

async function lines(folder: string, ...words: string[]) {
  const { exitCode, stdout, stderr } = await moonproof(folder, ["game", ...words]);
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: "" });
  return stdout.split("\n");
}

describe("the examples", () => {
  it("open a door for one player and not for another", async () => {
    expect(await lines(EXAMPLES, "door/door.lua", "door/visit.lua")).toEqual([
      "1.0 s, Stranger: shut, transparency 0.0",
      "1.2 s, Member: shut, transparency 0.4",
      "2.0 s, Member: open, transparency 1.0",
      "4.0 s, nobody: shut, transparency 0.0",
    ]);
  });

  it("keep a score over leaving and over a restart", async () => {
    expect((await lines(EXAMPLES, "score/score.lua", "score/rejoin.lua")).at(-1)).toBe("Member leaves with 4");
    const words = ["score/score.lua", "--player", "Member", "--for", "3.5", "--data", join(makeFolder(), "scores.db")];
    expect(await lines(EXAMPLES, ...words)).toEqual(["Member arrives with 0", "Member leaves with 3"]);
    expect(await lines(EXAMPLES, ...words)).toEqual(["Member arrives with 3", "Member leaves with 6"]);
  });

  it("blend two animations", async () => {
    // Both turn about one axis, so the blend is a plain weighted mean of a triangle wave and a ramp.
    const line = (time: number, label: string) => {
      const angle = 0.75 * (90 - Math.abs((time % 1) * 180 - 90)) + 0.25 * 40 * time;
      return `${time.toFixed(2)} s ${label}: ${angle.toFixed(3)} degrees, ${(0.25 * 4 * time).toFixed(3)} studs`;
    };
    expect(await lines(EXAMPLES, "blend.lua")).toEqual([
      line(0.5, "Peak"),
      line(1.25, "Grab"),
      line(1.5, "Peak"),
      line(2, "Stopped"),
      "2.50 s Ended: 0.000 degrees, 0.000 studs",
    ]);
  });

  it("refuse a safe plugin an unsafe global", async () => {
    expect(
      await lines(EXAMPLES, ...["host", "painter", "snoop", "wrecker"].map((name) => `plugins/${name}.lua`)),
    ).toEqual([
      "Painter picks Bright blue",
      "Snoop failed: snoop:6: 'game' is not available in safe mode",
      "wrecker was not loaded: unsafe plugins are off",
    ]);
  });

  const command = `SetPluginName("P") SetPluginType("Command") SetOnCommand(function() print(game) end) `;
  it.each([
    [`${command} SetPluginSafe(false) Validate()`, "Game"],
    [command, "Validate was not called"],
    [`${command} Validate() SetPluginSafe(false)`, "nothing may be declared after Validate"],
    [`${command} SetPluginName("Q")`, "SetPluginName may be called only once"],
    [`SetPluginName("1st")`, "bad value for SetPluginName"],
    [`SetPluginName("P") SetPluginType("tool") Validate()`, "SetButtonText was not called"],
    [`SetButtonText("x")`, "attempt to call global 'SetButtonText'"],
    [`AddResource("f", Validate)`, "a resource cannot be a function"],
    [`local kept = game`, "'game' is not available in a declaration"],
  ])("validate the plugin %s", (source, outcome) => {
    let output = "";
    const game = new Game({ stdout: (text) => (output += text) });
    game.addScript(source, { parent: game.service("ServerStorage") });
    game.addScript(readFileSync(join(EXAMPLES, "plugins", "host.lua"))).call("SetAttribute", "AllowUnsafe", true);
    game.advance(1);
    expect(output).toContain(outcome);
  });
});

describe("the command", () => {
  it("exits 1 when a script fails, after the others have run", async () => {
    const folder = makeFolder({ "spin.lua": "\nwhile true do end", "good.lua": "warn('w', 1) wait(1) print('on')" });
    const { exitCode, stdout, stderr } = await moonproof(folder, ["game", "spin.lua", "good.lua"]);
    expect({ exitCode, stdout }).toEqual({ exitCode: 1, stdout: "on" });
    expect(stderr).toMatch(/too long without waiting\nstack traceback:\n\tspin.lua:2: in main chunk\nw\t1$/);
  });

  it("runs for exactly the time given, or up to a cap", async () => {
    const folder = makeFolder({ "a.lua": "game:BindToClose(function() print(time()) end) while wait(1) do end" });
    expect(await lines(folder, "a.lua", "--for", "2.1")).toEqual(["2.1"]);
    expect(await moonproof(folder, ["game", "a.lua"])).toMatchObject({
      exitCode: 0,
      stdout: "600",
      stderr: expect.stringContaining("--for"),
    });
  });

  it.each([
    [["a.lua", "absent.lua"], "cannot read absent.lua"],
    [["a.lua", "--for", "soon"], "number of seconds"],
    [["a.lua", "--data", "a.lua"], "not a Moonproof data file"],
  ])("exits 2, and runs nothing, for %j", async (words, message) => {
    const result = await moonproof(makeFolder({ "a.lua": "print(1)" }), ["game", ...words]);
    expect(result).toEqual({ exitCode: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  it("keeps every save that returned before kill -9", async () => {
    const folder = makeFolder({
      "save.lua": `${JOIN} for n = 1, 1e9 do p:SaveNumber("n", n) print(n) wait() end`,
      "load.lua": `${JOIN} print(p:LoadNumber("n")) p:SaveNumber("n", 0)`,
    });
    const child = execa(process.execPath, [MOONPROOF, "game", "save.lua", "--data", "d.db"], {
      cwd: folder,
      reject: false,
    });
    child.stdout.on("data", (chunk) => /\d\d/.test(String(chunk)) && child.kill("SIGKILL"));
    const { signal, stdout } = await child;
    expect(signal).toBe("SIGKILL");
    const lastPrinted = Number(stdout.split("\n").at(-1));
    expect([lastPrinted, lastPrinted + 1]).toContain(Number(await lines(folder, "load.lua", "--data", "d.db")));
  });

  it("lets two processes create and share a file, under one limit", async () => {
    const filler = (name: string) => `${JOIN} local saved = 0
      for n = 100, 159 do if pcall(p.SaveString, p, "${name}" .. n, ("x"):rep(496)) then saved = saved + 1 end end
      print(saved)`;
    const folder = makeFolder({
      "a.lua": filler("a"),
      "b.lua": filler("b"),
      "size.lua": `${JOIN} print(p.DataComplexity)`,
    });
    const [a, b] = await Promise.all(["a.lua", "b.lua"].map((file) => lines(folder, file, "--data", "d.db")));
    expect(Number(a) + Number(b)).toBe(90);
    expect(await lines(folder, "size.lua", "--data", "d.db")).toEqual(["45000"]);
  });
});
