// A finding as a case file of the corpus. What the case expects comes from running it on the reference.
import type { Node } from "luaparse";
import { escapeBytes, excerpt, quoteBytes } from "../../support/byte-text.js";
import { MANUAL_SECTIONS, UNDOCUMENTED_NAMES } from "../../support/manual.js";
import { UsageError } from "../../support/usage-error.js";
import { LACKS_NOTHING } from "../reduce/dialect.js";
import { quoteSource } from "../reduce/driver.js";
import { isRaised, withoutPosition } from "../reduce/error-text.js";
import { runAlone, type Runner } from "../reduce/runner.js";
import { applyEdits, bodyOf, parse, spanOf, textOf, type Tree } from "../reduce/syntax.js";
import { callHelpers, withHelpers } from "./generators/calls/helpers.js";
import { callTraits, essenceOfCall, isOperation } from "./known/call-traits.js";
import { essenceOfProgram } from "./known/program-traits.js";

const HEADING = /^-- From input \d+ of moonproof fuzz (\w+) .*\n/;
const PRINTERS = ["print", "show", "about"];
const LONGEST_NAME = 90;
const MOST_CHECKED_LINES = 10;
/** Text that cannot be indented or moved, and questions about lines and callers. */
const NEEDS_ITS_LINES = /[^\t\n -~]|\[=*\[|\bdebug\.(?:traceback|sethook|getinfo\(\d)|linedefined|short_src/;

/** Writes each value as a Lua expression, or as "?" if it has none. A string becomes its bytes, which are quoted later. */
const RECORD = `local function record(number, ...) io.write("\\n@", number)
  for i = 1, select("#", ...) do local v = select(i, ...)
    if type(v) == "string" then v = "s" .. v:gsub(".", function(c) return ("%02x"):format(c:byte()) end)
    elseif v ~= v then v = "0/0" elseif v == 1/0 or v == -1/0 then v = v > 0 and "1/0" or "-1/0"
    elseif v == 0 then v = 1/v > 0 and "0" or "?"
    elseif type(v) == "number" then v = tonumber(tostring(v)) == v and v or ("%.17g"):format(v)
    elseif v == nil or type(v) == "boolean" then v = tostring(v) else v = "?" end
    io.write(" ", v) end io.write("\\n") end`;

/** Stands in for `print` in a case that runs the whole script. It gives only the type of what has an address. */
const COLLECT = `local printed = {}
local function print(...)
  local line = ""
  for i = 1, select("#", ...) do
    local value = select(i, ...)
    local kind = type(value)
    local isPlain = kind == "string" or kind == "number" or kind == "boolean"
    line = line .. (i > 1 and "\\t" or "") .. (isPlain and tostring(value) or kind)
  end
  printed[#printed + 1] = line
end`;

const HELPERS = callHelpers(new Set(["io.stdout", "writable-globals"]));

interface Recorded {
  readonly number: number;
  readonly values: string[];
}

async function record(reference: Runner, script: string): Promise<Recorded[]> {
  const { stdout } = await runAlone({ ...reference, dialect: undefined }, `${RECORD.replaceAll("\n", " ")} ${script}`);
  const literal = (word: string): string =>
    word.startsWith("s") ? quoteBytes(Buffer.from(word.slice(1), "hex").toString("latin1")) : word;
  return [...stdout.matchAll(/^@(\d+)(.*)$/gm)].map(([, number, words]) => ({
    number: Number(number),
    values: words.split(" ").slice(1).map(literal),
  }));
}

function withoutHelpers(script: string): string {
  const variants = [LACKS_NOTHING, new Set(["io.stdout"] as const)].flatMap((lacks) => [
    ...callHelpers(lacks),
    ...callHelpers(lacks, true),
  ]);
  return variants.reduce(
    (text, [, definition]) => text.replace(`local ${definition}\n`, "").replace(`${definition}\n`, ""),
    script.replace(HEADING, ""),
  );
}

function calleeOf(node: Node): string {
  return node.type === "CallExpression" && node.base.type === "Identifier" ? node.base.name : "";
}

/** A `check` around statements that raise nothing plays no part. */
function withoutChecks(source: string): string {
  return source.replace(/^check\(function\(\)\s*([^]*?)\s*end\)$/gm, "$1");
}

/** Turns each printing call into a check of its values. Undefined unless each runs once and gives plain values. */
async function directChecks(tree: Tree, goesOnAfterError: boolean, reference: Runner): Promise<string | undefined> {
  const calls = tree.nodes.filter((node) => node.type === "CallExpression" && PRINTERS.includes(calleeOf(node)));
  const opening = (call: Node, text: string): Parameters<typeof applyEdits>[1][number] => {
    const { start } = spanOf(call);
    return [{ start, end: start + calleeOf(call).length + 1, text }];
  };
  const hasArguments = (call: Node): boolean => !/^\w+\(\s*\)$/.test(textOf(tree, call));
  const edits = calls.map((call, index) => opening(call, `record(${index}${hasArguments(call) ? ", " : ""}`));
  const last = calls.length;
  const script = withHelpers(applyEdits(tree.source, edits), HELPERS);
  const records = await record(reference, `record(${last}, pcall(function() ${script} end))`);
  const [succeeded, message] = records.pop()?.values ?? [];
  const isPlain = (value: string): boolean => {
    const text = value.slice(1, -1);
    return value !== "?" && withoutPosition(text) === text && !isRaised(text);
  };
  if (records.some(({ values }) => !values.every(isPlain))) return undefined;

  if (succeeded === "false" && !goesOnAfterError && records.length === 0 && message?.startsWith('"')) {
    const bare = applyEdits(
      tree.source,
      calls.map((call) => opening(call, "select(1, 0, ")),
    );
    const body = bare.replace(/^select\(1, 0, (.*)\)$/gm, "local _ = $1").trim();
    const action = body.includes("\n") ? `function()\n${indent(body)}\nend` : `function() ${body} end`;
    return `expect_error(${action}, "${withoutPosition(message.slice(1, -1))}")`;
  }
  const statements = new Set(tree.nodes.flatMap(bodyOf).map((node) => spanOf(node).start));
  const runsOnce = (call: Node, index: number): boolean =>
    statements.has(spanOf(call).start) && records.filter(({ number }) => number === index).length === 1;
  if (succeeded !== "true" || calls.length === 0 || !calls.every(runsOnce)) return undefined;
  const checks = calls.map((call, index) => {
    const { values } = records.find(({ number }) => number === index)!;
    const given = textOf(tree, call).replace(/^\w+\(|\)$/g, "");
    const isApproximate = calleeOf(call) === "about" && /^-?\d[\d.e+-]*$/.test(values[0]);
    const text = isApproximate
      ? `expect_near(${given}, ${values[0]}, 1e-12)`
      : `expect_results(${given})(${values.join(", ")})`;
    return [{ ...spanOf(call), text }];
  });
  return applyEdits(tree.source, checks).trim();
}

/** Runs the script as a chunk of its own, which keeps its line numbers, and checks each line that it prints. */
async function printedLines(source: string, reference: Runner): Promise<string> {
  const chunk = quoteSource(`local print = ... ${withHelpers(source, HELPERS)}`);
  const run = `local finished, message = pcall(compile(${chunk}, "=script"), print)`;
  const loader = "local function compile(text, name) return assert(loadstring(text, name)) end";
  const report = "for i = 1, #printed do record(0, printed[i]) end record(1, finished, message)";
  const records = await record(reference, [loader, COLLECT, run, report].join("\n"));
  const ending = records.pop();
  if (ending?.number !== 1)
    throw new UsageError("the reference does not run the finding to its end, so it makes no case");
  const [finished, message] = ending.values;
  const lines = records.map(({ values }) => values[0]);
  const checks =
    lines.length > MOST_CHECKED_LINES
      ? [`  expect(table.concat(printed, " "), "${lines.map((line) => line.slice(1, -1)).join(" ")}")`]
      : lines.map((line, index) => `  expect(printed[${index + 1}], ${line})`);
  return [
    indent(COLLECT),
    `  ${run}`,
    ...checks,
    `  expect(#printed, ${records.length})`,
    `  expect(finished, ${finished}${finished === "true" ? ", message" : ""})`,
    ...(finished === "false" && message !== "?" ? [`  expect(message, ${message})`] : []),
  ].join("\n");
}

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

function sectionFor(target: string | undefined, source: string): string {
  const sections = [
    ...MANUAL_SECTIONS.map(({ number, functions }) => [number, functions] as const),
    ...Object.entries(UNDOCUMENTED_NAMES),
  ];
  const operations = new Set([...callTraits(source)].filter(isOperation));
  for (const name of target === "programs" ? essenceOfProgram(source) : essenceOfCall(operations)) {
    const number = sections.find(([, functions]) => functions.includes(name))?.[0];
    if (number !== undefined) return `${number} ${name}`;
  }
  return target === "source" ? "2.1" : "2";
}

/** The text of a case file with one case. `script` is a saved finding, or any script that prints what it finds. */
export async function caseFor(script: string, reference: Runner): Promise<string> {
  const source = withoutHelpers(script);
  const tree = parse(withoutChecks(source));
  const goesOnAfterError = /^check\([^]*\bend\)\n+\S/m.test(source);
  const checks =
    tree && !NEEDS_ITS_LINES.test(source) ? await directChecks(tree, goesOnAfterError, reference) : undefined;
  const body =
    checks === undefined ? await printedLines(source, reference) : indent(withHelpers(checks, HELPERS).trimEnd());
  const subject = (tree?.source ?? source)
    .trim()
    .replace(/^(?:print|show|about)\((.*)\)$/, "$1")
    .replace(/\s+/g, " ");
  const name = `${excerpt(subject, LONGEST_NAME)} ${checks?.startsWith("expect_error") ? "raises an error" : "gives the reference's result"}`;
  const section = sectionFor(HEADING.exec(script)?.[1], source);
  return `-- manual: ${section}\ncase(${quoteBytes(escapeBytes(name))}, { level = "reference" }, function()\n${body}\nend)\n`;
}
