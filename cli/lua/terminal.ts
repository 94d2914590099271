// A line editor with history, for the prompt on a terminal. It holds the terminal only while it waits for a line, so
// that scripts and their child processes read it in the usual way.
import { textToBytes } from "../../engine/node/environment.js";
import { loadBuiltin } from "../../engine/node/system.js";

const HISTORY_SIZE = 1000;

export class LineEditor {
  private history: string[] = [];
  /** What was pasted or typed ahead: whole lines, and the start of the next one. */
  private readonly lines: string[] = [];
  private unfinished = "";

  /** For a script that reads its input: a line that was pasted after the statement is data, and not the next statement. */
  takeTypedAhead(): string | undefined {
    if (this.lines.length > 0) return `${this.lines.shift()}\n`;
    const start = textToBytes(this.unfinished);
    this.unfinished = "";
    return start || undefined;
  }

  /** Undefined at the end of the input. */
  readLine(prompt: string): Promise<string | undefined> {
    if (this.lines.length > 0) return Promise.resolve(this.lines.shift());
    const editor = loadBuiltin("readline").createInterface({
      input: process.stdin,
      output: process.stdout,
      prompt: Buffer.from(prompt, "latin1").toString(),
      history: this.history,
      historySize: HISTORY_SIZE,
    });
    return new Promise((resolve) => {
      editor.on("history", (history) => (this.history = history));
      editor.on("line", (line) => {
        if (this.lines.push(textToBytes(line)) === 1) setImmediate(() => editor.close());
      });
      editor.on("SIGINT", () => {
        editor.close();
        process.kill(process.pid, "SIGINT");
      });
      editor.on("close", () => {
        this.unfinished = editor.line;
        resolve(this.lines.shift());
      });
      editor.prompt();
      if (this.unfinished !== "") editor.write(this.unfinished);
    });
  }
}
