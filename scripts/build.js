// Bundles the package into dist/. `node scripts/build.js [TARGET...]` builds the named targets only.
// A build of all targets also removes whatever else is in dist/.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const shebang = { js: "#!/usr/bin/env node" };

const dist = join(root, "dist");
const codeCache = join(dist, "lua-main.cache");
const written = new Set([codeCache]);

/** Writes by renaming, so that a command started during a build never reads half a file. */
function write(path, contents, mode = 0o644) {
  const temporary = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, contents, { mode });
  renameSync(temporary, path);
  written.add(resolve(path));
}

/** A name that ends in a process id is a file that another build is writing. */
function removeStaleFiles(folder) {
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) removeStaleFiles(path);
    else if (!written.has(path) && !/\.\d+$/.test(name)) rmSync(path, { force: true });
  }
}

async function compile(options) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    bundle: true,
    platform: "node",
    target: "node20",
    packages: "external",
    write: false,
    ...options,
  });
  return outputFiles;
}

async function bundle(options) {
  for (const { path, contents } of (await compile(options)).toReversed()) {
    write(path, contents, options.banner === shebang ? 0o755 : 0o644);
  }
}

const targets = {
  // One file starts faster than a graph of modules, and faster still from V8's cache. It is one function expression.
  lua: async () => {
    const wrapper = { banner: { js: "(function (require) {" }, footer: { js: "})" } };
    await bundle({ entryPoints: ["cli/lua/entries/main.ts"], outfile: "dist/lua-main.cjs", format: "cjs", ...wrapper });
    await bundle({ entryPoints: ["cli/lua/entries/resident.ts"], outfile: "dist/lua-resident.cjs", format: "cjs" });
    const outfile = "dist/moonproof-lua.cjs";
    await bundle({ entryPoints: ["cli/lua/entries/launcher.ts"], outfile, format: "cjs", banner: shebang });
    const [{ contents: input }] = await compile({ entryPoints: ["scripts/cache-lua.js"], format: "cjs" });
    spawnSync(process.execPath, ["-"], { cwd: root, input, stdio: ["pipe", "ignore", "inherit"] });
  },
  traced: () => bundle({ entryPoints: ["cli/lua/entries/traced.ts"], outfile: "dist/lua-traced.cjs", format: "cjs" }),
  luac: () =>
    bundle({ entryPoints: ["cli/luac/main.ts"], outfile: "dist/moonproof-luac.cjs", format: "cjs", banner: shebang }),
  // The process behind `--adapter`, which starts once for each script, and the part of it that scripts/peers/ uses.
  adapters: () =>
    bundle({
      entryPoints: { adapter: "harness/adapters/main.ts", "adapter-packages": "harness/adapters/packages.ts" },
      outdir: "dist",
      format: "esm",
    }),
  // The HTML report's script, styles and worker, which `moonproof` inlines into each page.
  page: () =>
    bundle({
      entryPoints: [
        { in: "reports/html/client/main.ts", out: "report-page" },
        { in: "reports/html/client/styles/index.css", out: "report-page" },
        { in: "reports/html/worker/main.ts", out: "report-worker" },
      ],
      outdir: "dist",
      platform: "browser",
      target: "es2022",
      packages: "bundle",
      minify: true,
    }),
  // What `exports` names. Split, so that the entries share one engine and `instanceof` holds between them.
  library: () =>
    bundle({
      entryPoints: { index: "engine/index.ts", node: "engine/node/index.ts", game: "engine/game/index.ts" },
      outdir: "dist/library",
      splitting: true,
      format: "esm",
    }),
  types: async () => {
    const { emitDeclarations } = await import("./declarations.js");
    for (const [path, text] of emitDeclarations(join(root, "tsconfig.build.json"))) write(path, text);
  },
  // Split, so that a command loads only the packages that it uses. The parts lie in dist/ too, as PACKAGE_ROOT expects.
  moonproof: () =>
    bundle({
      entryPoints: { moonproof: "cli/moonproof/main.ts", "bench-probe": "differential/bench/probes/main.ts" },
      outdir: "dist",
      chunkNames: "part-[name]-[hash]",
      splitting: true,
      format: "esm",
      banner: shebang,
    }),
};

// `npx moonproof` in a checkout links it, and so runs `prepare`. That is no reason to build it again.
const { npm_command: npmCommand, npm_lifecycle_event: npmScript } = process.env;
if (npmCommand === "exec" && npmScript === "prepare" && existsSync(join(dist, "moonproof.js"))) process.exit(0);

const isFullBuild = process.argv.length === 2;
const names = isFullBuild ? Object.keys(targets) : process.argv.slice(2);
// The `moonproof` command writes pages, and traces the cases that the index lacks.
if (names.includes("moonproof")) names.push("page", "adapters", "traced", "lua");
for (const name of new Set(names)) {
  if (!Object.hasOwn(targets, name)) {
    console.error(`unknown target "${name}"; the targets are ${Object.keys(targets).join(", ")}`);
    process.exit(2);
  }
  await targets[name]();
}
if (isFullBuild) removeStaleFiles(dist);
