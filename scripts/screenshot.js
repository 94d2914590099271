// Makes docs/report.png from real results: `node scripts/screenshot.js RESULT.json...`. Needs `chromium` on PATH.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const command = fileURLToPath(new URL("../dist/moonproof.js", import.meta.url));
const picture = fileURLToPath(new URL("../docs/report.png", import.meta.url));
const WIDTH = 1240;

function findChromium() {
  const path = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  if (!path) throw new Error("chromium is not installed: sudo apt-get install chromium");
  return path;
}

/** From the top of the page to the end of the matrix. */
async function photograph(htmlPath) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: WIDTH, height: 800 }, deviceScaleFactor: 1.5 });
    await page.goto(pathToFileURL(htmlPath).href);
    const { y, height } = await page.getByRole("table").boundingBox();
    await page.screenshot({
      path: picture,
      fullPage: true,
      clip: { x: 0, y: 0, width: WIDTH, height: y + height + 24 },
    });
  } finally {
    await browser.close();
  }
}

const folder = mkdtempSync(join(tmpdir(), "moonproof-screenshot-"));
try {
  const results = process.argv.slice(2);
  if (results.length === 0) throw new Error("usage: node scripts/screenshot.js RESULT.json...");
  // The exit code is 1 whenever an implementation fails a case, so the page itself is the sign of success.
  spawnSync(process.execPath, [command, "report", ...results, "--out", folder], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  if (!existsSync(join(folder, "index.html"))) throw new Error("moonproof wrote no report");
  await photograph(join(folder, "index.html"));
  console.log(`Wrote ${picture}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(folder, { recursive: true });
}
