// Interactive mode.
import { isTerminal } from "../../engine/node/descriptor.js";
import type { Closure } from "../../engine/runtime/values/functions.js";
import { loadChunk } from "../../engine/runtime/natives/loading.js";
import { protectedCall, type Task } from "../../engine/runtime/natives/natives.js";
import { beforeNul, toText } from "../../engine/runtime/values/value.js";
import { readThroughNewline } from "../../engine/stdlib/host/reading.js";
import { attempt } from "../../engine/stdlib/host/system-error.js";
import type { Session } from "./session.js";
import type { LineEditor } from "./terminal.js";

export class Prompt {
  constructor(
    private readonly session: Session,
    private readonly editor: LineEditor,
  ) {}

  /** Runs statements until the input ends. */
  *converse(): Task<void> {
    const session = this.session;
    const { state, host } = session;
    session.isAtPrompt = true;
    for (let loaded = yield* this.readStatement(); loaded !== undefined; loaded = yield* this.readStatement()) {
      if (typeof loaded === "string") {
        session.report(loaded);
        continue;
      }
      const results = yield* session.call(loaded, []);
      if (results === undefined || results.length === 0) continue;
      const [printed, error] = state.all(yield protectedCall(state, yield* session.global("print"), results));
      if (printed === false) session.complain(`error calling 'print' (${beforeNul(toText(error) ?? "(null)")})`);
    }
    host.stdout.write("\n");
    host.stdout.flush();
    session.isAtPrompt = false;
  }

  /** Reads lines until they compile, or fail to for another reason than that they stop short. */
  private *readStatement(): Task<Closure | string | undefined> {
    let source = yield* this.readLine("_PROMPT", "> ");
    if (source === undefined) return undefined;
    if (source.startsWith("=")) source = `return ${source.slice(1)}`;
    for (;;) {
      const loaded = loadChunk(this.session.state, source, "=stdin");
      if (typeof loaded !== "string" || !loaded.endsWith("'<eof>'")) return loaded;
      const more = yield* this.readLine("_PROMPT2", ">> ");
      if (more === undefined) return undefined;
      source += `\n${more}`;
    }
  }

  private *readLine(promptName: string, fallback: string): Task<string | undefined> {
    const { state, host } = this.session;
    const prompt = beforeNul(toText(yield* this.session.global(promptName)) ?? fallback);
    const isTyped = isTerminal(0);
    if (isTyped && isTerminal(1)) {
      host.stdout.flush();
      let typed: string | undefined;
      const typing = this.editor.readLine(prompt).then((line) => (typed = line));
      yield state.pause(typing, () => undefined);
      return typed;
    }
    host.stdout.write(prompt);
    host.stdin.sawEnd = false;
    const input = attempt(() => readThroughNewline(host.stdin, Infinity));
    if (typeof input !== "string" || input === "") return undefined;
    const line = input.replace(/\n$/, "");
    // The reference's line editor shows what it reads, wherever that comes from.
    if (!isTyped) host.stdout.write(`${line}\n`);
    return line;
  }
}
