// What moonproof-lua does, in the reference's order.
import { isTerminal } from "../../engine/node/descriptor.js";
import { hasResultSpace } from "../../engine/runtime/natives/arguments.js";
import { setValue } from "../../engine/runtime/execution/indexing.js";
import type { Task } from "../../engine/runtime/natives/natives.js";
import { VERSION_LINE } from "./version.js";
import { type Action, parseOptions, usage } from "./options.js";
import type { Prompt } from "./prompt.js";
import type { Session } from "./session.js";

/** The stack slots that the reference needs beside a script's arguments. */
const SPARE_SLOTS = 4;

function* runInitialization(session: Session): Task<boolean> {
  const init = session.host.environmentVariable("LUA_INIT");
  if (init === undefined) return true;
  return yield* init.startsWith("@") ? session.runFile(init.slice(1)) : session.runString(init, "=LUA_INIT");
}

function* runAction(session: Session, { kind, text }: Action): Task<boolean> {
  if (kind === "execute") return yield* session.runString(text, "=(command line)");
  return (yield* session.call(yield* session.global("require"), [text])) !== undefined;
}

function* runScript(session: Session, words: readonly string[], scriptIndex: number): Task<boolean> {
  const state = session.state;
  const args = words.slice(scriptIndex + 1);
  if (!hasResultSpace(args, SPARE_SLOTS)) {
    session.complain("stack overflow (too many arguments to script)");
    return false;
  }
  const table = state.newList(args.slice());
  for (let index = 0; index <= scriptIndex; index++) table.setNumber(index - scriptIndex, words[index]);
  yield setValue(state, state.globals, "arg", table);
  const isStandardInput = words[scriptIndex] === "-" && words[scriptIndex - 1] !== "--";
  return yield* session.runFile(isStandardInput ? undefined : words[scriptIndex], args);
}

/** True if the program succeeds. The first word is the path that starts it. */
export function* runProgram(session: Session, prompt: Prompt, words: readonly string[]): Task<boolean> {
  const stderr = session.host.stderr;
  if (!(yield* runInitialization(session))) return false;
  const options = parseOptions(words);
  if (options === undefined) {
    stderr.write(usage(session.programName));
    return false;
  }
  const { actions, scriptIndex, showsVersion } = options;
  if (showsVersion) stderr.write(VERSION_LINE);
  for (const action of actions) if (!(yield* runAction(session, action))) return false;
  if (scriptIndex !== undefined && !(yield* runScript(session, words, scriptIndex))) return false;
  if (options.isInteractive) yield* prompt.converse();
  if (scriptIndex !== undefined || showsVersion || actions.some(({ kind }) => kind === "execute")) return true;
  if (isTerminal(0)) {
    stderr.write(VERSION_LINE);
    yield* prompt.converse();
  } else {
    // The reference exits with 0 even if this fails.
    yield* session.runFile(undefined);
  }
  return true;
}
