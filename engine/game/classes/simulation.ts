// Does for a test what players, physics, the web site and the passing of time do in a real game.
import { registerClip } from "../animation/clip.js";
import { characterOf, childOfClass, humanoidOf } from "../objects/characters.js";
import { cloneTree } from "../objects/copying.js";
import { type ClassDeclaration, method } from "../objects/declarations.js";
import { Instance } from "../objects/instance.js";
import { declare } from "../objects/shorthand.js";
import { describeMismatch } from "../objects/types.js";
import { stepsFor } from "../scheduler/clock.js";
import type { Vector2 } from "../values/screen.js";
import { Vector3 } from "../values/vector3.js";
import { touch } from "./building/parts.js";
import { assetsOf } from "./online.js";
import { fireMice, pointerOf, sightOf } from "./people/mouse.js";
import { accountOf, addPlayer, removePlayer } from "./people/players.js";
import { drive, sit } from "./people/seats.js";
import { equipTool, isUsable, selectBin, unequipAll } from "./people/tools.js";
import { startScriptsIn } from "./basics/scripts.js";

/** A method for something that a player does. The scripts that came with the player's last spawn start first. */
function act(takes: string[], run: (player: Instance, ...args: never[]) => void): ReturnType<typeof method> {
  return method(["Player", ...takes], (_, player: Instance, ...args: never[]) => {
    if (player.parent === undefined) throw new Error(`${player.name} has left the game`);
    startScriptsIn(player);
    run(player, ...args);
  });
}

function bodyOf(player: Instance): Instance {
  const humanoid = humanoidOf(characterOf(player));
  if (humanoid === undefined) throw new Error(`${player.name} has no character with a Humanoid`);
  return humanoid;
}

function releaseAfter({ world }: Instance, seconds: number, release: () => void): void {
  if (seconds > 0) world.scheduler.clock.after(seconds, release);
  else release();
}

function aim(player: Instance, target: unknown): void {
  if (!(target instanceof Vector3 || (target instanceof Instance && target.isA("BasePart")))) {
    throw new TypeError(`the mouse cannot point at that (${describeMismatch("BasePart or Vector3", target)})`);
  }
  pointerOf(player).aim = target;
  fireMice(player, "Move");
}

function activate(player: Instance, target: unknown, seconds: number = 0): void {
  if (target !== undefined) aim(player, target);
  humanoidOf(characterOf(player))?.write("TargetPoint", sightOf(player).hit);
  const held = childOfClass(characterOf(player), "Tool");
  const tool = held && isUsable(held) && !held.get("ManualActivationOnly") ? held : undefined;
  fireMice(player, "Button1Down");
  tool?.fire("Activated");
  releaseAfter(player, seconds, () => {
    fireMice(player, "Button1Up");
    tool?.fire("Deactivated");
  });
}

function pressKey(player: Instance, key: string, seconds: number = 0): void {
  if ([...key].length !== 1) throw new RangeError(`a key is one character, such as "e", not "${key.slice(0, 60)}"`);
  const [name, humanoid] = [key.toLowerCase(), humanoidOf(characterOf(player))];
  fireMice(player, "KeyDown", name);
  if (name === " ") humanoid?.write("Jump", true);
  const letGo = drive(humanoid?.get("SeatPart"), name);
  releaseAfter(player, seconds, () => {
    fireMice(player, "KeyUp", name);
    letGo?.();
  });
}

function equip(player: Instance, item?: Instance): void {
  if (item === undefined) return unequipAll(player);
  if (item.isA("Tool")) return equipTool(bodyOf(player).parent, item);
  if (item.parent?.parent !== player || !item.parent.isA("Backpack")) {
    throw new Error(`${item.fullName} is not in the Backpack of ${player.name}`);
  }
  selectBin(player, item);
}

function click(player: Instance, target: Instance): void {
  if (target.isA("GuiButton")) {
    const [corner, size] = ["AbsolutePosition", "AbsoluteSize"].map((name) => target.get<Vector2>(name));
    const centre = [Math.floor(corner.x + size.x / 2), Math.floor(corner.y + size.y / 2)];
    target.fire("MouseButton1Down", ...centre);
    target.fire("MouseButton1Up", ...centre);
    return target.fire("MouseButton1Click");
  }
  const dialog = target.isA("DialogChoice") ? target.ancestors().find((node) => node.isA("Dialog")) : undefined;
  if (dialog !== undefined) return dialog.fire("DialogChoiceSelected", player, target);
  const detector = target.isA("ClickDetector")
    ? target
    : [target, ...target.ancestors()].map((node) => childOfClass(node, "ClickDetector")).find(Boolean);
  if (detector === undefined)
    throw new Error(`${target.fullName} cannot be clicked: it is no button and has no ClickDetector`);
  detector.fire("MouseClick", player);
}

function seat(player: Instance, target: Instance): void {
  if (!target.isA("Seat") && !target.isA("VehicleSeat")) throw new TypeError(describeMismatch("Seat", target));
  sit(target, bodyOf(player));
}

function registerAsset(self: Instance, id: number, asset: Instance): void {
  const copy = cloneTree(asset);
  if (copy === undefined) throw new Error(`${asset.fullName} cannot be an asset: it is not archivable`);
  assetsOf(self.world).set(id, copy);
}

export const SIMULATION: ClassDeclaration = declare(
  "service Simulation",
  {},
  {
    methods: {
      AddPlayer: method(["string", "number?"], (self, name: string, userId?: number) =>
        addPlayer(self.world, name, userId),
      ),
      RemovePlayer: method(["Player"], (_, player: Instance) => removePlayer(player)),
      Chat: method(["Player", "bytes", "Player?"], (_, player: Instance, message: unknown, recipient?: Instance) => {
        startScriptsIn(player);
        player.fire("Chatted", message, ...(recipient === undefined ? [] : [recipient]));
      }),
      Touch: method(["BasePart", "BasePart"], (_, part: Instance, other: Instance) => touch(part, other, "Touched")),
      EndTouch: method(["BasePart", "BasePart"], (_, part: Instance, other: Instance) =>
        touch(part, other, "TouchEnded"),
      ),
      Click: act(["Instance"], click),
      Equip: act(["BackpackItem?"], equip),
      Aim: act(["any"], aim),
      Activate: act(["any", "number?"], activate),
      PressKey: act(["string", "number?"], pressKey),
      Sit: act(["BasePart"], seat),
      Fire: method(["Instance", "string", "..."], (_, node: Instance, event: string, ...args: unknown[]) =>
        node.event(event).fire(...args),
      ),
      JoinGroup: method(
        ["Player", "number", "number?", "string?"],
        (_, player: Instance, id: number, rank: number = 1, role: string = "Member") =>
          void accountOf(player).groups.set(id, { rank, role }),
      ),
      Befriend: method(["Player", "Player"], (_, one: Instance, other: Instance) => {
        accountOf(one).friends.add(other.get("UserId"));
        accountOf(other).friends.add(one.get("UserId"));
      }),
      GiveAsset: method(
        ["Player", "number"],
        (_, player: Instance, id: number) => void accountOf(player).assets.add(id),
      ),
      RegisterAsset: method(["number", "Instance"], registerAsset),
      RegisterAnimation: method(["string", "KeyframeSequence"], (_, id: string, sequence: Instance) =>
        registerClip(sequence, id),
      ),
      Advance: method(["number"], ({ world: { scheduler } }, seconds: number) =>
        stepsFor(seconds) === 0 ? undefined : scheduler.suspend((wake) => scheduler.clock.after(seconds, wake, true)),
      ),
      Stop: method([], (self) => void (self.world.isStopping = true)),
    },
    events: ["Teleported"],
  },
);
