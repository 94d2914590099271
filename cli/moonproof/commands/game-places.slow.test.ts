import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { makeFolder, moonproof } from "../../../harness/testing/commands.js";
import { PACKAGE_ROOT } from "../../../support/package-root.js";

const EXAMPLE = join(PACKAGE_ROOT, "examples", "game", "place");
const [PLACE, TEST] = ["toll-bridge.rbxl", "cross.lua"].map((name) => readFileSync(join(EXAMPLE, name), "utf8"));

it.each([
  ["BRIDGE.RBXLX", Buffer.from(PLACE)],
  ["bridge.xml", Buffer.from(`\ufeff${PLACE}`, "utf16le")],
])("loads %s before a script that tests it", async (name, bytes) => {
  const folder = makeFolder({ "cross.lua": TEST });
  writeFileSync(join(folder, name), bytes);
  const result = await moonproof(folder, ["game", "cross.lua", name]);
  expect(result).toEqual({ exitCode: 0, stdout: "takings: 15", stderr: "" });
});

it("exits 1 when a script of the place fails", async () => {
  const folder = makeFolder({ "a.rbxl": PLACE.replace("bridge.PrimaryPart", "bridge.Gate") });
  expect(await moonproof(folder, ["game", "a.rbxl"])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining("Workspace.Bridge.Toll:2: Gate is not a valid member"),
  });
});

it.each([
  ["a.rbxm", "<roblox!", 100, "it is in the binary format"],
  ["a.rbxl.bz2", "BZh9", 100, "it is compressed with bzip2"],
  ["a.rbxl", "<roblox>", 300 << 20, "it is larger than 256 MiB"],
])("exits 2, and runs nothing, for %s that starts with %s", async (name, start, size, problem) => {
  const folder = makeFolder({ "a.lua": "print(1)", [name]: start });
  truncateSync(join(folder, name), size);
  const result = await moonproof(folder, ["game", "a.lua", name]);
  expect(result).toEqual({
    exitCode: 2,
    stdout: "",
    stderr: expect.stringContaining(`cannot load ${name}: ${problem}`),
  });
});

it("refuses a file of too many objects", async () => {
  const folder = makeFolder({ "a.rbxm": `<roblox>${'<Item class="Part"/>'.repeat(500_001)}</roblox>` });
  const result = await moonproof(folder, ["game", "a.rbxm"]);
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("it has over 500000 objects") });
});
