import { describe, expect, it } from "vitest";
import { staged } from "../../testing/helpers.js";

const PAIR = `local a, b = new("Part", workspace, { Name = "A" }), new("Part", workspace, { Name = "B", CFrame = C(9, 9, 9) })`;

describe("joints", () => {
  it("puts Part1 where C0 and C1 say, once the joint is in the workspace", () => {
    expect(
      staged(`${PAIR} local weld = new("Weld", nil, { Part0 = a, Part1 = b, C0 = C(0, 2, 0), C1 = C(1, 0, 0) })
        print(b.Position) weld.Parent = a print(b.Position) weld.C0 = C(0, 5, 0) print(b.Position, a.Position)`),
    ).toBe("9, 9, 9; -1, 2, 0; -1, 5, 0 0, 0, 0");
  });

  it("moves the side that is neither anchored nor a character", () => {
    expect(
      staged(`${PAIR} b.Anchored = true local weld = new("Weld", a, { Part0 = a, Part1 = b }) print(a.Position)
        a.Anchored = true weld.C0 = C(1, 1, 1) print(a.Position, b.Position)
        local loose = new("Part", workspace) new("Weld", loose, { Part0 = loose, Part1 = join().Head }) print(loose.Position)`),
    ).toBe("9, 9, 9; 9, 9, 9 9, 9, 9; 0, 4.5, 0");
  });

  it("carries joined parts with a CFrame, but neither with a Position nor past an anchor", () => {
    expect(
      staged(`${PAIR} new("Weld", a, { Part0 = a, Part1 = b, C0 = C(2, 0, 0) })
        a.CFrame = C(0, 7, 0) * CFrame.Angles(0, math.pi / 2, 0) print(round(b.Position))
        a.Position = V() print(round(b.Position)) b.Anchored = true a.CFrame = C(5, 5, 5) print(round(b.Position))`),
    ).toBe("0, 7, -2; 0, 7, -2; 0, 7, -2");
  });

  it("keeps its shape when its parts turn one another many times", () => {
    expect(
      staged(`${PAIR} new("Weld", a, { Part0 = a, Part1 = b, C0 = C(2, 0, 0) })
        for i = 1, 200 do local part = i % 2 == 0 and a or b part.CFrame = part.CFrame * CFrame.Angles(0.1, 0.2, 0.3) end
        print(round(a.CFrame:pointToObjectSpace(b.Position)))`),
    ).toBe("2, 0, 0");
  });

  it("turns a motor and its part by at most MaxVelocity in a step, and stops exactly", () => {
    expect(
      staged(`${PAIR} local motor = new("Motor", a, { Part0 = a, Part1 = b, C1 = C(-3, 0, 0), MaxVelocity = 0.1 })
        motor:SetDesiredAngle(math.pi / 2) wait(5 / 60) print(motor.CurrentAngle) wait(1)
        print(motor.CurrentAngle == math.pi / 2, round(b.Position))
        motor.Parent = nil motor.DesiredAngle = 0 wait(1) print(motor.CurrentAngle > 1.5)`),
    ).toBe("0.5; true 0, 3, 0; true");
  });

  it.each([
    ["Studs", "Inlet", "C(1, 1.2, 0)", "Snap"],
    ["Universal", "Inlet", "C(0, 1.2, 0) * CFrame.Angles(0, math.pi / 2, 0)", "Snap"],
    ["Weld", "Smooth", "C(0, 1.2, 0)", "Weld"],
    ["Smooth", "Glue", "C(0, 1.2, 0)", "Glue"],
    ["Smooth", "Inlet", "C(0, 1.2, 0)", "nil"],
    ["Studs", "Studs", "C(0, 1.2, 0)", "nil"],
    ["Weld", "Unjoinable", "C(0, 1.2, 0)", "nil"],
    ["Studs", "Inlet", "C(0, 1.4, 0)", "nil"],
    ["Studs", "Inlet", "C(4, 1.2, 0)", "nil"],
    ["Studs", "Inlet", "C(0, 1.2, 0) * CFrame.Angles(math.pi, 0, 0)", "nil"],
  ])("MakeJoints joins %s to %s at %s by %s", (top, bottom, frame, joint) => {
    expect(
      staged(`${PAIR} a.TopSurface, b.BottomSurface, b.CFrame = "${top}", "${bottom}", ${frame}
        b:makeJoints() workspace:MakeJoints() print(a:GetJoints()[1], a:GetJoints()[2])
        b.Parent = nil print(#game.JointsService:GetChildren())`),
    ).toBe(`${joint} nil; 0`);
  });
});

describe("models and the workspace", () => {
  it("measures a model and resizes a part", () => {
    expect(
      staged(`local model = new("Model", workspace) local part = new("Part", model, { Size = V(2, 2, 2) })
        new("Part", model, { Size = V(2, 2, 6), CFrame = C(10, 0, 0) * CFrame.Angles(0, math.pi / 2, 0) })
        print(round(model:GetModelCFrame().p), round(model:GetModelSize()))
        print(part:Resize("Left", 2), part:resize(Enum.NormalId.Top, -2), part.Size, part.Position)`),
    ).toBe("6, 0, 0 14, 2, 2; true false 4, 2, 2 -1, 0, 0");
  });

  it("finds the first part on a ray, within its length", () => {
    expect(
      staged(`local wall = new("Part", workspace, { Name = "Wall", Size = V(2, 8, 8), CFrame = C(20, 0, 0) })
        local ball = new("Part", workspace, { Name = "Ball", Shape = "Ball", Size = V(4, 4, 4), CFrame = C(10, 0, 0) })
        local function ray(y, length) return Ray.new(V(0, y, y), V(length, 0, 0)) end
        print(workspace:FindPartOnRay(ray(0, 100))) print(workspace:findPartOnRay(ray(1.9, 100)))
        print(workspace:FindPartOnRay(ray(0, 5))) print((workspace:FindPartOnRay(ray(0, 100), ball)))
        print((workspace:FindPartOnRayWithIgnoreList(ray(0, 100), { ball, wall })), (workspace:FindPartOnRay(ray(0, -100))))`),
    ).toBe("Ball 8, 0, 0 -1, 0, 0; Wall 19, 1.9, 1.9 -1, 0, 0; nil 5, 0, 0 0, 0, 0; Wall; nil nil");
  });

  it("finds up to 20 parts in a region, and never the terrain", () => {
    expect(
      staged(`local region, model = Region3.new(V(-1, -1, -1), V(1, 1, 1)), new("Model", workspace)
        print(workspace.Terrain, workspace:IsRegion3Empty(region))
        for _ = 1, 25 do new("Part", model) end new("Part", workspace, { CFrame = C(3, 0, 0) })
        print(#workspace:FindPartsInRegion3(region), #workspace:FindPartsInRegion3(region, nil, 100), workspace:IsRegion3Empty(region, model))`),
    ).toBe("Terrain true; 20 25 true");
  });

  it("makes its camera when it is first asked for", () => {
    expect(staged(`print(#workspace:children(), workspace.CurrentCamera == workspace.Camera)`)).toBe("0 true");
  });
});

describe("explosions", () => {
  it("hits what it reaches with the settings of the next step, breaks joints, and goes", () => {
    expect(
      staged(`${PAIR} local weld = new("Weld", a, { Part0 = a, Part1 = b, C0 = C(50, 0, 0) })
        local blast = new("Explosion", workspace) blast.Position = V(5, 0, 0) log(blast, "Hit")
        wait(1) print(weld.Parent, blast.Parent) wait(3) print(blast.Parent)`),
    ).toBe("Hit A 5; nil Workspace; nil");
  });

  it.each([
    ["", 0],
    ["blast.BlastPressure = 0", 100],
    ["blast.DestroyJointRadiusPercent = 0", 100],
    ["blast.Position = V(0, 30, 0)", 100],
    ["blast.Parent = game.Lighting", 100],
    ["new('ForceField', body)", 100],
    ["new('ForceField', body.Torso)", 100],
  ])("after %j leaves a health of %d", (change, health) => {
    expect(
      staged(
        `local body, humanoid = join() local blast = new("Explosion", workspace) ${change} wait(1) print(humanoid.Health)`,
      ),
    ).toBe(String(health));
  });
});
