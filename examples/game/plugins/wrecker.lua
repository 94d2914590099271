-- parent: ServerStorage
-- An unsafe plugin, which loads only if the host allows those.
SetPluginName("Wrecker")
SetPluginType("command")
SetPluginSafe(false)
SetOnCommand(function()
  print("Wrecker reaches " .. game.Workspace.Name)
end)
Validate()
