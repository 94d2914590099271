import type { LuaFunction } from "../../index.js";
import { registerClip } from "../animation/clip.js";
import { type ClassDeclaration, method } from "../objects/declarations.js";
import type { Instance } from "../objects/instance.js";
import { stepsFor } from "../scheduler/clock.js";
import type { Owner } from "../scheduler/scheduler.js";
import { setTag } from "./base.js";
import { touch } from "./parts.js";
import { addPlayer, removePlayer } from "./players.js";

/** Makes the collection service follow tagged objects into and out of the game. */
export function watchTags(root: Instance): void {
  const service = root.world.service("CollectionService");
  for (const [event, change] of Object.entries({ DescendantAdded: "added", DescendantRemoving: "removed" })) {
    root.event(event).connect((node: Instance) => {
      for (const tag of [...node.tags]) service.fire(`${change} ${tag}`, node);
    });
  }
}

function bindToClose(self: Instance, body: LuaFunction): void {
  const { scheduler } = self.world;
  const owner = scheduler.owner as Owner;
  owner.connections.add(self.signal("closing").connect(() => scheduler.call(owner, body, [])));
}

export const SERVICE_CLASSES: readonly ClassDeclaration[] = [
  {
    name: "DataModel",
    creatable: false,
    properties: {
      PlaceId: { type: "integer", readOnly: true },
      CreatorId: { type: "integer", readOnly: true },
    },
    methods: {
      GetService: method(["string"], (self, name: string) => self.world.service(name)),
      FindService: method(["string"], (self, name: string) =>
        self.children.find((child) => child.class.isService && child.className === name),
      ),
      BindToClose: method(["function"], bindToClose),
      IsLoaded: method([], () => true),
    },
    aliases: { service: "GetService" },
  },
  {
    name: "Workspace",
    base: "Model",
    service: true,
    properties: { DistributedGameTime: { type: "number", get: (self) => self.world.scheduler.clock.time } },
  },
  ...["Lighting", "ReplicatedStorage", "ServerStorage", "ServerScriptService"].map((name) => ({ name, service: true })),
  {
    name: "RunService",
    service: true,
    methods: { IsServer: method([], () => true), IsClient: method([], () => false), IsRunning: method([], () => true) },
    events: ["Heartbeat", "Stepped"],
  },
  {
    name: "Debris",
    service: true,
    methods: {
      AddItem: method(["Instance", "number?"], (self, item: Instance, lifetime: number = 10) => {
        self.world.scheduler.clock.after(lifetime, () => item.isLocked || item.destroy());
      }),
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
  // Does for a test in Lua what players, physics and the passing of time do in a real game.
  {
    name: "Simulation",
    service: true,
    methods: {
      AddPlayer: method(["string", "number?"], (self, name: string, userId?: number) =>
        addPlayer(self.world, name, userId),
      ),
      RemovePlayer: method(["Player"], (_, player: Instance) => removePlayer(player)),
      Chat: method(["Player", "bytes"], (_, player: Instance, message: unknown) => player.fire("Chatted", message)),
      Touch: method(["BasePart", "BasePart"], (_, part: Instance, other: Instance) => touch(part, other, "Touched")),
      EndTouch: method(["BasePart", "BasePart"], (_, part: Instance, other: Instance) =>
        touch(part, other, "TouchEnded"),
      ),
      Advance: method(["number"], ({ world: { scheduler } }, seconds: number) =>
        stepsFor(seconds) === 0 ? undefined : scheduler.suspend((wake) => scheduler.clock.after(seconds, wake, true)),
      ),
      RegisterAnimation: method(["string", "KeyframeSequence"], (_, id: string, sequence: Instance) =>
        registerClip(sequence, id),
      ),
      Stop: method([], (self) => void (self.world.isStopping = true)),
    },
  },
];
