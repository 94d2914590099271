-- luassert runs the checks of a test suite: comparisons, errors, spies, stubs, matchers and failures.
-- needs: luassert
local size = tonumber(arg and arg[1]) or 1
-- No implementation gets help from a C module.
package.cpath = ""

local check = require("luassert")
local match, spy, stub = require("luassert.match"), require("luassert.spy"), require("luassert.stub")

local function order(number)
  return { number = number, lines = { { "rope", 2 }, { "tar", number % 7 } }, address = { town = "Leith" } }
end

local sum = 0.0
for round = 1, math.ceil(2000 * size) do
  local snapshot = check:snapshot()
  check.are.same(order(round), order(round))
  check.are_not.same(order(round), order(round + 1))
  check.is_string(order(round).address.town)
  check.is.near(round, round + 0.25, 0.5)
  check.matches("^order %d+$", "order " .. round)
  check.has_error(function() error("sold out", 0) end, "sold out")

  local shop = { price = function(item, count) return #item * count end, send = function() end }
  local price = spy.on(shop, "price")
  stub(shop, "send").returns(round)
  for _, line in ipairs(order(round).lines) do sum = sum + shop.price(line[1], line[2]) end
  sum = sum + shop.send(order(round))
  check.spy(price).was.called(2)
  check.spy(price).was.called_with(match.is_string(), match.is_not_nil())
  check.stub(shop.send).was.called_with(match.is_same(order(round)))

  local _, failure = pcall(function() check.are.equal("parcel " .. round, round) end)
  sum = (sum * 31 + #tostring(failure):match("Expected.*")) % 1000000007
  snapshot:revert()
end
print(string.format("luassert %.0f", sum))
