// Where a script that comes from outside goes in the tree.
import type { ByteString } from "../index.js";
import { createInstance, type Instance } from "./objects/instance.js";
import type { World } from "./objects/world.js";
import { decodeScript, findSettings, type Setting, splitPath } from "./script-header.js";

function serviceNamed(world: World, name: string): Instance | undefined {
  return name.toLowerCase() === "workspace" ? world.service("Workspace") : world.root.child(name);
}

/** What is missing on the way is made: a part at the end, and models before it. */
function reach(world: World, path: readonly string[]): Instance {
  const names = path[0].toLowerCase() === "game" ? path.slice(1) : path;
  if (names.length === 0) return world.root;
  const service = serviceNamed(world, names[0]);
  return names
    .slice(service === undefined ? 0 : 1)
    .reduce(
      (parent, name, index, rest) =>
        parent.child(name) ??
        createInstance(world, index === rest.length - 1 ? "Part" : "Model", { Name: name, Parent: parent }),
      service ?? world.service("Workspace"),
    );
}

function isScriptClass(world: World, name: string): boolean {
  const found = world.classes.find(name);
  return found?.isCreatable === true && found.lineage.has("LuaSourceContainer");
}

/** Whether a line is surely a setting, and not prose such as "parent: the frame to draw in". */
function isUnmistakable(world: World, { key, value }: Setting): boolean {
  if (key === "class") return isScriptClass(world, value);
  const first = splitPath(value)?.[0];
  return first !== undefined && (first === "game" || serviceNamed(world, first) !== undefined);
}

function problemOf(world: World, { key, value, isInHeader }: Setting, earlier?: string): string | undefined {
  if (!isInHeader) return "it must stand above the first line of code";
  if (earlier !== undefined) return earlier === value ? undefined : `an earlier line gives the ${key}`;
  if (key === "class") return isScriptClass(world, value) ? undefined : "that is no class of script";
  return splitPath(value) ? undefined : 'expected names joined by dots, as in Workspace.House["No. 1"]';
}

/** The settings that apply. Each of the others gets a warning. */
function readSettings(world: World, text: string, name: string): Partial<Record<Setting["key"], string>> {
  const values: Partial<Record<Setting["key"], string>> = {};
  for (const setting of findSettings(text)) {
    const { key, value, line } = setting;
    if ((setting.isBare || !setting.isInHeader) && !isUnmistakable(world, setting)) continue;
    const problem = problemOf(world, setting, values[key]);
    if (problem === undefined) values[key] = value;
    else world.warn(`${name}:${line}: ${JSON.stringify(`${key}: ${value}`)} is ignored: ${problem}`);
  }
  return values;
}

/** With no parent given or asked for, a script that mentions `script.Parent` gets a part of its own in the workspace. */
export function placeScript(world: World, saved: ByteString, name: string, parent: Instance | undefined): Instance {
  const source = decodeScript(saved);
  const text = source.toString();
  const { parent: path, class: className = "Script" } = readSettings(world, text, name);
  const workspace = world.service("Workspace");
  if (path !== undefined) parent ??= reach(world, splitPath(path)!);
  if (className !== "ModuleScript" && /\bscript\.[Pp]arent\b/.test(text)) {
    parent ??= workspace.children.find((child) => child.name === name && !child.isA("LuaSourceContainer"));
    parent ??= createInstance(world, "Part", { Name: name, Parent: workspace });
  }
  const Source = source.isValidUtf8() ? source.toUtf8() : source;
  return createInstance(world, className, { Name: name, Source, Parent: parent ?? workspace });
}
