import javascript from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Folders from the lowest to the highest. A folder imports only from lower rows. */
const layers = [
  ["engine/bytes"],
  ["engine/compiler"],
  ["engine/runtime"],
  ["engine/stdlib", "engine/jit"],
  ["engine/api"],
  ["engine/node", "engine/game"],
  ["support"],
  ["harness"],
  ["reports"],
  ["differential"],
  ["conformance", "property"],
  ["cli"],
];

const lastName = (folder) => folder.split("/").at(-1);

function importRules(folder, row) {
  const forbidden = layers.slice(row).flat();
  if (folder === "engine/game") forbidden.push(...layers.slice(0, row - 1).flat());
  const names = forbidden.filter((other) => other !== folder).map(lastName);
  const patterns = [];
  if (names.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(engine/)?(${names.join("|")})/`,
      message: "Imports run one way: see docs/architecture.md.",
    });
  }
  if (folder === "engine/node") {
    patterns.push({ regex: "^(?!\\.|node:)", message: "The engine has no dependency." });
  } else if (folder.startsWith("engine/")) {
    patterns.push({ regex: "^[^.]", message: "The engine's core imports no package and nothing of Node." });
  }
  return {
    files: [`${folder}/**/*.ts`],
    ignores: ["**/*.test.ts", "engine/game/store/**"],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "coverage", "reports/out"] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Lua strings are bytes, so control characters in expressions are meant.
      "no-control-regex": "off",
    },
  },
  layers.flatMap((folders, row) => folders.map((folder) => importRules(folder, row))),
);
