game.Players.PlayerAdded:connect(function(player)
  player:WaitForDataReady()
  player:SaveNumber("score", -12.5)
  player:SaveString("key\255", "bytes\0\255")
  player:SaveBoolean("score", true)
  local model = Instance.new("Model")
  model.Name = "House"
  local wall = Instance.new("Part", model)
  wall.Name = "Wall"
  wall.Anchored = true
  wall.Size = Vector3.new(1, 2, 3)
  wall.CFrame = CFrame.new(4, 5, 6)
  wall.BrickColor = BrickColor.new("Bright red")
  wall.Shape = Enum.PartType.Cylinder
  Instance.new("Color3Value", model).Value = Color3.new(1, 0.5, 0)
  model.PrimaryPart = wall
  player:SaveInstance("house", model)
end)
