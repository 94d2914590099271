-- LuaBitOp, the module that programs for Lua 5.1 load for bitwise operations. It is no part of Lua itself, so these
-- cases are skipped where require does not find it.

local function load_bit()
  local found, bit = pcall(require, "bit")
  if not found then skip("the module bit is not installed (apt install lua-bitop)") end
  return bit
end

local MIN, MAX = -2 ^ 31, 2 ^ 31 - 1
local SAMPLES = { 0, 1, -1, 0x12345678, -0x12345678, 0x0ff0f00f, MIN, MAX }

-- Bit 0 to 31 of a number, as 0 or 1.
local function bit_at(number, index)
  return math.floor(number / 2 ^ index) % 2
end

-- The signed number whose bits the function gives.
local function from_bits(bit_of)
  local number = -bit_of(31) * 2 ^ 31 + 0
  for index = 0, 30 do number = number + bit_of(index) * 2 ^ index end
  return number
end

local function expect_pairwise(operation, combine)
  for _, left in ipairs(SAMPLES) do
    for _, right in ipairs(SAMPLES) do
      local expected = from_bits(function(index) return combine(bit_at(left, index), bit_at(right, index)) end)
      expect_results(operation(left, right))(expected)
    end
  end
end

-- `source` gives the bit that a move by `count` brings to `index`.
local function expect_moves(operation, source)
  for _, number in ipairs(SAMPLES) do
    for _, count in ipairs({ 0, 1, 7, 31, 32, 33, -1 }) do
      expect_results(operation(number, count))(from_bits(function(index) return source(number, index, count % 32) end))
    end
  end
end

-- manual: 5.3 require
case("the module bit is also a global, and has twelve functions", { level = "platform" }, function()
  local bit, names = load_bit(), {}
  expect(rawget(_G, "bit"), bit)
  for name in pairs(bit) do names[#names + 1] = name end
  table.sort(names)
  expect(table.concat(names, " "), "arshift band bnot bor bswap bxor lshift rol ror rshift tobit tohex")
end)

case("tobit wraps to a signed 32-bit number", { level = "platform" }, function()
  local tobit = load_bit().tobit
  expect_results(tobit(5), tobit(-5), tobit(2 ^ 31), tobit(2 ^ 32 - 1), tobit(2 ^ 40 + 3), tobit(MIN - 1), tobit("7"))(
    5, -5, MIN, -1, 3, MAX, 7
  )
  expect(1 / tobit(-1 / math.huge), math.huge)
end)

case("tobit rounds a fraction to the nearest, ties to even", { level = "platform" }, function()
  local tobit = load_bit().tobit
  expect_results(tobit(0.5), tobit(1.5), tobit(2.5), tobit(2.6), tobit(-1.5), tobit(-0.4))(0, 2, 2, 3, -2, 0)
end)

case("past 2^51 tobit is no longer a remainder", { level = "platform" }, function()
  local tobit = load_bit().tobit
  expect_results(tobit(2 ^ 51 - 1), tobit(2 ^ 51 + 6), tobit(2 ^ 53 + 6), tobit(-2 ^ 51 + 3), tobit(-2 ^ 51 - 3))(
    -1, 3, 3, 3, -6
  )
  expect_results(tobit(math.huge), tobit(-math.huge), tobit(math.huge - math.huge))(0, 0, 0)
end)

case("bnot flips every bit", { level = "platform" }, function()
  for _, number in ipairs(SAMPLES) do expect_results(load_bit().bnot(number))(-1 - number) end
end)

case("band, bor and bxor work bit by bit", { level = "platform" }, function()
  local bit = load_bit()
  expect_pairwise(bit.band, math.min)
  expect_pairwise(bit.bor, math.max)
  expect_pairwise(bit.bxor, function(left, right) return (left + right) % 2 end)
end)

case("band, bor and bxor take one operand or many", { level = "platform" }, function()
  local bit = load_bit()
  expect_results(bit.band(2 ^ 32 + 6), bit.bor(2 ^ 32 + 6), bit.bxor(2 ^ 32 + 6))(6, 6, 6)
  expect_results(bit.band(30, 29, 27, 23), bit.bor(1, 2, 4, 8), bit.bxor(1, 3, 7, 15))(16, 15, 10)
end)

case("a shift uses the low five bits of its count", { level = "platform" }, function()
  local bit = load_bit()
  expect_moves(bit.lshift, function(number, at, count) return at < count and 0 or bit_at(number, at - count) end)
  expect_moves(bit.rshift, function(number, at, count) return at + count > 31 and 0 or bit_at(number, at + count) end)
  expect_moves(bit.arshift, function(number, index, count) return bit_at(number, math.min(index + count, 31)) end)
end)

case("a rotation loses no bit", { level = "platform" }, function()
  local bit = load_bit()
  expect_moves(bit.rol, function(number, index, count) return bit_at(number, (index - count) % 32) end)
  expect_moves(bit.ror, function(number, index, count) return bit_at(number, (index + count) % 32) end)
end)

case("bswap reverses the bytes", { level = "platform" }, function()
  for _, number in ipairs(SAMPLES) do
    local expected = from_bits(function(index) return bit_at(number, 24 - index + 2 * (index % 8)) end)
    expect_results(load_bit().bswap(number))(expected)
  end
end)

case("tohex gives up to eight digits, in upper case for a negative count", { level = "platform" }, function()
  local tohex = load_bit().tohex
  expect_results(tohex(0xabc), tohex(-1), tohex(0xabc, 2), tohex(0xabc, 9))("00000abc", "ffffffff", "bc", "00000abc")
  expect_results(tohex(0xabc, -4), tohex(0xabc, -1), tohex(0xabc, 1), tohex(1, 0))("0ABC", "C", "c", "")
end)

case("an operand of a bit operation that is no number is named", { level = "platform" }, function()
  for name, operation in pairs(load_bit()) do
    expect_error(function() operation() end, "bad argument #1 to 'operation' (number expected, got no value)")
    if name ~= "tobit" and name ~= "bnot" and name ~= "bswap" then
      expect_error(function() operation(1, nil) end, "bad argument #2 to 'operation' (number expected, got nil)")
    end
  end
end)
