-- Prints all that fb54fbd/save-player-data.lua saved.
game.Players.PlayerAdded:connect(function(player)
  player:WaitForDataReady()
  print(player:LoadNumber("score"), player:LoadBoolean("score"), player:LoadString("key\255"):byte(1, -1))
  local house = player:LoadInstance("house")
  local wall = house.PrimaryPart
  print(house.Name, wall == house.Wall, wall.Anchored, wall.BrickColor, wall.Shape)
  print(wall.Size, wall.Position, house:FindFirstChildOfClass("Color3Value").Value)
  print(player.DataComplexity)
end)
