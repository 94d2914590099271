// Bundles the package into dist/. `node scripts/build.js [TARGET...]` builds the named targets only.
import { spawnSync } from "node:child_process";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const shebang = { js: "#!/usr/bin/env node" };

/** Writes by renaming, so that a command started during a build never reads half a file. */
async function bundle(options) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    bundle: true,
    platform: "node",
    target: "node20",
    packages: "external",
    write: false,
    ...options,
  });
  for (const { path, contents } of outputFiles.toReversed()) {
    const temporary = `${path}.${process.pid}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, contents, { mode: options.banner ? 0o755 : 0o644 });
    renameSync(temporary, path);
  }
}

const targets = {
  // One file starts faster than a graph of modules, and faster still from V8's cache. It is one function expression.
  lua: async () => {
    const wrapper = { banner: { js: "(function (require) {" }, footer: { js: "})" } };
    await bundle({ entryPoints: ["cli/lua.ts"], outfile: "dist/lua-main.cjs", format: "cjs", ...wrapper });
    const outfile = "dist/moonproof-lua.cjs";
    await bundle({ entryPoints: ["cli/lua-launcher.ts"], outfile, format: "cjs", banner: shebang });
    spawnSync(process.execPath, ["scripts/cache-lua.js"], { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
  },
  luac: () =>
    bundle({ entryPoints: ["cli/luac.ts"], outfile: "dist/moonproof-luac.cjs", format: "cjs", banner: shebang }),
  // The HTML report's script and styles, which `moonproof` inlines into each page.
  page: () =>
    bundle({
      entryPoints: ["reports/html/client/main.ts", "reports/html/client/styles/index.css"],
      entryNames: "report-page",
      outdir: "dist",
      platform: "browser",
      target: "es2022",
      packages: "bundle",
      minify: true,
    }),
  // Split, so that a command loads only the packages that it uses. The parts lie in dist/ too, as PACKAGE_ROOT expects.
  moonproof: () =>
    bundle({
      entryPoints: ["cli/moonproof.ts"],
      outdir: "dist",
      chunkNames: "part-[name]-[hash]",
      splitting: true,
      format: "esm",
      banner: shebang,
    }),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(targets);
if (names.includes("moonproof") && !names.includes("page")) names.push("page");
for (const name of names) {
  if (!Object.hasOwn(targets, name)) {
    console.error(`unknown target "${name}"; the targets are ${Object.keys(targets).join(", ")}`);
    process.exit(2);
  }
  await targets[name]();
}
