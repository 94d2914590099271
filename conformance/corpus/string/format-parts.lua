-- Each part of a format specification may be left out by itself. A parser that expects the usual companions, such as
-- a width after the zero flag, refuses the others or reads one part as the next.

local function expect_idle(flag, precisions, options, value)
  for _, precision in ipairs(precisions) do
    for option in options:gmatch(".") do
      local specification = "%" .. flag .. precision .. option
      expect(string.format(specification, value), string.format("%" .. precision .. option, value), specification)
    end
  end
end

-- manual: 5.4 string.format
case("the zero flag without a width pads nothing, before any precision", function()
  expect(string.format("%0.3f", 2.5), "2.500")
  expect_idle("0", { "", ".", ".0", ".1", ".9", ".12" }, "eEfgG", 1234.5625)
  expect_idle("0", { "", ".1", ".6" }, "diouxX", 1234)
end)

case("the minus flag without a width pads nothing, before any precision", function()
  expect(string.format("%-.3f", 2.5), "2.500")
  expect_idle("-", { "", ".", ".0", ".1", ".9", ".12" }, "eEfgG", 1234.5625)
  expect_idle("-", { "", ".1", ".6" }, "diouxXs", 1234)
end)

case("a sign flag needs no width before a precision", function()
  expect_results(string.format("%+.2f|% .2f|%+.1e|% .3g|%+.3d|% .3d", 2.5, 2.5, 250, 2.5, 7, 7))(
    "+2.50| 2.50|+2.5e+02| 2.5|+007| 007"
  )
end)

case("flags may come in any order, with or without a width", function()
  for _, flags in ipairs({ "+0", "0+" }) do
    expect(string.format("%" .. flags .. ".1f", 2.5), "+2.5", flags)
    expect(string.format("%" .. flags .. "6.1f", 2.5), "+002.5", flags)
  end
  for _, flags in ipairs({ "-+0", "-0+", "+-0", "+0-", "0-+", "0+-" }) do
    expect(string.format("%" .. flags .. ".1f", 2.5), "+2.5", flags)
    expect(string.format("%" .. flags .. "6.1f", 2.5), "+2.5  ", flags)
  end
end)

case("a precision may start with a zero", function()
  expect_results(string.format("%.02f|%06.02f|%.03d|%.02s|%.00f", 2.5, 2.5, 7, "moon", 2.25))("2.50|002.50|007|mo|2")
end)
