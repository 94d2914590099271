// A keyframe sequence as it was when it was registered, arranged for playback.
import { cloneTree } from "../objects/copying.js";
import { stateBeside } from "../objects/declarations.js";
import type { Instance } from "../objects/instance.js";
import type { World } from "../objects/world.js";
import type { CFrame } from "../values/cframe.js";
import type { EnumItem } from "../values/enums.js";
import { type Easing, easingOf } from "./easing.js";

/** Times that differ by less are the same: sixty steps of 1/60 do not add up to exactly 1. */
export const INSTANT = 1e-9;

export interface Sample {
  readonly frame: CFrame;
  readonly weight: number;
}

interface Key extends Sample {
  readonly time: number;
  /** For the way to the next key. */
  readonly easing: Easing;
}

export interface Cue {
  readonly time: number;
  readonly name: string;
  readonly markers: readonly { readonly name: string; readonly value: unknown }[];
}

export const childrenOfClass = (parent: Instance, className: string): Instance[] =>
  parent.children.filter((child) => child.isA(className));

export class Clip {
  /** One for each keyframe, in order of time. */
  readonly cues: Cue[] = [];
  readonly source: Instance | undefined;
  readonly isLooped: boolean;
  readonly priority: EnumItem | undefined;
  /** The keys of each part, by its name, in order of time. */
  readonly #channels = new Map<string, Key[]>();

  /** Without a sequence, it is an animation that did not load. */
  constructor(sequence?: Instance) {
    this.source = sequence && cloneTree(sequence);
    this.isLooped = sequence?.get("Loop") ?? false;
    this.priority = sequence?.get("Priority");
    const keyframes = sequence === undefined ? [] : childrenOfClass(sequence, "Keyframe");
    for (const keyframe of keyframes.sort((left, right) => left.get<number>("Time") - right.get<number>("Time"))) {
      const time = keyframe.get<number>("Time");
      const markers = childrenOfClass(keyframe, "KeyframeMarker");
      this.cues.push({
        time,
        name: keyframe.name,
        markers: markers.map((marker) => ({ name: marker.name, value: marker.get("Value") })),
      });
      for (const pose of keyframe.descendants()) if (pose.isA("Pose")) this.#addKey(time, pose);
    }
  }

  get length(): number {
    return this.cues.at(-1)?.time ?? 0;
  }

  /** A part's pose at a time. Before its first key and after its last, it holds that key. */
  sample(partName: string, time: number): Sample | undefined {
    const keys = this.#channels.get(partName);
    if (keys === undefined) return undefined;
    const next = keys.findIndex((key) => key.time > time + INSTANT);
    if (next <= 0) return keys.at(next);
    const [from, to] = [keys[next - 1], keys[next]];
    if (time <= from.time) return from;
    const fraction = (time - from.time) / (to.time - from.time);
    return {
      frame: from.frame.lerp(to.frame, from.easing(fraction)),
      weight: from.weight + (to.weight - from.weight) * fraction,
    };
  }

  #addKey(time: number, pose: Instance): void {
    const weight = pose.get<number>("Weight");
    // A pose without weight is there only to hold its sub-poses.
    if (!(weight > 0)) return;
    const easing = easingOf(pose.get<EnumItem>("EasingStyle").name, pose.get<EnumItem>("EasingDirection").name);
    const keys = this.#channels.get(pose.name) ?? [];
    keys.push({ time, weight, easing, frame: pose.get("CFrame") });
    this.#channels.set(pose.name, keys);
  }
}

/** The clips of a game, by animation id. */
export const clipsOf = stateBeside((_: World) => new Map<string, Clip>());

/** Gives the id under which the sequence, as it is now, can be loaded. */
export function registerClip(sequence: Instance, id?: string): string {
  const clips = clipsOf(sequence.world);
  id ??= `sequence://${clips.size + 1}`;
  clips.set(id, new Clip(sequence));
  return id;
}
