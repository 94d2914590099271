-- A test in Lua: moonproof game examples/game/score/score.lua examples/game/score/rejoin.lua
local simulation = game:GetService("Simulation")

for _, expected in ipairs({ 2, 4 }) do
  local player = simulation:AddPlayer("Member")
  simulation:Advance(2.5)
  assert(player.leaderstats.Score.Value == expected, "the score was not kept")
  simulation:RemovePlayer(player)
end
