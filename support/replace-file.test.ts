import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { replaceFile } from "./replace-file.js";

vi.mock("node:fs", { spy: true });

function oldFile(): string {
  const folder = fs.mkdtempSync(join(tmpdir(), "moonproof-test-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(join(folder, "file"), "the old text");
  return join(folder, "file");
}

const replace = (path: string, text: string) => replaceFile(path, Buffer.from(text));
const read = (path: string) => fs.readFileSync(path, "utf8");

test("the mode is kept whatever the umask, and so is the owner", () => {
  const path = oldFile();
  fs.chmodSync(path, 0o666);
  if (process.getuid?.() === 0) fs.chownSync(path, 1234, 5678);
  const { mode, uid, gid } = fs.statSync(path);
  replace(path, "new");
  expect([read(path), fs.statSync(path)]).toMatchObject(["new", { mode, uid, gid }]);
});

test.each(["short", "a text that is longer than the old one"])("every link sees %j", (text) => {
  const path = oldFile();
  fs.linkSync(path, `${path}.hard`);
  fs.symlinkSync(path, `${path}.soft`);
  replace(`${path}.soft`, text);
  expect([read(path), read(`${path}.hard`)]).toEqual([text, text]);
});

test("a link to a file that is yet to be made stays a link", () => {
  const path = oldFile();
  fs.symlinkSync(`${path}.target`, `${path}.soft`);
  replace(`${path}.soft`, "new");
  expect(read(`${path}.target`)).toBe("new");
});

// Root may write to any folder, and a test may not mount, so the system's refusals are staged.
test.each([
  ["in a folder that cannot be written", "writeFileSync", "EACCES"],
  ["that is mounted by itself", "renameSync", "EBUSY"],
] as const)("a file %s is written in place", (_, call, code) => {
  const path = oldFile();
  vi.mocked(fs[call]).mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code });
  });
  const { ino } = fs.statSync(path);
  replace(path, "new");
  expect([read(path), fs.statSync(path).ino, fs.readdirSync(join(path, ".."))]).toEqual(["new", ino, ["file"]]);
});
