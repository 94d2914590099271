import { parse } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Command, InvalidArgumentError } from "commander";
import type { DataFile, Game } from "../../../engine/game/index.js";
import type { OutputListener } from "../../../engine/index.js";
import { UsageError } from "../../../support/usage-error.js";
import { parseSeconds } from "../options/common.js";
import { readGameFiles } from "../options/game-files.js";

interface PlayerFlag {
  name: string;
  userId?: number;
}

interface GameFlags {
  for?: number;
  data?: string;
  player?: PlayerFlag[];
  place?: number;
  creator?: number;
}

/** How long a game that never goes idle runs without --for. */
const DEFAULT_SECONDS = 600;
const LONGEST_LINE = 65_536;

function parseId(text: string): number {
  if (!/^-?\d{1,15}$/.test(text)) throw new InvalidArgumentError("An id must be a whole number of up to 15 digits.");
  return Number(text);
}

function parsePlayer(text: string, earlier: readonly PlayerFlag[] = []): PlayerFlag[] {
  const [name, ...id] = text.split(":");
  const userId = id.length === 0 ? undefined : parseId(id.join(":"));
  if (name === "") throw new InvalidArgumentError("A player needs a name.");
  if (earlier.some((other) => other.name === name || (userId !== undefined && other.userId === userId))) {
    throw new InvalidArgumentError("That player has been given already.");
  }
  return [...earlier, { name, userId }];
}

/** Writes whole lines, so that two streams or two processes never mix within one. */
function lineWriter(stream: NodeJS.WriteStream): { write: OutputListener; flush: () => void } {
  let pending = "";
  const flush = (): void => {
    if (pending !== "") stream.write(pending, "latin1");
    pending = "";
  };
  const write: OutputListener = (_, bytes) => {
    pending += bytes.toLatin1();
    if (bytes.endsWith("\n") || pending.length > LONGEST_LINE) flush();
  };
  return { write, flush };
}

/** Goes a second at a time: in between, output drains and JavaScript frees what scripts have let go of. */
async function play(game: Game, seconds: number | undefined): Promise<void> {
  const end = seconds ?? DEFAULT_SECONDS;
  for (let left = end; left > 0; left--) {
    if (game.advanceUntilIdle(Math.min(1, left)))
      return game.advance(seconds === undefined ? 0 : Math.max(0, end - game.time));
    await nextTurn();
  }
  if (seconds === undefined) console.error(`moonproof: still busy after ${end} simulated seconds; --for sets the time`);
}

async function runGame(files: string[], flags: GameFlags): Promise<void> {
  const { DataFileError, Game, openDataFile } = await import("../../../engine/game/index.js");
  const { places, scripts } = await readGameFiles(files);
  let store: DataFile | undefined;
  try {
    if (flags.data !== undefined) store = await openDataFile(flags.data);
  } catch (error) {
    throw error instanceof DataFileError ? new UsageError(error.message) : error;
  }
  const [stdout, stderr] = [lineWriter(process.stdout), lineWriter(process.stderr)];
  const game = new Game({
    stdout: stdout.write,
    stderr: stderr.write,
    store,
    placeId: flags.place,
    creatorId: flags.creator,
  });
  try {
    // Taken out of the list, so that their data is freed while the game runs.
    for (let place; (place = places.shift());) game.load(place);
    for (const { file, source } of scripts) game.addScript(source, { name: parse(file).name, file });
    for (const { name, userId } of flags.player ?? []) {
      try {
        game.addPlayer(name, userId);
      } catch (error) {
        throw new UsageError(`--player ${name}: ${(error as Error).message}`);
      }
    }
    await play(game, flags.for);
  } finally {
    game.close();
    store?.close();
    stdout.flush();
  }
  if (game.failures.length > 0) process.exitCode = 1;
}

export function registerGame(program: Command): void {
  program
    .command("game")
    .summary("run event-driven game scripts and places on simulated time")
    .description(
      "Runs event-driven game scripts in a headless host, on simulated time. Places and models load first. Then " +
        "each script starts in turn and runs up to its first wait. " +
        'A script can add players and touch parts through game:GetService("Simulation").',
    )
    .argument("<files...>", "Lua scripts, and XML places or models (.rbxl, .rbxm, .rbxlx, .rbxmx)")
    .option(
      "--for <seconds>",
      `simulated time to run for (default: until nothing is left to do, at most ${DEFAULT_SECONDS})`,
      (text) => (/^0+(\.0*)?$/.test(text) ? 0 : parseSeconds(text)),
    )
    .option("--data <file>", "keep player data in this SQLite file (default: in memory)")
    .option("--player <name[:id]>", "a player who joins once the scripts have started; may be repeated", parsePlayer)
    .option("--place <id>", "game.PlaceId, which player data is kept under (default: 0)", parseId)
    .option("--creator <id>", "game.CreatorId (default: 0)", parseId)
    .action(runGame);
}
