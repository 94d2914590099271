-- Files in the working directory.

-- Creates or replaces the file, and returns its name.
local function write_file(name, text)
  local file = assert(io.open(name, "wb"))
  file:write(text)
  file:close()
  return name
end

local function read_file(name)
  local file = assert(io.open(name, "rb"))
  local text = file:read("*a")
  file:close()
  return text
end

-- Writes the text to the file "data", and opens that: for reading, unless a mode is given.
local function file_holding(text, mode)
  return (assert(io.open(write_file("data", text), mode or "rb")))
end

local function closed_file()
  local file = file_holding("text")
  file:close()
  return file
end

-- Checks that the arguments are nil, a message and an error code.
local function expect_io_failure(...)
  local result, message, code = ...
  expect_results(select("#", ...), result, type(message), type(code))(3, nil, "string", "number")
end

-- Whether this process holds the named file open. Skips the case unless a file known to be open is listed.
local function is_file_open(name)
  local witness = assert(io.open("witness.txt", "w"))
  local pipe = assert(io.popen("ls -l /proc/$PPID/fd 2>&1"))
  local listing = pipe:read("*a")
  pipe:close()
  witness:close()
  if not listing:find("witness.txt", 1, true) then skip("/proc does not list the open files") end
  return listing:find(name, 1, true) ~= nil
end
