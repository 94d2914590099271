// A place or model as its file has it: plain data, which belongs to no game.

/** A file that cannot be loaded. The message names the file and the cause. */
export class PlaceError extends Error {
  override name = "PlaceError";
}

/** A property that names another item of the file by its referent. */
export class Reference {
  constructor(readonly referent: string) {}
}

/** Stands for a value whose type is unknown, or whose text is not of its type. */
export const UNREADABLE = Symbol("unreadable");

export interface Item {
  readonly className: string;
  readonly referent: string | undefined;
  /** An index into the list of items, or -1 at the top. */
  readonly parent: number;
  /** The properties, by their names in the file. Two lists take far less memory than a map for each item. */
  readonly names: string[];
  readonly values: unknown[];
}

/** What `readPlace` gives and `Game.load` takes. It can be loaded any number of times. */
export class Place {
  /** @internal */
  readonly items: readonly Item[];

  /** The items are in the file's order, so a parent comes before its children. @internal */
  constructor(
    readonly file: string,
    items: readonly Item[],
  ) {
    this.items = items;
  }
}
