import { Game } from "../../../engine/game/index.js";
import { check } from "./timing.js";

const SECONDS = 60;
const WAKES_PER_SECOND = 10;

export const GAME_PROBES = {
  /** Milliseconds of CPU time to start `count` different scripts and run them for a simulated minute. */
  "game-crowd"(count: number): number {
    const before = process.cpuUsage();
    let printed = "";
    const game = new Game({ stdout: (text) => (printed += text) });
    game.addScript("shared.wakes = 0");
    const source = `while true do wait(1 / ${WAKES_PER_SECOND}) shared.wakes = shared.wakes + 1 end`;
    for (let index = 0; index < count; index++) game.addScript(source, { name: `Member${index}` });
    game.advance(SECONDS);
    const { user, system } = process.cpuUsage(before);
    game.addScript("print(shared.wakes)");
    check(Number(printed), count * SECONDS * WAKES_PER_SECOND);
    return (user + system) / 1000;
  },
};
