-- Objects: a small arena game with inheritance, overridden methods, mixed receivers and operator metamethods.
local size = tonumber(arg and arg[1]) or 1

local seed = 20011.0
local function random(limit)
  seed = seed * 16807 % 2147483647
  return math.floor(seed % limit) + 1
end

local function class(parent)
  local new = {}
  new.__index = new
  return setmetatable(new, {
    __index = parent,
    __call = function(self, ...)
      local object = setmetatable({}, self)
      object:init(...)
      return object
    end,
  })
end

local Vector = {}
Vector.__index = Vector
local function vector(x, y) return setmetatable({ x = x, y = y }, Vector) end
function Vector.__add(a, b) return vector(a.x + b.x, a.y + b.y) end
function Vector:distance(other) return math.abs(self.x - other.x) + math.abs(self.y - other.y) end

local Entity = class()
function Entity:init()
  self.position = vector(random(200), random(200))
  self.health = 100
  self.deaths = 0
end
function Entity:armour() return 0 end
function Entity:update() self:heal(1) end
function Entity:heal(amount) self.health = math.min(100, self.health + amount) end
function Entity:hurt(amount)
  self.health = self.health - math.max(1, amount - self:armour())
  if self.health <= 0 then self.health, self.deaths = 100, self.deaths + 1 end
end

local Walker = class(Entity)
function Walker:init()
  Entity.init(self)
  self.velocity = vector(random(5) - 3, random(5) - 3)
end
function Walker:update(other)
  local position, velocity = self.position + self.velocity, self.velocity
  if position.x < 0 or position.x > 200 then velocity.x = -velocity.x end
  if position.y < 0 or position.y > 200 then velocity.y = -velocity.y end
  self.position = position
  Entity.update(self, other)
end

local Knight = class(Walker)
function Knight:init()
  Walker.init(self)
  self.shield = random(6)
end
function Knight:armour() return self.shield end
function Knight:update(other)
  Walker.update(self, other)
  if self.position:distance(other.position) < 80 then other:hurt(30) end
end

local Healer = class(Walker)
function Healer:update(other)
  if other.health < 50 then other:heal(10) else Walker.update(self, other) end
end

local Tower = class(Entity)
function Tower:init()
  self.cooldown = 0
  Entity.init(self)
end
function Tower:armour() return 10 end
function Tower:update(other)
  if self.cooldown > 0 then
    self.cooldown = self.cooldown - 1
  elseif self.position:distance(other.position) < 120 then
    self.cooldown = 3
    other:hurt(45)
  end
end

local kinds, world = { Entity, Walker, Knight, Healer, Tower }, {}
for i = 1, 500 do world[i] = kinds[random(#kinds)]() end

for frame = 1, math.ceil(2500 * size) do
  for i, entity in ipairs(world) do entity:update(world[(i + frame) % #world + 1]) end
  world[random(#world)] = kinds[random(#kinds)]()
end

local sum = 0.0
for _, entity in ipairs(world) do
  sum = (sum * 31 + entity.health + entity.deaths * 7 + entity.position:distance(vector(0, 0))) % 1000000007
end
print(string.format("objects %.0f", sum))
