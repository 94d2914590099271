-- parent: ServerStorage
-- A safe plugin that reaches for an unsafe global, and is refused.
SetPluginName("Snoop")
SetPluginType("command")
SetOnCommand(function()
  print("Snoop sees " .. #game.Players:GetPlayers() .. " players")
end)
Validate()
