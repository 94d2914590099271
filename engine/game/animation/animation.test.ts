import { describe, expect, it } from "vitest";
import { play, printed } from "../testing/helpers.js";

/** `track{ {time, x, name}, ... }` loads an animation that slides the arm along X. */
const RIG = `
  local rig = Instance.new("Model", workspace)
  local body, arm, joint = Instance.new("Part", rig), Instance.new("Part", rig), Instance.new("Motor6D", rig)
  arm.Name, joint.Part0, joint.Part1 = "Arm", body, arm
  local animator = Instance.new("Animator", Instance.new("AnimationController", rig))
  local function track(keys)
    local sequence = Instance.new("KeyframeSequence")
    sequence.Loop, sequence.Priority = keys.loop or false, keys.priority or "Core"
    for _, key in ipairs(keys) do
      local keyframe, root, pose = Instance.new("Keyframe"), Instance.new("Pose"), Instance.new("Pose")
      keyframe.Time, keyframe.Name, root.Weight, pose.Name = key[1], key[3] or "Keyframe", 0, "Arm"
      pose.CFrame = type(key[2]) == "number" and CFrame.new(key[2], 0, 0) or key[2]
      pose.EasingStyle, pose.EasingDirection = keys.style or "Linear", keys.direction or "In"
      root:AddSubPose(pose) keyframe:AddPose(root) sequence:AddKeyframe(keyframe)
    end
    local animation = Instance.new("Animation")
    animation.AnimationId = game:GetService("KeyframeSequenceProvider"):RegisterKeyframeSequence(sequence)
    return animator:LoadAnimation(animation)
  end
  local function x(seconds) animator:StepAnimations(seconds or 0) return ("%.6g"):format(joint.Transform.X) end
  local function log(t)
    for _, name in ipairs({ "KeyframeReached", "DidLoop", "Stopped", "Ended" }) do
      t[name]:connect(function(keyframe) print(keyframe or name, time()) end)
    end
    return t
  end
`;
const shown = (source: string) => printed(RIG + source).join("; ");

describe("playback", () => {
  it("fades in, adjusts its weight and fades out", () => {
    const source = `local t = track{ { 0, 8 }, { 9, 8 } } print(t.Length, t.IsPlaying, t.WeightTarget)
      t:Play(1) print(x(0.25), t.WeightCurrent, x(1)) t:AdjustWeight(0.5, 2) print(x(1), x(1))
      t:Stop(2) print(t.IsPlaying, x(1), x(1), #animator:GetPlayingAnimationTracks())`;
    expect(shown(source)).toBe("9 false 1; 2 0.25 8; 6 4; false 2 0 0");
  });

  it("announces keyframes, then the stop, and the end after the fade", () => {
    expect(
      shown(`log(track{ { 0.5, 1, "mid" }, { 0.75, 1 }, { 1, 2, "end" } }):Play() wait(2) print(joint.Transform.X)`),
    ).toBe("mid 0.5; end 1; Stopped 1; Ended 1.1; 0");
  });

  it("loops forwards and backwards, many times in one update", () => {
    const keys = `local t = log(track{ { 0, 0, "a" }, { 0.5, 2, "b" }, { 1, 4, "c" }, loop = true }) `;
    const events = (source: string) => shown(keys + source + " animator:Destroy()").replace(/ 0(?=;)|; Stopped.*/g, "");
    expect(events("t:Play(0) print(x(2.25))")).toBe("a; b; c; DidLoop; a; b; c; DidLoop; a; 1");
    expect(events("t:Play(0, 1, -2) print(x(0.625))")).toBe("c; b; a; DidLoop; c; 3");
  });

  it("freezes at speed zero, and seeks only while playing", () => {
    const source = `local t = track{ { 0, 0 }, { 2, 8 } } t.TimePosition = 1 print(t.TimePosition)
      t:Play(0, 1, 0) t.TimePosition = 1.5 print(x(5), t.IsPlaying) t:AdjustSpeed(-0.5) print(x(1), t.Speed) t:AdjustSpeed(0)`;
    const session = play(RIG + source);
    expect(session.lines()).toEqual(["0", "6 true", "4 -0.5"]);
    expect(session.game.isIdle).toBe(true);
  });

  it("can be restarted from its own Stopped handler", () => {
    const source = `local t = log(track{ { 0, 0 }, { 1, 1 } }) t:Play() t.Stopped:wait() t:Play()`;
    expect(shown(source)).toBe("Stopped 1; Stopped 2; Ended 2.1");
  });

  it("refuses what it cannot do", () => {
    const source = `local t = track{ { 1, 0, "k" }, { 0.5, 0, "k" } } print(t:GetTimeOfKeyframe("k"))
      print((pcall(t.GetTimeOfKeyframe, t, "none")), (pcall(t.Play, t, 0/0)), (pcall(function() t.Speed = 2 end)))`;
    expect(shown(source)).toBe("0.5; false false false");
  });
});

describe("blending", () => {
  const still = `local function still(at, priority, weight)
    local t = track{ { 0, at }, loop = true, priority = priority } t:Play(0, weight) return t end `;

  it("averages one priority by weight", () => {
    expect(shown(`${still} still(10, "Idle", 3) still(2, "Idle", 1) still(99, "Idle", 0) print(x())`)).toBe("8");
  });

  it("lets each of the seven priorities cover those below", () => {
    const source = `for level, name in ipairs({ "Core", "Idle", "Movement", "Action", "Action2", "Action3", "Action4" }) do
      still(level, name) still(-1, "Core", 0) print(x()) end`;
    expect(shown(still + source)).toBe("1; 2; 3; 4; 5; 6; 7");
  });

  it("leaves what a priority does not fill to those below, and then to rest", () => {
    expect(shown(`${still} still(8, "Action", 0.25) still(4, "Core", 0.5) print(x())`)).toBe(
      String(8 / 4 + (3 / 4) * 2),
    );
  });

  // The usual closed forms at 1/4 and 3/4: t^3, 7.5625 t^2 with its rebounds, and 2^(-10t) sin((t - 0.075) 2pi / 0.3) + 1.
  it.each([
    ["Linear", "Out", 0.25, 0.75],
    ["Constant", "In", 0, 0],
    ["Constant", "Out", 1, 1],
    ["Constant", "InOut", 0, 1],
    ["Cubic", "In", 0.015625, 0.421875],
    ["CubicV2", "Out", 0.578125, 0.984375],
    ["Cubic", "InOut", 0.0625, 0.9375],
    ["Bounce", "Out", 0.472656, 0.972656],
    ["Bounce", "In", 0.027344, 0.527344],
    ["Bounce", "InOut", 0.117188, 0.882813],
    ["Elastic", "Out", 0.911612, 1.005524],
    ["Elastic", "In", -0.005524, 0.088388],
    ["Elastic", "InOut", -0.007813, 1.007813],
  ])("eases %s %s", (style, direction, early, late) => {
    const source = `track{ { 0, 0 }, { 1, 1 }, style = "${style}", direction = "${direction}" }:Play(0) print(x(0.25), x(0.5))`;
    expect(shown(source).split(" ").map(Number)).toEqual([expect.closeTo(early, 4), expect.closeTo(late, 4)]);
  });

  it("gives velocities to parts that are no longer joined", () => {
    const source = `track{ { 0, 0 }, { 2, CFrame.Angles(0, 0, 1) } }:Play(0, 1, 2)
      joint.C1, body.Velocity = CFrame.new(-3, 0, 0), Vector3.new(0, 0, 5)
      animator:ApplyJointVelocities({ joint }) print(arm.Velocity)
      joint.Enabled = false animator:ApplyJointVelocities({ joint })
      print(("%.3f %.3f %.3f"):format(arm.Velocity.Y, arm.Velocity.Z, arm.AssemblyAngularVelocity.Z))`;
    expect(shown(source)).toBe("0, 0, 0; 3.000 5.000 1.000");
  });
});
