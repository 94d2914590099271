-- How require caches modules and calls their loaders.

-- moonproof helpers: count_values, error_of_call, identity, in_thread, noop, set_search_paths, write_file

-- manual: 5.3 require
case("require returns and stores the result of the loader", function()
  local exports = {}
  package.preload.mod = function() return exports end
  expect_results(require("mod"))(exports)
  expect(package.loaded.mod, exports)
end)

case("require sets no global", function()
  package.preload.mod = function() return {} end
  require("mod")
  expect(mod, nil)
end)

case("the loader receives only the module name", function()
  package.preload.mod = function(...) return { count_values(...), ... } end
  expect_table(require("mod", "extra"), { 1, "mod" })
end)

case("only the first result of the loader is kept", function()
  package.preload.mod = function() return "first", "second" end
  expect_results(require("mod"))("first")
end)

case("a module is loaded once", function()
  local runs = 0
  package.preload.mod = function() runs = runs + 1 end
  require("mod")
  expect_results(require("mod", "extra"))(true)
  expect(runs, 1)
end)

case("a loader without a result stores true", function()
  package.preload.mod = noop
  expect_results(require("mod"))(true)
  expect(package.loaded.mod, true)
end)

case("a nil result stores true", { level = "reference" }, function()
  package.preload.mod = function() return nil, "ignored" end
  expect_results(require("mod"))(true)
end)

case("a value that the loader stores is kept when it returns nothing", function()
  package.preload.mod = function(name) package.loaded[name] = "stored" end
  expect_results(require("mod"))("stored")
end)

case("the result of the loader wins over the value that it stores", function()
  package.preload.mod = function(name) package.loaded[name] = "stored"; return "returned" end
  expect_results(require("mod"))("returned")
  expect(package.loaded.mod, "returned")
end)

case("a false result is stored and the module loads again", { level = "reference" }, function()
  local runs = 0
  package.preload.mod = function() runs = runs + 1; return false end
  expect_results(require("mod"))(false)
  expect(package.loaded.mod, false)
  require("mod")
  expect(runs, 2)
end)

case("a loader that stores nil or false makes require return it", { level = "reference" }, function()
  package.preload.cleared = function(name) package.loaded[name] = nil end
  package.preload.denied = function(name) package.loaded[name] = false end
  expect_results(require("cleared"))(nil)
  expect_results(require("denied"))(false)
end)

case("clearing the entry loads the module again", function()
  local runs = 0
  package.preload.mod = function() runs = runs + 1; return runs end
  require("mod")
  package.loaded.mod = nil
  expect_results(require("mod"))(2)
end)

case("an error in the loader propagates", function()
  local token = {}
  package.preload.mod = function() error(token) end
  expect_results(pcall(require, "mod"))(false, token)
end)

case("a module that has failed cannot be required again until its entry is cleared", { level = "reference" }, function()
  package.preload.mod = function() error("m") end
  pcall(require, "mod")
  package.preload.mod = function() return "repaired" end
  expect(error_of_call(compile("\nrequire('mod')")), "chunk:2: loop or previous error loading module 'mod'")
  package.loaded.mod = nil
  expect_results(require("mod"))("repaired")
end)

case("modules that require each other are reported as a loop", { level = "reference" }, function()
  package.preload.first = function() return require("second") end
  package.preload.second = function() return require("first") end
  expect_error(function() require("first") end, "loop or previous error loading module 'first'")
end)

case("a module that stores itself early may be required in a cycle", function()
  package.preload.first = function() package.loaded.first = { name = "first" }; require("second") end
  package.preload.second = function() return { peer = require("first") } end
  expect(require("first"), require("second").peer)
end)

case("the entry is a userdata while the module loads", { level = "reference" }, function()
  package.preload.mod = function() return type(package.loaded.mod) end
  expect_results(require("mod"))("userdata")
end)

case("a module that is not found is an error and leaves no entry", function()
  set_search_paths("./?.lua")
  expect_error(function() require("absent") end)
  expect(package.loaded.absent, nil)
end)

case("the error lists every place tried", { level = "reference" }, function()
  set_search_paths("./?.lua;lib/?/init.lua", "./?.so")
  local expected = "chunk:1: module 'absent' not found:\n\tno field package.preload['absent']"
    .. "\n\tno file './absent.lua'\n\tno file 'lib/absent/init.lua'\n\tno file './absent.so'"
  expect(error_of_call(compile("require('absent')")), expected)
end)

case("the name of a module is not a format", { level = "reference" }, function()
  set_search_paths("")
  expect(error_of_call(require, "%s%d"), "module '%s%d' not found:\n\tno field package.preload['%s%d']")
end)

case("module names are compared exactly", function()
  package.preload["a.b"], package.preload["a/b"], package.preload["A.b"] = identity, identity, identity
  package.preload[""], package.preload["\255"] = identity, identity
  expect_results(require("a.b"), require("a/b"), require("A.b"), require(""), require("\255"))(
    "a.b", "a/b", "A.b", "", "\255"
  )
end)

case("a number as the name is converted to a string", { level = "reference" }, function()
  package.preload["12"] = identity
  expect_results(require(12))("12")
  expect_results(package.loaded["12"], package.loaded[12])("12", nil)
end)

case("a module name ends at a zero byte", { level = "reference" }, function()
  package.preload.mod = identity
  expect_results(require("mod\0tail"))("mod")
  expect(package.loaded.mod, "mod")
end)

case("require wants a string", { level = "reference" }, function()
  expect_error(function() require() end, "bad argument #1 to 'require' (string expected, got no value)")
  expect_error(function() require({}) end, "bad argument #1 to 'require' (string expected, got table)")
end)

case("require works inside a coroutine", function()
  package.preload.mod = function() return coroutine.running() end
  expect_results(in_thread(function() return require("mod") == coroutine.running() end))(true)
end)

case("require does not use the global package", { level = "reference" }, function()
  local library = package
  library.preload.mod = identity
  package = nil
  local ok, result = pcall(require, "mod")
  package = library
  expect_results(ok, result)(true, "mod")
end)

-- manual: 5.3 package.loaded
case("any true value in package.loaded is returned without a search", function()
  package.preload.mod = error
  for _, value in ipairs({ true, 0, "", {}, type, newproxy() }) do
    package.loaded.mod = value
    expect_results(require("mod"))(value)
  end
end)

case("a false entry does not count as loaded", function()
  package.loaded.mod, package.preload.mod = false, noop
  expect_results(require("mod"))(true)
end)

case("the standard libraries are loaded", { level = "reference" }, function()
  for name in ("_G coroutine debug io math os package string table"):gmatch("%S+") do
    expect(package.loaded[name], _G[name], name)
    expect(require(name), _G[name], name)
  end
end)

case("replacing package.loaded does not affect require", { level = "reference" }, function()
  local original = package.loaded
  package.preload.mod, package.loaded = identity, { mod = "fake" }
  local result = require("mod")
  package.loaded = original
  expect_results(result, original.mod)("mod", "mod")
end)

case("require honours __index on package.loaded", { level = "reference" }, function()
  setmetatable(package.loaded, { __index = { mod = "inherited" } })
  local ok, result = pcall(require, "mod")
  setmetatable(package.loaded, nil)
  expect_results(ok, result)(true, "inherited")
end)

case("require honours __newindex on package.loaded", { level = "reference" }, function()
  local store = {}
  package.preload.valued, package.preload.silent = identity, noop
  setmetatable(package.loaded, { __index = store, __newindex = store })
  local valued, silent = require("valued"), require("silent")
  setmetatable(package.loaded, nil)
  expect_results(valued, silent, package.loaded.valued, package.loaded.silent)("valued", true, nil, nil)
  expect_table(store, { valued = "valued", silent = true })
end)

-- manual: 5.3 package.preload
case("package.preload starts empty", { level = "reference" }, function()
  expect_table(package.preload, {})
end)

case("preload comes before files and is kept after use", function()
  set_search_paths("./?.lua")
  write_file("both.lua", "return 'file'")
  package.preload.both = identity
  expect_results(require("both"))("both")
  expect(package.preload.both, identity)
end)

case("a C function can be a loader", function()
  package.preload.mod = string.upper
  expect_results(require("mod"))("MOD")
end)

case("package.preload may be replaced and may have __index", { level = "reference" }, function()
  package.preload = setmetatable({}, { __index = { mod = identity } })
  expect_results(require("mod"))("mod")
end)

case("a preload entry that is not a function is passed over", { level = "reference" }, function()
  set_search_paths("")
  for _, entry in ipairs({ true, false, {}, setmetatable({}, { __call = identity }) }) do
    package.preload.mod = entry
    expect(error_of_call(require, "mod"), "module 'mod' not found:")
  end
end)

case("a string in preload becomes part of the error", { level = "reference" }, function()
  set_search_paths("")
  package.preload.mod = " a note"
  expect(error_of_call(require, "mod"), "module 'mod' not found: a note")
end)

case("package.preload must be a table", { level = "reference" }, function()
  package.preload = "text"
  expect(error_of_call(require, "mod"), "'package.preload' must be a table")
end)

-- manual: 5.3 require
case("require and module have the package table as their environment", { level = "reference" }, function()
  expect_results(debug.getfenv(require), debug.getfenv(module))(package, package)
end)
