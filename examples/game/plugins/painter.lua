-- parent: ServerStorage
-- A safe plugin that keeps to the safe globals.
SetPluginName("Painter")
SetPluginType("tool")
AddResource("Paint", BrickColor.new("Bright blue"))
SetButtonText("Paint")
SetOnToolSelect(function()
  print("Painter picks " .. Resource("Paint").Name)
end)
Validate()
