// What running one input did.

export interface Outcome {
  /** "crash" is any end that Lua code did not ask for; "flood" is output past the limit. */
  readonly ending: "finished" | "error" | "crash" | "hang" | "flood";
  readonly stdout: string;
  /** The error message or stderr, with the exit code if it is not 0. For a crash, the end of stderr, escaped. */
  readonly message: string;
}

export interface Comparison {
  readonly reference: Outcome;
  readonly actual: Outcome;
}

export function isAbnormal({ ending }: Outcome): boolean {
  return ending !== "finished" && ending !== "error";
}

/** An outcome as the text of a file. */
export function transcript({ ending, stdout, message }: Outcome): string {
  if (ending === "finished" && message === "") return stdout;
  return `${stdout}${stdout === "" || stdout.endsWith("\n") ? "" : "\n"}[${ending}] ${message}\n`;
}
