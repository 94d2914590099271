import { describe, expect, test } from "vitest";
import { makeFolder } from "../../harness/testing/commands.js";
import { loadCorpus } from "../loading/corpus.js";
import { runCorpus } from "./runner.js";
import { corpusOf, namesWith, openHost, runOnHost } from "../testing/hosts.js";
import { checkWithout } from "./needs.js";

describe("what a case needs", () => {
  const NEEDS = {
    "expect(1, 1)": undefined,
    "expect(type(io.write), 'function')": "io",
    "expect(('a'):rep(2), 'aa')": "string.rep",
    "local name = 'r' .. 'ep' expect(pcall(_G['string'][name], 'a', 1), true)": "string.rep",
    "expect(('a'):len(), 1)": undefined,
    "for _, value in pairs(string) do expect(type(value), 'function') end": "string.rep",
    "expect(rawget(_G, 'gcinfo') ~= nil, true)": "gcinfo",
    "expect(setfenv(function() return gcinfo end, setmetatable({}, { __index = _G }))() ~= nil, true)": "gcinfo",
    "expect(setfenv(function() made = gcinfo return made end, {})(), nil)": undefined,
    "made = 1 expect(1, 1)": "writable-globals",
    "expect(absent, nil)": "writable-globals",
    "math.tau = 6 expect(1, 1)": "writable-globals",
    "expect((loadstring('\\27Lua')), nil)": "binary-chunks",
  };

  test("is traced, however the case comes by it", async (context) => {
    const without = ["io", "string.rep", "gcinfo", "writable-globals", "binary-chunks"];
    const result = await runOnHost(context, undefined, Object.keys(NEEDS), { without });
    expect(Object.fromEntries(result.cases.map((each) => [each.name, each.needs]))).toEqual(NEEDS);
    expect(result.cases[1]).toMatchObject({ status: "skip", message: "needs io" });
    expect(result.summary.failed).toBe(0);
  });

  test("includes what its file's top level and its transcript use", async (context) => {
    const transcript = { name: "t", args: ["-e", "io.write(os.clock() < 0 and 1 or 2)"], stdout: "2", exit: 0 };
    const corpus = loadCorpus(
      makeFolder({
        "a.lua": `local clock = os.clock\n-- manual: 2.1\ncase("a", function() expect(1, 1) end)`,
        "b.yaml": JSON.stringify({ version: 1, manual: "6", cases: [transcript] }),
      }),
    );
    const needs = async (...without: string[]) =>
      (await runCorpus(corpus, await openHost(context), { without })).cases.map((each) => each.needs);
    expect(await needs("os.clock")).toEqual(["os.clock", "os.clock"]);
    expect(await needs("standalone", "os.time")).toEqual([undefined, "standalone"]);
  });

  test("fails under its own cause if the host lacks it and no flag says so", async (context) => {
    const bodies = ["expect(os.time({ year = 2000, month = 1, day = 1 }) > 0, true)", "expect(1, 2)"];
    const failing = await runOnHost(context, "sandbox", bodies);
    expect(failing.causes!.map((each) => each.name)).toEqual(["a.lua", "os is missing"]);
    const skipping = await runOnHost(context, "sandbox", bodies, { without: ["missing"] });
    expect(skipping.cases.map((each) => each.status)).toEqual(["skip", "fail"]);
    expect(skipping.without).toEqual(expect.arrayContaining(["os", "string.dump", "standalone", "binary-chunks"]));
    expect(skipping.without).not.toContain("os.time");
  });

  test("is not loadstring where the host can compile the source beforehand", async (context) => {
    const portable = [
      "for n = 1, 3 do expect(compile('return ' .. n .. ', ...')(), n) end",
      "expect(compile('return') ~= compile('return'), true)",
      "expect(compile('return prelude, MOONPROOF_BATCH')(), nil)",
      `expect_syntax_error('x = = 1', "chunk:1: unexpected symbol near '='")`,
    ];
    const bound = [
      "expect(select(2, pcall(compile('error(1)'))), 'chunk:1: 1')",
      "expect(loadstring('return 1')(), 1)",
    ];
    const result = await runOnHost(context, "sandbox", [...portable, ...bound], { without: ["missing"] });
    expect(namesWith("pass", result)).toEqual(portable);
    expect(result.cases.slice(-2).map((each) => each.needs)).toEqual(["loadstring", "loadstring"]);
  });

  test("a misspelt name is refused", () => {
    expect(() => checkWithout(["io", "dump"], "--without")).toThrow(/"dump" is not .*did you mean string.dump\?/);
  });
});

describe("wording", () => {
  const REWORDED = [
    `expect_error(function() return {} + 1 end, "attempt to perform arithmetic on a table value")`,
    `expect_results(pcall(string.rep))(false, "bad argument #1 to '?' (string expected, got no value)")`,
    `expect("<" .. select(2, pcall(string.rep)) .. ">", "<bad argument #1 to '?' (string expected, got no value)>")`,
    `expect_match(select(2, pcall(function() return #5 end)), "get length")`,
    `expect_table({ pcall(next) }, { false, "bad argument #1 to '?' (table expected, got no value)" })`,
    `expect_syntax_error("x = = 1", "chunk:1: unexpected symbol near '='")`,
  ];
  const OWN = [
    `expect_error(function() error("attempt to fly") end, "attempt to fly")`,
    `expect_results(pcall(assert, false, "bad argument here"))(false, "bad argument here")`,
    `expect_results(pcall(string.rep))(true, "bad argument #1 to '?' (string expected, got no value)")`,
    `expect("(" .. select(2, pcall(string.rep)), "<bad argument #1 to '?' (string expected, got no value)")`,
  ];

  test("is ignored for the implementation's errors, and not for the case's own", async (context) => {
    const [corpus, host] = [corpusOf([...REWORDED, ...OWN]), await openHost(context, "reworded")];
    expect(namesWith("pass", await runCorpus(corpus, host, { ignoreWording: true }))).toEqual(REWORDED);
    const strict = await runCorpus(corpus, host);
    expect(strict.summary.passed).toBe(0);
    expect(strict.causes![0]).toEqual({
      name: "error wording",
      kind: "wording",
      cases: REWORDED.map((name) => `a.lua: ${name}`),
    });
  });

  test("does not excuse the want of an error", async (context) => {
    const body = `expect(select(2, pcall(string.rep)), "bad argument #1 to '?' (string expected, got no value)")`;
    const [result] = (await runOnHost(context, "forgiving_rep", [body], { ignoreWording: true })).cases;
    expect(result).toMatchObject({ status: "fail", message: expect.stringContaining("errors caught") });
  });

  test("is ignored in a transcript, whose other output still counts", async (context) => {
    const args = ["-e", "print('before') print(pcall(string.rep))"];
    const stdout = "before\nfalse\tbad argument #1 to '?' (string expected, got no value)\n";
    const cases = [
      { name: "right", args, stdout, exit: 0 },
      { name: "wrong", args, stdout: stdout.replace("before", "earlier"), exit: 0 },
    ];
    const corpus = loadCorpus(makeFolder({ "a.yaml": JSON.stringify({ version: 1, manual: "6", cases }) }));
    const reference = await openHost(context);
    const host = { ...reference, arguments: ["-e", "function string.rep() error('no', 0) end"] };
    expect(namesWith("pass", await runCorpus(corpus, host))).toEqual([]);
    expect(namesWith("pass", await runCorpus(corpus, host, { ignoreWording: true }))).toEqual(["right"]);
  });
});
