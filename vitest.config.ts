import { defineConfig } from "vitest/config";

/** `npm test` is for users, and leaves these to `npm run test:slow`. */
const SLOW = "**/*.slow.test.ts";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "slow" ? SLOW : "**/*.test.ts"],
    exclude: ["node_modules", "dist", ...(mode === "slow" ? [] : [SLOW])],
    globalSetup: "scripts/tests/build-first.js",
    reporters: "./scripts/tests/reporter.js",
    // The default leaves one core idle, which on two cores is half of them.
    maxWorkers: "100%",
    // These only end a test that hangs, so they leave room for a slow and busy machine.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
  },
}));
