-- A point for each second in the game, kept between visits. Run this twice:
-- moonproof game examples/game/score/score.lua --player Member --for 3.5 --data scores.db
local KEY = "Score"

game.Players.PlayerAdded:connect(function(player)
  player:WaitForDataReady()
  local stats = Instance.new("Folder", player)
  stats.Name = "leaderstats"
  local score = Instance.new("IntValue", stats)
  score.Name = "Score"
  score.Value = player:LoadNumber(KEY)
  print(player.Name .. " arrives with " .. score.Value)
  while wait(1) and player.Parent do
    score.Value = score.Value + 1
  end
end)

game.Players.PlayerRemoving:connect(function(player)
  local stats = player:FindFirstChild("leaderstats")
  if not stats then return end
  player:SaveNumber(KEY, stats.Score.Value)
  print(player.Name .. " leaves with " .. stats.Score.Value)
end)
