-- The instructions that the compiler writes, read back from a dump on a 64-bit little-endian machine. Count hooks, the
-- names in messages and the limit on registers all follow from them.

local OPCODES = {
  [0] = "MOVE", "LOADK", "LOADBOOL", "LOADNIL", "GETUPVAL", "GETGLOBAL", "GETTABLE", "SETGLOBAL", "SETUPVAL",
  "SETTABLE", "NEWTABLE", "SELF", "ADD", "SUB", "MUL", "DIV", "MOD", "POW", "UNM", "NOT", "LEN", "CONCAT", "JMP", "EQ",
  "LT", "LE", "TEST", "TESTSET", "CALL", "TAILCALL", "RETURN", "FORLOOP", "FORPREP", "TFORLOOP", "SETLIST", "CLOSE",
  "CLOSURE", "VARARG",
}
local JUMP = 131071
local BIASES = { LOADK = 0, GETGLOBAL = 0, SETGLOBAL = 0, CLOSURE = 0, JMP = JUMP, FORLOOP = JUMP, FORPREP = JUMP }

-- Compiles a function of a, b, c and dots, which has the upvalue u. Returns its instructions and its frame's size.
local function disassemble(body)
  local dump = string.dump(compile("local u return function(a, b, c, ...) " .. body .. " end")())
  local function word(position)
    local first, second, third, fourth = dump:byte(position, position + 3)
    return first + 256 * (second + 256 * (third + 256 * fourth))
  end
  local code = {}
  for index = 1, word(40) - 1 do
    local value = word(40 + 4 * index)
    local name, a, wide = OPCODES[value % 64] or "?", math.floor(value / 64) % 256, math.floor(value / 16384)
    local rest = BIASES[name] and wide - BIASES[name] or math.floor(wide / 512) .. " " .. wide % 512
    code[index] = name .. " " .. a .. " " .. rest
  end
  return code, dump:byte(39)
end

-- `code` is "NAME A B C; NAME A Bx; ...", without the final return. An operand from 256 up names a constant.
local function expect_code(body, registers, code)
  local instructions, count = disassemble(body)
  expect(table.concat(instructions, "; "), (code:gsub("%s+", " "):gsub("^ ", "")), body)
  expect(count, registers, body)
end

-- manual: 5.4 string.dump
case("a literal is loaded by one instruction", { level = "platform" }, function()
  expect_code("a = 1 b = 's' c = 1", 4, "LOADK 0 0; LOADK 1 1; LOADK 2 0")
  expect_code("a = true b = false c = nil", 4, "LOADBOOL 0 1 0; LOADBOOL 1 0 0; LOADNIL 2 2 0")
end)

case("locals that open a function need no clearing", { level = "platform" }, function()
  expect_code("local x, y", 6, "")
  expect_code("local x = nil", 5, "")
  expect_code("a = nil", 4, "LOADNIL 0 0 0")
  expect_code("do local x end local y = a local z", 6, "MOVE 4 0 0; LOADNIL 5 5 0")
end)

case("neighbouring nil loads merge", { level = "platform" }, function()
  expect_code("a = nil b = nil c = nil", 4, "LOADNIL 0 2 0")
  expect_code("b = nil a = nil", 4, "LOADNIL 1 1 0; LOADNIL 0 0 0")
  expect_code("a = nil c = nil", 4, "LOADNIL 0 0 0; LOADNIL 2 2 0")
  expect_code("local x = a local y, z local w", 8, "MOVE 4 0 0; LOADNIL 5 7 0")
  expect_code("a = nil b = nil a = nil", 4, "LOADNIL 0 1 0")
end)

case("nil loads do not merge across a jump target", { level = "platform" }, function()
  expect_code("if a then b = nil end c = nil", 4, "TEST 0 0 0; JMP 0 1; LOADNIL 1 1 0; LOADNIL 2 2 0")
  expect_code("repeat local x until a", 5, "LOADNIL 4 4 0; TEST 0 0 0; JMP 0 -3")
end)

case("a local is used where it is", { level = "platform" }, function()
  expect_code("a = b a = a", 4, "MOVE 0 1 0")
  expect_code("a = b + c", 4, "ADD 0 1 2")
  expect_code("return a", 4, "RETURN 0 2 0")
  expect_code("return (a)", 4, "RETURN 0 2 0")
end)

case("globals and upvalues pass through a register", { level = "platform" }, function()
  expect_code("g = a a = g g = h", 5, "SETGLOBAL 0 0; GETGLOBAL 0 0; GETGLOBAL 4 1; SETGLOBAL 4 0")
  expect_code("u = a a = u u = g", 5, "SETUPVAL 0 0 0; GETUPVAL 0 0 0; GETGLOBAL 4 0; SETUPVAL 4 0 0")
end)

case("a constant key or operand needs no register", { level = "platform" }, function()
  expect_code("a.x = 1 a[true] = nil a[b] = c", 4, "SETTABLE 0 256 257; SETTABLE 0 258 259; SETTABLE 0 1 2")
  expect_code("a = b.x.y[c]", 5, "GETTABLE 4 1 256; GETTABLE 4 4 257; GETTABLE 0 4 2")
  expect_code("a = 1 - b * 2 / c % 3 ^ a", 6, "MUL 4 1 256; DIV 4 4 2; POW 5 257 0; MOD 4 4 5; SUB 0 258 4")
end)

case("arithmetic on numerals is folded", { level = "platform" }, function()
  expect_code("a = 1 + 2 * 3 - 4 / 8 % 3 ^ 2", 4, "LOADK 0 0")
  expect_code("a = -(-1)", 4, "LOADK 0 0")
  expect_code("a = b + 1 + 2", 5, "ADD 4 1 256; ADD 0 4 257")
end)

case("a division by zero and a string are not folded", { level = "platform" }, function()
  expect_code("a = 1 / 0", 4, "DIV 0 257 256")
  expect_code("a = 1 % 0", 4, "MOD 0 257 256")
  expect_code("a = 0 / 1", 4, "LOADK 0 0")
  expect_code("a = '1' + 2", 4, "ADD 0 256 257")
  expect_code("a = -'1'", 5, "LOADK 4 0; UNM 0 4 0")
  expect_code("a = #1", 5, "LOADK 4 0; LEN 0 4 0")
end)

case("a unary operator reuses the temporary of its operand", { level = "platform" }, function()
  expect_code("a = -g b = #g.x c = not g()", 5, [[
    GETGLOBAL 4 0; UNM 0 4 0; GETGLOBAL 4 0; GETTABLE 4 4 257; LEN 1 4 0; GETGLOBAL 4 0; CALL 4 1 2; NOT 2 4 0]])
end)

case("not is folded on a literal and inverts a comparison", { level = "platform" }, function()
  expect_code("a = not nil b = not 1 c = not 's'", 4, "LOADBOOL 0 1 0; LOADBOOL 1 0 0; LOADBOOL 2 0 0")
  expect_code("a = not (b < c)", 4, "LT 0 1 2; JMP 0 1; LOADBOOL 0 0 1; LOADBOOL 0 1 0")
  expect_code("a = not (b and c)", 4, "TEST 1 0 0; JMP 0 3; NOT 0 2 0; JMP 0 2; LOADBOOL 0 0 1; LOADBOOL 0 1 0")
  expect_code("a = not (g or h)", 5, [[
    GETGLOBAL 4 0; TEST 4 0 1; JMP 0 3; GETGLOBAL 4 1; NOT 0 4 0; JMP 0 2; LOADBOOL 0 0 1; LOADBOOL 0 1 0]])
end)

case("a chain of concatenations is one instruction", { level = "platform" }, function()
  expect_code("a = a .. b .. 's'", 7, "MOVE 4 0 0; MOVE 5 1 0; LOADK 6 0; CONCAT 0 4 6")
  expect_code("a = (a .. b) .. c", 6, "MOVE 4 0 0; MOVE 5 1 0; CONCAT 4 4 5; MOVE 5 2 0; CONCAT 0 4 5")
  expect_code("a = b .. -c", 6, "MOVE 4 1 0; UNM 5 2 0; CONCAT 0 4 5")
end)

case("> and >= swap their operands and ~= flips the flag", { level = "platform" }, function()
  expect_code("if a > 1 then end if 1 >= b then end", 4, "LT 0 256 0; JMP 0 0; LE 0 1 256; JMP 0 0")
  expect_code("if a ~= nil then end if a == b then end", 4, "EQ 1 0 256; JMP 0 0; EQ 0 0 1; JMP 0 0")
end)

case("a comparison becomes a value through two boolean loads", { level = "platform" }, function()
  expect_code("a = b <= c", 4, "LE 1 1 2; JMP 0 1; LOADBOOL 0 0 1; LOADBOOL 0 1 0")
  expect_code("a = b < c and g", 4, "LT 0 1 2; JMP 0 2; GETGLOBAL 0 0; JMP 0 2; LOADBOOL 0 0 1; LOADBOOL 0 1 0")
  expect_code("a = g or b == c", 5, [[
    GETGLOBAL 4 0; TESTSET 0 4 1; JMP 0 4; EQ 1 1 2; JMP 0 1; LOADBOOL 0 0 1; LOADBOOL 0 1 0]])
end)

case("and and or copy their operand only if it is elsewhere", { level = "platform" }, function()
  expect_code("a = b and c", 4, "TESTSET 0 1 0; JMP 0 1; MOVE 0 2 0")
  expect_code("a = a or c", 4, "TEST 0 0 1; JMP 0 1; MOVE 0 2 0")
  expect_code("local x = g or h", 5, "GETGLOBAL 4 0; TEST 4 0 1; JMP 0 1; GETGLOBAL 4 1")
  expect_code("a = (b or c).x", 5, "TESTSET 4 1 1; JMP 0 1; MOVE 4 2 0; GETTABLE 0 4 256")
  expect_code("g = (g and h) + 1", 5, "GETGLOBAL 4 0; TEST 4 0 0; JMP 0 1; GETGLOBAL 4 1; ADD 4 4 258; SETGLOBAL 4 0")
end)

case("a constant operand of and or or needs no test when it goes on", { level = "platform" }, function()
  expect_code("a = 1 and b", 4, "MOVE 0 1 0")
  expect_code("a = nil or b", 4, "MOVE 0 1 0")
  expect_code("a = false or b", 4, "MOVE 0 1 0")
  expect_code("a = 's' and b", 4, "MOVE 0 1 0")
end)

case("a constant operand of and or or that stops is tested", { level = "platform" }, function()
  expect_code("a = nil and b", 5, "TESTSET 0 4 0; JMP 0 1; MOVE 0 1 0")
  expect_code("a = 1 or b", 5, "LOADK 4 0; TESTSET 0 4 1; JMP 0 1; MOVE 0 1 0")
end)

case("a negated condition flips the test", { level = "platform" }, function()
  expect_code("if not a then b = c end", 4, "TEST 0 0 1; JMP 0 1; MOVE 1 2 0")
  expect_code("if not a or not b then b = c end", 4, "TEST 0 0 0; JMP 0 2; TEST 1 0 1; JMP 0 1; MOVE 1 2 0")
  expect_code("a = not b and c", 4, "TEST 1 0 1; JMP 0 2; MOVE 0 2 0; JMP 0 2; LOADBOOL 0 0 1; LOADBOOL 0 1 0")
end)

case("a constant condition that holds needs no test", { level = "platform" }, function()
  expect_code("if 1 then a = b end", 4, "MOVE 0 1 0")
  expect_code("while true do a = b end", 4, "MOVE 0 1 0; JMP 0 -2")
  expect_code("if nil then a = b end", 5, "LOADBOOL 4 0 0; TEST 4 0 0; JMP 0 1; MOVE 0 1 0")
end)

case("an empty endless loop jumps to itself", { level = "platform" }, function()
  expect_code("while true do end", 4, "JMP 0 -1")
  expect_code("repeat until true", 4, "")
end)

case("each branch of an if jumps to its end", { level = "platform" }, function()
  expect_code("if a then a = b elseif b then a = c else b = c end", 4, [[
    TEST 0 0 0; JMP 0 2; MOVE 0 1 0; JMP 0 5; TEST 1 0 0; JMP 0 2; MOVE 0 2 0; JMP 0 1; MOVE 1 2 0]])
end)

case("a jump to a jump goes straight to its target", { level = "platform" }, function()
  expect_code("while a do if b then a = c end end", 4, [[
    TEST 0 0 0; JMP 0 4; TEST 1 0 0; JMP 0 -4; MOVE 0 2 0; JMP 0 -6]])
  expect_code("if a then if b then a = c end else b = c end", 4, [[
    TEST 0 0 0; JMP 0 4; TEST 1 0 0; JMP 0 3; MOVE 0 2 0; JMP 0 1; MOVE 1 2 0]])
end)

case("a numeric for has one instruction at each end", { level = "platform" }, function()
  expect_code("for i = a, b do c = i end", 8, [[
    MOVE 4 0 0; MOVE 5 1 0; LOADK 6 0; FORPREP 4 1; MOVE 2 7 0; FORLOOP 4 -2]])
  expect_code("for i = 1, 2, c do end", 8, "LOADK 4 0; LOADK 5 1; MOVE 6 2 0; FORPREP 4 0; FORLOOP 4 -1")
end)

case("a generic for has three spare registers for its call", { level = "platform" }, function()
  expect_code("for k in a do end", 10, "MOVE 4 0 0; LOADNIL 5 6 0; JMP 0 0; TFORLOOP 4 0 1; JMP 0 -2")
  expect_code("for k, v, w, x in g() do a = x end", 11, [[
    GETGLOBAL 4 0; CALL 4 1 4; JMP 0 1; MOVE 0 10 0; TFORLOOP 4 0 4; JMP 0 -3]])
  expect_code("for k in a, b, c, g do end", 11, [[
    MOVE 4 0 0; MOVE 5 1 0; MOVE 6 2 0; GETGLOBAL 7 0; JMP 0 0; TFORLOOP 4 0 1; JMP 0 -2]])
end)

case("a block is closed only if a closure holds one of its locals", { level = "platform" }, function()
  expect_code("do local x = a g = function() return x end end", 6, [[
    MOVE 4 0 0; CLOSURE 5 0; MOVE 0 4 0; SETGLOBAL 5 0; CLOSE 4 0 0]])
  expect_code("do local x = a g = function() return a, u end end", 6, [[
    MOVE 4 0 0; CLOSURE 5 0; MOVE 0 0 0; GETUPVAL 0 0 0; SETGLOBAL 5 0]])
end)

case("break closes the locals that it leaves", { level = "platform" }, function()
  expect_code("while a do local x = b g = function() return x end break end", 6, [[
    TEST 0 0 0; JMP 0 8; MOVE 4 1 0; CLOSURE 5 0; MOVE 0 4 0; SETGLOBAL 5 0; CLOSE 4 0 0; JMP 0 2; CLOSE 4 0 0;
    JMP 0 -10]])
  expect_code("while a do local x = b break end", 5, "TEST 0 0 0; JMP 0 3; MOVE 4 1 0; JMP 0 1; JMP 0 -5")
end)

case("repeat closes its captured locals on both outcomes", { level = "platform" }, function()
  expect_code("repeat local x = a g = function() return x end until x", 6, [[
    MOVE 4 0 0; CLOSURE 5 0; MOVE 0 4 0; SETGLOBAL 5 0; TEST 4 0 0; JMP 0 2; CLOSE 4 0 0; JMP 0 2; CLOSE 4 0 0;
    JMP 0 -10]])
  expect_code("repeat local x = a until x", 5, "MOVE 4 0 0; TEST 4 0 0; JMP 0 -3")
end)

case("a call states its counts of arguments and results", { level = "platform" }, function()
  expect_code("g() g(a, 1)", 7, "GETGLOBAL 4 0; CALL 4 1 1; GETGLOBAL 4 0; MOVE 5 0 0; LOADK 6 1; CALL 4 3 1")
  expect_code("local x, y = g 's'", 6, "GETGLOBAL 4 0; LOADK 5 1; CALL 4 2 3")
  expect_code("a = g(h())", 6, "GETGLOBAL 4 0; GETGLOBAL 5 1; CALL 5 1 0; CALL 4 0 2; MOVE 0 4 0")
  expect_code("g((h()))", 6, "GETGLOBAL 4 0; GETGLOBAL 5 1; CALL 5 1 2; CALL 4 2 1")
end)

case("a method call loads the function and self at once", { level = "platform" }, function()
  expect_code("a:m(b)", 7, "SELF 4 0 256; MOVE 6 1 0; CALL 4 3 1")
  expect_code("g.x:m():n()", 6, "GETGLOBAL 4 0; GETTABLE 4 4 257; SELF 4 4 258; CALL 4 2 2; SELF 4 4 259; CALL 4 2 1")
end)

case("only a lone call is a tail call", { level = "platform" }, function()
  expect_code("return g(a)", 6, "GETGLOBAL 4 0; MOVE 5 0 0; TAILCALL 4 2 0; RETURN 4 0 0")
  expect_code("return (g())", 5, "GETGLOBAL 4 0; CALL 4 1 2; RETURN 4 2 0")
  expect_code("return a, g()", 6, "MOVE 4 0 0; GETGLOBAL 5 0; CALL 5 1 0; RETURN 4 0 0")
  expect_code("return a, b", 6, "MOVE 4 0 0; MOVE 5 1 0; RETURN 4 3 0")
  expect_code("return", 4, "RETURN 0 1 0")
end)

case("dots state their count of values", { level = "platform" }, function()
  expect_code("return ...", 5, "VARARG 4 0 0; RETURN 4 0 0")
  expect_code("local x, y = ...", 6, "VARARG 4 3 0")
  expect_code("a = ...", 4, "VARARG 0 2 0")
  expect_code("g(..., ...)", 7, "GETGLOBAL 4 0; VARARG 5 2 0; VARARG 6 0 0; CALL 4 0 1")
  expect_code("a, b = ...", 6, "VARARG 4 3 0; MOVE 1 5 0; MOVE 0 4 0")
end)

case("an assignment stores its last value first", { level = "platform" }, function()
  expect_code("a, b = b, a", 5, "MOVE 4 1 0; MOVE 1 0 0; MOVE 0 4 0")
  expect_code("g, a.x = 1, 2", 5, "LOADK 4 2; SETTABLE 0 257 259; SETGLOBAL 4 0")
  expect_code("a, b = c", 6, "MOVE 4 2 0; LOADNIL 5 5 0; MOVE 1 5 0; MOVE 0 4 0")
  expect_code("a, b = 1, 2, 3", 7, "LOADK 4 0; LOADK 5 1; LOADK 6 2; MOVE 1 5 0; MOVE 0 4 0")
  expect_code("a = b, g()", 6, "MOVE 4 1 0; GETGLOBAL 5 0; CALL 5 1 1; MOVE 0 4 0")
  expect_code("a, b = c, g()", 6, "MOVE 4 2 0; GETGLOBAL 5 0; CALL 5 1 2; MOVE 1 5 0; MOVE 0 4 0")
end)

case("a local that an earlier target indexes with is copied first", { level = "platform" }, function()
  expect_code("a.x, a = b, c", 6, "MOVE 4 0 0; MOVE 5 1 0; MOVE 0 2 0; SETTABLE 4 256 5")
  expect_code("b[a], a = 1, 2", 6, "MOVE 4 0 0; LOADK 5 0; LOADK 0 1; SETTABLE 1 4 5")
  expect_code("a[a], a = 1, 2", 6, "MOVE 4 0 0; LOADK 5 0; LOADK 0 1; SETTABLE 4 4 5")
  expect_code("b.x, a = 1, 2", 5, "LOADK 4 1; LOADK 0 2; SETTABLE 1 256 4")
end)

case("a constructor states its sizes", { level = "platform" }, function()
  expect_code("a = {}", 5, "NEWTABLE 4 0 0; MOVE 0 4 0")
  expect_code("a = { 1, x = b, [c] = g, 2 }", 7, [[
    NEWTABLE 4 2 2; LOADK 5 0; SETTABLE 4 257 1; GETGLOBAL 6 2; SETTABLE 4 2 6; LOADK 6 3; SETLIST 4 2 1; MOVE 0 4 0]])
  expect_code("a = { b, g() }", 7, "NEWTABLE 4 1 0; MOVE 5 1 0; GETGLOBAL 6 0; CALL 6 1 0; SETLIST 4 0 1; MOVE 0 4 0")
  expect_code("a = { ... }", 6, "NEWTABLE 4 0 0; VARARG 5 0 0; SETLIST 4 0 1; MOVE 0 4 0")
end)

case("a function statement stores one closure", { level = "platform" }, function()
  expect_code("function g.x:m() end", 6, "GETGLOBAL 4 0; GETTABLE 4 4 257; CLOSURE 5 0; SETTABLE 4 258 5")
  expect_code("local function f() return f end", 5, "CLOSURE 4 0; MOVE 0 4 0")
end)

case("a constructor's sizes are rounded up to four significant bits", { level = "platform" }, function()
  for count, hint in pairs({ [7] = 7, [8] = 8, [15] = 15, [16] = 16, [17] = 17, [18] = 17, [30] = 23, [31] = 24,
    [33] = 25, [100] = 37 }) do
    expect(disassemble("a = {" .. ("b, "):rep(count) .. "}")[1], "NEWTABLE 4 " .. hint .. " 0", count)
    expect(disassemble("a = {" .. ("x = b, "):rep(count) .. "}")[1], "NEWTABLE 4 0 " .. hint, count)
  end
end)

case("items are stored in batches of 50", { level = "platform" }, function()
  local code, registers = disassemble("a = {" .. ("b, "):rep(101) .. "}")
  expect_results(code[52], code[103], code[105], registers)("SETLIST 4 50 1", "SETLIST 4 50 2", "SETLIST 4 1 3", 55)
end)

case("a batch past the 511th has its number in a word of its own", { level = "platform" }, function()
  local code = disassemble("a = {" .. ("b,"):rep(512 * 50) .. "}")
  expect_results(code[1 + 511 * 51], code[1 + 512 * 51], code[2 + 512 * 51])(
    "SETLIST 4 50 511", "SETLIST 4 50 0", "MOVE 8 0 0"
  )
end)

case("only the first 256 constants can be operands", { level = "platform" }, function()
  local function after(count, statement)
    local loads = {}
    for index = 1, count do loads[index] = "a = " .. index end
    return table.concat(disassemble(table.concat(loads, " ") .. " " .. statement), "; ", count + 1)
  end
  expect(after(255, "a = b + 0.5"), "ADD 0 1 511")
  expect(after(256, "a = b + 0.5"), "LOADK 4 256; ADD 0 1 4")
  expect(after(256, "a = b + 1"), "LOADK 4 0; ADD 0 1 4")
  expect(after(255, "a = b.x"), "GETTABLE 0 1 511")
  expect(after(256, "a = b.x"), "LOADK 4 256; GETTABLE 0 1 4")
  expect(after(256, "a:m() a = g"), "LOADK 6 256; SELF 4 0 6; CALL 4 2 1; GETGLOBAL 0 257")
end)

case("a division or a remainder by any numeral but zero is folded", { level = "platform" }, function()
  for _, divisor in ipairs({ "1", "-1", "2", "0.5" }) do
    expect_code("a = 7 / " .. divisor, 4, "LOADK 0 0")
    expect_code("a = 7 % " .. divisor, 4, "LOADK 0 0")
  end
end)
