-- Writing, loading and running source text.

-- Compiles the source and calls it with the other arguments.
local function run(source, ...)
  return compile(source)(...)
end

-- The whole message, position included, that the source raises when it runs.
local function error_of_source(source, ...)
  local ok, message = pcall(compile(source), ...)
  expect(ok, false, source)
  return message
end

local function expect_compiles(source)
  expect(type(compile(source)), "function", source)
end

-- Joins n copies of a template, with each "@" replaced by the number of the copy.
local function series(n, template, separator)
  local parts = {}
  for i = 1, n do parts[i] = template:gsub("@", tostring(i)) end
  return table.concat(parts, separator or ", ")
end

-- A reader for load that hands out its arguments one at a time.
local function reader_of(...)
  local pieces, index = { ... }, 0
  return function()
    index = index + 1
    return pieces[index]
  end
end

-- Makes require look for Lua files on `path` only, and for C libraries on `cpath` or nowhere.
local function set_search_paths(path, cpath)
  package.path, package.cpath = path, cpath or ""
end

-- The arguments and their count, with the name of its type in place of each table and function.
local function plain_list(...)
  local values = { ... }
  values.count = select("#", ...)
  for index = 1, values.count do
    local kind = type(values[index])
    if kind == "table" or kind == "function" then values[index] = "a " .. kind end
  end
  return values
end

-- What the source returns, as a plain list, or else the error that compiling or running it raises.
local function results_of_program(source)
  local _, results = pcall(function() return plain_list(compile(source)()) end)
  return results
end

-- The source returns the other arguments. A failure shows the source.
local function expect_program(source, ...)
  expect_table(results_of_program(source), plain_list(...), source)
end
