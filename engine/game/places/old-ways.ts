// What the scripts of an old file count on, and newer scripts do not.
import type { World } from "../objects/world.js";
import type { Item } from "./place.js";

/** Members from after 2012 whose names an old place may well have given to a child, as in `script.Enabled.Value`. */
const NEWER_MEMBERS = {
  BaseScript: "Enabled",
  BasePart: "CanTouch Massless Orientation Rotation",
  Explosion: "Visible",
  ForceField: "Visible",
  Humanoid: "HipHeight JumpPower RootPart SeatPart",
  JointInstance: "Enabled",
  Lighting: "ClockTime",
  Player: "DisplayName Kick Team",
  Players: "RespawnTime",
  ScreenGui: "Enabled",
  Seat: "Occupant Sit",
  Sound: "Ended Paused Played Playing Stopped",
  SpawnLocation: "Enabled",
  Tool: "Activate Deactivate",
  VehicleSeat: "Occupant Sit",
};

/** Newer files give every object these properties. */
const isNew = ({ names }: Item): boolean => names.includes("Tags") || names.includes("AttributesSerialize");

export function adoptOldWays(world: World, items: readonly Item[]): void {
  if (items.some(isNew)) return;
  const members = Object.entries(NEWER_MEMBERS).flatMap(([className, names]) =>
    names.split(" ").flatMap((name) => world.classes.find(className)?.members.get(name) ?? []),
  );
  world.oldWays = { newerMembers: new Set(members) };
}
