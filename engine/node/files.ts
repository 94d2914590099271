// The real file system.
import { closeSync, constants, lstatSync, openSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import type { FileSystem, OpenMode, RawFile } from "../stdlib/host/host.js";
import { attempt, SystemError } from "../stdlib/host/system-error.js";
import { Descriptor } from "./descriptor.js";
import { textToBytes } from "./environment.js";
import { loadBuiltin, systemCall } from "./system.js";

const NAME_LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const NAME_LENGTH = 6;
const OWNER_ONLY = 0o600;

function pathOf(bytes: string): Buffer {
  return Buffer.from(bytes, "latin1");
}

function flagsOf(mode: OpenMode): number {
  const access = !mode.writes ? constants.O_RDONLY : mode.reads ? constants.O_RDWR : constants.O_WRONLY;
  return (
    access |
    (mode.creates ? constants.O_CREAT : 0) |
    (mode.truncates ? constants.O_TRUNC : 0) |
    (mode.appends ? constants.O_APPEND : 0) |
    (mode.isExclusive ? constants.O_EXCL : 0)
  );
}

/** A path that is unlikely to exist. Like the reference, this ignores TMPDIR. */
export function temporaryPath(): string {
  const folder = process.platform === "win32" ? textToBytes(loadBuiltin("os").tmpdir()) + "\\" : "/tmp/";
  const letter = (): string => NAME_LETTERS[Math.floor(Math.random() * NAME_LETTERS.length)];
  return `${folder}lua_${Array.from({ length: NAME_LENGTH }, letter).join("")}`;
}

export const nodeFiles: FileSystem = {
  open(path: string, mode: OpenMode): RawFile {
    const descriptor = systemCall(() => openSync(pathOf(path), flagsOf(mode)));
    const file = new Descriptor(descriptor, mode.appends);
    return {
      read: mode.reads ? (limit) => file.read(limit) : undefined,
      write: mode.writes ? (bytes) => file.write(bytes) : undefined,
      seek: (offset, origin) => file.seek(offset, origin),
      close: () => file.close(),
    };
  },

  remove(path: string): void {
    systemCall(() => (lstatSync(pathOf(path)).isDirectory() ? rmdirSync : unlinkSync)(pathOf(path)));
  },

  rename(from: string, to: string): void {
    systemCall(() => renameSync(pathOf(from), pathOf(to)));
  },

  createTemporary(): string {
    for (;;) {
      const path = temporaryPath();
      const error = attempt(() => systemCall(() => closeSync(openSync(pathOf(path), "wx", OWNER_ONLY))));
      if (!(error instanceof SystemError)) return path;
      if (error.code !== "EEXIST") throw error;
    }
  },
};
