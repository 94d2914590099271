-- A string is its bytes and nothing else, though a port may hold it as a slice of another or as a tree of parts.

local TEXT = "waxing gibbous moon over the quiet harbour"
local MARGINS = { "9", "0123456789 ", "9 moon, and a margin that is much longer than the text cut out of it 9" }

-- Each way to cut the text out from between two margins.
local CUTS = {
  function(whole, margin) return string.sub(whole, #margin + 1, -#margin - 1) end,
  function(whole, margin) return string.sub(string.sub(whole, 2, -2), #margin, -#margin) end,
  function(whole, margin) return (string.match(whole, "^" .. margin .. "(.*)" .. margin)) end,
  function(whole, margin) return (select(3, string.find(whole, "^" .. margin .. "(.*)" .. margin))) end,
  function(whole, margin)
    local piece
    string.gsub(whole, "^" .. margin .. "(.*)" .. margin, function(capture) piece = capture end)
    return piece
  end,
}

-- Calls check with strings that equal the text and were cut from longer ones.
local function each_cut(text, check)
  for _, margin in ipairs(MARGINS) do
    for _, cut in ipairs(CUTS) do check(cut(margin .. text .. margin, margin)) end
  end
end

local LONG = "0123456789abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

-- Calls check with strings that equal the three parts together, and that nothing has read since they were joined.
local function each_join(first, second, third, check)
  check(first .. second .. third)
  check((first .. second) .. third)
  local tail = second .. third
  check(first .. tail)
  check("" .. first .. "" .. tail .. "")
end

-- manual: 5.4 string.find
case("a plain find in a substring counts positions from the substring's start", function()
  each_cut(TEXT, function(piece)
    expect_results(string.find(piece, "moon", 1, true))(16, 19)
    expect_results(string.find(piece, "w", 1, true))(1, 1)
  end)
end)

case("a pattern found in a substring has positions from the substring's start", function()
  each_cut(TEXT, function(piece)
    expect_results(string.find(piece, "moon"))(16, 19)
    expect_results(string.find(piece, "m(o+)n"))(16, 19, "oo")
  end)
end)

case("init counts from the start or the end of a substring", function()
  each_cut(TEXT, function(piece)
    expect_results(string.find(piece, "o", 18, true))(18, 18)
    expect_results(string.find(piece, "[o]", 19))(21, 21)
    expect_results(string.find(piece, "r", -3, true))(42, 42)
  end)
end)

case("find in a substring sees nothing of the string around it", function()
  each_cut(TEXT, function(piece)
    expect_results(string.find(piece, "9", 1, true), string.find(piece, "%d"), string.find(piece, "harbour.", 1),
      string.find(piece, "harbour9", 1, true), string.find(piece, "harbour0", 1, true))(nil, nil, nil, nil, nil)
  end)
end)

case("a substring is found as the text of a plain search", function()
  each_cut(TEXT, function(piece) expect_results(string.find("a " .. TEXT .. "!", piece, 1, true))(3, 44) end)
end)

case("a substring serves as a pattern", function()
  each_cut("^(%a+) gibbous %a+ over the quiet (%a+)$", function(pattern)
    expect_results(string.find(TEXT, pattern))(1, 42, "waxing", "harbour")
  end)
end)

case("find takes a string that has just been joined", function()
  each_join(LONG, "<moon>", LONG, function(text) expect_results(string.find(text, "Z<moon>0", 1, true))(72, 79) end)
  each_join(LONG, "<moon>", LONG, function(text) expect_results(string.find(text, "%u<(%a+)>%d"))(72, 79, "moon") end)
end)

-- manual: 5.4.1
case("a position capture in a substring counts from the substring's start", function()
  each_cut(TEXT, function(piece) expect_results(string.match(piece, "()gib()"))(8, 11) end)
end)

case("anchors hold at the ends of a substring", function()
  each_cut(TEXT, function(piece) expect_results(string.match(piece, "^(%w+).- (%w+)$"))("waxing", "harbour") end)
end)

case("a frontier sees zeros at the ends of a substring", { level = "reference" }, function()
  each_cut(TEXT, function(piece) expect_results(string.match(piece, "%f[%Z]().*%f[%z]()"))(1, 43) end)
end)

case("a back reference compares the bytes of a substring", function()
  each_cut(TEXT, function(piece) expect_results(string.match(piece, "(%a)%1(%a+)"))("b", "ous") end)
end)

case("%b stops at the end of a substring", function()
  each_cut("(" .. TEXT .. ") x", function(piece)
    expect_results(string.match(piece, "%b()"), (string.match(piece, "%bx9")))("(" .. TEXT .. ")", nil)
  end)
end)

-- manual: 5.4 string.gmatch
case("gmatch walks a substring and no further", function()
  each_cut(TEXT, function(piece)
    local seen = {}
    for position, word in string.gmatch(piece, "()(%w+)") do seen[word] = position end
    expect_table(seen, { waxing = 1, gibbous = 8, moon = 16, over = 21, the = 26, quiet = 30, harbour = 36 })
  end)
end)

case("positions in a match of gmatch count from that match's start", function()
  local count = 0
  for line in string.gmatch("1\n" .. TEXT .. "\n" .. TEXT .. "\n", "%a[^\n]+") do
    count = count + 1
    expect_results(string.find(line, "moon", 1, true))(16, 19)
  end
  expect(count, 2)
end)

-- manual: 5.4 string.gsub
case("gsub copies the unmatched parts of a substring", function()
  each_cut(TEXT, function(piece)
    expect_results(string.gsub(piece, "(m)oon", "%1%0"))("waxing gibbous mmoon over the quiet harbour", 1)
    expect_results(string.gsub(piece, "%d", ""))(TEXT, 0)
  end)
end)

case("a substring serves as a replacement", function()
  each_cut("%1 " .. TEXT, function(piece) expect(string.gsub("<a>", "(a)", piece), "<a " .. TEXT .. ">") end)
end)

-- manual: 5.4 string.sub
case("sub of a substring counts from its ends and stays within them", function()
  each_cut(TEXT, function(piece)
    expect_results(string.sub(piece, 16, 19), string.sub(piece, -7), string.sub(piece, 36, 99),
      string.sub(piece, -99, 6))("moon", "harbour", "harbour", "waxing")
  end)
end)

case("a string can be eaten from the front, one sub after another", function()
  local rest = LONG
  for index = 1, #LONG do
    expect_results(#rest, string.sub(rest, 1, 1))(#LONG - index + 1, string.sub(LONG, index, index))
    rest = string.sub(rest, 2)
  end
  expect(rest, "")
end)

case("sub reaches across the seams of a joined string", function()
  each_join(LONG, "-", LONG, function(text) expect(string.sub(text, 71, 75), "YZ-01") end)
end)

-- manual: 5.4 string.byte
case("byte reads a substring from its own start to its own end", function()
  each_cut(TEXT, function(piece)
    expect_results(string.byte(piece), string.byte(piece, 41, 50))(119, 117, 114)
    expect_results(string.byte(piece, 43))()
  end)
end)

-- manual: 5.4 string.upper
case("upper and lower change a substring, and leave the string that it came from", function()
  local whole = "<" .. LONG .. ">"
  local piece = string.sub(whole, 2, -2)
  expect_results(string.upper(piece), string.lower(piece), piece, whole)(
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "0123456789abcdefghijklmnopqrstuvwxyz0123456789abcdefghijklmnopqrstuvwxyz", LONG,
    "<0123456789abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ>")
end)

-- manual: 5.4 string.reverse
case("reverse mirrors a substring, and leaves it as it was", function()
  each_cut(TEXT, function(piece)
    expect_results(string.reverse(piece), piece)("ruobrah teiuq eht revo noom suobbig gnixaw", TEXT)
  end)
end)

-- manual: 5.4 string.rep
case("rep copies a substring and nothing around it", function()
  each_cut(TEXT, function(piece) expect(string.rep(piece, 3), TEXT .. TEXT .. TEXT) end)
end)

-- manual: 5.4 string.format
case("format writes a substring and nothing around it", function()
  each_cut(TEXT, function(piece)
    expect(string.format("%s|%.6s|%44s|%q", piece, piece, piece, piece),
      TEXT .. "|waxing|  " .. TEXT .. '|"' .. TEXT .. '"')
  end)
end)

case("a substring serves as a format", function()
  each_cut("%5.1f " .. TEXT .. " %s", function(piece)
    expect(string.format(piece, 1, "a"), "  1.0 " .. TEXT .. " a")
  end)
end)

-- manual: 5.5 table.concat
case("concat takes substrings as elements and as the separator", function()
  each_cut(TEXT, function(piece) expect(table.concat({ piece, piece }, piece), TEXT .. TEXT .. TEXT) end)
end)

case("concat takes strings that have just been joined", function()
  each_join(LONG, "-", LONG, function(text)
    expect(table.concat({ "<", text, ">" }), "<" .. LONG .. "-" .. LONG .. ">")
  end)
end)

-- manual: 5.1 tonumber
case("tonumber reads a substring without the digits around it", function()
  for _, numeral in ipairs({ "25", "25.00000000000000000000000000000000000000",
    "0x000000000000000000000000000000019" }) do
    each_cut(numeral, function(piece) expect(tonumber(piece), 25) end)
  end
  each_cut("00000000000000000000000000000000000000ff", function(piece) expect(tonumber(piece, 16), 255) end)
end)

-- manual: 5.1 loadstring
case("loadstring compiles a substring and nothing around it", function()
  each_cut("return '" .. TEXT .. "', 1", function(piece) expect_results(loadstring(piece)())(TEXT, 1) end)
end)

-- manual: 5.7 file:write
case("write writes a substring and nothing around it", function()
  each_cut(TEXT, function(piece)
    local file = io.open("piece.txt", "w")
    file:write(piece)
    file:close()
    file = io.open("piece.txt")
    expect(file:read("*a"), TEXT)
    file:close()
  end)
end)

-- manual: 2.2.1
case("arithmetic reads a substring without the digits around it", function()
  each_cut("25", function(piece) expect(piece + 1, 26) end)
  each_cut("25.0000000000000000000000000000000000000", function(piece) expect(piece + 1, 26) end)
end)

case("a numeral that has just been joined converts wherever a number is wanted", function()
  local spaces, zeros = string.rep(" ", 64), string.rep("0", 64)
  each_join(spaces, "2.", zeros, function(text) expect(text * 2, 4) end)
  each_join(spaces, "2.", zeros, function(text) expect(tonumber(text), 2) end)
  each_join(spaces, "2.", zeros, function(text) expect(string.rep("x", text), "xx") end)
  each_join(spaces, "2.", zeros, function(text) for index = text, 2 do expect(index, 2) end end)
end)

-- manual: 2.2
case("a substring is the same key as an equal literal", function()
  for _, text in ipairs({ "x", "moon", TEXT }) do
    each_cut(text, function(piece) expect_results(({ [text] = 1 })[piece], ({ [piece] = 2 })[text])(1, 2) end)
  end
end)

case("a string that has just been joined is the same key as an equal one", function()
  local holder = { [LONG .. "-" .. LONG] = 0 }
  each_join(LONG, "-", LONG, function(text) holder[text] = holder[LONG .. "-" .. LONG] + 1 end)
  each_join(LONG, "-", LONG, function(text) expect(holder[text], 4) end)
  expect(next(holder, (next(holder))), nil)
end)

case("a string that has just been joined is a string like any other", function()
  each_join(LONG, "-", LONG, function(text) expect(type(text), "string") end)
  each_join(LONG, "-", LONG, function(text) expect(#text, 145) end)
  each_join(LONG, "-", LONG, function(text) expect(text:byte(73), 45) end)
  each_join(LONG, "-", LONG, function(text) expect(tostring(text), LONG .. "-" .. LONG) end)
end)

-- manual: 2.8
case("an event may be named by a string that was cut or joined", function()
  each_cut("__index", function(event) expect(setmetatable({}, { [event] = { key = 1 } }).key, 1) end)
  each_join("__", "in", "dex", function(event) expect(setmetatable({}, { [event] = { key = 1 } }).key, 1) end)
end)

-- manual: 2.5.2
case("a substring equals the same text from anywhere else", function()
  each_cut(TEXT, function(piece)
    each_cut(TEXT, function(other) expect_results(piece == other, piece == TEXT, piece ~= TEXT)(true, true, false) end)
  end)
end)

case("two substrings of one string are equal only if their bytes are", function()
  local whole = LONG .. LONG
  local first = string.sub(whole, 1, 72)
  expect_results(first == string.sub(whole, 73), first == string.sub(whole, 2, 73), first == string.sub(whole, 1, 73))(
    true, false, false)
end)

case("a substring is ordered by its own bytes", function()
  each_cut(TEXT, function(piece)
    expect_results(piece < TEXT, piece <= TEXT, TEXT < piece, piece < TEXT .. "!", "wax" < piece, piece < "way")(
      false, true, false, true, true, true)
  end)
end)

case("joined strings are compared by their bytes, wherever their seams lie", function()
  each_join(LONG, "ab", LONG, function(text) expect(text == (LONG .. "a") .. ("b" .. LONG), true) end)
  each_join(LONG, "ab", LONG, function(text) expect(rawequal(text, (LONG .. "a") .. ("b" .. LONG)), true) end)
  each_join(LONG, "ab", LONG, function(text) expect(text < (LONG .. "a") .. ("c" .. LONG), true) end)
end)

-- manual: 2.5.4
case("appending to a substring leaves the string that it came from", function()
  local whole = LONG .. "tail"
  local longer = string.sub(whole, 1, 72) .. "XXXX"
  expect_results(string.sub(whole, 70), string.sub(longer, 70))("XYZtail", "XYZXXXX")
end)

case("two strings made by appending to the same string stay distinct", function()
  local stem = ""
  for length = 1, 300 do
    stem = stem .. "s"
    local left, right = stem .. "l", stem .. "r"
    expect_results(string.sub(left, -2), string.sub(right, -2), #stem)("sl", "sr", length)
  end
end)

case("every stage of a string that grows at both ends keeps its value", function()
  local stages = { "|" }
  for index = 2, 200 do stages[index] = "<" .. stages[index - 1] .. ">" end
  for index = 200, 1, -1 do expect(stages[index], string.rep("<", index - 1) .. "|" .. string.rep(">", index - 1)) end
end)

case("a string joined to itself again and again doubles", function()
  local text = "ab"
  for _ = 1, 16 do text = text .. text end
  expect(text, string.rep("ab", 65536))
end)

case("a string may be the result of 20000 appends or prepends", function()
  local appended, prepended = "", ""
  for _ = 1, 20000 do appended, prepended = appended .. "a", "a" .. prepended end
  expect_results(appended == string.rep("a", 20000), prepended == string.rep("a", 20000))(true, true)
end)
