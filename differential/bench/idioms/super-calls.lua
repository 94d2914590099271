-- A hierarchy from a `class` function, whose constructors and methods call those of the parent.
local size = tonumber(arg and arg[1]) or 1

local function class(parent)
  local new = { super = parent }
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

local Widget = class()
function Widget:init(width) self.width = width end
function Widget:margin() return 2 end
function Widget:measure() return self.width + self:margin() end

local Label = class(Widget)
function Label:init(width, text)
  Label.super.init(self, width)
  self.text = text
end
function Label:measure() return Label.super.measure(self) + #self.text end

local Button = class(Label)
function Button:init(...)
  Button.super.init(self, ...)
  self.border = 1
end
function Button:margin() return Button.super.margin(self) + self.border end

local Toggle = class(Button)
function Toggle:init(width, text)
  Toggle.super.init(self, width, text)
  self.on = width % 2 == 0
end
function Toggle:measure() return Toggle.super.measure(self) + (self.on and 4 or 3) end

local classes, sum = { Widget, Label, Button, Toggle }, 0.0
for i = 1, math.ceil(700000 * size) do
  local widget = classes[i % #classes + 1](i % 91, "save")
  for _ = 1, 3 do sum = (sum * 31 + widget:measure()) % 1000000007 end
end
print(string.format("super-calls %.0f", sum))
