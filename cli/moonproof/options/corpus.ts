// The options that `test` and `report` share.
import { InvalidArgumentError, Option, type Command } from "commander";
import { LEVELS, type Level } from "../../../support/manual.js";
import { collect, jobsOption, timeoutOption } from "./common.js";

export const FORMATS = {
  json: "the result as JSON",
  junit: "JUnit XML",
  tap: "TAP",
  markdown: "a Markdown summary",
  badge: "an SVG badge",
  html: "a self-contained HTML page",
} as const;

export type Format = keyof typeof FORMATS;

export interface CorpusFlags extends Partial<Record<Format, string>> {
  corpus?: string;
  section?: string[];
  level?: Level[];
  name?: string[];
  without?: string[];
  ignoreWording?: boolean;
  jobs: number;
  timeout: number;
  baseline?: string;
  updateBaseline?: boolean;
  verbose?: boolean;
  out?: string;
  previous?: string[];
}

function collectList(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").map((item) => item.trim())];
}

function collectLevels(text: string, earlier?: readonly string[]): string[] {
  const levels = collectList(text, earlier);
  if (levels.every((level) => (LEVELS as readonly string[]).includes(level))) return levels;
  throw new InvalidArgumentError(`The levels are ${LEVELS.join(", ")}.`);
}

export function withoutOption(effect = "skip the cases that need"): Option {
  const names =
    "globals, libraries, functions, standalone, binary-chunks, writable-globals, or missing for all that is absent";
  return new Option("--without <names>", `${effect} what the host leaves out: ${names}`).argParser(collectList);
}

export function ignoreWordingOption(): Option {
  return new Option("--ignore-wording", "accept any text for an error that the implementation raises");
}

export function addCorpusOptions(command: Command, defaultOut?: string): Command {
  command
    .optionsGroup("Running:")
    .option("--section <numbers>", "only these sections of the manual, with their subsections", collectList)
    .option("--level <levels>", `only these levels: ${LEVELS.join(", ")}`, collectLevels)
    .option("--name <text>", "only cases whose name contains the text", collect)
    .option("--corpus <folder>", "run this folder of case files (default: the built-in corpus)")
    .addOption(withoutOption())
    .addOption(ignoreWordingOption())
    .addOption(jobsOption())
    .addOption(timeoutOption("each case"))
    .optionsGroup("Gate:")
    .option("--baseline <file>", "known failures, which do not fail the run")
    .option("--update-baseline", "make the baseline agree with this run")
    .optionsGroup('Output ("-" as a file is stdout):');
  for (const [format, description] of Object.entries(FORMATS)) {
    command.option(`--${format} <file>`, `write ${description}`);
  }
  return command
    .option("--verbose", "list every failure and skip in the terminal")
    .option("--out <folder>", "write every format into a folder", defaultOut)
    .option("--previous <file>", "an earlier --json result; reports show what changed since", collect);
}
