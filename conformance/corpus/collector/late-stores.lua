-- An object stored in the middle of a cycle is kept, by whatever way it reached a holder that was already marked.

local HOLDERS = 60

-- `make` gives a function that stores into a new holder. Each of many holders gets a new object at a different step.
local function expect_kept(make)
  local stores, watch = {}, setmetatable({}, { __mode = "v" })
  for index = 1, HOLDERS do stores[index] = make() end
  collectgarbage("collect")
  for index = 1, HOLDERS do
    local store = coroutine.wrap(function()
      watch[index] = {}
      stores[index](watch[index])
    end)
    collectgarbage("stop")
    store()
    collectgarbage("step", 2)
  end
  collectgarbage("collect")
  local kept = 0
  for index = 1, HOLDERS do kept = kept + (watch[index] and 1 or 0) end
  expect_results(kept, #stores)(HOLDERS, HOLDERS)
end

-- manual: 2.10
case("an object stored by rawset or as a new key during a cycle is kept", function()
  expect_kept(function()
    local holder = { false }
    return function(object) rawset(holder, 1, object) end
  end)
  expect_kept(function()
    local holder = { spare = 1, other = 2, third = 3 }
    return function(object) holder[object] = true end
  end)
end)

case("an object stored by table.insert during a cycle is kept", function()
  expect_kept(function()
    local holder = { 1, 2, nil, nil }
    return function(object) table.insert(holder, 1, object) end
  end)
end)

case("an object stored through __newindex during a cycle is kept", function()
  expect_kept(function()
    local holder = setmetatable({}, { __newindex = { field = false } })
    return function(object) holder.field = object end
  end)
end)

case("an object passed to a suspended coroutine during a cycle is kept", function()
  expect_kept(function()
    return coroutine.wrap(function(object)
      coroutine.yield()
      return object
    end)
  end)
end)
