-- Files, commands, the environment and the locale.

-- moonproof helpers: count_values, file_holding, read_file, write_file

local function exists(name)
  local file = io.open(name)
  return file ~= nil and file:close() ~= nil
end

-- manual: 5.8 os.remove
case("remove deletes the named file only", function()
  io.open("other", "w"):close()
  os.remove(write_file("data", "text"), "other")
  expect_results(exists("data"), exists("other"))(false, true)
  os.remove("other")
end)

case("remove gives exactly true", { level = "reference" }, function()
  expect_results(os.remove(write_file("data", "text")))(true)
end)

case("removing a missing file is a failure, not an error", function()
  local result, message = os.remove("absent")
  expect_results(result, type(message))(nil, "string")
end)

case("a failed removal gives the name, the system's text and its code", { level = "platform" }, function()
  expect_results(os.remove("absent"))(nil, "absent: No such file or directory", 2)
  expect_results(os.remove(""))(nil, ": No such file or directory", 2)
end)

case("remove deletes an empty directory", { level = "platform" }, function()
  os.execute("mkdir vacant")
  expect_results(os.remove("vacant"))(true)
  expect(exists("vacant"), false)
end)

case("remove refuses a directory that is not empty", { level = "platform" }, function()
  os.execute("mkdir full && : > full/file")
  expect_results(os.remove("full"))(nil, "full: Directory not empty", 39)
  expect_results(os.remove("full/file"), os.remove("full"))(true, true)
end)

case("an open file stays readable after its removal", { level = "platform" }, function()
  local file = file_holding("text")
  expect_results(os.remove("data"))(true)
  expect_results(file:read("*a"))("text")
end)

case("remove converts a number to a name", function()
  io.open("77", "w"):close()
  os.remove(77)
  expect(exists("77"), false)
end)

case("remove names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() os.remove() end, "bad argument #1 to 'remove' (string expected, got no value)")
  expect_error(function() os.remove(nil) end, "bad argument #1 to 'remove' (string expected, got nil)")
end)

case("remove names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() os.remove(false) end, "bad argument #1 to 'remove' (string expected, got boolean)")
  expect_error(function() os.remove({}) end, "bad argument #1 to 'remove' (string expected, got table)")
end)

-- manual: 5.8 os.rename
case("rename moves the contents to the new name", function()
  os.rename(write_file("data", "text"), "moved")
  expect_results(exists("data"), read_file("moved"))(false, "text")
  os.remove("moved")
end)

case("rename gives exactly true", { level = "reference" }, function()
  expect_results(os.rename(write_file("data", "text"), "moved", "extra"))(true)
  os.remove("moved")
end)

case("renaming a missing file is a failure, not an error", function()
  local result, message = os.rename("absent", "moved")
  expect_results(result, type(message))(nil, "string")
end)

case("a failed renaming names the old file, whichever is at fault", { level = "platform" }, function()
  expect_results(os.rename("absent", "moved"))(nil, "absent: No such file or directory", 2)
  expect_results(os.rename(write_file("data", "text"), "absent/file"))(nil, "data: No such file or directory", 2)
  expect(read_file("data"), "text")
end)

case("rename replaces a file that exists", { level = "platform" }, function()
  os.rename(write_file("data", "new"), "moved")
  expect_results(os.rename("moved", write_file("data", "old")))(true)
  expect(read_file("data"), "new")
end)

case("renaming a file to itself keeps it", { level = "platform" }, function()
  expect_results(os.rename(write_file("data", "text"), "data"))(true)
  expect(read_file("data"), "text")
end)

case("rename moves a directory, but not a file onto one", { level = "platform" }, function()
  os.execute("mkdir before")
  expect_results(os.rename("before", "after"))(true)
  expect_results(os.rename(write_file("data", "text"), "after"))(nil, "data: Is a directory", 21)
  expect_results(os.remove("after"))(true)
end)

case("rename converts numbers to names", function()
  os.rename(write_file("data", "text"), 1)
  os.rename(1, 2)
  expect(read_file("2"), "text")
  os.remove("2")
end)

case("rename names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() os.rename() end, "bad argument #1 to 'rename' (string expected, got no value)")
  expect_error(function() os.rename(nil, "moved") end, "bad argument #1 to 'rename' (string expected, got nil)")
  expect_error(function() os.rename("absent") end, "bad argument #2 to 'rename' (string expected, got no value)")
  expect_error(function() os.rename("absent", nil) end, "bad argument #2 to 'rename' (string expected, got nil)")
end)

case("rename names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() os.rename(false, "moved") end, "bad argument #1 to 'rename' (string expected, got boolean)")
  expect_error(function() os.rename({}, "moved") end, "bad argument #1 to 'rename' (string expected, got table)")
  expect_error(function() os.rename("absent", false) end, "bad argument #2 to 'rename' (string expected, got boolean)")
  expect_error(function() os.rename("absent", {}) end, "bad argument #2 to 'rename' (string expected, got table)")
end)

-- manual: 5.8 os.tmpname
case("tmpname gives one name that can be written", function()
  local names = { os.tmpname("ignored") }
  expect_results(#names, type(names[1]))(1, "string")
  local file = assert(io.open(names[1], "w"))
  file:write("text")
  file:close()
  expect(read_file(names[1]), "text")
  os.remove(names[1])
end)

case("each name is new", function()
  local first, second = os.tmpname(), os.tmpname()
  os.remove(first)
  os.remove(second)
  expect(first == second, false)
end)

case("tmpname creates the file, empty", { level = "platform" }, function()
  local name = os.tmpname()
  expect(read_file(name), "")
  expect_results(os.remove(name))(true)
end)

case("the name is lua_ and six characters in /tmp", { level = "platform" }, function()
  local name = os.tmpname()
  os.remove(name)
  expect_match(name, "^/tmp/lua_%w%w%w%w%w%w$")
end)

-- manual: 5.8 os.getenv
case("an undefined variable gives exactly one nil", function()
  expect_results(os.getenv("MOONPROOF_NEVER_DEFINED"))(nil)
  expect_results(os.getenv(""))(nil)
  expect_results(os.getenv(404))(nil)
end)

case("names of JavaScript properties are not variables", function()
  expect_results(os.getenv("constructor"), os.getenv("__proto__"), os.getenv("toString"))(nil, nil, nil)
end)

case("there is no default-value argument", { level = "reference" }, function()
  expect_results(os.getenv("MOONPROOF_NEVER_DEFINED", "fallback"))(nil)
end)

case("a defined variable gives the value that a child process sees", { level = "platform" }, function()
  if not os.getenv("PATH") then
    expect(os.execute("env | grep -q '^PATH='") == 0, false)
    return
  end
  local pipe = io.popen('printf %s "$PATH"')
  expect_results(os.getenv("PATH"))((pipe:read("*a")))
  pipe:close()
end)

case("a name must match whole, up to its first zero", { level = "platform" }, function()
  expect_results(os.getenv("PAT"), os.getenv("PATH="), os.getenv("pATH"))(nil, nil, nil)
  expect_results(os.getenv("PATH\0more"))(os.getenv("PATH"))
end)

case("getenv names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() os.getenv() end, "bad argument #1 to 'getenv' (string expected, got no value)")
  expect_error(function() os.getenv(nil) end, "bad argument #1 to 'getenv' (string expected, got nil)")
end)

case("getenv names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() os.getenv(false) end, "bad argument #1 to 'getenv' (string expected, got boolean)")
  expect_error(function() os.getenv({}) end, "bad argument #1 to 'getenv' (string expected, got table)")
end)

-- manual: 5.8 os.execute
case("execute without a command gives one number", function()
  expect(count_values(os.execute()), 1)
  expect(type(os.execute()), "number")
end)

case("a shell is available", { level = "platform" }, function()
  expect_results(os.execute())(1)
  expect_results(os.execute(nil))(1)
end)

case("a command that succeeds gives zero", { level = "platform" }, function()
  expect_results(os.execute("true"))(0)
  expect_results(os.execute(""))(0)
  expect_results(os.execute("exit 0", "exit 1"))(0)
end)

case("the exit code is in the second byte of the status", { level = "platform" }, function()
  expect_results(os.execute("exit 1"))(256)
  expect_results(os.execute("exit 255"))(65280)
end)

case("an unknown command has exit code 127", { level = "platform" }, function()
  expect_results(os.execute("exec 2>&-; ./absent"))(127 * 256)
end)

case("a signal is in the first byte of the status", { level = "platform" }, function()
  expect_results(os.execute("kill -9 $$"))(9)
end)

case("the shell runs the command in the working directory and is waited for", { level = "platform" }, function()
  os.execute("sleep 0.02; echo a b | tr ab xy > " .. write_file("data", "old"))
  expect(read_file("data"), "x y\n")
end)

case("a command ends at its first zero", { level = "platform" }, function()
  expect_results(os.execute("exit 1\0002"))(256)
end)

case("execute does not flush pending output", { level = "platform" }, function()
  local file = file_holding("", "w")
  file:write("pending")
  expect_results(os.execute("test -s data"))(256)
  file:close()
end)

case("execute names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() os.execute(false) end, "bad argument #1 to 'execute' (string expected, got boolean)")
  expect_error(function() os.execute({}) end, "bad argument #1 to 'execute' (string expected, got table)")
end)

-- manual: 5.8 os.exit
case("a code that is not a number is an error, and the program goes on", { level = "reference" }, function()
  expect_error(function() os.exit("failure") end, "bad argument #1 to 'exit' (number expected, got string)")
  expect_error(function() os.exit({}) end, "bad argument #1 to 'exit' (number expected, got table)")
end)

case("a boolean is not a code", { level = "reference" }, function()
  expect_error(function() os.exit(true) end, "bad argument #1 to 'exit' (number expected, got boolean)")
  expect_error(function() os.exit(false) end, "bad argument #1 to 'exit' (number expected, got boolean)")
end)

-- manual: 5.8 os.setlocale
case("a program starts in the C locale", function()
  expect_results(os.setlocale())("C")
  expect_results(os.setlocale(nil))("C")
end)

case("the C locale can be set", function()
  expect_results(os.setlocale("C"))("C")
  expect_results(os.setlocale("C", nil))("C")
end)

case("every category can be asked for and set", function()
  for _, category in ipairs({ "all", "collate", "ctype", "monetary", "numeric", "time" }) do
    expect_results(os.setlocale(nil, category))("C")
    expect_results(os.setlocale("C", category))("C")
  end
end)

case("an unknown locale gives nil and changes nothing", function()
  expect_results(os.setlocale("no_SUCH.locale"))(nil)
  expect_results(os.setlocale("no_SUCH.locale", "time"))(nil)
  expect_results(os.setlocale())("C")
end)

case("POSIX is another name of the C locale", { level = "platform" }, function()
  expect_results(os.setlocale("POSIX"))("C")
end)

case("the empty string sets the native locale, or fails", function()
  local native = os.setlocale("")
  local current = os.setlocale()
  os.setlocale("C")
  expect(current, native or "C")
  expect(native == "", false)
end)

case("an unknown category is named", { level = "reference" }, function()
  expect_error(function() os.setlocale("C", "money") end, "bad argument #2 to 'setlocale' (invalid option 'money')")
  expect_error(function() os.setlocale(nil, "ALL") end, "bad argument #2 to 'setlocale' (invalid option 'ALL')")
  expect_error(function() os.setlocale("C", "") end, "bad argument #2 to 'setlocale' (invalid option '')")
  expect_error(function()
    os.setlocale("C", "messages")
  end, "bad argument #2 to 'setlocale' (invalid option 'messages')")
end)

case("a category is set alone", { level = "platform" }, function()
  local categories = { "collate", "ctype", "monetary", "numeric", "time" }
  for _, category in ipairs(categories) do
    local name = os.setlocale("C.UTF-8", category)
    if not name then
      skip("the locale C.UTF-8 is not installed")
    end
    for _, other in ipairs(categories) do
      expect(os.setlocale(nil, other), other == category and name or "C", category .. " " .. other)
    end
    expect_match(os.setlocale(), "LC_" .. category:upper() .. "=C%.UTF%-8")
    os.setlocale("C")
  end
end)

case("the category defaults to all", { level = "platform" }, function()
  local name = os.setlocale("C.UTF-8")
  if not name then
    skip("the locale C.UTF-8 is not installed")
  end
  for _, category in ipairs({ "all", "collate", "ctype", "monetary", "numeric", "time" }) do
    expect(os.setlocale(nil, category), name, category)
  end
  os.setlocale("C")
end)

case("setlocale names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function()
    os.setlocale(false, "all")
  end, "bad argument #1 to 'setlocale' (string expected, got boolean)")
  expect_error(function() os.setlocale({}, "all") end, "bad argument #1 to 'setlocale' (string expected, got table)")
  expect_error(function() os.setlocale("C", false) end, "bad argument #2 to 'setlocale' (string expected, got boolean)")
  expect_error(function() os.setlocale("C", {}) end, "bad argument #2 to 'setlocale' (string expected, got table)")
end)

case("the list that names mixed locales sets them again", { level = "platform" }, function()
  if not os.setlocale("C.UTF-8", "time") then skip("the locale C.UTF-8 is not installed") end
  local mixed = os.setlocale()
  expect_match(mixed, "^LC_CTYPE=C;LC_NUMERIC=C;LC_TIME=C%.UTF%-8;LC_COLLATE=C;")
  os.setlocale("C")
  expect_results(os.setlocale(mixed, "time"), os.setlocale("LC_CTYPE=C;LC_TIME=C"))(nil, nil)
  expect_results(os.setlocale(mixed), os.setlocale(nil, "time"))(mixed, "C.UTF-8")
end)

case("the UTF-8 variant of the C locale keeps the spelling that was asked for", { level = "platform" }, function()
  for _, name in ipairs({ "C.UTF-8", "C.utf8", "C.UTF8", "C.utf-8" }) do expect_results(os.setlocale(name))(name) end
  expect_results(os.setlocale("C.UTF-8x"), os.setlocale("xC.UTF-8"))(nil, nil)
end)
