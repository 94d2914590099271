import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const CHECK = fileURLToPath(new URL("check.js", import.meta.url));

/** Checks a project made of imports such as "a/b -> c/d". "~>" imports a type, and a target without "/" is a module. */
function check(imports: readonly string[]): { status: number | null; broken: string[] } {
  const root = mkdtempSync(join(tmpdir(), "moonproof-imports-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const append = (file: string, text: string): void => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, `${file}.ts`), text, { flag: "a" });
  };
  imports.forEach((line, index) => {
    const [from, arrow, to] = line.split(" ");
    if (to.includes("/")) append(to, "");
    const specifier = to.includes("/") ? `./${posix.relative(dirname(from), to)}.js` : to;
    append(from, `import ${arrow === "~>" ? "type " : ""}{ name${index} } from "${specifier}";\n`);
  });
  const { status, stderr } = spawnSync(process.execPath, [CHECK], { cwd: root, encoding: "utf8" });
  const broken = [...stderr.matchAll(/^([a-z-]+: \S+)\.ts ->/gm)].map(([, ruleAndFile]) => ruleAndFile);
  return { status, broken: [...new Set(broken)].sort() };
}

test("each rule fails on an import that breaks it", () => {
  const breaches = [
    ["layers", "harness/upwards -> cli/main"],
    ["layers", "harness/type-upwards ~> cli/main"],
    ["layers", "conformance/sideways -> property/run"],
    ["layers", "engine/runtime/type-upwards ~> engine/api/lua"],
    ["layers", "engine/runtime/values/upwards -> engine/runtime/tables/table"],
    ["layers", "engine/runtime/memory/to-the-folder-around -> engine/runtime/state"],
    ["layers", "engine/jit/to-a-folder-without-a-row -> engine/jit/new/file"],
    ["private-folder", "cli/private ~> engine/compiler/grammar/parser"],
    ["portable-engine", "engine/bytes/node -> node:fs"],
    ["portable-engine", "engine/api/package ~> zod"],
    ["portable-engine", "engine/node/package -> libsql"],
    ["portable-engine", "engine/game/store/package -> zod"],
    ["public-api", "engine/game/internal ~> engine/api/lua"],
    ["test-code", "cli/helper -> cli/testing/helper"],
    ["test-code", "cli/test -> cli/main.test"],
  ];
  const expected = breaches.map(([rule, line]) => `${rule}: ${line.split(" ")[0]}`).sort();
  expect(check(breaches.map(([, line]) => line))).toEqual({ status: 1, broken: expected });
});

test("a circle fails, beside one of types and when it joins an allowed one", () => {
  const grammar = "engine/compiler/grammar";
  const { status, broken } = check([
    "cli/a -> cli/b",
    "cli/b ~> cli/a",
    "cli/b -> cli/c",
    "cli/c -> cli/a",
    `${grammar}/statements -> ${grammar}/newcomer`,
    `${grammar}/newcomer -> ${grammar}/statements`,
  ]);
  expect(status).toBe(1);
  expect(broken).toEqual([expect.stringMatching(/^circle: cli\/[abc]$/), `circle: ${grammar}/newcomer`]);
});

test("what the tables allow passes", () => {
  const allowed = [
    "cli/main -> engine/runtime/state",
    "cli/main -> zod",
    "engine/index -> engine/api/bridge/errors",
    "engine/game/game -> engine/index",
    "engine/node/files -> node:fs",
    "engine/game/store/data-file -> libsql",
    "engine/runtime/tables/table -> engine/runtime/values/value",
    "engine/runtime/values/value ~> engine/runtime/tables/table",
    "engine/compiler/grammar/statements -> engine/compiler/grammar/expressions",
    "engine/compiler/grammar/expressions -> engine/compiler/grammar/statements",
    "engine/bytes/span.test -> engine/bytes/testing/helper",
    "engine/bytes/testing/helper -> harness/tools",
  ];
  expect(check(allowed)).toEqual({ status: 0, broken: [] });
});
