-- parent: Workspace.Door
-- Fades open for the place's creator and for the guests on the list, and shuts again by itself.
local door = script.Parent
local guests = { Member = true }
local FADE_STEPS, OPEN_SECONDS = 5, 2
local isBusy = false

local function fade(from, to)
  for step = 1, FADE_STEPS do
    wait(0.1)
    door.Transparency = from + (to - from) * step / FADE_STEPS
  end
end

door.Touched:connect(function(part)
  local player = game.Players:GetPlayerFromCharacter(part.Parent)
  if isBusy or not player then return end
  if not guests[player.Name] and player.UserId ~= game.CreatorId then return end
  isBusy = true
  fade(0, 1)
  door.CanCollide = false
  wait(OPEN_SECONDS)
  door.CanCollide = true
  fade(1, 0)
  isBusy = false
end)
