-- Protected calls: requests that mostly succeed, and fail with strings, tables, runtime errors and rethrows.
local size = tonumber(arg and arg[1]) or 1

local function validate(request)
  assert(type(request.amount) == "number", "amount must be a number")
  if request.amount % 11 == 0 then error("amount " .. request.amount .. " is refused") end
  if request.amount % 13 == 0 then error({ code = 402, retry = request.amount % 2 == 0 }) end
  return request.amount
end

local function price(request)
  return validate(request) + request.customer.discount, "ok"
end

local open = 0
local function transaction(body, request)
  open = open + 1
  local ok, result = pcall(body, request)
  open = open - 1
  if not ok then error(result, 0) end
  return result
end

local function describe(problem)
  if type(problem) == "table" then return problem end
  return { code = problem:find("refused", 1, true) and 403 or 500 }
end

local function half(n) return math.floor(n / 2) end

local customer = { discount = 3 }
local sum = 0.0
for i = 1, math.ceil(1600000 * size) do
  local request = { amount = i % 1000, customer = customer }
  if i % 29 == 0 then request.customer = nil elseif i % 31 == 0 then request.amount = "many" end
  local ok, result = xpcall(function() return transaction(price, request) end, describe)
  sum = sum + (ok and result or result.code)
  sum = (sum * 31 + select(2, pcall(half, i))) % 1000000007
end
print(string.format("pcall %.0f", sum + open))
