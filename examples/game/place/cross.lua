-- moonproof game toll-bridge.rbxl cross.lua
local simulation = game:GetService("Simulation")
local bridge = workspace.Bridge
local character = simulation:AddPlayer("Member").Character

simulation:Touch(bridge.Barrier, character.Torso)
assert(not bridge.Barrier.CanCollide, "the barrier opens")
simulation:Touch(bridge.Barrier, character.Head)
simulation:Advance(2)
assert(bridge.Barrier.CanCollide, "the barrier shuts again")
print("takings: " .. bridge.Takings.Value)
simulation:Stop()
