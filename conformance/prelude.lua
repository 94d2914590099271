-- Runs one case file without the runner, which suits a debugger: `lua5.1 prelude.lua FILE`.
-- The runner instead joins the parts in prelude/ and some cases into one script that needs no files.
local path = ...
if not path then error("usage: lua prelude.lua FILE", 0) end
local folder = debug.getinfo(1, "S").source:match("^@(.-)[^/\\]*$")

local prelude = { batch = { file = path, loader = loadstring and "loadstring" or "load" } }
for _, part in ipairs({ "primitives", "show", "wording", "checks", "undo", "cases" }) do
  assert(loadfile(folder .. "prelude/" .. part .. ".lua"))(prelude)
end

local print, exit = print, os.exit
prelude.publish_checks()
local problem = prelude.register(assert(loadfile(path)), {})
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
