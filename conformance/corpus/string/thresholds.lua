-- A string is one value on both sides of the lengths at which a port may stop interning, hashing or copying it.

-- moonproof helpers: filler

local LENGTHS = { 7, 8, 9, 12, 13, 15, 16, 17, 22, 23, 24, 31, 32, 33, 40, 41, 63, 64, 65, 127, 128, 129, 255, 256, 257,
  1023, 1024, 1025, 4096, 4097, 32767, 32768, 65535, 65536, 65537 }

-- The text with the byte at the position replaced by one that sorts before all of filler's.
local function marked(text, position)
  return string.sub(text, 1, position - 1) .. "!" .. string.sub(text, position + 1)
end

local function each_text(check)
  for _, length in ipairs(LENGTHS) do check(filler(length), length) end
end

local function rebuilt(text)
  return string.sub(text, 1, 3) .. string.sub(text, 4)
end

-- manual: 2.5.2
case("strings of any length are equal when their bytes are", function()
  each_text(function(text, length) expect(text == rebuilt(text), true, length) end)
end)

case("strings of any length differ and are ordered by one byte anywhere", function()
  each_text(function(text, length)
    for _, position in ipairs({ 1, 2, (length + length % 2) / 2, length - 1, length }) do
      local other = marked(text, position)
      expect_table({ other == text, other < text, text <= other }, { false, true, false }, length)
    end
  end)
end)

-- manual: 2.2
case("strings of any length are one key when their bytes are equal, and two when not", function()
  each_text(function(text, length)
    local holder = { [text] = "same", [marked(text, length - 1)] = "other" }
    expect_table({ holder[rebuilt(text)], holder[marked(text, length - 1)], holder[text .. "\0"] }, { "same", "other" },
      length)
  end)
end)

-- manual: 2.3
case("a name of any length is the same key as the string that spells it", function()
  for _, length in ipairs({ 31, 32, 33, 40, 41, 255, 256, 300 }) do
    local name = string.rep("n", length)
    expect_results(compile("local t = ... return t." .. name .. ", t:" .. name .. "()")({ [name] = type }))(
      type, "table")
  end
end)

-- manual: 5.1 next
case("next goes on from an equal string of any length", function()
  each_text(function(text, length) expect(next({ [text] = true }, rebuilt(text)), nil, length) end)
end)

-- manual: 5.4 string.find
case("a search in a string of any length finds its last bytes", function()
  each_text(function(text, length)
    text = marked(text, length)
    expect_table({ string.find(text, "!", 1, true), (string.find(text, ".!$")) }, { length, length - 1 }, length)
  end)
end)

-- manual: 5.4 string.upper
case("upper and lower reach the last byte, and only letters, at any length", function()
  for _, length in ipairs(LENGTHS) do
    local edges = string.sub(string.rep("@[`{\193\225", length), 1, length - 2)
    expect_table({ string.upper(edges .. "az"), string.lower(edges .. "AZ") }, { edges .. "AZ", edges .. "az" }, length)
  end
end)

-- manual: 5.4
case("the string functions work on more than a million bytes", function()
  local text = string.rep("0123456789abcdef", 65537) .. "end"
  expect_results(#text, string.sub(text, -4), string.byte(text, 1048595), string.find(text, "en", 1, true))(
    1048595, "fend", 100, 1048593, 1048594)
  expect_results(string.sub(string.reverse(text), 1, 3), string.sub(string.upper(text), -3),
    #string.format("%s", text))("dne", "END", 1048595)
end)
