-- Bytes that happen to spell UTF-8, or fail to, are only bytes, though a port may hold its strings as Unicode text.

-- moonproof helpers: all_matches, file_holding, read_file

local E_ACUTE, EURO, MOON = "\195\169", "\226\130\172", "\240\159\140\153"
local TEXT = "a" .. E_ACUTE .. EURO .. MOON .. "z"

-- A lone continuation, cut sequences, an overlong zero, surrogates, a byte-order mark, the replacement character, two
-- of Unicode's line ends, and bytes that UTF-8 never has.
local SAMPLES = { E_ACUTE, EURO, MOON, "\128", "\195", "\226\130", "\240\159\140", "\192\128", "\237\160\189",
  "\237\160\189\237\184\128", "\239\187\191", "\239\191\189", "\194\133", "\226\128\168", "\233", "\254\255", "\255" }

-- Letters that Unicode gives another case: e acute, alpha, ya, sharp s, dotless and dotted i, Kelvin, the ligature fi.
local LETTERS = "\195\169\195\137 \206\177\206\145 \209\143\208\175 \195\159 \196\177\196\176 \226\132\170 \239\172\129"

local function expect_kept(pass)
  for _, sample in ipairs(SAMPLES) do
    expect(pass(sample), sample)
    expect(pass("a" .. sample .. "z"), "a" .. sample .. "z")
  end
end

-- manual: 2.5.5
case("the length of UTF-8 text is its bytes, not its characters", function()
  expect_results(#E_ACUTE, #EURO, #MOON, #TEXT)(2, 3, 4, 11)
end)

-- manual: 2.5.4
case("the halves of a UTF-8 sequence join to the whole", function()
  local lead, rest = "\240\159", "\140\153"
  expect_results(lead .. rest == MOON, #(lead .. rest), #(rest .. lead))(true, 4, 4)
end)

case("concatenation keeps bytes that are not UTF-8", function()
  expect_kept(function(text) return "" .. text .. "" end)
end)

-- manual: 2.5.2
case("different bytes are unequal even if they decode alike", function()
  for first, left in ipairs(SAMPLES) do
    for second, right in ipairs(SAMPLES) do expect(left == right, first == second) end
  end
  expect_results(E_ACUTE == "e\204\129", "\192\128" == "\0", "\239\187\191a" == "a", "\255" == "?")(
    false, false, false, false)
end)

case("UTF-8 text is ordered by bytes, not by UTF-16 units or an alphabet", { level = "platform" }, function()
  expect_results("\239\189\129" < MOON, "z" < E_ACUTE, "e\204\129" < "f", "\195" < E_ACUTE, "\128" < "\129",
    MOON < "\255")(true, true, true, true, true, true)
end)

case("order ignores neither case nor punctuation nor control bytes", { level = "platform" }, function()
  expect_results("B" < "a", "a-c" < "ab", "a b" < "aa", "a\1c" < "ab", "A" <= "a", "a" <= "A", "item10" < "item9")(
    true, true, true, true, true, false, true)
end)

-- manual: 2.2
case("strings that are not UTF-8 are distinct keys, and come back unchanged", function()
  local holder, count = {}, 0
  for index, sample in ipairs(SAMPLES) do holder[sample] = index end
  for key, index in pairs(holder) do
    count = count + 1
    expect(key, SAMPLES[index])
  end
  expect(count, #SAMPLES)
end)

-- manual: 2.1
case("a quoted literal keeps raw bytes, UTF-8 or not", function()
  expect_kept(function(text) return compile("return '" .. text .. "'")() end)
end)

case("a long string keeps raw bytes, UTF-8 or not", function()
  expect_kept(function(text) return compile("return [[" .. text .. "]]")() end)
end)

case("an escape above 127 is one byte, beside raw UTF-8 too", function()
  expect_results(compile("return '\\233" .. E_ACUTE .. "\\195\\169'")():byte(1, -1))(233, 195, 169, 195, 169)
end)

case("no Unicode line end or broken sequence ends a comment", function()
  for _, sample in ipairs(SAMPLES) do
    expect(compile("-- " .. sample .. " return 1 --" .. sample .. "\nreturn 2")(), 2)
  end
end)

-- manual: 5.4 string.len
case("len counts the bytes of UTF-8 text", function()
  expect_results(string.len(E_ACUTE), string.len(MOON), string.len(TEXT))(2, 4, 11)
end)

-- manual: 5.4 string.sub
case("sub counts bytes, and may cut a UTF-8 sequence", function()
  expect_results(string.sub(TEXT, 2, 2), string.sub(TEXT, 3, 5), string.sub(TEXT, -3), string.sub(TEXT, 4, 6))(
    "\195", "\169\226\130", "\140\153z", EURO)
end)

-- manual: 5.4 string.byte
case("byte gives the bytes of UTF-8 text, not code points", function()
  expect_results(string.byte(TEXT, 1, -1))(97, 195, 169, 226, 130, 172, 240, 159, 140, 153, 122)
end)

-- manual: 5.4 string.char
case("char does not encode a code above 127", function()
  expect_results(#string.char(233), string.char(226, 130, 172), string.char(195) .. string.char(169))(1, EURO, E_ACUTE)
end)

-- manual: 5.4 string.reverse
case("reverse mirrors the bytes within a UTF-8 sequence", function()
  expect(string.reverse(TEXT), "z\153\140\159\240\172\130\226\169\195a")
end)

-- manual: 5.4 string.upper
case("upper leaves the letters of UTF-8 text alone in the C locale", function()
  expect(string.upper("i" .. LETTERS .. "z"), "I" .. LETTERS .. "Z")
end)

-- manual: 5.4 string.lower
case("lower leaves the letters of UTF-8 text alone in the C locale", function()
  expect(string.lower("I" .. LETTERS .. "Z"), "i" .. LETTERS .. "z")
end)

-- manual: 5.4 string.rep
case("rep keeps bytes, UTF-8 or not", function()
  for _, sample in ipairs(SAMPLES) do expect(string.rep(sample, 3), sample .. sample .. sample) end
end)

-- manual: 5.4 string.find
case("positions after UTF-8 text count bytes", function()
  expect_results(string.find(TEXT, "z", 1, true))(11, 11)
  expect_results(string.find(TEXT, MOON .. "()%a"))(7, 11, 11)
end)

case("a search may start and match inside a UTF-8 sequence", function()
  expect_results(string.find(TEXT, "\130", 1, true))(5, 5)
  expect_results(string.find(TEXT, "..", 3))(3, 4)
end)

case("a plain search neither normalises nor skips ignorable bytes", function()
  expect_results(string.find("e\204\129", E_ACUTE, 1, true), string.find("ab", "\194\173", 1, true),
    string.find("\254", "\255", 1, true), string.find("\128", "\239\191\189", 1, true),
    (string.find("a\r\nb", "\n", 1, true)))(nil, nil, nil, nil, 3)
end)

-- manual: 5.4.1
case("a dot matches one byte of a UTF-8 sequence", function()
  expect_results(string.match(EURO, "^(.)(.)(.)$"))("\226", "\130", "\172")
end)

case("a set holds the bytes of UTF-8 text one by one", function()
  expect_results(string.match("\169", "[" .. E_ACUTE .. "]"), string.match("\195\168", "[^" .. E_ACUTE .. "]"))(
    "\169", "\168")
end)

case("no class holds a letter, digit, space or sign of UTF-8 text in the C locale", function()
  local others = "\217\161\239\188\145\194\160\194\133\226\128\131\226\128\148\194\191" .. EURO
  for _, class in ipairs({ "%a", "%c", "%d", "%l", "%p", "%u", "%w", "%x" }) do
    expect(string.find(LETTERS .. others, class), nil, class)
  end
  expect(string.find(others, "%s"), nil)
end)

case("ranges of bytes split UTF-8 text into its characters", function()
  expect_table(all_matches(TEXT, "[\1-\127\194-\244][\128-\191]*"), { "a", E_ACUTE, EURO, MOON, "z" })
end)

case("a capture keeps bytes, UTF-8 or not", function()
  expect_kept(function(text) return string.match("<" .. text .. ">", "<(.-)>") end)
end)

case("a pattern may hold bytes, UTF-8 or not", function()
  expect_kept(function(text) return string.match("<" .. text .. ">", text) end)
end)

-- manual: 5.4 string.gsub
case("an empty match moves on by one byte of a UTF-8 sequence", function()
  expect_results(string.gsub(EURO, "", "-"))("-\226-\130-\172-", 4)
end)

case("gsub keeps bytes, UTF-8 or not, in the subject and in every kind of replacement", function()
  expect_kept(function(text) return (string.gsub("!" .. text, "!", "")) end)
  expect_kept(function(text) return (string.gsub("!", "!", text)) end)
  expect_kept(function(text) return (string.gsub("!", "!", { ["!"] = text })) end)
  expect_kept(function(text) return (string.gsub(text, ".", function(byte) return byte end)) end)
end)

-- manual: 5.4 string.format
case("%s pads and cuts UTF-8 text by bytes", function()
  expect(string.format("%5s|%-5s|%.2s|%4s", EURO, EURO, MOON, MOON),
    "  " .. EURO .. "|" .. EURO .. "  |\240\159|" .. MOON)
end)

case("format keeps bytes, UTF-8 or not, in the format and in %s", function()
  expect_kept(function(text) return string.format(text) end)
  expect_kept(function(text) return string.format("%s", text) end)
end)

case("%q does not escape UTF-8 text", { level = "reference" }, function()
  for _, sample in ipairs(SAMPLES) do expect(string.format("%q", sample), '"' .. sample .. '"') end
end)

-- manual: 5.5 table.concat
case("concat joins the halves of a UTF-8 sequence", function()
  expect_results(table.concat({ "\226", "\130", "\172" }), table.concat({ "\226", "\172" }, "\130"))(EURO, EURO)
end)

-- manual: 5.5 table.sort
case("sort orders UTF-8 text by bytes", { level = "platform" }, function()
  local list = { MOON, "\255", "f", E_ACUTE, "\239\189\129", "Z", "\128", "e" }
  table.sort(list)
  expect_table(list, { "Z", "e", "f", "\128", E_ACUTE, "\239\189\129", MOON, "\255" })
end)

-- manual: 5.1 tostring
case("tostring keeps bytes, UTF-8 or not", function()
  expect_kept(tostring)
  expect_kept(function(text) return tostring(setmetatable({}, { __tostring = function() return text end })) end)
end)

-- manual: 5.1 error
case("an error message keeps bytes, UTF-8 or not, with a position and without", function()
  expect_kept(function(text) return (select(2, pcall(error, text, 0))) end)
  for _, sample in ipairs(SAMPLES) do expect_error(function() error("<" .. sample) end, "<" .. sample) end
end)

-- manual: 5.2 coroutine.resume
case("the error of a coroutine keeps bytes, UTF-8 or not", function()
  expect_kept(function(text) return (select(2, coroutine.resume(coroutine.create(function() error(text, 0) end)))) end)
end)

-- manual: 5.1 load
case("a reader may split a UTF-8 sequence between two pieces", function()
  local pieces, index = { "return '\240", "\159\140", "\153'" }, 0
  expect(load(function()
    index = index + 1
    return pieces[index]
  end)(), MOON)
end)

-- manual: 5.4 string.dump
case("a dumped constant keeps bytes, UTF-8 or not", function()
  expect_kept(function(text) return loadstring(string.dump(compile("return '" .. text .. "'")))() end)
end)

-- manual: 5.8 os.date
case("a date format keeps bytes, UTF-8 or not", function()
  expect_kept(function(text) return os.date(text, 86400) end)
end)

-- manual: 5.7 file:read
case("a count reads bytes, and may stop inside a UTF-8 sequence", function()
  local file = file_holding(TEXT, "r")
  expect_results(file:read(2, 3, 3))("a\195", "\169\226\130", "\172\240\159")
  file:close()
end)

case("a line keeps bytes, UTF-8 or not, and ends at no Unicode line end", function()
  expect_kept(function(text)
    local file = file_holding(text .. "\nnext", "r")
    return file:read("*l"), file:close()
  end)
end)

case("a byte-order mark at the start of a file is read like other bytes", function()
  for _, mark in ipairs({ "\239\187\191", "\255\254", "\254\255" }) do
    local file = file_holding(mark .. "ab", "r")
    expect(file:read("*a"), mark .. "ab")
    file:close()
  end
end)

-- manual: 5.7 file:write
case("a file in text mode takes bytes, UTF-8 or not, one write at a time", function()
  local file = io.open("bytes.txt", "w")
  for _, part in ipairs({ "\226", "\130", "\172", "\233", MOON }) do file:write(part) end
  expect(file:seek(), 8)
  file:close()
  expect(read_file("bytes.txt"), EURO .. "\233" .. MOON)
end)

-- manual: 5.1 dofile
case("a source file keeps the bytes of its literals, UTF-8 or not", function()
  expect_kept(function(text)
    file_holding("return '" .. text .. "'"):close()
    return dofile("data")
  end)
end)
