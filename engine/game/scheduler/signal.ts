import type { Lua, LuaArguments, LuaFunction } from "../../index.js";
import { bindValueType } from "../values/binding.js";
import type { Owner, Scheduler } from "./scheduler.js";

/** Handlers run in the order first, normal, last. Within a place they run as connected; among the first, in reverse. */
type Place = "first" | "normal" | "last";

const TICKS_PER_CONNECTION = 100;
const MAXIMUM_CONNECTIONS = 100_000;

export class Connection {
  /** @internal */
  readonly deliver: (args: readonly unknown[]) => void;
  #onDisconnect: (() => void) | undefined;

  /** @internal */
  constructor(deliver: (args: readonly unknown[]) => void, onDisconnect: () => void) {
    this.deliver = deliver;
    this.#onDisconnect = onDisconnect;
  }

  get connected(): boolean {
    return this.#onDisconnect !== undefined;
  }

  disconnect(): void {
    const onDisconnect = this.#onDisconnect;
    this.#onDisconnect = undefined;
    onDisconnect?.();
  }
}

/** An event. Handlers run during `fire`; one that is connected meanwhile waits for the next time. */
export class Signal {
  readonly #scheduler: Scheduler;
  readonly #connections = new Map<Connection, { readonly place: Place; readonly handler?: unknown }>();
  /** The connections in running order, until they change. */
  #ordered: Connection[] | undefined;

  /** @internal */
  constructor(
    scheduler: Scheduler,
    readonly name: string,
  ) {
    this.#scheduler = scheduler;
  }

  /** @internal */
  get hasListeners(): boolean {
    return this.#connections.size > 0;
  }

  connect(listener: (...args: never[]) => void): Connection {
    return this.#add("normal", (args) => listener(...(args as never[])));
  }

  fire(...args: unknown[]): void {
    if (!this.hasListeners) return;
    const at = (wanted: Place): Connection[] =>
      [...this.#connections].filter(([, { place }]) => place === wanted).map(([connection]) => connection);
    const connections = (this.#ordered ??= [...at("first").reverse(), ...at("normal"), ...at("last")]);
    this.#scheduler.inTurn(() => {
      for (const connection of connections) if (connection.connected) connection.deliver(args);
    });
  }

  /** For a method to return: makes the calling script wait for the event, whose arguments become the results. */
  wait(): unknown {
    return this.#scheduler.suspend((wake) => {
      const connection = this.#add("normal", (args) => wake(...args));
      return () => connection.disconnect();
    });
  }

  /** Ends all connections, or those of one handler. @internal */
  disconnect(handler?: LuaFunction): void {
    for (const [connection, entry] of this.#connections) {
      if (handler === undefined || entry.handler === handler) connection.disconnect();
    }
  }

  /** A handler that is no function fails when the event fires, not before. @internal */
  connectScript(args: LuaArguments, place: Place, isOnce = false): Connection {
    const scheduler = this.#scheduler;
    const owner = scheduler.owner as Owner;
    const type = args.count === 0 ? "nil" : args.type(1);
    const handler = type === "function" ? scheduler.hold(args.function(1)) : undefined;
    const deliver = (values: readonly unknown[]): void => {
      if (handler === undefined) {
        connection.disconnect();
        return scheduler.report(owner.name, `attempt to call a ${type} value, which was connected to ${this.name}`);
      }
      scheduler.hold(handler);
      if (isOnce) connection.disconnect();
      if (scheduler.call(owner, handler, values) === "failed") connection.disconnect();
      scheduler.letGo(handler);
    };
    const connection = this.#add(place, deliver, handler, () => {
      owner.connections.delete(connection);
      if (handler !== undefined) scheduler.letGo(handler);
    });
    owner.connections.add(connection);
    scheduler.charge(TICKS_PER_CONNECTION);
    if (owner.connections.size > MAXIMUM_CONNECTIONS) {
      scheduler.abort(`the script has over ${MAXIMUM_CONNECTIONS} connections`);
    }
    if (owner.isStopped) connection.disconnect();
    return connection;
  }

  #add(place: Place, deliver: Connection["deliver"], handler?: unknown, cleanUp?: () => void): Connection {
    const connection = new Connection(deliver, () => {
      this.#connections.delete(connection);
      this.#ordered = undefined;
      cleanUp?.();
    });
    this.#connections.set(connection, { place, handler });
    this.#ordered = undefined;
    return connection;
  }
}

export function bindSignals(lua: Lua): void {
  bindValueType(lua, Signal, "RBXScriptSignal", {
    methods: {
      Connect: (self, args) => self.connectScript(args, "normal"),
      ConnectFirst: (self, args) => self.connectScript(args, "first"),
      ConnectLast: (self, args) => self.connectScript(args, "last"),
      Once: (self, args) => self.connectScript(args, "normal", true),
      Wait: (self) => self.wait(),
      Disconnect: (self, args) => self.disconnect(args.function(1)),
    },
    show: (self) => `Signal ${self.name}`,
  });
  bindValueType(lua, Connection, "RBXScriptConnection", {
    fields: { Connected: (self) => self.connected },
    methods: { Disconnect: (self) => self.disconnect() },
    show: () => "Connection",
  });
}
