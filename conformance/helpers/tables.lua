-- Sample tables and objects, and summaries of a table's keys.

local function count_keys(t)
  local n = 0
  for _ in next, t do n = n + 1 end
  return n
end

-- The keys in order, joined by spaces.
local function sorted_keys(t)
  local keys = {}
  for key in pairs(t) do keys[#keys + 1] = key end
  table.sort(keys)
  return table.concat(keys, " ")
end

-- The sequence 1..length.
local function list_up_to(length)
  local list = {}
  for index = 1, length do
    list[index] = index
  end
  return list
end

-- A repeatable list of integers in 0..range-1.
local function scrambled_list(length, range)
  local list, state = {}, length
  for index = 1, length do
    state = (state * 1103 + 12345) % 65521
    list[index] = state % range
  end
  return list
end

-- Calls visit with each arrangement of 1..length, as a fresh table.
local function each_permutation(length, visit)
  local items = list_up_to(length)
  local function arrange(from)
    if from > length then
      local copy = {}
      for index = 1, length do
        copy[index] = items[index]
      end
      return visit(copy)
    end
    for index = from, length do
      items[from], items[index] = items[index], items[from]
      arrange(from + 1)
      items[from], items[index] = items[index], items[from]
    end
  end
  arrange(1)
end

-- Makes every access to the table that is not raw an error.
local function raw_only(list)
  local function refuse()
    error("a metamethod ran")
  end
  return setmetatable(list, { __index = refuse, __newindex = refuse, __len = refuse })
end

local function new_userdata(metatable)
  local object = newproxy()
  debug.setmetatable(object, metatable)
  return object
end
