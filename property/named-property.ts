import type fc from "fast-check";

/** A property with the name under which test runs and `moonproof fuzz` report it. It may be asynchronous. */
export interface NamedProperty {
  name: string;
  property: fc.IRawProperty<unknown>;
  /** For a property whose cases are slow: how many to try at a time. */
  casesPerTurn?: number;
}
