-- Numbers that no literal gives, and sample times.

local function nan()
  return math.huge - math.huge
end

-- Computed at run time: a literal -0 shares a constant with 0 in the reference's compiler.
local function negative_zero()
  return -1 / math.huge
end

-- Monday 2003-04-07 08:09:05 UTC.
local SAMPLE_TIME = 1049702945

-- Local noon on a day far from any change of the clocks, with the given fields replaced.
local function local_noon(changes)
  local date = { year = 2003, month = 1, day = 15, hour = 12, min = 0, sec = 0 }
  for key, value in pairs(changes or {}) do
    date[key] = value
  end
  return os.time(date)
end
