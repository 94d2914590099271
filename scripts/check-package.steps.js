// What scripts/check-package.js checks in a project that has installed the package. Each throws, or returns a note.
import assert from "node:assert/strict";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { execaSync } from "execa";
import ts from "typescript";

const CONSUMER = new URL("check-package.consumer.ts", import.meta.url);

const installed = (project, ...path) => join(project, "node_modules", "moonproof", ...path);
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const listFiles = (folder) => readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/"));

/** By its path, so that no command of the checkout can stand in for it. */
function run(project, command, args, options = {}) {
  return execaSync(join(project, "node_modules", ".bin", command), args, { cwd: project, ...options });
}

/** The bundler renames a `require` that comes from `createRequire`. */
function readScript(path) {
  return readFileSync(path, "utf8").replace(/\b(__require|require\d+)\(/g, "require(");
}

function importedPackages(paths) {
  const specifiers = paths.flatMap((path) => ts.preProcessFile(readScript(path), true, true).importedFiles);
  const bare = specifiers.map((each) => each.fileName).filter((name) => !name.startsWith(".") && !isBuiltin(name));
  return new Set(bare.map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]));
}

export function checkContents(project, source) {
  const files = listFiles(installed(project)).filter((path) => !path.startsWith("node_modules"));
  const isData = (path) =>
    /^(conformance\/(corpus|baselines|helpers|index|prelude)|differential\/bench\/(workloads|idioms|programs)|docs|examples)\//.test(
      path,
    );
  const wanted = ["LICENSE", "conformance/prelude.lua", ...listFiles(source).filter(isData)];
  const missing = wanted.filter((path) => !path.endsWith(".test.ts") && !files.includes(path));
  assert.deepEqual(missing, [], `the package lacks ${missing.join(", ")}`);

  const manifest = readJson(installed(project, "package.json"));
  const scripts = files.filter((path) => /^dist\/.*\.c?js$/.test(path)).map((path) => installed(project, path));
  const imported = importedPackages(scripts);
  const declared = { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies };
  const undeclared = [...imported].filter((name) => !(name in declared));
  assert.deepEqual(undeclared, [], `imported but not declared: ${undeclared.join(", ")}`);
  const unused = Object.keys(manifest.dependencies).filter((name) => !imported.has(name));
  assert.deepEqual(unused, [], `in dependencies but never imported: ${unused.join(", ")}`);
}

export function checkCommands(project) {
  writeFileSync(join(project, "hello.lua"), "print(_VERSION, ...) os.exit(#arg == 1 and 0 or 3)");
  run(project, "moonproof-luac", ["-o", "hello.luac", "hello.lua"]);
  const greet = () => run(project, "moonproof-lua", ["hello.luac", "moon"]).stdout;
  assert.equal(greet(), "Lua 5.1\tmoon");
  assert.equal(run(project, "moonproof-lua", ["hello.lua"], { reject: false }).exitCode, 3);
  assert.equal(run(project, "moonproof", ["--version"]).stdout, readJson(installed(project, "package.json")).version);

  const counter = `game.Players.PlayerAdded:connect(function(player)
    player:WaitForDataReady() player:SaveNumber("visits", player:LoadNumber("visits") + 1) print(player:LoadNumber("visits"))
  end)`;
  writeFileSync(join(project, "visits.lua"), counter);
  const visit = () => run(project, "moonproof", ["game", "visits.lua", "--player", "A", "--data", "visits.db"]).stdout;
  assert.deepEqual([visit(), visit()], ["1", "2"]);

  // V8 refuses the code cache under other flags.
  const refusing = ["--no-opt", installed(project, "dist", "moonproof-lua.cjs"), "hello.lua", "moon"];
  assert.equal(execaSync(process.execPath, refusing, { cwd: project }).stdout, "Lua 5.1\tmoon");
}

/** The project has none of the optional packages, and gets an adapter of its own for the library. */
export function checkAdapters(project) {
  const adapter = `
    import { Lua } from "moonproof";
    export default (source, write) => new Lua({ stdout: write }).run(source);`;
  writeFileSync(join(project, "adapter.mjs"), adapter);
  writeFileSync(join(project, "sum.lua"), "print(1 + 1)");
  const reference = JSON.stringify(join(project, "node_modules", ".bin", "moonproof-lua"));
  const compare = (name) =>
    run(project, "moonproof", ["diff", "sum.lua", "--adapter", name, "--reference", reference], { reject: false });
  assert.match(compare("./adapter.mjs").stdout, /1 same/);
  assert.match(compare("fengari").stderr, /npm install --save-dev fengari/);
  const redis = compare("redis");
  if (redis.stderr.includes("apt-get install redis-server")) return "Redis skipped, as it is not installed";
  assert.match(redis.stdout, /1 same/);
}

export function checkImports(project) {
  const { outputText } = ts.transpileModule(readFileSync(CONSUMER, "utf8"), { compilerOptions: { module: "esnext" } });
  writeFileSync(join(project, "consumer.js"), outputText);
  execaSync(process.execPath, ["consumer.js"], { cwd: project });

  if (!process.features.require_module) return "require() skipped, as this Node cannot require an ES module";
  const commonJs = `
    const { Lua } = require("moonproof");
    require("moonproof/game");
    const system = require("moonproof/node").nodeSystem({ stdio: true });
    import("moonproof").then((imported) => new Lua({ system }).run("print(...)", { args: [imported.Lua === Lua] }));`;
  writeFileSync(join(project, "consumer.cjs"), commonJs);
  assert.equal(execaSync(process.execPath, ["consumer.cjs"], { cwd: project }).stdout, "true");
}

const NODE_NEXT = { module: "nodenext" };
const BUNDLER = { module: "esnext", moduleResolution: "bundler" };
const TYPE_SETTINGS = [
  { ...NODE_NEXT, lib: ["es2022"], types: [] },
  { ...NODE_NEXT, lib: ["es2022"], types: ["node"] },
  { ...BUNDLER, lib: ["es2022", "dom"], types: [], verbatimModuleSyntax: true, exactOptionalPropertyTypes: true },
  { ...BUNDLER, lib: ["es2022", "dom"], types: ["node"] },
];

/** Checks the consumer and all that it reaches in the package, as `skipLibCheck: false` does. */
export function checkTypes(project, checkout) {
  const consumer = join(project, "consumer.ts");
  copyFileSync(CONSUMER, consumer);
  const host = ts.createCompilerHost({});
  for (const settings of TYPE_SETTINGS) {
    const typeRoots = [join(checkout, "node_modules", "@types")];
    const json = { strict: true, target: "es2022", noEmit: true, skipLibCheck: false, typeRoots, ...settings };
    const { options, errors } = ts.convertCompilerOptionsFromJson(json, project);
    const program = ts.createProgram([consumer], options);
    const own = program
      .getSourceFiles()
      .filter(({ fileName }) => /consumer\.ts$|node_modules\/moonproof\//.test(fileName));
    const problems = [
      ...errors,
      ...program.getOptionsDiagnostics(),
      ...own.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
    ];
    assert.ok(problems.length === 0, `with ${JSON.stringify(settings)}:\n${ts.formatDiagnostics(problems, host)}`);
    const shipped = listFiles(installed(project, "dist")).filter((path) => path.endsWith(".d.ts"));
    const unreached = shipped.filter((path) => !own.some(({ fileName }) => fileName.endsWith(`/dist/${path}`)));
    assert.deepEqual(unreached, [], `no entry reaches ${unreached.join(", ")}`);
  }
}

export function checkCorpus(project, filters) {
  run(project, "moonproof", ["test", ...filters, "--json", "result.json"]);
  const { summary, corpus } = readJson(join(project, "result.json"));
  assert.ok(summary.passed > 0 && summary.failed === 0, `the summary is ${JSON.stringify(summary)}`);
  run(project, "moonproof", ["report", "result.json", "--out", "report"]);
  const page = readFileSync(join(project, "report", "index.html"), "utf8");
  assert.ok(page.includes('"source":{"firstLine"'), "the page lacks the source of the cases");
  if (filters.length === 0) assert.equal(summary.passed + summary.skipped, corpus.cases);
  return `${summary.passed} of ${corpus.cases} cases passed, ${summary.skipped} skipped${filters.length > 0 ? ", filtered" : ""}`;
}
