const FIRST_SWEEP = 64;
/** A `WeakRef` keeps its target until the event loop turns, and with it the whole state. A few members go without. */
const MOST_HELD = 64;

/** Objects that can be listed for as long as something else holds them. */
export class WeakList<Member extends object> {
  private held: Member[] = [];
  private references: WeakRef<Member>[] = [];
  private nextSweep = FIRST_SWEEP;

  /** `isWanted` lets members be dropped before JavaScript has collected them. */
  constructor(
    private readonly isWanted: (member: Member) => boolean = () => true,
    private readonly onWeakened: (member: Member, reference: WeakRef<Member>) => void = () => {},
  ) {}

  add(member: Member): void {
    if (this.held.push(member) < MOST_HELD) return;
    this.weaken();
    if (this.references.length >= this.nextSweep) this.members();
  }

  members(): Member[] {
    this.weaken();
    const members: Member[] = [];
    this.references = this.references.filter((reference) => {
      const member = reference.deref();
      return member !== undefined && this.isWanted(member) && members.push(member) > 0;
    });
    this.nextSweep = Math.max(FIRST_SWEEP, members.length * 2);
    return members;
  }

  private weaken(): void {
    for (const member of this.held.splice(0).filter(this.isWanted)) {
      const reference = new WeakRef(member);
      this.references.push(reference);
      this.onWeakened(member, reference);
    }
  }
}
