import type { LuaFunction } from "../../index.js";
import { type ClassDeclaration, method } from "../objects/declarations.js";
import { entryBytes, setBeside } from "../objects/footprint.js";
import type { Instance } from "../objects/instance.js";
import { choice, computed, integer, plain, readOnly } from "../objects/shorthand.js";
import type { World } from "../objects/world.js";
import type { Owner, ScriptFailure } from "../scheduler/scheduler.js";
import { setTag } from "./basics/base.js";
import { localPlayer } from "./basics/scripts.js";

/** Makes the collection service follow tagged objects into and out of the game. */
export function watchTags(root: Instance): void {
  const service = root.world.service("CollectionService");
  for (const [event, change] of Object.entries({ DescendantAdded: "added", DescendantRemoving: "removed" })) {
    root.event(event).connect((node: Instance) => {
      for (const tag of [...node.tags]) service.fire(`${change} ${tag}`, node);
    });
  }
}

/** Tells the scripts of a failure, in the next step, when whatever failed has finished. */
export function announceFailure(world: World, { script, message, traceback }: ScriptFailure): void {
  const context = world.service("ScriptContext");
  if (!context.signal("Error").hasListeners) return;
  const culprit = world.root.descendants().find((node) => node.isA("BaseScript") && node.fullName === script);
  world.scheduler.clock.after(0, () => context.fire("Error", message, traceback, culprit));
}

function bindToClose(self: Instance, body: LuaFunction): void {
  const { scheduler } = self.world;
  const owner = scheduler.owner as Owner;
  owner.connections.add(self.signal("closing").connect(() => scheduler.call(owner, body, [])));
}

const debrisOf = setBeside((entry: { readonly item: Instance }) => entry.item);

function addDebris(self: Instance, item: Instance, lifetime = 10): void {
  const entry = { item };
  debrisOf(self).add(entry);
  self.world.lua.chargeMemory(entryBytes(entry));
  self.world.scheduler.clock.after(lifetime, () => {
    debrisOf(self).delete(entry);
    if (!item.isLocked) item.destroy();
  });
}

export const SERVICE_CLASSES: readonly ClassDeclaration[] = [
  {
    name: "DataModel",
    creatable: false,
    properties: {
      PlaceId: { type: "integer", readOnly: true },
      CreatorId: { type: "integer", readOnly: true },
      CreatorType: readOnly(choice("CreatorType")),
      Genre: readOnly(choice("Genre")),
      GearGenreSetting: readOnly(choice("GearGenreSetting")),
      JobId: readOnly(""),
      Workspace: computed("Workspace", (self) => self.world.workspace),
      Soundscape: computed("SoundService", (self) => self.world.service("SoundService")),
      lighting: computed("Lighting", (self) => self.world.service("Lighting")),
    },
    methods: {
      GetService: method(["string"], (self, name: string) => self.world.service(name)),
      FindService: method(["string"], (self, name: string) =>
        self.children.find((child) => child.class.isService && child.className === name),
      ),
      BindToClose: method(["function"], bindToClose),
      IsLoaded: method([], () => true),
    },
    events: ["Close", "Loaded"],
    aliases: { service: "GetService" },
  },
  ...plain("service ReplicatedStorage", "service ServerStorage", "service ServerScriptService"),
  { name: "ScriptContext", service: true, events: ["Error"] },
  // Its members were closed to scripts, which only compare with it as they walk the tree.
  { name: "Stats", service: true },
  {
    name: "RunService",
    service: true,
    methods: {
      IsServer: method([], (self) => localPlayer(self.world) === undefined),
      IsClient: method([], (self) => localPlayer(self.world) !== undefined),
      IsRunning: method([], () => true),
    },
    events: ["Heartbeat", "Stepped"],
  },
  {
    name: "Debris",
    service: true,
    properties: { MaxItems: integer(1000) },
    methods: {
      AddItem: method(["Instance", "number?"], addDebris),
    },
  },
  {
    name: "CollectionService",
    service: true,
    methods: {
      AddTag: method(["Instance", "string"], (_, node: Instance, tag: string) => setTag(node, tag, true)),
      RemoveTag: method(["Instance", "string"], (_, node: Instance, tag: string) => setTag(node, tag, false)),
      HasTag: method(["Instance", "string"], (_, node: Instance, tag: string) => node.tags.has(tag)),
      GetTags: method(["Instance"], (_, node: Instance) => node.tags),
      GetTagged: method(["string"], (self, tag: string) =>
        self.world.root.descendants().filter(({ tags }) => tags.has(tag)),
      ),
      GetInstanceAddedSignal: method(["string"], (self, tag: string) => self.signal(`added ${tag}`)),
      GetInstanceRemovedSignal: method(["string"], (self, tag: string) => self.signal(`removed ${tag}`)),
    },
  },
];
