// For the game host's tests.
import { Game, type GameOptions } from "../index.js";

export interface Session {
  readonly game: Game;
  /** The lines printed so far, with spaces for tabs. */
  lines(): string[];
  errors(): string;
}

export function newSession(options: GameOptions = {}): Session {
  let [output, errors] = ["", ""];
  const game = new Game({ stdout: (text) => (output += text), stderr: (text) => (errors += text), ...options });
  game.setGlobal("simulation", game.service("Simulation"));
  return { game, lines: () => output.replaceAll("\t", " ").split("\n").slice(0, -1), errors: () => errors };
}

/** Runs scripts named a, b, c... until the game is idle, or for ten seconds. */
export function play(sources: string | readonly string[], options?: GameOptions): Session {
  const session = newSession(options);
  [sources].flat().forEach((source, index) => {
    const name = String.fromCharCode("a".charCodeAt(0) + index);
    session.game.addScript(source, { name, file: name });
  });
  session.game.advanceUntilIdle(10);
  return session;
}

/** What scripts print, none of which may fail or warn. */
export function printed(sources: string | readonly string[], options?: GameOptions): string[] {
  const session = play(sources, options);
  if (session.errors() !== "") throw new Error(session.errors());
  return session.lines();
}
