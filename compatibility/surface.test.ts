// What a release offered stays as it was. Additions are free.
import { expect, test } from "vitest";
import { moonproof } from "../harness/testing/commands.js";
import { PACKAGE_ROOT } from "../support/package-root.js";
import { listCommandSurface } from "./testing/command-surface.js";
import { listPackageSurface } from "./testing/package-surface.js";
import { lostFrom } from "./testing/released.js";

test("every released entry, export, type and member is unchanged", async () => {
  expect(lostFrom("package-surface.txt", await listPackageSurface(PACKAGE_ROOT))).toEqual([]);
});

test("every released command and flag exists", async () => {
  expect(lostFrom("command-surface.txt", await listCommandSurface(PACKAGE_ROOT))).toEqual([]);
});

test("the corpus knows every released case id, as baselines name cases by them", async () => {
  const { stdout } = await moonproof(PACKAGE_ROOT, ["test", "--list"]);
  expect(lostFrom("case-ids.txt.gz", stdout.split("\n"))).toEqual([]);
});
