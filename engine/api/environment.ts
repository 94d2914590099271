import type { Code } from "../runtime/code/code.js";
import { instantiate } from "../runtime/natives/loading.js";
import { Table } from "../runtime/tables/table.js";
import { RandomSource } from "../stdlib/math/random.js";
import { handleOf } from "./bridge/handle.js";
import type { CallOptions } from "./bridge/types.js";
import { toLua } from "./conversion/to-lua.js";
import type { LuaFunction, LuaTable } from "./handles.js";
import { AllowList } from "./sandbox/allow-list.js";
import type { Base, Inheritance } from "./sandbox/inheritance.js";
import { LuaScope } from "./scope.js";
import { callWithOptions } from "./tasks/execution.js";

export interface EnvironmentOptions {
  /** Globals of the environment's own. */
  readonly globals?: Readonly<Record<string, unknown>>;
  /** The state's globals that it inherits, such as "print", "math" or "string.format". All of them by default. */
  readonly allow?: readonly string[];
  /** Gives the globals that neither the environment nor the state has. It is read live and raw, and is not copied. */
  readonly fallback?: LuaTable;
  /** Gives it a generator of its own for `math.random`, which starts from this integer. By default it shares the state's. */
  readonly randomSeed?: number;
}

function newRandomSource(seed: number): RandomSource {
  if (!Number.isSafeInteger(seed)) throw new RangeError(`randomSeed must be an integer, but is ${String(seed)}`);
  const source = new RandomSource();
  source.seed(seed | 0);
  return source;
}

/** Globals of its own, over the state's, which it can read but not change. */
export class LuaEnvironment extends LuaScope {
  /** Holding the handle keeps the globals among the collector's roots. */
  readonly #globals: LuaTable;
  readonly #heir: Inheritance;

  /** @internal */
  constructor(base: Base, { globals = {}, allow, fallback, randomSeed }: EnvironmentOptions) {
    const table = toLua(base.bridge, fallback);
    if (table !== undefined && !(table instanceof Table)) throw new TypeError("a fallback must be a table");
    const random = randomSeed === undefined ? undefined : newRandomSource(randomSeed);
    const heir = base.newHeir(allow && new AllowList(allow, base.globals), table, random);
    super(base.bridge, heir.globals);
    this.#heir = heir;
    this.#globals = handleOf(base.bridge, this.table).keep() as LuaTable;
    for (const [name, value] of Object.entries(globals)) this.set(name, value);
  }

  /** Lets Lua collect the environment now, rather than after JavaScript has collected this object. */
  release(): void {
    this.#globals.release();
    this.#heir.release();
    this.bridge.state.shapes.prune();
  }
}

/** Source that has been compiled once. Its instances share the compiled code, and nothing else. */
export class LuaScript {
  readonly #base: Base;
  readonly #code: Code;

  /** @internal */
  constructor(base: Base, code: Code) {
    this.#base = base;
    this.#code = code;
  }

  /** Runs the script in a new environment, and gives the environment. */
  instantiate({ globals, allow, ...options }: EnvironmentOptions & CallOptions = {}): LuaEnvironment {
    const { fallback, randomSeed, ...callOptions } = options;
    const environment = new LuaEnvironment(this.#base, { globals, allow, fallback, randomSeed });
    const bridge = this.#base.bridge;
    try {
      callWithOptions(bridge, instantiate(bridge.state, this.#code, environment.table), callOptions);
    } catch (error) {
      // The host never gets the environment, and what the script left in it may be all the memory there is.
      environment.release();
      throw error;
    }
    return environment;
  }

  /** The script as a function whose globals are those of `scope`. Nothing runs yet. */
  bind(scope: LuaScope): LuaFunction {
    const bridge = this.#base.bridge;
    if (scope.bridge !== bridge) throw new TypeError("this script belongs to another Lua state");
    return handleOf(bridge, instantiate(bridge.state, this.#code, scope.table)) as LuaFunction;
  }
}
