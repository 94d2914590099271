import { argumentAt } from "../../runtime/natives/arguments.js";
import { Thread } from "../../runtime/stack/thread.js";
import type { State } from "../../runtime/state.js";
import type { Value } from "../../runtime/values/value.js";

/** The optional thread that most debug functions take first, and the position of the argument after it. */
export function threadArgument(state: State, args: readonly Value[]): { thread: Thread; next: number } {
  const first = argumentAt(args, 1);
  return first instanceof Thread ? { thread: first, next: 2 } : { thread: state.thread, next: 1 };
}
