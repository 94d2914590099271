import { expect, test } from "vitest";
import { share } from "./figures.js";

test("a share is rounded down, and nothing has no share", () => {
  expect(share([1, 1, 0], Boolean)).toBe("66.6% (2/3)");
  expect(share([], Boolean)).toBe("- (0/0)");
});
