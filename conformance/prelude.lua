-- Runs one case file without the runner, which suits a debugger: `lua5.1 prelude.lua FILE`.
-- The runner instead joins the parts in prelude/ and some cases into one script that needs no files.
local path = ...
if not path then error("usage: lua prelude.lua FILE", 0) end
local folder = debug.getinfo(1, "S").source:match("^@(.-)[^/\\]*$")

local function read(name)
  local file = assert(io.open(name, "rb"))
  local text = file:read("*a")
  file:close()
  return (text:gsub("^\239\187\191", ""):gsub("\r\n?", "\n"))
end

-- By name: a definition on one line, and the helpers that it needs. loading/helpers.ts describes the files' form.
local function read_helpers()
  local helpers = {}
  for _, topic in ipairs({ "calls", "chunks", "files", "numbers", "strings", "tables", "threads" }) do
    local code = ("\n" .. read(folder .. "helpers/" .. topic .. ".lua")):gsub("\n *%-%-[^\n]*", "")
    local earlier = {}
    for definition in code:gsub("\n(local )", "\1%1"):gsub("\n%s*", " "):gmatch("\1([^\1]+)") do
      local name = definition:match("^local function ([%w_]+)") or definition:match("^local ([%w_]+)")
      local helper = { definition = definition, needs = {} }
      for word in definition:gmatch("[%w_]+") do helper.needs[#helper.needs + 1] = earlier[word] end
      helpers[name], earlier[name] = helper, helper
    end
  end
  return helpers
end

-- Compiles the case file as the runner sees it: with definitions in place of the comments that name helpers.
local function load_case_file()
  local helpers, defined, lines, in_head = read_helpers(), {}, {}, true
  local function define(helper)
    if defined[helper] then return end
    defined[helper] = true
    for _, need in ipairs(helper.needs) do define(need) end
    lines[#lines] = lines[#lines] .. helper.definition
  end
  for line in (read(path):gsub("^#[^\n]*", "") .. "\n"):gmatch("(.-)\n") do
    in_head = in_head and (line:find("^%s*$") or line:find("^%s*%-%-") and not line:find("^%s*%-%-%[=*%["))
    local list = in_head and line:match("^%s*%-%-%s*moonproof helpers:(.*)")
    lines[#lines + 1] = list and "" or line
    for name in (list or ""):gmatch("[^,%s]+") do
      define(helpers[name] or error(path .. ":" .. #lines .. ': there is no helper "' .. name .. '"', 0))
    end
  end
  return assert((loadstring or load)(table.concat(lines, "\n"), "@" .. path))
end

local prelude = { batch = { file = path, loader = loadstring and "loadstring" or "load" } }
for _, part in ipairs({ "primitives", "show", "wording", "checks", "undo", "cases" }) do
  assert(loadfile(folder .. "prelude/" .. part .. ".lua"))(prelude)
end

local print, exit = print, os.exit
prelude.publish_checks()
local problem = prelude.register(load_case_file(), {})
if problem then error(path .. " " .. problem, 0) end
prelude.keep_state()

local totals = { pass = 0, fail = 0, skip = 0 }
for _, each in ipairs(prelude.cases) do
  local verdict = prelude.run_case(each, {})
  prelude.undo()
  totals[verdict.status] = totals[verdict.status] + 1
  if verdict.status ~= "pass" then
    print((verdict.status == "fail" and "FAIL " or "skip ") .. each.name .. "\n  " .. verdict.message)
    if verdict.lines then print("  at line:  " .. verdict.lines) end
    if verdict.expected then print("  expected: " .. verdict.expected .. "\n  actual:   " .. verdict.actual) end
  end
end
print(path .. ": " .. totals.pass .. " passed, " .. totals.fail .. " failed, " .. totals.skip .. " skipped")
if totals.fail > 0 then exit(1) end
