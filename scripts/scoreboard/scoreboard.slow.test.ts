import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { serializeResult } from "../../reports/result/model.js";
import { sandboxRun } from "../../reports/testing/sample-results.js";
import { IMPLEMENTATIONS } from "./implementations.js";

const FILTER = "string/sub.lua";

function runScript(name, ...words) {
  return spawnSync(process.execPath, [fileURLToPath(new URL(name, import.meta.url)), ...words], { encoding: "utf8" });
}

function setUp(context) {
  requireTool(context, "chromium");
  const folder = mkdtempSync(join(tmpdir(), "moonproof-scoreboard-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return {
    run: (...words) => runScript("main.js", "--results", folder, ...words),
    save: (name, fields) =>
      writeFileSync(join(folder, `${name.toLowerCase()}.json`), serializeResult(sandboxRun(name, fields))),
    read: (name) => readFileSync(join(folder, name), "latin1"),
  };
}

test("grades an implementation, and sets it beside a saved result in the table and the picture", (context) => {
  requireTool(context, "lua5.1");
  requireTool(context, "dpkg-query", "dpkg");
  const { run, save, read } = setUp(context);
  save("Redis");
  expect(run("--trial", "--only", "lua5.1", FILTER)).toMatchObject({ status: 0, stderr: "" });
  const page = read("scoreboard.md").replace(/ +/g, " ");
  expect(page).toMatch(/^\| lua5\.1 \| Debian 5\.1\.5\S+ \| \d+ \| 100% \(partial\) \| 100% \| - \|$/m);
  expect(page).toContain(
    "| Redis | Lua 5.1 | 100 of 700 | 20.0% | 60.6% | cause 12 (13), cause 11 (11), cause 10 (10) |",
  );
  expect(page).toMatch(/^# Scoreboard[^]+scoreboard: start[^]+scoreboard: end[^]+npm run scoreboard/);
  expect(read("report.png").slice(1, 4)).toBe("PNG");
});

test("keeps a missing, partial or foreign result out of the docs", (context) => {
  const { run, save } = setUp(context);
  const refusal = (reason) => ({ status: 2, stderr: expect.stringContaining(reason) });
  for (const { name } of IMPLEMENTATIONS.slice(1)) save(name);
  expect(run("--saved")).toMatchObject(refusal("there is no result for Moonproof"));
  save("Moonproof", { corpus: { fingerprint: "sample", cases: 701 } });
  expect(run("--saved")).toMatchObject(refusal("some runs are partial"));
  save("Moonproof", { corpus: { fingerprint: "other", cases: 700 } });
  expect(run("--saved")).toMatchObject(refusal("different corpora"));
});

test("grade.js passes on arguments and the exit code", () => {
  const { status, stdout } = runScript("grade.js", "moonproof", FILTER, "--json", "-");
  expect([status, JSON.parse(stdout).implementation.name]).toEqual([0, "Moonproof"]);
  expect(runScript("grade.js", "moonproof", "nothing-like-it").status).toBe(2);
  expect(runScript("grade.js", "unheard-of")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("gopher-lua"),
  });
});
