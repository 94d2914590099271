-- Keeps arg[2] small tables of the kind arg[1] alive, and prints the process's peak resident memory in KiB.
if not (io and io.open) then return print("skip: an implementation without io.open cannot read its peak memory") end

local kind, count = arg[1], tonumber(arg[2])
local tables = {}
for i = 1, count do
  tables[i] = kind == "records" and { x = i, y = i + 0.5 } or { i, i + 0.5 }
end

local status = assert(io.open("/proc/self/status")):read("*a")
assert(#tables == count and (tables[count].x or tables[count][1]) == count)
print(status:match("VmHWM:%s*(%d+)"))
