import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { writeReport } from "../index.js";
import { readResult } from "../result/model.js";
import {
  AWKWARD_TEXTS,
  manyCases,
  MIXED_CASES,
  runFilledWith,
  sampleCase,
  sampleRun,
  sandboxRun,
  withBaseline,
} from "../testing/sample-results.js";

const mixed = sampleRun("mylua", MIXED_CASES);
const perfect = sampleRun(
  "lua5.1",
  MIXED_CASES.map(({ name, file, section, level, function: subject }) =>
    sampleCase(name, { file, section, level, function: subject }),
  ),
);
const earlier = sampleRun("mylua", [...perfect.cases, sampleCase("is gone")]);

let scratch;
let browser;
let sharedPage;

beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "moonproof-page-"));
});

afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true });
});

const newFolder = () => mkdtempSync(join(scratch, "report-"));

/** Opens a report from disk. The test fails if the page logs anything, throws, or asks for another resource. */
async function open(context, results, options = {}, hash = "") {
  browser ??= await chromium.launch({ executablePath: requireTool(context, "chromium") });
  const page = (sharedPage ??= await browser.newPage());
  const address = pathToFileURL(writeReport(newFolder(), results, options)[0]).href;
  const complaints = [];
  await page.removeAllListeners();
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url().startsWith(address) || complaints.push(request.url()));
  context.onTestFinished(() => expect(complaints).toEqual([]));
  await page.setViewportSize({ width: 1200, height: 800 });
  await page.emulateMedia({ colorScheme: "light" });
  await page.goto(address + hash);
  return page;
}

const listed = (page) => page.locator(".case-name").allTextContents();
const choose = (page, label, option) => page.getByLabel(label, { exact: true }).selectOption({ label: option });
const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

async function openAllCases(page) {
  await page.locator(".cases details").evaluateAll((all) => all.forEach((each) => (each.open = true)));
  await page.locator(".cases > li:last-child .case-details").waitFor();
}

describe("writeReport", () => {
  test("writes every format, and a result that reads back", () => {
    const paths = writeReport(join(newFolder(), "new"), [mixed]);
    expect(paths.map((path) => basename(path)).join(" ")).toBe(
      "index.html report.md result.json junit.xml result.tap badge.svg",
    );
    expect(readResult(paths[2])).toEqual(mixed);
  });

  test("gives each implementation its own files, inside the folder", () => {
    const folder = newFolder();
    writeReport(
      folder,
      ["../My Lua", "my/lua", "月"].map((name) => sampleRun(name, MIXED_CASES)),
    );
    expect(
      readdirSync(folder)
        .filter((name) => name.endsWith(".json"))
        .sort(),
    ).toEqual(["result-lua.json", "result-my-lua-2.json", "result-my-lua.json"]);
  });
});

describe("the page", () => {
  test("scores each section, and lists the cases behind a score", async (context) => {
    const page = await open(context, [perfect, mixed]);
    expect(await page.locator(".total").allTextContents()).toEqual(["100% 8/8 that apply", "37.5% 3/8 that apply"]);
    await page.getByRole("button", { name: "0.0% of Expressions on mylua: reference 0/2" }).click();
    expect(await listed(page)).toEqual(["overflows", "loops"]);
    await page.getByRole("button", { name: "100% of Standard Libraries on mylua" }).click();
    expect(await listed(page)).toEqual(["opens libraries"]);
    await page.getByRole("button", { name: "Parts of section 5.4" }).click();
    const link = page.getByRole("link", { name: "string.sub", exact: true });
    expect(await link.getAttribute("href")).toBe("https://www.lua.org/manual/5.1/manual.html#pdf-string.sub");
  });

  test("searches and filters, and keeps the view in its address", async (context) => {
    const page = await open(context, [perfect, mixed]);
    expect(await listed(page)).toEqual(MIXED_CASES.slice(1, -1).map((each) => each.name));
    await choose(page, "Level", "reference");
    expect(await listed(page)).toEqual(["overflows", "loops"]);
    await page.getByLabel("Search").fill("sigsegv CALLS");
    await page.reload();
    expect(await listed(page)).toEqual(["overflows"]);
    await choose(page, "Implementation", "lua5.1");
    expect(await page.getByRole("status").textContent()).toBe("No case matches.");
    await page.getByRole("button", { name: "Clear filters" }).click();
    expect(await listed(page)).toHaveLength(8);
    await choose(page, "Outcome", "implementations disagree");
    expect(await listed(page)).toEqual(["clamps the end", "overflows", "loops", "needs popen", "is known"]);
  });

  test("shows a failure's source, line, values and command", async (context) => {
    const page = await open(context, [perfect, mixed], {}, "#search=clamps&level=unheard-of");
    expect(await page.locator(".source").textContent()).toBe(MIXED_CASES[1].source);
    expect(await page.locator(".line.failing").textContent()).toBe('  expect(("moon"):sub(3), "on")\n');
    expect(await page.locator("dd code").allTextContents()).toEqual(['"on\\000"', '"on\\255"', MIXED_CASES[1].rerun]);
    expect(await page.locator("mark").allTextContents()).toEqual(["\\000", "\\255"]);
  });

  test("shows the source of a passing case where it is given", async (context) => {
    const source = "--[==[ a\n]] ]==] return 'end', 1e+3";
    const page = await open(context, [perfect], { sources: new Map([[MIXED_CASES[0].id, source]]) }, "#search=passes");
    expect(await page.locator(".source").textContent()).toBe(source);
    expect(await page.locator(".keyword").allTextContents()).toEqual(["return"]);
  });

  test("leads with causes, which list their cases and stay in the address", async (context) => {
    const page = await open(context, [sandboxRun("box")]);
    const causes = () => page.locator(".cause-name").allTextContents();
    expect(await causes()).toEqual([12, 11, 10, 9, 8, 7, 6, 5, 4, 3].map((number) => `cause ${number}`));
    await page.getByRole("button", { name: "Show 2 more causes, with 3 failures" }).click();
    expect(await causes()).toHaveLength(12);
    await page.getByRole("button", { name: /cause 3 .* 3 failures/ }).click();
    await page.reload();
    expect(await listed(page)).toEqual(["fault 3.2", "fault 3.0", "fault 3.1"]);
  });

  test("shows a case's cause, and its repro command to copy", async (context) => {
    const page = await open(context, [sandboxRun("box")], {}, "#search=fault+2.0&cause=unheard-of&level=reference");
    await page.getByText("fault 2.0", { exact: true }).click();
    const repro = page.locator(".repro");
    expect(await repro.locator("code").textContent()).toBe("npx moonproof repro 2.0");
    await repro.getByRole("button", { name: "Copy" }).click();
    await repro.getByRole("button", { name: /Copied|Selected/ }).waitFor();
    await page.locator(".case-cause").getByRole("button", { name: "cause 2" }).click();
    expect(await listed(page)).toEqual(["fault 2.1", "fault 2.0"]);
  });

  test("marks the causes that have failures outside the baseline", async (context) => {
    const page = await open(context, [withBaseline(sandboxRun("box"), "fault 11.0")]);
    expect(await page.locator(".cause-label:has(.chip) > :not(small)").allTextContents()).toEqual([
      "cause 11",
      "1 new",
    ]);
  });

  test("neither scores the cases that do not apply, nor calls them problems", async (context) => {
    const page = await open(context, [sandboxRun("box", { ignoreWording: true })]);
    expect(await page.locator(".total").textContent()).toBe("20.0% 20/100 that apply");
    expect(await page.locator(".notes").textContent()).toMatch(/600 cases do not apply.*io \(180\).*wording/);
    expect(await page.locator("td.absent").textContent()).toBe("none apply");
    expect(await page.getByRole("status").textContent()).toBe("80 of 700 cases");
    await page.getByRole("button", { name: "600 not applicable" }).click();
    expect(await page.getByRole("status").textContent()).toBe("600 of 700 cases");
  });

  test("opens with a scoreboard of eleven implementations, whose sections fit beside each other", async (context) => {
    const others = Array.from({ length: 10 }, (_, index) => sampleRun(`lua ${index}`, MIXED_CASES));
    const page = await open(context, [...others, sandboxRun("box", { ignoreWording: true })]);
    expect(await page.locator("h2").first().textContent()).toBe("Scoreboard");
    const row = page.locator(".scoreboard tr").last();
    expect(await row.locator("th, td").allTextContents()).toEqual([
      "box Lua 5.1",
      "100 of 700",
      "20.0%wording ignored",
      "60.6%",
      "cause 12 13cause 11 11cause 10 10",
    ]);
    expect(await page.locator(".matrix").evaluate((matrix) => matrix.scrollWidth - matrix.clientWidth)).toBe(0);
    await page.getByRole("button", { name: "box", exact: true }).click();
    expect(await page.locator(".card h3:visible").allTextContents()).toEqual(["box"]);
    await row.getByRole("button", { name: "cause 11" }).click();
    expect(await listed(page)).toHaveLength(11);
  });

  test("shows what changed", async (context) => {
    const page = await open(context, [mixed], { previous: [earlier] });
    await page.getByRole("button", { name: "4 newly failing" }).click();
    expect(await listed(page)).toEqual(["clamps the end", "overflows", "loops", "is known"]);
    expect(await page.locator(".removed li").allTextContents()).toEqual(["string/sub.lua: is gone"]);
  });

  test("builds a page of rows at a time for 4,000 cases on 5 implementations", async (context) => {
    const page = await open(
      context,
      [2, 3, 4, 5, 6].map((every) => sampleRun(`lua ${every}`, manyCases(4000, every))),
    );
    expect(await listed(page)).toHaveLength(50);
    await page.getByRole("button", { name: "Show more" }).click();
    expect(new Set(await listed(page)).size).toBe(100);
    await page.keyboard.press("/");
    await page.keyboard.insertText("3998.");
    expect(await listed(page)).toEqual(["rule 3998."]);
  });

  test("works for a run with no cases", async (context) => {
    const page = await open(context, [sampleRun("mylua", [])]);
    expect(await page.getByRole("status").textContent()).toBe("No case matches.");
  });

  test("keeps awkward text as text, within a phone's width", async (context) => {
    const runs = AWKWARD_TEXTS.map(([raw]) => runFilledWith(raw));
    const shown = AWKWARD_TEXTS.map(([, text]) => text);
    const page = await open(context, runs, { previous: runs }, "#outcome=fail");
    await page.setViewportSize({ width: 320, height: 700 });
    await openAllCases(page);
    expect(await page.locator("title").textContent()).toBe(`Lua 5.1 conformance: ${shown.join(", ")}`);
    for (const selector of [
      ".case-name",
      ".card h3",
      ".version",
      ".problem > p",
      ".actual code",
      ".rerun code",
      ".repro code",
      ".cause-name",
      ".case-cause button",
      ".scoreboard th small",
    ]) {
      expect(await page.locator(selector).allTextContents(), selector).toEqual(shown);
    }
    expect(await page.locator(".warning").allTextContents()).toEqual([
      expect.stringContaining("different versions"),
      ...shown.map((text) => `${text}: ${text} cannot be trusted here, so no case that uses it passes: ${text}`),
    ]);
    expect(await page.locator(".source").first().textContent()).toBe(shown[0]);
    expect(await page.locator("script, img").count()).toBe(2);
    expect(await overflow(page)).toBe(0);
  });

  test.for([
    ["light", 1200],
    ["dark", 360],
  ])("breaks no accessibility rule: %s, %i pixels wide", async ([colorScheme, width], context) => {
    const page = await open(context, [perfect, mixed], { previous: [earlier] });
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.getByRole("button", { name: "Parts of section 5.4" }).click();
    await openAllCases(page);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
    expect(await overflow(page)).toBe(0);
  });

  test("follows the system's theme until the switch is used", async (context) => {
    const page = await open(context, [mixed]);
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.toBe(light);
    await page.getByRole("button", { name: "Dark theme", pressed: true }).click();
    expect(await background()).toBe(light);
  });
});
