// What a host should see, if every environment is alone in the world. Calls wait at *gates*, promises that the steps
// settle one by one, so the order of events follows from the steps and never from a clock.
import { isDeepStrictEqual } from "node:util";
import { Lua, type LuaEnvironment, LuaError, type LuaTask, type Tier } from "../../engine/index.js";
import { ATTACKS, MODULE, PROBE, PROBE_RESULTS, SETUP, type Step, WORKS } from "./steps.js";

const LIMITS = { ticks: 2_000_000, memoryBytes: 8 << 20 };
const SMALL_TICKS = 30_000;
/** Far more turns of the event loop than any call here needs to come to rest. */
const MOST_TURNS = 5000;

interface Tenant {
  readonly environment: LuaEnvironment;
  /** Its global `total`. */
  total: number;
  hidesShared: boolean;
  /** How often its module has begun to run, and the calls that wait for it. One of them is loading it. */
  loads: number;
  isLoaded: boolean;
  requirers: Call[];
}

interface Call {
  readonly tenant: Tenant;
  readonly amount: number;
  readonly isRequire: boolean;
  readonly controller: AbortController;
  /** For a `require`. */
  task?: LuaTask;
  expected: unknown;
  actual: unknown;
}

interface Gate {
  resolve(value: number): void;
  reject(reason: Error): void;
}

function describeFailure(thrown: unknown): string {
  if (thrown instanceof LuaError) return thrown.limit ?? thrown.kind;
  return /closed/.test(String(thrown)) ? "closed" : String(thrown);
}

function outcomeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (thrown) {
    return describeFailure(thrown);
  }
}

/** Calls that wake together take their turns by the clock, so the model has to ask which of them got to load. */
function isLoading({ task }: Call): boolean {
  return task?.traceback().includes("module.lua:") === true;
}

function check(what: string, actual: unknown, expected: unknown): void {
  if (!isDeepStrictEqual(actual, expected))
    throw new Error(`${what}: expected ${JSON.stringify(expected)}, but got ${JSON.stringify(actual)}`);
}

/** A state and its model, side by side. */
export class HostModel {
  private readonly lua: Lua;
  private readonly tenants: Tenant[] = [];
  private readonly calls: Call[] = [];
  /** By call; for a module that is being loaded, by tenant. */
  private readonly gates = new Map<Call | Tenant, Gate>();
  private shared = 0;
  private isClosed = false;

  constructor(tier: Tier) {
    this.lua = new Lua({ tier, limits: LIMITS, files: { "module.lua": MODULE }, stdout: () => {} });
    this.lua.run(SETUP);
    this.lua.set("gate", (id: number) => this.newGate(this.calls[id]));
    this.create();
  }

  async take(step: Step): Promise<void> {
    const tenant = this.tenants[step.target % this.tenants.length];
    const pending = this.calls.filter(({ expected }) => expected === "pending");
    const call = pending.at(step.target % Math.max(1, pending.length));
    if (step.kind === "close") this.close();
    else if (this.isClosed)
      check(
        "a call after close",
        outcomeOf(() => tenant.environment.run("return 1")),
        "closed",
      );
    else if (step.kind === "open" || step.kind === "reject" || step.kind === "abort") this.disturb(step.kind, call);
    else this.act(step, tenant);
    await this.comeToRest();
  }

  /** Closing must settle whatever is left. */
  async finish(): Promise<void> {
    if (!this.isClosed) for (const tenant of this.tenants) this.probe(tenant);
    await this.take({ kind: "close", target: 0, choice: 0 });
  }

  private act({ kind, choice }: Step, tenant: Tenant): void {
    const { environment } = tenant;
    switch (kind) {
      case "create":
        return this.create();
      case "release":
        // Its calls go on, and so may the host's, but nothing may keep its garbage from being finalized.
        this.tenants.splice(this.tenants.indexOf(tenant), 1);
        environment.release();
        return this.create();
      case "probe":
        return this.probe(tenant);
      case "attack": {
        const attacker = this.lua.createEnvironment();
        const source = ATTACKS[choice % ATTACKS.length];
        outcomeOf(() => attacker.run(source, { limits: { ticks: SMALL_TICKS * 10 } }));
        return attacker.release();
      }
      case "overrun": {
        const overrun = (): unknown => environment.run("while true do end", { limits: { ticks: SMALL_TICKS } });
        return check("an endless loop", outcomeOf(overrun), "ticks");
      }
      case "share":
        return this.lua.set("shared", (this.shared = choice));
      case "hide":
        tenant.hidesShared = true;
        return choice % 2 === 0 ? environment.set("shared", undefined) : void environment.run("shared = nil");
      case "collect":
        return this.lua.collectGarbage();
      case "work":
        return this.start(tenant, WORKS[choice % WORKS.length], choice, false);
      case "require":
        return this.start(tenant, `return require("module").loads`, 0, true);
    }
  }

  private create(): void {
    const environment = this.lua.createEnvironment({ globals: { total: 0, loads: 0 } });
    const tenant: Tenant = { environment, total: 0, hidesShared: false, loads: 0, isLoaded: false, requirers: [] };
    environment.set("moduleGate", () => this.newGate(tenant));
    this.tenants.push(tenant);
  }

  private newGate(owner: Call | Tenant): Promise<number> {
    return new Promise((resolve, reject) => this.gates.set(owner, { resolve, reject }));
  }

  private probe({ environment, total, hidesShared }: Tenant): void {
    const expected = [total, hidesShared ? undefined : this.shared, ...PROBE_RESULTS];
    check(
      "a probe",
      outcomeOf(() => environment.run(PROBE, { limits: { ticks: SMALL_TICKS * 10 } })),
      expected,
    );
  }

  private start(tenant: Tenant, source: string, amount: number, isRequire: boolean): void {
    const controller = new AbortController();
    const call: Call = { tenant, amount, isRequire, controller, expected: "pending", actual: "pending" };
    const id = this.calls.push(call) - 1;
    if (isRequire && tenant.isLoaded) call.expected = [tenant.loads];
    else if (isRequire && tenant.requirers.push(call) === 1) tenant.loads++;
    const options = { args: [id], signal: controller.signal };
    if (isRequire) call.task = tenant.environment.start(source, options);
    (call.task?.finish() ?? tenant.environment.runAsync(source, options)).then(
      (results) => (call.actual = results),
      (thrown: unknown) => (call.actual = describeFailure(thrown)),
    );
  }

  private disturb(kind: "open" | "reject" | "abort", call: Call | undefined): void {
    if (call === undefined) return;
    const { tenant } = call;
    const gate = this.gates.get(call.isRequire ? tenant : call) as Gate;
    if (kind === "abort") {
      // Another of those who wait loads the module anew.
      if (isLoading(call) && tenant.requirers.length > 1) tenant.loads++;
      call.controller.abort();
      call.expected = "aborted";
      tenant.requirers = tenant.requirers.filter((other) => other !== call);
    } else if (call.isRequire) {
      gate.resolve(0);
      tenant.isLoaded = true;
      for (const requirer of tenant.requirers.splice(0)) requirer.expected = [tenant.loads];
    } else if (kind === "open") {
      gate.resolve(call.amount);
      call.expected = [(tenant.total += call.amount)];
    } else {
      gate.reject(new Error("refused"));
      call.expected = "runtime";
    }
  }

  private close(): void {
    this.lua.close();
    this.isClosed = true;
    for (const call of this.calls) if (call.expected === "pending") call.expected = "closed";
  }

  /** Lets the event loop turn until every call has ended as the model says, or waits where it should. */
  private async comeToRest(): Promise<void> {
    const isAtRest = (): boolean =>
      this.calls.every(({ actual, expected }) => expected === "pending" || actual !== "pending") &&
      this.calls.every((call) => call.expected !== "pending" || this.isWaiting(call));
    for (let turn = 0; turn < MOST_TURNS && (turn === 0 || !isAtRest()); turn++) await new Promise(setImmediate);
    this.calls.forEach((call, id) => {
      check(`call ${id}`, call.actual, call.expected);
      if (call.expected === "pending") check(`call ${id} waiting`, this.isWaiting(call), true);
    });
  }

  private isWaiting(call: Call): boolean {
    if (!call.isRequire) return this.gates.has(call);
    const { environment, loads, requirers } = call.tenant;
    return environment.get("loads") === loads && requirers.filter(isLoading).length === 1;
  }
}
