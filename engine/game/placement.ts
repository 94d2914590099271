// Where a script that comes from outside goes in the tree.
import type { ByteString } from "../index.js";
import { createInstance, type Instance } from "./objects/instance.js";
import type { World } from "./objects/world.js";

/** A setting such as `-- parent: Workspace.Door` among the comment lines that a source starts with. */
function settingOf(text: string, pattern: RegExp): string | undefined {
  for (const line of text.split("\n", 50)) {
    if (!line.trim().startsWith("--")) return undefined;
    const match = pattern.exec(line.trim());
    if (match !== null) return match[1];
  }
  return undefined;
}

/** What is missing on the way is made: a part at the end, and models before it. */
function reach(world: World, path: string): Instance {
  const names = path.replace(/^game\./i, "").split(".");
  const isWorkspace = names[0].toLowerCase() === "workspace";
  const service = isWorkspace ? world.service("Workspace") : world.root.child(names[0]);
  return names
    .slice(service === undefined ? 0 : 1)
    .reduce(
      (parent, name, index, rest) =>
        parent.child(name) ??
        createInstance(world, index === rest.length - 1 ? "Part" : "Model", { Name: name, Parent: parent }),
      service ?? world.service("Workspace"),
    );
}

/** With no parent given or asked for, a script that mentions `script.Parent` gets a part of its own in the workspace. */
export function placeScript(world: World, source: ByteString, name: string, parent: Instance | undefined): Instance {
  const text = source.toString();
  const path = settingOf(text, /^--\s*parent:\s*(\w[\w .-]*)$/);
  const workspace = world.service("Workspace");
  if (path !== undefined) parent ??= reach(world, path);
  const className = settingOf(text, /^--\s*class:\s*(ModuleScript)$/) ?? "Script";
  if (className === "Script" && /\bscript\.[Pp]arent\b/.test(text)) {
    parent ??= workspace.children.find((child) => child.name === name && !child.isA("LuaSourceContainer"));
    parent ??= createInstance(world, "Part", { Name: name, Parent: workspace });
  }
  const Source = source.isValidUtf8() ? source.toUtf8() : source;
  return createInstance(world, className, { Name: name, Source, Parent: parent ?? workspace });
}
