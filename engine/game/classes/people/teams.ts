// A player who is not `Neutral` belongs to the team of the same `TeamColor`.
import { childOfClass, playerOf, playersOf } from "../../objects/characters.js";
import { type ClassDeclaration, method } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import { declare, each, integer } from "../../objects/shorthand.js";
import type { World } from "../../objects/world.js";
import { BrickColor } from "../../values/colors.js";

export const NO_TEAM_COLOR = BrickColor.from("White");

/** A host's own class of that name may have no colour. */
const teamsOf = (world: World): Instance[] =>
  world.service("Teams").children.filter((team) => team.isA("Team") && team.findMember("AutoAssignable"));

const isOnSide = (player: Instance, side: Instance): boolean =>
  !player.get("Neutral") && player.get("TeamColor") === side.get("TeamColor");

const membersOf = (team: Instance): Instance[] => playersOf(team.world).filter((player) => isOnSide(player, team));

export const teamOf = (player: Instance): Instance | undefined =>
  teamsOf(player.world).find((team) => isOnSide(player, team));

export function joinTeam(player: Instance, team: Instance | undefined): void {
  player.write("TeamColor", team?.get("TeamColor") ?? NO_TEAM_COLOR);
  player.write("Neutral", team === undefined);
}

/** To the first of the smallest teams that are `AutoAssignable`, if there is one. */
export function assignTeam(player: Instance): void {
  const open = teamsOf(player.world).filter((team) => team.get("AutoAssignable"));
  const sizes = open.map((team) => membersOf(team).length);
  if (open.length > 0) joinTeam(player, open[sizes.indexOf(sizes.reduce((least, size) => Math.min(least, size)))]);
}

/** The first in the workspace that admits the player. */
export function spawnLocationFor(player: Instance): Instance | undefined {
  return player.world.workspace
    .descendants()
    .find(
      (node) => node.isA("SpawnLocation") && node.get("Enabled") && (node.get("Neutral") || isOnSide(player, node)),
    );
}

function rebalance(self: Instance): void {
  const players = playersOf(self.world).filter((player) => teamOf(player)?.get("AutoAssignable"));
  for (const player of players) player.write("Neutral", true);
  players.forEach(assignTeam);
}

function captureFlag(stand: Instance, toucher: Instance): void {
  const [player, flag] = [playerOf(toucher.parent), childOfClass(toucher.parent, "Flag")];
  if (player && flag && isOnSide(player, stand) && !isOnSide(player, flag)) stand.fire("FlagCaptured", player);
}

export const TEAM_CLASSES: readonly ClassDeclaration[] = [
  declare(
    "service Teams",
    {},
    { methods: { GetTeams: method([], (self) => teamsOf(self.world)), RebalanceTeams: method([], rebalance) } },
  ),
  declare(
    "Team",
    { TeamColor: NO_TEAM_COLOR, ...each("AutoAssignable AutoColorCharacters", true), Score: integer() },
    { methods: { GetPlayers: method([], membersOf) } },
  ),
  declare(
    "SpawnLocation: Part",
    {
      TeamColor: BrickColor.from(194),
      ...each("Neutral Enabled", true),
      AllowTeamChangeOnTouch: false,
      Duration: integer(10),
    },
    {
      touched(self, other) {
        const player = self.get("AllowTeamChangeOnTouch") ? playerOf(other.parent) : undefined;
        for (const name of ["TeamColor", "Neutral"]) player?.write(name, self.get(name));
      },
    },
  ),
  declare("FlagStand: Part", { TeamColor: BrickColor.from(194) }, { events: ["FlagCaptured"], touched: captureFlag }),
];
