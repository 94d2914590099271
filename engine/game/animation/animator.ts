// Blends an animator's tracks into the joints of its model.
import { assemblyOf, frameOf } from "../objects/assembly.js";
import { stateBeside } from "../objects/declarations.js";
import type { Instance } from "../objects/instance.js";
import type { World } from "../objects/world.js";
import { CFrame } from "../values/cframe.js";
import type { EnumItem } from "../values/enums.js";
import type { Vector3 } from "../values/vector3.js";
import type { Sample } from "./clip.js";
import type { Track } from "./track.js";

const PRIORITIES = ["Action4", "Action3", "Action2", "Action", "Movement", "Idle", "Core"];
const REST = new CFrame();
/** The interval over which a velocity is measured. */
const PROBE_SECONDS = 1e-6;
const TICKS_PER_SAMPLE = 100;

/** The animators that have active tracks. */
export const activeAnimators = stateBeside((_: World) => new Set<Animator>());

function average(samples: readonly Sample[]): Sample {
  return samples.reduce((sum, { frame, weight }) => ({
    frame: sum.frame.lerp(frame, weight / (sum.weight + weight)),
    weight: sum.weight + weight,
  }));
}

export class Animator {
  readonly tracks = new Set<Track>();
  /** The joints that the last update moved, which go back to rest when no track moves them any more. */
  #driven = new Set<Instance>();

  constructor(readonly instance: Instance) {}

  get isChanging(): boolean {
    return [...this.tracks].some((track) => track.isChanging);
  }

  activate(track: Track): void {
    this.tracks.add(track);
    activeAnimators(this.instance.world).add(this);
  }

  update(seconds: number): void {
    // A destroyed rig, or a destroyed track, has nothing more to say.
    for (const track of this.tracks) {
      if (this.instance.isLocked || track.instance.isLocked) track.stop(0);
    }
    const announcements = [...this.tracks].map((track) => track.update(seconds));
    this.#pose();
    for (const announce of announcements) announce();
    const spent = [...this.tracks].filter((track) => track.isSpent);
    for (const track of spent) {
      track.isActive = false;
      track.weight = 0;
      this.tracks.delete(track);
    }
    // Handlers, and tracks that ran out, may have changed the weights.
    if ([...this.tracks, ...spent].some((track) => !track.isPlaying)) this.#pose();
    if (this.tracks.size === 0) activeAnimators(this.instance.world).delete(this);
    for (const track of spent) track.instance.fire("Ended");
  }

  /** Gives `Part1` of each joint the velocity of `Part0` plus that of the animation, unless the two are still joined. */
  applyVelocities(joints: readonly Instance[]): void {
    for (const joint of joints) {
      const [parent, child] = [joint.get<Instance | undefined>("Part0"), joint.get<Instance | undefined>("Part1")];
      if (parent === undefined || child === undefined || assemblyOf(parent).has(child)) continue;
      const base = frameOf(parent).multiply(joint.get("C0"));
      const placeAfter = (seconds: number): CFrame =>
        base.multiply(this.#blend(child.name, seconds) ?? REST).multiply(joint.get<CFrame>("C1").inverse());
      const [now, soon] = [placeAfter(0), placeAfter(PROBE_SECONDS)];
      const { axis, angle } = soon.multiply(now.inverse()).toAxisAngle();
      const spin = parent.get<Vector3>("RotVelocity");
      const carried = parent.get<Vector3>("Velocity").add(spin.cross(now.position.subtract(frameOf(parent).position)));
      child.write("Velocity", carried.add(soon.position.subtract(now.position).scale(1 / PROBE_SECONDS)));
      child.write("RotVelocity", spin.add(axis.scale(angle / PROBE_SECONDS)));
    }
  }

  #pose(): void {
    const previous = this.#driven;
    const driven = (this.#driven = new Set());
    for (const joint of this.instance.parent?.parent?.descendants() ?? []) {
      const part = joint.isA("Motor6D") ? joint.get<Instance | undefined>("Part1") : undefined;
      const frame = part && this.#blend(part.name, 0);
      if (frame === undefined) continue;
      driven.add(joint);
      joint.write("Transform", frame);
    }
    for (const joint of previous) if (!driven.has(joint)) joint.write("Transform", REST);
  }

  /**
   * Tracks of one priority are averaged by weight. Their total weight, up to 1, is their share of what the higher
   * priorities have left; the last remainder goes to the rest pose.
   */
  #blend(partName: string, secondsAhead: number): CFrame | undefined {
    const levels: Sample[][] = [];
    for (const track of this.tracks) {
      this.instance.world.scheduler.charge(TICKS_PER_SAMPLE);
      const sample = track.clip.sample(partName, track.position + (track.isPlaying ? secondsAhead * track.speed : 0));
      const weight = (sample?.weight ?? 0) * track.weight;
      if (sample === undefined || !(weight > 0)) continue;
      const level = PRIORITIES.indexOf(track.instance.get<EnumItem>("Priority").name);
      (levels[level] ??= []).push({ frame: sample.frame, weight });
    }
    if (levels.length === 0) return undefined;
    return levels.reduceRight((beneath, samples) => {
      const { frame, weight } = average(samples);
      return beneath.lerp(frame, Math.min(1, weight));
    }, REST);
  }
}

export const animatorOf = stateBeside((instance: Instance) => new Animator(instance));
