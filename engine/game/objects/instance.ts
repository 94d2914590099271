// A node of the game's tree. Nothing here recurses, so a tree may be as deep as a script cares to make it.
import { Signal } from "../scheduler/signal.js";
import { isSameValue, noSuchMember } from "../values/binding.js";
import type { GameClass, Member, Method, Property } from "./declarations.js";
import { BYTES_PER_OBJECT, entryBytes, storedBytes, weighSetsBeside } from "./footprint.js";
import type { World } from "./world.js";

const TICKS_PER_OBJECT = 200;
const TICKS_PER_VISIT = 2;
const NO_CHILDREN: ReadonlySet<Instance> = new Set();

/** A game object. Members go by the names that scripts use: `part.get("Transparency")`. */
export class Instance {
  readonly #world: World;
  readonly #class: GameClass;
  readonly #values = new Map<string, unknown>();
  #parent: Instance | undefined;
  #children: Set<Instance> | undefined;
  #signals: Map<string, Signal> | undefined;
  #attributes: Map<string, unknown> | undefined;
  #tags: Set<string> | undefined;
  #isMoving = false;
  #isDestroyed = false;
  /** Whether its parent is fixed. @internal */
  isLocked = false;
  /** @internal */
  readonly serial: number;

  /** @internal */
  constructor(world: World, className: string) {
    this.#world = world;
    this.#class = world.classes.find(className) as GameClass;
    this.serial = ++world.objectCount;
    world.scheduler.charge(TICKS_PER_OBJECT);
    world.lua.chargeMemory(BYTES_PER_OBJECT);
  }

  /** @internal */
  get world(): World {
    return this.#world;
  }

  /** @internal */
  get class(): GameClass {
    return this.#class;
  }

  get className(): string {
    return this.#class.name;
  }

  get name(): string {
    return (this.#values.get("Name") as string | undefined) ?? this.className;
  }

  /** Such as "Workspace.Door". */
  get fullName(): string {
    const path = [this, ...this.ancestors()].filter((node) => node === this || node !== this.#world.root);
    return path
      .map(({ name }) => name)
      .reverse()
      .join(".");
  }

  get parent(): Instance | undefined {
    return this.#parent;
  }

  get children(): Instance[] {
    this.#visit(this.#children?.size ?? 0);
    return [...(this.#children ?? NO_CHILDREN)];
  }

  /** @internal */
  get attributes(): Map<string, unknown> {
    return (this.#attributes ??= new Map());
  }

  /** @internal */
  get tags(): Set<string> {
    return (this.#tags ??= new Set());
  }

  /** @internal */
  storeAttribute(name: string, value: unknown): void {
    this.attributes.set(name, value);
    this.#world.lua.chargeMemory(name.length + storedBytes(value));
  }

  /** @internal */
  storeTag(tag: string): void {
    this.tags.add(tag);
    this.#world.lua.chargeMemory(storedBytes(tag));
  }

  isA(className: string): boolean {
    return this.#class.lineage.has(className);
  }

  /** The first child of that name. */
  child(name: string): Instance | undefined {
    for (const child of this.#children ?? NO_CHILDREN) {
      this.#visit(1);
      if (child.name === name) return child;
    }
    return undefined;
  }

  /** A property's value. */
  get<Value = unknown>(name: string): Value {
    return this.read(this.member(name, "property")) as Value;
  }

  /** Assigns to a property as a script does, with its checks and events. */
  set(name: string, value: unknown): void {
    const property = this.member(name, "property");
    if (property.readOnly) throw new Error(`${this.className}.${property.name} is read-only`);
    const checked = this.#world.classes.check(this.className, property, value);
    if (property.set === undefined) this.write(property.name, checked);
    else property.set(this, checked as never);
  }

  /** For a class's own code: stores a property's value, even a read-only one's, and fires the events. */
  write(name: string, value: unknown): void {
    const property = this.member(name, "property");
    const previous = this.read(property);
    if (isSameValue(previous, value)) return;
    this.#values.set(property.name, value);
    this.#world.lua.chargeMemory(storedBytes(value));
    property.changed?.(this, previous as never);
    this.announce(property.name);
  }

  /** Calls a method. One that waits can only be called by a script. */
  call<Result = unknown>(name: string, ...args: unknown[]): Result {
    const method = this.member(name, "method");
    const checked = this.#world.classes.checkArguments(method, args, (position, problem) => {
      throw new TypeError(`bad argument #${position} to '${name}' (${problem})`);
    });
    return method.run(this, ...checked) as Result;
  }

  event(name: string): Signal {
    return this.signal(this.member(name, "event").name);
  }

  toString(): string {
    return this.name;
  }

  /** The member of that name, in either spelling. @internal */
  findMember(name: string): Member | undefined {
    const { members } = this.#class;
    return members.get(name) ?? members.get(name.charAt(0).toUpperCase() + name.slice(1));
  }

  /** @internal */
  member(name: string, kind: "property"): Property;
  /** @internal */
  member(name: string, kind: "method"): Method;
  /** @internal */
  member(name: string, kind: "event"): Member;
  member(name: string, kind: Member["kind"]): Member {
    const member = this.findMember(name);
    if (member === undefined) throw noSuchMember(name, `${this.className} "${this.fullName}"`);
    if (member.kind === kind) return member;
    throw new Error(
      `${this.className}.${name} is no ${kind}, but ${member.kind === "event" ? "an" : "a"} ${member.kind}`,
    );
  }

  /** @internal */
  read(property: Property): unknown {
    if (property.get !== undefined) return property.get(this);
    if (this.#values.has(property.name)) return this.#values.get(property.name);
    return property.name === "Name" ? this.className : property.default;
  }

  /** Fires the events for a property that has changed. A value object's `Changed` gives the value instead. @internal */
  announce(name: string): void {
    if (this.#signals === undefined) return;
    if (!this.isA("ValueBase")) this.fire("Changed", name);
    else if (name === "Value") this.fire("Changed", this.get(name));
    this.fire(`${name} changed`);
  }

  /** The signal under any key, made on first use. @internal */
  signal(key: string): Signal {
    const signals = (this.#signals ??= new Map<string, Signal>());
    if (!signals.has(key)) {
      signals.set(key, new Signal(this.#world.scheduler, key));
      this.#world.lua.chargeMemory(key.length + entryBytes(signals.get(key)));
    }
    return signals.get(key) as Signal;
  }

  /** @internal */
  fire(key: string, ...args: unknown[]): void {
    this.#signals?.get(key)?.fire(...args);
  }

  /** The nearest first. @internal */
  ancestors(): Instance[] {
    const ancestors: Instance[] = [];
    for (let node = this.#parent; node !== undefined; node = node.#parent) ancestors.push(node);
    this.#visit(ancestors.length);
    return ancestors;
  }

  /** Depth first, each before its children. @internal */
  descendants(): Instance[] {
    const found: Instance[] = [];
    for (const open = [(this.#children ?? NO_CHILDREN).values()]; open.length > 0;) {
      const node = open[open.length - 1].next().value;
      if (node === undefined) open.pop();
      else found.push(node);
      if (node !== undefined && node.#children !== undefined) open.push(node.#children.values());
    }
    this.#visit(found.length);
    return found;
  }

  /** The root of its tree. @internal */
  get top(): Instance {
    return this.#climbTo(undefined) ?? this;
  }

  /** @internal */
  isInside(ancestor: Instance | undefined): boolean {
    return ancestor !== undefined && this.#climbTo(ancestor) === ancestor;
  }

  /** @internal */
  moveTo(parent: Instance | undefined): void {
    const previous = this.#parent;
    if (parent === previous) return;
    if (this.isLocked)
      throw new Error(`the Parent of ${this.fullName} is locked${this.#isDestroyed ? ": it was destroyed" : ""}`);
    if (this.#isMoving) throw new Error(`${this.fullName} cannot be given a parent while it is leaving its last one`);
    this.#checkForCycle(parent);
    const moved = [this, ...this.descendants()];
    const before = new Set(this.ancestors());
    const after = new Set(parent === undefined ? [] : [parent, ...parent.ancestors()]);
    this.#isMoving = true;
    try {
      for (const ancestor of before) if (!after.has(ancestor)) ancestor.#fireForEach("DescendantRemoving", moved);
    } finally {
      this.#isMoving = false;
    }
    // The handlers may have moved the new parent.
    this.#checkForCycle(parent);
    if (previous !== undefined) previous.#children?.delete(this);
    this.#parent = parent;
    if (parent !== undefined) (parent.#children ??= new Set()).add(this);
    previous?.fire("ChildRemoved", this);
    parent?.fire("ChildAdded", this);
    this.offerName();
    for (const ancestor of after) if (!before.has(ancestor)) ancestor.#fireForEach("DescendantAdded", moved);
    for (const node of moved) node.fire("AncestryChanged", this, parent);
    this.announce("Parent");
    for (const node of moved) node.#class.moved?.(node, this);
    if (previous !== undefined) this.#class.left?.(this, previous);
  }

  /** Wakes the scripts that wait for a child of this name. @internal */
  offerName(): void {
    this.#parent?.fire(`child ${this.name}`, this);
  }

  /** @internal */
  destroy(): void {
    if (this.#isDestroyed) return;
    if (this.isLocked) throw new Error(`${this.fullName} cannot be destroyed`);
    const doomed = [this, ...this.descendants()].filter((node) => !node.#isDestroyed);
    for (const node of doomed) node.#isDestroyed = true;
    for (const node of doomed) node.fire("Destroying");
    for (const node of doomed) {
      if (!node.#isMoving) node.moveTo(undefined);
      node.isLocked = true;
      for (const signal of node.#signals?.values() ?? []) signal.disconnect();
    }
  }

  /** Its size in bytes, without what it passes to `reach`. @internal */
  weigh(reach: (held: unknown) => void): number {
    let bytes = BYTES_PER_OBJECT + weighSetsBeside(this, reach);
    const count = (value: unknown, key: string): void => {
      bytes += entryBytes(value);
      reach(value);
      if (!this.#values.has(key)) reach(key);
    };
    for (const entries of [this.#values, this.#attributes, this.#signals, this.#tags]) entries?.forEach(count);
    this.#children?.forEach(reach);
    reach(this.#parent);
    return bytes;
  }

  /** That ancestor, or else the highest. */
  #climbTo(ancestor: Instance | undefined): Instance | undefined {
    let [node, count] = [this.#parent, 1];
    for (; node !== undefined && node !== ancestor && node.#parent !== undefined; count++) node = node.#parent;
    this.#visit(count);
    return node;
  }

  #checkForCycle(parent: Instance | undefined): void {
    if (parent !== this && !parent?.isInside(this)) return;
    throw new Error(`setting the Parent of ${this.fullName} to ${parent.fullName} would make a circular reference`);
  }

  #fireForEach(key: string, nodes: readonly Instance[]): void {
    if (this.#signals?.has(key)) for (const node of nodes) this.fire(key, node);
  }

  #visit(count: number): void {
    this.#world.scheduler.charge(count * TICKS_PER_VISIT);
  }
}

/** What `Instance.new` does. */
export function createInstance(
  world: World,
  className: string,
  properties: Readonly<Record<string, unknown>> = {},
): Instance {
  const found = world.classes.find(className);
  if (found?.isCreatable !== true || found.isInert) {
    const reason = found === undefined || found.isInert ? "there is no such class" : "the class is not creatable";
    throw new Error(`unable to create an Instance of type "${className}": ${reason}`);
  }
  const instance = new Instance(world, className);
  const { Parent: parent, ...others } = properties;
  for (const [name, value] of Object.entries(others)) instance.set(name, value);
  if (parent !== undefined) instance.set("Parent", parent);
  return instance;
}
