import { expect, test } from "vitest";
import { Lua } from "../index.js";

class Link {
  constructor(
    readonly next: Link | undefined,
    readonly text: string,
  ) {}
}

function withLinks(): Lua {
  const lua = new Lua({ limits: { memoryBytes: 1 << 20 } });
  lua.defineClass(Link, {
    weigh(self, reach) {
      reach(self.next);
      reach(self.text);
      return 1000;
    },
  });
  lua.set("link", (next, text = "") => {
    lua.chargeMemory(1000 + text.length);
    return new Link(next, text);
  });
  return lua;
}

test.each([
  ["a chain that only its last link holds", "local last for i = 1, 5000 do last = link(last) end"],
  ["strings that only instances hold", "local last for i = 1, 100 do last = link(last, ('x'):rep(5e4) .. i) end"],
])("%s counts against the memory limit", (_, source) => {
  expect(() => withLinks().run(source)).toThrow(expect.objectContaining({ limit: "memory" }));
});

test("instances that scripts have dropped stop counting, and a shared string counts once", () => {
  const source = `
    local text, last = ("x"):rep(5e4)
    for i = 1, 5000 do last = link(i % 100 > 0 and last or nil, text) end
    return "done"`;
  expect(withLinks().run(source)).toEqual(["done"]);
});

test("a charge must be a number of bytes", () => {
  expect(() => withLinks().chargeMemory(NaN)).toThrow(RangeError);
});
