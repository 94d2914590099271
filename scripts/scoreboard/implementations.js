// The real implementations that the scoreboard and CI grade, and how to run the corpus on each.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const MOONPROOF = fileURLToPath(new URL("../../dist/moonproof.js", import.meta.url));

const GOPHER_LUA_PACKAGE = "golang-github-yuin-gopher-lua-dev";

/** Builds the command from Debian's sources, with no network. Returns its path, which is in `folder`. */
function buildGopherLua(folder) {
  const path = join(folder, "glua");
  const env = { ...process.env, GO111MODULE: "off", GOPATH: "/usr/share/gocode" };
  const { status, error, stderr } = spawnSync("go", ["build", "-o", path, "github.com/yuin/gopher-lua/cmd/glua"], {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  if (status === 0) return path;
  const install = `sudo apt-get install golang-go ${GOPHER_LUA_PACKAGE} golang-github-chzyer-readline-dev`;
  throw new Error(`cannot build gopher-lua: ${error?.message ?? stderr.trim()}\nIt needs: ${install}`);
}

const command = (name) => ({ name, select: () => ["--impl", name], debianPackage: name });
const adapter = (name) => ({ name, select: () => ["--adapter", name.toLowerCase()] });

/**
 * `select` gives the options of `moonproof test`, and may build in the folder that it is given. `debianPackage` has the
 * version of an implementation that reports only its language's.
 */
export const IMPLEMENTATIONS = [
  { name: "Moonproof", select: () => [] },
  command("lua5.1"),
  { name: "LuaJIT", select: () => ["--impl", "luajit"] },
  command("lua5.2"),
  command("lua5.3"),
  command("lua5.4"),
  { name: "gopher-lua", select: (folder) => ["--impl", buildGopherLua(folder)], debianPackage: GOPHER_LUA_PACKAGE },
  adapter("Redis"),
  adapter("wasmoon"),
  adapter("wasmoon-lua5.1"),
  adapter("fengari"),
];

/** Case does not matter. */
export function findImplementation(name) {
  const found = IMPLEMENTATIONS.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!found) throw new Error(`"${name}" is none of ${IMPLEMENTATIONS.map((each) => each.name).join(", ")}`);
  return found;
}

export function debianVersion(name) {
  const { stdout } = spawnSync("dpkg-query", ["--show", "--showformat=${db:Status-Status} ${Version}", name], {
    encoding: "utf8",
  });
  const version = /^installed (\S+)/.exec(stdout ?? "")?.[1];
  if (!version) throw new Error(`${name} is not installed: sudo apt-get install ${name}`);
  return version;
}

/** Runs `moonproof test` on an implementation, with further arguments. Returns the exit code. */
export function grade({ name, select }, testArguments, stdio = "inherit") {
  const folder = mkdtempSync(join(tmpdir(), "moonproof-grade-"));
  try {
    const words = [MOONPROOF, "test", ...select(folder), "--label", name, ...testArguments];
    return spawnSync(process.execPath, words, { stdio }).status ?? 2;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
