// Options that several commands share, and their parsers.
import { availableParallelism } from "node:os";
import { InvalidArgumentError, Option } from "commander";

const MAXIMUM_JOBS = 256;
/** A day. Timers misfire beyond 2^31 ms. */
const MAXIMUM_SECONDS = 86_400;

export function parsePositiveInteger(text: string): number {
  const value = Number(text);
  if (!/^\d+$/.test(text) || value < 1 || !Number.isSafeInteger(value)) {
    throw new InvalidArgumentError("It must be a whole number from 1 up.");
  }
  return value;
}

export function parseSeconds(text: string): number {
  const value = Number(text);
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text) || value <= 0 || value > MAXIMUM_SECONDS) {
    throw new InvalidArgumentError(`It must be a number of seconds above 0 and at most ${MAXIMUM_SECONDS}.`);
  }
  return value;
}

/** For an option that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function implementationOption(): Option {
  return new Option("--impl <command>", "the implementation, with its arguments (default: the built-in engine)");
}

export function adapterOption(): Option {
  return new Option(
    "--adapter <name>",
    "a host that is not a command: redis (--impl names its server), wasmoon, wasmoon-lua5.1, fengari or ./FILE.mjs",
  );
}

export function referenceOption(fallback = "lua5.1"): Option {
  return new Option("--reference <command>", `the implementation to compare with (default: ${fallback})`);
}

export function jobsOption(): Option {
  return new Option("-j, --jobs <count>", "processes to run at once")
    .default(availableParallelism(), "the number of cores")
    .argParser((text) => Math.min(parsePositiveInteger(text), MAXIMUM_JOBS));
}

export function timeoutOption(subject: string, seconds = 10): Option {
  return new Option("--timeout <seconds>", `time limit for ${subject}`).default(seconds).argParser(parseSeconds);
}

/** Colour is for a terminal, unless NO_COLOR or FORCE_COLOR says otherwise. */
export function usesColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
}
