// How the objects of a character, and its player, find one another.
import type { Instance } from "./instance.js";
import type { World } from "./world.js";

export const childOfClass = (parent: Instance | undefined, className: string): Instance | undefined =>
  parent?.children.find((child) => child.isA(className));

export const humanoidOf = (character: Instance | undefined): Instance | undefined =>
  childOfClass(character, "Humanoid");
export const characterOf = (player: Instance): Instance | undefined => player.get("Character");
export const isAlive = (humanoid: Instance): boolean => humanoid.get<number>("Health") > 0;

/** The part of that name, such as "Torso". */
export function limbOf(character: Instance | undefined, name: string): Instance | undefined {
  const limb = character?.child(name);
  return limb?.isA("BasePart") ? limb : undefined;
}

export function playersOf(world: World): Instance[] {
  return world.service("Players").children.filter((child) => child.isA("Player"));
}

export function playerOf(character: Instance | undefined): Instance | undefined {
  return character && playersOf(character.world).find((player) => characterOf(player) === character);
}

/** Whether the model, or its torso, holds a force field. */
export function isShielded(model: Instance | undefined): boolean {
  return (childOfClass(model, "ForceField") ?? childOfClass(limbOf(model, "Torso"), "ForceField")) !== undefined;
}
