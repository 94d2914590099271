// Files. An input touches only the paths `scratch` and `absent`, makes its file anew, and closes what it opens. It seeks
// between reading and writing, since C leaves the other case undefined.
import { quoteBytes } from "../../../../support/byte-text.js";
import type { Choices } from "../choices.js";
import type { CallWriter } from "./generate.js";
import { checked, disguise, length, shortText } from "./values.js";

function content(choices: Choices): string {
  const piece = (): string =>
    choices.weighted([
      [5, () => choices.pick(["one", "ab", "x y"])],
      [5, () => choices.pick(["\n", "\n", "\n", "\r\n", "\r", " "])],
      [2, () => shortText(choices)],
      [1, () => choices.pick(["\xef\xbb\xbf", "\x1a", "\xff\xfe", "12"])],
    ]);
  const bytes = choices.several(0, 6, piece).join("");
  return quoteBytes(choices.percent(5) ? bytes.padStart(length(choices), "long") : bytes);
}

/** Well-formed numerals, or text that starts none: how much `fscanf` takes of a broken one is up to the C library. */
function numerals(choices: Choices): string {
  const numeral = (): string =>
    choices.pick(["1", "42", "-7", "+3", "010", "0.5", ".5", "5.", "1e3", "2E-2", "0x1F", "123456789012", "word"]);
  return quoteBytes(
    choices.several(0, 4, () => numeral() + choices.pick([" ", " ", "\n", "\t", ",", "\r\n"])).join(""),
  );
}

function readFormat(choices: Choices): string {
  return choices.weighted([
    [6, () => choices.pick(['"*l"', '"*l"', '"*a"', '"*line"', '"*all"'])],
    [5, () => String(choices.pick([1, 2, 0, 3, 5, 100, 5000]))],
  ]);
}

function readFormats(choices: Choices): string {
  return choices.percent(8) ? choices.pick(['"*x"', '"l"', '""', "{}", "1.5"]) : several(choices, readFormat);
}

function written(choices: Choices): string {
  return choices.weighted([
    [8, () => content(choices)],
    [3, () => choices.pick(["1", "-2.5", "1e15", "2^53", "0.1"])],
    [1, () => choices.pick(["nil", "true", "{}"])],
  ]);
}

const several = (choices: Choices, item: (choices: Choices) => string): string =>
  choices.several(choices.percent(15) ? 0 : 1, choices.percent(30) ? 3 : 1, () => item(choices)).join(", ");

function seek(choices: Choices): string {
  const whence = choices.percent(5) ? '"start"' : choices.pick(['"set"', '"cur"', '"end"']);
  const offset = disguise(choices, choices.pick([0, 1, 2, -1, -2, 5, 50, -50]));
  return `file:seek(${[whence, offset].slice(0, choices.pick([2, 2, 2, 1, 0])).join(", ")})`;
}

/** Opens the file, takes each step whatever became of the last, and prints what the file holds in the end. */
function session(bytes: string, mode: string, steps: readonly string[]): string {
  const opening = [`fill(${bytes})`, `local file = io.open(scratch, "${mode}")`];
  const closing = ["pcall(file.close, file)", ...(/^rb?$/.test(mode) ? [] : ["show(contents())"])];
  return [...opening, ...steps.map(checked), ...closing].join("\n");
}

const readable = (choices: Choices): string => choices.pick(["r", "r", "rb", "r+", "r+b"]);
const writable = (choices: Choices): string => choices.pick(["w", "wb", "a", "ab", "r+", "w+", "a+"]);

function read(choices: Choices): string {
  if (choices.percent(25)) {
    const steps = choices.several(
      1,
      4,
      () => `show(file:read(${choices.pick(['"*n"', '"*n"', '"*n", "*n"', '"*n", 1'])}))`,
    );
    return session(numerals(choices), "r", [...steps, 'show(file:read("*a"))']);
  }
  const steps = choices.several(1, 4, () => `show(file:read(${readFormats(choices)}))`);
  return session(content(choices), choices.percent(4) ? "w" : readable(choices), steps);
}

function write(choices: Choices): string {
  const steps = choices.several(1, 3, () => `show(file:write(${several(choices, written)}))`);
  return session(content(choices), choices.percent(4) ? "r" : writable(choices), steps);
}

function seekAmongOthers(choices: Choices): string {
  const other = (): string =>
    choices.percent(50) ? `show(file:read(${readFormat(choices)}))` : `file:write(${content(choices)})`;
  const steps = choices.several(1, 3, () => [`show(${seek(choices)})`, other(), 'file:seek("cur")']).flat();
  return session(content(choices), choices.pick(["r+", "r+", "w+"]), [...steps, "show(file:seek())"]);
}

function fileLines(choices: Choices): string {
  const before = choices.percent(30) ? [`file:read(${choices.below(4)})`] : [];
  const stop = choices.percent(30) ? " break" : "";
  const loop = `for line in file:lines() do show(line)${stop} end`;
  return session(content(choices), readable(choices), [...before, loop, 'show(io.type(file), file:read("*a"))']);
}

function lines(choices: Choices): string {
  if (choices.percent(5)) return checked("show(io.lines(absent))");
  const steps = `local step = io.lines(scratch) for _ = 1, 40 do local line = step() show(line) if not line then break end end`;
  return `fill(${content(choices)})\n${checked(choices.percent(20) ? `${steps} show(step())` : steps)}`;
}

function open(choices: Choices): string {
  const mode = choices.pick([..."rwa"]) + choices.pick(["", "b", "+", "+b", "b+"]);
  if (choices.percent(20)) return checked(`show(io.open(absent, "${mode.replace(/^./, "r")}"))`);
  const steps = ["show(io.type(file))", 'show(file:write("new"))', 'file:seek("set")', 'show(file:read("*a"))'];
  return session(content(choices), mode, steps);
}

function close(choices: Choices): string {
  const uses = ["file:read()", 'file:write("x")', "file:seek()", "file:flush()", "file:lines()", "file:close()"];
  const use = choices.pick([...uses, "io.type(file), tostring(file)", "io.close(file)"]);
  const closing = choices.pick(["file:close()", "io.close(file)"]);
  return session(content(choices), writable(choices), ['file:write("x")', `show(${closing})`, `show(${use})`]);
}

/** A second handle sees what was written, once nothing may hold it back. */
function buffering(call: (choices: Choices) => string, after: string): (choices: Choices) => string {
  return (choices) =>
    session('""', writable(choices), [call(choices), `file:write(${content(choices)})`, after, "show(contents())"]);
}

function defaultInput(choices: Choices): string {
  const use = choices.percent(30)
    ? "for line in io.lines() do show(line) end"
    : `show(io.read(${readFormats(choices)}))`;
  return session(content(choices), "r", ["io.input(file)", use, "show(io.input() == file)", "io.input(io.stdin)"]);
}

function defaultOutput(choices: Choices): string {
  const steps = ["io.output(file)", `show(io.write(${several(choices, written)}))`, "show(io.flush())"];
  return session(content(choices), writable(choices), [...steps, "io.output(io.stdout)"]);
}

export const ioCalls: readonly CallWriter[] = [
  ["file:read", 10, read],
  ["file:write", 5, write],
  ["file:seek", 6, seekAmongOthers],
  ["file:lines", 3, fileLines],
  ["io.lines", 3, lines],
  ["io.open", 3, open],
  ["file:close", 2, close],
  ["file:flush", 1, buffering(() => "show(file:flush())", "show(file:flush())")],
  [
    "file:setvbuf",
    1,
    buffering((choices) => `show(file:setvbuf("${choices.pick(["no", "full", "line"])}"))`, "file:flush()"),
  ],
  ["io.read", 2, defaultInput],
  ["io.write", 2, defaultOutput],
];
