export const DEFAULT_OUTPUT = "luac.out";
/** As a file name, this means standard input or standard output. */
export const STANDARD_STREAM = "-";

/** A failure that is reported in one line. */
export class CommandError extends Error {}
/** A failure that is followed by the list of options. */
export class UsageError extends CommandError {}

export interface Request {
  inputs: string[];
  /** Where the chunk goes, if it is written at all. */
  output: string | undefined;
  /** 1 lists the code; more adds constants, locals and upvalues. */
  listingDetail: number;
  strip: boolean;
  showVersion: boolean;
  /** Nothing but the version was asked for. */
  versionOnly: boolean;
}

/** Reads options as `luac5.1` does: one to an argument, and only before the first file. */
export function parseArguments(words: readonly string[]): Request {
  const inputs = [...words];
  let output = DEFAULT_OUTPUT;
  let listingDetail = 0;
  let parseOnly = false;
  let strip = false;
  let showVersion = false;
  while (inputs.length > 0 && inputs[0].startsWith("-") && inputs[0] !== STANDARD_STREAM) {
    const option = inputs.shift();
    if (option === "--") break;
    if (option === "-l") listingDetail++;
    else if (option === "-p") parseOnly = true;
    else if (option === "-s") strip = true;
    else if (option === "-v") showVersion = true;
    else if (option === "-o") output = inputs.shift() ?? "";
    else throw new UsageError(`unrecognized option '${option}'`);
    if (output === "") throw new UsageError("'-o' needs argument");
  }
  const versionOnly = showVersion && inputs.length === 0 && words.every((word) => word === "-v" || word === "--");
  if (inputs.length === 0 && (listingDetail > 0 || parseOnly)) {
    // With no file to look at, look at what the last run wrote.
    inputs.push(DEFAULT_OUTPUT);
    parseOnly = true;
  }
  return { inputs, output: parseOnly ? undefined : output, listingDetail, strip, showVersion, versionOnly };
}

export function usage(program: string): string {
  return `usage: ${program} [options] [filenames].
Available options are:
  -        process stdin
  -l       list
  -o name  output to file 'name' (default is "${DEFAULT_OUTPUT}")
  -p       parse only
  -s       strip debug information
  -v       show version information
  --       stop handling options
`;
}
