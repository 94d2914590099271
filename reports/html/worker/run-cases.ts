// Runs a case file under the corpus's own prelude, in a state that has limits and no files but virtual ones.
import { Lua, LuaError, type LuaLimit } from "../../../engine/index.js";
import { formatCount } from "../../scoring/score.js";
import {
  OUTPUT_LIMIT,
  RUN_LIMITS,
  type EndEvent,
  type RunEvent,
  type RunRequest,
} from "../data/playground-protocol.js";

type Send = (event: RunEvent) => void;

const MARKER = "\t";

/** Comes before the prelude. Every case of the text gets a plan, whose tag is its name. */
const BATCH = `local file, source, read_record = ...
local plans = setmetatable({}, { __index = function(_, name) return { tag = (tostring(name):gsub("%c", " ")) } end })
local units = { { tag = "0", source = source, plans = plans } }
local MOONPROOF_BATCH = { marker = "${MARKER}", file = file, print = read_record, loader = "loadstring", units = units }
`;

const LIMIT_WORDS: Readonly<Partial<Record<LuaLimit, string>>> = {
  ticks: `${formatCount(RUN_LIMITS.ticks)} ticks`,
  memory: `${RUN_LIMITS.memoryBytes >> 20} MiB of memory`,
  deadline: `${RUN_LIMITS.timeoutMs / 1000} seconds`,
};

function limitedOutput(send: Send): (text: string) => void {
  let room = OUTPUT_LIMIT;
  return (text) => {
    if (room < 0 || text === "") return;
    const notice = text.length > room ? `\n(cut after ${formatCount(OUTPUT_LIMIT)} characters)` : "";
    send({ kind: "output", text: text.slice(0, room) + notice });
    room -= text.length;
  };
}

function linesIn(message: string): number[] {
  return [...message.matchAll(/\.lua:(\d+):/g)].map((match) => Number(match[1]));
}

function describeError(error: unknown, file: string): EndEvent["problem"] {
  if (!(error instanceof LuaError)) return { label: "error", message: String(error) };
  const line = error.chunk === file ? error.line : undefined;
  const limit = error.limit && LIMIT_WORDS[error.limit];
  if (limit === undefined) return { label: "error", message: error.message, line };
  return { label: "stopped", message: `The run reached its limit of ${limit}.`, line };
}

/** The last event is an `end`. */
export function runCases({ prelude, file, source }: RunRequest, send: Send): void {
  let problem: EndEvent["problem"];
  const readRecord = (record: unknown): void => {
    const [status, name, message, expected, actual, stack] = String(record)
      .slice(`${MARKER}[`.length)
      .split(`${MARKER}|`);
    if (status === "unloadable")
      problem = { label: "error", message: `The text ${message}`, line: linesIn(message)[0] };
    if (status !== "pass" && status !== "fail" && status !== "skip") return;
    const lines = [...(stack.match(/\d+/g) ?? []).map(Number), ...linesIn(message)];
    send({ kind: "case", name, status, message, expected, actual, lines });
  };
  const output = limitedOutput(send);
  try {
    const lua = new Lua({
      limits: RUN_LIMITS,
      // The page's policy forbids generated code.
      tier: "interpreter",
      files: {},
      stdout: output,
      stderr: output,
      debug: true,
      binaryChunks: true,
    });
    lua.run(BATCH + prelude, { name: "prelude", args: [file, source, readRecord] });
  } catch (error) {
    problem = describeError(error, file);
  }
  send({ kind: "end", problem });
}
