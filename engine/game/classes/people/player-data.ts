// The members of `Player` that save and load. Saving a kind's default removes the entry.
import { ByteString } from "../../../index.js";
import { deserializeTree, serializeTree } from "../../objects/copying.js";
import { method, type MethodDeclaration, type PropertyDeclaration } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import type { DataOwner, DataSlot } from "../../store/store.js";

const LIMIT_BYTES = 45_000;
const TICKS_PER_ACCESS = 200;
const TRUE = ByteString.of(1);

type Text = string | ByteString;

function ownerOf(player: Instance): DataOwner {
  return { placeId: player.world.root.get("PlaceId"), userId: player.get("UserId") };
}

function slotOf(player: Instance, kind: DataSlot["kind"], key: Text): DataSlot {
  if (player.parent === undefined) throw new Error(`${player.name} has left the game, so their data is out of reach`);
  if (!player.get("DataReady")) throw new Error(`the data of ${player.name} is not ready; call WaitForDataReady first`);
  player.world.scheduler.charge(TICKS_PER_ACCESS);
  return { ...ownerOf(player), kind, key: ByteString.from(key) };
}

function saver<Value>(
  kind: DataSlot["kind"],
  type: string,
  encode: (value: Value) => ByteString | undefined,
): MethodDeclaration {
  return method(["bytes", type], (self, key: Text, value: Value) => {
    const slot = slotOf(self, kind, key);
    const bytes = encode(value);
    const { store } = self.world;
    if (bytes === undefined) return store.remove(slot);
    if (slot.key.length + bytes.length <= LIMIT_BYTES && store.write(slot, bytes, LIMIT_BYTES)) return;
    throw new Error(`the save would take the data of ${self.name} over the limit of ${LIMIT_BYTES} bytes`);
  });
}

function loader(
  kind: DataSlot["kind"],
  absent: unknown,
  decode: (bytes: ByteString, player: Instance) => unknown,
): MethodDeclaration {
  return method(["bytes"], (self, key: Text) => {
    const bytes = self.world.store.read(slotOf(self, kind, key));
    return bytes === undefined ? absent : decode(bytes, self);
  });
}

function encodeInstance(root: Instance | undefined): ByteString | undefined {
  const bytes = root && serializeTree(root);
  if (root !== undefined && bytes === undefined)
    throw new Error(`${root.fullName} cannot be saved: it is not archivable`);
  return bytes;
}

export const DATA_PROPERTIES: Readonly<Record<string, PropertyDeclaration>> = {
  DataReady: { type: "boolean", readOnly: true },
  DataComplexity: { type: "integer", get: (self) => self.world.store.sizeOf(ownerOf(self)) },
  DataComplexityLimit: { type: "integer", readOnly: true, default: LIMIT_BYTES },
};

export const DATA_METHODS: Readonly<Record<string, MethodDeclaration>> = {
  WaitForDataReady: method([], (self) => (self.get("DataReady") ? undefined : self.signal("DataReady changed").wait())),
  SaveNumber: saver("number", "number", (value: number) =>
    value === 0 ? undefined : ByteString.fromNumber(value, "float64"),
  ),
  SaveString: saver("string", "bytes", (value: Text) => (value === "" ? undefined : ByteString.from(value))),
  SaveBoolean: saver("boolean", "boolean", (value: boolean) => (value ? TRUE : undefined)),
  SaveInstance: saver("instance", "Instance?", encodeInstance),
  LoadNumber: loader("number", 0, (bytes) => bytes.readNumber("float64")),
  LoadString: loader("string", "", (bytes) => (bytes.isValidUtf8() ? bytes.toUtf8() : bytes)),
  LoadBoolean: loader("boolean", false, () => true),
  LoadInstance: loader("instance", undefined, (bytes, player) => deserializeTree(player.world, bytes)),
};
