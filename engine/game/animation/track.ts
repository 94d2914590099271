// The playback of one `AnimationTrack`: its position, its weight and its events.
import type { Instance } from "../objects/instance.js";
import { type Clip, INSTANT } from "./clip.js";

export const DEFAULT_FADE_SECONDS = 0.1;
/** In one update. The laps beyond are skipped without their events. */
const MAXIMUM_LAPS = 1000;

export class Track {
  position = 0;
  weight = 0;
  /** From `Play` until the fade-out is over. */
  isActive = false;
  #fadeLeft = 0;
  /** Whether the keyframes at the very position are still to be announced. */
  #isAtStart = false;
  /** Counts the jumps and stops that scripts cause, so that an update notices when a handler has made one. */
  #interruptions = 0;

  constructor(
    readonly instance: Instance,
    readonly clip: Clip,
  ) {}

  get isPlaying(): boolean {
    return this.instance.get("IsPlaying");
  }

  get speed(): number {
    return this.instance.get("Speed");
  }

  /** Whether the passing of time changes anything. */
  get isChanging(): boolean {
    const isStill = this.speed === 0 || (this.clip.length === 0 && this.instance.get<boolean>("Looped"));
    return this.isActive && (!this.isPlaying || this.#fadeLeft > 0 || this.#isAtStart || !isStill);
  }

  play(fadeSeconds: number, weight: number, speed: number): void {
    this.isActive = true;
    this.weight = 0;
    this.seek(speed < 0 ? this.clip.length : 0);
    this.fadeTo(weight, fadeSeconds);
    this.instance.write("Speed", speed);
    this.instance.write("IsPlaying", true);
  }

  stop(fadeSeconds: number): void {
    if (!this.isActive) return;
    this.#interruptions++;
    const wasPlaying = this.isPlaying;
    this.fadeTo(0, fadeSeconds);
    this.instance.write("IsPlaying", false);
    if (wasPlaying) this.instance.fire("Stopped");
  }

  seek(position: number): void {
    this.#interruptions++;
    this.position = Math.max(0, Math.min(position, this.clip.length));
    this.#isAtStart = true;
  }

  fadeTo(weight: number, seconds: number): void {
    const target = Math.max(0, weight);
    this.#fadeLeft = Math.max(0, seconds);
    if (this.#fadeLeft === 0) this.weight = target;
    this.instance.write("WeightTarget", target);
  }

  /** Moves on, and gives the events that are due, to be fired once the joints are in place. */
  update(seconds: number): () => void {
    const events: (() => void)[] = [];
    const secondsAfterEnd = this.isPlaying ? this.#travel(seconds, events) : undefined;
    this.#fade(seconds - (secondsAfterEnd ?? 0));
    const interruptions = this.#interruptions;
    return () => {
      for (const fire of events) if (this.#interruptions === interruptions) fire();
      if (secondsAfterEnd === undefined || this.#interruptions !== interruptions) return;
      this.stop(DEFAULT_FADE_SECONDS);
      if (!this.isPlaying) this.#fade(secondsAfterEnd);
    };
  }

  /** Whether it has stopped and faded out. */
  get isSpent(): boolean {
    return this.isActive && !this.isPlaying && this.#fadeLeft === 0;
  }

  #fade(seconds: number): void {
    const target = this.instance.get<number>("WeightTarget");
    if (!this.isActive) return;
    const isOver = seconds >= this.#fadeLeft - INSTANT;
    this.weight = isOver ? target : this.weight + ((target - this.weight) * seconds) / this.#fadeLeft;
    this.#fadeLeft = isOver ? 0 : this.#fadeLeft - seconds;
  }

  /** Gives the seconds that were left over, if the track has run to its end. */
  #travel(seconds: number, events: (() => void)[]): number | undefined {
    const { length } = this.clip;
    const { speed } = this;
    const isLooped = this.instance.get<boolean>("Looped");
    const [start, end] = speed < 0 ? [length, 0] : [0, length];
    let distance = Math.abs(speed * seconds);
    if (isLooped && length > 0 && distance > MAXIMUM_LAPS * length) {
      distance = MAXIMUM_LAPS * length + (distance % length || 0);
    }
    for (;;) {
      const room = Math.abs(end - this.position);
      if (distance === 0 || distance < room - INSTANT) {
        this.#moveTo(this.position + Math.sign(speed) * distance, events);
        return undefined;
      }
      this.#moveTo(end, events);
      distance = Math.max(0, distance - room);
      if (!isLooped) return Math.min(seconds, distance / Math.abs(speed));
      if (length === 0) return undefined;
      events.push(() => this.instance.fire("DidLoop"));
      this.position = start;
      this.#isAtStart = true;
      if (distance < INSTANT) return undefined;
    }
  }

  /** Passes the keyframes after the present position, up to and including the new one. */
  #moveTo(goal: number, events: (() => void)[]): void {
    const direction = this.speed < 0 ? -1 : 1;
    const from = this.position * direction + (this.#isAtStart ? -INSTANT : INSTANT);
    const passed = this.clip.cues.filter(
      ({ time }) => time * direction > from && time * direction <= goal * direction + INSTANT,
    );
    for (const { name, markers } of direction < 0 ? passed.reverse() : passed) {
      if (name !== "Keyframe") events.push(() => this.instance.fire("KeyframeReached", name));
      for (const marker of markers) events.push(() => this.instance.fire(`marker ${marker.name}`, marker.value));
    }
    this.position = goal;
    this.#isAtStart = false;
  }
}
