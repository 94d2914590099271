// Seeded random use of io and os, which must print the same under moonproof-lua and the reference.
import { expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { useCommand } from "./testing/command-fixture.js";

const { command, write, run } = useCommand();

const RANDOM = `
local seed = 1
local function draw(n) seed = seed * 16807 % 2147483647 return seed % n + 1 end
local function pick(list) return list[draw(#list)] end
`;

function expectSameOutput(context, source, env = {}) {
  write("random.lua", RANDOM + source);
  const expected = run(requireTool(context, "lua5.1"), ["random.lua"], { env });
  const actual = run(command, ["random.lua"], { env });
  expect([expected.status, expected.stderr, actual.stderr]).toEqual([0, "", ""]);
  const [expectedLines, actualLines] = [expected, actual].map(({ stdout }) => stdout.split("\n"));
  const first = expectedLines.findIndex((line, index) => line !== actualLines[index]);
  expect(actualLines[first]).toBe(expectedLines[first]);
  expect(actualLines.length).toBe(expectedLines.length);
}

test("*n takes what fscanf takes", (context) => {
  expectSameOutput(
    context,
    String.raw`
    local parts = { "0", "1", "9", "0x", "X", ".", "e", "E", "p", "+", "-", " ", "\n", "a", "f", "inf", "inity", "i", "NaN", "n", "(", "\0" }
    local file, starts = io.tmpfile(), {}
    for i = 1, 10000 do
      starts[i] = file:seek()
      for _ = 1, draw(6) do file:write(pick(parts)) end
      file:write(";")
    end
    for _, start in ipairs(starts) do
      file:seek("set", start)
      local text = file:read(12)
      file:seek("set", start)
      local number = file:read("*n")
      print(("%q"):format(text):gsub("\n", "n"), number ~= number or number, file:seek() - start)
    end`,
  );
});

test("reads, writes and seeks in every mode", (context) => {
  expectSameOutput(
    context,
    String.raw`
    local sizes = { 0, 1, 7, 100, 4095, 4096, 4097, 9000 }
    local function show(label, value, ...)
      if type(value) == "string" then value = #value .. ("%q"):format(value:sub(1, 9) .. value:sub(-9)) end
      print(label, value, ...)
    end
    io.open("data", "w"):close()
    for round = 1, 300 do
      local mode = pick({ "r", "w", "a", "r+", "w+", "a+" })
      local file = io.open("data", mode)
      for step = 1, 12 do
        local label, action = round .. mode .. step, draw(4)
        if action == 1 then
          show(label .. " write", file:write((step .. pick({ "\n", "abc", "\0x\n" })):rep(9000):sub(1, pick(sizes))))
          -- C leaves a read straight after a write undefined.
          file:flush()
        elseif action == 2 then
          show(label .. " read", file:read(pick({ "*l", "*l", "*a", pick(sizes) })))
        elseif action == 3 then
          show(label .. " seek", file:seek(pick({ "set", "cur", "end" }), pick(sizes) * pick({ 1, -1 })))
        else
          show(label .. " tell", file:seek())
        end
      end
      file:close()
      file = io.open("data")
      show(round, file:read("*a"))
      file:close()
    end`,
  );
});

const DATES = String.raw`
  for code = 1, 255 do print(code, os.date("%" .. string.char(code), 1e9), os.date("!%" .. string.char(code), -1e9)) end
  local format = "%c %C %F %g %G %I %j %U %V %W %y %z %Z"
  for _ = 1, 600 do
    local time = (draw(2e9) - 1e9) * pick({ 1, 2, 5, 100, 1e4 })
    print(time, os.date(format, time), os.date("!" .. format, time))
  end
  for _, time in ipairs({ 6.7e16, 6.8e16, -6.7e16, -6.8e16, 2^63, 0/0 }) do print(os.date("!%Y-%m-%d", time)) end
  local function show(date) print(date.year, date.month, date.day, date.hour, date.min, date.sec, date.isdst, os.time(date)) end
  for _ = 1, 600 do
    show({ year = 1960 + draw(100), month = draw(40) - 14, day = draw(90) - 30, hour = draw(50) - 13,
           min = draw(200) - 70, sec = draw(20000) - 10000, isdst = ({ true, false })[draw(4)] })
  end
  -- The days on which the clocks change in the zones below.
  for _, day in ipairs({ { 3, 14 }, { 3, 28 }, { 4, 4 }, { 10, 3 }, { 10, 31 }, { 11, 7 } }) do
    for _ = 1, 60 do
      show({ year = 2021, month = day[1], day = day[2], hour = draw(4) - 1, min = draw(60) - 1, isdst = ({ true, false })[draw(3)] })
    end
  end`;

test.for(["", "CET-1CEST,M3.5.0,M10.5.0/3", "<-0330>3:30<+01>-1,J300/-1,70/26", "Nowhere/Else"])(
  "dates with TZ=%s",
  (zone, context) => expectSameOutput(context, DATES, { TZ: zone }),
);

test.for(["America/New_York", "Europe/Dublin", "Australia/Lord_Howe"])("dates in %s", (zone, context) => {
  requireTool(context, `/usr/share/zoneinfo/${zone}`, "tzdata");
  expectSameOutput(context, DATES, { TZ: zone });
});
