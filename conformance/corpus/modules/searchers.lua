-- How require finds a module: the searchers and their paths.

-- moonproof helpers: count_values, error_of_call, identity, in_thread, is_file_open, noop, set_search_paths, write_file

-- The file names that a searcher reports having tried, separated by spaces.
local function files_tried(searcher, name)
  return (package.loaders[searcher](name):gsub("\n\tno file '(.-)'", " %1"):sub(2))
end

-- manual: 5.3 package.loaders
case("there are four searchers", function()
  expect(#package.loaders, 4)
  for index = 1, 4 do
    expect(type(package.loaders[index]), "function")
  end
end)

case("searchers are called in order with only the name until one gives a function", function()
  local log = {}
  local function searcher(label, result)
    return function(...) log[#log + 1] = label .. count_values(...) .. ...; return result end
  end
  package.loaders[1], package.loaders[2] = searcher("a"), searcher("b", "reason")
  package.loaders[3], package.loaders[4] = searcher("c", string.upper), searcher("d", error)
  expect_results(require("mod", "extra"))("MOD")
  expect_table(log, { "a1mod", "b1mod", "c1mod" })
end)

case("a searcher added at the end is tried last", function()
  set_search_paths("")
  package.loaders[5] = function() return string.upper end
  package.preload.early = identity
  expect_results(require("early"), require("late"))("early", "LATE")
end)

case("a searcher added at the front is tried first", function()
  table.insert(package.loaders, 1, function() return string.upper end)
  package.preload.mod = identity
  expect_results(require("mod"))("MOD")
end)

case("the second result of a searcher is not passed to the loader", { level = "reference" }, function()
  package.loaders = { function() return count_values, "data" end }
  expect_results(require("mod"))(1)
end)

case("strings and numbers from searchers are joined and other values dropped", { level = "reference" }, function()
  local searchers = {}
  for index, result in ipairs({ " a", {}, 12, true, false, " b" }) do
    searchers[index] = function() return result, " second" end
  end
  package.loaders = searchers
  expect(error_of_call(require, "mod"), "module 'mod' not found: a12 b")
end)

case("the search ends at the first hole, read raw", { level = "reference" }, function()
  package.loaders = setmetatable({ noop, nil, error }, { __index = error })
  expect(error_of_call(require, "mod"), "module 'mod' not found:")
end)

case("a searcher may be a callable object", { level = "reference" }, function()
  package.loaders = { setmetatable({}, { __call = function() return identity end }) }
  expect_results(require("mod"))("mod")
end)

case("a searcher that cannot be called is an error", { level = "reference" }, function()
  package.loaders = { false }
  expect(error_of_call(require, "mod"), "attempt to call a boolean value")
end)

case("an error in a searcher propagates and leaves no entry", { level = "reference" }, function()
  package.loaders = { function() error("broken", 0) end }
  expect_results(pcall(require, "mod"))(false, "broken")
  expect(package.loaded.mod, nil)
end)

case("package.loaders must be a table unless the module is loaded", { level = "reference" }, function()
  package.loaders = nil
  expect_error(function() require("mod") end, "'package.loaders' must be a table")
  expect_results(require("string"))(string)
end)

case("the first searcher returns the entry of package.preload", function()
  package.preload.mod = identity
  expect_results(package.loaders[1]("mod"))(identity)
end)

case("the first searcher explains a miss", { level = "reference" }, function()
  expect_results(package.loaders[1]("a.b"))("\n\tno field package.preload['a.b']")
end)

case("the second searcher returns the chunk without running it", function()
  set_search_paths("./?.lua")
  write_file("found.lua", "ran = true return ...")
  expect_results(count_values(package.loaders[2]("found")), ran)(1, nil)
  expect_results(package.loaders[2]("found")(7))(7)
  expect(package.loaded.found, nil)
end)

case("the file searchers explain a miss with one string", { level = "reference" }, function()
  set_search_paths("?.lua", "?.so")
  expect_results(package.loaders[2]("a.b"))("\n\tno file 'a/b.lua'")
  expect_results(package.loaders[3]("a.b"))("\n\tno file 'a/b.so'")
  expect_results(package.loaders[4]("a.b"))("\n\tno file 'a.so'")
end)

case("the fourth searcher tries the name up to its first dot", { level = "reference" }, function()
  set_search_paths("?.lua", "?.so;lib/?.dll")
  expect(files_tried(4, "a.b.c"), "a.so lib/a.dll")
  expect(files_tried(4, ".b"), ".so lib/.dll")
end)

case("the fourth searcher returns nothing for a name without a dot", { level = "reference" }, function()
  expect_results(package.loaders[4]("plain"))()
end)

case("every searcher wants a string", { level = "reference" }, function()
  for index = 1, 4 do
    local searcher = package.loaders[index]
    expect_error(function() searcher() end, "bad argument #1 to 'searcher' (string expected, got no value)")
  end
end)

-- manual: 5.3 package.path
case("package.path is a string", function()
  expect(type(package.path), "string")
end)

case("a file on the path is run with the module name", function()
  set_search_paths("./?.lua")
  write_file("plain.lua", "return { select('#', ...), ... }")
  expect_table(require("plain"), { 1, "plain" })
end)

case("templates are tried in order", function()
  write_file("order.one", "return 1")
  write_file("order.two", "return 2")
  set_search_paths("./?.none;./?.two;./?.one")
  expect_results(require("order"))(2)
end)

case("the last template is tried", function()
  set_search_paths("./?.a;./?.b;./?")
  write_file("last", "return 'found'")
  expect_results(require("last"))("found")
end)

case("every question mark is replaced", function()
  set_search_paths("./?-?.lua")
  write_file("twice-twice.lua", "return 2")
  expect_results(require("twice"))(2)
end)

case("a template needs no question mark", function()
  set_search_paths("fixed.lua")
  write_file("fixed.lua", "return ...")
  expect_results(require("any.name"))("any.name")
end)

case("a dot in the name is a directory separator", { level = "platform" }, function()
  set_search_paths("?.lua")
  os.execute("mkdir -p outer/inner")
  write_file("outer/inner/leaf.lua", "return ...")
  local result = require("outer.inner.leaf")
  os.remove("outer/inner/leaf.lua")
  os.remove("outer/inner")
  os.remove("outer")
  expect_results(result, package.loaded.outer)("outer.inner.leaf", nil)
end)

case("every dot of the name is replaced and none of the template", { level = "reference" }, function()
  set_search_paths("../x.y/?.lua")
  expect(files_tried(2, ".a..b."), "../x.y//a//b/.lua")
end)

case("the name is inserted literally", { level = "reference" }, function()
  set_search_paths("<?>;%1??")
  expect(files_tried(2, "%0$&?;-\255"), "<%0$&?;-\255> %1%0$&?;-\255%0$&?;-\255")
end)

case("empty templates are skipped", { level = "reference" }, function()
  set_search_paths(";;;?.a;;;?.b;")
  expect(files_tried(2, "m"), "m.a m.b")
end)

case("templates are not trimmed and may be one character long", { level = "reference" }, function()
  set_search_paths("?; ? ;x")
  expect(files_tried(2, "m"), "m  m  x")
end)

case("an empty path tries nothing", { level = "reference" }, function()
  set_search_paths("", ";")
  expect_results(package.loaders[2]("m"), package.loaders[3]("m"))("", "")
end)

case("a path may be long", { level = "reference" }, function()
  set_search_paths(("./?.none;"):rep(1500) .. "./?.lua")
  write_file("far.lua", "return 'far'")
  expect_results(require("far"))("far")
end)

case("a path ends at a zero byte", { level = "reference" }, function()
  set_search_paths("?.a\0;?.b")
  expect(files_tried(2, "m"), "m.a")
end)

case("package.path must be a string or a number", { level = "reference" }, function()
  set_search_paths(12)
  expect(files_tried(2, "m"), "12")
  set_search_paths({})
  expect(error_of_call(require, "m"), "'package.path' must be a string")
  set_search_paths(nil)
  expect(error_of_call(require, "m"), "'package.path' must be a string")
end)

case("the fields of package are read through __index", { level = "reference" }, function()
  local inherited = { path = "?.inherited", preload = {}, loaders = package.loaders, cpath = "" }
  package.path, package.preload, package.loaders, package.cpath = nil, nil, nil, nil
  setmetatable(package, { __index = inherited })
  local _, message = pcall(require, "m")
  setmetatable(package, nil)
  expect(message, "module 'm' not found:\n\tno field package.preload['m']\n\tno file 'm.inherited'")
end)

case("a syntax error ends the search and names module and file", { level = "reference" }, function()
  set_search_paths("./?.bad;./?.good")
  write_file("broken.bad", "x =")
  write_file("broken.good", "return 1")
  local expected = "error loading module 'broken' from file './broken.bad':\n\t"
    .. "./broken.bad:1: unexpected symbol near '<eof>'"
  expect(error_of_call(require, "broken"), expected)
  expect(package.loaded.broken, nil)
end)

case("a runtime error in a module names the file as found", { level = "reference" }, function()
  set_search_paths("./?.lua")
  write_file("failing.lua", "#!lua\nerror('m')")
  expect(error_of_call(compile("require('failing')")), "./failing.lua:2: m")
end)

case("a directory on the path is found and cannot be read", { level = "platform" }, function()
  set_search_paths(".")
  expect(error_of_call(require, "m"), "error loading module 'm' from file '.':\n\tcannot read .: Is a directory")
end)

case("an empty file is a module", function()
  set_search_paths("./?.lua")
  write_file("empty.lua", "")
  expect_results(require("empty"))(true)
end)

case("a module runs in the global environment and not in that of its caller", function()
  set_search_paths("./?.lua")
  write_file("where.lua", "return getfenv(1)")
  expect_results(setfenv(function() return (require("where")) end, { require = require })())(_G)
end)

case("a module runs in the environment of the requiring thread", { level = "reference" }, function()
  set_search_paths("./?.lua")
  write_file("tagged.lua", "return tag")
  expect_results(in_thread(function() setfenv(0, { tag = "thread" }); return require("tagged") end))("thread")
end)

case("require does not use the global loadfile or io.open", { level = "reference" }, function()
  set_search_paths("./?.lua")
  write_file("direct.lua", "return 1")
  loadfile, io.open = nil, nil
  expect_results(require("direct"))(1)
end)

case("searching leaves no file open", { level = "platform" }, function()
  set_search_paths("./?.lua")
  write_file("closed.lua", "return 1")
  expect_results(require("closed"), is_file_open("closed.lua"))(1, false)
end)

-- manual: 5.3 package.cpath
case("package.cpath is a string", function()
  expect(type(package.cpath), "string")
end)

case("a dotted name is searched on cpath in full and then by its root", { level = "reference" }, function()
  set_search_paths("?.lua", "?.so")
  local expected = "module 'a.b' not found:\n\tno field package.preload['a.b']"
    .. "\n\tno file 'a/b.lua'\n\tno file 'a/b.so'\n\tno file 'a.so'"
  expect(error_of_call(require, "a.b"), expected)
end)

case("a hyphen stays in the file name", { level = "reference" }, function()
  set_search_paths("", "?.so")
  expect(files_tried(3, "a.v1-b"), "a/v1-b.so")
end)

case("package.cpath must be a string", { level = "reference" }, function()
  package.path, package.cpath = "", false
  expect(error_of_call(require, "m"), "'package.cpath' must be a string")
end)

case("a Lua file comes before a file on cpath", function()
  set_search_paths("./?.lua", "./?.so")
  write_file("twin.lua", "return 'lua'")
  write_file("twin.so", "")
  expect_results(require("twin"))("lua")
end)

case("a file on cpath that is no library is an error", { level = "reference" }, function()
  set_search_paths("", "./?.so")
  write_file("fake.so", "return 1")
  expect_match(error_of_call(require, "fake"), "^error loading module 'fake' from file '%./fake%.so':\n\t.")
  expect_match(error_of_call(require, "fake.sub"), "^error loading module 'fake%.sub' from file '%./fake%.so':\n\t.")
end)

-- manual: 5.3 package.loadlib
case("loadlib returns nil, a message and the stage that failed", { level = "reference" }, function()
  local library, message = package.loadlib("./absent.so", "luaopen_absent")
  expect_results(library, type(message), count_values(package.loadlib("./absent.so", "f")))(nil, "string", 3)
end)

case("a library that cannot be opened fails at the stage open", { level = "platform" }, function()
  expect_results(select(3, package.loadlib("./absent.so", "f")))("open")
end)

case("loadlib wants two strings", { level = "reference" }, function()
  expect_error(function() package.loadlib() end, "bad argument #1 to 'loadlib' (string expected, got no value)")
  expect_error(
    function() package.loadlib("./absent.so") end,
    "bad argument #2 to 'loadlib' (string expected, got no value)"
  )
end)

-- manual: 5.3 package.config
case("package.config lists the five special characters", { level = "platform" }, function()
  expect(package.config, "/\n;\n?\n!\n-")
end)

-- manual: 5.3 package.loaders
case("the list of searchers has no key but 1 to 4", function()
  local keys = {}
  for key in pairs(package.loaders) do keys[key] = true end
  expect_table(keys, { true, true, true, true })
end)

case("a searcher takes a number for a name, and ignores further arguments", { level = "reference" }, function()
  package.path, package.cpath = "./?.none", "./?.so"
  expect_results(package.loaders[1](12, 1, 2))("\n\tno field package.preload['12']")
  expect_results(package.loaders[2](12, 1, 2))("\n\tno file './12.none'")
  expect_results(package.loaders[3](12, 1, 2))("\n\tno file './12.so'")
  expect_results(package.loaders[4](12.5, 1, 2))("\n\tno file './12.so'")
end)

case("a userdata does not serve as package.preload or package.loaders", { level = "reference" }, function()
  local searchers = package.loaders
  package.loaders = io.stdout
  expect_error(function() require("absent") end, "'package.loaders' must be a table")
  package.loaders, package.preload = searchers, io.stdout
  expect_error(function() require("absent") end, "'package.preload' must be a table")
end)
