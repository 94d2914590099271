/** Wrong usage or set-up. The command prints the message alone, with no stack trace, and exits with 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  ELOOP: "its links lead in a circle",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
  EEXIST: "a file is in the way",
};

/** Why a file operation failed, in words that follow "cannot read FILE: ". */
export function fileProblem(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return FILE_PROBLEMS[code ?? ""] ?? message;
}
