-- 1,000 scripts that each wake ten times a second: moonproof game examples/game/crowd.lua
local SCRIPTS, SECONDS = 1000, 60
local simulation = game:GetService("Simulation")
shared.wakes = 0

local member = Instance.new("Script")
member.Source = "while true do wait(0.1) shared.wakes = shared.wakes + 1 end"
for _ = 1, SCRIPTS do
  member:Clone().Parent = workspace
end

wait() -- They start in the next step.
simulation:Advance(SECONDS)
print(shared.wakes .. " wakes")
simulation:Stop()
