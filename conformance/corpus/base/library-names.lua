-- Which names the standard libraries define, and which names of later versions they lack.

-- moonproof helpers: in_thread, noop, sorted_keys

-- manual: 5
case("every basic function is a global function", function()
  local names = "assert collectgarbage dofile error getfenv getmetatable ipairs load loadfile loadstring module next "
    .. "pairs pcall print rawequal rawget rawset require select setfenv setmetatable tonumber tostring type "
    .. "unpack xpcall"
  for name in names:gmatch("%S+") do
    expect(type(rawget(_G, name)), "function", name)
  end
end)

case("every library is a global table", function()
  for name in ("coroutine debug io math os package string table"):gmatch("%S+") do
    expect(type(rawget(_G, name)), "table", name)
  end
end)

case("the globals of later versions and of LuaJIT are absent", { level = "reference" }, function()
  for name in ("_ENV rawlen bit32 utf8 warn bit jit ffi"):gmatch("%S+") do
    expect(rawget(_G, name), nil, name)
  end
end)

case("the globals of earlier versions are absent", { level = "reference" }, function()
  for name in ("loadlib getn foreach strfind dostring _LOADED _ALERT _TRACEBACK __pow LUA_PATH"):gmatch("%S+") do
    expect(rawget(_G, name), nil, name)
  end
end)

case("the coroutine library has exactly six names", { level = "reference" }, function()
  expect(sorted_keys(coroutine), "create resume running status wrap yield")
end)

case("the package library has exactly eight names", { level = "reference" }, function()
  expect(sorted_keys(package), "config cpath loaded loaders loadlib path preload seeall")
end)

case("the string library has exactly the names of 5.1 and gfind", { level = "reference" }, function()
  expect(sorted_keys(string), "byte char dump find format gfind gmatch gsub len lower match rep reverse sub upper")
end)

case("the table library has exactly the names of 5.1 and four of 5.0", { level = "reference" }, function()
  expect(sorted_keys(table), "concat foreach foreachi getn insert maxn remove setn sort")
end)

case("the math library has exactly the names of 5.1 and mod", { level = "reference" }, function()
  local names = "abs acos asin atan atan2 ceil cos cosh deg exp floor fmod frexp huge ldexp log log10 max min mod modf "
    .. "pi pow rad random randomseed sin sinh sqrt tan tanh"
  expect(sorted_keys(math), names)
end)

case("the io library has exactly the names of 5.1", { level = "reference" }, function()
  expect(sorted_keys(io), "close flush input lines open output popen read stderr stdin stdout tmpfile type write")
end)

case("the os library has exactly the names of 5.1", { level = "reference" }, function()
  expect(sorted_keys(os), "clock date difftime execute exit getenv remove rename setlocale time tmpname")
end)

case("the debug library has exactly the names of 5.1", { level = "reference" }, function()
  local names = "debug getfenv gethook getinfo getlocal getmetatable getregistry getupvalue setfenv sethook setlocal "
    .. "setmetatable setupvalue traceback"
  expect(sorted_keys(debug), names)
end)

case("library tables have no metatable", { level = "reference" }, function()
  for name in ("_G coroutine debug io math os package string table"):gmatch("%S+") do
    expect(getmetatable(_G[name]), nil, name)
  end
end)

case("library functions are C functions", { level = "reference" }, function()
  for _, library in ipairs({ coroutine, debug, io, math, os, package, string, table }) do
    for name, value in pairs(library) do
      if type(value) == "function" then expect(debug.getinfo(value, "S").what, "C", name) end
    end
  end
end)

case("library tables are ordinary tables that a script may extend", function()
  string.shout = function(text) return text:upper() .. "!" end
  local result = ("a"):shout()
  string.shout = nil
  expect(result, "A!")
end)

case("only strings have a metatable among the basic types", { level = "reference" }, function()
  expect_results(getmetatable(nil))(nil)
  for _, value in ipairs({ false, true, 0, print, noop, coroutine.create(noop), {} }) do
    expect_results(getmetatable(value))(nil)
  end
  expect(sorted_keys(getmetatable("")), "__index")
end)

-- manual: 5.1 _G
case("_G holds the global environment", function()
  expect(_G._G, _G)
  expect(getfenv(0), _G)
  expect(getfenv(1), _G)
end)

case("fields of _G are the global variables", function()
  _G.probe_a = 1
  probe_b = 2
  expect_results(probe_a, _G.probe_b)(1, 2)
end)

case("assigning to _G changes no environment", function()
  local globals = _G
  _G = { probe = "fake" }
  local seen, loaded, environment = probe, loadstring("return probe")(), getfenv(0)
  _G = globals
  expect_results(seen, loaded, environment)(nil, nil, globals)
end)

case("changing an environment does not change _G", function()
  local globals = _G
  in_thread(function() setfenv(0, {}) end)
  expect(_G, globals)
end)

case("a new environment has no _G of its own", function()
  expect_results(setfenv(function() return _G end, {})())(nil)
end)

-- manual: 5.1 _VERSION
case("_VERSION is Lua 5.1", function()
  expect(_VERSION, "Lua 5.1")
end)
