import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readLuaCases } from "../../conformance/loading/lua-cases.js";
import { requireTool } from "../../harness/testing/require-tool.js";
import { writeReport } from "../index.js";
import { sampleCase, sampleRun } from "../testing/sample-results.js";
import { OUTPUT_LIMIT, SOURCE_LIMIT } from "./data/playground-protocol.js";

const FILE = "string/sample.lua";
const TEXT = `-- manual: 5.4
local function tail(text) return text:sub(3) end
case("stays out", function()
  expect(1, 2)
end);

case("uses helpers", function()
  expect(tail("moon"), later())
end)
local function tail() return "hidden" end
function later() return "on" end
`;
const cases = readLuaCases(FILE, TEXT);
const corpus = { texts: new Map([[FILE, TEXT]]), cases };
const sources = new Map(cases.map((each) => [each.id, each.source]));
const transcript = sampleCase("starts a process", { file: "standalone/flags.yaml", source: "args: [-v]" });
const result = sampleRun("mylua", [
  ...cases.map(({ name, line }) => sampleCase(name, { file: FILE, line })),
  transcript,
]);

let scratch;
let browser;
let page;

beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "moonproof-playground-"));
});

afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true });
});

/** Opens a case from disk. The test fails if the page logs anything, throws, or asks for another resource. */
async function openCase(context, search, options = { sources, corpus }) {
  browser ??= await chromium.launch({ executablePath: requireTool(context, "chromium") });
  page ??= await browser.newPage();
  const address = pathToFileURL(writeReport(mkdtempSync(join(scratch, "report-")), [result], options)[0]).href;
  const complaints = [];
  await page.removeAllListeners();
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => {
    if (!request.url().startsWith(address) && !request.url().startsWith("blob:")) complaints.push(request.url());
  });
  context.onTestFinished(() => expect(complaints).toEqual([]));
  await page.goto(`${address}#search=${search}`);
}

const press = (name) => page.getByRole("button", { name, exact: true }).click();
const texts = (selector) => page.locator(selector).allTextContents();
const failingLine = () => page.locator(".editor .failing").getAttribute("data-line");

async function verdicts() {
  await page.locator(".verdict").first().waitFor();
  return texts(".run-results p");
}

async function openEditor(context, options) {
  await openCase(context, "helpers", options);
  await press("Edit and run");
  return verdicts();
}

async function start(text) {
  await page.locator("textarea").fill(text);
  await page.keyboard.press("Control+Enter");
}

async function run(text) {
  await start(text);
  return verdicts();
}

const inCase = (body) => `case("edited", function()\n${body}\nend)`;

test("runs a case alone with its file's helpers, then an edit of it", async (context) => {
  expect(await openEditor(context)).toEqual(["pass uses helpers"]);
  expect(await run(inCase('expect(tail("moon\\255"), "on")'))).toEqual(["fail edited", "the values differ"]);
  expect(await texts(".run-results dd code")).toEqual(['"on"', '"on\\255"']);
  expect(await failingLine()).toBe("8");
  await press("Reset");
  expect(await page.locator("textarea").inputValue()).toBe(cases[1].source);
  expect(await texts(".verdict")).toEqual([]);
  await press("Run");
  expect(await verdicts()).toEqual(["pass uses helpers"]);
});

test("explains errors, skips and text without a case", async (context) => {
  await openEditor(context);
  expect(await run(inCase("\nlocal = 1"))).toEqual([
    `error The text does not compile: ${FILE}:9: '<name>' expected near '='`,
  ]);
  expect(await failingLine()).toBe("9");
  expect(await run(inCase("error('no')") + inCase("skip('later')"))).toEqual([
    "fail edited",
    `unexpected error: ${FILE}:8: no`,
    "skip edited",
    "later",
  ]);
  expect(await run("print(1)")).toEqual(["no case The text ran, and defines no case."]);
  expect(await run("-".repeat(SOURCE_LIMIT + 1))).toEqual(["error The text is longer than 100,000 characters."]);
});

test("shows output and names as text, and has virtual files that last for one run", async (context) => {
  await openEditor(context);
  const source = `case("<b>é</b>", function()
    expect(io.open("note"), nil)
    local file = io.open("note", "w") file:write("return '<img src=x>'") file:close()
    print(dofile("note")) io.stderr:write("é\\27")
  end)`;
  expect(await run(source)).toEqual(["pass <b>é</b>"]);
  expect(await run(source)).toEqual(["pass <b>é</b>"]);
  expect(await texts(".run-output")).toEqual(["<img src=x>\né\\027"]);
  await run("for _ = 1, 1000 do io.write(('x'):rep(100)) end");
  expect(await texts(".run-output")).toEqual([`${"x".repeat(OUTPUT_LIMIT)}\n(cut after 20,000 characters)`]);
});

test("stops at its limits, which pcall cannot catch", async (context) => {
  await openEditor(context);
  expect(await run(inCase("local s = 'x' while true do pcall(function() s = s .. s end) end"))).toEqual([
    "stopped The run reached its limit of 128 MiB of memory.",
  ]);
  // Which of the two comes first depends on the machine.
  const [verdict] = await run(inCase("while true do end"));
  expect(verdict).toMatch(/^stopped The run reached its limit of (200,000,000 ticks|10 seconds)\.$/);
  expect(await failingLine()).toBe("8");
});

test("Stop ends the worker and keeps the output so far", async (context) => {
  await openEditor(context);
  const started = page.waitForEvent("worker");
  await start("print('started') while true do tostring({}) end");
  const worker = await started;
  const closed = new Promise((resolve) => worker.once("close", resolve));
  await page.locator(".run-output").waitFor();
  await press("Stop");
  expect(await verdicts()).toEqual(["stopped You stopped the run."]);
  expect(await texts(".run-output")).toEqual(["started\n"]);
  await closed;
  expect(await run(inCase("expect(1, 1)"))).toEqual(["pass edited"]);
});

test("says what it cannot run", async (context) => {
  expect(await openEditor(context, { sources })).toEqual([
    "fail uses helpers",
    `unexpected error: ${FILE}:8: attempt to call global 'tail' (a nil value)`,
  ]);
  expect(await texts(".run-controls .muted")).toEqual([expect.stringContaining("lacks the helpers")]);
  await openCase(context, "process");
  expect(await page.locator(".run-controls").textContent()).toBe(
    "A transcript starts a process, so it cannot run in the page.",
  );
});

test.for([
  ["light", 1200],
  ["dark", 320],
])("breaks no accessibility rule: %s, %i pixels wide", async ([colorScheme, width], context) => {
  await openEditor(context);
  await page.emulateMedia({ colorScheme });
  await page.setViewportSize({ width, height: 800 });
  await run(inCase(`print(("wide"):rep(99)) expect("${"long".repeat(60)}", 1)`));
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run('.playground', { preload: false })");
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
});
