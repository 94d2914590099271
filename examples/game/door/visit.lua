-- A test in Lua: moonproof game examples/game/door/door.lua examples/game/door/visit.lua
local simulation = game:GetService("Simulation")
local door = workspace:WaitForChild("Door")

local function after(seconds, who)
  simulation:Advance(seconds)
  local state = door.CanCollide and "shut" or "open"
  print(("%.1f s, %s: %s, transparency %.1f"):format(time(), who, state, door.Transparency))
end

simulation:Touch(door, simulation:AddPlayer("Stranger").Character.Torso)
after(1, "Stranger")
assert(door.CanCollide, "the door opened for a stranger")

simulation:Touch(door, simulation:AddPlayer("Member").Character.Torso)
after(0.2, "Member")
after(0.8, "Member")
assert(not door.CanCollide, "the door stayed shut for a member")
after(2, "nobody")
