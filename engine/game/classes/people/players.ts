// Players, and how they join and leave.
import { ByteString } from "../../../index.js";
import { frameOf } from "../../objects/assembly.js";
import { characterOf, limbOf, playerOf, playersOf } from "../../objects/characters.js";
import { type ClassDeclaration, method, stateBeside } from "../../objects/declarations.js";
import { Instance } from "../../objects/instance.js";
import { choice, computed, declare, each, integer, link, readOnly, watched } from "../../objects/shorthand.js";
import type { World } from "../../objects/world.js";
import type { Vector3 } from "../../values/vector3.js";
import { localPlayer } from "../basics/scripts.js";
import { createMouse } from "./mouse.js";
import { DATA_METHODS, DATA_PROPERTIES } from "./player-data.js";
import { arrangeRespawn, loadCharacter, removeCharacter } from "./spawning.js";
import { assignTeam, joinTeam, NO_TEAM_COLOR, teamOf } from "./teams.js";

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
  for (const className of ["Backpack", "StarterGear", "PlayerGui"]) new Instance(world, className).moveTo(player);
  assignTeam(player);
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

/** What the web site would know of a player: nothing, until a test says otherwise. */
export const accountOf = stateBeside((_: Instance) => ({
  groups: new Map<number, { rank: number; role: string }>(),
  friends: new Set<number>(),
  /** The ids of badges, game passes and other assets. */
  assets: new Set<number>(),
}));

const mouseOf = stateBeside((player: Instance) => createMouse(player, "PlayerMouse"));

function distanceFromCharacter(player: Instance, point: Vector3): number {
  const head = limbOf(characterOf(player), "Head");
  return head === undefined ? 0 : frameOf(head).position.subtract(point).magnitude;
}

function clearAppearance(player: Instance): void {
  for (const child of characterOf(player)?.children ?? []) {
    if (child.isA("CharacterAppearance") || child.isA("Accoutrement")) child.destroy();
  }
}

export const PLAYER_CLASSES: readonly ClassDeclaration[] = [
  declare(
    "service Players",
    {
      NumPlayers: computed("integer", (self) => playersOf(self.world).length),
      MaxPlayers: integer(12),
      LocalPlayer: computed("Player", (self) => localPlayer(self.world)),
      CharacterAutoLoads: true,
      RespawnTime: 5,
      ClassicChat: readOnly(true),
      BubbleChat: readOnly(false),
    },
    {
      methods: {
        GetPlayers: method([], (self) => playersOf(self.world)),
        GetPlayerByUserId: method(["number"], (self, userId: number) =>
          playersOf(self.world).find((player) => player.get("UserId") === userId),
        ),
        GetPlayerFromCharacter: method(["Instance?"], (_, character?: Instance) => playerOf(character)),
      },
      events: ["PlayerAdded", "PlayerRemoving"],
      aliases: { players: "GetPlayers", playerFromCharacter: "GetPlayerFromCharacter" },
    },
  ),
  declare(
    "abstract Player",
    {
      ...DATA_PROPERTIES,
      ...each("UserId AccountAge", readOnly(integer())),
      DisplayName: { type: "string" },
      MembershipType: readOnly(choice("MembershipType")),
      Character: watched(link("Model"), arrangeRespawn),
      CharacterAppearance: "",
      CanLoadCharacterAppearance: true,
      CameraMode: choice("CameraMode"),
      TeamColor: NO_TEAM_COLOR,
      Neutral: true,
      Team: computed("Team", teamOf, joinTeam),
    },
    {
      methods: {
        ...DATA_METHODS,
        LoadCharacter: method([], loadCharacter),
        ClearCharacterAppearance: method([], clearAppearance),
        DistanceFromCharacter: method(["Vector3"], distanceFromCharacter),
        GetMouse: method([], mouseOf),
        IsInGroup: method(["number"], (self, id: number) => accountOf(self).groups.has(id)),
        GetRankInGroup: method(["number"], (self, id: number) => accountOf(self).groups.get(id)?.rank ?? 0),
        GetRoleInGroup: method(["number"], (self, id: number) => accountOf(self).groups.get(id)?.role ?? "Guest"),
        IsFriendsWith: method(["number"], (self, id: number) => accountOf(self).friends.has(id)),
        Kick: method([], removePlayer),
        Remove: method([], removePlayer),
        Destroy: method([], removePlayer),
      },
      events: ["CharacterAdded", "CharacterRemoving", "Chatted", "Idled"],
      aliases: { userId: "UserId", IsBestFriendsWith: "IsFriendsWith" },
    },
  ),
];
