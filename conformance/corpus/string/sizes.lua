-- The string functions give the same answers at every size, and after any number of other patterns and formats.

-- Text of the given length with no short period.
local function text_of(length)
  local parts = {}
  for index = 1, length do parts[index] = string.char(97 + (index * index + math.floor(index / 7)) % 26) end
  return table.concat(parts)
end

-- manual: 5.4.1
case("a literal of any length must match to its last byte", function()
  for length = 1, 70 do
    local text = text_of(length)
    local subject = text:sub(1, -2) .. "#" .. text .. "7"
    expect_results(subject:find(text .. "%d"))(length + 1, 2 * length + 1)
    expect_results(subject:find(text, 1, true))(length + 1, 2 * length)
  end
end)

case("a run of any length stops at the one byte that its set excludes", function()
  for length = 0, 20 do
    local run = ("a"):rep(length)
    expect_results((run .. ",b,"):match("^([^,]*)(.*)"))(run, ",b,")
    expect_results(run:match("^([^,]*)(.*)"))(run, "")
    expect_results((run .. "\255;,"):match("^([^,\255]*)(.*)"))(run, "\255;,")
  end
end)

case("a pattern backtracks however many items follow", function()
  for count = 55, 70 do
    local tail = ("x?"):rep(count)
    expect_results(("baaab"):find("a*" .. tail .. "ab", 2))(2, 5)
    expect_results(("baaab"):find("a-" .. tail .. "b", 2))(2, 5)
  end
end)

case("long patterns that differ only at the end are told apart", function()
  for _, length in ipairs({ 1020, 1030, 17000 }) do
    local stem = ("a"):rep(length)
    for _, class in ipairs({ "%d", "%u", "%u", "%d" }) do
      expect((stem .. "1"):find("^" .. stem .. class), class == "%d" and 1 or nil, length)
    end
  end
end)

case("one pattern serves find, match, gmatch and gsub in turn", function()
  for _ = 1, 2 do
    expect_results(("a^a"):find("^a"))(1, 1)
    expect_results(("a^a"):gmatch("^a")())("^a")
    expect_results(("a^a"):match("^a"))("a")
    expect_results(("a^a"):gsub("^a", "b"))("b^a", 1)
  end
end)

case("thousands of different patterns, templates and formats are each obeyed", function()
  for pass = 1, 1300 do
    local key = pass % 1200
    expect_results(("<" .. key .. "x>"):gsub(key .. "(%a)", "%1" .. key))("<x" .. key .. ">", 1)
    expect((key .. "%s"):format("x"), key .. "x")
  end
end)

-- manual: 5.4 string.gsub
case("long pieces keep their place among any number of short ones", function()
  for _, count in ipairs({ 31, 32, 33, 70, 600, 1100 }) do
    for _, length in ipairs({ 63, 65, 2000 }) do
      local long = text_of(length)
      local subject = (("a,"):rep(count) .. long .. ","):rep(3)
      expect_results(subject:gsub(",", ";;"))((("a;;"):rep(count) .. long .. ";;"):rep(3), 3 * count + 3)
    end
  end
end)

-- manual: 5.4 string.format
case("a format may have hundreds of items, short and long", function()
  local values = {}
  for index = 1, 200 do values[index] = index % 90 == 0 and text_of(150) or index end
  expect(("%s,"):rep(200):format(unpack(values)), table.concat(values, ",") .. ",")
end)

-- manual: 5.4 string.char
case("char undoes byte at every length", function()
  for _, length in ipairs({ 2, 3, 4, 5, 6, 1023, 1024, 1025, 2049 }) do
    local text = text_of(length)
    expect(string.char(text:byte(1, -1)), text)
  end
end)

-- manual: 5.4 string.reverse
case("reverse mirrors a string of every short length", function()
  local text, mirrored = "", ""
  for code = 240, 255 do
    text, mirrored = text .. string.char(code), string.char(code) .. mirrored
    expect(text:reverse(), mirrored)
  end
end)

-- manual: 5.5 table.concat
case("a separator stands between every two of thousands of elements", function()
  local list = {}
  for index = 1, 8193 do list[index] = "x" end
  for _, last in ipairs({ 4095, 4096, 4097, 8192, 8193 }) do
    expect(table.concat(list, ",", 1, last), ("x,"):rep(last - 1) .. "x")
  end
end)
