-- Reads programs from stdin, one on each line, and prints a line for each: its results as Lua text with a comma before
-- each, or "!" and why there are none. The helpers that cases use come before this text.
local function literal(value)
  if type(value) == "string" then return (("%q"):format(value)) end
  if type(value) ~= "number" then return tostring(value) end
  if value ~= value then return "0 / 0" end
  if value - value ~= 0 then return value > 0 and "1 / 0" or "-1 / 0" end
  if value == 0 then return "0" end
  local short = ("%.14g"):format(value)
  return tonumber(short) == value and short or ("%.17g"):format(value)
end

compile = function(source) return assert(loadstring(source, "=chunk")) end

for line in io.lines() do
  local results = results_of_program(with_repeats(line))
  if type(results) == "table" then
    for index = 1, results.count do io.write(", ", literal(results[index])) end
  else
    io.write("!", tostring(results))
  end
  io.write("\n")
end
