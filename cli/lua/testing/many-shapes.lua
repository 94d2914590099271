-- One field is read from more layouts than an access keeps a record of, while those layouts change.
local function read(record) return record.wanted end

local records, parent = {}, { wanted = "inherited" }
for size = 1, 150 do
  local record = assert(loadstring("local record = {} record.kind" .. size .. " = 1 " .. (size % 3 == 0 and "record.wanted = ... " or "") .. "return record"))(size)
  records[size] = size % 5 == 0 and setmetatable(record, { __index = parent }) or record
end
-- A table with this many fields has a layout of its own, which grows in place.
local large = {}
for field = 1, 100 do assert(loadstring("(...).field" .. field .. " = 1"))(large) end
records[#records + 1] = large

local seen = {}
for round = 1, 60 do
  if round == 20 then large.wanted = "late" end
  if round == 40 then large.wanted, parent.wanted, records[3].wanted, records[4].wanted = nil, "changed", nil, "added" end
  local values = {}
  for index = 1, #records do values[index] = tostring(read(records[index])) end
  local line = table.concat(values, " ")
  if line ~= seen[#seen] then seen[#seen + 1] = line end
end
print(table.concat(seen, "\n"))
