// Builds the objects of a place in a game. Scripts start only once the whole tree stands.
import { startIfDue } from "../classes/basics/scripts.js";
import { Instance } from "../objects/instance.js";
import type { World } from "../objects/world.js";
import { applyProperty } from "./members.js";
import { adoptOldWays } from "./old-ways.js";
import { type Item, type Place, Reference } from "./place.js";

const MOST_NAMES_SHOWN = 12;
const LONGEST_NAME_SHOWN = 60;

/** Counts things by name, for one warning. */
class Tally {
  readonly #counts = new Map<string, number>();

  add(name: string): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
  }

  /** Such as "3 (Sky 2, Hole 1)", or nothing if there were none. */
  describe(): string | undefined {
    const counts = [...this.#counts].sort(([, left], [, right]) => right - left);
    if (counts.length === 0) return undefined;
    const shown = counts
      .slice(0, MOST_NAMES_SHOWN)
      .map(([name, count]) => `${name.slice(0, LONGEST_NAME_SHOWN).replace(/\p{C}/gu, "?")} ${count}`);
    if (counts.length > shown.length) shown.push(`and ${counts.length - shown.length} more`);
    return `${counts.reduce((total, [, count]) => total + count, 0)} (${shown.join(", ")})`;
  }
}

/** What the game has one of already, and takes the item's properties and children: a service or the terrain. */
function counterpartOf(world: World, item: Item, parent: Instance | undefined): Instance | undefined {
  if (item.parent === -1)
    return world.classes.find(item.className)?.isService ? world.service(item.className) : undefined;
  if (item.className !== "Terrain" || parent !== world.workspace) return undefined;
  return parent.children.find((child) => child.className === item.className);
}

/** Whether a script's code is only at an address. */
function isLinked({ names, values }: Item): boolean {
  const link = values[names.indexOf("LinkedSource")];
  return typeof link === "string" && link !== "" && !values[names.indexOf("Source")];
}

/** Gives the objects for the items at the top of the file. */
export function loadPlace(world: World, { file, items }: Place, parent: Instance | undefined): Instance[] {
  const [inert, unreadable, linked] = [new Tally(), new Tally(), new Tally()];
  const objects: Instance[] = [];
  const byReferent = new Map<string, Instance>();
  for (const item of items) {
    const { className, referent } = item;
    if (world.classes.findOrMakeInert(className).isInert) inert.add(className);
    if (isLinked(item)) linked.add(className);
    const object = counterpartOf(world, item, objects[item.parent]) ?? new Instance(world, className);
    objects.push(object);
    if (referent && referent !== "null" && !byReferent.has(referent)) byReferent.set(referent, object);
  }

  items.forEach(({ className, names, values }, index) => {
    names.forEach((name, position) => {
      const value = values[position];
      const resolved = value instanceof Reference ? byReferent.get(value.referent) : value;
      if (resolved === undefined || applyProperty(objects[index], name, resolved)) return;
      unreadable.add(`${className}.${name}`);
    });
  });

  const warnings = {
    "objects of unknown classes, loaded inert": inert,
    "values that do not fit their properties, left out": unreadable,
    "scripts whose source is only at an address, left empty": linked,
  };
  for (const [subject, tally] of Object.entries(warnings)) {
    const counts = tally.describe();
    if (counts !== undefined) world.warn(`${file}: ${subject}: ${counts}`);
  }

  adoptOldWays(world, items);
  // Each tree is finished outside the game, so that those who listen to the game see it arrive whole.
  const isPlace = items.some((item) => item.parent === -1 && item.className === "Workspace");
  const home = parent ?? (isPlace ? world.root : world.workspace);
  const isInGame = objects.map((object) => object.parent !== undefined);
  const arrivals: [Instance, Instance][] = [];
  items.forEach((item, index) => {
    if (isInGame[index]) return;
    if (item.parent === -1 || isInGame[item.parent]) arrivals.push([objects[index], objects[item.parent] ?? home]);
    else objects[index].moveTo(objects[item.parent]);
  });
  for (const [object, destination] of arrivals) object.moveTo(destination);
  for (const object of objects) if (object.isA("BaseScript")) startIfDue(object);
  return objects.filter((_, index) => items[index].parent === -1);
}
