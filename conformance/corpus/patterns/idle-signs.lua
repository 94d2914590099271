-- Signs that mean something in a regular expression, in the places where a pattern takes them as they are. Each
-- function is tried, since a port often translates the pattern separately for each.

local function expect_found_by_each(subject, pattern, found)
  local first = subject:find(found, 1, true)
  local start, finish = subject:find(pattern)
  expect(start, first, pattern)
  expect(finish, first + #found - 1, pattern)
  expect(subject:match("(" .. pattern .. ")"), found, pattern)
  local matches = {}
  for match in subject:gmatch("(" .. pattern .. ")") do matches[#matches + 1] = match end
  expect(matches[1], found, pattern)
  expect((subject:gsub(pattern, "", 1)), subject:sub(1, first - 1) .. subject:sub(first + #found), pattern)
end

local function expect_repetition_signs_idle(pattern, text)
  for sign in ("*+-?"):gmatch(".") do
    expect_found_by_each("x" .. text .. "z " .. text .. sign .. "z", pattern .. sign .. "z", text .. sign .. "z")
  end
end

-- manual: 5.4.1
case("a repetition sign after a capture is itself", function()
  expect_results(("12-34"):match("^(%d+)-(%d+)$"))("12", "34")
  expect_repetition_signs_idle("(a)", "a")
  expect_repetition_signs_idle("(%a%d)", "a1")
  expect_repetition_signs_idle("a()", "a")
end)

case("a repetition sign after a balanced pair is itself", function()
  expect_repetition_signs_idle("%b<>", "<a>")
end)

case("a repetition sign at the start of a pattern or a capture is itself", function()
  expect_repetition_signs_idle("", "")
end)

case("a repetition sign after another is itself", function()
  expect_repetition_signs_idle("a+", "aa")
  expect_repetition_signs_idle("ba?", "ba")
end)

case("a sign that is not magic is itself in find, match, gmatch and gsub alike", function()
  for sign in ([[!"#&',/:;<=>@\_`{|}~]]):gmatch(".") do
    expect_found_by_each("a b" .. sign .. "c", sign, sign)
    expect_found_by_each("a1 b a" .. sign .. "b", "%a" .. sign .. "b", "a" .. sign .. "b")
  end
end)
