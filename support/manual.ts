// The parts of the Lua 5.1 reference manual that the corpus tests: the language, the libraries and the interpreter.

/** How firmly a case's rule is promised: by the manual, by what 5.1.5 does, or by the C library and the word size. */
export const LEVELS = ["manual", "reference", "platform"] as const;
export type Level = (typeof LEVELS)[number];

export const MANUAL_URL = "https://www.lua.org/manual/5.1/manual.html";

export interface ManualSection {
  number: string;
  title: string;
  /** The fragment after "#" in MANUAL_URL. */
  anchor: string;
  /** The library functions and variables that the section defines. */
  functions: readonly string[];
}

function section(number: string, title: string, functions: readonly string[] = []): ManualSection {
  return { number, title, anchor: number, functions };
}

/** In the manual's order. */
export const MANUAL_SECTIONS: readonly ManualSection[] = [
  section("2", "The Language"),
  section("2.1", "Lexical Conventions"),
  section("2.2", "Values and Types"),
  section("2.2.1", "Coercion"),
  section("2.3", "Variables"),
  section("2.4", "Statements"),
  section("2.4.1", "Chunks"),
  section("2.4.2", "Blocks"),
  section("2.4.3", "Assignment"),
  section("2.4.4", "Control Structures"),
  section("2.4.5", "For Statement"),
  section("2.4.6", "Function Calls as Statements"),
  section("2.4.7", "Local Declarations"),
  section("2.5", "Expressions"),
  section("2.5.1", "Arithmetic Operators"),
  section("2.5.2", "Relational Operators"),
  section("2.5.3", "Logical Operators"),
  section("2.5.4", "Concatenation"),
  section("2.5.5", "The Length Operator"),
  section("2.5.6", "Precedence"),
  section("2.5.7", "Table Constructors"),
  section("2.5.8", "Function Calls"),
  section("2.5.9", "Function Definitions"),
  section("2.6", "Visibility Rules"),
  section("2.7", "Error Handling"),
  section("2.8", "Metatables"),
  section("2.9", "Environments"),
  section("2.10", "Garbage Collection"),
  section("2.10.1", "Garbage-Collection Metamethods"),
  section("2.10.2", "Weak Tables"),
  section("2.11", "Coroutines"),
  section("5", "Standard Libraries"),
  section("5.1", "Basic Functions", [
    "assert",
    "collectgarbage",
    "dofile",
    "error",
    "_G",
    "getfenv",
    "getmetatable",
    "ipairs",
    "load",
    "loadfile",
    "loadstring",
    "next",
    "pairs",
    "pcall",
    "print",
    "rawequal",
    "rawget",
    "rawset",
    "select",
    "setfenv",
    "setmetatable",
    "tonumber",
    "tostring",
    "type",
    "unpack",
    "_VERSION",
    "xpcall",
  ]),
  section("5.2", "Coroutine Manipulation", [
    "coroutine.create",
    "coroutine.resume",
    "coroutine.running",
    "coroutine.status",
    "coroutine.wrap",
    "coroutine.yield",
  ]),
  section("5.3", "Modules", [
    "module",
    "require",
    "package.cpath",
    "package.loaded",
    "package.loaders",
    "package.loadlib",
    "package.path",
    "package.preload",
    "package.seeall",
  ]),
  section("5.4", "String Manipulation", [
    "string.byte",
    "string.char",
    "string.dump",
    "string.find",
    "string.format",
    "string.gmatch",
    "string.gsub",
    "string.len",
    "string.lower",
    "string.match",
    "string.rep",
    "string.reverse",
    "string.sub",
    "string.upper",
  ]),
  section("5.4.1", "Patterns"),
  section("5.5", "Table Manipulation", ["table.concat", "table.insert", "table.maxn", "table.remove", "table.sort"]),
  section("5.6", "Mathematical Functions", [
    "math.abs",
    "math.acos",
    "math.asin",
    "math.atan",
    "math.atan2",
    "math.ceil",
    "math.cos",
    "math.cosh",
    "math.deg",
    "math.exp",
    "math.floor",
    "math.fmod",
    "math.frexp",
    "math.huge",
    "math.ldexp",
    "math.log",
    "math.log10",
    "math.max",
    "math.min",
    "math.modf",
    "math.pi",
    "math.pow",
    "math.rad",
    "math.random",
    "math.randomseed",
    "math.sin",
    "math.sinh",
    "math.sqrt",
    "math.tan",
    "math.tanh",
  ]),
  section("5.7", "Input and Output Facilities", [
    "io.close",
    "io.flush",
    "io.input",
    "io.lines",
    "io.open",
    "io.output",
    "io.popen",
    "io.read",
    "io.tmpfile",
    "io.type",
    "io.write",
    "file:close",
    "file:flush",
    "file:lines",
    "file:read",
    "file:seek",
    "file:setvbuf",
    "file:write",
  ]),
  section("5.8", "Operating System Facilities", [
    "os.clock",
    "os.date",
    "os.difftime",
    "os.execute",
    "os.exit",
    "os.getenv",
    "os.remove",
    "os.rename",
    "os.setlocale",
    "os.time",
    "os.tmpname",
  ]),
  section("5.9", "The Debug Library", [
    "debug.debug",
    "debug.getfenv",
    "debug.gethook",
    "debug.getinfo",
    "debug.getlocal",
    "debug.getmetatable",
    "debug.getregistry",
    "debug.getupvalue",
    "debug.setfenv",
    "debug.sethook",
    "debug.setlocal",
    "debug.setmetatable",
    "debug.setupvalue",
    "debug.traceback",
  ]),
  section("6", "Lua Stand-alone"),
];

/** Names that 5.1.5 defines and the manual lacks, by section. */
export const UNDOCUMENTED_NAMES: Readonly<Record<string, readonly string[]>> = {
  "5.1": ["gcinfo", "newproxy"],
  "5.3": ["package.config"],
  "5.4": ["string.gfind"],
  "5.5": ["table.foreach", "table.foreachi", "table.getn", "table.setn"],
  "5.6": ["math.mod"],
};

/** Named in the manual's text, without an entry of their own. */
export const STANDARD_FILES = ["io.stdin", "io.stdout", "io.stderr"];

export const LIBRARIES = ["coroutine", "debug", "io", "math", "os", "package", "string", "table"];

/** Every global and every field of a library that a script finds under the stand-alone interpreter. */
export const STANDARD_NAMES: readonly string[] = [
  "arg",
  ...LIBRARIES,
  ...MANUAL_SECTIONS.flatMap((each) => each.functions),
  ...Object.values(UNDOCUMENTED_NAMES).flat(),
  ...STANDARD_FILES,
];

/** "io" for "io.open" and for "file:read". Any other name stands for itself. */
export function libraryOf(name: string): string {
  return name.startsWith("file:") ? "io" : name.split(".")[0];
}

export function findSection(number: string): ManualSection | undefined {
  return MANUAL_SECTIONS.find((each) => each.number === number);
}

/** Whether `number` is the section `parent` or lies inside it: 2.5.4 is within 2.5, and 2.10 is not within 2.1. */
export function isWithinSection(number: string, parent: string): boolean {
  return number === parent || number.startsWith(`${parent}.`);
}

/** The address of a function's entry if the manual has one, and otherwise of the section. */
export function manualLink(number: string, functionName?: string): string {
  const listed = MANUAL_SECTIONS.some((each) => each.functions.includes(functionName ?? ""));
  return `${MANUAL_URL}#${listed ? `pdf-${functionName}` : (findSection(number)?.anchor ?? "")}`;
}
