// For tests: moonproof-lua, built from the current source into a folder of its own.
import { spawnSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll } from "vitest";

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  input?: string;
  env?: Record<string, string>;
}

export interface CommandFixture {
  readonly folder: string;
  readonly command: string;
  /** The environment without Lua's variables, and with the command's path as LUA. */
  readonly env: NodeJS.ProcessEnv;
  write(name: string, bytes: string): void;
  /** Runs a program in the folder. Input and output are byte strings. */
  run(program: string, args: string[], options?: RunOptions): Run;
}

export function useCommand(): CommandFixture {
  const folder = mkdtempSync(join(tmpdir(), "moonproof-lua-"));
  const command = join(folder, "lua.cjs");
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("LUA_"));
  const env = { ...Object.fromEntries(inherited), LUA: command };
  beforeAll(() => {
    const entryPoints = [fileURLToPath(new URL("../entries/main.ts", import.meta.url))];
    buildSync({ entryPoints, outfile: command, bundle: true, platform: "node", banner: { js: "#!/usr/bin/env node" } });
    chmodSync(command, 0o755);
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    command,
    env,
    write: (name, bytes) => writeFileSync(join(folder, name), bytes, "latin1"),
    run(program, args, options = {}): Run {
      const { status, stdout, stderr } = spawnSync(program, args, {
        cwd: folder,
        env: { ...env, ...options.env },
        input: Buffer.from(options.input ?? "", "latin1"),
        encoding: "latin1",
        maxBuffer: 1 << 26,
        timeout: 50_000,
      });
      return { status, stdout, stderr };
    },
  };
}
