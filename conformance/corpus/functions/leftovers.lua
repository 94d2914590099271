-- A finished call leaves nothing for the next one to find. A port that clears its stack only up to the highest slot it
-- knows to be used shows an old value as soon as one operation forgets to report the slot that it wrote.

local shared = 7

local handlers = {}
for _, event in ipairs({ "__index", "__add", "__unm", "__concat", "__call" }) do
  handlers[event] = function() return 7 end
end
local object = setmetatable({}, handlers)

-- Each ends in one kind of operation, whose result lies above all that the function has stored before.
local EARLIER = {
  { "a constant", function() local _ = 1 return "k" end },
  { "a boolean", function() local _ = 1 return true end },
  { "a copy", function() local n = 1 local _ = n end },
  { "an upvalue", function() local _ = 1 return shared end },
  { "a global", function() local _ = 1 return type end },
  { "a field", function() local t = { k = 1 } return t.k end },
  { "a constructor", function() local _ = 1 return {} end },
  { "a constructor's items", function() return { 1, 2, 3, 4 } end },
  { "a closure", function() local n = 1 return function() return n end end },
  { "a sum", function() local n = 3 return n + n end },
  { "a difference", function() local n = 3 return n - 1 end },
  { "a product", function() local n = 3 return n * n end },
  { "a quotient", function() local n = 3 return n / 2 end },
  { "a remainder", function() local n = 3 return n % 2 end },
  { "a power", function() local n = 3 return n ^ 2 end },
  { "a converted string", function() local s = "3" return s + 1 end },
  { "a negation", function() local n = 3 return -n end },
  { "a not", function() local n = 3 return not n end },
  { "a table's length", function() local t = {} return #t end },
  { "a table's length after more locals", function() local t, _, _ = {}, 1, 2 return #t end },
  { "a string's length", function() local s = "abc" return #s end },
  { "a concatenation", function() local s = "a" return s .. s .. s end },
  { "a comparison", function() local n = 3 return n < 4 end },
  { "an or", function() local n = 3 return n or 4 end },
  { "an and", function() local n = 3 return n and 4 end },
  { "a numeric for", function() for _ = 1, 2 do end end },
  { "a generic for", function() for _, _ in next, { 1, 2 } do end end },
  { "extra arguments", function() (function(...) local _, _, _ = ... end)(1, 2, 3) end },
  { "a method call", function() local s = "abc" s:byte(1, 3) end },
  { "a tail call", function() return select(1, 1, 2, 3, 4) end },
  { "a caught error", function() pcall(function() local n, _, _ = 1, 2, 3 n() end) end },
  { "a yield", function() coroutine.wrap(function() coroutine.yield(1, 2, 3) end)() end },
  { "__index", function() local o = object return o.k end },
  { "__add", function() local o = object return o + 1 end },
  { "__unm", function() local o = object return -o end },
  { "__concat", function() local o = object return o .. "a" end },
  { "__call", function() local o = object o(1, 2) end },
}

-- The check calls the earlier function and, with nothing between, the one that looks.
local function each_earlier(check)
  for _, entry in ipairs(EARLIER) do check(entry[2], "after " .. entry[1]) end
end

-- manual: 2.5.9
case("a missing parameter is nil whatever the call before it worked out", function()
  each_earlier(function(earlier, label)
    local function look(a, b, c, d, e, f) expect_table({ a, b, c, d, e, f }, {}, label) end
    earlier()
    look()
  end)
end)

case("a missing parameter of a vararg function is nil whatever the call before it worked out", function()
  each_earlier(function(earlier, label)
    local function look(a, b, c, d, e, f, ...) expect_table({ a, b, c, d, e, f, ... }, {}, label) end
    earlier()
    look()
  end)
end)

case("a missing parameter of a method is nil whatever the call before it worked out", function()
  each_earlier(function(earlier, label)
    local holder = {}
    function holder:look(a, b, c, d, e) expect_table({ a, b, c, d, e }, {}, label) end
    earlier()
    holder:look()
  end)
end)

case("a missing parameter in a tail call is nil whatever the call before it worked out", function()
  each_earlier(function(earlier, label)
    local function look(a, b, c, d, e, f) expect_table({ a, b, c, d, e, f }, {}, label) end
    earlier()
    return look()
  end)
end)

-- manual: 2.4.7
case("a function's first locals start as nil whatever the call before it worked out", function()
  each_earlier(function(earlier, label)
    local function look()
      local a, b, c, d, e, f
      expect_table({ a, b, c, d, e, f }, {}, label)
    end
    earlier()
    look()
  end)
end)
