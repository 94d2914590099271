// On a large program V8's optimiser falls behind: it takes more processor time than the script does, and functions wait
// for it in their slow form. Most of that time goes on inlining, so the command, which owns its process, asks for less.
import { loadBuiltin } from "../../engine/node/system.js";
import type { Compiler } from "../../engine/runtime/code/code.js";

/** In compiled instructions. A program with less hot code than this gains from all the inlining that it can get. */
const LARGE_PROGRAM = 1500;
const LESS_INLINING = "--max-inlined-bytecode-size-cumulative=250";
/** V8 complains on stderr of a flag that it does not know, so later versions are left as they are. */
const LAST_KNOWN_NODE = 24;

function askForLessInlining(): void {
  const { versions } = process;
  const isKnown = parseInt(versions.node) <= LAST_KNOWN_NODE && !("bun" in versions || "deno" in versions);
  if (isKnown) loadBuiltin("v8").setFlagsFromString(LESS_INLINING);
}

export function tunedForLargePrograms(compiler: Compiler): Compiler {
  let compiled = 0;
  function count(instructions: number): void {
    if (compiled < LARGE_PROGRAM && (compiled += instructions) >= LARGE_PROGRAM) askForLessInlining();
  }
  return {
    callCountdown: (size) => compiler.callCountdown(size),
    loopCountdown: (size) => compiler.loopCountdown(size),
    compileFunction(closure) {
      count(closure.code.instructions.length);
      return compiler.compileFunction(closure);
    },
    compileLoop(closure, head) {
      count(head.c);
      return compiler.compileLoop(closure, head);
    },
  };
}
