import { describe, expect, it } from "vitest";
import { staged } from "../../testing/helpers.js";

const JOIN = "local body, humanoid, player = join()";
const ITEM = `local function item(class, parent, name)
  local made = new(class, nil, { Name = name }) new("Part", made, { Name = "Handle" }) made.Parent = parent return made
end`;

describe("humanoids", () => {
  it.each([
    ["body.Head.Parent = nil", 0],
    ["body.Torso:Destroy()", 0],
    ["body.Torso.Neck:remove()", 0],
    ["body.Torso.Neck.Part1 = nil", 0],
    ["body.Head:BreakJoints()", 0],
    ["body['Left Arm']:BreakJoints()", 100],
    ["body.Torso.Neck:remove() new('Weld', body, { Part0 = body.Torso, Part1 = body.Head })", 100],
    ["body.Parent = game.Lighting wait() body.Parent = workspace", 100],
    ["new('ForceField', body) humanoid:TakeDamage(40)", 100],
    ["humanoid.Health = 0 humanoid.Health = 50", 0],
  ])("after %s has a health of %d", (action, health) => {
    expect(staged(`${JOIN} ${action} wait(1) print(humanoid.Health)`)).toBe(String(health));
  });

  it("jumps, falls and lands, unless a script calls the jump off", () => {
    expect(
      staged(`${JOIN} log(humanoid, "Jumping", "FreeFalling", "Running") humanoid.Jump = true wait(1) print(humanoid.Jump)
        humanoid.Changed:connect(function() humanoid.Jump = false end) humanoid.Jump = true`),
    ).toBe("Jumping true; Jumping false; FreeFalling true; FreeFalling false; Running 0; false");
  });

  it("fires the event of each state", () => {
    expect(
      staged(`${JOIN} log(humanoid, "Climbing", "FallingDown", "PlatformStanding", "Died")
        humanoid:ChangeState("Climbing") humanoid:ChangeState("FallingDown") humanoid.PlatformStand = true
        humanoid:ChangeState("Dead") print(humanoid:GetState().Name, humanoid.Health)`),
    ).toBe(
      "Climbing 16; FallingDown true; FallingDown false; PlatformStanding true; PlatformStanding false; Died; Dead 0",
    );
  });

  it("walks on the level at its speed, and gives up after eight seconds", () => {
    expect(
      staged(`${JOIN} log(humanoid, "Running", "MoveToFinished") humanoid:MoveTo(V(24, 50, 0), nil)
        wait(1) print(round(body.Head.Position)) wait(0.6) print(round(body.Torso.Position))
        body.Torso.Anchored = true humanoid.WalkToPoint = V()`),
    ).toBe(
      "Running 16; 16, 4.5, 0; Running 0; MoveToFinished true; 24, 3, 0; Running 16; Running 0; MoveToFinished false",
    );
  });

  it("keeps statuses", () => {
    expect(
      staged(`${JOIN} log(humanoid, "CustomStatusAdded") print(humanoid:AddCustomStatus("wet"), humanoid:AddCustomStatus("wet"))
        humanoid:AddStatus() print(humanoid:HasStatus("Poison"), humanoid:RemoveStatus("Confusion"), #humanoid:GetStatuses())`),
    ).toBe("CustomStatusAdded wet; true false; true false 2");
  });
});

describe("seats", () => {
  const SEAT = `${JOIN} local seat = new("Seat", workspace, { CFrame = C(9, 1, 0), Size = V(2, 1, 2) })`;

  it("welds one character at a time above the seat", () => {
    expect(
      staged(`${SEAT} log(humanoid, "Seated") seat.ChildAdded:connect(function(weld) print(weld, weld.Part1.Parent) end)
        simulation:Touch(seat, body.Head) print(body.Torso.Position, seat.Position, seat.Occupant == humanoid)
        local other = join("Other") simulation:Touch(other.Head, seat) print(other.Humanoid.Sit)`),
    ).toBe("SeatWeld Member; Seated true Seat; 9, 3, 0 9, 1, 0 true; false");
  });

  it.each([
    "humanoid.Jump = true",
    "humanoid.Sit = false",
    "humanoid.Health = 0",
    "seat.SeatWeld:Destroy()",
    "seat.Parent = nil",
    "simulation:PressKey(player, ' ')",
    "simulation:RemovePlayer(player)",
  ])("lets go after %s", (action) => {
    expect(
      staged(`${SEAT} simulation:Sit(player, seat) assert(humanoid.Sit) ${action} wait(0.1)
        print(humanoid.Sit, humanoid.SeatPart, seat.Occupant, #seat:GetChildren())`),
    ).toBe("false nil nil 0");
  });

  it("is driven by keys, if it is a vehicle's", () => {
    expect(
      staged(`${JOIN} local seat = new("VehicleSeat", workspace) seat:Sit(humanoid)
        simulation:PressKey(player, "w", 2) simulation:PressKey(player, "a", 1)
        for _ = 1, 3 do print(seat.Throttle, seat.Steer) wait(1.2) end`),
    ).toBe("1 -1; 1 0; 0 0");
  });

  it("takes no one while it is disabled, nor the same character for three seconds", () => {
    expect(
      staged(`${SEAT} local function try() simulation:Touch(seat, body.Head) print(humanoid.Sit) humanoid.Sit = false end
        seat.Disabled = true try() seat.Disabled = false try() wait(2) try() wait(1) try()`),
    ).toBe("false; true; false; true");
  });
});

describe("tools and hats", () => {
  it("holds one tool at a time, by its handle", () => {
    expect(
      staged(`${JOIN} ${ITEM} local axe, saw = item("Tool", player.Backpack, "Axe"), item("Tool", player.Backpack, "Saw")
        log(axe, "Equipped", "Unequipped") humanoid:EquipTool(axe) print(axe.Handle.Position)
        axe.GripPos = V(1, 0, 0) print(axe.Handle.Position)
        saw.Parent = body print(axe.Parent, body["Right Arm"].RightGrip.Part1.Parent, #body["Right Arm"]:GetChildren())`),
    ).toBe("Equipped Mouse; 1.5, 2, 0; 0.5, 2, 0; Unequipped; Backpack Saw 1");
  });

  it("activates a held tool that is enabled, at the point that was aimed at", () => {
    expect(
      staged(`${JOIN} ${ITEM} local axe = item("Tool", player.Backpack) log(axe, "Activated", "Deactivated")
        simulation:Activate(player) simulation:Equip(player, axe) simulation:Activate(player, V(1, 2, 3), 1)
        print(humanoid.TargetPoint) wait(2) axe.Enabled = false simulation:Activate(player) axe:Activate()`),
    ).toBe("Activated; 1, 2, 3; Deactivated");
  });

  it("fires nothing for a tool without the handle that it requires", () => {
    expect(
      staged(`${JOIN} local wand = new("Tool") log(wand, "Equipped", "Activated", "Unequipped")
        for _, required in ipairs({ true, false }) do
          wand.RequiresHandle = required humanoid:EquipTool(wand) wand:Activate() humanoid:UnequipTools() print(required)
        end`),
    ).toBe("true; Equipped Mouse; Activated; Unequipped; false");
  });

  it("gives a hopper bin a mouse that lasts until it is deselected", () => {
    expect(
      staged(`${JOIN} local bin, wall = new("HopperBin", player.Backpack), new("Part", workspace, { CFrame = C(0, 4.5, -9) })
        bin.Selected:connect(function(mouse)
          log(mouse, "KeyDown", "KeyUp")
          mouse.Button1Down:connect(function() print(mouse.Target, mouse.hit.p, mouse.UnitRay.Direction) end)
        end)
        log(bin, "Deselected") simulation:Equip(player, bin) simulation:Activate(player, wall) simulation:PressKey(player, "E")
        print(bin.Active) simulation:Equip(player) simulation:PressKey(player, "q") print(bin.Active)`),
    ).toBe("Part 0, 4.5, -9 0, 0, -1; KeyDown e; KeyUp e; true; Deselected; false");
  });

  it("picks up what lies about, and wears a hat on the head", () => {
    expect(
      staged(`${JOIN} ${ITEM}
        for _, class in ipairs({ "Tool", "Tool", "Hat", "Hat" }) do
          local found = item(class, workspace) simulation:Touch(body.Torso, found.Handle) print(found.Parent)
        end
        body.Hat.AttachmentPos = V(0, -1, 0) print(body.Hat.Handle.Position)
        body.Hat.Parent = workspace print(body.Head:FindFirstChild("HeadWeld"))`),
    ).toBe("Member; Backpack; Member; Workspace; 0, 6, 0; nil");
  });

  it("keeps a grip a rotation when one of its axes is set", () => {
    expect(
      staged(
        `local tool = new("Tool") tool.GripForward = V(0, 2, 0) print(round(tool.GripForward), round(tool.GripUp))`,
      ),
    ).toBe("0, 1, 0 0, 0, 1");
  });
});

describe("spawning", () => {
  it("renews the backpack and the GUI with each life", () => {
    expect(
      staged(`new("Tool", game.StarterPack, { Name = "Axe" }) new("ScreenGui", game.StarterGui) ${JOIN}
        new("Tool", player.StarterGear, { Name = "Gift" }) new("Tool", player.Backpack, { Name = "Loot" })
        local gui = player.PlayerGui.ScreenGui humanoid.Health = 0 wait(6)
        print(unpack(player.Backpack:GetChildren())) print(gui.Parent, #player.PlayerGui:GetChildren())`),
    ).toBe("Axe Gift; nil 1");
  });

  it("runs a LocalScript only with a player, whom it knows", () => {
    expect(
      staged(`${JOIN} local Source = "print(script.Parent, game.Players.LocalPlayer)"
        for _, parent in ipairs({ workspace, game.StarterPack, player.StarterGear, player.Backpack, player.PlayerGui, body }) do
          new("LocalScript", parent, { Source = Source })
        end
        new("Script", player.StarterGear, { Source = Source }) new("Script", player.Backpack, { Source = Source })
        new("Script", new("HopperBin", player.Backpack), { Source = Source })`),
    ).toBe("Backpack Member; PlayerGui Member; Member Member; Backpack nil; HopperBin Member");
  });

  it("replaces a character that was removed, and one that a script put in its place", () => {
    expect(
      staged(`${JOIN} log(player, "CharacterAdded") local morph = body:Clone() game.Players.RespawnTime = 1
        body:remove() wait(2)
        player.Character = morph morph.Parent = workspace morph.Humanoid.Health = 0`),
    ).toBe("CharacterAdded Member; CharacterAdded Member");
  });

  it("gives no new life to a player who has left", () => {
    expect(
      staged(`${JOIN} local morph = body:Clone() player:Kick() log(player, "CharacterAdded")
        player.Character = morph morph.Humanoid.Health = 0 wait(6) print(player.Character == morph)`),
    ).toBe("true");
  });

  it("captures only another team's flag, at the player's own stand", () => {
    expect(
      staged(`${JOIN} local red, blue = BrickColor.Red(), BrickColor.Blue() player.Neutral, player.TeamColor = false, red
        local stand, flag = new("FlagStand", workspace), new("Flag", body) log(stand, "FlagCaptured")
        for _, colors in ipairs({ { red, red }, { blue, blue }, { red, blue } }) do
          stand.TeamColor, flag.TeamColor = unpack(colors) simulation:Touch(stand, body.Torso) print("touched")
        end`),
    ).toBe("touched; touched; FlagCaptured Member; touched");
  });

  it("fills the smallest team, and spawns at its location under a force field", () => {
    expect(
      staged(`for index, name in ipairs({ "Bright red", "Bright blue" }) do
          new("Team", game.Teams, { Name = name, TeamColor = BrickColor.new(name) })
          new("SpawnLocation", workspace, { Name = name, TeamColor = BrickColor.new(name), Neutral = false, Duration = 2,
            AllowTeamChangeOnTouch = true, CFrame = C(index * 10, 0.4, 0) })
        end
        for _, name in ipairs({ "A", "B", "C" }) do
          local body, _, player = join(name) print(player.Team, round(body.Torso.Position), body:FindFirstChild("ForceField"))
        end
        simulation:Touch(workspace.B.Head, workspace["Bright red"]) print(#game.Teams["Bright red"]:GetPlayers())
        game.Teams:RebalanceTeams() wait(3) print(game.Players.B.TeamColor, workspace.B:FindFirstChild("ForceField"))`),
    ).toBe(
      "Bright red 10, 4, 0 ForceField; Bright blue 20, 4, 0 ForceField; Bright red 10, 4, 0 ForceField; 3; Bright blue nil",
    );
  });
});
