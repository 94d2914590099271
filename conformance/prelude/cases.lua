-- Registers the cases of a file, and runs one to its verdict.
local prelude = ...
local batch, protect, checks = prelude.batch, prelude.protect, prelude.checks
local safely, show_message = prelude.safely, prelude.show_message

if batch.loader == "loadstring" then prelude.load_text = loadstring end
if batch.loader == "load" then prelude.load_text = load end

-- `plan` is what the runner knows of the case: `checks` as the reference counts them, or `fewest_checks`
-- where Lua leaves the number open; `errors` and `wording`, to ignore the latter; `chunks`; and `goes_on`, in a survey.
local function start(plan)
  local running = { plan = plan, checks = 0, errors = 0, unfinished = 0, site = "0", lapses = 0, worded = {} }
  prelude.running = running
  return running
end

function checks.case(name, options, body)
  local cases = prelude.cases
  cases[#cases + 1] = { name = name, body = body or options }
end

-- A file gets the table of checks as its argument, from which it can make locals where globals cannot be written.
function prelude.publish_checks()
  local catchers = {}
  if batch.count_errors then catchers = prelude.counting_catchers() end
  checks.pcall, checks.xpcall, checks.coroutine = catchers.pcall, catchers.xpcall, catchers.coroutine
  checks.load, checks.loadfile, checks.loadstring = catchers.load, catchers.loadfile, catchers.loadstring
  if batch.frozen then return end
  case, skip, compile = checks.case, checks.skip, checks.compile
  expect, expect_results, expect_table = checks.expect, checks.expect_results, checks.expect_table
  expect_match, expect_near = checks.expect_match, checks.expect_near
  expect_error, expect_syntax_error = checks.expect_error, checks.expect_syntax_error
  if not batch.count_errors then return end
  pcall, xpcall, coroutine = catchers.pcall, catchers.xpcall, catchers.coroutine
  load, loadfile, loadstring = catchers.load, catchers.loadfile, catchers.loadstring
end

-- Runs a file's chunk, which fills `prelude.cases`. Returns nothing, or why that failed.
function prelude.register(chunk, plan)
  local running = start(plan)
  prelude.cases = {}
  local _, raised = protect(function()
    if batch.frozen or batch.surveys then chunk(checks) else chunk() end
    running.returned = true
  end)
  if not running.returned then return "fails outside its cases: " .. safely(show_message, raised) end
end

local function show_counts(made, wanted)
  return made .. "", wanted .. ""
end

local function miscount(what, made, wanted)
  local failure = { status = "fail", message = "the number of " .. what .. " is not the reference's" }
  failure.actual, failure.expected = safely(show_counts, made, wanted)
  return failure
end

local function judge(running, raised)
  local plan = running.plan
  if running.outcome then return running.outcome end
  if not running.returned then
    local message = "unexpected error: " .. safely(show_message, raised)
    if not plan.goes_on then return { status = "fail", message = message } end
    prelude.lapse("last lapse", message)
    running.has_gaps = true
  end
  -- The counts of a surveyed case say nothing once it has left the reference's path.
  if running.has_gaps then return { status = "skip" } end
  if running.lapses > 0 then plan.errors = nil end
  if running.unfinished > 0 then return { status = "fail", message = "expect_results(...) lacks its expected values" } end
  if plan.checks and running.checks ~= plan.checks then return miscount("checks", running.checks, plan.checks) end
  if plan.fewest_checks and running.checks < plan.fewest_checks then
    return miscount("checks", running.checks, plan.fewest_checks)
  end
  if plan.errors and running.errors ~= plan.errors then return miscount("errors caught", running.errors, plan.errors) end
  if running.checks == 0 then return { status = "fail", message = "the case checks nothing" } end
  return { status = "pass" }
end

function prelude.run_case(case, plan)
  local running, body = start(plan), case.body
  if batch.observe then batch.observe("begin", case.name, running) end
  local _, raised = protect(function()
    body()
    running.returned = true
  end)
  prelude.remove_hook()
  local verdict = judge(running, raised)
  if batch.observe then batch.observe("end", verdict.status) end
  return verdict
end
