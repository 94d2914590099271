-- Closures: iterator pipelines, objects made of upvalues, event handlers, and expressions compiled to functions.
local size = tonumber(arg and arg[1]) or 1

local function range(last)
  local i = 0
  return function()
    i = i + 1
    if i <= last then return i end
  end
end

local function map(source, transform)
  return function()
    local value = source()
    if value ~= nil then return transform(value) end
  end
end

local function filter(source, accept)
  return function()
    for value in source do
      if accept(value) then return value end
    end
  end
end

local function account(balance)
  return {
    deposit = function(amount) balance = balance + amount end,
    balance = function() return balance end,
  }
end

local function emitter()
  local handlers = {}
  local function on(handler) handlers[#handlers + 1] = handler end
  local function emit(value)
    for i = 1, #handlers do handlers[i](value) end
  end
  return on, emit
end

local function compile(node)
  if type(node) == "number" then return function() return node end end
  if type(node) == "string" then return function(scope) return scope[node] end end
  local left, right = compile(node[2]), compile(node[3])
  if node[1] == "+" then return function(scope) return left(scope) + right(scope) end end
  if node[1] == "*" then return function(scope) return left(scope) * right(scope) end end
  return function(scope) return left(scope) % right(scope) end
end
local formula = { "%", { "+", { "*", "x", { "+", "y", 3 } }, { "*", "y", 7 } }, 101 }

local sum = 0.0
for round = 1, math.ceil(30000 * size) do
  local step, evaluate, scope = round % 3 + 2, compile(formula), { x = 0, y = round % 50 }
  local on, emit = emitter()
  local accounts = {}
  for i = 1, 6 do
    local owner = account(i)
    accounts[i] = owner
    on(function(amount) owner.deposit(amount * i) end)
  end
  local wanted = filter(range(60), function(n) return n % step == 0 end)
  for value in map(wanted, function(n) scope.x = n return evaluate(scope) end) do emit(value) end
  for _, owner in ipairs(accounts) do sum = (sum * 31 + owner.balance()) % 1000000007 end
end
print(string.format("closures %.0f", sum))
