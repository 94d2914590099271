// Takes the picture of the HTML report that the README shows. Needs `chromium` on PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const WIDTH = 1240;
const MARGIN = 24;

export function findChromium() {
  const path = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  if (!path) throw new Error("chromium is not installed: sudo apt-get install chromium");
  return path;
}

/** A PNG, from the top of the page to the end of the scoreboard. */
export async function photograph(htmlPath, executablePath) {
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({ viewport: { width: WIDTH, height: 800 }, deviceScaleFactor: 1.5 });
    await page.goto(pathToFileURL(htmlPath).href);
    const { y, height } = await page.locator(".scoreboard").boundingBox();
    return await page.screenshot({ fullPage: true, clip: { x: 0, y: 0, width: WIDTH, height: y + height + MARGIN } });
  } finally {
    await browser.close();
  }
}
