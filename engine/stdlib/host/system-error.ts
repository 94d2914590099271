// Failures of the operating system, with the numbers and words of Linux and glibc on every platform.
import type { State } from "../../runtime/state.js";
import type { Outcome } from "../../runtime/values/value.js";

const ERRORS = {
  EPERM: [1, "Operation not permitted"],
  ENOENT: [2, "No such file or directory"],
  EINTR: [4, "Interrupted system call"],
  EIO: [5, "Input/output error"],
  ENXIO: [6, "No such device or address"],
  E2BIG: [7, "Argument list too long"],
  EBADF: [9, "Bad file descriptor"],
  EAGAIN: [11, "Resource temporarily unavailable"],
  ENOMEM: [12, "Cannot allocate memory"],
  EACCES: [13, "Permission denied"],
  EFAULT: [14, "Bad address"],
  EBUSY: [16, "Device or resource busy"],
  EEXIST: [17, "File exists"],
  EXDEV: [18, "Invalid cross-device link"],
  ENODEV: [19, "No such device"],
  ENOTDIR: [20, "Not a directory"],
  EISDIR: [21, "Is a directory"],
  EINVAL: [22, "Invalid argument"],
  ENFILE: [23, "Too many open files in system"],
  EMFILE: [24, "Too many open files"],
  ENOTTY: [25, "Inappropriate ioctl for device"],
  ETXTBSY: [26, "Text file busy"],
  EFBIG: [27, "File too large"],
  ENOSPC: [28, "No space left on device"],
  ESPIPE: [29, "Illegal seek"],
  EROFS: [30, "Read-only file system"],
  EMLINK: [31, "Too many links"],
  EPIPE: [32, "Broken pipe"],
  ENAMETOOLONG: [36, "File name too long"],
  ENOSYS: [38, "Function not implemented"],
  ENOTEMPTY: [39, "Directory not empty"],
  ELOOP: [40, "Too many levels of symbolic links"],
  EOVERFLOW: [75, "Value too large for defined data type"],
  EILSEQ: [84, "Invalid or incomplete multibyte or wide character"],
  ENOTSUP: [95, "Operation not supported"],
  ECONNRESET: [104, "Connection reset by peer"],
  ENOTCONN: [107, "Transport endpoint is not connected"],
  ETIMEDOUT: [110, "Connection timed out"],
  ESTALE: [116, "Stale file handle"],
  EDQUOT: [122, "Disk quota exceeded"],
} as const;

export type ErrorCode = keyof typeof ERRORS;

export function isErrorCode(code: string): code is ErrorCode {
  return Object.hasOwn(ERRORS, code);
}

/** Not an `Error`: a missing file is routine, and a JavaScript stack trace would be costly and of no use. */
export class SystemError {
  readonly number: number;

  constructor(
    readonly code: ErrorCode,
    readonly message: string = ERRORS[code][1],
  ) {
    this.number = ERRORS[code][0];
  }
}

/** The action's result, or the `SystemError` that it threw. */
export function attempt<Result>(action: () => Result): Result | SystemError {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof SystemError) return thrown;
    throw thrown;
  }
}

/** How the libraries report a failure: nil, a message and a number. */
export function failure(state: State, error: SystemError, subject?: string): Outcome {
  return state.list([undefined, subject === undefined ? error.message : `${subject}: ${error.message}`, error.number]);
}

/** `true`, or the failure if `result` is one. */
export function trueOrFailure(state: State, result: unknown, subject?: string): Outcome {
  return result instanceof SystemError ? failure(state, result, subject) : true;
}
