// What the corpus cannot show: the matcher's shortcuts on many patterns, and the library under a host's limits.
import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { Budget } from "../../runtime/limits/limits.js";
import { State } from "../../runtime/state.js";
import { printedBy } from "../testing/printed-by.js";

const RANDOM_PATTERNS = String.raw`
  math.randomseed(${Number(process.env.MOONPROOF_SEED ?? 51)})
  local parts = {
    "a", "a", "b", "b", "ab", " ", "\0", "\200", ".", ".", "%a", "%d", "%S", "%z", "%(", "[ab]", "[^a]", "[a-c]", "[]]",
    "[a-%%]", "*", "*", "+", "+", "-", "-", "?", "(", ")", "()", "(a*)", "(.-)", "(%w+)", ".*", "[^b]*", "%s*", "%1", "%2",
    "%b()", "%baa", "%f[a]", "%f[^a]", "%f[%z]", "^", "$", "%", "[", "%b", "%f",
  }
  local bytes = { "a", "a", "a", "b", "b", "c", " ", "1", "(", ")", "]", "^", "\0", "\200" }
  local function draw(choices, most)
    local drawn = {}
    for index = 1, math.random(0, most) do drawn[index] = choices[math.random(#choices)] end
    return table.concat(drawn)
  end
  local function show(...)
    local shown = {}
    for index = 1, select("#", ...) do shown[index] = ("%q"):format(tostring((select(index, ...)))) end
    return table.concat(shown, " ")
  end
  local function collect(subject, pattern)
    local found = {}
    for first, second in subject:gmatch(pattern) do found[#found + 1] = show(first, second) end
    return table.concat(found, ";")
  end
  for round = 1, ROUNDS do
    local subject, pattern = draw(bytes, round % 16 == 0 and 90 or 12), draw(parts, 5)
    local start, template = math.random(-3, 4), draw({ "x", "%0", "%1", "%2", "%%", "%" }, 3)
    local function reenter(...) return show(subject:match(pattern)) .. show(...) end
    print(show(subject, pattern, start, template), show(pcall(string.find, subject, pattern, start)),
      show(pcall(collect, subject, pattern)), show(pcall(string.gsub, subject, pattern, template)),
      show(pcall(string.gsub, subject, pattern, reenter, 3)), show(pcall(string.gsub, subject, pattern, { a = 1, b = true })))
  end`;

test.for([
  { rounds: 2000, forcedSuspension: undefined },
  { rounds: 200, forcedSuspension: "always" },
])("random patterns match as on the reference: %o", ({ rounds, forcedSuspension }, context) => {
  const source = RANDOM_PATTERNS.replace("ROUNDS", rounds);
  const options = { input: source, encoding: "latin1", maxBuffer: 2 ** 26 };
  const expected = execFileSync(requireTool(context, "lua5.1"), ["-"], options).split("\n");
  const actual = printedBy(new State({ forcedSuspension }), source).split("\n");
  expect(expected).toHaveLength(rounds + 1);
  expect(expected.flatMap((line, index) => (line === actual[index] ? [] : [line, actual[index]])).slice(0, 6)).toEqual(
    [],
  );
});

test("a pattern may be far longer than the stack is deep", () => {
  const source = `print(("a"):rep(1e5):find(("a?"):rep(1e5) .. "a$"))`;
  expect(printedBy(new State(), source)).toBe("1\t100000\n");
});

test("gsub keeps its output in order as pieces change between short and long", () => {
  const source = `
    local long = ("L"):rep(100)
    local subject = (("a,"):rep(700) .. long .. "," .. (long .. ","):rep(70)):rep(3)
    print(subject:gsub(",", ";") == (("a;"):rep(700) .. (long .. ";"):rep(71)):rep(3))`;
  expect(printedBy(new State(), source)).toBe("true\n");
});

test("patterns stay right when there are more than the cache holds", () => {
  const source = `
    local found = 0
    for index = 1, 3000 do
      if ("<" .. index .. ">"):match("<(" .. index .. ")>") == tostring(index) then found = found + 1 end
    end
    print(found, ("__proto__"):match("__proto__"), ("x"):match("constructor"))`;
  expect(printedBy(new State(), source)).toBe("3000\t__proto__\tnil\n");
});

describe("under limits", () => {
  function runLimited(source) {
    const state = new State({ countsTicks: true });
    state.heap.limit = 8 << 20;
    state.limits.switchTo(new Budget(2_000_000));
    return printedBy(state, source);
  }

  test.each([
    `("a"):rep(200):find(("a*"):rep(20) .. "b")`,
    `("a"):rep(200):find((".-"):rep(20) .. "%d")`,
    `("a"):rep(60):find(("a?"):rep(60) .. ("a"):rep(60) .. "b")`,
    `("("):rep(1e6):find("%b()")`,
    `("a"):rep(1e6):find("(a*)%1b")`,
    `("a"):rep(2e6):find(("a"):rep(5e5) .. "b" .. ("a"):rep(5e5), 1, true)`,
    `("a"):rep(1e5):gsub("(b?)", ("%1"):rep(1e4))`,
  ])("ticks stop %s", (expression) => {
    expect(() => runLimited(`return ${expression}`)).toThrow("tick limit exceeded");
  });

  test.each([
    `("a"):rep(1e9)`,
    `("a"):rep(1e4):gsub(".", ("b"):rep(1e4))`,
    `("%s%s%s"):format(("a"):rep(3e6), ("b"):rep(3e6), ("c"):rep(3e6))`,
    `("a"):match(("[ab]"):rep(1e5))`,
  ])("memory stops %s", (expression) => {
    expect(() => runLimited(`return ${expression}`)).toThrow("memory limit exceeded");
  });

  test.each([
    [`(" "):rep(1e6) .. "x"`, "%s+$"],
    [`("a"):rep(1e6)`, "(.-)\\n"],
    [`("a"):rep(1e6)`, "%w+=%d+"],
  ])("a failing search of %s for %s is linear", (subject, pattern) => {
    expect(runLimited(`print((${subject}):find("${pattern}"))`)).toBe("nil\n");
  });

  test("short parts of long strings do not keep them alive", () => {
    const state = new State();
    state.heap.limit = 64 << 20;
    const before = process.memoryUsage().heapUsed;
    const source = `
      kept = {}
      for index = 1, 100 do
        local long = (index .. ("x"):rep(4e6))
        kept[index] = { long:sub(1, 20), long:match("^%d+" .. ("."):rep(20)) }
      end`;
    printedBy(state, source);
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(200e6);
    expect(state.globals.getString("kept").border()).toBe(100);
  });
});

test("a string too long for JavaScript is a Lua error", () => {
  expect(printedBy(new State(), `print(pcall(string.rep, "abc", 2^30))`)).toBe("false\tnot enough memory\n");
});

test("each state has its own random sequence", () => {
  printedBy(new State(), "math.randomseed(7) math.random()");
  expect(printedBy(new State(), "print(math.random())")).toBe("0.84018771715471\n");
});
