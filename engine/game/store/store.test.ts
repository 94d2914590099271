import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "libsql";
import { describe, expect, it, onTestFinished } from "vitest";
import { DataFileError, MemoryStore, openDataFile } from "../index.js";
import { printed } from "../testing/helpers.js";

const JOIN = `local p = simulation:AddPlayer("Member") p:WaitForDataReady() `;

function newPath() {
  const folder = mkdtempSync(join(tmpdir(), "moonproof-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "data.db");
}

async function openFile(path = newPath()) {
  const store = await openDataFile(path);
  onTestFinished(() => store.close());
  return store;
}

describe.each([
  ["in memory", async () => new MemoryStore()],
  ["in a file", () => openFile()],
])("player data %s", (_, open) => {
  it("keeps each kind exactly, for one player in one place", async () => {
    const store = await open();
    const save = `p:SaveNumber("k", 0.1) p:SaveString("k", "a\\0\\255") p:SaveBoolean("k", true) p:SaveNumber("", 1/0)
      local model = Instance.new("Model") model.PrimaryPart = Instance.new("Part", model)
      model.Part.CFrame, model.Part.BrickColor, model.Part.Material = CFrame.new(1, 2, 3), BrickColor.Red(), "Wood"
      model:SetAttribute("a", "\\200") model:AddTag("t") p:SaveInstance("k", model)`;
    const load = `print(p:LoadNumber("k"), p:LoadString("k") == "a\\0\\255", #p:LoadString("k"), p:LoadBoolean("k"), p:LoadNumber(""))
      local m = p:LoadInstance("k")
      print(m and m.PrimaryPart.Position, m and m.Part.BrickColor, m and m.Part.Material.Name, m and m:GetAttribute("a"):byte())`;
    printed(JOIN + save, { store });
    expect(printed(JOIN + load, { store })).toEqual(["0.1 true 3 true inf", "1, 2, 3 Bright red Wood 200"]);
    const defaults = ["0 false 0 false 0", "nil nil nil nil"];
    expect(printed(JOIN + load, { store, placeId: 2 })).toEqual(defaults);
    expect(printed(JOIN.replace("Member", "Other") + load, { store })).toEqual(defaults);
    const clear = `p:SaveNumber("k", 0) p:SaveNumber("", 0) p:SaveString("k", "") p:SaveBoolean("k", false) p:SaveInstance("k", nil) `;
    expect(printed(`${JOIN + clear + load} print(p.DataComplexity)`, { store })).toEqual([...defaults, "0"]);
  });

  it("refuses a save past 45,000 bytes, and changes nothing", async () => {
    const source = `p:SaveString("a", ("x"):rep(44990)) p:SaveNumber("n", 1) print(p.DataComplexity)
      print(pcall(p.SaveBoolean, p, "b", true)) print((pcall(p.SaveString, p, "a", ("y"):rep(44991))))
      print(p:LoadString("a") == ("x"):rep(44990), p:LoadBoolean("b")) p:SaveNumber("n", 2) print(p:LoadNumber("n"))`;
    expect(printed(JOIN + source, { store: await open() })).toEqual([
      "45000",
      "false the save would take the data of Member over the limit of 45000 bytes",
      "false",
      "true false",
      "2",
    ]);
  });
});

it("is out of reach before it is ready and after the player has left", () => {
  const source = `local p = simulation:AddPlayer("Member") print(p.DataReady, pcall(p.LoadNumber, p, "k"))
    p:WaitForDataReady() p:WaitForDataReady() print(p.DataReady, time() * 60, (pcall(p.SaveNumber, p, "k", p)))
    simulation:RemovePlayer(p) print(pcall(p.SaveNumber, p, "k", 1))`;
  expect(printed(source)).toEqual([
    "false false the data of Member is not ready; call WaitForDataReady first",
    "true 1 false",
    "false Member has left the game, so their data is out of reach",
  ]);
});

it("closing a file frees its descriptor at once", async (context) => {
  if (!existsSync("/proc/self/fd")) context.skip("needs /proc");
  const path = newPath();
  (await openDataFile(path)).close();
  const before = readdirSync("/proc/self/fd").length;
  const store = await openDataFile(path);
  printed(`${JOIN} p:SaveNumber("k", p:LoadNumber("k") + 1)`, { store });
  expect(readdirSync("/proc/self/fd").length).toBe(before + 1);
  store.close();
  expect(readdirSync("/proc/self/fd").length).toBe(before);
});

describe("a file that is not ours, or not whole", () => {
  const database = (sql: string) => (path: string) => {
    const other = new Database(path);
    other.exec(sql);
    other.close();
  };
  const damaged = (change: (bytes: Buffer) => Buffer) => async (path: string) => {
    const store = await openDataFile(path);
    printed(`${JOIN} p:SaveString("k", "kept")`, { store });
    store.close();
    writeFileSync(path, change(readFileSync(path)));
  };

  it.each([
    ...[80, 4096, 5000, 8000, 8191].map((size) => [
      `one cut to ${size} bytes`,
      damaged((bytes) => bytes.subarray(0, size)),
      "it is damaged or cut short",
    ]),
    ["one with a page of zeros", damaged((bytes) => bytes.fill(0, 4096)), "it is damaged or cut short"],
    ["text", (path: string) => writeFileSync(path, "print(1)\n".repeat(200)), "not a Moonproof data file"],
    ["one byte", (path: string) => writeFileSync(path, "x"), "not a Moonproof data file"],
    ["another database", database("CREATE TABLE player_data (x)"), "not a Moonproof data file"],
    ["one with a log", database("PRAGMA journal_mode = WAL; CREATE TABLE t (x)"), "not a Moonproof data file"],
    [
      "a later version",
      async (path: string) => {
        (await openDataFile(path)).close();
        database("PRAGMA user_version = 2")(path);
      },
      "its schema is version 2",
    ],
  ])("stays as it is: %s", async (_, make, message) => {
    const path = newPath();
    await make(path);
    const state = () => [readdirSync(join(path, "..")), readFileSync(path, "hex")];
    const before = state();
    await expect(openDataFile(path)).rejects.toThrow(message);
    expect(state()).toEqual(before);
  });

  it("is not made in a folder that is missing", async () => {
    const folder = newPath();
    await expect(openDataFile(join(folder, "x"))).rejects.toThrow(DataFileError);
    expect(existsSync(folder)).toBe(false);
  });
});
