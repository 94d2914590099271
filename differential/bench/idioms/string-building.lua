-- Strings built by `..` in loops: rows from fields, a page from rows, and padding a space at a time.
local size = tonumber(arg and arg[1]) or 1

local function pad(text, width)
  while #text < width do text = " " .. text end
  return text
end

local sum = 0.0
for round = 1, math.ceil(1200 * size) do
  local page = ""
  for row = 1, 100 do
    local line = "row " .. row .. ":"
    for column = 1, 5 do line = line .. " |" .. pad("" .. (round + row * column) % 1000, 6) end
    page = page .. line .. "\n"
  end
  for i = 1, #page, 97 do sum = (sum * 31 + page:byte(i)) % 1000000007 end
end
print(string.format("string-building %.0f", sum))
