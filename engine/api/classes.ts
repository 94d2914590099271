// The host's objects as userdata. Scripts reach only what the class's definition declares.
import { encodeUtf8 } from "../bytes/text/utf8.js";
import { newNative } from "../runtime/natives/natives.js";
import { libraryFault } from "../runtime/stack/fault.js";
import type { Table } from "../runtime/tables/table.js";
import type { NativeFunction } from "../runtime/values/functions.js";
import type { Userdata } from "../runtime/values/userdata.js";
import { toText, typeName, type Value } from "../runtime/values/value.js";
import { LuaArguments } from "./arguments.js";
import type { Bridge } from "./bridge/bridge.js";
import type { LuaValue } from "./bridge/types.js";
import { newHostFunction } from "./conversion/host-functions.js";
import type { Constructor } from "./conversion/instances.js";
import { toHost } from "./conversion/to-host.js";

export interface PropertyDefinition<Instance> {
  get(self: Instance): unknown;
  /** Without it, the property is read-only. */
  set?(self: Instance, value: LuaValue): void;
  /** The Lua type that an assigned value must have. */
  readonly type?: "boolean" | "number" | "string" | "table" | "function" | "userdata";
}

export type Metamethod =
  | "__add"
  | "__sub"
  | "__mul"
  | "__div"
  | "__mod"
  | "__pow"
  | "__unm"
  | "__concat"
  | "__len"
  | "__eq"
  | "__lt"
  | "__le"
  | "__call"
  | "__tostring";

export interface ClassDefinition<Instance> {
  /** The name in messages; the class's own by default. */
  readonly name?: string;
  /** Makes the instance when a script calls the class. Without it, the class's constructor gets the arguments. */
  construct?(args: LuaArguments): Instance;
  readonly methods?: Readonly<Record<string, (self: Instance, args: LuaArguments) => unknown>>;
  readonly properties?: Readonly<Record<string, PropertyDefinition<Instance>>>;
  /** Either operand may be the instance, so these get only the arguments. */
  readonly metamethods?: { readonly [Event in Metamethod]?: (args: LuaArguments) => unknown };
  /** Reads any other key. Without it, such a key is nil. */
  getOther?(self: Instance, key: LuaValue): unknown;
  /** Assigns to any other key. Without it, that is an error. */
  setOther?(self: Instance, key: LuaValue, value: LuaValue): void;
  /**
   * Makes instances count against the memory limit. It gives the bytes that one takes, and passes the strings and the
   * other instances that it holds to `reach`. It must not call into Lua. Report growth with `Lua.chargeMemory`.
   */
  weigh?(self: Instance, reach: (held: unknown) => void): number;
}

/** @internal */
export function defineClass<Instance extends object>(
  bridge: Bridge,
  type: Constructor<Instance>,
  definition: ClassDefinition<Instance>,
): void {
  const state = bridge.state;
  const name = encodeUtf8(definition.name ?? type.name);
  if (bridge.classes.has(type.prototype)) throw new Error(`the class ${type.name} has been declared already`);
  const methods = state.newTable();
  for (const [key, method] of Object.entries(definition.methods ?? {})) {
    const call = (args: Value[]): unknown =>
      method(new LuaArguments(bridge, args, 0).instance(1, type), new LuaArguments(bridge, args, 1));
    methods.setField(encodeUtf8(key), newHostFunction(bridge, call));
  }
  const metatable = state.newTable();
  metatable.setField("__metatable", name);
  metatable.setField(
    "__tostring",
    newNative(state, ([self]) => `${name}: ${state.addressOf(self as Userdata)}`),
  );
  for (const [event, handler] of Object.entries(definition.metamethods ?? {})) {
    metatable.setField(
      event,
      newHostFunction(bridge, (args) => handler(new LuaArguments(bridge, args, 0))),
    );
  }
  const isPlain = definition.properties === undefined && definition.getOther === undefined;
  metatable.setField("__index", isPlain ? methods : newReader(bridge, definition, methods));
  metatable.setField("__newindex", newWriter(bridge, definition, name));
  bridge.classes.set(type.prototype, metatable);
  if (definition.weigh !== undefined) bridge.weighers.set(type.prototype, definition.weigh);
  if (definition.construct !== undefined)
    bridge.constructors.set(type.prototype, (args) => definition.construct?.(new LuaArguments(bridge, args, 0)));
}

function propertiesByKey<Instance>(definition: ClassDefinition<Instance>): Map<Value, PropertyDefinition<Instance>> {
  return new Map(Object.entries(definition.properties ?? {}).map(([key, property]) => [encodeUtf8(key), property]));
}

function newReader<Instance>(bridge: Bridge, definition: ClassDefinition<Instance>, methods: Table): NativeFunction {
  const properties = propertiesByKey(definition);
  const read = newHostFunction(bridge, ([userdata, key]) => {
    const self = (userdata as Userdata<Instance>).payload;
    const property = properties.get(key);
    return property !== undefined ? property.get(self) : definition.getOther?.(self, toHost(bridge, key, "live"));
  });
  return newNative(bridge.state, (args) => methods.get(args[1]) ?? read.body(args), [methods]);
}

function newWriter<Instance>(bridge: Bridge, definition: ClassDefinition<Instance>, name: string): NativeFunction {
  const properties = propertiesByKey(definition);
  return newHostFunction(bridge, ([userdata, key, value]) => {
    const self = (userdata as Userdata<Instance>).payload;
    const property = properties.get(key);
    if (property === undefined && definition.setOther !== undefined) {
      return definition.setOther(self, toHost(bridge, key, "live"), toHost(bridge, value, "copy"));
    }
    const shown = `'${toText(key) ?? typeName(key)}'`;
    if (property === undefined) throw libraryFault(`${name} has no property ${shown}`);
    if (property.set === undefined) throw libraryFault(`property ${shown} of ${name} is read-only`);
    if (property.type !== undefined && typeName(value) !== property.type) {
      throw libraryFault(
        `bad value for property ${shown} of ${name} (${property.type} expected, got ${typeName(value)})`,
      );
    }
    return property.set(self, toHost(bridge, value, "copy"));
  });
}
