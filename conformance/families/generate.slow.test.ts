import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openHost } from "../testing/hosts.js";
import { FAMILY_FOLDER, generateFamilies } from "./generate.js";

test("the corpus holds what `npm run families` writes", async (context) => {
  const files = await generateFamilies(await openHost(context));
  expect(readdirSync(FAMILY_FOLDER).sort()).toEqual([...files.keys()].sort());
  const outdated = [...files].filter(([name, text]) => readFileSync(join(FAMILY_FOLDER, name), "latin1") !== text);
  expect(outdated.map(([name]) => name)).toEqual([]);
});
