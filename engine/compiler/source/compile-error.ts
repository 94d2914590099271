/** Source text or a binary chunk was refused. The message is a byte string, worded as the reference words it. */
export class CompileError extends Error {
  /** The source line that the message names. A damaged binary chunk and a full table of constants or locals have none. */
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.name = "CompileError";
    this.line = line;
  }
}
