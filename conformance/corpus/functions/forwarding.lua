-- Extra arguments that are passed on. Their number is known only at run time, and they lie in the very part of the
-- stack that a tail call reuses, so a parameter that gets none of them must be cleared.

-- moonproof helpers: expect_program

local PREFACE = [[
local function callee(a, b, c, d) local e return a, b, c, d, e end
local function spread(a, b, ...) return a, b, select("#", ...), (...) end
local object = setmetatable({ field = callee }, { __call = function(_, a, b, c, d) local e return a, b, c, d, e end })
function object:method(a, b, c, d) local e return a, b, c, d, e end
]]

local CALLEES = { "callee", "object.field", "object:method", "object" }

-- Each forwarder has named parameters and temporaries, so that there is something to leave behind.
local FORWARDERS = {
  { "local function forward(...) local x, y, z = 'x', 'y', 'z' BODY end", "forward(ARGUMENTS)" },
  { "local function forward(p, q, ...) callee(p, q, p, q) BODY end", "forward('p', 'q'MORE)" },
  { "local forward = setmetatable({}, { __call = function(_, ...) BODY end })", "forward(ARGUMENTS)" },
}
local ARGUMENTS = { [0] = "", "1", "1, 2", "1, 2, 3", "1, 2, 3, 4", "1, 2, 3, 4, 5" }

local function each_program(body, visit)
  for _, forwarder in ipairs(FORWARDERS) do
    for count = 0, #ARGUMENTS do
      local words = { BODY = body, ARGUMENTS = ARGUMENTS[count], MORE = count > 0 and ", " .. ARGUMENTS[count] or "" }
      local source = (forwarder[1] .. " return " .. forwarder[2]):gsub("%u+", words)
      visit(PREFACE .. source, function(index) return index <= count and index or nil end, count)
    end
  end
end

local function expect_adjusted(before, after)
  for _, callee in ipairs(CALLEES) do
    each_program(before .. callee .. "(...)" .. after, function(source, given)
      expect_program(source, given(1), given(2), given(3), given(4), nil)
    end)
    each_program(before .. callee .. "('first', ...)" .. after, function(source, given)
      expect_program(source, "first", given(1), given(2), given(3), nil)
    end)
  end
end

-- manual: 2.5.9
case("a tail call that passes on the extra arguments leaves the remaining parameters nil", function()
  expect_adjusted("return ", "")
end)

case("a call that passes on the extra arguments leaves the remaining parameters nil", function()
  expect_adjusted("local a, b, c, d, e = ", " return a, b, c, d, e")
end)

case("a tail call that passes on the extra arguments divides them anew for a vararg function", function()
  each_program("return spread(...)", function(source, given, count)
    expect_program(source, given(1), given(2), count > 2 and count - 2 or 0, given(3))
  end)
end)
