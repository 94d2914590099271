// The stand-alone interpreter, from its start to its exit. Arguments, messages and output are all byte strings.
import { createState } from "../../engine/api/create-state.js";
import { findHeapGauge } from "../../engine/api/heap-gauge.js";
import { commandLine, environmentVariable } from "../../engine/node/environment.js";
import { createNodeHost, type NodeHostOptions } from "../../engine/node/host.js";
import { keepIgnoredSignals } from "../../engine/node/inheritance.js";
import { Stop } from "../../engine/runtime/driver/driver.js";
import { watchProcessHeap } from "../../engine/runtime/limits/process-heap.js";
import { runTask, type Task } from "../../engine/runtime/natives/natives.js";
import type { State } from "../../engine/runtime/state.js";
import { openLibraries } from "../../engine/stdlib/index.js";
import { tunedForLargePrograms } from "./large-programs.js";
import { closeState, requestPause, runMain } from "./main-thread.js";
import { engineOptions } from "./options.js";
import { runProgram } from "./program.js";
import { programName } from "./program-name.js";
import { Prompt } from "./prompt.js";
import { Session } from "./session.js";
import { dieOfBrokenPipe, INTERRUPTED } from "./signals.js";
import { LineEditor } from "./terminal.js";

/** How many ended children may wait for the event loop to collect them. */
const MOST_ZOMBIES = 32;

export interface CommandOptions extends Pick<NodeHostOptions, "inheritance" | "startTime"> {
  /** Sees the state once its libraries are open. */
  readonly prepare?: (state: State) => void;
}

/** Gives the exit code, unless the script calls `os.exit`. Output may still wait in buffers. */
export async function runCommand(
  words: readonly string[],
  { prepare, ...hostOptions }: CommandOptions,
): Promise<number> {
  let endedChildren = 0;
  const name = programName(words[0], "moonproof-lua");
  const editor = new LineEditor();
  const host = createNodeHost({
    ...hostOptions,
    typedAhead: () => editor.takeTypedAhead(),
    onBrokenPipe(): void {
      if (hostOptions.inheritance?.ignoredSignals.includes("PIPE")) return;
      host.flush();
      dieOfBrokenPipe();
    },
    onChildEnded(): void {
      if (++endedChildren % MOST_ZOMBIES === 0) requestPause(state);
    },
  });
  const options = engineOptions(environmentVariable);
  if (typeof options === "string") {
    host.stderr.write(`${name}: ${options}\n`);
    return 1;
  }
  const gauge = findHeapGauge();
  if (gauge !== undefined) watchProcessHeap(gauge);
  const state = createState(options);
  state.compiler &&= tunedForLargePrograms(state.compiler);
  openLibraries(state, host);
  prepare?.(state);
  const session = new Session(state, host, name);
  const prompt = new Prompt(session, editor);

  function* resumePrompt(): Task<boolean> {
    yield* prompt.converse();
    return true;
  }

  let ending = await runMain(state, () => runTask(state, runProgram(session, prompt, words)));
  while (ending === INTERRUPTED) {
    session.complain("interrupted!\nstack traceback:\n\t[C]: ?");
    if (!session.isAtPrompt) break;
    ending = await runMain(state, () => runTask(state, resumePrompt()));
  }
  if (ending === Stop.Failed) session.report(state.mainThread.failure?.value);
  const succeeded = ending === Stop.Finished && state.mainThread.outcome === true;
  await closeState(state);
  return succeeded ? 0 : 1;
}

/** Runs the process's own command line, and exits. */
export async function runStandalone(prepare?: CommandOptions["prepare"]): Promise<void> {
  const inheritance = { ignoredSignals: keepIgnoredSignals() };
  process.exit(await runCommand(commandLine(), { inheritance, prepare }));
}
