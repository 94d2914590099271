-- Single characters, classes and sets. Byte ranges are those of the C locale.

-- moonproof helpers: byte_range

-- The bytes that a one-character pattern accepts, as ranges: "9-13 32".
local function members(class)
  local ranges, first = {}, nil
  for code = 0, 256 do
    if code < 256 and string.match(string.char(code), "^" .. class .. "$") then
      first = first or code
    elseif first then
      ranges[#ranges + 1] = first == code - 1 and first or first .. "-" .. code - 1
      first = nil
    end
  end
  return table.concat(ranges, " ")
end

-- manual: 5.4.1
case("a character that is not magic matches itself alone", function()
  for code = 1, 255 do
    local character = string.char(code)
    if not string.find("^$()%.[]*+-?", character, 1, true) then
      expect_results(string.match(byte_range(0, 255), "()" .. character .. "()"))(code + 1, code + 2)
    end
  end
end)

case("a dot matches every byte", function()
  expect(members("."), "0-255")
end)

case("no class matches past the end of the subject", function()
  for _, class in ipairs({ ".", "%z", "%c", "%A", "[^b]", "[%z]", "%Z" }) do
    expect(string.match("", class), nil, class)
    expect(string.match("a", "a" .. class), nil, class)
    expect(string.match("a", "a" .. class .. "+"), nil, class)
    for _, suffix in ipairs({ "?", "*", "-" }) do
      expect(string.match("a", "a" .. class .. suffix .. "()"), 2, class .. suffix)
    end
  end
end)

case("%a is the letters", function()
  expect(members("%a"), "65-90 97-122")
  expect(members("[%a]"), "65-90 97-122")
  expect(members("[^%A]"), "65-90 97-122")
end)

case("%A is all but the letters", function()
  expect(members("%A"), "0-64 91-96 123-255")
  expect(members("[%A]"), "0-64 91-96 123-255")
  expect(members("[^%a]"), "0-64 91-96 123-255")
end)

case("%c is the control characters", function()
  expect(members("%c"), "0-31 127")
  expect(members("[%c]"), "0-31 127")
  expect(members("[^%C]"), "0-31 127")
end)

case("%C is all but the control characters", function()
  expect(members("%C"), "32-126 128-255")
  expect(members("[%C]"), "32-126 128-255")
  expect(members("[^%c]"), "32-126 128-255")
end)

case("%d is the digits", function()
  expect(members("%d"), "48-57")
  expect(members("[%d]"), "48-57")
  expect(members("[^%D]"), "48-57")
end)

case("%D is all but the digits", function()
  expect(members("%D"), "0-47 58-255")
  expect(members("[%D]"), "0-47 58-255")
  expect(members("[^%d]"), "0-47 58-255")
end)

case("%l is the lowercase letters", function()
  expect(members("%l"), "97-122")
  expect(members("[%l]"), "97-122")
  expect(members("[^%L]"), "97-122")
end)

case("%L is all but the lowercase letters", function()
  expect(members("%L"), "0-96 123-255")
  expect(members("[%L]"), "0-96 123-255")
  expect(members("[^%l]"), "0-96 123-255")
end)

case("%p is the punctuation characters", function()
  expect(members("%p"), "33-47 58-64 91-96 123-126")
  expect(members("[%p]"), "33-47 58-64 91-96 123-126")
  expect(members("[^%P]"), "33-47 58-64 91-96 123-126")
end)

case("%P is all but the punctuation characters", function()
  expect(members("%P"), "0-32 48-57 65-90 97-122 127-255")
  expect(members("[%P]"), "0-32 48-57 65-90 97-122 127-255")
  expect(members("[^%p]"), "0-32 48-57 65-90 97-122 127-255")
end)

case("%s is the space characters", function()
  expect(members("%s"), "9-13 32")
  expect(members("[%s]"), "9-13 32")
  expect(members("[^%S]"), "9-13 32")
end)

case("%S is all but the space characters", function()
  expect(members("%S"), "0-8 14-31 33-255")
  expect(members("[%S]"), "0-8 14-31 33-255")
  expect(members("[^%s]"), "0-8 14-31 33-255")
end)

case("%u is the uppercase letters", function()
  expect(members("%u"), "65-90")
  expect(members("[%u]"), "65-90")
  expect(members("[^%U]"), "65-90")
end)

case("%U is all but the uppercase letters", function()
  expect(members("%U"), "0-64 91-255")
  expect(members("[%U]"), "0-64 91-255")
  expect(members("[^%u]"), "0-64 91-255")
end)

case("%w is the letters and digits", function()
  expect(members("%w"), "48-57 65-90 97-122")
  expect(members("[%w]"), "48-57 65-90 97-122")
  expect(members("[^%W]"), "48-57 65-90 97-122")
end)

case("%W is all but the letters and digits", function()
  expect(members("%W"), "0-47 58-64 91-96 123-255")
  expect(members("[%W]"), "0-47 58-64 91-96 123-255")
  expect(members("[^%w]"), "0-47 58-64 91-96 123-255")
end)

case("%x is the hexadecimal digits", function()
  expect(members("%x"), "48-57 65-70 97-102")
  expect(members("[%x]"), "48-57 65-70 97-102")
  expect(members("[^%X]"), "48-57 65-70 97-102")
end)

case("%X is all but the hexadecimal digits", function()
  expect(members("%X"), "0-47 58-64 71-96 103-255")
  expect(members("[%X]"), "0-47 58-64 71-96 103-255")
  expect(members("[^%x]"), "0-47 58-64 71-96 103-255")
end)

case("%z is the zero byte", function()
  expect(members("%z"), "0")
  expect(members("[%z]"), "0")
  expect(members("[^%Z]"), "0")
end)

case("%Z is all but the zero byte", function()
  expect(members("%Z"), "1-255")
  expect(members("[%Z]"), "1-255")
  expect(members("[^%z]"), "1-255")
end)

case("an escaped character that is not alphanumeric matches itself alone", function()
  for code = 1, 255 do
    if not (code >= 48 and code <= 57 or code >= 65 and code <= 90 or code >= 97 and code <= 122) then
      expect_results(string.gsub(byte_range(0, 255), "%" .. string.char(code), ""))(
        byte_range(0, code - 1) .. byte_range(code + 1, 255), 1
      )
      expect_results(string.find(byte_range(0, 255), "[%" .. string.char(code) .. "]+"))(code + 1, code + 1)
    end
  end
end)

case("%g is not a class", { level = "reference" }, function()
  expect(members("%g"), "103")
  expect(members("%G"), "71")
end)

case("an escaped letter that names no class matches itself alone", { level = "reference" }, function()
  for letter in ("ehijkmnoqrtvyBEFHIJKMNOQRTVY"):gmatch(".") do
    expect(members("%" .. letter), tostring(letter:byte()), letter)
  end
end)

case("a set is the union of its characters", function()
  expect(members("[a]"), "97")
  expect(members("[zca]"), "97 99 122")
  expect(members("[aa]"), "97")
end)

case("a range includes both ends", function()
  expect(members("[b-y]"), "98-121")
  expect(members("[b-c]"), "98-99")
  expect(members("[b-b]"), "98")
end)

case("a reversed range is empty", { level = "reference" }, function()
  expect(members("[y-b]"), "")
  expect(members("[^y-b]"), "0-255")
  expect(members("[y-bk]"), "107")
end)

case("a set mixes ranges, classes and characters", function()
  expect(members("[a-cx-z_]"), "95 97-99 120-122")
  expect(members("[_%d0-4A-C%s!]"), "9-13 32-33 48-57 65-67 95")
  expect(members("[%z\1-\3]"), "0-3")
end)

case("a leading caret complements a set", function()
  expect(members("[^a]"), "0-96 98-255")
  expect(members("[^b-y%d!]"), "0-32 34-47 58-97 122-255")
end)

case("a class and its complement cover everything", function()
  expect(members("[%s%S]"), "0-255")
  expect(members("[^%s%S]"), "")
end)

case("ranges compare unsigned bytes", function()
  expect(members("[\128-\255]"), "128-255")
  expect(members("[\126-\129]"), "126-129")
  expect(members("[\1-\255]"), "1-255")
  expect(members("[^\200-\254]"), "0-199 255")
end)

case("a set holds high bytes", function()
  expect(members("[\128\255]"), "128 255")
  expect(members("[^\233]"), "0-232 234-255")
end)

case("a later caret in a set is itself", function()
  expect(members("[a^]"), "94 97")
  expect(members("[^^]"), "0-93 95-255")
  expect(members("[%^a]"), "94 97")
end)

case("magic characters in a set are themselves", function()
  expect(members("[.]"), "46")
  expect(members("[$()*+?[]"), "36 40-43 63 91")
end)

case("escapes put brackets, hyphens and percent signs in a set", function()
  expect(members("[%]]"), "93")
  expect(members("[a%]b]"), "93 97-98")
  expect(members("[a%-z]"), "45 97 122")
  expect(members("[%%]"), "37")
  expect(members("[%%a]"), "37 97")
end)

case("a closing bracket first in a set is itself", { level = "reference" }, function()
  expect(members("[]]"), "93")
  expect(members("[]a]"), "93 97")
  expect(members("[^]]"), "0-92 94-255")
  expect(members("[][]"), "91 93")
end)

case("a closing bracket first in a set can start a range", { level = "reference" }, function()
  expect(members("[]-a]"), "93-97")
end)

case("a hyphen at either end of a set is itself", { level = "reference" }, function()
  expect(members("[-]"), "45")
  expect(members("[-a]"), "45 97")
  expect(members("[a-]"), "45 97")
  expect(members("[+-]"), "43 45")
  expect(members("[^-a]"), "0-44 46-96 98-255")
end)

case("a hyphen after a range is itself", { level = "reference" }, function()
  expect(members("[a-c-e]"), "45 97-99 101")
  expect(members("[a-c-]"), "45 97-99")
end)

case("a hyphen can be the end of a range", { level = "reference" }, function()
  expect(members("[+--]"), "43-45")
  expect(members("[--/]"), "45-47")
end)

case("a class or an escape does not start a range", { level = "reference" }, function()
  expect(members("[%d-z]"), "45 48-57 122")
  expect(members("[%!-#]"), "33 35 45")
end)

case("a percent sign at the end of a range is not an escape", { level = "reference" }, function()
  expect(members("[#-%d]"), "35-37 100")
end)

case("in a set, escaped digits, b and f are themselves", { level = "reference" }, function()
  expect(members("[%1%b%f]"), "49 98 102")
end)

case("a set ends at its first unescaped closing bracket", function()
  expect_results(string.match("a]", "[a]%]"))("a]")
  expect_results(string.match("%b", "[%%][b]"))("%b")
end)

case("a closing bracket outside a set is itself", { level = "reference" }, function()
  expect_results(string.match("a]", "[a]]"))("a]")
  expect_results(string.match("]", "^]$"))("]")
end)

case("a negated set matches zeros and line ends", function()
  expect_results(string.match("a\0\n\r;", "[^;]+"))("a\0\n\r")
end)

case("a set can be long", function()
  expect(members("[" .. ("a"):rep(1000) .. "z]"), "97 122")
end)
