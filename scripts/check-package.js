// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a consumer would.
// `--help` lists the options. With `--tarball`, a package that one Node has built is checked under the Node on PATH.
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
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
  .option("--save <file>", "keeps the tarball of `npm pack` there")
  .addOption(new Option("--tarball <file>", "checks this tarball, and builds none").conflicts(["from", "save"]))
  .option("--keep", "keeps the scratch folder")
  .parse();
const { from, save, tarball, keep } = program.opts();

/** Node parses extra certificates at every start, so a caller may keep them for npm alone, in NPM_CERTIFICATES. */
function npm(args, cwd) {
  const { NPM_CERTIFICATES } = process.env;
  return execaSync("npm", args, { cwd, env: NPM_CERTIFICATES ? { NODE_EXTRA_CA_CERTS: NPM_CERTIFICATES } : {} });
}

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
  const { stderr } = npm(["ci", ...NPM_FLAGS], source);
  assert.doesNotMatch(stderr, /allowScripts|allow-scripts/, "package.json's allowScripts lacks a package");
  assert.ok(existsSync(join(source, "dist", "moonproof.js")), "npm ci left the package unbuilt");
  npm(["pack", "--ignore-scripts", "--pack-destination", destination], source);
}

/** `project` has a space in its name, which finds paths that go unquoted or undecoded. */
function checkInstall(kind, specifier, source, project) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  step(`${kind}: install`, () => void npm(["install", specifier, ...NPM_FLAGS], project));
  // These two are the same under any Node.
  if (source !== undefined) {
    step(`${kind}: files and dependencies`, () => checkContents(project, source));
    step(`${kind}: types`, () => checkTypes(project, root));
  }
  step(`${kind}: commands`, () => checkCommands(project));
  step(`${kind}: adapters`, () => checkAdapters(project));
  step(`${kind}: imports`, () => checkImports(project));
  step(`${kind}: moonproof test`, () => checkCorpus(project, program.args));
}

function checkBuilds(scratch) {
  const source = join(scratch, "source");
  snapshot(source);
  step("lock file", () => checkLock(source));
  if (from !== "git") {
    step("npm ci and npm pack", () => pack(source, scratch));
    const packed = join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith(".tgz")),
    );
    if (save !== undefined) cpSync(packed, save);
    checkInstall("pack", packed, source, join(scratch, "from pack"));
  }
  if (from !== "pack") checkInstall("git", `git+${pathToFileURL(source)}`, source, join(scratch, "from git"));
}

function checkTarball(scratch) {
  // The package's commands start whichever Node is on PATH.
  assert.equal(
    execaSync("node", ["--version"]).stdout,
    process.version,
    "the Node on PATH is not the one that runs this",
  );
  checkInstall(`Node ${process.version}`, resolve(tarball), undefined, join(scratch, "from tarball"));
}

const scratch = mkdtempSync(join(tmpdir(), "moonproof-package-"));
try {
  if (tarball === undefined) checkBuilds(scratch);
  else checkTarball(scratch);
} catch (error) {
  console.error(`FAIL ${error.message}`);
  process.exitCode = 1;
} finally {
  if (keep) console.log(`Kept ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}
