import type { Table } from "../tables/table.js";

/** A host object that scripts reach only through its metatable. Create one with `State.newUserdata`. */
export class Userdata<Payload = unknown> {
  /** Set with `State.setMetatable`, which tells the collector. */
  metatable: Table | undefined = undefined;
  mark = 0;
  /** Whether the collector has already queued the finalizer, which runs at most once. */
  finalized = false;

  constructor(
    readonly payload: Payload,
    public environment: Table,
  ) {}

  get type(): "userdata" {
    return "userdata";
  }
}
