-- argparse builds the parser of a tool with commands, parses command lines, refuses some and writes help.
-- needs: argparse
local size = tonumber(arg and arg[1]) or 1
-- No implementation gets help from a C module.
package.cpath = ""

local argparse = require("argparse")

local function buildParser(round)
  local parser = argparse("ferry", "Books crossings for season " .. round .. ".", "Fares include harbour dues.")
  parser:command_target("command"):help_max_width(70)
  parser:flag("-v --verbose", "Say more about each step; may be given up to three times."):count("0-3")
  parser:option("-c --config", "The file to read settings from.", "ferry.conf")
  parser:mutex(parser:flag("--colour", "Use colours."), parser:flag("--plain", "Use none."))

  local book = parser:command("book b", "Reserve places on a crossing between two harbours.")
  book:argument("harbours", "Where from, and where to."):args(2)
  book:option("-s --seats", "How many people travel.", "1"):convert(tonumber)
  book:option("-d --deck", "Where they sit."):choices({ "upper", "lower", "cabin" })
  book:option("-x --extra", "Anything else to bring aboard."):count("*")

  local cancel = parser:command("cancel", "Give up reservations.")
  cancel:argument("tickets", "Their numbers."):args("+"):convert(tonumber)
  cancel:flag("-f --force", "Ask nothing.")
  return parser, book
end

local sum = 0.0
for round = 1, math.ceil(900 * size) do
  local parser, book = buildParser(round)
  local number = tostring(round)
  local booking = parser:parse({ "-vv", "book", "Oban", "Mull", "--seats=" .. number, "-dupper", "-x", "dog" })
  local cancelled = parser:parse({ "--plain", "cancel", "-f", "17", number })
  sum = sum + booking.seats + booking.verbose + #booking.extra + cancelled.tickets[2]
  for _, words in ipairs({ { "book", "Oban" }, { "cancel", "1", "--forse" }, { "--colour", "--plain" } }) do
    local _, complaint = parser:pparse(words)
    sum = sum + #complaint
  end
  local help = parser:get_help() .. book:get_help()
  for i = 1, #help, 23 do sum = (sum * 31 + help:byte(i)) % 1000000007 end
end
print(string.format("argparse %.0f", sum))
