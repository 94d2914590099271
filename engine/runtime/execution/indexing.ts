// Indexing with metamethods. Each function gives its one value, or `null` while the stack unwinds.
import { type FieldProfile, PROFILED_LEVELS } from "../code/field-profile.js";
import { type Instruction, Operation } from "../code/instruction.js";
import { Room } from "../limits/room.js";
import { type Fault, operandFault, runtimeFault } from "../stack/fault.js";
import type { State } from "../state.js";
import { EventBit, ShapeKind } from "../tables/shape.js";
import { Table } from "../tables/table.js";
import { isFunction } from "../values/functions.js";
import { Userdata } from "../values/userdata.js";
import { type Outcome, Signal, type Value } from "../values/value.js";
import { call, callWithPair } from "./calls.js";

const MAXIMUM_CHAIN = 100;

/** Calls a metamethod for its first result. */
export function callHandler(state: State, room: number, handler: Value, first: Value, second: Value): Outcome {
  return firstResult(state, callWithPair(state, room - Room.Boundary, handler, first, second));
}

function firstResult(state: State, outcome: Outcome): Outcome {
  return outcome !== null || state.count === Signal.Unwinding ? outcome : state.first(outcome);
}

function locateIndexed(instruction: Instruction): number {
  const operation = instruction.operation;
  if (operation === Operation.GetField || operation === Operation.GetIndex) return instruction.b;
  return operation === Operation.SetField || operation === Operation.SetIndex ? instruction.a : -1;
}

function indexFault(object: Value, step: number): Fault {
  return operandFault("index", object, step === 0 ? locateIndexed : undefined);
}

/** The fault for a key that no table can have, if it is one. */
export function keyFault(key: Value): Fault | undefined {
  if (key === undefined) return runtimeFault("table index is nil");
  return key !== key ? runtimeFault("table index is NaN") : undefined;
}

/** `object[key]`. `step` counts the handlers that have been followed already. */
export function getIndexed(state: State, room: number, object: Value, key: Value, step = 0): Outcome {
  for (; step < MAXIMUM_CHAIN; step++) {
    let handler: Value;
    if (object instanceof Table) {
      const value = object.get(key);
      if (value !== undefined) return value;
      handler = object.metatable?.indexHandler;
      if (handler === undefined) return undefined;
    } else {
      handler = state.metatableOf(object)?.indexHandler;
      if (handler === undefined) return state.fail(indexFault(object, step));
    }
    if (isFunction(handler)) return callHandler(state, room, handler, object, key);
    object = handler;
  }
  return state.fail(runtimeFault("loop in gettable"));
}

/** `object[key] = value`. */
export function setIndexed(state: State, room: number, object: Value, key: Value, value: Value): Outcome {
  for (let step = 0; step < MAXIMUM_CHAIN; step++) {
    let handler: Value;
    if (object instanceof Table) {
      if (key === undefined || key !== key) return state.fail(keyFault(key) as Fault);
      if (!object.lacksNewIndex() && object.get(key) === undefined) handler = state.metamethod(object, "__newindex");
      if (handler === undefined) return void object.set(key, value);
    } else {
      handler = state.metamethod(object, "__newindex");
      if (handler === undefined) return state.fail(indexFault(object, step));
    }
    if (isFunction(handler))
      return firstResult(state, call(state, room - Room.Boundary, handler, [object, key, value]));
    object = handler;
  }
  return state.fail(runtimeFault("loop in settable"));
}

/** `object[key]`, from a library function. */
export function getValue(state: State, object: Value, key: Value): Outcome {
  const room = state.room;
  const outcome = getIndexed(state, room, object, key);
  state.room = room;
  return outcome;
}

/** `object[key] = value`, from a library function. */
export function setValue(state: State, object: Value, key: Value, value: Value): Outcome {
  const room = state.room;
  const outcome = setIndexed(state, room, object, key, value);
  state.room = room;
  return outcome;
}

/** Reads the instruction's field, and records the shapes on the way. */
export function getField(state: State, room: number, instruction: Instruction, object: Value): Outcome {
  const profile = instruction.field as FieldProfile;
  let level = 0;
  if (typeof object === "string" || object instanceof Userdata) {
    const methods = (typeof object === "string" ? state.stringMetatable : object.metatable)?.indexHandler;
    if (methods instanceof Table) {
      profile.sightReceiver(typeof object === "string");
      object = methods;
      level = 1;
    }
  }
  for (; level < PROFILED_LEVELS && object instanceof Table; level++) {
    const table: Table = object;
    const shape = table.shape;
    const slot = profile.slotIn(shape, level);
    let value: Value;
    if (slot >= 0) {
      value = table.readSlot(slot);
      if (level === 0) {
        instruction.shape = shape;
        instruction.slot = slot;
      }
    } else if (shape.kind === ShapeKind.Dictionary) {
      value = table.getString(profile.key);
    }
    if (value !== undefined) return value;
    object = table.metatable?.indexHandler;
    if (object === undefined) return void profile.sightNil(level);
    if (!(object instanceof Table) && isFunction(object)) return callHandler(state, room, object, table, profile.key);
  }
  return getIndexed(state, room, object, profile.key, level);
}

/** Assigns to the instruction's field, and records the shape. */
export function setField(state: State, room: number, instruction: Instruction, object: Value, value: Value): Outcome {
  const profile = instruction.field as FieldProfile;
  const key = profile.key;
  if (!(object instanceof Table)) return setIndexed(state, room, object, key, value);
  if (!object.lacksNewIndex() && object.getString(key) === undefined) {
    if (state.metamethod(object, "__newindex") !== undefined) return setIndexed(state, room, object, key, value);
  }
  const shape = object.shape;
  const sighting = (shape.events & EventBit.Watched) === 0 ? profile.sight(shape, 0) : undefined;
  if (sighting === undefined || key === "__index") {
    object.setField(key, value);
  } else if (sighting.slot >= 0) {
    object.writeSlot(sighting.slot, value);
    instruction.shape = shape;
    instruction.slot = sighting.slot;
  } else if (sighting.next !== undefined) {
    object.extend(sighting.next, value);
  } else {
    object.setField(key, value);
  }
  if (sighting !== undefined && sighting.slot < 0 && object.shape.kind === ShapeKind.Shared) {
    sighting.next = object.shape;
  }
  return undefined;
}
