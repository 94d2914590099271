// Gives a file new contents, and keeps all else about it: owner, mode, links and mount.
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";

/** What a rename may fail with where writing to the file itself works. */
const RENAME_PROBLEMS = ["EACCES", "EPERM", "EBUSY", "EROFS", "EXDEV", "EINVAL", "ENOTSUP"];

/** In one step, so that an interruption leaves the old file whole. */
function replaceByRename(path: string, bytes: Buffer, old?: Stats, keepsOwner = true): void {
  const temporary = join(dirname(path), `.moonproof-${process.pid}.tmp`);
  try {
    writeFileSync(temporary, bytes, { mode: old?.mode });
    if (old) {
      const { uid, gid } = statSync(temporary);
      if (keepsOwner && (uid !== old.uid || gid !== old.gid)) chownSync(temporary, old.uid, old.gid);
      chmodSync(temporary, old.mode);
    }
    renameSync(temporary, path);
  } catch (error) {
    if (lstatSync(temporary, { throwIfNoEntry: false })) unlinkSync(temporary);
    throw error;
  }
}

function writeSpan(descriptor: number, bytes: Buffer, start: number, end: number): void {
  for (let done = start; done < end;) done += writeSync(descriptor, bytes, done, end - done, done);
}

/** The file grows first, so that a full disk leaves the old contents whole. */
function overwrite(path: string, bytes: Buffer): void {
  const descriptor = openSync(path, constants.O_WRONLY);
  let { size } = fstatSync(descriptor);
  try {
    writeSpan(descriptor, bytes, size, bytes.length);
    writeSpan(descriptor, bytes, 0, Math.min(size, bytes.length));
    size = bytes.length;
  } finally {
    ftruncateSync(descriptor, size);
    closeSync(descriptor);
  }
}

/** Another user's file, such as one that a container left behind, can only be replaced. */
function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Creates the file, and missing folders, if need be. Throws the system's error. */
export function replaceFile(path: string, bytes: Buffer): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device, a pipe, or a link to a file that is yet to be made.
  if (old ? !old.isFile() : lstatSync(path, { throwIfNoEntry: false })) return writeFileSync(path, bytes);
  if (old === undefined) {
    mkdirSync(dirname(path), { recursive: true });
    return replaceByRename(path, bytes);
  }
  const target = realpathSync(path);
  if (!isWritable(target)) return replaceByRename(target, bytes, old, false);
  try {
    if (old.nlink === 1) return replaceByRename(target, bytes, old);
  } catch (error) {
    if (!RENAME_PROBLEMS.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
  overwrite(target, bytes);
}
