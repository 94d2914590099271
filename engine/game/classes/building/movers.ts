// Body movers hold their settings and move nothing. Each property's older name has a small first letter.
import { type ClassDeclaration, method } from "../../objects/declarations.js";
import { declare, link } from "../../objects/shorthand.js";
import { CFrame } from "../../values/cframe.js";
import { Vector3 } from "../../values/vector3.js";

const up = (length: number): Vector3 => new Vector3(0, length, 0);
const USUAL_LIMIT = new Vector3(4000, 4000, 4000);
const TURNING_LIMIT = new Vector3(400_000, 0, 400_000);
const NO_FORCE = { methods: { GetLastForce: method([], () => new Vector3()) }, aliases: { lastForce: "GetLastForce" } };
/** There is no flight to begin or end. */
const NO_FLIGHT = method([], () => undefined);

export const MOVER_CLASSES: readonly ClassDeclaration[] = [
  declare("abstract BodyMover"),
  declare("BodyForce: BodyMover", { Force: up(1) }),
  declare("BodyThrust: BodyMover", { Force: up(1), Location: new Vector3() }),
  declare("BodyVelocity: BodyMover", { Velocity: up(2), MaxForce: USUAL_LIMIT, P: 1250 }, NO_FORCE),
  declare(
    "BodyPosition: BodyMover",
    { Position: up(50), MaxForce: USUAL_LIMIT, P: 10_000, D: 1250 },
    { ...NO_FORCE, events: ["ReachedTarget"] },
  ),
  declare(
    "BodyGyro: BodyMover",
    { CFrame: new CFrame(), MaxTorque: TURNING_LIMIT, P: 3000, D: 500 },
    { aliases: { cframe: "CFrame" } },
  ),
  declare(
    "BodyAngularVelocity: BodyMover",
    { AngularVelocity: up(2), MaxTorque: USUAL_LIMIT, P: 1250 },
    { aliases: { angularvelocity: "AngularVelocity" } },
  ),
  declare(
    "RocketPropulsion: BodyMover",
    {
      Target: link("BasePart"),
      TargetOffset: new Vector3(),
      TargetRadius: 4,
      CartoonFactor: 0.7,
      MaxSpeed: 30,
      MaxThrust: 4000,
      MaxTorque: new Vector3(400_000, 400_000, 0),
      ...{ ThrustP: 5, ThrustD: 0.001, TurnP: 3000, TurnD: 500 },
    },
    { methods: { Fire: NO_FLIGHT, Abort: NO_FLIGHT }, events: ["ReachedTarget"] },
  ),
];
