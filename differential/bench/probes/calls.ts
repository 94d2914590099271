// The time of one call across the boundary, or of one new state, in any of the libraries.
import { openLibrary, type StateMaker } from "./libraries.js";
import { check, timeBatch } from "./timing.js";

type Probe = (count: number, library: string) => Promise<number | string>;

/** `prepare` gives a batch of `count` operations. The figure is for one of them. */
function probe(unitsPerMs: number, prepare: (newState: StateMaker, count: number) => () => void): Probe {
  return async (count, library) => {
    const newState = await openLibrary(library);
    if (newState === undefined) return `skip: ${library} is not installed: npm install ${library}`;
    return (timeBatch(prepare(newState, count)) * unitsPerMs) / count;
  };
}

export const CALL_PROBES = {
  "host-to-lua": probe(1e6, (newState, count) => {
    const lua = newState();
    lua.run("function add(a, b) return a + b end");
    const add = lua.lookUp("add");
    return () => {
      let total = 0;
      for (let call = 0; call < count; call++) total = add(total, 0.5);
      check(total, count / 2);
    };
  }),

  "lua-to-host": probe(1e6, (newState, count) => {
    const lua = newState();
    lua.define("add", (left, right) => left + right);
    lua.run(
      "function sum(count, step) local total = 0 for _ = 1, count do total = add(total, step) end return total end",
    );
    const sum = lua.lookUp("sum");
    return () => check(sum(count, 0.5), count / 2);
  }),

  "new-state": probe(1e3, (newState, count) => () => {
    for (let made = 0; made < count; made++) {
      const lua = newState();
      lua.run("assert(string.len('moon') == 4)");
      lua.close();
    }
  }),
};
