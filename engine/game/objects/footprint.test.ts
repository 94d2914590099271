import { expect, test } from "vitest";
import { play, printed } from "../testing/helpers.js";

const LIMIT = { memoryBytes: 1 << 20 };
const SET_UP = `local part, long = Instance.new("Part", workspace), ("x"):rep(20000)`;
const repeating = (body, count) => `${SET_UP} for i = 1, ${count} do ${body} end print("done")`;

test.each([
  ["makes parts", `Instance.new("Part", workspace)`],
  ["clones into a model outside the game", `model = model or Instance.new("Model") part:Clone().Parent = model`],
  ["doubles a tree", `part:Clone().Parent = part`],
  ["chains objects by reference", `local link = Instance.new("ObjectValue") link.Value, last = last, link`],
  ["stores long values", `Instance.new("StringValue", part).Value = long .. i`],
  ["stores long names", `Instance.new("Model", part).Name = long .. i`],
  ["stores bytes", `Instance.new("StringValue", part).Value = long .. i .. "\\255"`],
  ["leaves objects to Debris", `game.Debris:AddItem(Instance.new("Part"), 1e9)`],
  ["joins things to a part", `Instance.new("Weld", Instance.new("Model")).Part0 = part`],
  ["sets attributes", `part:SetAttribute("a" .. i, long .. i)`],
  ["adds tags", `part:AddTag(long .. i)`],
  ["asks for signals", `game.CollectionService:GetInstanceAddedSignal(long .. i)`],
])("a script that %s without end runs into the memory limit", (_, body) => {
  const { game, lines } = play(repeating(body, 20_000), LIMIT);
  expect([lines(), game.failures.map(({ message }) => message)]).toEqual([[], [expect.stringContaining("memory")]]);
});

test.each([
  ["destroyed", `Instance.new("Part", workspace):Destroy()`, 3000],
  ["removed", `part:Clone().Parent = workspace workspace:GetChildren()[#workspace:GetChildren()]:Remove()`, 3000],
  ["never placed", `Instance.new("Part", Instance.new("Model"))`, 2000],
  ["a removed joint", `local weld = Instance.new("Weld", part) weld.Part0 = part weld.Parent = nil`, 2000],
  ["debris whose time is up", `game.Debris:AddItem(Instance.new("Part"), 0) if i % 100 == 0 then wait() end`, 2000],
  ["overwritten", `part.Name = long .. i`, 200],
  ["one string that many share", `Instance.new("StringValue", part).Value = long`, 200],
])("what is %s does not add up", (_, body, count) => {
  expect(printed(repeating(body, count), LIMIT)).toEqual(["done"]);
});
