// The commands and flags of a built `moonproof`, read from its help, as one line for each.
import { join } from "node:path";
import { execa } from "execa";

/** "-j, --jobs <count>" gives "-j VALUE" and "--jobs VALUE". What the help calls the value is only wording. */
function flagsIn(help: string): string[] {
  return [...help.matchAll(/^ {2}(-[\w-]+(?:, -[\w-]+)*)( [<[])?/gm)].flatMap(([, names, value]) =>
    names.split(", ").map((name) => (value === undefined ? name : `${name} VALUE`)),
  );
}

export async function listCommandSurface(root: string): Promise<string[]> {
  const helpOf = async (...command: string[]): Promise<string> =>
    (await execa(process.execPath, [join(root, "dist", "moonproof.js"), ...command, "--help"])).stdout;
  const help = await helpOf();
  const lines = flagsIn(help).map((flag) => `moonproof ${flag}`);
  for (const [, command] of help.slice(help.indexOf("Commands:")).matchAll(/^ {2}([a-z]+)/gm)) {
    lines.push(`moonproof ${command}`);
    if (command !== "help") lines.push(...flagsIn(await helpOf(command)).map((flag) => `moonproof ${command} ${flag}`));
  }
  return lines.sort();
}
