-- The text and the number with which Linux's refusals reach a script.

local function touch(name)
  assert(io.open(name, "w")):close()
  return name
end

local function shell(command)
  if os.execute(command) ~= 0 then skip("the shell cannot run: " .. command) end
end

local function open_full()
  return io.open("/dev/full", "w") or skip("there is no /dev/full")
end

-- manual: 5.7 io.open
case("a path through a file is not a directory", { level = "platform" }, function()
  expect_results(io.open(touch("plain") .. "/inner"))(nil, "plain/inner: Not a directory", 20)
end)

case("an empty name is no file", { level = "platform" }, function()
  expect_results(io.open(""))(nil, ": No such file or directory", 2)
end)

case("a name may be too long", { level = "platform" }, function()
  local name = ("n"):rep(256)
  expect_results(io.open(name, "w"))(nil, name .. ": File name too long", 36)
end)

case("a link to itself cannot be opened", { level = "platform" }, function()
  shell("ln -s circle circle")
  expect_results(io.open("circle"))(nil, "circle: Too many levels of symbolic links", 40)
end)

case("only the first seven letters of a mode count", { level = "platform" }, function()
  touch("taken")
  expect_results(io.open("taken", "wbbbbbx"))(nil, "taken: File exists", 17)
  expect(assert(io.open("taken", "wbbbbbbx")):close(), true)
end)

-- manual: 5.8 os.rename
case("a directory cannot replace one that is not empty, nor move into itself", { level = "platform" }, function()
  shell("mkdir -p from onto/inner")
  expect_results(os.rename("from", "onto"))(nil, "from: Directory not empty", 39)
  expect_results(os.rename("onto", "onto/inner/deeper"))(nil, "onto: Invalid argument", 22)
end)

case("the working directory cannot be renamed as a dot", { level = "platform" }, function()
  expect_results(os.rename(".", "elsewhere"))(nil, ".: Device or resource busy", 16)
end)

-- manual: 5.7 file:write
case("a full device refuses a write that does not fit in the buffer", { level = "platform" }, function()
  local file = open_full()
  expect_results(file:write(("x"):rep(10000)))(nil, "No space left on device", 28)
  file:close()
end)

case("a full device refuses an unbuffered write at once", { level = "platform" }, function()
  local file = open_full()
  file:setvbuf("no")
  expect_results(file:write("x"))(nil, "No space left on device", 28)
  expect_results(file:close())(true)
end)

case("buffered output reaches the file in blocks of 4096 bytes", { level = "platform" }, function()
  for _, step in ipairs({ { 4095, 0 }, { 4096, 4096 }, { 4097, 4096 }, { 9000, 8192 } }) do
    local file = assert(io.open("blocks", "w"))
    file:write(("x"):rep(step[1]))
    local reader = assert(io.open("blocks"))
    expect(reader:seek("end"), step[2], step[1])
    reader:close()
    file:close()
  end
end)

-- manual: 5.7 file:flush
case("a failure to save buffered output is reported by flush, once", { level = "platform" }, function()
  local file = open_full()
  expect_results(file:write("x"))(true)
  expect_results(file:flush())(nil, "No space left on device", 28)
  expect_results(file:close())(true)
end)

-- manual: 5.7 file:close
case("a failure to save buffered output is reported by close, which still closes", { level = "platform" }, function()
  local file = open_full()
  file:write("x")
  expect_results(file:close())(nil, "No space left on device", 28)
  expect(io.type(file), "closed file")
end)

-- manual: 5.7 file:read
case("*n uses up a broken word and the byte that breaks it", { level = "platform" }, function()
  for text, rest in pairs({ nax1 = "1", inx1 = "1", infix1 = "1", na = "", ["0xg"] = "g", [".e1"] = "e1" }) do
    local file = io.tmpfile()
    file:write(text)
    file:seek("set")
    expect_results(file:read("*n"), file:read("*a"))(nil, rest)
    file:close()
  end
end)

case("*n reads a numeral whose last part has no digits", { level = "platform" }, function()
  for text, value in pairs({ ["0x.;"] = 0, ["2e;"] = 2, ["2E+;"] = 2, ["0X1.8P;"] = 1.5, ["0x1p-1;"] = 0.5 }) do
    local file = io.tmpfile()
    file:write(text)
    file:seek("set")
    expect_results(file:read("*n", "*a"))(value, ";")
    file:close()
  end
end)

-- manual: 5.7 file:setvbuf
case("an unbuffered file does not read ahead", { level = "platform" }, function()
  local writer = assert(io.open("shared", "w"))
  writer:write("abcd")
  writer:flush()
  local reader = assert(io.open("shared"))
  reader:setvbuf("no")
  expect(reader:read(1), "a")
  writer:seek("set")
  writer:write("WXYZ")
  writer:close()
  expect(reader:read("*a"), "XYZ")
  reader:close()
end)

-- manual: 5.8 os.rename
case("a file cannot be renamed onto another file system", { level = "platform" }, function()
  shell("test -d /proc/self")
  expect_results(os.rename(touch("local"), "/proc/absent"))(nil, "local: Invalid cross-device link", 18)
end)

-- manual: 5.8 os.remove
case("a removal says why it is refused", { level = "platform" }, function()
  shell("mkdir -p full/inner")
  expect_results(os.remove("full"))(nil, "full: Directory not empty", 39)
  expect_results(os.remove(touch("plain") .. "/inner"))(nil, "plain/inner: Not a directory", 20)
end)

-- manual: 5.7 file:write
case("a number that cannot be written is a failure", { level = "platform" }, function()
  local file = assert(io.open("numbers", "w"))
  file:close()
  file = assert(io.open("numbers", "r"))
  expect_results(file:write(1))(nil, "Bad file descriptor", 9)
  file:close()
end)
