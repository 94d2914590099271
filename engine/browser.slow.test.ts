import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { requireTool } from "../harness/testing/require-tool.js";

let bundle;
let browser;

beforeAll(async () => {
  // For a browser, esbuild refuses an import of Node's and supplies no shim.
  bundle = await build({
    entryPoints: [fileURLToPath(new URL("index.ts", import.meta.url))],
    bundle: true,
    platform: "browser",
    target: "es2022",
    globalName: "moonproof",
    minify: true,
    metafile: true,
    write: false,
  });
});

afterAll(() => browser?.close());

/** Each runs in the page, from its source text. `create` makes a state of the tier under test. */
const SCENARIOS = {
  "converts values both ways": [
    (create) => {
      const lua = create();
      lua.set("add", (a, b) => a + b);
      const [sum, text, table, bytes] = lua.run("return add(1, 2), 'é', {x = {1, 2}}, '\\255'");
      return [sum, text, table, bytes instanceof moonproof.ByteString];
    },
    [3, "é", { x: [1, 2] }, true],
  ],
  "runs hot code, coroutines and deep recursion": [
    (create) =>
      create().run(`
        local function depth(n) return n == 0 and 0 or 1 + depth(n - 1) end
        local squares = coroutine.wrap(function() for n = 1, math.huge do coroutine.yield(n * n) end end)
        local total = 0
        for _ = 1, 20000 do total = total + squares() end
        return total, depth(15000), (pcall(depth, -1))`),
    [(20000 * 20001 * 40001) / 6, 15000, false],
  ],
  "has its libraries, virtual files and output": [
    (create) => {
      let output = "";
      const files = { "moon.lua": "return {name = 'luna'}" };
      create({ files, stdout: (text) => (output += text) }).run(`
        print(require("moon").name:upper(), ("%5.2f"):format(math.pi), os.date("!%Y-%m-%d", 86400))
        io.write(type(os.clock()), " ", type(os.time()), " é")`);
      return output;
    },
    "LUNA\t 3.14\t1970-01-02\nnumber number é",
  ],
  "describes an error": [
    (create) => {
      try {
        create().run("local moon\nreturn moon.phase", { name: "sky" });
      } catch (error) {
        return [error instanceof moonproof.LuaError, error.kind, error.line, error.message];
      }
    },
    [true, "runtime", 2, "sky:2: attempt to index local 'moon' (a nil value)"],
  ],
  "awaits promises inside pcall, a callback and a coroutine": [
    (create) => {
      const lua = create();
      lua.set("later", (value) => new Promise((resolve) => setTimeout(resolve, 1, value)));
      return lua.runAsync(`
        local list = {3, 1, 2}
        table.sort(list, function(a, b) return later(a < b) end)
        return list, coroutine.wrap(function() return later("in") end)(), pcall(later, 7)`);
    },
    [[1, 2, 3], "in", true, 7],
  ],
  "stops at each limit, and lets timers fire during an endless loop": [
    async (create) => {
      const limitOf = (lua, source, options) => lua.runAsync(source, options).catch((error) => error.limit);
      return [
        await limitOf(create({ limits: { ticks: 1e5 } }), "while true do pcall(function() while true do end end) end"),
        await limitOf(create({ limits: { memoryBytes: 1 << 20 } }), "local s = 'x' while true do s = s .. s end"),
        await limitOf(create({ limits: { timeoutMs: 20 } }), "while true do end"),
        await limitOf(create(), "while true do end", { signal: AbortSignal.timeout(20) }),
      ];
    },
    ["ticks", "memory", "deadline", "aborted"],
  ],
};

/**
 * The page's own script does the work, since code that the test injects is exempt from the policy.
 * `generated` counts the functions that `new Function` made and refused.
 */
function pageScript(tier) {
  const scenarios = Object.entries(SCENARIOS).map(([name, [run]]) => `[${JSON.stringify(name)}, ${run}]`);
  return `globalThis.outcome = (async () => {
    const generated = { made: 0, refused: 0 };
    globalThis.Function = new Proxy(Function, {
      construct(target, args) {
        try { const made = new target(...args); generated.made++; return made; }
        catch (error) { generated.refused++; throw error; }
      },
    });
    const results = {};
    let states = 0;
    const create = (options) => (states++, new moonproof.Lua({ ...options, tier: ${JSON.stringify(tier)} }));
    for (const [name, run] of [${scenarios.join(", ")}]) results[name] = await run(create);
    return { results, generated, states };
  })();`;
}

async function runInPage(context, tier, scriptSources) {
  browser ??= await chromium.launch({ executablePath: requireTool(context, "chromium") });
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.setContent(`<!doctype html>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-test' ${scriptSources}">
    <script nonce="test">${bundle.outputFiles[0].text}</script>
    <script nonce="test">${pageScript(tier)}</script>`);
  const outcome = await page.evaluate("outcome");
  await page.close();
  expect(errors).toEqual([]);
  expect(outcome.results).toEqual(
    Object.fromEntries(Object.entries(SCENARIOS).map(([name, [, want]]) => [name, want])),
  );
  return outcome;
}

test("the main entry bundles for a browser from the engine's core alone", () => {
  expect(bundle.warnings).toEqual([]);
  expect(Object.keys(bundle.metafile.inputs).filter((path) => !/^engine\/(?!node\/)/.test(path))).toEqual([]);
});

describe.for(["compiled", "auto"])("in Chromium, the tier %s", (tier) => {
  test("generates code where the policy allows it", async (context) => {
    const { generated } = await runInPage(context, tier, "'unsafe-eval'");
    expect(generated.made).toBeGreaterThan(0);
    expect(generated.refused).toBe(0);
  });

  test("gives way to the interpreter under a policy without unsafe-eval", async (context) => {
    const { generated, states } = await runInPage(context, tier, "");
    expect(generated.made).toBe(0);
    expect(generated.refused).toBeGreaterThan(0);
    expect(generated.refused).toBeLessThanOrEqual(states);
  });
});
