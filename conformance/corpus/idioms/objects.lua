-- Classes, proxies and other uses of metatables.

-- moonproof helpers: always

local function class(parent)
  local new = setmetatable({}, { __index = parent,
    __call = function(self, fields) return setmetatable(fields or {}, self) end })
  new.__index = new
  return new
end

-- manual: 2.8
case("instances share methods and keep their own fields", function()
  local Wallet = class()
  Wallet.coins = 0
  function Wallet:add(n) self.coins = self.coins + n return self end
  local a, b = Wallet(), Wallet({ coins = 10 })
  expect_results(a:add(1):add(2).coins, b:add(5).coins, Wallet.coins)(3, 15, 0)
end)

case("a table default in a class is shared by its instances", function()
  local Bag = class()
  Bag.items = {}
  Bag().items[1] = "coin"
  expect(Bag().items[1], "coin")
end)

case("an inherited method dispatches on the instance", function()
  local Shape = class()
  function Shape:name() return "shape" end
  function Shape:describe() return "a " .. self:name() end
  local Square = class(Shape)
  function Square:name() return "square " .. Shape.name(self) end
  expect_results(Shape():describe(), class(Square)():describe())("a shape", "a square shape")
end)

case("any object can serve as a prototype", function()
  local root = { size = 1 }
  function root:clone(fields) self.__index = self return setmetatable(fields, self) end
  local child = root:clone({ size = 2 })
  local grandchild = child:clone({})
  expect_results(grandchild.size, getmetatable(grandchild), root:clone({}).size)(2, child, 1)
end)

case("a method added to a base class reaches existing instances", function()
  local Base = class()
  local object = class(Base)()
  expect(object.late, nil)
  function Base:late() return self end
  expect(object:late(), object)
end)

case("operators are not inherited until they are copied", function()
  local Base = class()
  Base.__add = always("sum")
  local Derived = class(Base)
  local object = Derived()
  expect_error(function() return object + 1 end)
  Derived.__add = Derived.__add
  expect(object + 1, "sum")
end)

case("a function as __index gives multiple inheritance", function()
  local parents = { { a = 1 }, setmetatable({ a = 2 }, { __index = { b = 3 } }) }
  local object = setmetatable({}, { __index = function(_, key)
    for _, parent in ipairs(parents) do
      if parent[key] ~= nil then return parent[key] end
    end
  end })
  expect_results(object.a, object.b, object.c)(1, 3, nil)
end)

case("a proxy gives computed properties", function()
  local state = { radius = 1 }
  local circle = setmetatable({}, {
    __index = function(_, key) return key == "diameter" and state.radius * 2 or state[key] end,
    __newindex = function(_, key, value) if key == "diameter" then state.radius = value / 2 end end,
  })
  circle.diameter = circle.diameter + 4
  expect_results(circle.radius, circle.diameter)(3, 6)
end)

case("a read-only proxy refuses writes and looks empty", function()
  local view = setmetatable({}, { __index = { 1, 2, x = 3 }, __newindex = function() error("read-only", 0) end,
    __metatable = false })
  expect_error(function() view.x = 4 end, "read-only")
  expect_error(function() setmetatable(view, nil) end)
  expect_results(view.x, view[2], #view, next(view))(3, 2, 0, nil)
end)

case("nested tables can be created on first access", function()
  local tree = {}
  function tree.__index(t, key) t[key] = setmetatable({}, tree) return t[key] end
  local root = setmetatable({}, tree)
  root.a.b.c = 1
  root.a.d = 2
  expect_table(root, { a = { b = { c = 1 }, d = 2 } })
end)

case("sets ordered by inclusion need both order handlers", function()
  local Set = class()
  function Set.__le(a, b)
    for key in pairs(a) do if not rawget(b, key) then return false end end
    return true
  end
  function Set.__lt(a, b) return a <= b and not (b <= a) end
  function Set.__eq(a, b) return a <= b and b <= a end
  local x, y, both = Set({ x = true }), Set({ y = true }), Set({ x = true, y = true })
  expect_results(x <= y, y <= x, x < both, both >= y, x == Set({ x = true }), x == y)(
    false, false, true, true, true, false)
end)

case("a namespace can be a view of a private table", function()
  local libraries = {}
  local namespace = setmetatable({}, { __index = function(_, name) return libraries[name] end })
  libraries.text = { shout = string.upper }
  expect_results(namespace.text.shout("a"), namespace.other)("A", nil)
end)

-- manual: 2.6
case("closures give each object private state", function()
  local function wallet(coins)
    return { add = function(n) coins = coins + n end, total = function() return coins end }
  end
  local a, b = wallet(1), wallet(2)
  a.add(10)
  expect_results(a.total(), b.total(), a.coins)(11, 2, nil)
end)
