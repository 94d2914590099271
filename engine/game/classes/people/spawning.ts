// Makes a player's character, with the backpack and the GUI that come with each life.
import { frameOf } from "../../objects/assembly.js";
import { characterOf, childOfClass } from "../../objects/characters.js";
import { cloneTree } from "../../objects/copying.js";
import { createInstance, Instance } from "../../objects/instance.js";
import type { World } from "../../objects/world.js";
import { CFrame } from "../../values/cframe.js";
import { Vector3 } from "../../values/vector3.js";
import { halfSizeOf } from "../building/boxes.js";
import { spawnLocationFor } from "./teams.js";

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

/** The other objects that scripts expect in a character: the class, the name, and the part that holds it. */
const TRIMMINGS: readonly (readonly [className: string, name: string, limb?: string])[] = [
  ["Decal", "face", "Head"],
  ["SpecialMesh", "Mesh", "Head"],
  ["Decal", "roblox", "Torso"],
  ["BodyColors", "Body Colors"],
];

const hasLived = new WeakSet<Instance>();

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
  for (const [className, Name, limb] of TRIMMINGS) {
    const trimming = new Instance(world, className);
    trimming.write("Name", Name);
    trimming.moveTo(limb === undefined ? model : model.child(limb));
  }
  createInstance(world, "Animator", { Parent: createInstance(world, "Humanoid", { Parent: model }) });
  return model;
}

export function removeCharacter(player: Instance): void {
  const character = player.get<Instance | undefined>("Character");
  if (character === undefined) return;
  player.fire("CharacterRemoving", character);
  player.write("Character", undefined);
  if (!character.isLocked) character.destroy();
}

function copyInto(parent: Instance | undefined, originals: readonly Instance[] = []): void {
  for (const original of originals) if (parent?.isLocked === false) cloneTree(original)?.moveTo(parent);
}

/** What a script gave the player before the first life is kept. */
function outfit(player: Instance): void {
  const { world } = player;
  const isFirst = !hasLived.has(player);
  hasLived.add(player);
  if (!isFirst) {
    childOfClass(player, "Backpack")?.destroy();
    createInstance(world, "Backpack", { Parent: player });
  }
  const backpack = childOfClass(player, "Backpack");
  copyInto(backpack, world.service("StarterPack").children);
  copyInto(backpack, childOfClass(player, "StarterGear")?.children);
  const [gui, starter] = [childOfClass(player, "PlayerGui"), world.service("StarterGui")];
  const allows = (node: Instance, name: string): boolean => !node.findMember(name) || node.get(name);
  const isRenewed = (node: Instance): boolean =>
    isFirst || (allows(starter, "ResetPlayerGuiOnSpawn") && allows(node, "ResetOnSpawn"));
  for (const node of isFirst ? [] : (gui?.children ?? [])) if (isRenewed(node) && !node.isLocked) node.destroy();
  copyInto(gui, starter.children.filter(isRenewed));
}

function placeAtSpawn(character: Instance, location: Instance): void {
  const { world } = character;
  character.call(
    "MoveTo",
    frameOf(location)
      .position.add(STANDING)
      .add(new Vector3(0, halfSizeOf(location).y, 0)),
  );
  const seconds = location.get<number>("Duration");
  if (seconds <= 0) return;
  const shield = createInstance(world, "ForceField", { Parent: character });
  world.scheduler.clock.after(seconds, () => shield.destroy());
}

/** A character that has died, or has been left without a parent, is replaced after `RespawnTime`. */
export function arrangeRespawn(player: Instance): void {
  const character = characterOf(player);
  if (character === undefined) return;
  const players = player.world.service("Players");
  const respawnIf = (isOver: () => boolean): void => {
    if (characterOf(player) !== character || !isOver()) return;
    player.world.scheduler.clock.after(players.get("RespawnTime"), () => {
      if (player.parent === undefined) return;
      if (characterOf(player) === character && isOver() && players.get("CharacterAutoLoads")) loadCharacter(player);
    });
  };
  character.signal("humanoid died").connect(() => respawnIf(() => true));
  character.event("AncestryChanged").connect(() => respawnIf(() => character.parent === undefined));
}

export function loadCharacter(player: Instance): void {
  const { world } = player;
  if (player.parent === undefined) throw new Error(`${player.name} has left the game`);
  removeCharacter(player);
  outfit(player);
  // A handler may have made the player leave, or have loaded a character itself.
  if (player.parent === undefined || characterOf(player) !== undefined) return;
  const character = buildCharacter(world, player.name);
  const location = spawnLocationFor(player);
  if (location !== undefined) placeAtSpawn(character, location);
  player.write("Character", character);
  if (character.isLocked) return;
  character.moveTo(world.workspace);
  player.fire("CharacterAdded", character);
}
