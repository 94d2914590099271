-- string.format: the format string, %s, %q and %c.

-- moonproof helpers: BUFFER_EDGES, byte_range, filler, format_each

-- manual: 5.4 string.format
case("text without directives is copied", function()
  expect_results(string.format(""))("")
  expect_results(string.format("plain $1 {0} \\n"))("plain $1 {0} \\n")
end)

case("zeros and high bytes in the format are copied", { level = "reference" }, function()
  expect_results(string.format("a\0%d\255\0", 1))("a\0001\255\0")
end)

case("%% is a percent sign and takes no argument", function()
  expect_results(string.format("%%"))("%")
  expect_results(string.format("%%%d%%%%d%s", 1, "x"))("%1%%dx")
end)

case("directives take their arguments in order", function()
  expect_results(string.format("%s|%d|%c|%q|%.1f|%x", "a", 2, 67, "d", 5, 15))('a|2|C|"d"|5.0|f')
end)

case("flags, width and precision do not carry over", function()
  expect_results(string.format("%-+5.3d|%d|%5.1s|%s", 1, 2, "ab", "cd"))("+001 |2|    a|cd")
end)

case("extra arguments are ignored", { level = "reference" }, function()
  expect_results(string.format("%d", 1, 2, {}))("1")
  expect_results(string.format("x", nil))("x")
end)

case("a number can be the format", function()
  expect_results(string.format(12.5))("12.5")
end)

case("a long format is copied whole", function()
  for _, size in ipairs(BUFFER_EDGES) do
    local text = filler(size - 1)
    expect(string.format(text .. "%d%%" .. text, 123), text .. "123%" .. text, "size " .. size)
  end
end)

case("a format takes hundreds of arguments", function()
  local text = filler(500)
  expect_results(string.format(("%c"):rep(500), text:byte(1, -1)))(text)
end)

case("a directive needs an argument", function()
  expect_error(function() string.format("%d") end)
  expect_error(function() string.format("%s %s", "a") end)
end)

case("a missing argument is named", { level = "reference" }, function()
  expect_error(function() string.format("%d") end, "bad argument #2 to 'format' (no value)")
  expect_error(function() string.format("%s%%%s", "a") end, "bad argument #3 to 'format' (no value)")
  expect_error(function() string.format("%q") end, "bad argument #2 to 'format' (no value)")
end)

case("a missing argument is reported before a bad directive", { level = "reference" }, function()
  expect_error(function() string.format("%y") end, "bad argument #2 to 'format' (no value)")
  expect_error(function() string.format("%") end, "bad argument #2 to 'format' (no value)")
  expect_error(function() string.format("%100d") end, "bad argument #2 to 'format' (no value)")
end)

case("the modifiers *, l, L, n, p and h are not supported", { level = "reference" }, function()
  for _, format in ipairs({ "%*d", "%.*f", "%ld", "%Lf", "%n", "%p", "%hd" }) do
    expect_error(function() string.format(format, 1, 1) end)
  end
end)

case("every unknown option is named", { level = "reference" }, function()
  for code = 1, 255 do
    local option = string.char(code)
    if not ("cdiouxXeEfgGqs%-+ #.0123456789"):find(option, 1, true) then
      expect_error(function() string.format("%" .. option, 1) end, "invalid option '%" .. option .. "' to 'format'")
    end
  end
end)

case("a directive cut short is an unknown option", { level = "reference" }, function()
  expect_error(function() string.format("%", 1) end, "invalid option '%' to 'format'")
  expect_error(function() string.format("%-5.2", 1) end, "invalid option '%' to 'format'")
  expect_error(function() string.format("%\0d", 1) end, "invalid option '%' to 'format'")
end)

case("a percent sign takes no width", { level = "reference" }, function()
  expect_error(function() string.format("%5%", 1) end, "invalid option '%%' to 'format'")
end)

case("the parts of a directive have a fixed order", { level = "reference" }, function()
  expect_error(function() string.format("%5-d", 1) end, "invalid option '%-' to 'format'")
  expect_error(function() string.format("%.-1f", 1) end, "invalid option '%-' to 'format'")
  expect_error(function() string.format("%1.2.3f", 1) end, "invalid option '%.' to 'format'")
  expect_error(function() string.format("%1$s", 1) end, "invalid option '%$' to 'format'")
end)

case("five flags are allowed, repeated or not", { level = "reference" }, function()
  expect_results(string.format("%-----3d|", 1))("1  |")
  expect_results(string.format("%-+ #06.1f|", 1))("+1.0  |")
  expect_results(string.format("%000003d", 1))("001")
end)

case("six flags are refused", { level = "reference" }, function()
  expect_error(function() string.format("%------d", 1) end, "invalid format (repeated flags)")
  expect_error(function() string.format("%-+ #00d", 1) end, "invalid format (repeated flags)")
end)

case("width and precision may reach 99", { level = "reference" }, function()
  expect_results(string.format("%99d", 1))((" "):rep(98) .. "1")
  expect_results(string.format("%.99d", 1))(("0"):rep(98) .. "1")
  expect_results(string.format("%+++++99.99d", 1))("+" .. ("0"):rep(98) .. "1")
end)

case("a third digit of width or precision is refused", { level = "reference" }, function()
  expect_error(function() string.format("%100d", 1) end, "invalid format (width or precision too long)")
  expect_error(function() string.format("%.100f", 1) end, "invalid format (width or precision too long)")
  expect_error(function() string.format("%5.001s", 1) end, "invalid format (width or precision too long)")
end)

case("every numeric option checks its argument", { level = "reference" }, function()
  for option in ("cdiouxXeEfgG"):gmatch(".") do
    expect_error(function()
      string.format("%" .. option, "ten")
    end, "bad argument #2 to 'format' (number expected, got string)")
    expect_error(function()
      string.format("%s%" .. option, "", nil)
    end, "bad argument #3 to 'format' (number expected, got nil)")
    expect_error(function()
      string.format("%" .. option, true)
    end, "bad argument #2 to 'format' (number expected, got boolean)")
  end
end)

case("every numeric option converts a numeric string", function()
  expect_results(string.format("%c %d %i %o %u %x %X", "65", "1", " 2 ", "8", "1e1", "0x1F", "255"))(
    "A 1 2 10 10 1f FF"
  )
  expect_results(string.format("%.1e %.1E %.1f %g %G", "1", "2", "3", "4.50", "5"))("1.0e+00 2.0E+00 3.0 4.5 5")
end)

case("format names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.format() end, "bad argument #1 to 'format' (string expected, got no value)")
  expect_error(function() string.format(nil) end, "bad argument #1 to 'format' (string expected, got nil)")
end)

case("format names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.format(false) end, "bad argument #1 to 'format' (string expected, got boolean)")
  expect_error(function() string.format({}) end, "bad argument #1 to 'format' (string expected, got table)")
end)

case("%s inserts a string unchanged", function()
  expect_results(string.format("[%s]", ""))("[]")
  expect_results(string.format("[%s]", "%d%%\n\255"))("[%d%%\n\255]")
end)

case("%s converts a number", function()
  expect_results(format_each("%s", 12, -0.5, 1e10))("12|-0.5|10000000000")
  expect_results(string.format("%5.3s", 3.14159))("  3.1")
end)

case("a width pads %s on the left and never cuts", function()
  expect_results(format_each("%3s", "", "a", "abc", "abcd"))("   |  a|abc|abcd")
  expect_results(string.format("%12s", "a"))("           a")
end)

case("the minus flag pads %s on the right", function()
  expect_results(format_each("%-3s", "", "a", "abc", "abcd"))("   |a  |abc|abcd")
end)

case("a precision cuts %s and never pads", function()
  expect_results(format_each("%.2s", "", "a", "ab", "abc"))("|a|ab|ab")
  expect_results(string.format("%.10s", "abcdefghijkl"))("abcdefghij")
end)

case("a precision of zero or a bare point empties %s", function()
  expect_results(string.format("[%.0s][%.s][%2.s]", "a", "b", "c"))("[][][  ]")
end)

case("%s is cut before it is padded", function()
  expect_results(string.format("[%4.2s][%-4.2s]", "abcdef", "abcdef"))("[  ab][ab  ]")
end)

case("width and precision count bytes", function()
  expect_results(string.format("%3s|%.1s", "\195\169", "\195\169"))(" \195\169|\195")
end)

case("numeric flags do nothing to %s", { level = "platform" }, function()
  expect_results(string.format("[%03s][%+s][% s][%#s]", "a", "b", "c", "d"))("[  a][b][c][d]")
end)

case("%s ends a string under 100 bytes at its first zero", { level = "reference" }, function()
  expect_results(string.format("[%s]", "a\0b"))("[a]")
  expect_results(string.format("[%3s]", "a\0b"))("[  a]")
  expect_results(string.format("%s", "a\0" .. ("b"):rep(97)))("a")
end)

case("%s keeps the zeros of a string of 100 bytes or more", { level = "reference" }, function()
  local text = "a\0" .. ("b"):rep(98)
  expect_results(string.format("[%s]", text))("[" .. text .. "]")
  expect_results(string.format("[%-9s]", text .. "\0"))("[" .. text .. "\0]")
end)

case("a precision ends even a long string at its first zero", { level = "reference" }, function()
  expect_results(string.format("%.50s", "a\0" .. ("b"):rep(200)))("a")
end)

case("a precision cuts a long string", function()
  for _, size in ipairs({ 99, 100, 101, 600 }) do
    expect_results(string.format("%.3s|%.99s|%.s", filler(size), filler(size), filler(size)))(
      filler(3) .. "|" .. filler(99) .. "|"
    )
  end
end)

case("a point elsewhere in the format is not a precision", function()
  expect_results(string.format("%.1f.%s.", 1, filler(600)))("1.0." .. filler(600) .. ".")
end)

case("%s keeps strings of every length whole", function()
  for _, size in ipairs({ 98, 99, 100, 101, 511, 512, 513, 8191, 8192, 8193, 30000 }) do
    local text = filler(size)
    expect(string.format("<%s|%5s|%d>", text, text, 7), "<" .. text .. "|" .. text .. "|7>", "size " .. size)
  end
end)

case("the widest %s pads a 98-byte string by one", { level = "reference" }, function()
  expect_results(string.format("%99s", filler(98)))(" " .. filler(98))
end)

case("%s does not call tostring", { level = "reference" }, function()
  local object = setmetatable({}, { __tostring = function() return "text" end })
  expect_error(function() string.format("%s", object) end, "bad argument #2 to 'format' (string expected, got table)")
  expect_error(function() string.format("%s", nil) end, "bad argument #2 to 'format' (string expected, got nil)")
  expect_error(function() string.format("%s", true) end, "bad argument #2 to 'format' (string expected, got boolean)")
  expect_error(function() string.format("%s", type) end, "bad argument #2 to 'format' (string expected, got function)")
end)

case("%q writes between double quotes", function()
  expect_results(string.format("%q", ""))('""')
  expect_results(string.format("<%q>", "it's 5%"))([[<"it's 5%">]])
end)

case("%q escapes quotes and backslashes", function()
  expect_results(string.format("%q", [[a"b\c\]]))([["a\"b\\c\\"]])
end)

case("%q writes a newline as a backslash and a newline", function()
  expect_results(string.format("%q", "a\nb"))('"a\\\nb"')
end)

case("%q writes a carriage return as a letter escape", { level = "reference" }, function()
  expect_results(string.format("%q", "a\r\n"))('"a\\r\\\n"')
end)

case("%q writes a zero with three digits", { level = "reference" }, function()
  expect_results(string.format("%q", "\0a\0001\0"))([["\000a\0001\000"]])
end)

case("%q leaves every other byte alone", { level = "reference" }, function()
  for code = 1, 255 do
    if code ~= 10 and code ~= 13 and code ~= 34 and code ~= 92 then
      expect(string.format("%q", string.char(code)), '"' .. string.char(code) .. '"', "byte " .. code)
    end
  end
end)

case("%q reads back for every byte, before a digit too", function()
  for code = 0, 255 do
    local text = string.char(code, 49, code, code)
    expect(compile("return " .. string.format("%q", text))(), text, "byte " .. code)
  end
end)

case("%q reads back a long string", function()
  local text = byte_range(0, 255):rep(80)
  expect_results(compile("return " .. string.format("%q", text))())(text)
end)

case("%q quotes a number as a string", function()
  expect_results(string.format("%q %q", 12, -0.5))('"12" "-0.5"')
end)

case("%q ignores flags, width and precision", { level = "reference" }, function()
  expect_results(string.format("[%10q][%-10q][%.1q]", "ab", "cd", "ef"))('["ab"]["cd"]["ef"]')
end)

case("%q takes only strings and numbers", { level = "reference" }, function()
  expect_error(function() string.format("%q", nil) end, "bad argument #2 to 'format' (string expected, got nil)")
  expect_error(function() string.format("%q", true) end, "bad argument #2 to 'format' (string expected, got boolean)")
  expect_error(function() string.format("%q%q", "", {}) end, "bad argument #3 to 'format' (string expected, got table)")
end)

case("%c writes one byte for each code", function()
  for code = 1, 255 do
    expect(string.format("%c", code), string.char(code), "code " .. code)
  end
end)

case("%c takes a width", function()
  expect_results(string.format("[%3c][%-3c][%1c]", 65, 66, 67))("[  A][B  ][C]")
end)

case("%c of zero ends its own field", { level = "reference" }, function()
  expect_results(string.format("a%cb", 0))("ab")
  expect_results(string.format("[%3c][%-3c]", 0, 0))("[  ][]")
end)

case("%c keeps the low byte of a cut number", { level = "platform" }, function()
  expect_results(format_each("%c", 65.9, 256 + 66, -1, 256, -190.9))("A|B|\255||B")
end)

case("%c ignores a precision and the zero flag", { level = "platform" }, function()
  expect_results(string.format("[%.0c][%03c]", 65, 66))("[A][  B]")
end)

case("any number of flags above five is too many", { level = "reference" }, function()
  for count = 6, 12 do
    expect_error(function() string.format("%" .. ("-"):rep(count) .. "d", 1) end, "invalid format (repeated flags)")
  end
end)

case("a byte above 127 is no digit of a width or a precision", { level = "reference" }, function()
  for _, start in ipairs({ "%", "%1", "%.", "%.1" }) do
    expect_error(function() string.format(start .. "\177d", 1) end, "invalid option '%\177' to 'format'")
  end
end)

case("%c takes the low byte of a large integer", { level = "platform" }, function()
  expect_results(string.format("%c", 2 ^ 30 + 65))("A")
end)
