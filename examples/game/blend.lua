-- Two animations of one arm, blended three to one: moonproof game examples/game/blend.lua
local provider = game:GetService("KeyframeSequenceProvider")

-- Each key is { time, degrees about Z, studs along Z, marker }.
local function animation(isLooped, keys)
  local sequence = Instance.new("KeyframeSequence")
  sequence.Loop = isLooped
  for _, key in ipairs(keys) do
    local keyframe = Instance.new("Keyframe", sequence)
    keyframe.Time = key[1]
    local pose = Instance.new("Pose", keyframe)
    pose.Name = "Right Arm"
    pose.CFrame = CFrame.new(0, 0, key[3]) * CFrame.Angles(0, 0, math.rad(key[2]))
    if key[4] then Instance.new("KeyframeMarker", keyframe).Name = key[4] end
  end
  local result = Instance.new("Animation")
  result.AnimationId = provider:RegisterKeyframeSequence(sequence)
  return result
end

local character = game:GetService("Simulation"):AddPlayer("Dancer").Character
local shoulder = character.Torso["Right Shoulder"]
local wave = character.Humanoid:LoadAnimation(animation(true, { { 0, 0, 0 }, { 0.5, 90, 0, "Peak" }, { 1, 0, 0 } }))
local reach = character.Humanoid:LoadAnimation(animation(false, { { 0, 0, 0 }, { 1.25, 50, 5, "Grab" }, { 2, 80, 8 } }))

local function show(label)
  local _, _, angle = shoulder.Transform:ToEulerAnglesXYZ()
  print(("%.2f s %s: %.3f degrees, %.3f studs"):format(time(), label, math.deg(angle), shoulder.Transform.Z))
end

wave:GetMarkerReachedSignal("Peak"):Connect(function() show("Peak") end)
reach:GetMarkerReachedSignal("Grab"):Connect(function() show("Grab") end)
wave:Play(0, 0.75)
reach:Play(0, 0.25)

reach.Stopped:Wait()
show("Stopped")
wave:Stop(0.5)
wave.Ended:Wait()
show("Ended")
