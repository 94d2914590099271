import { expect, test } from "vitest";
import { newSession } from "./testing/helpers.js";

const DOOR = "-- parent: Workspace.A.Door";
const CODE = "print(script.Parent:GetFullName())";

function run(source: string | Uint8Array) {
  const session = newSession();
  const script = session.game.addScript(source, { name: "h" });
  return { printed: session.lines().join(), warned: session.errors(), className: script.className };
}

test.each([
  ["-- parent: Workspace.Haus.Tür", "Workspace.Haus.Tür"],
  ["-- parent: Workspace.Bob's House.Door", "Workspace.Bob's House.Door"],
  ["-- parent: Workspace.Door (1)", "Workspace.Door (1)"],
  ["-- parent: Workspace.Door [old]", "Workspace.Door [old]"],
  ['-- parent: workspace["No. 1"].Door', "Workspace.No. 1.Door"],
  ['-- parent: game:GetService("ServerScriptService")', "ServerScriptService"],
  ["-- parent: Door", "Workspace.Door"],
])("%s is followed", (header, parent) => {
  expect(run(`${header}\n${CODE}`)).toMatchObject({ printed: parent, warned: "" });
});

test.each([
  ["a capital", "-- Parent: Workspace.A.Door"],
  ["other spacing", "\t---parent :\u00a0game.Workspace.A.Door  "],
  ["quotes and a remark", '-- parent: "Workspace.A.Door" -- the front one'],
  ["a blank line first", `\n${DOOR}`],
  ["a long licence first", `${"-- Free.\n".repeat(80)}\n${DOOR}`],
  ["a block comment first", `--[==[\nA door.\n]] Still.\n]==]\n${DOOR}`],
  ["a block comment of its own", "--[[ parent: Workspace.A.Door ]]"],
  ["prose around it", "--[[\n  parent: the model that it is in\n  Parent: Workspace.A.Door\n]]"],
  ["a call that is commented out", `-- parent:Destroy()\n${DOOR}`],
  ["a line for the shell first", `#!/usr/bin/env moonproof game\n${DOOR}`],
])("a header with %s is followed", (_, header) => {
  expect(run(`${header}\n${CODE}`)).toMatchObject({ printed: "Workspace.A.Door", warned: "" });
});

const TEXT = `-- A door.\n-- parent: Workspace.Tür\n${CODE}\n`;
test.each([
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["a byte-order mark", `\ufeff${TEXT}`],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(TEXT, "utf16le").swap16()],
])("a script saved with %s runs as a plain one", (_, source) => {
  expect(run(source)).toMatchObject({ printed: "Workspace.Tür", warned: "" });
});

test.each([
  [`local x\n${DOOR}`, 'h:2: "parent: Workspace.A.Door" is ignored: it must stand above the first line of code'],
  ["-- parent: Workspace..Door", 'h:1: "parent: Workspace..Door" is ignored: expected names joined by dots'],
  ["-- parent:", "is ignored: expected names"],
  [`${DOOR}\r\n-- parent: Lighting`, 'h:2: "parent: Lighting" is ignored: an earlier line gives the parent'],
  ["-- class: Part", '"class: Part" is ignored: that is no class of script'],
])("%j gets a warning", (header, warning) => {
  expect(run(`${header}\n${CODE}`).warned).toContain(warning);
});

test("prose among the code is no setting", () => {
  expect(run(`local x\n-- parent: the frame to draw in\n-- class: Vector\n${CODE}`).warned).toBe("");
});

test("any class of script can be asked for", () => {
  const { game } = newSession();
  game.defineClass({ name: "PluginScript", base: "BaseScript" });
  expect(game.addScript("\n-- Class: PluginScript").className).toBe("PluginScript");
  expect(run("-- class: ModuleScript\rreturn 1").className).toBe("ModuleScript");
});
