-- Iterators made of a coroutine that yields from inside a recursion: the nodes of a tree, and subsets.
local size = tonumber(arg and arg[1]) or 1

local function build(depth, label)
  local node = { label = label }
  if depth > 0 then
    for i = 1, 2 + label % 2 do node[i] = build(depth - 1, label * 3 + i) end
  end
  return node
end

local function nodes(root)
  local function visit(node, depth)
    coroutine.yield(node, depth)
    for _, child in ipairs(node) do visit(child, depth + 1) end
  end
  return coroutine.wrap(function() visit(root, 0) end)
end

local function subsets(count, wanted)
  local chosen = {}
  local function choose(first, position)
    if position > wanted then
      coroutine.yield(chosen)
      return
    end
    for item = first, count do
      chosen[position] = item
      choose(item + 1, position + 1)
    end
  end
  return coroutine.wrap(function() choose(1, 1) end)
end

local tree, sum = build(8, 1), 0.0
for round = 1, math.ceil(800 * size) do
  for node, depth in nodes(tree) do sum = (sum * 31 + node.label + depth) % 1000000007 end
  for subset in subsets(12, 5) do sum = sum + subset[round % 5 + 1] end
end
print(string.format("generators %.0f", sum))
