// A humanoid's health, and the state that it is in. Each state has an event, which fires when the state begins or ends.
import { assemblyOf, frameOf, isAnchored, isInWorkspace, moveTogether, partsIn } from "../../objects/assembly.js";
import { isShielded, limbOf } from "../../objects/characters.js";
import { type ClassDeclaration, method, type MethodDeclaration, stateBeside } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import { choice, computed, declare, link, readOnly, type ShortProperty, watched } from "../../objects/shorthand.js";
import { STEPS_PER_SECOND } from "../../scheduler/clock.js";
import type { EnumItem } from "../../values/enums.js";
import { Vector3 } from "../../values/vector3.js";
import { ANIMATOR_PROXY } from "../basics/animation.js";
import { equipTool, putToolsAway } from "./tools.js";

const JUMP_SECONDS = 0.5;
const LONGEST_WALK_SECONDS = 8;
const MOST_STATUSES = 100;

/** The events of these states give true at the beginning and false at the end. */
const SWITCH_EVENTS: Readonly<Record<string, string>> = {
  FallingDown: "FallingDown",
  Freefall: "FreeFalling",
  GettingUp: "GettingUp",
  Jumping: "Jumping",
  PlatformStanding: "PlatformStanding",
  Ragdoll: "Ragdoll",
  Seated: "Seated",
  StrafingNoPhysics: "Strafing",
};
/** These states have events of their own names, which give a speed. */
const SPEED_EVENTS = ["Running", "Climbing", "Swimming"];

interface Condition {
  state: string;
  endWalk?: () => void;
  callOffLanding?: () => void;
  readonly limbs: Map<string, Instance | undefined>;
  readonly statuses: Set<unknown>;
}

const conditionOf = stateBeside((_: Instance): Condition => ({
  state: "Running",
  limbs: new Map(),
  statuses: new Set(),
}));
const isDead = (self: Instance): boolean => conditionOf(self).state === "Dead";
const stateItem = (self: Instance, name: string): unknown => self.world.enums.item("HumanoidStateType", name);

function enter(self: Instance, state: string): void {
  const condition = conditionOf(self);
  const previous = condition.state;
  if (previous === state || previous === "Dead") return;
  condition.state = state;
  condition.callOffLanding?.();
  if (previous === "Seated") self.write("Sit", false);
  if (previous in SWITCH_EVENTS) self.fire(SWITCH_EVENTS[previous], false);
  if (state === "Seated") self.fire("Seated", true, self.get("SeatPart"));
  else if (state in SWITCH_EVENTS) self.fire(SWITCH_EVENTS[state], true);
  if (SPEED_EVENTS.includes(state))
    self.fire(state, state === "Running" && !condition.endWalk ? 0 : self.get("WalkSpeed"));
  self.fire("StateChanged", stateItem(self, previous), stateItem(self, state));
  if (state !== "Dead") return;
  condition.endWalk?.();
  self.set("Health", 0);
  self.parent?.fire("humanoid died");
  self.fire("Died");
}

/** A property that holds the humanoid in a state while it is true. */
function stance(name: string, state: string): ShortProperty {
  return watched(false, (self) => {
    if (self.get(name)) return enter(self, state);
    if (name === "Sit") self.fire("rising");
    if (conditionOf(self).state === state) enter(self, "Running");
  });
}

/** The dead stay dead, unless they are outside the workspace, where a script may be putting one together. */
function setHealth(self: Instance, wanted: number): void {
  const previous = self.get<number>("Health");
  const health = isDead(self) && isInWorkspace(self) ? 0 : Math.max(0, Math.min(wanted, self.get("MaxHealth"))) || 0;
  if (health > 0 && isDead(self)) conditionOf(self).state = "Running";
  self.write("Health", health);
  if (health !== previous) self.fire("HealthChanged", health);
  if (self.get("Health") === 0) enter(self, "Dead");
}

/** A jump begins in the next step, so a script that watches `Jump` can call it off. */
function jumpSoon(self: Instance): void {
  const { clock } = self.world.scheduler;
  const next = (seconds: number, state: string, then?: () => void): void => {
    conditionOf(self).callOffLanding = clock.after(seconds, () => {
      enter(self, state);
      if (conditionOf(self).state === state) then?.();
    });
  };
  if (!self.get("Jump")) return;
  clock.after(0, () => {
    if (self.get("Jump") && ["Running", "Seated", "Climbing", "Swimming"].includes(conditionOf(self).state)) {
      enter(self, "Jumping");
      if (conditionOf(self).state === "Jumping") next(0, "Freefall", () => next(JUMP_SECONDS, "Running"));
    }
    self.write("Jump", false);
  });
}

/** Takes one step on the level, through anything in the way. Tells whether that reached the goal. */
function stride(self: Instance, goal: Vector3): boolean {
  const torso = self.get<Instance | undefined>("Torso");
  if (torso === undefined || !isInWorkspace(self) || self.get("Sit") || self.get("PlatformStand")) return false;
  const frame = frameOf(torso);
  const rest = new Vector3(goal.x - frame.position.x, 0, goal.z - frame.position.z);
  const length = Math.max(0, self.get<number>("WalkSpeed")) / STEPS_PER_SECOND;
  const joined = [...assemblyOf(torso)];
  if (joined.some(isAnchored) || !Number.isFinite(rest.magnitude)) return false;
  const isLast = rest.magnitude <= length;
  const end = isLast ? new Vector3(goal.x, frame.position.y, goal.z) : frame.position.add(rest.unit.scale(length));
  const body = partsIn(self.parent as Instance).filter((part) => part.parent === torso.parent && !isAnchored(part));
  moveTogether(torso, frame.at(end), new Set([...joined, ...body]));
  return isLast;
}

/** The goal keeps its place in relation to `WalkToPart`. */
function walk(self: Instance, point: Vector3, part?: Instance): void {
  const condition = conditionOf(self);
  const wasWalking = condition.endWalk !== undefined;
  self.write("WalkToPart", part);
  self.write("WalkToPoint", point);
  condition.endWalk?.();
  if (isDead(self)) return;
  const offset = part && frameOf(part).inverse().transform(point);
  let steps = LONGEST_WALK_SECONDS * STEPS_PER_SECOND;
  const callOff = self.world.scheduler.clock.everyStep(() => {
    const hasArrived = stride(self, part && offset ? frameOf(part).transform(offset) : point);
    if ((!hasArrived && --steps > 0) || condition.endWalk !== endWalk) return;
    endWalk();
    if (condition.state === "Running") self.fire("Running", 0);
    self.fire("MoveToFinished", hasArrived);
  });
  function endWalk(): void {
    callOff();
    condition.endWalk = undefined;
  }
  condition.endWalk = endWalk;
  if (!wasWalking && condition.state === "Running") self.fire("Running", self.get("WalkSpeed"));
}

/** The part that a script has named, or else the character's part of that name. */
function limb(name: string): ShortProperty {
  return computed(
    "BasePart",
    (self) => conditionOf(self).limbs.get(name) ?? limbOf(self.parent, name),
    (self, part?: Instance) => conditionOf(self).limbs.set(name, part),
  );
}

/** Each tells whether the status was there, or whether it changed. */
function statusMethods(noun: string, type: string): Record<string, MethodDeclaration> {
  const given = (self: Instance, status: unknown): unknown => status ?? self.world.enums.item("Status", "Poison");
  const change = (isAdded: boolean): MethodDeclaration =>
    method([type], (self, named: unknown) => {
      const [{ statuses }, status] = [conditionOf(self), given(self, named)];
      if (statuses.has(status) === isAdded) return false;
      if (isAdded && statuses.size >= MOST_STATUSES)
        throw new Error(`a Humanoid has at most ${MOST_STATUSES} statuses`);
      statuses[isAdded ? "add" : "delete"](status);
      self.fire(`${noun}${isAdded ? "Added" : "Removed"}`, status);
      return true;
    });
  return {
    [`Add${noun}`]: change(true),
    [`Remove${noun}`]: change(false),
    [`Has${noun}`]: method([type], (self, status: unknown) => conditionOf(self).statuses.has(given(self, status))),
  };
}

export const HUMANOID: ClassDeclaration = declare(
  "Humanoid",
  {
    MaxHealth: watched(100, (self) => setHealth(self, self.get("Health"))),
    Health: { type: "number", default: 100, set: setHealth },
    RequiresNeck: true,
    WalkSpeed: 16,
    JumpPower: 50,
    HipHeight: 0,
    Jump: watched(false, jumpSoon),
    Sit: stance("Sit", "Seated"),
    PlatformStand: stance("PlatformStand", "PlatformStanding"),
    SeatPart: readOnly(link("BasePart")),
    NameOcclusion: choice("NameOcclusion", "OccludeAll"),
    TargetPoint: new Vector3(),
    WalkToPoint: { type: "Vector3", set: (self: Instance, point: Vector3) => walk(self, point) },
    WalkToPart: link("BasePart"),
    RootPart: computed("BasePart", (self) => self.parent?.child("HumanoidRootPart")),
    Torso: limb("Torso"),
    LeftLeg: limb("Left Leg"),
    RightLeg: limb("Right Leg"),
  },
  {
    methods: {
      ...ANIMATOR_PROXY,
      ...statusMethods("Status", "Enum.Status?"),
      ...statusMethods("CustomStatus", "string"),
      GetStatuses: method([], (self) => conditionOf(self).statuses),
      TakeDamage: method(["number"], (self, damage: number) => {
        if (!isShielded(self.parent)) setHealth(self, self.get<number>("Health") - damage);
      }),
      MoveTo: method(["Vector3", "BasePart?"], walk),
      EquipTool: method(["Tool"], (self, tool: Instance) => equipTool(self.parent, tool)),
      UnequipTools: method([], (self) => putToolsAway(self.parent)),
      GetState: method([], (self) => stateItem(self, conditionOf(self).state)),
      ChangeState: method(["Enum.HumanoidStateType"], (self, { name }: EnumItem) =>
        name === "Jumping" ? self.write("Jump", true) : enter(self, name),
      ),
    },
    events: [
      ...Object.values(SWITCH_EVENTS),
      ...SPEED_EVENTS,
      ..."Died HealthChanged StateChanged MoveToFinished AnimationPlayed".split(" "),
      ..."StatusAdded StatusRemoved CustomStatusAdded CustomStatusRemoved".split(" "),
    ],
    moved(self) {
      if (self.get("SeatPart") !== undefined && !isInWorkspace(self)) self.write("Sit", false);
    },
  },
);
