// What every object has, and the plain containers and value objects.
import { cloneTree, serializeTree } from "../../objects/copying.js";
import { type ClassDeclaration, method, type MethodDeclaration } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import { adjusted, declare, plain } from "../../objects/shorthand.js";
import { typeOf } from "../../objects/types.js";
import { isSameValue } from "../../values/binding.js";
import { COMPOUNDS } from "../../values/compounds.js";

const ATTRIBUTE_TYPES = ["nil", "boolean", "number", "string", "BrickColor", "EnumItem", ...COMPOUNDS.keys()];
const SECONDS_BEFORE_WARNING = 5;

function waitForChild(self: Instance, name: string, timeout: number | undefined): unknown {
  const { scheduler } = self.world;
  const warn = (): void => self.world.warn(`infinite yield possible on '${self.fullName}:WaitForChild("${name}")'`);
  return (
    self.child(name) ??
    scheduler.suspend((wake) => {
      const connection = self.signal(`child ${name}`).connect(wake);
      const callOff = scheduler.clock.after(
        timeout ?? SECONDS_BEFORE_WARNING,
        timeout === undefined ? warn : () => wake(undefined),
      );
      return () => {
        connection.disconnect();
        callOff();
      };
    })
  );
}

function setAttribute(self: Instance, name: string, value: unknown): void {
  if (!/^\w{1,100}$/.test(name)) throw new Error("an attribute's name is 1 to 100 letters, digits and underscores");
  if (!ATTRIBUTE_TYPES.includes(typeOf(value))) throw new Error(`${typeOf(value)} is not a supported attribute type`);
  if (isSameValue(self.attributes.get(name), value)) return;
  if (value === undefined) self.attributes.delete(name);
  else self.storeAttribute(name, value);
  self.fire("AttributeChanged", name);
  self.fire(`attribute ${name}`);
}

export function setTag(self: Instance, tag: string, isPresent: boolean): void {
  if (self.tags.has(tag) === isPresent) return;
  if (isPresent) self.storeTag(tag);
  else self.tags.delete(tag);
  if (self.isInside(self.world.root)) {
    self.world.service("CollectionService").fire(`${isPresent ? "added" : "removed"} ${tag}`, self);
  }
}

/** A method that gives the first match, or nil. */
function finder(
  candidates: (self: Instance, isRecursive: boolean) => Instance[],
  matches: (candidate: Instance, text: string) => boolean,
): MethodDeclaration {
  return method(["string", "any"], (self, text: string, recursive: unknown) =>
    candidates(self, recursive !== undefined && recursive !== false).find((candidate) => matches(candidate, text)),
  );
}

const below = (self: Instance, isRecursive: boolean): Instance[] =>
  isRecursive ? [...self.children, ...self.descendants()] : self.children;
const above = (self: Instance): Instance[] => self.ancestors();
const byName = (candidate: Instance, name: string): boolean => candidate.name === name;
const byClass = (candidate: Instance, name: string): boolean => candidate.className === name;
const byKind = (candidate: Instance, name: string): boolean => candidate.isA(name);

function defaultOf(self: Instance, name: string): unknown {
  return name === "Name" ? self.className : self.member(name, "property").default;
}

const instance: ClassDeclaration = {
  name: "Instance",
  creatable: false,
  properties: {
    Name: { type: "string", changed: (self) => self.offerName() },
    ClassName: { type: "string", get: (self) => self.className },
    Parent: { type: "Instance", get: (self) => self.parent, set: (self, parent: Instance) => self.moveTo(parent) },
    Archivable: { type: "boolean", default: true },
    DataCost: { type: "integer", get: (self) => serializeTree(self)?.length ?? 0 },
  },
  methods: {
    IsA: method(["string"], byKind),
    GetFullName: method([], (self) => self.fullName),
    GetDebugId: method([], (self) => `0_${self.serial}`),
    GetChildren: method([], (self) => self.children),
    GetDescendants: method([], (self) => self.descendants()),
    FindFirstChild: method(["string", "any"], (self, name: string, recursive: unknown) => {
      const isRecursive = recursive !== undefined && recursive !== false;
      return self.child(name) ?? (isRecursive ? self.descendants().find((node) => byName(node, name)) : undefined);
    }),
    FindFirstChildOfClass: finder((self) => self.children, byClass),
    FindFirstChildWhichIsA: finder(below, byKind),
    FindFirstDescendant: finder((self) => self.descendants(), byName),
    FindFirstAncestor: finder(above, byName),
    FindFirstAncestorOfClass: finder(above, byClass),
    FindFirstAncestorWhichIsA: finder(above, byKind),
    WaitForChild: method(["string", "number?"], waitForChild),
    IsDescendantOf: method(["Instance?"], (self, ancestor?: Instance) => self.isInside(ancestor)),
    IsAncestorOf: method(["Instance?"], (self, descendant?: Instance) => descendant?.isInside(self) ?? false),
    Clone: method([], cloneTree),
    Destroy: method([], (self) => self.destroy()),
    Remove: method([], (self) => {
      for (const node of [self, ...self.descendants()]) node.moveTo(undefined);
    }),
    ClearAllChildren: method([], (self) => {
      for (const child of self.children) if (!child.isLocked) child.destroy();
    }),
    GetAttribute: method(["string"], (self, name: string) => self.attributes.get(name)),
    GetAttributes: method([], (self) => self.attributes),
    SetAttribute: method(["string", "any"], setAttribute),
    GetAttributeChangedSignal: method(["string"], (self, name: string) => self.signal(`attribute ${name}`)),
    GetPropertyChangedSignal: method(["string"], (self, name: string) =>
      self.signal(`${self.member(name, "property").name} changed`),
    ),
    IsPropertyModified: method(["string"], (self, name: string) => !isSameValue(self.get(name), defaultOf(self, name))),
    ResetPropertyToDefault: method(["string"], (self, name: string) => self.set(name, defaultOf(self, name))),
    AddTag: method(["string"], (self, tag: string) => setTag(self, tag, true)),
    RemoveTag: method(["string"], (self, tag: string) => setTag(self, tag, false)),
    HasTag: method(["string"], (self, tag: string) => self.tags.has(tag)),
    GetTags: method([], (self) => self.tags),
  },
  events: [
    "Changed",
    "AncestryChanged",
    "AttributeChanged",
    "ChildAdded",
    "ChildRemoved",
    "DescendantAdded",
    "DescendantRemoving",
    "Destroying",
  ],
  aliases: { children: "GetChildren" },
};

const VALUE_TYPES = {
  BoolValue: "boolean",
  IntValue: "integer",
  NumberValue: "number",
  StringValue: "bytes",
  ObjectValue: "Instance",
  Vector3Value: "Vector3",
  CFrameValue: "CFrame",
  Color3Value: "Color3",
  BrickColorValue: "BrickColor",
  RayValue: "Ray",
};

/** A value that an assignment keeps between two bounds. */
function constrained(name: string, type: string, MaxValue: number): ClassDeclaration {
  const clamp = (value: number, self: Instance): number =>
    Math.min(Math.max(value, self.get("MinValue")), self.get("MaxValue"));
  return declare(
    `${name}: ValueBase`,
    { MinValue: { type }, MaxValue: { type, default: MaxValue }, ...adjusted("Value", { type }, clamp) },
    { aliases: { ConstrainedValue: "Value" } },
  );
}

/** In Lua, so that the callback can wait and its errors reach the caller. */
const INVOKE = `
local wait = wait
return function(self, ...)
  while not self.OnInvoke do wait() end
  return self.OnInvoke(...)
end`;

export const BASE_CLASSES: readonly ClassDeclaration[] = [
  instance,
  ...plain("Folder", "Configuration", "abstract ValueBase"),
  ...Object.entries(VALUE_TYPES).map(([name, type]) => ({ name, base: "ValueBase", properties: { Value: { type } } })),
  constrained("IntConstrainedValue", "integer", 10),
  constrained("DoubleConstrainedValue", "number", 1),
  declare(
    "BindableFunction",
    { OnInvoke: { type: "function?" } },
    {
      methods: {
        Invoke: {
          source: INVOKE,
          run() {
            throw new Error("only a script can call Invoke");
          },
        },
      },
    },
  ),
  {
    name: "BindableEvent",
    methods: { Fire: method(["..."], (self, ...values: unknown[]) => self.fire("Event", ...values)) },
    events: ["Event"],
  },
];
