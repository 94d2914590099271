// Reads and assignments of named fields and globals, as tests of the shapes that the interpreter met.
import { type FieldProfile, PROFILED_LEVELS, type Sighting } from "../../runtime/code/field-profile.js";
import { type Instruction, Operation } from "../../runtime/code/instruction.js";
import { LONG_STRING_LENGTH } from "../../runtime/limits/meter.js";
import { ShapeKind } from "../../runtime/tables/shape.js";
import { INLINE_SLOTS, Table } from "../../runtime/tables/table.js";
import { Userdata } from "../../runtime/values/userdata.js";
import type { Value } from "../../runtime/values/value.js";
import { member, type Operand, type Writer } from "../unit/writer.js";

export function slotOf(table: string, slot: number): string {
  return slot < INLINE_SLOTS ? `${table}.slot${slot}` : `${table}.overflow[${slot - INLINE_SLOTS}]`;
}

function shapeTest(writer: Writer, { shape, slot, size }: Sighting): string {
  const test = `shape === ${writer.constant(shape)}`;
  return slot < 0 && shape.kind === ShapeKind.Owned ? `(${test} && shape.size === ${size})` : test;
}

/** An `if` chain with one branch for all the shapes that `actionOf` treats alike. It ends in "else". */
function dispatch(
  writer: Writer,
  sightings: readonly Sighting[],
  actionOf: (sighting: Sighting) => string | undefined,
): string {
  const testsByAction = new Map<string, string[]>();
  for (const sighting of sightings) {
    const action = actionOf(sighting);
    if (action !== undefined)
      testsByAction.set(action, [...(testsByAction.get(action) ?? []), shapeTest(writer, sighting)]);
  }
  return [...testsByAction].map(([action, tests]) => `if (${tests.join(" || ")}) { ${action} } else `).join("");
}

function objectOf(writer: Writer, instruction: Instruction, register: number): Operand {
  const isGlobal = instruction.operation === Operation.GetGlobal || instruction.operation === Operation.SetGlobal;
  if (!isGlobal) return writer.register(register);
  return { text: "this.environment", fact: { type: "table", likely: writer.closure.environment } };
}

/** Looks in one table of the chain. It breaks to `found` or `missed`, or leaves the next table in `table`. */
function readLevel(writer: Writer, profile: FieldProfile, level: number, object: Operand, isLast: boolean): string {
  const sightings = profile.sightings.filter((sighting) => (sighting.levels & (1 << level)) !== 0);
  if (sightings.length === 0) return "break missed;";
  const chain = dispatch(writer, sightings, ({ shape, slot }) => {
    if (slot < 0 && (shape.kind !== ShapeKind.Dictionary || profile.key.length > LONG_STRING_LENGTH)) return "";
    const read = slot < 0 ? `${object.text}.hash?.get(${writer.literal(profile.key)})` : slotOf(object.text, slot);
    return `if ((value = ${read}) !== undefined) break found;`;
  });
  const endsInNil = (profile.nilLevels & (1 << level)) !== 0;
  let text = `shape = ${member(object, "shape")}; ${chain}break missed;`;
  if (endsInNil || !isLast) text += ` table = ${object.text}.metatable?.indexHandler;`;
  if (endsInNil) text += " if (table === undefined) { value = undefined; break found; }";
  return text;
}

/** The branches for receivers whose chain starts at their metatable. It ends in "else", unless it is empty. */
function otherReceivers(writer: Writer, { sawString, sawUserdata }: FieldProfile, object: string): string {
  let text = sawString ? `if (typeof ${object} === "string") table = state.stringMetatable?.indexHandler; else ` : "";
  if (sawUserdata)
    text += `if (${object} instanceof ${writer.constant(Userdata)}) table = ${object}.metatable?.indexHandler; else `;
  return text;
}

/** What the field would give now. A method of an unknown object is guessed to be the string library's. */
function likelyField(writer: Writer, object: Operand, key: string): Value {
  const holder = object.fact.likely instanceof Table ? object.fact.likely : writer.state.stringMetatable?.indexHandler;
  return holder instanceof Table ? holder.getString(key) : undefined;
}

export function writeGetField(writer: Writer, instruction: Instruction): void {
  const profile = instruction.field as FieldProfile;
  const object = objectOf(writer, instruction, instruction.b);
  if (profile.isCrowded) {
    writer.add(writer.slowValue(instruction, "getField", object.text));
    return writer.assign(instruction.a, "value");
  }
  const levels = profile.sightings.reduce((bits, sighting) => bits | sighting.levels, 0);
  let text = "";
  for (let level = 0; level < PROFILED_LEVELS && levels >> level !== 0; level++) {
    const holder = level === 0 ? object : { text: "table", fact: {} };
    const read = readLevel(writer, profile, level, holder, levels >> level === 1);
    text += level === 0 ? `${otherReceivers(writer, profile, object.text)}{ ${read} } ` : `${read} `;
  }
  writer.add(`found: { missed: { ${text}} ${writer.slowValue(instruction, "getField", object.text)} }`);
  writer.assign(instruction.a, "value", { likely: likelyField(writer, object, profile.key) });
}

export function writeSetField(writer: Writer, instruction: Instruction): void {
  const { key, sightings } = instruction.field as FieldProfile;
  const object = objectOf(writer, instruction, instruction.a);
  const value = writer.operandC(instruction).text;
  const mirror = key === "__index" ? ` ${object.text}.indexHandler = ${value};` : "";
  const freshSlot = object.fact.freshShape?.slotOf(key) ?? -1;
  if (freshSlot >= 0) return writer.add(`${slotOf(object.text, freshSlot)} = ${value};${mirror}`);
  if (object.fact.freshShape !== undefined) writer.know(instruction.a, { type: "table" });

  const isRaw = `${object.text}.lacksNewIndex()`;
  const chain = dispatch(writer, sightings, ({ slot, next }) => {
    if (slot >= 0) {
      const place = slotOf(object.text, slot);
      return `if (${place} !== undefined || ${isRaw}) { ${place} = ${value};${mirror} break stored; }`;
    }
    if (next === undefined) return undefined;
    const extend =
      next.size <= INLINE_SLOTS
        ? `${object.text}.shape = ${writer.constant(next)}; ${slotOf(object.text, next.size - 1)} = ${value};`
        : `${object.text}.extend(${writer.constant(next)}, ${value});`;
    return `if (${isRaw}) { ${extend}${mirror} break stored; }`;
  });
  const fastPath = chain === "" ? "" : `shape = ${member(object, "shape")}; ${chain}{} `;
  writer.add(`stored: { ${fastPath}${writer.slowValue(instruction, "setField", object.text, value)} }`);
}
