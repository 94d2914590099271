-- Patterns: parsing a server log, decoding queries, filling templates, trimming, and a tokenizer.
local size = tonumber(arg and arg[1]) or 1

local seed = 20011.0
local function random(limit)
  seed = seed * 16807 % 2147483647
  return math.floor(seed % limit) + 1
end

local methods = { "GET", "POST", "PUT" }
local paths = { "/index.html", "/api/v2/users", "/static/app.min.js", "/search", "/images/logo.png" }
local lines = {}
for i = 1, 300 do
  lines[i] = string.format(
    '  10.%d.%d.%d [2021-%02d-%02d] "%s %s?id=%d&q=red+fox%%20%%28%d%%29" %d (agent (build %d) mobile)  ',
    random(255), random(255), random(255), random(12), random(28), methods[random(3)], paths[random(5)],
    random(9999), random(99), 100 * random(5), random(500))
end
local log = table.concat(lines, "\n")
local source = string.rep('local total_1 = price * 12.5 + tax("north", 7) -- yearly\n', 60)
local escapes = { ["<"] = "&lt;", [">"] = "&gt;", ["&"] = "&amp;", ['"'] = "&quot;" }

local function decode(text)
  return (text:gsub("%+", " "):gsub("%%(%x%x)", function(hex) return string.char(tonumber(hex, 16)) end))
end

local function digest(line)
  line = line:match("^%s*(.-)%s*$")
  local host, date, method, target, status = line:match('^([%d.]+) %[(.-)%] "(%u+) (%S+)" (%d+)')
  local fields = { host = host, method = method, date = date:gsub("(%d+)-(%d+)-(%d+)", "%3/%2/%1") }
  for key, value in target:gmatch("[?&](%w+)=([^&]*)") do fields[key] = decode(value) end
  local summary = ('<b>${host}</b> asked "${q}" by ${method} on ${date}'):gsub("%${(%w+)}", fields)
  local _, words = line:gsub("%f[%a]%a+", "%0")
  local mobile = line:find("mobile", 1, true) or 0
  return #summary:gsub('[<>&"]', escapes) + tonumber(status) + #line:match("%b()") + words + mobile
end

local rules = { "^%s+", "^%-%-[^\n]*", "^[%a_][%w_]*", "^%d+%.?%d*", '^"[^"]*"', "^%p" }
local function tokenize(text)
  local position, total = 1, 0
  while position <= #text do
    for kind, rule in ipairs(rules) do
      local _, last = text:find(rule, position)
      if last then
        position, total = last + 1, total + kind
        break
      end
    end
  end
  return total
end

local sum = 0.0
for _ = 1, math.ceil(190 * size) do
  for line in log:gmatch("[^\n]+") do sum = (sum * 31 + digest(line)) % 1000000007 end
  sum = sum + tokenize(source)
end
print(string.format("patterns %.0f", sum))
