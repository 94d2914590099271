import { expect, test } from "vitest";
import { printed } from "../testing/helpers.js";

const shown = (expressions) => printed(`print(${expressions})`)[0];

test.each([
  ["Vector2.new(3, 4).magnitude, Vector2.new(3, 4).Unit, -Vector2.new(1, 0)", "5 0.6, 0.8 -1, 0"],
  ["2 * Vector2.new(1, 2) + Vector2.one, Vector2.new(4, 6) / Vector2.new(2, 3)", "3, 5 2, 2"],
  ["Vector2.xAxis:Cross(Vector2.yAxis), math.deg(Vector2.yAxis:Angle(Vector2.xAxis, true))", "1 -90"],
  ["Vector2.new(1, 5):Max(Vector2.new(2, 0), Vector2.new(0, 7)), Vector2.new(1.5, -1.5):Floor()", "2, 7 1, -2"],
  ["Vector3.FromNormalId(Enum.NormalId.Front), Vector3.FromAxis(Enum.Axis.Y)", "0, 0, -1 0, 1, 0"],
  ["Vector3.one:isClose(Vector3.new(1, 1, 1.000001)), Vector3.new(-2, 0, 3):Sign()", "true -1, 0, 1"],
  ["math.deg(Vector3.xAxis:Angle(Vector3.yAxis, -Vector3.zAxis))", "-90"],
  ["CFrame.new(1, 2, 3, 2, 0, 0, 0, 3, 0, 0, 0, 4):Orthonormalize() == CFrame.new(1, 2, 3)", "true"],
  ["UDim.new(0.5, 10.9) + UDim.new(0.25, 1), UDim.new(1, -2.5).Offset", "0.75, 11 -2"],
  ["UDim2.new(0.5, 1, 0, 20) - UDim2.fromOffset(1, 5), UDim2.new(1, 2, 3, 4).Y.Scale", "{0.5, 0}, {0, 15} 3"],
  [
    "UDim2.new(UDim.new(1, 2), UDim.new(3, 4)), UDim2.new():Lerp(UDim2.new(1, 10), 0.5)",
    "{1, 2}, {3, 4} {0.5, 5}, {0, 0}",
  ],
  ["UDim2.new(1, 2, 3, 4) == UDim2.new(1, 2, 3, 4), UDim2.new() == UDim2.new(0, 1)", "true false"],
  ["Ray.new(Vector3.one, Vector3.new(0, 9, 0)).Unit", "{1, 1, 1}, {0, 1, 0}"],
  ["Ray.new(Vector3.zero, Vector3.xAxis):ClosestPoint(Vector3.new(5, 3, 0))", "5, 0, 0"],
  ["Ray.new(Vector3.zero, Vector3.xAxis):Distance(Vector3.new(-4, 3, 0))", "5"],
  ["Region3.new(Vector3.one, Vector3.new(3, 5, 7))", "2, 3, 4, 1, 0, 0, 0, 1, 0, 0, 0, 1; 2, 4, 6"],
  ["Region3.new(-Vector3.one, Vector3.new(3, 5, 7)):ExpandToGrid(4).Size", "8, 12, 12"],
  ["Faces.new(Enum.NormalId.Front, 5, Enum.NormalId.Top), Faces.new(Enum.NormalId.Top).Bottom", "Top, Front false"],
  ["Axes.new(Enum.Axis.X, Enum.NormalId.Bottom), Axes.new(Enum.Axis.Y).Top, Axes.new().Z", "X, Y true false"],
  ["typeof(UDim2.new()), typeof(Ray.new()), typeof(Faces.new()), typeof(Axes.new())", "UDim2 Ray Faces Axes"],
  ["BrickColor.new()", "Medium stone grey"],
  ["Color3.fromHex('#F80'):ToHex(), Color3.new(0, 0.5, 0.5):ToHSV()", "ff8800 0.5 1 0.5"],
  [
    "BrickColor.new(3), BrickColor.new('Neon orange').Number, BrickColor.new(365).Color:ToHex()",
    "Light yellow 133 6a3909",
  ],
  [
    "BrickColor.new('Deep orange').Number, BrickColor.palette(0), BrickColor.palette(127)",
    "1005 Earth green Really black",
  ],
])("%s", (expressions, expected) => {
  expect(shown(expressions)).toBe(expected);
});

test("there are 208 brick colours, and each is the nearest to its own RGB", () => {
  const source = `
    local count = 0
    for number = 1, 2000 do
      local color = BrickColor.new(number)
      if color.Number == number then count = count + 1 end
      assert(BrickColor.new(color.Color).Color == color.Color)
    end
    print(count)`;
  expect(printed(source)).toEqual(["208"]);
});

test.each([
  ["Vector2.new().Z", "Z is not a valid member of Vector2"],
  ["Vector2.one + Vector3.one", "Vector2 expected"],
  ["UDim2.new() + 1", "UDim2 expected"],
  ["Vector3.FromNormalId(Enum.Axis.X)", "Enum.NormalId expected"],
  ["Color3.fromHex('12')", "3 or 6 hex digits expected"],
])("%s is an error", (expression, message) => {
  expect(shown(`pcall(function() return ${expression} end)`)).toContain(message);
});

test("every compound value survives in a player's saved data", () => {
  const source = `
    local values = { Vector2.new(1, 2), UDim.new(1, 2), UDim2.new(1, 2, 3, 4), Ray.new(Vector3.one, Vector3.xAxis),
      Region3.new(Vector3.zero, Vector3.one), Faces.new(Enum.NormalId.Back), Axes.new(Enum.Axis.Z) }
    local player, model = simulation:AddPlayer("A"), Instance.new("Model")
    for index, value in ipairs(values) do model:SetAttribute("a" .. index, value) end
    player:WaitForDataReady()
    player:SaveInstance("key", model)
    for index, value in ipairs(values) do print(player:LoadInstance("key"):GetAttribute("a" .. index) == value) end`;
  expect(printed(source)).toEqual(Array(7).fill("true"));
});
