// What a command calls itself in its messages. The reference uses its argv[0], so a link named `lua` says "lua:".
import { basename, delimiter, dirname } from "node:path";
import { environmentVariable, scriptAsGiven } from "../../engine/node/environment.js";

/** `path` is the absolute path that was started. Under its own name, or its bundle's, a command uses `ownName`. */
export function programName(path: string, ownName: string): string {
  const name = basename(path);
  if (name === ownName || name.endsWith(".cjs")) return ownName;
  // A program that was found on PATH was started by its bare name, but a script is told only its path.
  const given = scriptAsGiven() ?? name;
  const folders = (environmentVariable("PATH") ?? "").split(delimiter).map((folder) => folder.replace(/\/+$/, ""));
  return folders.includes(dirname(given)) ? name : given;
}
