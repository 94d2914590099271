-- Sample strings, and the results of string functions in a form that is easy to compare.

-- The bytes first..last in order.
local function byte_range(first, last)
  local parts = {}
  for code = first, last do
    parts[#parts + 1] = string.char(code)
  end
  return table.concat(parts)
end

-- Text of the given length with a period of 89, so that a byte lost or moved at a buffer's edge shows.
local function filler(length)
  return string.sub(string.rep(byte_range(38, 126), math.ceil(length / 89)), 1, length)
end

-- Lengths around one and two of the reference's buffers, and one well beyond.
local BUFFER_EDGES = { 8191, 8192, 8193, 16383, 16384, 16385, 30000 }

-- Every string of at most `limit` characters over the alphabet.
local function all_strings(alphabet, limit)
  local all, index = { "" }, 1
  while #all[index] < limit do
    for position = 1, #alphabet do
      all[#all + 1] = all[index] .. string.sub(alphabet, position, position)
    end
    index = index + 1
  end
  return all
end

-- The first value of each step of gmatch. The cap turns an endless iteration into a failure.
local function all_matches(subject, pattern)
  local found = {}
  for value in string.gmatch(subject, pattern) do
    found[#found + 1] = value
    assert(#found <= #subject + 1, "more matches than positions")
  end
  return found
end

-- The values formatted one by one and joined by bars.
local function format_each(format, ...)
  local cells = { ... }
  for index = 1, #cells do
    cells[index] = string.format(format, cells[index])
  end
  return table.concat(cells, "|")
end
