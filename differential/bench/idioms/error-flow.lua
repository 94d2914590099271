-- Errors as control flow: leaving a search at the first match, and backtracking among parsers.
local size = tonumber(arg and arg[1]) or 1

local function each(node, visit)
  if node == nil then return end
  each(node.left, visit)
  visit(node.value)
  each(node.right, visit)
end

local function build(low, high)
  if low > high then return nil end
  local middle = math.floor((low + high) / 2)
  return { value = middle, left = build(low, middle - 1), right = build(middle + 1, high) }
end

local function firstAbove(tree, limit)
  local _, signal = pcall(each, tree, function(value)
    if value > limit then error({ found = value }) end
  end)
  return signal and signal.found or 0
end

local function expect(text, pattern)
  return text:match(pattern) or error("expected " .. pattern, 0)
end

local parsers = {
  function(text) return tonumber(expect(text, "^%d+$")) end,
  function(text) return #expect(text, "^'(.*)'$") end,
  function(text) return expect(text, "^%a+$"):byte() end,
}

local function parse(text)
  for _, parser in ipairs(parsers) do
    local ok, value = pcall(parser, text)
    if ok then return value end
  end
  return 1
end

local tree, tokens, sum = build(1, 15), { "42", "'quay'", "tide", "+" }, 0.0
for i = 1, math.ceil(300000 * size) do
  sum = (sum * 31 + firstAbove(tree, i % 17) + parse(tokens[i % #tokens + 1])) % 1000000007
end
print(string.format("error-flow %.0f", sum))
