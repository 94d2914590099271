import type { ByteString } from "../../index.js";

/** Whose data it is. */
export interface DataOwner {
  readonly placeId: number;
  readonly userId: number;
}

/** Where one value lies. Each kind of value has keys of its own. */
export interface DataSlot extends DataOwner {
  readonly kind: "number" | "string" | "boolean" | "instance";
  readonly key: ByteString;
}

/** Keeps what scripts save for players. An owner's size is the sum of the lengths of its keys and values. */
export interface PlayerDataStore {
  read(slot: DataSlot): ByteString | undefined;
  /** Gives false, and changes nothing, if the owner's size would pass `limit`. */
  write(slot: DataSlot, value: ByteString, limit: number): boolean;
  remove(slot: DataSlot): void;
  sizeOf(owner: DataOwner): number;
}

/** Player data that lasts as long as this object. Give it to a second game to simulate a restart. */
export class MemoryStore implements PlayerDataStore {
  readonly #accounts = new Map<string, { size: number; readonly values: Map<string, ByteString> }>();

  read(slot: DataSlot): ByteString | undefined {
    return this.#accounts.get(nameOfOwner(slot))?.values.get(nameOfSlot(slot));
  }

  write(slot: DataSlot, value: ByteString, limit: number): boolean {
    const account = this.#accounts.get(nameOfOwner(slot)) ?? { size: 0, values: new Map<string, ByteString>() };
    const size = account.size - this.#costOf(slot) + slot.key.length + value.length;
    if (size > limit) return false;
    account.size = size;
    account.values.set(nameOfSlot(slot), value);
    this.#accounts.set(nameOfOwner(slot), account);
    return true;
  }

  remove(slot: DataSlot): void {
    const account = this.#accounts.get(nameOfOwner(slot));
    if (account === undefined) return;
    account.size -= this.#costOf(slot);
    account.values.delete(nameOfSlot(slot));
  }

  sizeOf(owner: DataOwner): number {
    return this.#accounts.get(nameOfOwner(owner))?.size ?? 0;
  }

  #costOf(slot: DataSlot): number {
    const value = this.read(slot);
    return value === undefined ? 0 : slot.key.length + value.length;
  }
}

function nameOfOwner({ placeId, userId }: DataOwner): string {
  return `${placeId} ${userId}`;
}

function nameOfSlot({ kind, key }: DataSlot): string {
  return `${kind} ${key.toLatin1()}`;
}
