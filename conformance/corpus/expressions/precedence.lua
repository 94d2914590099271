-- Every pair of operators, against the grouping that the manual's table gives it.

local LEVELS = { "or", "and", "< > <= >= ~= ==", "..", "+ -", "* / %", "", "^" }
local UNARY_LEVEL = 7
local GROUPS_RIGHT = { [".."] = true, ["^"] = true }

local level_of = {}
for level, operators in ipairs(LEVELS) do
  for operator in operators:gmatch("%S+") do level_of[operator] = level end
end

-- The operands and operations that an expression evaluates, in order, for each choice of operands that are false.
local function traces(expression)
  local log, metatable = {}, {}
  local function named(name) return setmetatable({ name = name }, metatable) end
  local function name_of(value) return type(value) == "table" and value.name or tostring(value) end
  for event in ("add sub mul div mod pow concat unm eq lt le"):gmatch("%a+") do
    metatable["__" .. event] = function(left, right)
      log[#log + 1] = event .. "(" .. name_of(left) .. "," .. name_of(right) .. ")"
      return named(log[#log])
    end
  end
  local evaluate = compile("local a, b, c = ... return " .. expression:gsub("%f[%a][abc]%f[%A]", "%0()"))
  for _, false_operands in ipairs({ "", "a", "b", "c", "ab", "ac", "bc" }) do
    local function operand(name)
      return function()
        log[#log + 1] = name
        return not false_operands:find(name) and named(name)
      end
    end
    local ok, result = pcall(evaluate, operand("a"), operand("b"), operand("c"))
    log[#log + 1] = ok and "= " .. name_of(result) or "error"
  end
  return table.concat(log, " ")
end

local function expect_grouping(expression, grouped)
  expect(traces(expression), traces(grouped), expression)
end

local function each_pair(applies, groups_right)
  for first, first_level in pairs(level_of) do
    for second, second_level in pairs(level_of) do
      if applies(first_level, second_level, first) then
        expect_grouping(("a %s b %s c"):format(first, second),
          (groups_right and "a %s (b %s c)" or "(a %s b) %s c"):format(first, second))
      end
    end
  end
end

-- manual: 2.5.6
case("parentheses change what is evaluated", function()
  expect_match(traces("(a + b) * c"), "^a b add%(a,b%) c mul%(add%(a,b%),c%) = mul")
  expect_match(traces("a + (b * c)"), "^a b c mul%(b,c%) add%(a,mul%(b,c%)%) = add")
end)

case("every higher operator binds first on the left", function()
  each_pair(function(first, second) return first > second end, false)
end)

case("every higher operator binds first on the right", function()
  each_pair(function(first, second) return first < second end, true)
end)

case("operators of one level group to the left, except .. and ^", function()
  each_pair(function(first, second, operator) return first == second and not GROUPS_RIGHT[operator] end, false)
  each_pair(function(first, second, operator) return first == second and GROUPS_RIGHT[operator] end, true)
end)

case("a unary operator binds before every binary one but ^", function()
  for _, unary in ipairs({ "-", "not", "#" }) do
    for binary, level in pairs(level_of) do
      local grouping = level < UNARY_LEVEL and "(%s a) %s b" or "%s (a %s b)"
      expect_grouping(("%s a %s b"):format(unary, binary), grouping:format(unary, binary))
    end
  end
end)
