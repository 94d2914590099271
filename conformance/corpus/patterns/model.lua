-- Every short pattern against a direct statement of the manual's rules.

-- moonproof helpers: all_matches, all_strings

-- An item accepts the letters of `set`, between `least` and `most` times, preferring more unless it is lazy.
local function all_items()
  local items = {}
  for _, class in ipairs({ { "a", { a = true } }, { "[^a]", { b = true } }, { ".", { a = true, b = true } } }) do
    for _, suffix in ipairs({ { "", 1, 1 }, { "?", 0, 1 }, { "*", 0, 9 }, { "+", 1, 9 }, { "-", 0, 9, true } }) do
      local text = class[1] .. suffix[1]
      items[#items + 1] = { text = text, set = class[2], least = suffix[2], most = suffix[3], lazy = suffix[4] }
    end
  end
  return items
end

-- The positions at which the item can end when it starts at `start`, best first.
local function endings(item, subject, start)
  local run, found = 0, {}
  while run < item.most and item.set[string.sub(subject, start + run, start + run)] do
    run = run + 1
  end
  for length = item.least, run do
    found[#found + 1] = start + (item.lazy and length or run + item.least - length)
  end
  return found
end

-- Where two items that start at `start` meet and end, or nothing.
local function model(first, second, subject, start, to_end)
  for _, middle in ipairs(endings(first, subject, start)) do
    for _, finish in ipairs(endings(second, subject, middle)) do
      if not to_end or finish == #subject + 1 then
        return middle, finish
      end
    end
  end
end

local function each_pair(visit)
  local items, subjects = all_items(), all_strings("ab", 3)
  for _, first in ipairs(items) do
    for _, second in ipairs(items) do
      for _, subject in ipairs(subjects) do
        visit(first, second, subject)
      end
    end
  end
end

local function check_search(prefix, suffix)
  each_pair(function(first, second, subject)
    local wanted = {}
    for start = prefix == "^" and 1 or #subject + 1, 1, -1 do
      local middle, finish = model(first, second, subject, start, suffix == "$")
      if middle then
        wanted = { start, finish - 1, string.sub(subject, start, middle - 1) }
      end
    end
    local pattern = prefix .. "(" .. first.text .. ")" .. second.text .. suffix
    expect_table({ string.find(subject, pattern) }, wanted, pattern .. " on " .. subject)
  end)
end

-- Calls check with the pattern, the subject, its successive matches, and the subject with each of them marked.
local function each_scan(check)
  each_pair(function(first, second, subject)
    local found, marked, start = {}, "", 1
    while start <= #subject + 1 do
      local _, finish = model(first, second, subject, start)
      if finish then
        found[#found + 1] = string.sub(subject, start, finish - 1)
        marked = marked .. "<" .. found[#found] .. ">"
      end
      if not finish or finish == start then
        marked, finish = marked .. string.sub(subject, start, start), start + 1
      end
      start = finish
    end
    check(first.text .. second.text, subject, found, marked)
  end)
end

-- manual: 5.4.1
case("two items match as the rules say", function()
  check_search("", "")
end)

case("two items anchored at the start match as the rules say", function()
  check_search("^", "")
end)

case("two items anchored at the end match as the rules say", function()
  check_search("", "$")
end)

case("two items anchored at both ends match as the rules say", function()
  check_search("^", "$")
end)

-- manual: 5.4 string.gmatch
case("gmatch resumes at the end of a match, or one further after an empty one", { level = "reference" }, function()
  each_scan(function(pattern, subject, found)
    expect_table(all_matches(subject, pattern), found, pattern .. " on " .. subject)
  end)
end)

-- manual: 5.4 string.gsub
case("gsub resumes at the end of a match, or one further after an empty one", { level = "reference" }, function()
  each_scan(function(pattern, subject, found, marked)
    expect_table({ string.gsub(subject, pattern, "<%0>") }, { marked, #found }, pattern .. " on " .. subject)
  end)
end)
