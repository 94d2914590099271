// The services that would talk to the web site. They know only what a test has told the `Simulation` service.
import { playerOf, playersOf } from "../objects/characters.js";
import { cloneTree } from "../objects/copying.js";
import { type ClassDeclaration, method, stateBeside } from "../objects/declarations.js";
import { createInstance, type Instance } from "../objects/instance.js";
import { declare, integer, readOnly } from "../objects/shorthand.js";
import type { World } from "../objects/world.js";
import { accountOf, removePlayer } from "./people/players.js";
import { localPlayer } from "./basics/scripts.js";

/** What `LoadAsset` can give, by id. */
export const assetsOf = stateBeside((_: World) => new Map<number, Instance>());

const NOTHING_TO_DO = method([], () => undefined);
const owns = method(["Player", "number"], (_, player: Instance, id: number) => accountOf(player).assets.has(id));

function assetsOfUser({ world }: Instance, userId: number): Set<number> | undefined {
  const player = playersOf(world).find((candidate) => candidate.get("UserId") === userId);
  return player && accountOf(player).assets;
}

/** Tells whether the player is in the game and did not have the badge. */
function awardBadge(self: Instance, userId: number, badgeId: number): boolean {
  const assets = assetsOfUser(self, userId);
  const isNew = assets?.has(badgeId) === false;
  assets?.add(badgeId);
  return isNew;
}

function loadAsset({ world }: Instance, id: number): Instance {
  const asset = assetsOf(world).get(id);
  if (asset === undefined)
    throw new Error(`asset ${id} cannot be loaded: nothing is fetched, and Simulation:RegisterAsset has not given it`);
  const model = createInstance(world, "Model");
  cloneTree(asset)?.moveTo(model);
  return model;
}

/** The player leaves in the next step. */
function teleport({ world }: Instance, placeId: number, spawnName?: string, who?: Instance): void {
  const player = who?.isA("Player") ? who : (playerOf(who) ?? localPlayer(world));
  if (player === undefined)
    throw new Error("a teleport needs a player or a character, unless a LocalScript asks for it");
  world.service("Simulation").fire("Teleported", player, placeId, spawnName);
  world.scheduler.clock.after(0, () => removePlayer(player));
}

const service = (name: string, methods: ClassDeclaration["methods"], events?: string[]): ClassDeclaration =>
  declare(`service ${name}`, {}, { methods, events });

export const ONLINE_CLASSES: readonly ClassDeclaration[] = [
  service("BadgeService", {
    AwardBadge: method(["number", "number"], awardBadge),
    UserHasBadge: method(
      ["number", "number"],
      (self, userId: number, badgeId: number) => assetsOfUser(self, userId)?.has(badgeId) ?? false,
    ),
    IsLegal: method(["number"], () => true),
    IsDisabled: method(["number"], () => false),
  }),
  service("GamePassService", { PlayerHasPass: owns }),
  service("MarketplaceService", { PlayerOwnsAsset: owns, PromptPurchase: NOTHING_TO_DO }, ["PromptPurchaseFinished"]),
  service("InsertService", {
    LoadAsset: method(["number"], loadAsset),
    Insert: method(["Instance"], (self, node: Instance) => node.moveTo(self.world.workspace)),
    ApproveAssetId: NOTHING_TO_DO,
    ApproveAssetVersionId: NOTHING_TO_DO,
  }),
  service("TeleportService", {
    Teleport: method(["number", "Instance?"], (self, id: number, who?: Instance) => teleport(self, id, undefined, who)),
    TeleportToSpawnByName: method(["number", "string", "Instance?"], teleport),
  }),
  service(
    "Chat",
    {
      Chat: method(["Instance", "bytes", "Enum.ChatColor?"], (self, part: Instance, text: unknown, color?: unknown) =>
        self.fire("Chatted", part, text, color ?? self.world.enums.item("ChatColor", "Blue")),
      ),
    },
    ["Chatted"],
  ),
  declare(
    "service ContentProvider",
    { BaseUrl: readOnly(""), RequestQueueSize: readOnly(integer()) },
    { methods: { Preload: NOTHING_TO_DO } },
  ),
  declare("service NetworkServer", { Port: readOnly(integer()) }),
];
