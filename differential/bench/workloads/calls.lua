-- Function calls: recursion, small helpers in locals, globals and a module table, several results, tail calls.
local size = tonumber(arg and arg[1]) or 1

local function choose(n, k)
  if k == 0 or k == n then return 1 end
  return choose(n - 1, k - 1) + choose(n - 1, k)
end

local function gcd(a, b)
  if b == 0 then return a end
  return gcd(b, a % b)
end

function clamp(value, low, high)
  if value < low then return low elseif value > high then return high end
  return value
end

local clock = {}

function clock.divide(a, b)
  local rest = a % b
  return (a - rest) / b, rest
end

function clock.split(total)
  local minutes, seconds = clock.divide(total, 60)
  local hours, rest = clock.divide(minutes, 60)
  return hours, rest, seconds
end

local is_even, is_odd
function is_even(n) if n == 0 then return true end return is_odd(n - 1) end
function is_odd(n) if n == 0 then return false end return is_even(n - 1) end

local sum = 0.0
for round = 1, math.ceil(840 * size) do
  sum = sum + choose(15, 5 + round % 4)
  for i = 1, 1500 do
    local hours, minutes, seconds = clock.split(i * 37 + round)
    sum = sum + clamp(hours, 2, 12) + minutes + gcd(i, seconds + 1)
    if is_even(i % 8) then sum = sum + 1 end
  end
  sum = sum * 31 % 1000000007
end
print(string.format("calls %.0f", sum))
