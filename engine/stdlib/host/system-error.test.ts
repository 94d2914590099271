import { constants } from "node:os";
import { expect, test } from "vitest";
import { isErrorCode, SystemError } from "./system-error.js";

// Most of these failures cannot be brought about from a script, so no case of the corpus sees their numbers.
test.skipIf(process.platform !== "linux")("error numbers are those of Linux", () => {
  const codes = Object.keys(constants.errno).filter(isErrorCode);
  expect(codes).toHaveLength(40);
  for (const code of codes) expect(new SystemError(code).number, code).toBe(constants.errno[code]);
});
