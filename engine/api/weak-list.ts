const FIRST_SWEEP = 64;

/** Objects that can be listed for as long as something else holds them. */
export class WeakList<Member extends object> {
  private references: WeakRef<Member>[] = [];
  private nextSweep = FIRST_SWEEP;

  /** `isWanted` lets members be dropped before JavaScript has collected them. */
  constructor(private readonly isWanted: (member: Member) => boolean = () => true) {}

  add(member: Member): WeakRef<Member> {
    if (this.references.length >= this.nextSweep) this.members();
    const reference = new WeakRef(member);
    this.references.push(reference);
    return reference;
  }

  members(): Member[] {
    const members: Member[] = [];
    this.references = this.references.filter((reference) => {
      const member = reference.deref();
      return member !== undefined && this.isWanted(member) && members.push(member) > 0;
    });
    this.nextSweep = Math.max(FIRST_SWEEP, members.length * 2);
    return members;
  }
}
