import { describe, expect, it } from "vitest";
import { type Instance, Vector3 } from "../index.js";
import { newSession, play, printed } from "../testing/helpers.js";

const TREE = `
  local function new(class, name, parent) local o = Instance.new(class) o.Name = name o.Parent = parent return o end
  local model = new("Model", "M", workspace) local part = new("Part", "P", model) local value = new("IntValue", "V", part)
`;

describe("the tree", () => {
  it("finds objects in both spellings", () => {
    const source = `
      print(Game.Workspace.M.P.V == value, value:GetFullName(), value.className, #model:children(), #model:GetDescendants())
      print(model:findFirstChild("V"), model:FindFirstChild("V", true), model:FindFirstChildOfClass("BasePart"))
      print(model:FindFirstChildWhichIsA("BasePart"), value:FindFirstAncestorOfClass("Model"), value:FindFirstAncestor("P"))
      print(value:isDescendantOf(model), value:IsDescendantOf(nil), model:IsAncestorOf(model), part:isA("Instance"))
      print(type(part), typeof(part), typeof(part.Size), typeof(part.Touched), typeof(nil))`;
    expect(printed(TREE + source)).toEqual([
      "true Workspace.M.P.V IntValue 1 2",
      "nil V nil",
      "P M P",
      "true false false true",
      "userdata Instance Vector3 RBXScriptSignal nil",
    ]);
  });

  it("fires its events", () => {
    const source = `
      local function log(o, e) o[e]:connect(function(...) print(e, ...) end) end
      log(model, "ChildRemoved") log(model, "DescendantRemoving") log(game.Lighting, "childAdded")
      log(game.Lighting, "DescendantAdded") log(value, "AncestryChanged") log(part, "Changed") log(value, "Changed")
      part.Parent = game.Lighting value.Value = 2.5 value.Value = 3 value.Name = "W" part.Position = Vector3.new(1, 2, 3)`;
    expect(printed(TREE + source).join("; ")).toBe(
      "DescendantRemoving P; DescendantRemoving V; ChildRemoved P; childAdded P; DescendantAdded P; DescendantAdded V; " +
        "AncestryChanged P Lighting; Changed Parent; Changed 3; Changed Position; Changed CFrame",
    );
  });

  it("waits for a child that is added or renamed, or gives up", () => {
    const source = `delay(1, function() Instance.new("Part", model).Name = "Late" end)
      print(model:WaitForChild("Late"), time()) print(model:WaitForChild("None", 2), time()) model:WaitForChild("None")`;
    const session = play(TREE + source);
    expect(session.lines()).toEqual(["Late 1", "nil 3"]);
    expect(session.errors()).toContain("infinite yield possible");
  });

  it("clones references, attributes and tags, but nothing unarchivable", () => {
    const source = `model.PrimaryPart = part value.Archivable = false part:SetAttribute("Hp", 3) part:AddTag("t")
      new("ObjectValue", "O", model).Value = workspace
      local copy = model:clone()
      print(copy.Parent, copy.PrimaryPart == copy.P, copy.O.Value, #copy.P:GetChildren(), value:Clone())
      print(copy.P:GetAttributes().Hp, copy.P:GetTags()[1], #game:GetService("CollectionService"):GetTagged("t"))`;
    expect(printed(TREE + source)).toEqual(["nil true Workspace 0 nil", "3 t 1"]);
  });

  it("copes with any depth", () => {
    const source = `local top = Instance.new("Folder")
      for i = 1, 3000 do local next = Instance.new("Folder") top.Parent = next top = next end
      print(#top:GetDescendants())`;
    expect(printed(source)).toEqual(["3000"]);
  });

  it.each([
    ["part.Transparency = 'x'", "bad value for Part.Transparency (number expected, got string)"],
    ["part.Anchored = nil", "bad value for Part.Anchored (boolean expected, got nil)"],
    ["part.Material = Enum.Axis.X", "bad value for Part.Material (Enum.Material expected, got 'Enum.Axis.X')"],
    ["model.PrimaryPart = value", "bad value for Model.PrimaryPart (BasePart expected, got IntValue)"],
    ["part.ClassName = 'x'", "Part.ClassName is read-only"],
    ["part.Touched = 1", "Part.Touched is no property, but an event"],
    ["print(part.constructor)", 'constructor is not a valid member of Part "Workspace.M.P"'],
    ["part.Nope = 1", 'Nope is not a valid member of Part "Workspace.M.P"'],
    ["model.Parent = value", "would make a circular reference"],
    ["model:Destroy() value.Parent = workspace", "the Parent of V is locked: it was destroyed"],
    ["workspace:Destroy()", "Workspace cannot be destroyed"],
    ["part.Destroy()", "expected ':' not '.' calling member function Destroy"],
    ["part:FindFirstChild()", "bad argument #1 to 'FindFirstChild' (string expected, got nil)"],
    ["part:SetAttribute('a', {})", "table is not a supported attribute type"],
    ["Instance.new('Player')", "the class is not creatable"],
    ["game:GetService('Part')", "'Part' is not a valid service name"],
    ["part.Size.X = 1", "read-only"],
    ["print(Enum.Axis.W)", "W is not a valid member of Axis"],
  ])("refuses %s", (source, message) => {
    const [failure] = play(TREE + source).game.failures;
    expect(failure.message).toContain(message);
    expect(failure.message).toMatch(/^a:4: /);
  });
});

describe("values", () => {
  it("compute", () => {
    const source = `
      local function round(...) return (("%.3f "):rep(select("#", ...)):format(...):gsub("%-0.000", "0.000")) end
      local v = Vector3.new(3, 4, 0)
      print(2 * v - v / 2, -v, v.magnitude, v.Unit, v == Vector3.new(3, 4), v:Cross(Vector3.zAxis))
      local p = CFrame.new(1, 0, 0) * CFrame.Angles(0, math.pi / 2, 0) * Vector3.new(0, 0, -2)
      print(round(p.X, p.Y, p.Z))
      print(round(CFrame.Angles(0.1, 0.2, 0.3):ToEulerAnglesXYZ()) .. round(CFrame.fromOrientation(0.1, 0.2, 0.3):ToOrientation()))
      print(round(CFrame.Angles(0, 0, 3):lerp(CFrame.Angles(0, 0, -3), 0.25):toEulerAnglesXYZ()))
      local look = CFrame.new(v, Vector3.new(3, 9, 0)).lookVector print(round(look.x, look.y, look.z))
      print(round(CFrame.new(0, 0, 0, 0, 1, 0, 1):ToOrientation()), CFrame.new(v):inverse())
      print(BrickColor.new(21), BrickColor.new("?"), BrickColor.new(Color3.fromRGB(250, 0, 0)), Color3.fromHSV(0.5, 1, 1))
      print(Enum.AnimationPriority.Core.Value, #Enum.AnimationPriority:GetEnumItems(), ({ [Enum.Axis.X] = 1 })[Enum.Axis.X])`;
    expect(printed(source)).toEqual([
      "4.5, 6, 0 -3, -4, 0 5 0.6, 0.8, 0 true 4, -3, 0",
      "-1.000 0.000 0.000 ",
      "0.100 0.200 0.300 0.100 0.200 0.300 ",
      "0.000 0.000 3.071 ",
      "0.000 1.000 0.000 ",
      "0.000 1.571 0.000  -3, -4, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1",
      "Bright red Medium stone grey Really red 0, 1, 1",
      "1000 7 1",
    ]);
  });

  it("are the same in every run", () => {
    const source = "for i = 1, 5 do print(BrickColor.Random(), math.random(), tick(), {}) end";
    expect(printed(source)).toEqual(printed(source));
  });
});

describe("from TypeScript", () => {
  it("joins players, touches parts and advances time", () => {
    const { game, lines } = newSession();
    const lava = game.create("Part", { Name: "Lava", Position: new Vector3(1, 2, 3), Parent: game.workspace });
    game.addScript("script.Parent.Touched:connect(function(hit) hit.Parent.Humanoid:TakeDamage(500) end)", {
      parent: lava,
    });
    game.addScript(`game.Players.PlayerAdded:connect(function(player)
      player.CharacterAdded:connect(function(character)
        print("spawned", time()) character.Humanoid.Died:wait() print("died", character.Humanoid.Health)
      end) end)`);
    const player = game.addPlayer("Member");
    game.touch(lava, player.get<Instance>("Character").call("FindFirstChild", "Left Leg"));
    game.advance(6);
    expect(lines()).toEqual(["spawned 0", "died 0", "spawned 5"]);
    expect(() => game.addPlayer("Member")).toThrow("in the game already");
    game.removePlayer(player);
    expect(game.workspace.child("Member")).toBeUndefined();
  });

  it("closes whatever scripts have made a player's character", () => {
    const { game } = play(`simulation:AddPlayer("Member").Character = workspace`);
    game.close();
    expect([game.workspace.parent, game.service("Players").children, game.failures]).toEqual([game.root, [], []]);
  });

  it("adds a class", () => {
    const { game, lines } = newSession();
    game.defineEnum("Glow", { Dim: 0, Bright: 1 });
    game.defineClass({
      name: "Lamp",
      base: "Part",
      properties: { Glow: { type: "Enum.Glow" }, Switches: { type: "integer", readOnly: true } },
      events: ["Switched"],
      methods: {
        Switch: {
          takes: ["Enum.Glow"],
          run(self, glow) {
            self.set("Glow", glow);
            self.write("Switches", self.get<number>("Switches") + 1);
            self.event("Switched").fire(glow);
          },
        },
      },
    });
    game.addScript(`local lamp = Instance.new("Lamp") lamp.Switched:connect(print) lamp:Switch("Bright")
      print(lamp:IsA("BasePart"), lamp.Switches, lamp:Clone().Glow)`);
    expect(lines()).toEqual(["Enum.Glow.Bright", "true 1 Enum.Glow.Bright"]);
    expect(() => game.defineClass({ name: "Bad", properties: { X: { type: "float" } } })).toThrow("unknown type");
  });

  it("places a script where its source asks", () => {
    const { game } = newSession();
    const nameOf = (source: string) => game.addScript(source, { name: "s" }).fullName;
    expect(
      ["local _ = script.Parent", "-- parent: Workspace.House.Door\n", "-- parent: Lighting\r\n", ""].map(nameOf),
    ).toEqual(["Workspace.s.s", "Workspace.House.Door.s", "Lighting.s", "Workspace.s"]);
  });
});
