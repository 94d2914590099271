import { ByteString } from "../../index.js";
import { frameOf } from "../objects/assembly.js";
import { type ClassDeclaration, method } from "../objects/declarations.js";
import { createInstance, Instance } from "../objects/instance.js";
import type { World } from "../objects/world.js";
import { CFrame } from "../values/cframe.js";
import { Vector3 } from "../values/vector3.js";
import { ANIMATOR_PROXY } from "./animation.js";
import { DATA_METHODS, DATA_PROPERTIES } from "./player-data.js";

const LIMB = new Vector3(1, 2, 1);
const TRUNK = new Vector3(2, 2, 1);
const STANDING = new Vector3(0, 3, 0);

/** Each part hangs by a joint from an earlier one, at an offset from it. */
const BODY = [
  { name: "Torso", size: TRUNK, from: "HumanoidRootPart", joint: "RootJoint", offset: new Vector3() },
  { name: "Head", size: new Vector3(2, 1, 1), from: "Torso", joint: "Neck", offset: new Vector3(0, 1.5, 0) },
  { name: "Left Arm", size: LIMB, from: "Torso", joint: "Left Shoulder", offset: new Vector3(-1.5, 0, 0) },
  { name: "Right Arm", size: LIMB, from: "Torso", joint: "Right Shoulder", offset: new Vector3(1.5, 0, 0) },
  { name: "Left Leg", size: LIMB, from: "Torso", joint: "Left Hip", offset: new Vector3(-0.5, -2, 0) },
  { name: "Right Leg", size: LIMB, from: "Torso", joint: "Right Hip", offset: new Vector3(0.5, -2, 0) },
];

export function playersOf(world: World): Instance[] {
  return world.service("Players").children.filter((child) => child.isA("Player"));
}

function buildCharacter(world: World, name: string): Instance {
  const model = createInstance(world, "Model", { Name: name });
  const addPart = (Name: string, Size: Vector3, Position: Vector3): Instance =>
    createInstance(world, "Part", { Name, Size, Position, Parent: model });
  model.set("PrimaryPart", addPart("HumanoidRootPart", TRUNK, STANDING));
  for (const { name: partName, size, from, joint, offset } of BODY) {
    const Part0 = model.child(from) as Instance;
    const Part1 = addPart(partName, size, frameOf(Part0).transform(offset));
    createInstance(world, "Motor6D", { Name: joint, Part0, Part1, C0: new CFrame(offset), Parent: Part0 });
  }
  createInstance(world, "Animator", { Parent: createInstance(world, "Humanoid", { Parent: model }) });
  return model;
}

function removeCharacter(player: Instance): void {
  const character = player.get<Instance | undefined>("Character");
  if (character === undefined) return;
  player.fire("CharacterRemoving", character);
  player.write("Character", undefined);
  if (!character.isLocked) character.destroy();
}

function loadCharacter(player: Instance): void {
  const { world } = player;
  if (player.parent === undefined) throw new Error(`${player.name} has left the game`);
  removeCharacter(player);
  const character = buildCharacter(world, player.name);
  const players = world.service("Players");
  const respawn = (): void => {
    if (player.get("Character") === character && players.get("CharacterAutoLoads")) loadCharacter(player);
  };
  character
    .child("Humanoid")
    ?.event("Died")
    .connect(() => world.scheduler.clock.after(players.get("RespawnTime"), respawn));
  player.write("Character", character);
  if (character.isLocked) return;
  character.moveTo(world.service("Workspace"));
  player.fire("CharacterAdded", character);
}

/** A name always gives the same number, so a player finds their data again in any order of joining. (32-bit FNV-1a.) */
function userIdFor(name: string): number {
  const bytes = ByteString.from(name).toBytes();
  return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 1) + 1;
}

/** The character comes at once, after `PlayerAdded`; the data is ready one step later. */
export function addPlayer(world: World, name: string, userId = userIdFor(name)): Instance {
  if (name === "") throw new Error("a player needs a name");
  if (!Number.isSafeInteger(userId)) throw new Error(`a user id is a whole number, not ${userId}`);
  const twin = playersOf(world).find((other) => other.name === name || other.get("UserId") === userId);
  if (twin !== undefined)
    throw new Error(`${twin.name} (user id ${twin.get<number>("UserId")}) is in the game already`);
  const players = world.service("Players");
  const player = new Instance(world, "Player");
  player.write("Name", name);
  player.write("DisplayName", name);
  player.write("UserId", userId);
  createInstance(world, "Backpack", { Parent: player });
  world.scheduler.clock.after(0, () => player.write("DataReady", player.parent !== undefined));
  player.moveTo(players);
  player.isLocked = true;
  players.fire("PlayerAdded", player);
  const needsCharacter = player.parent !== undefined && player.get("Character") === undefined;
  if (needsCharacter && players.get("CharacterAutoLoads")) loadCharacter(player);
  return player;
}

const leaving = new WeakSet<Instance>();

/** Scripts can still save during `PlayerRemoving`, up to their first wait. */
export function removePlayer(player: Instance): void {
  if (leaving.has(player)) return;
  leaving.add(player);
  player.world.service("Players").fire("PlayerRemoving", player);
  removeCharacter(player);
  player.isLocked = false;
  player.moveTo(undefined);
  player.isLocked = true;
}

const dead = new WeakSet<Instance>();

function setHealth(self: Instance, wanted: number): void {
  const previous = self.get<number>("Health");
  const health = Math.max(0, Math.min(wanted, self.get("MaxHealth"))) || 0;
  self.write("Health", health);
  if (health !== previous) self.fire("HealthChanged", health);
  if (health > 0 || dead.has(self)) return;
  dead.add(self);
  self.fire("Died");
}

export const PLAYER_CLASSES: readonly ClassDeclaration[] = [
  {
    name: "Players",
    service: true,
    properties: {
      NumPlayers: { type: "integer", get: (self) => playersOf(self.world).length },
      LocalPlayer: { type: "Player", readOnly: true },
      CharacterAutoLoads: { type: "boolean", default: true },
      RespawnTime: { type: "number", default: 5 },
    },
    methods: {
      GetPlayers: method([], (self) => playersOf(self.world)),
      GetPlayerByUserId: method(["number"], (self, userId: number) =>
        playersOf(self.world).find((player) => player.get("UserId") === userId),
      ),
      GetPlayerFromCharacter: method(
        ["Instance?"],
        (self, character?: Instance) =>
          character && playersOf(self.world).find((player) => player.get("Character") === character),
      ),
    },
    events: ["PlayerAdded", "PlayerRemoving"],
    aliases: { players: "GetPlayers", playerFromCharacter: "GetPlayerFromCharacter" },
  },
  {
    name: "Player",
    creatable: false,
    properties: {
      ...DATA_PROPERTIES,
      UserId: { type: "integer", readOnly: true },
      DisplayName: { type: "string" },
      Character: { type: "Model" },
      TeamColor: { type: "BrickColor" },
      Neutral: { type: "boolean", default: true },
    },
    methods: {
      ...DATA_METHODS,
      LoadCharacter: method([], loadCharacter),
      Kick: method([], removePlayer),
      Remove: method([], removePlayer),
      Destroy: method([], removePlayer),
    },
    events: ["CharacterAdded", "CharacterRemoving", "Chatted"],
    aliases: { userId: "UserId" },
  },
  {
    name: "Humanoid",
    properties: {
      MaxHealth: { type: "number", default: 100, changed: (self) => setHealth(self, self.get("Health")) },
      Health: { type: "number", default: 100, set: setHealth },
      WalkSpeed: { type: "number", default: 16 },
      JumpPower: { type: "number", default: 50 },
      HipHeight: { type: "number" },
      Jump: { type: "boolean" },
      Sit: { type: "boolean" },
      PlatformStand: { type: "boolean" },
      RootPart: { type: "BasePart", get: (self) => self.parent?.child("HumanoidRootPart") },
    },
    methods: {
      ...ANIMATOR_PROXY,
      TakeDamage: method(["number"], (self, damage: number) => setHealth(self, self.get<number>("Health") - damage)),
    },
    events: ["Died", "HealthChanged", "AnimationPlayed"],
    aliases: { Torso: "RootPart" },
  },
];
