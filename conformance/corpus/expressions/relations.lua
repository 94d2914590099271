-- Equality, order, the logical operators and concatenation.

-- moonproof helpers: identity, new_log, run

local CONTEXTS = {
  "return E", "local r = E return r", "local r = 0 r = E return r", "result = E return result",
  "local t = {} t.x = E return t.x", "return ({ E })[1]", "return ({ x = E }).x", "return (select(2, 0, E, 0))",
  "a = E return a", "b = E return b", "c = E return c", "local p, q p, q = E, 0 return p",
  "local r; (function() r = E end)() return r", "return (E) and (E)", "return false or (E)",
}
local CONDITIONS = {
  "if E then return true end return false", "if not (E) then return false else return true end",
  "while E do return true end return false", "return not not (E)", "return (E) and true or false",
  "local n = 0 repeat n = n + 1 if n > 1 then return false end until E return true",
}

-- Checks an expression over a, b and c wherever a value or a condition can stand. A row is { a, b, c, result }.
local function expect_everywhere(expression, rows)
  for _, templates in ipairs({ CONTEXTS, CONDITIONS }) do
    for _, template in ipairs(templates) do
      local source = "local a, b, c = ... " .. template:gsub("E", expression)
      local chunk = compile(source)
      for i, row in ipairs(rows) do
        local expected = row[4]
        if templates == CONDITIONS then expected = expected ~= nil and expected ~= false end
        expect(chunk(row[1], row[2], row[3]), expected, source .. ", row " .. i)
      end
    end
  end
end

-- manual: 2.5.2
case("values of different types are never equal", function()
  local values = { false, true, 0, 1, "", "0", "1", "true", {}, identity, io.stdout, coroutine.create(identity) }
  for i, a in ipairs(values) do
    for j, b in ipairs(values) do expect_results(a == b, a ~= b)(i == j, i ~= j) end
    expect_results(a == nil, nil ~= a)(false, true)
  end
  expect_results(nil == nil, nil == false, 0 == "0", 1 == true)(true, false, false, false)
end)

case("objects are equal only to themselves", function()
  local function closure(x) return function() return x end end
  expect_results({} == {}, closure(1) == closure(1), coroutine.create(identity) == coroutine.create(identity))(
    false, false, false)
end)

case("strings are equal by content however they were made", function()
  local long = ("ab"):rep(500)
  expect_results("a" .. identity("b") == "ab", long == ("abab"):rep(250), ("xaby"):sub(2, 3) == "ab")(true, true, true)
end)

case("long strings that differ in any one byte are unequal", function()
  local long = ("a"):rep(100)
  for i = 1, 100 do expect(long:sub(1, i - 1) .. "b" .. long:sub(i + 1) == long, false) end
end)

case("the two zeros are equal", function()
  local zero = tonumber("0")
  expect_results(zero == -zero, -zero < zero, zero <= -zero)(true, false, true)
end)

case("NaN is unequal and unordered", function()
  local nan = identity(0 / 0)
  expect_results(nan == nan, nan ~= nan, nan < nan, nan <= nan, nan > 1, nan >= 1, 1 > nan, 1 >= nan)(
    false, true, false, false, false, false, false, false)
end)

case("each order operator works on variables and constants", function()
  for operator, expected in pairs({ ["<"] = "TFF", ["<="] = "TTF", [">"] = "FFT", [">="] = "FTT", ["=="] = "FTF",
    ["~="] = "TFT" }) do
    for i = 1, 3 do
      for _, pair in ipairs({ { "a", "b" }, { "a", "2" }, { i, "b" }, { i, "2" }, { "'" .. i .. "'", "'2'" },
        { "a .. ''", "'2'" } }) do
        local source = "local a, b = ... return " .. pair[1] .. operator .. pair[2]
        expect(run(source, i, 2), expected:sub(i, i) == "T", source)
      end
    end
  end
end)

case("infinities lie beyond every number", function()
  expect_results(math.huge > 1e308, -math.huge < -1e308, math.huge <= math.huge, math.huge < math.huge)(
    true, true, true, false)
end)

case("strings are ordered as text and not as numbers", function()
  expect_results("10" < "9", "a" < "b", "abc" < "abd", "b" > "abc", "1e1" >= "2")(true, true, true, true, false)
end)

case("a prefix comes before the longer string", function()
  expect_results("" < "a", "a" < "ab", "ab" <= "a", "" < "", "" <= "")(true, true, false, false, true)
end)

case("order looks past zero bytes", function()
  expect_results("a\0b" < "a\0c", "a" < "a\0", "a\0" <= "a", "a\0" < "a\0\0", "\0b" > "\0a\0z")(
    true, true, false, true, true)
  expect_results("a\0b" <= "a\0b", "a\0b" < "a\0b", "a\0z" < "aa", "\0\0a" < "\0\0b")(true, false, true, true)
end)

case("strings are ordered by unsigned byte", { level = "platform" }, function()
  expect_results("Z" < "a", "z" < "\128", "\127" < "\255", "\200" < "\201", "_" < "a", "a b" < "aB")(
    true, true, true, true, true, true)
end)

case("order never converts between strings and numbers", function()
  for _, source in ipairs({ "1 < '2'", "'1' < 2", "1 <= '2'", "'1' >= 2", "'1' > 0" }) do
    expect_error(compile("return " .. source))
  end
end)

case("other types have no order, even against themselves", function()
  for _, value in ipairs({ true, false, {}, identity, coroutine.create(identity) }) do
    expect_error(function() return value < value end)
    expect_error(function() return value <= value end)
    expect_error(function() return 0 >= value end)
  end
  expect_error(function() return nil <= nil end)
end)

case("a comparison gives a boolean in every context", function()
  expect_everywhere("a < b", { { 1, 2, 0, true }, { 2, 2, 0, false }, { 0 / 0, 2, 0, false } })
  expect_everywhere("a >= b", { { 1, 2, 0, false }, { 2, 2, 0, true }, { 0 / 0, 2, 0, false } })
  expect_everywhere("a ~= nil", { { false, 0, 0, true }, { nil, 0, 0, false } })
  expect_everywhere("(a < b) == c", { { 1, 2, true, true }, { 2, 1, true, false }, { 2, 1, nil, false } })
end)

case("a negated comparison is not the opposite comparison", function()
  expect_everywhere("not (a < b)", { { 0 / 0, 1, 0, true }, { 0, 1, 0, false }, { 1, 1, 0, true } })
  expect_everywhere("not (a <= b)", { { 1, 0 / 0, 0, true }, { 1, 1, 0, false } })
end)

-- manual: 2.5.3
case("and gives its first operand if that is false or nil", function()
  expect_everywhere("a and b", { { nil, 2, 0, nil }, { false, 2, 0, false }, { 0, 2, 0, 2 }, { "", nil, 0, nil },
    { 1, false, 0, false } })
  local record, target = {}, "old"
  target = record.absent and 2
  expect(target, nil)
end)

case("or gives its first operand unless that is false or nil", function()
  expect_everywhere("a or b", { { 0, 2, 0, 0 }, { "", 2, 0, "" }, { nil, false, 0, false }, { false, nil, 0, nil },
    { 0 / 0, 2, 0, 0 / 0 } })
end)

case("not always gives a boolean", function()
  expect_everywhere("not a", { { nil, 0, 0, true }, { false, 0, 0, true }, { 0, 0, 0, false }, { "", 0, 0, false } })
  expect_results(not nil, not false, not true, not 0, not "", not {}, not not nil, not not 0)(
    true, true, false, false, false, false, false, true)
end)

case("and followed by or falls through on a false middle", function()
  expect_everywhere("a and b or c", { { 1, 2, 3, 2 }, { nil, 2, 3, 3 }, { 1, false, 3, 3 }, { false, 2, nil, nil } })
end)

case("or nested in and keeps the deciding value", function()
  expect_everywhere("(a or b) and c", { { 1, nil, 3, 3 }, { nil, 2, 3, 3 }, { nil, false, 3, false },
    { false, nil, 3, nil } })
  expect_everywhere("a and (b or c)", { { nil, 2, 3, nil }, { 1, 2, 3, 2 }, { 1, nil, false, false } })
end)

case("chains stop at the first deciding value", function()
  expect_everywhere("a and b and c", { { false, nil, 3, false }, { 1, nil, 3, nil }, { 1, 2, 3, 3 } })
  expect_everywhere("a or b or c", { { 1, 2, 3, 1 }, { nil, 2, 3, 2 }, { nil, false, 3, 3 } })
end)

case("not over and or or drops the operands' values", function()
  expect_everywhere("not (a and b)", { { nil, 2, 0, true }, { 1, nil, 0, true }, { 1, 2, 0, false } })
  expect_everywhere("not (a or b)", { { 1, nil, 0, false }, { nil, 2, 0, false }, { nil, false, 0, true } })
  expect_everywhere("not (a or b) or c", { { 1, nil, 3, 3 }, { nil, nil, 3, true } })
  expect_everywhere("not (a and b) and c", { { 1, 2, 3, false }, { nil, 2, 3, 3 } })
end)

case("a negated operand contributes a boolean", function()
  expect_everywhere("not a and b", { { 1, 2, 0, false }, { nil, 2, 0, 2 } })
  expect_everywhere("not a or b", { { nil, 2, 0, true }, { 1, 2, 0, 2 } })
  expect_everywhere("a or not b", { { 1, 2, 0, 1 }, { nil, 2, 0, false }, { nil, nil, 0, true } })
end)

case("comparisons and plain values mix in one expression", function()
  expect_everywhere("a == b or c", { { 1, 1, 3, true }, { 1, 2, 3, 3 }, { 1, 2, nil, nil } })
  expect_everywhere("a and b < c", { { nil, 1, 2, nil }, { 1, 1, 2, true }, { 1, 2, 2, false } })
  expect_everywhere("a or b > 1 and c", { { 7, 0, 3, 7 }, { nil, 0, 3, false }, { nil, 2, 3, 3 } })
  expect_everywhere("(a or b) == (c or 1)", { { 2, 1, nil, false }, { nil, 1, nil, true }, { 2, 1, 2, true } })
end)

case("a constant first operand keeps its own value", function()
  for expression, expected in pairs({ ["nil and a"] = {}, ["false and a"] = { false }, ["1 or a"] = { 1 },
    ["'s' or a"] = { "s" }, ["true or a"] = { true }, ["nil or a"] = { 5 }, ["false or a"] = { 5 }, ["0 and a"] = { 5 },
    ["nil or false"] = { false }, ["false or nil"] = {}, ["(1 or a) and 2"] = { 2 }, ["(nil and a) or 3"] = { 3 } }) do
    expect_everywhere(expression, { { 5, 0, 0, expected[1] } })
  end
end)

case("a constant in the middle keeps its own value", function()
  expect_everywhere("a and nil and b", { { 1, 2, 0, nil }, { false, 2, 0, false } })
  expect_everywhere("a and false or b", { { 1, 2, 0, 2 }, { nil, nil, 0, nil } })
  expect_everywhere("(a or true) and b", { { nil, 2, 0, 2 }, { 1, nil, 0, nil } })
  expect_everywhere("a or 7 or b", { { nil, 2, 0, 7 }, { 1, 2, 0, 1 } })
  expect_everywhere("(a and nil) == nil", { { 1, 0, 0, true }, { false, 0, 0, false } })
  expect_everywhere("not (a and 1)", { { 1, 0, 0, false }, { nil, 0, 0, true } })
  expect_everywhere("not (a or nil)", { { 1, 0, 0, false }, { false, 0, 0, true } })
end)

case("the second operand runs only when needed", function()
  local note, log = new_log()
  local _ = note("a", nil) and note("b"), note("c", 1) or note("d"), note("e", 1) and note("f"), note("g") or note("h")
  expect(log(), "a c e f g h")
end)

case("a logical operator gives exactly one value", function()
  expect_results(true and identity(1, 2))(1)
  expect_results(nil or identity())(nil)
  expect_results((function(...) return false or ... end)(1, 2))(1)
end)

case("a logical result can be indexed, called or used as a key", function()
  local t, no = { 10, 20, x = 30 }, identity(nil)
  expect_results((no or t).x, (t or no)[1], (no or identity)(4), t[no or 2], t[t and "x" or 1], #(t or ""))(
    30, 10, 4, 20, 30, 2)
  expect_table({ [no == nil] = 1, [t == nil] = 2 }, { [true] = 1, [false] = 2 })
end)

-- manual: 2.5.4
case("concatenation joins strings and numbers in order", function()
  local a, n = identity("a", 1)
  expect_results(a .. "b", n .. n, a .. n .. "-" .. 2.5 .. a, n .. 2 .. 3)("ab", "11", "a1-2.5a", "123")
end)

case("an empty string still turns a number into a string", function()
  local n = identity(5)
  expect_results(n .. "", "" .. n, "" .. n .. "", "" .. "", n)("5", "5", "5", "", 5)
end)

case("concatenation keeps zero and high bytes", function()
  expect_results(("\0" .. identity("\255\0") .. "\128"):byte(1, -1))(0, 255, 0, 128)
end)

case("concatenation leaves its operands unchanged", function()
  local a, b, c = "a", 1, "c"
  local joined = a .. b .. c
  b = c .. b .. a
  expect_results(a, b, c, joined)("a", "c1a", "c", "a1c")
end)

case("a logical operand cuts a chain of concatenations", function()
  local yes, no, x = identity("Y", nil, "x")
  expect_results(x .. (yes or x .. x), x .. (no or x .. x), (yes or x) .. x, x .. (yes and x .. yes) .. x)(
    "xY", "xxx", "Yx", "xxYx")
end)

case("a call in a concatenation gives one value", function()
  expect(identity("a", "b") .. identity("c", "d"), "ac")
end)

case("empty strings may stand anywhere in a chain", function()
  local empty, x = identity("", "x")
  expect_results(empty .. x .. empty .. x, x .. empty .. empty, empty .. empty .. x, 1 .. empty .. empty)(
    "xx", "x", "x", "1")
  expect_error(function() return {} .. empty end)
  expect_error(function() return empty .. x .. nil .. empty end)
end)

case("a string built piece by piece is an ordinary key", function()
  local text = ""
  for i = 1, 3000 do text = i % 2 == 0 and text .. "a" or "a" .. text end
  expect(({ [("a"):rep(3000)] = "found" })[text], "found")
end)
