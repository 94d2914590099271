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

/** Lua that makes a script short: `new(class, parent, properties)`, `log(object, ...events)`, `join(name)` and more. */
const STAGE = `
  local function new(class, parent, properties)
    local object = Instance.new(class)
    for name, value in pairs(properties or {}) do object[name] = value end
    object.Parent = parent
    return object
  end
  local function log(object, ...)
    for _, event in ipairs({ ... }) do object[event]:connect(function(...) print(event, ...) end) end
  end
  local function join(name)
    local player = simulation:AddPlayer(name or "Member")
    return player.Character, player.Character.Humanoid, player
  end
  local function round(vector)
    local function near(number) return math.floor(number * 100 + 0.5) / 100 end
    return Vector3.new(near(vector.x), near(vector.y), near(vector.z))
  end
  local V, C = Vector3.new, CFrame.new
`.replaceAll("\n", " ");

/** What a script prints on that stage, with "; " between the lines. It lies outside the workspace. */
export const staged = (source: string): string =>
  printed(`-- parent: ServerScriptService\n${STAGE}${source}`).join("; ");
