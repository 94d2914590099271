import { expect, test } from "vitest";
import { readPlace } from "../index.js";
import { newSession } from "../testing/helpers.js";
import { document, fields, item, loaded, property, script } from "./testing/xml.js";

const TURNED = { X: 1, Y: 2, Z: 3, R00: 0, R01: -1, R02: "-0", R10: 1, R11: 0, R12: 0, R20: 0, R21: 0, R22: 1 };
const xyz = (X, Y, Z) => fields({ X, Y, Z });

test("a place fills the services, and its scripts start in order once all is there", async () => {
  const { lines, errors } = await loaded(
    document(
      item(
        "Workspace",
        "Workspace",
        "",
        script("first", "print(script.Parent.Car.PrimaryPart, game.Lighting.Spare.Value:GetFullName())"),
        item(
          "Model",
          "Car",
          property("Ref", "PrimaryPart", "Body"),
          item("Part", "Body"),
          script("second", "print(2)"),
        ),
        script("off", "print('disabled')", property("bool", "Disabled", true)),
      ),
      item(
        "Lighting",
        "Lighting",
        "",
        item("ObjectValue", "Spare", property("Ref", "Value", "Body")),
        script("stored", "print('stored')"),
      ),
    ),
  );
  expect([lines(), errors()]).toEqual([["Body Workspace.Car.Body", "2"], ""]);
});

test.each([
  ["Part", property("Vector3", "size", xyz(4, "1.20000005", "2e-001")), "it.Size", "4, 1.2, 0.2"],
  ["Part", property("CoordinateFrame", "CFrame", fields(TURNED)), "it.CFrame", "1, 2, 3, 0, -1, 0, 1, 0, 0, 0, 0, 1"],
  ["Part", property("int", "BrickColor", 133), "it.BrickColor", "Neon orange"],
  ["Part", property("Color3uint8", "Color3uint8", 0xffc4281c), "it.BrickColor", "Bright red"],
  [
    "Part",
    property("token", "shape", 0) + property("token", "formFactorRaw", 2),
    "it.Shape.Name, it.FormFactor.Name",
    "Ball Plate",
  ],
  ["Part", property("bool", "archivable", false), "it.Archivable", "false"],
  ["Part", property("float", "Transparency", "0.300000012"), "it.Transparency == 0.3", "true"],
  ["Part", property("Vector3", "Velocity", xyz("1.#INF", "-INF", 0)), "it.Velocity", "inf, -inf, 0"],
  ["NumberValue", property("double", "Value", "-1.#IND"), "it.Value ~= it.Value", "true"],
  ["NumberValue", property("double", "Value", "0.300000012"), "it.Value", "0.300000012"],
  ["Color3Value", property("Color3", "Value", 0xff00ff00), "it.Value", "0, 1, 0"],
  ["Color3Value", property("Color3", "Value", fields({ R: 1, G: 0.5, B: 0 })), "it.Value", "1, 0.5, 0"],
  ["ObjectValue", property("Ref", "Value", "null"), "it.Value", "nil"],
  ["Humanoid", property("float", "Health_XML", 500) + property("float", "MaxHealth", 900), "it.Health", "500"],
  ["Sample", property("UDim2", "Place", fields({ XS: 1, XO: 2, YS: 3, YO: 4 })), "it.Place", "{1, 2}, {3, 4}"],
  [
    "Sample",
    property("Ray", "Beam", fields({ origin: xyz(1, 2, 3), direction: xyz(4, 5, 6) })),
    "it.Beam",
    "{1, 2, 3}, {4, 5, 6}",
  ],
  ["Sample", property("Faces", "Sides", fields({ faces: 34 })), "it.Sides", "Top, Front"],
  ["Sample", property("Content", "Id", "\n <url>rbxasset://a?b&amp;c</url>"), "it.Id", "rbxasset://a?b&c"],
  ["Sample", property("Content", "Id", "<binary>AAAA</binary>"), "#it.Id", "0"],
  ["Part", property("BinaryString", "Tags", btoa("hot\0red")), "unpack(it:GetTags())", "hot red"],
  [
    "Part",
    property(
      "BinaryString",
      "AttributesSerialize",
      btoa("\x02\0\0\0\x01\0\0\0a\x02\x02\0\0\0hi\x01\0\0\0b\x05\0\0\xc0\x3f"),
    ),
    "it:GetAttribute('a'), it:GetAttribute('b')",
    "hi 1.5",
  ],
])("%s with %s", async (className, properties, expression, expected) => {
  const { game, lines, errors } = newSession();
  const types = { Place: { type: "UDim2" }, Beam: { type: "Ray" }, Sides: { type: "Faces" }, Id: { type: "string" } };
  game.defineClass({ name: "Sample", properties: types });
  game.load(await readPlace(document(item(className, "It", properties))));
  game.addScript(`local it = workspace.It print(${expression})`);
  expect([lines(), errors()]).toEqual([[expected], ""]);
});

test("objects of unknown classes are inert, and counted in one warning", async () => {
  const source = `
    local copy = workspace.A:Clone()
    print(copy.className, copy.Inner, workspace.B:IsA("Gizmo"))
    print(pcall(function() return copy.Spin end))
    print(pcall(Instance.new, "Gizmo"))
    print(pcall(function() copy.Inner.Size = workspace.C end))`;
  const { lines, errors } = await loaded(
    document(
      item("Gizmo", "A", property("float", "Spin", 1), item("Part", "Inner")),
      item("Gizmo", "B"),
      item("Vector3", "C"),
      script("s", source),
    ),
  );
  expect(errors()).toBe("town: objects of unknown classes, loaded inert: 3 (Gizmo 2, Vector3 1)\n");
  expect(lines()).toEqual([
    "Gizmo Inner true",
    expect.stringContaining('Spin is not a valid member of Gizmo "A"'),
    expect.stringContaining('"Gizmo": there is no such class'),
    expect.stringContaining("bad value for Part.Size"),
  ]);
});

test("the place's camera and terrain are the workspace's only ones", async () => {
  const source = "print(workspace.CurrentCamera, workspace.Terrain, #workspace:GetChildren())";
  const children = [item("Camera", "Eye"), item("Terrain", "Land"), script("s", source)];
  const place = document(item("Workspace", "Workspace", property("Ref", "CurrentCamera", "Eye"), ...children));
  expect((await loaded(place)).lines()).toEqual(["Eye Land 3"]);
});

test("a place's scripts read the fields of _G as globals, and keep their own globals to themselves", async () => {
  const first = script("a", "_G.Brain = {} function Brain.think() return 1 end mine = 2");
  const second = script("b", "print(Brain.think(), mine) Brain = 3 print(Brain, type(_G.Brain))");
  expect((await loaded(document(first, second))).lines()).toEqual(["1 nil", "3 table"]);
});

test("the services that old scripts walk through are there, whatever the file calls them", async () => {
  const source = "print(game.Soundscape.className, game.Soundscape.Hum, game.Stats)";
  const { lines } = await loaded(
    document(item("SoundService", "Audio", "", item("Sound", "Hum")), script("s", source)),
  );
  expect(lines()).toEqual(["SoundService Hum Stats"]);
});

test.each([
  ["an old", "", "Rotation 4, 1.2, 2 true 1"],
  ["a new", property("BinaryString", "Tags", ""), "0, 0, 0 4, 1.2, 2 true nil"],
])("in %s file, what a child's name and _G stand for", async (_, mark, expected) => {
  const source = "_G.one = 1 print(script.Parent.Rotation, script.Parent.Size, script.Enabled, one)";
  const children = [item("IntValue", "Rotation"), item("IntValue", "Size"), script("s", source)];
  expect((await loaded(document(item("Part", "Pad", mark, ...children)))).lines()).toEqual([expected]);
});

test("what cannot be carried over is counted", async () => {
  const { errors } = await loaded(
    document(
      item("Part", "A", property("token", "Material", 7) + property("Vector3", "size", fields({ X: 1 }))),
      item("Part", "B", property("token", "Material", 9) + property("Novel", "Unheard", 1)),
      script("linked", "", property("Content", "LinkedSource", "<url>rbxassetid://1</url>")),
    ),
  );
  expect(errors().split("\n")).toEqual([
    "town: values that do not fit their properties, left out: 3 (Part.Material 2, Part.size 1)",
    "town: scripts whose source is only at an address, left empty: 1 (Script 1)",
    "",
  ]);
});

test("a model loads any number of times, where it is asked to, and arrives whole", async () => {
  const model = await readPlace(
    document(item("Model", "Car", property("Ref", "PrimaryPart", "Body"), item("Part", "Body"))),
  );
  const { game, lines } = newSession();
  game.addScript("workspace.ChildAdded:connect(function(car) print(car.Body) end)");
  const [[first], [second]] = [game.load(model), game.load(model, game.service("Lighting"))];
  expect([first.fullName, second.get("PrimaryPart").fullName]).toEqual(["Workspace.Car", "Lighting.Car.Body"]);
  expect(lines()).toEqual(["Body"]);
});
