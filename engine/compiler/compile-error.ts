/** Source text or a binary chunk was refused. The message is a byte string, worded as the reference words it. */
export class CompileError extends Error {
  /** The source line that the message names, if it names one. */
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.name = "CompileError";
    this.line = line;
  }
}
