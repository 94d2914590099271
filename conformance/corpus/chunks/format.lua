-- The layout of a binary chunk on a 64-bit little-endian machine, and the damage that loading rejects.

-- moonproof helpers: error_of_call, in_thread, noop, reader_of

local HEADER = "\27Lua\81\0\1\4\8\4\8\0"

local function int(value)
  value = value % 2 ^ 32
  local function byte(index) return math.floor(value / 256 ^ index) % 256 end
  return string.char(byte(0), byte(1), byte(2), byte(3))
end

local function sized(text)
  return text and int(#text + 1) .. int(0) .. text .. "\0" or int(0) .. int(0)
end

local function list(items)
  return int(#items) .. table.concat(items)
end

local OPCODES = "MOVE LOADK LOADBOOL LOADNIL GETUPVAL GETGLOBAL GETTABLE SETGLOBAL SETUPVAL SETTABLE NEWTABLE SELF ADD "
  .. "SUB MUL DIV MOD POW UNM NOT LEN CONCAT JMP EQ LT LE TEST TESTSET CALL TAILCALL RETURN FORLOOP FORPREP TFORLOOP "
  .. "SETLIST CLOSE CLOSURE VARARG"

-- Encodes "NAME A B C; NAME A Bx; ...". Jump offsets are signed, and an operand from 256 up names a constant.
local function assemble(text)
  local code = {}
  for name, a, b, c in text:gmatch("(%u+) (%d+) (%-?%d+) ?(%d*)") do
    local _, opcode = OPCODES:sub(1, (OPCODES:find("%f[%u]" .. name .. "%f[%U]"))):gsub(" ", "")
    local bias = (name == "JMP" or name == "FORLOOP" or name == "FORPREP") and 131071 or 0
    code[#code + 1] = int(opcode + a * 64 + (c == "" and b + bias or b * 512 + c) * 16384)
  end
  return code
end

-- A function without debug information, two registers and one return, except where `fields` says otherwise.
local function prototype(fields)
  return sized(fields.source) .. int(fields.first or 0) .. int(fields.last or 0)
    .. string.char(fields.upvalues or 0, fields.parameters or 0, fields.vararg or 0, fields.registers or 2)
    .. list(assemble(fields.code or "RETURN 0 1 0")) .. list(fields.constants or {}) .. list(fields.children or {})
    .. list(fields.lines or {}) .. list(fields.locals or {}) .. list(fields.upvalue_names or {})
end

local function load_fields(fields)
  return loadstring(HEADER .. prototype(fields), "=binary")
end

local ONE, NAME = "\3\0\0\0\0\0\0\240\63", "\4" .. sized("name")

local BAD_CODE = "binary: bad code in precompiled chunk"

-- Loads `template` with each "?" replaced: the first value must be accepted and the second refused.
local function expect_limit(template, accepted, refused, fields)
  fields = fields or {}
  fields.code = template:gsub("%?", accepted) .. "; RETURN 0 1 0"
  expect(type((load_fields(fields))), "function", fields.code)
  fields.code = template:gsub("%?", refused) .. "; RETURN 0 1 0"
  expect(select(2, load_fields(fields)), BAD_CODE, fields.code)
end

-- manual: 5.4 string.dump
case("a dump starts with the signature, the version and the format", { level = "reference" }, function()
  expect(string.dump(noop):sub(1, 6), "\27Lua\81\0")
end)

case("the header records byte order and sizes", { level = "platform" }, function()
  expect(string.dump(noop):sub(1, 12), HEADER)
end)

case("the dump of an empty chunk has a fixed layout", { level = "platform" }, function()
  expect(string.dump(compile("")), HEADER .. prototype({ source = "=chunk", vararg = 2, lines = { int(1) } }))
end)

case("a dump holds code, constants, lines and locals", { level = "platform" }, function()
  local expected = prototype({
    source = "=chunk",
    vararg = 2,
    code = "LOADK 0 0; SETGLOBAL 0 1; RETURN 0 1 0",
    constants = { ONE, NAME },
    lines = { int(1), int(2), int(2) },
    locals = { sized("a") .. int(1) .. int(2) },
  })
  expect(string.dump(compile("local a = 1\nname = a")), HEADER .. expected)
end)

case("a nested function omits its source and names its upvalues", { level = "platform" }, function()
  local child = prototype({
    first = 1,
    last = 2,
    upvalues = 1,
    code = "GETUPVAL 0 0 0; RETURN 0 2 0; RETURN 0 1 0",
    lines = { int(2), int(2), int(2) },
    upvalue_names = { sized("a") },
  })
  local dump = string.dump(compile("local a return function()\nreturn a end"))
  expect(dump:find(list({ child }), 1, true) ~= nil, true)
end)

case("the vararg byte tells whether the arg table is needed", { level = "platform" }, function()
  local function flags(source) return string.dump(compile(source)()):byte(12 + #sized("=chunk") + 8 + 3) end
  expect(flags("return function() end"), 0)
  expect(flags("return function(...) end"), 7)
  expect(flags("return function(...) return ... end"), 3)
end)

-- manual: 5.1 loadstring
case("a chunk assembled by hand runs", { level = "platform" }, function()
  expect_results(load_fields({ parameters = 1, code = "ADD 1 0 256; RETURN 1 2 0", constants = { ONE } })(41))(42)
end)

case("constants of each type load, and any non-zero boolean is true", { level = "platform" }, function()
  local code = "LOADK 0 0; LOADK 1 1; LOADK 2 2; LOADK 3 3; RETURN 0 5 0"
  expect_results(load_fields({ registers = 4, code = code, constants = { "\0", "\1\0", "\1\7", NAME } })())(
    nil, false, true, "name"
  )
end)

case("a stripped function has an unknown source and no lines", { level = "platform" }, function()
  local info = debug.getinfo(load_fields({}), "SL")
  expect_results(info.source, info.short_src)("=?", "?")
  expect_table(info.activelines, {})
end)

case("an error in a stripped function has line 0 and no local name", { level = "platform" }, function()
  local stripped = load_fields({ parameters = 1, code = "UNM 0 0 0; RETURN 0 1 0" })
  expect(error_of_call(stripped), "?:0: attempt to perform arithmetic on a nil value")
end)

case("a stripped upvalue has no name and is hidden from getupvalue", { level = "platform" }, function()
  local stripped = load_fields({ upvalues = 1, code = "GETUPVAL 0 0 0; CALL 0 1 1; RETURN 0 1 0" })
  expect(error_of_call(stripped), "?:0: attempt to call upvalue '?' (a nil value)")
  expect_results(debug.getupvalue(stripped, 1))()
end)

case("a stripped function has no line in a position or a traceback", { level = "platform" }, function()
  local stripped = load_fields({ parameters = 2, code = "CALL 0 2 2; RETURN 0 2 0" })
  expect(error_of_call(stripped, error, "m"), "m")
  expect(in_thread(stripped, debug.traceback, "m"), "m\nstack traceback:\n\t?: in main chunk")
end)

case("a stripped function has line events at line 0", { level = "platform" }, function()
  local thread, lines = coroutine.create(load_fields({ code = "MOVE 0 1 0; RETURN 0 1 0" })), {}
  debug.sethook(thread, function(_, line) lines[#lines + 1] = line end, "l")
  coroutine.resume(thread)
  expect_table(lines, { 0 })
end)

case("a chunk cut at any byte is rejected", { level = "reference" }, function()
  local dump = string.dump(compile("local a = 'text' return function() return a, 1.5, a == true end"))
  for length = 1, #dump - 1 do
    expect_results(loadstring(dump:sub(1, length), "=binary"))(nil, "binary: unexpected end in precompiled chunk")
  end
end)

case("a change to any byte of the header is rejected", { level = "reference" }, function()
  local dump = string.dump(noop)
  for position = 2, 12 do
    local damaged = dump:sub(1, position - 1) .. string.char(dump:byte(position) + 1) .. dump:sub(position + 1)
    expect_results(loadstring(damaged, "=binary"))(nil, "binary: bad header in precompiled chunk")
  end
end)

case("only a first byte of 27 marks a chunk as binary", { level = "reference" }, function()
  expect_results(loadstring(" " .. string.dump(noop), "=s"))(nil, "s:1: unexpected symbol near 'char(27)'")
end)

case("errors in a binary chunk use the chunk name unquoted and uncut", { level = "reference" }, function()
  local long = ("n"):rep(100)
  expect_results(loadstring("\27Lua"))(nil, "binary string: unexpected end in precompiled chunk")
  expect_results(loadstring("\27", "@file"))(nil, "file: unexpected end in precompiled chunk")
  expect_results(loadstring("\27", long))(nil, long .. ": unexpected end in precompiled chunk")
  expect_results(load(reader_of("\27")))(nil, "(load): unexpected end in precompiled chunk")
end)

case("a negative line or count is a bad integer", { level = "platform" }, function()
  expect_results(load_fields({ first = -1 }))(nil, "binary: bad integer in precompiled chunk")
  expect_results(loadstring(HEADER .. prototype({}):sub(1, -5) .. int(-1), "=binary"))(
    nil, "binary: bad integer in precompiled chunk"
  )
end)

case("a constant of any other type is rejected", { level = "platform" }, function()
  for _, tag in ipairs({ "\2", "\5", "\6", "\255" }) do
    expect_results(load_fields({ constants = { tag } }))(nil, "binary: bad constant in precompiled chunk")
  end
end)

case("functions nested too deep are rejected", { level = "platform" }, function()
  local nested = prototype({})
  for _ = 1, 250 do nested = prototype({ children = { nested } }) end
  expect_results(loadstring(HEADER .. nested, "=binary"))(nil, "binary: code too deep in precompiled chunk")
end)

case("code must end with a return", { level = "platform" }, function()
  expect_results(load_fields({ code = "" }))(nil, BAD_CODE)
  expect_results(load_fields({ code = "RETURN 0 1 0; MOVE 0 1 0" }))(nil, BAD_CODE)
end)

case("bad code in a nested function is rejected", { level = "platform" }, function()
  expect_results(load_fields({ children = { prototype({ code = "" }) } }))(nil, BAD_CODE)
end)

case("an unknown opcode is rejected", { level = "platform" }, function()
  local good = prototype({ code = "MOVE 1 1 0; RETURN 0 1 0" })
  expect_results(loadstring(HEADER .. good:sub(1, 24) .. int(38) .. good:sub(29), "=binary"))(nil, BAD_CODE)
end)

case("a function has at most 250 registers", { level = "platform" }, function()
  expect(type((load_fields({ registers = 250 }))), "function")
  expect_results(load_fields({ registers = 251 }))(nil, BAD_CODE)
end)

case("the parameters and arg must fit in the registers", { level = "platform" }, function()
  expect(type((load_fields({ parameters = 2 }))), "function")
  expect_results(load_fields({ parameters = 3 }))(nil, BAD_CODE)
  expect_results(load_fields({ parameters = 2, vararg = 3 }))(nil, BAD_CODE)
end)

case("a function that needs arg must have it", { level = "platform" }, function()
  expect_results(load_fields({ vararg = 6 }))(nil, BAD_CODE)
end)

case("debug information must match the function", { level = "platform" }, function()
  expect_results(load_fields({ lines = { int(1), int(1) } }))(nil, BAD_CODE)
  expect_results(load_fields({ upvalue_names = { sized("a") } }))(nil, BAD_CODE)
end)

case("a register must lie within the frame", { level = "platform" }, function()
  for _, template in ipairs({ "MOVE ? 0 0", "MOVE 0 ? 0", "ADD 0 ? 0", "ADD 0 0 ?", "LOADNIL 0 ? 0" }) do
    expect_limit(template, 1, 2)
  end
end)

case("an unused operand must be zero", { level = "platform" }, function()
  expect_limit("MOVE 0 1 ?", 0, 1)
  expect_limit("CLOSE 0 ? 0", 0, 1)
end)

case("a constant must exist", { level = "platform" }, function()
  expect_limit("LOADK 0 ?", 0, 1, { constants = { ONE } })
  expect_limit("ADD 0 ? 0", 256, 257, { constants = { ONE } })
  expect_limit("SETTABLE 0 0 ?", 256, 257, { constants = { ONE } })
end)

case("the name of a global must be a string", { level = "platform" }, function()
  expect_limit("GETGLOBAL 0 ?", 1, 0, { constants = { ONE, NAME } })
  expect_limit("SETGLOBAL 0 ?", 1, 0, { constants = { ONE, NAME } })
end)

case("an upvalue must exist", { level = "platform" }, function()
  expect_limit("GETUPVAL 0 ? 0", 0, 1, { upvalues = 1 })
  expect_limit("SETUPVAL 0 ? 0", 0, 1, { upvalues = 1 })
end)

case("a jump must land within the code", { level = "platform" }, function()
  expect_limit("JMP 0 ?", 0, 1)
  expect_limit("JMP 0 ?", -1, -2)
  expect_limit("LOADBOOL 0 0 ?", 0, 1)
end)

case("a test must be followed by a jump", { level = "platform" }, function()
  for _, test in ipairs({ "EQ 0 0 1", "LT 0 0 1", "LE 0 0 1", "TEST 0 0 0", "TESTSET 0 1 0" }) do
    expect_limit(test .. "; ?", "JMP 0 0", "MOVE 0 1 0")
  end
end)

case("the registers of calls, returns and methods must lie within the frame", { level = "platform" }, function()
  expect_limit("CALL 0 ? 1", 2, 3)
  expect_limit("CALL 0 1 ?", 3, 4)
  expect_limit("RETURN 0 ? 0", 3, 4)
  expect_limit("SELF ? 0 0", 0, 1)
end)

case("open results must be consumed at once", { level = "platform" }, function()
  expect_limit("CALL 0 1 0; RETURN 0 ? 0", 0, 1)
  expect_limit("VARARG 1 0 0; ?", "CALL 0 0 1", "MOVE 0 1 0", { vararg = 2 })
end)

case("a concatenation needs two operands", { level = "platform" }, function()
  expect_limit("CONCAT 0 0 ?", 1, 0)
end)

case("a loop needs room for its variables", { level = "platform" }, function()
  expect_limit("FORPREP ? 0", 0, 1, { registers = 4 })
  expect_limit("FORLOOP ? -1", 0, 1, { registers = 4 })
  expect_limit("TFORLOOP 0 0 ?; JMP 0 -2", 1, 2, { registers = 4 })
  expect_limit("TFORLOOP 0 0 ?; JMP 0 -2", 1, 0, { registers = 4 })
end)

case("a list store needs its registers and its extra word", { level = "platform" }, function()
  expect_limit("SETLIST 0 ? 1", 1, 2)
  expect_limit("SETLIST 0 1 ?", 1, 0)
  expect_limit("JMP 0 ?; SETLIST 0 1 0; MOVE 0 0 1", 2, 1)
end)

case("a closure needs its function and a source for each upvalue", { level = "platform" }, function()
  expect_limit("CLOSURE 0 ?", 0, 1, { children = { prototype({}) } })
  expect_limit("CLOSURE 0 0; ? 0 0 0", "MOVE", "LOADNIL", { children = { prototype({ upvalues = 1 }) } })
end)

case("only a function that takes varargs may read them, within its frame", { level = "platform" }, function()
  expect_results(load_fields({ code = "VARARG 0 2 0; RETURN 0 1 0" }))(nil, BAD_CODE)
  expect_results(load_fields({ code = "VARARG 0 2 0; RETURN 0 1 0", vararg = 7 }))(nil, BAD_CODE)
  expect_limit("VARARG 0 ? 0", 3, 4, { vararg = 2 })
end)

case("the arguments of a tail call must lie within the frame", { level = "platform" }, function()
  expect_limit("TAILCALL 0 ? 0; RETURN 0 0 0", 2, 3)
  expect_limit("TAILCALL ? 2 0; RETURN ? 0 0", 0, 1)
end)

case("the source in a chunk is shown up to its first zero byte", { level = "platform" }, function()
  for source, shown in pairs({ ["=\0a"] = "", ["=ab\0c"] = "ab", ["@\0a"] = "", ["\0a"] = '[string ""]' }) do
    expect(debug.getinfo(load_fields({ source = source }), "S").short_src, shown)
  end
end)

case("a constant of another type is rejected though a string follows its tag", { level = "platform" }, function()
  local constants = { "\5\2\0\0\0\0\0\0\0a\0" }
  expect_results(load_fields({ constants = constants }))(nil, "binary: bad constant in precompiled chunk")
end)
