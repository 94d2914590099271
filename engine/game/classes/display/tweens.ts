// Moves a GUI object's position or size at a constant rate, whatever easing is asked for.
import type { LuaFunction } from "../../../index.js";
import { stateBeside } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import { stepsFor } from "../../scheduler/clock.js";
import { UDim2 } from "../../values/screen.js";

export const TWEEN_OPTIONS = ["Enum.EasingDirection?", "Enum.EasingStyle?", "number?", "boolean?", "function?"];
export type TweenOptions = [direction?: unknown, style?: unknown, seconds?: number, overrides?: boolean, LuaFunction?];

/** For each property that is moving, the function that ends its tween. */
const tweensOf = stateBeside((_: Instance) => new Map<string, (status: "Canceled" | "Completed") => void>());

function between(start: UDim2, goal: UDim2, fraction: number): UDim2 {
  const ends = goal.components;
  return fraction === 1 ? goal : new UDim2(...start.components.map((from, at) => from + (ends[at] - from) * fraction));
}

/** Tells whether it began. It does not while another moves the same property, unless it overrides that one. */
export function tween(self: Instance, goals: Readonly<Record<string, UDim2>>, options: TweenOptions): boolean {
  const [, , seconds = 1, overrides = false, callback] = options;
  const { scheduler, enums, root } = self.world;
  if (!self.isInside(root)) throw new Error(`${self.fullName} cannot be tweened: it is not in the game`);
  const [running, names, { owner }] = [tweensOf(self), Object.keys(goals), scheduler];
  if (!overrides && names.some((name) => running.has(name))) return false;
  for (const name of names) running.get(name)?.("Canceled");
  const starts = names.map((name) => self.get<UDim2>(name));
  const steps = Math.max(1, stepsFor(seconds));
  let step = 0;
  const callOff = scheduler.clock.everyStep(() => {
    const fraction = ++step / steps;
    names.forEach((name, index) => self.write(name, between(starts[index], goals[name], fraction)));
    if (step === steps && running.get(names[0]) === end) end("Completed");
  });
  function end(status: string): void {
    callOff();
    for (const name of names) running.delete(name);
    if (callback && owner?.isStopped === false) scheduler.call(owner, callback, [enums.item("TweenStatus", status)]);
  }
  for (const name of names) running.set(name, end);
  return true;
}
