-- String building: concatenation, buffers, string.format, numbers as text, and work byte by byte.
local size = tonumber(arg and arg[1]) or 1

local seed = 20011.0
local function random(limit)
  seed = seed * 16807 % 2147483647
  return math.floor(seed % limit) + 1
end

local names = { "bolt", "washer", "hinge", "bracket", "spring", "gasket", "pulley", "rivet" }

local function invoice(number)
  local lines = { "Invoice " .. number, string.rep("-", 40) }
  for i = 1, 20 do
    local name, count, price = names[random(#names)], random(99), random(4000) / 4
    local title = name:sub(1, 1):upper() .. name:sub(2)
    lines[#lines + 1] = string.format("%3d %-10s x%02d %9.2f", i, title, count, price * count)
  end
  return table.concat(lines, "\n")
end

local function markup()
  local html = "<ul>"
  for i = 1, 30 do
    html = html .. '<li id="item' .. i .. '">' .. names[random(#names)] .. ": " .. tostring(random(900) + 0.5) .. "</li>"
  end
  return html .. "</ul>"
end

local function rotate(text)
  local out = {}
  for i = 1, #text do
    local byte = text:byte(i)
    if byte >= 97 and byte <= 122 then byte = (byte - 84) % 26 + 97 end
    out[i] = string.char(byte)
  end
  return table.concat(out)
end

local function run_lengths(text)
  local out, i = "", 1
  while i <= #text do
    local char, j = text:sub(i, i), i
    while text:sub(j + 1, j + 1) == char do j = j + 1 end
    out = out .. (j > i and (j - i + 1) .. char or char)
    i = j + 1
  end
  return out
end

local sum = 0.0
local function absorb(text)
  for i = 1, #text, 13 do sum = (sum * 31 + text:byte(i)) % 1000000007 end
end

for round = 1, math.ceil(9000 * size) do
  local bill, page = invoice(round), markup()
  absorb(bill:lower())
  absorb(page:reverse())
  absorb(rotate(page:sub(1, 300)))
  absorb(run_lengths(bill:sub(1, 200)))
end
print(string.format("strings %.0f", sum))
