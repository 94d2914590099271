-- Indexing a string is an ordinary access through its metatable, though a port's host has members and methods of its own.

-- manual: 5.4
case("a function read from a string with a dot is not bound to that string", function()
  local text = "moon"
  expect(text.upper("sun"), "SUN")
  expect(text.len("a"), 1)
  expect(text.format("%d of %s", 3, "four"), "3 of four")
  expect(text.rep("ab", 2), "abab")
  expect_results(text.find("tide", "d"))(3, 3)
  expect_error(function() return text.len() end)
end)

case("indexing a string with a name gives the function of the string library itself", function()
  local text = "moon"
  for _, name in ipairs({ "byte", "char", "dump", "find", "format", "gmatch", "gsub", "len", "lower", "match", "rep",
    "reverse", "sub", "upper" }) do
    expect(text[name], string[name], name)
  end
end)

case("a string is indexed alike as a literal, an upvalue, a field and a result", function()
  local text, record = "moon", { text = "" }
  expect(("moon").reverse("ab"), "ba")
  expect((function() return text.reverse("ab") end)(), "ba")
  expect(record.text.reverse("ab"), "ba")
  expect(text:upper().reverse("ab"), "ba")
  expect((text .. 1).reverse("ab"), "ba")
end)

case("a string has none of the members of another language's strings", function()
  local text = "moon"
  for _, name in ipairs({ "length", "Length", "size", "toString", "ToString", "constructor", "charAt", "substring",
    "Substring", "split", "trim", "Trim", "replace", "Format", "ToUpper", "hashCode", "__proto__", "__index" }) do
    expect(text[name], nil, name)
  end
end)

case("indexing a string with a number gives nil and not a character", function()
  local text = "moon"
  expect_results(text[0], text[1], text[4], text[5], text[-1], text["1"])(nil, nil, nil, nil, nil, nil)
end)
