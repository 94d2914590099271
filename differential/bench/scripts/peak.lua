-- Runs the script arg[1] with the argument arg[2], and prints the process's peak resident memory in KiB.
if not (io and io.open) then return print("skip: an implementation without io.open cannot read its peak memory") end

local script = arg[1]
arg = { [0] = script, arg[2] }
dofile(script)

print(assert(io.open("/proc/self/status")):read("*a"):match("VmHWM:%s*(%d+)"))
