// A character sits for as long as a weld named SeatWeld holds it to the seat.
import { carry, frameOf, isInWorkspace } from "../../objects/assembly.js";
import { humanoidOf, isAlive } from "../../objects/characters.js";
import { type ClassDeclaration, method, stateBeside } from "../../objects/declarations.js";
import { createInstance, type Instance } from "../../objects/instance.js";
import { bounded, declare, integer, link, readOnly } from "../../objects/shorthand.js";
import { CFrame } from "../../values/cframe.js";
import { Vector3 } from "../../values/vector3.js";
import { halfSizeOf } from "../building/boxes.js";

/** For this long after leaving a seat, a touch does not put a character back on it. */
const COOLDOWN_SECONDS = 3;
const BELOW_TORSO = new CFrame(new Vector3(0, -1.5, 0));

const timesOfRising = stateBeside((_: Instance) => new WeakMap<Instance, number>());

/** Does nothing if the seat is disabled or taken, or if the humanoid is dead or on a seat. */
export function sit(seat: Instance, humanoid: Instance): void {
  const torso = humanoid.get<Instance | undefined>("Torso");
  const isFree = !seat.get("Disabled") && !seat.get("Occupant") && !humanoid.get("SeatPart");
  if (torso === undefined || !isFree || !isAlive(humanoid)) return;
  const C0 = new CFrame(new Vector3(0, halfSizeOf(seat).y, 0));
  const weld = createInstance(seat.world, "Weld", { Name: "SeatWeld", C0, C1: BELOW_TORSO, Part0: seat, Part1: torso });
  const rise = (): void => {
    for (const connection of connections) connection.disconnect();
    timesOfRising(seat).set(humanoid, seat.world.scheduler.clock.time);
    humanoid.write("SeatPart", undefined);
    seat.write("Occupant", undefined);
    if (weld.parent === seat) weld.moveTo(undefined);
    humanoid.write("Sit", false);
  };
  const connections = [
    humanoid.signal("rising").connect(rise),
    weld.signal("AncestryChanged").connect((moved: Instance) => {
      if (weld.parent !== seat || (moved !== weld && !isInWorkspace(weld))) rise();
    }),
  ];
  humanoid.write("SeatPart", seat);
  seat.write("Occupant", humanoid);
  carry(torso, frameOf(seat).multiply(C0).multiply(BELOW_TORSO.inverse()));
  if (connections[0].connected) weld.moveTo(seat);
  if (connections[0].connected) humanoid.write("Sit", true);
}

function touched(seat: Instance, other: Instance): void {
  const humanoid = humanoidOf(other.parent);
  if (humanoid === undefined) return;
  const since = seat.world.scheduler.clock.time - (timesOfRising(seat).get(humanoid) ?? -Infinity);
  if (since >= COOLDOWN_SECONDS) sit(seat, humanoid);
}

/** Works the control of a vehicle seat that a key stands for. Gives a function that lets go of it. */
export function drive(seat: Instance | undefined, key: string): (() => void) | undefined {
  const index = ["w", "s", "d", "a"].indexOf(key);
  if (index < 0 || !seat?.isA("VehicleSeat")) return undefined;
  const control = index < 2 ? "Throttle" : "Steer";
  seat.write(control, index % 2 === 0 ? 1 : -1);
  return () => seat.write(control, 0);
}

const PROPERTIES = { Disabled: false, Occupant: readOnly(link("Humanoid")) };
const BEHAVIOUR = { methods: { Sit: method(["Humanoid"], sit) }, touched };
const CONTROLS = { ...bounded("Steer", integer(), -1, 1), ...bounded("Throttle", integer(), -1, 1) };

export const SEAT_CLASSES: readonly ClassDeclaration[] = [
  declare("Seat: Part", PROPERTIES, BEHAVIOUR),
  declare(
    "VehicleSeat: BasePart",
    {
      ...PROPERTIES,
      ...CONTROLS,
      ...{ MaxSpeed: 25, Torque: 10, TurnSpeed: 1, HeadsUpDisplay: true },
      AreHingesDetected: readOnly(integer()),
    },
    BEHAVIOUR,
  ),
  declare(
    "SkateboardPlatform: Part",
    { ...CONTROLS, StickyWheels: true, Controller: readOnly(link()), ControllingHumanoid: readOnly(link("Humanoid")) },
    { events: ["Equipped", "Unequipped", "MoveStateChanged"] },
  ),
];
