// How a script is started, and the shell command that does the same.
import { quoteForShell } from "../../../support/byte-text.js";

/** What outputs and commands in a comment call the script, whatever its file is called. */
export const SCRIPT_NAME = "script.lua";

export interface Invocation {
  /** The interpreter's arguments before the script. */
  readonly options: readonly string[];
  readonly scriptArguments: readonly string[];
  /** How the interpreter gets the script: by the file's name, on stdin, or as the text after `-e`. */
  readonly passing: "name" | "stdin" | "text";
  readonly stdin?: string;
  readonly environment?: Readonly<Record<string, string>>;
  /** Other files that must be there. */
  readonly files?: Readonly<Record<string, string>>;
}

export const PLAIN_INVOCATION: Invocation = { options: [], scriptArguments: [], passing: "name" };

function printfCommand(bytes: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const format = bytes.replace(/[%\\]/g, "$&$&").replace(/^-|[^ -~]/g, (byte) => (byte === "\n" ? "\\n" : octal(byte)));
  return `printf ${quoteForShell(format)}`;
}

/** A word on one line. A command's output loses its last line ends, which no argument of a case depends on. */
function shellWord(word: string): string {
  return /[^ -~]/.test(word) ? `"$(${printfCommand(word)})"` : quoteForShell(word);
}

/** For a POSIX shell, with "lua" as the interpreter. `script` is left out if it is empty. */
export function shellCommand(invocation: Invocation, script = SCRIPT_NAME): string {
  const { options, scriptArguments, passing, stdin, environment = {}, files = {} } = invocation;
  const steps = Object.entries(files).flatMap(([name, bytes]) => [
    ...(name.includes("/") ? [`mkdir -p ${shellWord(name.replace(/\/[^/]*$/, ""))}`] : []),
    `${printfCommand(bytes)} > ${shellWord(name)}`,
  ]);
  const words = [
    ...(stdin ? [printfCommand(stdin), "|"] : []),
    ...Object.entries(environment).map(([name, value]) => `${name}=${shellWord(value)}`),
    ...["lua", ...options].map(shellWord),
    ...(script === "" ? [] : [{ name: script, stdin: `< ${script}`, text: `-e "$(cat ${script})"` }[passing]]),
    ...scriptArguments.map(shellWord),
  ];
  return [...steps, words.join(" ")].join("; ");
}
