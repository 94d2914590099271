// Made-up results for the renderers' tests.
import { isFailure, RESULT_VERSION, summarize, type CaseResult, type Cause, type RunResult } from "../result/model.js";

export function sampleCase(name: string, fields: Partial<CaseResult> = {}): CaseResult {
  const file = fields.file ?? "string/sub.lua";
  const id = `${file}: ${name}`;
  return { id, name, file, line: 10, section: "5.4", level: "manual", status: "pass", durationMs: 2, ...fields };
}

export function sampleRun(name: string, cases: CaseResult[], fields: Partial<RunResult> = {}): RunResult {
  return {
    version: RESULT_VERSION,
    summary: summarize(cases),
    implementation: { name, command: name, version: "Lua 5.1" },
    corpus: { fingerprint: "sample", cases: cases.length },
    filters: { patterns: [], sections: [], levels: [], names: [] },
    startedAt: "2025-01-31T09:30:00.000Z",
    durationMs: 1500,
    cases,
    ...fields,
  };
}

/** One case for each status, and for each way that a baseline can list one. */
export const MIXED_CASES: CaseResult[] = [
  sampleCase("passes"),
  sampleCase("clamps the end", {
    status: "fail",
    function: "string.sub",
    message: "the values differ",
    expected: '"on\\000"',
    actual: '"on\\255"',
    failingLine: 11,
    rerun: "npx moonproof test string/sub.lua:10",
    source: 'case("clamps the end", function()\n  expect(("moon"):sub(3), "on")\nend)',
  }),
  sampleCase("overflows", {
    status: "crash",
    file: "calls.lua",
    section: "2.5.8",
    level: "reference",
    message: "SIGSEGV",
  }),
  sampleCase("loops", { status: "timeout", file: "calls.lua", section: "2.5.8", level: "reference" }),
  sampleCase("needs popen", { status: "skip", file: "io.lua", section: "5.7", level: "platform", message: "no popen" }),
  sampleCase("is known", { status: "fail", message: "wrong", knownFailure: "not written yet" }),
  sampleCase("was mended", { knownFailure: "an old fault" }),
  sampleCase("opens libraries", { file: "libraries.lua", section: "5" }),
];

/** Text that means something in some format, beside how a reader must see it. */
export const AWKWARD_TEXTS: [raw: string, shown: string][] = [
  ...[
    "</script><script>document.title='ran'</script><!--<script>",
    "<img src=x onerror=\"document.title='ran'\"></details></title></noscript>",
    "]]> <![CDATA[ &amp; &#0; \" ' <?xml",
    "a | b \\| c `d` ``` **e** _f_ ~~g~~ [h](i) ![j](k) $l$ www.example.com http://example.com a@example.com",
    "x # SKIP y \\# TODO z \\",
    "` ends in a brace {",
    "$& $` ${x} __proto__ é 月 🌙",
  ].map((text): [string, string] => [text, text]),
  ["a\nBail out!\r\nnot ok 9\n  ...\n# title", "a\\nBail out!\\r\\nnot ok 9\\n  ...\\n# title"],
  ["\0\x07\b\t\x1b[2J\x1b]0;title\x07\x7f\x85\x9b", "\\000\\007\\008\\t\\027[2J\\027]0;title\\007\\127\\133\\155"],
  ["\ud800 \udfff \uffff \u202e \u2028", "\\u{D800} \\u{DFFF} \\u{FFFF} \\u{202E} \\u{2028}"],
];

/** A run that has `text` in every field that holds free text. */
export function runFilledWith(text: string): RunResult {
  const common = { name: text, file: text, section: text, function: text, message: text, rerun: text, source: text };
  const cases = [
    sampleCase(text, { ...common, id: `1 ${text}`, status: "fail", expected: text, actual: text, repro: text }),
    sampleCase(text, { ...common, id: `2 ${text}`, status: "fail", knownFailure: text }),
    sampleCase(text, { ...common, id: `3 ${text}`, status: "skip" }),
    sampleCase(text, { id: `4 ${text}` }),
    sampleCase(text, { ...common, id: `5 ${text}`, status: "skip", needs: text }),
  ];
  return sampleRun(text, cases, {
    implementation: { name: text, command: text, version: text },
    corpus: { fingerprint: text, cases: 9 },
    filters: { patterns: [text], sections: [text], levels: [], names: [text] },
    startedAt: text,
    comparison: { status: "skipped", reference: text, reason: text },
    without: [text],
    untrusted: [{ check: text, reason: text }],
    causes: [{ name: text, kind: "suspect", cases: [`1 ${text}`, `2 ${text}`] }],
  });
}

/** Cases in 40 files, of which every `failEvery`th fails. */
export function manyCases(count: number, failEvery: number): CaseResult[] {
  return Array.from({ length: count }, (_, index) =>
    sampleCase(`rule ${index}.`, { file: `file${index % 40}.lua`, line: index + 1 }),
  ).map((each, index) => (index % failEvery === 0 ? { ...MIXED_CASES[1], ...each, status: "fail" } : each));
}

/**
 * A sandbox: 20 cases pass, one skips itself and 600 do not apply. The 79 failures have 12 causes, from "cause 12" with
 * 13 down to "cause 1" with one. The last of each cause is its only failure at the `manual` level.
 */
export function sandboxRun(name: string, fields: Partial<RunResult> = {}): RunResult {
  const times = (count: number, make: (index: number) => CaseResult): CaseResult[] =>
    Array.from({ length: count }, (_, index) => make(index));
  const groups = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13].map((size, group) =>
    times(size, (index) =>
      sampleCase(`fault ${group + 1}.${index}`, {
        status: "fail",
        level: index === size - 1 ? "manual" : "reference",
        expected: "1",
        actual: "2",
        rerun: `npx moonproof test ${group + 1}.${index}`,
        repro: `npx moonproof repro ${group + 1}.${index}`,
      }),
    ),
  );
  const needs = ["io", "io", "io", "os", "os", "debug", "dofile", "module", "require", "standalone"];
  const cases = [
    ...times(20, (index) => sampleCase(`works ${index}`)),
    sampleCase("skips itself", { status: "skip", message: "no locale" }),
    ...times(600, (index) => {
      const need = needs[index % needs.length];
      return sampleCase(`left out ${index}`, { status: "skip", section: "5.7", needs: need, message: `needs ${need}` });
    }),
    ...groups.flat(),
  ];
  const causes = groups.map((members, group): Cause => ({
    name: `cause ${group + 1}`,
    kind: "suspect",
    cases: members.map((each) => each.id),
  }));
  return sampleRun(name, cases, { without: [...new Set(needs)], causes: causes.reverse(), ...fields });
}

/** The same run under a baseline that lists every failure but the named ones. */
export function withBaseline(result: RunResult, ...newFailures: string[]): RunResult {
  const cases = result.cases.map((each) =>
    isFailure(each.status) && !newFailures.includes(each.name) ? { ...each, knownFailure: "listed" } : each,
  );
  return { ...result, cases };
}
