// Who may import whom. `npm run lint` holds every source file to these tables.

/**
 * For each folder, its parts from the highest row to the lowest. A part imports only from the rows below its own, so
 * there is no circle between folders. "." stands for the files directly in the folder. A part in brackets is private:
 * nothing outside the folder imports it, but for the package's entry, which gathers the public names.
 */
export const LAYERS = {
  "": [
    "cli compatibility scripts strength",
    "conformance property",
    "differential",
    "reports",
    "harness",
    "support",
    "engine",
  ],
  cli: ["(luac) (moonproof)", "(lua)"],
  "cli/lua": ["(entries)", "."],
  "cli/moonproof": [".", "(commands)", "(runs)", "(options)"],
  conformance: [".", "(families) grading repro", "tracing", "running", "loading"],
  "conformance/families": [".", "(topics)", "(parts)"],
  "conformance/repro": [".", "(finding) (shrinking)", "observing (source)"],
  differential: ["bench compare fuzz", "reduce"],
  "differential/bench": [".", "(probes) (suites)", "measuring"],
  "differential/fuzz": [".", "(generators) known"],
  "differential/fuzz/generators": ["programs calls", "."],
  engine: ["game node", ".", "api", "jit stdlib", "runtime", "compiler", "bytes"],
  "engine/api": [".", "sandbox", "(tasks)", "(conversion)", "(bridge)"],
  "engine/bytes": [".", "numbers text"],
  "engine/compiler": [".", "chunks (grammar)", "(generator)", "bytecode source"],
  "engine/game": [".", "(places)", "(classes)", "(animation)", "(objects)", "(scheduler) (store)", "(values)"],
  "engine/game/classes": [".", "people", "building display", "basics"],
  "engine/game/values": ["libraries", "."],
  "engine/jit": [".", "(instructions)", "(unit)"],
  "engine/runtime": ["driver natives", "execution", ".", "memory", "code", "tables", "limits", "stack", "values"],
  "engine/stdlib": [".", "(debug) package", "base (bit) (coroutine) (io) math os (string) (table)", "host"],
  harness: ["adapters", ".", "(system)"],
  property: [".", "(byte-string) (engine) (host)", "(arbitraries)"],
  reports: [".", "(formats) html", "bench wording", "scoring", "result text"],
  "reports/formats": [". markdown terminal"],
  "reports/html": [". (client) (worker)", "(data)"],
  "reports/html/client": [".", "(cases) (panels)", "(context) (playground)", "(elements) (styles)"],
  support: [".", "(yaml)"],
  scripts: [". (imports) (peers) (scoreboard)"],
  strength: [".", "(engine) (reference)", "measuring"],
};

/** Types follow the layers too, but not in property/ or in the parts of the engine: a `Value` may be a `Table`. */
export const LAYERED_TYPES = Object.keys(LAYERS).filter((folder) => !/^(engine\/|property$)/.test(folder));

/** The only files that may import each other in a circle at run time, by folder. */
export const CIRCLES = {
  // A statement holds expressions, and an expression may be a function, which holds statements.
  "engine/compiler/grammar": "assignments expressions functions loops statements tables",
  // A call runs the interpreter, whose steps make calls: to functions, metamethods, hooks and finalizers.
  "engine/runtime/execution":
    "calls interpreter indexing operators hooks poll collection " +
    "call-steps loop-steps operator-steps table-steps variable-steps",
  // Converting a function makes a host function, which converts its results.
  "engine/api/conversion": "to-lua host-functions",
};

/** The engine runs in browsers and has no dependency. These folders alone import modules of Node, and these packages. */
export const ENGINE_ON_NODE = {
  "engine/node": [],
  "engine/game/places": ["saxes"],
  "engine/game/store": ["libsql"],
};
