import { type Shape, ShapeKind } from "../tables/shape.js";

/** How many tables along a chain of `__index` are recorded: the receiver is level 0. */
export const PROFILED_LEVELS = 6;
const MAXIMUM_SIGHTINGS = 16;
const RECENT_SHAPES = 64;
const LARGEST_ID = 2 ** 31 - 1;

/** What one shape says about a field. */
export interface Sighting {
  readonly shape: Shape;
  /** -1 if the shape lacks the field. */
  slot: number;
  /** The shape's size when it was asked, which matters for an owned shape that lacks the field. */
  size: number;
  /** A bit for each level at which the shape was met. */
  levels: number;
  /** For an assignment that added the field: the shared shape that resulted. */
  next: Shape | undefined;
}

const NO_SIGHTINGS: readonly Sighting[] = [];

/** The shapes that one field access has met. It is the interpreter's cache, and the compiled tier's guide. */
export class FieldProfile {
  sightings: readonly Sighting[] = NO_SIGHTINGS;
  /** A bit for each level at which a read ended with nil. */
  nilLevels = 0;
  /** The kinds of receiver other than tables that led to a table of methods. */
  sawString = false;
  sawUserdata = false;
  /** Grows with everything new, so that compiled code can tell that it is out of date. */
  version = 0;

  /** Once the sightings are full: the id of a recent shape and its slot, in pairs, by the id's low bits. */
  private recent: Int32Array | undefined = undefined;

  constructor(readonly key: string) {}

  /** Whether the access has met too many shapes to keep, or to test for one by one. */
  get isCrowded(): boolean {
    return this.sightings.length >= MAXIMUM_SIGHTINGS;
  }

  /** The key's slot in a shape that is met at this level, or -1. */
  slotIn(shape: Shape, level: number): number {
    if (!this.isCrowded) return (this.sight(shape, level) as Sighting).slot;
    const recent = (this.recent ??= new Int32Array(2 * RECENT_SHAPES));
    const place = 2 * (shape.id & (RECENT_SHAPES - 1));
    if (recent[place] === shape.id) return recent[place + 1];
    const slot = shape.slotOf(this.key);
    // An owned shape may gain the key later.
    if ((slot < 0 && shape.kind === ShapeKind.Owned) || shape.id > LARGEST_ID) return slot;
    recent[place] = shape.id;
    return (recent[place + 1] = slot);
  }

  /** Records the shape. Undefined once there are too many to keep. */
  sight(shape: Shape, level: number): Sighting | undefined {
    const sightings = this.sightings;
    for (let index = 0; index < sightings.length; index++) {
      const sighting = sightings[index];
      if (sighting.shape !== shape) continue;
      if ((sighting.levels & (1 << level)) === 0 || (sighting.slot < 0 && sighting.size !== shape.size)) {
        sighting.levels |= 1 << level;
        sighting.slot = shape.slotOf(this.key);
        sighting.size = shape.size;
        this.version++;
      }
      return sighting;
    }
    if (sightings.length >= MAXIMUM_SIGHTINGS) return undefined;
    const slot = shape.kind === ShapeKind.Dictionary ? -1 : shape.slotOf(this.key);
    const sighting: Sighting = { shape, slot, size: shape.size, levels: 1 << level, next: undefined };
    // A copy has no spare room, and most accesses only ever meet one shape.
    this.sightings = sightings.length === 0 ? [sighting] : sightings.concat(sighting);
    this.version++;
    return sighting;
  }

  sightNil(level: number): void {
    if (this.isCrowded || (this.nilLevels & (1 << level)) !== 0) return;
    this.nilLevels |= 1 << level;
    this.version++;
  }

  sightReceiver(isString: boolean): void {
    if (isString ? this.sawString : this.sawUserdata) return;
    if (isString) this.sawString = true;
    else this.sawUserdata = true;
    this.version++;
  }
}
