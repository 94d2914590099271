// A consumer of the installed package. It is type-checked with and without DOM and Node types, and then run.
import { ByteString, Lua, LuaError, type LuaErrorKind, type LuaOptions } from "moonproof";
import { Game, openDataFile } from "moonproof/game";
import { nodeSystem } from "moonproof/node";

function check(actual: unknown, expected: unknown): void {
  const [left, right] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (left !== right) throw new Error(`got ${left}, expected ${right}`);
}

function kindOf(action: () => unknown): LuaErrorKind | undefined {
  try {
    action();
  } catch (error) {
    if (error instanceof LuaError) return error.kind;
    throw error;
  }
}

const options: LuaOptions = { limits: { ticks: 1_000_000, memoryBytes: 64 << 20 } };
const lua = new Lua(options);
lua.set("add", (a: number, b: number) => a + b);
check(lua.run("return add(1, 2), 'é', {x = {1, 2}}"), [3, "é", { x: [1, 2] }]);
check(lua.run("return '\\255'")[0] instanceof ByteString, true);
lua.set("lookup", async (id: number) => `user ${id}`);
const [, user] = await lua.runAsync<[boolean, string]>("return pcall(lookup, 7)");
check(user.toUpperCase(), "USER 7");
check(
  kindOf(() => lua.run("while true do end")),
  "limit",
);

const READ = "return io.open('package.json') ~= nil";
check(lua.run(READ), [false]);
check(new Lua({ system: nodeSystem({ files: true }) }).run(READ), [true]);

// With a second copy of the engine, the game would not take this for a string. The file needs the optional driver.
let output = "";
const store = await openDataFile("players.db");
const game = new Game({ store, stdout: (text) => (output += text) });
game.setGlobal("greeting", ByteString.from("moon"));
game.addScript("wait(1) print(greeting:upper())");
game.advance(2);
check([output, game.failures], ["MOON\n", []]);
store.close();

/** Never called. If the declarations decayed to `any`, these would stop being errors. */
export function misuse(): void {
  // @ts-expect-error: a limit is a number
  new Lua({ limits: { ticks: "many" } });
  // @ts-expect-error: there is no such grant
  nodeSystem({ network: true });
  // @ts-expect-error: internals are stripped
  void lua.bridge;
}
