-- A handler is a call that the program does not spell out, so it runs while other values are half-way through an
-- expression. It must not overwrite them, whichever operation came before it.

-- moonproof helpers: expect_program

local PREFACE = [[
local function busy(result) local a, b, c, d = "w", "x", "y", "z" return result end
local handlers = {
  __index = function() return busy("got") end, __call = function() return busy("got") end,
  __add = function() return busy("got") end, __unm = function() return busy("got") end,
  __concat = function() return busy("got") end,
  __eq = function() return busy(true) end, __lt = function() return busy(true) end, __le = function() return busy(true) end,
}
local object, other, word, two = setmetatable({}, handlers), setmetatable({}, handlers), "b", 2
local function same(...) return ... end
]]

local EARLIER = {
  { [["a" .. word]], "ab" },
  { [["a" .. word .. "c" .. two]], "abc2" },
  { [["a" .. object.field .. "c"]], "agotc" },
  { [[word .. object]], "got" },
  { [[two * 3 + 1]], 7 },
  { [[same("a", "b", "c")]], "a" },
  { [[(same())]], nil },
  { [[word:rep(2)]], "bb" },
  { [[#{ same(1, 2, 3) }]], 3 },
  { [[(function() return word end)()]], "b" },
  { [[two < 3]], true },
}

-- The expression comes after each earlier one, with further values pending in between.
local function expect_pending_kept(expression, result)
  for _, earlier in ipairs(EARLIER) do
    local list = earlier[1] .. ", word, two, " .. expression .. ", word"
    expect_program(PREFACE .. "return " .. list, earlier[2], "b", 2, result, "b")
    expect_program(PREFACE .. "local t = { " .. list .. " } return t[1], t[2], t[3], t[4]", earlier[2], "b", 2, result)
    expect_program(
      PREFACE .. "local first = " .. earlier[1] .. " local second, third = word, two local last = " .. expression
        .. " return first, second, third, last",
      earlier[2], "b", 2, result
    )
  end
end

-- manual: 2.8
case("a call of __index leaves the values of earlier expressions as they were", function()
  expect_pending_kept("object.field", "got")
  expect_pending_kept([["<" .. object[two] .. ">"]], "<got>")
end)

case("a call of __call leaves the values of earlier expressions as they were", function()
  expect_pending_kept("object(word)", "got")
end)

case("a call of an arithmetic handler leaves the values of earlier expressions as they were", function()
  expect_pending_kept("two + object", "got")
  expect_pending_kept("-object", "got")
end)

case("a call of __concat leaves the values of earlier expressions as they were", function()
  expect_pending_kept([["<" .. word .. object .. word]], "<bgot")
end)

case("a call of a comparison handler leaves the values of earlier expressions as they were", function()
  expect_pending_kept("object == other", true)
  expect_pending_kept("object < other", true)
  expect_pending_kept("object >= other", true)
end)

case("a call of __newindex leaves the locals and the loop around it as they were", function()
  local loops = { "for _ in pairs({ a = 1, b = 2, c = 3 }) do", "for _ in ('abc'):gmatch('.') do", "for _ = 1, 3 do" }
  for _, loop in ipairs(loops) do
    for _, body in ipairs({ "", "return 1, 2, 3", "local a, b, c = 1, 2, 3 return" }) do
      local source = "local sink = setmetatable({}, { __newindex = function() " .. body .. " end }) local text = '' "
        .. loop .. " local mark = '<' .. #text local close = '>' sink[mark] = close text = text .. mark .. close end"
      expect_program(source .. " return text", "<0><3><6>")
    end
  end
end)
