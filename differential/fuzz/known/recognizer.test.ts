import { expect, test } from "vitest";
import { callTraits, essenceOfCall } from "./call-traits.js";
import { Known } from "./known.js";
import { Recognizer } from "./recognizer.js";

const WRONG = { kind: "wrong value", detail: "", summary: "" } as const;

function knowing(target: string, ...shrunk: string[]) {
  const recognizer = new Recognizer(target, new Known());
  const signature = recognizer.signatureOf(WRONG);
  for (const source of shrunk) recognizer.known.add(recognizer.ruleFor(signature, source));
  const covers = (source: string) =>
    recognizer.recognize(signature, () => recognizer.traitsOf(signature, source))?.certain;
  const isDuplicate = (source: string) =>
    recognizer.settle(recognizer.ruleFor(signature, source), source) !== undefined;
  return { recognizer, signature, covers, isDuplicate };
}

test.for([
  ['print(string.format("%q", "\\r"))', ["string.format #1 has %q", "string.format #2 has \\r"]],
  ['print(("a"):rep(2, "a"))', ["string.rep #3 is given"]],
  ['print(string.sub("abc", -2^31))', ["string.sub #2 is 2^31 or more"]],
  ['print(string.sub("abc", -4))', ["string.sub #2 is negative", "string.sub #2 is past the length"]],
  ["local a, b = 1, 1/0 print(a % b)", ["operator % #2 is infinite", "operator % #2 is over 2^53"]],
  [
    'print(string.format("%q" .. 1, "a"))',
    ["string.format #1 has %q", "string.format #1 is computed", "string.format #2 is given"],
  ],
  ['print(string.upper("a"))', ["string.upper"]],
])("the traits of %s", ([source, expected]) => {
  expect(essenceOfCall(callTraits(source))).toEqual(expected);
});

test("a function's first fault covers its like, and not the function's second", () => {
  const { covers } = knowing("strings", 'print(string.format("%q", "\\r"))');
  expect(covers('show(("<%d %10q>"):format(1, "A\\rb\\0"))')).toBe(true);
  expect(covers('show(string.format("%q", "\\0"))')).toBeUndefined();
  expect(covers('show(string.format("%s", "\\r"))')).toBeUndefined();
});

test("a fault that needs nothing special leaves room for one that does", () => {
  const { covers, isDuplicate } = knowing("strings", 'print(string.upper("a"))');
  expect(covers('show(string.upper("\\233"))')).toBe(false);
  expect(isDuplicate('print(string.upper("q"))')).toBe(true);
  expect(isDuplicate('print(string.upper("\\233"))')).toBe(false);
});

test.for([
  ['show(io.open(scratch, "w"))', 'show(io.open("a", "w"))'],
  ['show(os.date("%S", 0))', 'show(os.date("%S"))'],
  ["show(math.random(5, 5))", "show(math.random(5))"],
  ['show(string.sub("abc", 2))', 'show(string.sub("abc", 0))'],
])("%s does not shrink to %s", ([source, candidate]) => {
  const { recognizer, signature } = knowing("strings");
  const isAllowed = recognizer.allowedWhileShrinking(signature, source);
  expect([isAllowed(source), isAllowed(candidate)]).toEqual([true, false]);
});

test("programs are told apart by what is left of them, and avoid what is known", () => {
  const { recognizer, isDuplicate } = knowing("programs", "print(math.floor(-1 / 2))");
  expect(isDuplicate("for i = 1, 2 do print(math.floor(i - 1.5)) end")).toBe(true);
  expect(isDuplicate("print(math.ceil(-1 / 2))")).toBe(false);
  const avoids = recognizer.avoidedStatements(() => true);
  expect([avoids("v = math.floor(v)"), avoids("v = math.ceil(v)")]).toEqual([true, false]);
});

test("a fault of hot code is one in every form of loop", () => {
  const { isDuplicate } = knowing("programs", "for i = 1, 560 do print((...)) end");
  expect(isDuplicate("coroutine.wrap(function(...) repeat n = n + 1 print(...) until n == 99 end)()")).toBe(true);
  expect(isDuplicate("for i = 1, 2 do print((...)) end")).toBe(false);
});

test("calls that are known to crash are not run", () => {
  const crash = { target: "strings", kind: "crash", symptom: "", when: ["string.rep #2 is negative"] } as const;
  const isCostly = new Recognizer("strings", new Known([crash])).costlyCalls();
  expect(["-1", "1"].map((count) => isCostly("string.rep", `show(string.rep("a", ${count}))`))).toEqual([true, false]);
});
