-- Patterns are not regular expressions, though a port may translate them into its host's.

local PUNCTUATION = "!\"#$&'()*+,./:;<=>?@[\\_`{|}~"

local function expect_literal(text)
  expect_results(string.find("zz" .. text .. "z", "z?" .. text))(2, #text + 2)
end

-- The characters of the subject that the set holds.
local function held(set, subject)
  return (string.gsub(subject, ".", function(character) return not string.find(character, set) and "" end))
end

-- manual: 5.4.1
case("spaces, line ends and number signs in a pattern are themselves", function()
  for _, text in ipairs({ "a b", " ", "a#b", "a\nb", "a\tb", "/a/i" }) do expect_literal(text) end
end)

case("the backslash sequences of regular expressions are themselves", function()
  for _, text in ipairs({ "\\b", "\\w", "\\s", "\\1", "\\n", "\\Qa\\E", "\\x41", "\\u0041", "\\p{L}", "\\A",
    "\\\\" }) do
    expect_literal(text)
  end
end)

case("an unmatched brace or a lone bar is itself", function()
  for _, text in ipairs({ "{", "}", "a{", "a{,", "|", "a||b" }) do expect_literal(text) end
end)

case("any two signs in a set are just two members", function()
  for first = 1, #PUNCTUATION do
    for second = first, #PUNCTUATION do
      local left, right = string.sub(PUNCTUATION, first, first), string.sub(PUNCTUATION, second, second)
      expect(string.match("z" .. left .. right .. "z", "[" .. left .. right .. "]+"), left .. right)
    end
  end
end)

case("doubled signs in a set are no operators on sets", function()
  expect_results(held("[a-c&&b]", "abcd&"), held("[a||b]", "abc|"), held("[ab~~b]", "abc~"))("abc&", "ab|", "ab~")
end)

case("an opening bracket in a set does not start another set", function()
  expect_results(string.match("[c]", "[a[b]c%]"), held("[^[]", "a[]"))("[c]", "a]")
end)

case("a negated class in a set joins the other members", function()
  expect_results(held("[%D5]", "a45"), held("[^%D5]", "a45"), held("[%W%d]", "a_4"), held("[^%S\n]", "a \n"))(
    "a5", "4", "_4", " ")
end)

case("a hyphen beside a class in a set is itself", { level = "reference" }, function()
  expect_results(held("[%w-]", "a-_."), held("[%w_-]", "a-_."), held("[%w-_]", "a-_.^"), held("[-%d]", "a-1."),
    held("[%d-%s]", "a-1 ."))("a-", "a-_", "a-_", "-1", "-1 ")
end)

case("a range may start or end at a sign that is magic outside a set", function()
  expect_results(held("[(-+]", "'()*+,"), held("[*-.]", ")*+,-./"), held("[Z-\\]", "YZ[\\]"))("()*+", "*+,-.", "Z[\\")
end)

case("each suffix may follow a set or an escape at the end of a capture", function()
  for suffix, wanted in pairs({ ["*"] = "ab", ["+"] = "ab", ["-"] = "", ["?"] = "a" }) do
    expect_results(string.match("<ab/>", "<([^>/]" .. suffix .. ")[^/]*(%/" .. suffix .. ")>"))(wanted, "/")
  end
end)

case("a dot matches every line end, with every suffix", function()
  local text = "a\n\r\r\n\133b"
  expect_results(string.match(text, "a.*b"), string.match(text, "a.+b"), string.match(text, "a.-b"),
    string.match("a\nb", "a.?b"))(text, text, text, "a\nb")
end)

case("a dollar sign does not match before a final line end", function()
  expect_results(string.find("a\r\n", "a$"), string.find("a\r", "a$"), (string.find("a\n", "$")))(nil, nil, 3)
end)

case("a repetition in a capture may run over a long subject", function()
  local line = string.rep("word ", 20000)
  expect_results(string.match(line .. "\n" .. line, "^(.-)\n([%a ]*)$"))(line, line)
end)

case("many optional items before as many required ones still match", function()
  expect(string.match("aaaaaaaaaaaa", string.rep("a?", 12) .. "aaaaaaaaaaaa"), "aaaaaaaaaaaa")
end)

-- manual: 5.4 string.gsub
case("an anchor in gsub holds for the subject, not for each line or each rest", function()
  expect_results(string.gsub("  a\n  b", "^ ", ""))(" a\n  b", 1)
  expect_results(string.gsub("a \nb ", " $", ""))("a \nb", 1)
end)

case("the group references of other languages in a replacement are themselves", function()
  for _, text in ipairs({ "$0", "${1}", "$'", "$<a>", "\\0", "\\g<1>", "\\", "$", "\\n" }) do
    expect(string.gsub("a", "(a)", text), text)
    expect(string.gsub("a", "a", function() return text end), text)
  end
end)

case("replacements longer and shorter than their matches do not shift later matches", function()
  expect_results(string.gsub("a,bbb,c,ddd,e", "%a+", { a = "AAAA", bbb = "", ddd = "D", e = "EE" }))("AAAA,,c,D,EE", 5)
  expect_results(string.gsub("a,bbb,c", "()%a+()", "<%1-%2>"))("<1-2>,<3-6>,<7-8>", 3)
end)

case("a pattern without magic characters still has its replacement expanded and its limit kept", function()
  expect_results(string.gsub("ab ab ab", "ab", "%0%%", 2))("ab% ab% ab", 2)
end)
