// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a consumer would.
// `node scripts/check-package.js [--from pack|git] [--keep] [FILTER...]`; a filter narrows `moonproof test`.
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Command, Option } from "commander";
import { execaSync } from "execa";
import {
  checkAdapters,
  checkCommands,
  checkContents,
  checkCorpus,
  checkImports,
  checkTypes,
} from "./check-package.steps.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const NPM_FLAGS = ["--prefer-offline", "--no-audit", "--no-fund"];

const program = new Command("check-package")
  .argument("[filter...]", "runs these cases only")
  .addOption(new Option("--from <source>", "checks one kind of install only").choices(["pack", "git"]))
  .option("--keep", "keeps the scratch folder")
  .parse();
const { from, keep } = program.opts();

function step(title, action) {
  const start = performance.now();
  const note = action();
  console.log(`ok  ${title}${note ? `: ${note}` : ""} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
}

/** A repository of the work tree as it stands, so that both installs see uncommitted changes and no build output. */
function snapshot(folder) {
  const { stdout } = execaSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: root });
  for (const path of stdout.split("\0")) {
    if (path !== "" && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  }
  const settings = ["user.name=check", "user.email=check@example.invalid", "commit.gpgsign=false"];
  const git = (...args) => execaSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], { cwd: folder });
  git("init");
  git("add", "--all");
  git("commit", "--no-verify", "--message", "Snapshot");
}

function checkLock(source) {
  const { packages } = JSON.parse(readFileSync(join(source, "package-lock.json"), "utf8"));
  const located = Object.keys(packages).filter((name) => packages[name].resolved !== undefined);
  assert.deepEqual(located, [], "the lock file names a host; run npm with --omit-lockfile-registry-resolved");
}

function pack(source, destination) {
  const { stderr } = execaSync("npm", ["ci", ...NPM_FLAGS], { cwd: source });
  assert.doesNotMatch(stderr, /allowScripts|allow-scripts/, "package.json's allowScripts lacks a package");
  assert.ok(existsSync(join(source, "dist", "moonproof.js")), "npm ci left the package unbuilt");
  execaSync("npm", ["pack", "--ignore-scripts", "--pack-destination", destination], { cwd: source });
}

/** `project` has a space in its name, which finds paths that go unquoted or undecoded. */
function checkInstall(kind, specifier, source, project) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  step(`${kind}: install`, () => void execaSync("npm", ["install", specifier, ...NPM_FLAGS], { cwd: project }));
  step(`${kind}: files and dependencies`, () => checkContents(project, source));
  step(`${kind}: commands`, () => checkCommands(project));
  step(`${kind}: adapters`, () => checkAdapters(project));
  step(`${kind}: imports`, () => checkImports(project));
  step(`${kind}: types`, () => checkTypes(project, root));
  step(`${kind}: moonproof test`, () => checkCorpus(project, program.args));
}

const scratch = mkdtempSync(join(tmpdir(), "moonproof-package-"));
const source = join(scratch, "source");
try {
  snapshot(source);
  step("lock file", () => checkLock(source));
  if (from !== "git") {
    step("npm ci and npm pack", () => pack(source, scratch));
    const tarball = readdirSync(scratch).find((name) => name.endsWith(".tgz"));
    checkInstall("pack", join(scratch, tarball), source, join(scratch, "from pack"));
  }
  if (from !== "pack") checkInstall("git", `git+${pathToFileURL(source)}`, source, join(scratch, "from git"));
} catch (error) {
  console.error(`FAIL ${error.message}`);
  process.exitCode = 1;
} finally {
  if (keep) console.log(`Kept ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}
