-- The rules by which every library function reads its arguments, each tried on each argument that it governs.
--
-- A signature gives a function, a letter for each argument, and a sample use. A rule runs the sample with one argument
-- replaced, and compares what the sample returns or raises.
--
--   i  an integer of 32 bits   s  a string   f  a function    -  an argument with rules of its own
--   l  a wider integer         t  a table    v  any value     ?  the argument before may be nil or absent
--   n  a number                                               *  further arguments count

-- moonproof helpers: noop, write_file

local ABSENT = {}
local KIND_NAMES = { i = "number", l = "number", n = "number", s = "string", t = "table", f = "function" }

local signatures, library = {}, nil

local function describe_library(name)
  library = {}
  signatures[name] = library
end

-- `sample` is the list of arguments, or a function that is given the function to call.
local function describe(name, letters, sample)
  library[#library + 1] = { name = name, letters = letters, sample = sample }
end

local function pack(...) return { n = select("#", ...), ... } end

local function function_named(name)
  local owner, mark, field = name:match("^(%a*)([.:]?)(%w*)$")
  if mark == "" then return _G[name] end
  return (mark == ":" and io.stdout or _G[owner])[field]
end

-- Runs the sample after `change` has edited its arguments. An object in the outcome is reduced to its type.
local function outcome(signature, change)
  local subject, sample = function_named(signature.name), signature.sample
  local spread = unpack or table.unpack
  local function call(...)
    local arguments = pack(...)
    change(arguments)
    local results = pack(subject(spread(arguments, 1, arguments.n)))
    return spread(results, 1, results.n)
  end
  local results = type(sample) == "function" and pack(pcall(sample, call)) or pack(pcall(call, spread(sample)))
  for index = 1, results.n do
    local kind = type(results[index])
    if kind == "table" or kind == "function" or kind == "thread" or kind == "userdata" then results[index] = kind end
  end
  return results
end

local function outcome_with(signature, position, value)
  return outcome(signature, function(arguments)
    if value == ABSENT then arguments.n = position - 1 else arguments[position] = value end
  end)
end

-- Calls `check` for each argument of the library whose letter is one of `letters`, with its value in the sample.
local function each_argument(name, letters, check)
  for _, signature in ipairs(signatures[name]) do
    local usual
    local results = outcome(signature, function(arguments) usual = arguments end)
    expect(results[1] or results[2], true, "the sample of " .. signature.name)
    local position = 0
    for letter, mark, after in signature.letters:gmatch("([%a-])(%??)()") do
      position = position + 1
      if letters:find(letter, 1, true) then
        check({ signature = signature, position = position, kind = KIND_NAMES[letter], optional = mark == "?",
          usual = usual[position], rest = signature.letters:sub(after) .. " ",
          label = signature.name .. ", argument " .. position })
      end
    end
  end
end

local function expect_alike(argument, value, equivalent)
  expect_table(outcome_with(argument.signature, argument.position, value),
    outcome_with(argument.signature, argument.position, equivalent), argument.label .. " as " .. tostring(value))
end

local function expect_refusal(argument, value, reason)
  local results = outcome_with(argument.signature, argument.position, value)
  local pattern = "bad argument #" .. argument.position .. " to '.-' %(" .. reason:gsub("%p", "%%%0") .. "%)$"
  expect_match(results[1] and "no error" or results[2], pattern, argument.label)
end

------------------------------------------------------------------------------------------------------------------------
-- Rules

local function numerals_are_numbers(name)
  each_argument(name, "iln", function(argument)
    expect_alike(argument, ("%.17g"):format(argument.usual), argument.usual)
    expect_alike(argument, "0", 0)
    expect_alike(argument, "-1", -1)
    expect_alike(argument, " 0x2\t", 2)
    expect_alike(argument, "10e-1", 1)
  end)
end

local function numbers_are_strings(name)
  each_argument(name, "s", function(argument)
    expect_alike(argument, 0, "0")
    expect_alike(argument, 12.5, "12.5")
  end)
end

local function fractions_are_cut(name)
  each_argument(name, "il", function(argument)
    expect_alike(argument, argument.usual + 0.9, argument.usual)
    expect_alike(argument, 0.9, 0)
    expect_alike(argument, -0.9, 0)
    expect_alike(argument, -1.9, -1)
  end)
end

local function high_bits_are_lost(name)
  each_argument(name, "i", function(argument)
    expect_alike(argument, argument.usual + 2 ^ 32, argument.usual)
    expect_alike(argument, argument.usual - 2 ^ 32, argument.usual)
  end)
end

local function nil_is_absent(name)
  each_argument(name, "ilnstf", function(argument)
    if not argument.optional then return end
    local with_nil = outcome(argument.signature, function(arguments)
      arguments.n, arguments[argument.position] = argument.position, nil
    end)
    expect_table(with_nil, outcome_with(argument.signature, argument.position, ABSENT), argument.label)
  end)
end

local function required_is_required(name)
  each_argument(name, "ilnstf", function(argument)
    if argument.optional then return end
    expect_refusal(argument, nil, argument.kind .. " expected, got nil")
    -- Of several missing arguments, any may be named; and where they are counted, a shorter call is another call.
    if argument.rest:find("[%a-] ") or argument.rest:find("*", 1, true) then return end
    expect_refusal(argument, ABSENT, argument.kind .. " expected, got no value")
  end)
  each_argument(name, "v", function(argument) expect_refusal(argument, ABSENT, "value expected") end)
end

local function other_types_are_refused(name)
  local function agree() return 1 end
  local imitation = { __call = agree, __index = agree, __len = agree, __add = agree, __concat = agree }
  local proxy = io.tmpfile()
  proxy:close()
  local others = { false, true, setmetatable({}, imitation), agree, coroutine.create(agree), proxy, "", "1x", 0 }
  each_argument(name, "ilnstf", function(argument)
    for _, value in ipairs(others) do
      if type(value) ~= argument.kind and not (argument.kind == "string" and value == 0) then
        expect_refusal(argument, value, argument.kind .. " expected, got " .. type(value))
      end
    end
  end)
end

local function extra_arguments_are_ignored(name)
  for _, signature in ipairs(signatures[name]) do
    if not signature.letters:find("*", 1, true) then
      local usual = outcome(signature, function() end)
      expect(usual[1] or usual[2], true, "the sample of " .. signature.name)
      for _, extra in ipairs({ 1, "t", true, {} }) do
        expect_table(outcome(signature, function(arguments)
          for _ = 1, 3 do arguments.n, arguments[arguments.n + 1] = arguments.n + 1, extra end
        end), usual, signature.name .. " with an extra " .. type(extra))
      end
    end
  end
end

------------------------------------------------------------------------------------------------------------------------
-- Signatures

local function list() return { "a", "b", "c", "d", [0] = "zero", [-1] = "minus one" } end

local function items(subject)
  return subject[-1], subject[0], subject[1], subject[2], subject[3], subject[4], subject[5]
end

local function chunk_name(chunk) return debug.getinfo(chunk, "S").source end

describe_library("base")
describe("collectgarbage", "s? i?", function(call)
  collectgarbage("setpause", 200)
  local earlier = call("setpause", 150)
  return type(earlier), collectgarbage("setpause", 200)
end)
describe("dofile", "s?", function(call) return call(write_file("chunk.lua", "return 7")) end)
describe("error", "- i?", function(call)
  local _, message = pcall(function() call("message", 2) end)
  if message:find("bad argument") then error(message, 0) end
  return message
end)
describe("getfenv", "-", { 1 })
describe("getmetatable", "v", { "" })
describe("ipairs", "t", { {} })
describe("load", "f s?", function(call) return chunk_name(call(noop, "name")) end)
describe("loadfile", "s?", function(call) return call(write_file("chunk.lua", "return 7")) end)
describe("loadstring", "s s?", function(call)
  local chunk, message = call("return 7", "name")
  return chunk and chunk_name(chunk), message
end)
describe("newproxy", "-", { true })
describe("next", "t -", { { "a", "b" }, 1 })
describe("pairs", "t", { {} })
describe("pcall", "v *", { noop })
describe("rawequal", "v v", { 1, 1 })
describe("rawget", "t v", { { "a" }, 1 })
describe("rawset", "t v v", function(call) return items(call(list(), 2, "x")) end)
describe("select", "i *", { 2, "a", "b", "c" })
describe("setfenv", "- t", function(call) return call(function() end, {}) end)
describe("setmetatable", "t -", function(call) return call({}, {}) end)
describe("tonumber", "- i?", { "11", 8 })
describe("tonumber", "s -", { "11", 8 })
describe("tostring", "v", { 1 })
describe("type", "v", { 1 })
describe("unpack", "t i? i?", function(call) return call(list(), 2, 3) end)
describe("unpack", "- - i?", function(call) return call(list(), -1, 3) end)
describe("xpcall", "- v", { function(...) return select("#", ...) end, noop })

describe_library("package")
describe("require", "s", { "string" })
describe("package.loadlib", "s s", { "./absent.so", "open" })
describe("package.seeall", "t", function(call) return call({}) end)

describe_library("string")
describe("string.byte", "s l? l?", { "moonlight", 2, 4 })
describe("string.char", "i i *", { 65, 66 })
describe("string.dump", "f", { noop })
describe("string.find", "s s l? -", { "0 12.5 0 12.5", ".", 3, true })
describe("string.format", "s l l n s *", { "%d %x %.3f %s", 3, 4, 0.5, "text" })
describe("string.format", "- l s *", { "%c%q", 65, "text" })
describe("string.gmatch", "s s", function(call) return call("0 12.5", "%d()")() end)
describe("string.gsub", "s s - i?", { "0 12.5 0 12.5", "%d", "<%0>", 2 })
describe("string.len", "s", { "moon" })
describe("string.lower", "s", { "MOON" })
describe("string.match", "s s l?", { "0 12.5 0 12.5", "()%d", 4 })
describe("string.rep", "s l", { "ab", 3 })
describe("string.reverse", "s", { "moon" })
describe("string.sub", "s l l?", { "moonlight", 2, 5 })
describe("string.upper", "s", { "moon" })

describe_library("table")
describe("table.concat", "t s? i? i?", function(call) return call(list(), ",", 2, 3) end)
describe("table.concat", "- - - i?", function(call) return call(list(), ",", -1, 3) end)
describe("table.foreach", "t f", { { "a" }, function(_, value) return value end })
describe("table.foreachi", "t f", { { "a" }, function(_, value) return value end })
describe("table.getn", "t", { { "a" } })
describe("table.insert", "t i - *", function(call)
  local subject = list()
  call(subject, 2, "x")
  return items(subject)
end)
describe("table.maxn", "t", { { "a" } })
describe("table.remove", "t i?", function(call)
  local subject = list()
  return call(subject, 2), items(subject)
end)
describe("table.sort", "t f?", function(call)
  local subject = { "b", "c", "a" }
  call(subject, function(left, right) return left > right end)
  return items(subject)
end)

describe_library("math")
for _, name in ipairs({ "abs", "acos", "asin", "atan", "ceil", "cos", "cosh", "deg", "exp", "floor", "frexp", "log",
  "log10", "modf", "rad", "sin", "sinh", "sqrt", "tan", "tanh" }) do
  describe("math." .. name, "n", { 0.1 })
end
for _, name in ipairs({ "atan2", "fmod", "pow" }) do describe("math." .. name, "n n", { 7.1, 2.3 }) end
describe("math.ldexp", "n i", { 0.1, 3 })
describe("math.max", "n n n *", { -2.1, -3.1, -4.1 })
describe("math.min", "n n n *", { 4.1, 3.1, 2.1 })

local function draws(call, ...)
  math.randomseed(5)
  return call(...), call(...), call(...), call(...), call(...), call(...)
end
describe("math.random", "i *", function(call) return draws(call, 3) end)
describe("math.random", "i - *", function(call) return draws(call, 2, 5) end)
describe("math.random", "- i *", function(call) return draws(call, -3, 2) end)
describe("math.randomseed", "i", function(call)
  call(7)
  return math.random(), math.random()
end)

-- The sample gets a file of ten bytes that stands at its fifth.
local function on_file(sample)
  return function(call)
    local file = assert(io.open(write_file("data", "0123456789"), "r+b"))
    file:seek("set", 4)
    local results = pack(pcall(sample, call, file))
    if io.type(file) == "file" then file:close() end
    if not results[1] then error(results[2], 0) end
    return results[2], results[3], results[4]
  end
end

describe_library("io")
describe("io.close", "-", on_file(function(call, file) return call(file) end))
describe("io.open", "s s?", function(call)
  local file, message = call(write_file("data", "text"), "rb")
  return file and file:read("*a"), file and file:close(), message
end)
describe("io.popen", "s s?", function(call)
  local pipe, message = call("echo text", "r")
  return pipe and pipe:read("*a"), pipe and pipe:close(), message
end)
describe("io.type", "v", { 1 })
describe("file:flush", "-", on_file(function(call, file) return call(file) end))
describe("file:lines", "-", on_file(function(call, file) return call(file)() end))
describe("file:seek", "- s? l?", on_file(function(call, file) return call(file, "cur", 2) end))
describe("file:setvbuf", "- s l?", on_file(function(call, file) return call(file, "no", 64) end))
describe("file:write", "- s s *", on_file(function(call, file)
  return call(file, "a", "b"), file:seek("set"), file:read("*a")
end))

describe_library("os")
-- Without a time, os.date gives the present one, of which no two calls need agree.
describe("os.date", "s? l?", function(call)
  local text = call("!%Y-%m-%d %H:%M:%S", 86400)
  return (#text < 19 or text:find("19[67]")) and text
end)
describe("os.difftime", "l l?", { 100, 30 })
describe("os.execute", "s?", { "exit 0" })
describe("os.getenv", "s", { "PATH" })
describe("os.remove", "s", function(call) return call(write_file("removed", "")) end)
describe("os.rename", "s s", function(call)
  os.remove("0")
  os.remove("12.5")
  return call(write_file("old", ""), "new")
end)
describe("os.setlocale", "s? s?", { "C", "all" })
describe("os.time", "-", { { year = 2000, month = 1, day = 2 } })

local function suspended()
  local thread = coroutine.create(function(first, second) coroutine.yield(first, second) end)
  coroutine.resume(thread, "a", "b")
  return thread
end

local function closure()
  local first, second = "a", "b"
  return function() return first, second end
end

describe_library("debug")
describe("debug.getfenv", "v", { noop })
describe("debug.getinfo", "- s?", function(call) return call(noop, "u").nups end)
describe("debug.getlocal", "- i i", function(call) return call(suspended(), 1, 2) end)
describe("debug.getmetatable", "v", { "" })
describe("debug.getupvalue", "f i", function(call) return call(closure(), 1) end)
describe("debug.setfenv", "- t", function(call) return call(closure(), {}) end)
describe("debug.sethook", "- f? s i?", function(call)
  local thread = suspended()
  call(thread, noop, "l", 100)
  return debug.gethook(thread)
end)
describe("debug.setlocal", "- i - v", function(call) return call(suspended(), 1, 1, "x") end)
describe("debug.setlocal", "- - i v", function(call) return call(suspended(), 1, 1, "x") end)
describe("debug.setupvalue", "f i v", function(call) return call(closure(), 1, "x") end)

------------------------------------------------------------------------------------------------------------------------
-- Cases

-- manual: 5.1
case("base: a numeral serves as a number", { level = "reference" }, function() numerals_are_numbers("base") end)
case("base: a number serves as a string", { level = "reference" }, function() numbers_are_strings("base") end)
case("base: an integer's fraction is cut toward zero", { level = "platform" }, function() fractions_are_cut("base") end)
case("base: an integer keeps its low 32 bits", { level = "platform" }, function() high_bits_are_lost("base") end)
case("base: nil leaves an option out", { level = "reference" }, function() nil_is_absent("base") end)
case("base: a required argument is required", { level = "reference" }, function() required_is_required("base") end)
case("base: other types are refused", { level = "reference" }, function() other_types_are_refused("base") end)
case("base: extra arguments are ignored", { level = "reference" }, function() extra_arguments_are_ignored("base") end)

-- manual: 5.3
case("package: a number serves as a string", { level = "reference" }, function() numbers_are_strings("package") end)
case("package: a required argument is required", { level = "reference" }, function()
  required_is_required("package")
end)
case("package: other types are refused", { level = "reference" }, function() other_types_are_refused("package") end)
case("package: extra arguments are ignored", { level = "reference" }, function()
  extra_arguments_are_ignored("package")
end)

-- manual: 5.4
case("string: a numeral serves as a number", { level = "reference" }, function() numerals_are_numbers("string") end)
case("string: a number serves as a string", { level = "reference" }, function() numbers_are_strings("string") end)
case("string: an integer's fraction is cut toward zero", { level = "platform" }, function()
  fractions_are_cut("string")
end)
case("string: an integer keeps its low 32 bits", { level = "platform" }, function() high_bits_are_lost("string") end)
case("string: nil leaves an option out", { level = "reference" }, function() nil_is_absent("string") end)
case("string: a required argument is required", { level = "reference" }, function() required_is_required("string") end)
case("string: other types are refused", { level = "reference" }, function() other_types_are_refused("string") end)
case("string: extra arguments are ignored", { level = "reference" }, function()
  extra_arguments_are_ignored("string")
end)

-- manual: 5.5
case("table: a numeral serves as a number", { level = "reference" }, function() numerals_are_numbers("table") end)
case("table: a number serves as a string", { level = "reference" }, function() numbers_are_strings("table") end)
case("table: an integer's fraction is cut toward zero", { level = "platform" }, function()
  fractions_are_cut("table")
end)
case("table: an integer keeps its low 32 bits", { level = "platform" }, function() high_bits_are_lost("table") end)
case("table: nil leaves an option out", { level = "reference" }, function() nil_is_absent("table") end)
case("table: a required argument is required", { level = "reference" }, function() required_is_required("table") end)
case("table: other types are refused", { level = "reference" }, function() other_types_are_refused("table") end)
case("table: extra arguments are ignored", { level = "reference" }, function() extra_arguments_are_ignored("table") end)

-- manual: 5.6
case("math: a numeral serves as a number", { level = "reference" }, function() numerals_are_numbers("math") end)
case("math: an integer's fraction is cut toward zero", { level = "platform" }, function() fractions_are_cut("math") end)
case("math: an integer keeps its low 32 bits", { level = "platform" }, function() high_bits_are_lost("math") end)
case("math: a required argument is required", { level = "reference" }, function() required_is_required("math") end)
case("math: other types are refused", { level = "reference" }, function() other_types_are_refused("math") end)
case("math: extra arguments are ignored", { level = "reference" }, function() extra_arguments_are_ignored("math") end)

-- manual: 5.7
case("io: a numeral serves as a number", { level = "reference" }, function() numerals_are_numbers("io") end)
case("io: a number serves as a string", { level = "reference" }, function() numbers_are_strings("io") end)
case("io: an integer's fraction is cut toward zero", { level = "platform" }, function() fractions_are_cut("io") end)
case("io: nil leaves an option out", { level = "reference" }, function() nil_is_absent("io") end)
case("io: a required argument is required", { level = "reference" }, function() required_is_required("io") end)
case("io: other types are refused", { level = "reference" }, function() other_types_are_refused("io") end)
case("io: extra arguments are ignored", { level = "reference" }, function() extra_arguments_are_ignored("io") end)

-- manual: 5.8
case("os: a numeral serves as a number", { level = "reference" }, function() numerals_are_numbers("os") end)
case("os: a number serves as a string", { level = "reference" }, function() numbers_are_strings("os") end)
case("os: an integer's fraction is cut toward zero", { level = "platform" }, function() fractions_are_cut("os") end)
case("os: nil leaves an option out", { level = "reference" }, function() nil_is_absent("os") end)
case("os: a required argument is required", { level = "reference" }, function() required_is_required("os") end)
case("os: other types are refused", { level = "reference" }, function() other_types_are_refused("os") end)
case("os: extra arguments are ignored", { level = "reference" }, function() extra_arguments_are_ignored("os") end)

-- manual: 5.9
case("debug: a numeral serves as a number", { level = "reference" }, function() numerals_are_numbers("debug") end)
case("debug: a number serves as a string", { level = "reference" }, function() numbers_are_strings("debug") end)
case("debug: an integer's fraction is cut toward zero", { level = "platform" }, function()
  fractions_are_cut("debug")
end)
case("debug: an integer keeps its low 32 bits", { level = "platform" }, function() high_bits_are_lost("debug") end)
case("debug: nil leaves an option out", { level = "reference" }, function() nil_is_absent("debug") end)
case("debug: a required argument is required", { level = "reference" }, function() required_is_required("debug") end)
case("debug: other types are refused", { level = "reference" }, function() other_types_are_refused("debug") end)
case("debug: extra arguments are ignored", { level = "reference" }, function() extra_arguments_are_ignored("debug") end)
