// What characters carry. A tool is held, and a hat is worn, while it is the child of a character in the workspace.
import { endsOf, isInWorkspace, jointsOf } from "../../objects/assembly.js";
import { characterOf, childOfClass, humanoidOf, isAlive, limbOf, playerOf } from "../../objects/characters.js";
import { type ClassDeclaration, method, stateBeside } from "../../objects/declarations.js";
import { createInstance, type Instance } from "../../objects/instance.js";
import { choice, computed, declare, each, plain, type ShortProperties, watched } from "../../objects/shorthand.js";
import { CFrame } from "../../values/cframe.js";
import { BrickColor } from "../../values/colors.js";
import { Vector3 } from "../../values/vector3.js";
import { startScriptsIn } from "../basics/scripts.js";
import { createMouse, retireMouse } from "./mouse.js";

/** How an item's `Handle` is welded to a character. `frame` names the item's property that is the weld's `C1`. */
interface Mount {
  readonly Name: string;
  readonly limb: string;
  readonly C0: CFrame;
  readonly frame: string;
}

const HAND = new CFrame(new Vector3(0, -1, 0), [1, 0, 0, 0, 0, 1, 0, -1, 0]);
const GRIP: Mount = { Name: "RightGrip", limb: "Right Arm", C0: HAND, frame: "Grip" };
const CROWN: Mount = {
  Name: "HeadWeld",
  limb: "Head",
  C0: new CFrame(new Vector3(0, 0.5, 0)),
  frame: "AttachmentPoint",
};

interface Holding {
  /** The character, or for a hopper bin the player. */
  holder?: Instance;
  weld?: Instance;
  mouse?: Instance;
  /** Whether `Equipped` or `Selected` has fired. */
  isWorking?: boolean;
}

const holdingOf = stateBeside((_: Instance): Holding => ({}));

const wearerOf = (item: Instance): Instance | undefined =>
  humanoidOf(item.parent) && isInWorkspace(item) ? item.parent : undefined;

function attach(item: Instance, character: Instance, { Name, limb, C0, frame }: Mount): void {
  const [Part0, Part1] = [limbOf(character, limb), limbOf(item, "Handle")];
  if (Part0 === undefined || Part1 === undefined) return;
  holdingOf(item).weld =
    jointsOf(Part1).find((joint) => endsOf(joint).includes(Part0)) ??
    createInstance(item.world, "Weld", { Name, C0, C1: item.get(frame), Part0, Part1, Parent: Part0 });
}

/** Ends the holding of an item, if it is held. */
function letGo(item: Instance, event?: string): void {
  const holding = holdingOf(item);
  const { holder, weld, mouse, isWorking } = holding;
  holding.holder = holding.weld = holding.mouse = holding.isWorking = undefined;
  if (holder === undefined) return;
  weld?.destroy();
  if (item.isA("HopperBin")) item.write("Active", false);
  if (event !== undefined && isWorking) item.fire(event);
  if (mouse !== undefined) retireMouse(mouse);
}

function deselectBins(player: Instance | undefined): void {
  for (const item of childOfClass(player, "Backpack")?.children ?? []) letGo(item, "Deselected");
}

/** A player's tools go to the backpack. Those of another character are dropped into the workspace. */
export function putToolsAway(character: Instance | undefined, kept?: Instance): void {
  const player = playerOf(character);
  deselectBins(player);
  for (const tool of character?.children ?? []) {
    if (tool.isA("Tool") && tool !== kept) tool.moveTo(childOfClass(player, "Backpack") ?? tool.world.workspace);
  }
}

export function equipTool(character: Instance | undefined, tool: Instance): void {
  if (character === undefined) throw new Error("a Humanoid without a parent cannot hold a tool");
  putToolsAway(character, tool);
  tool.moveTo(character);
}

/** A tool that lacks the handle it requires can be held, but fires no event. */
const works = (tool: Instance): boolean => !tool.get("RequiresHandle") || limbOf(tool, "Handle") !== undefined;

/** Whether it is held, and would answer a click. */
export const isUsable = (tool: Instance): boolean => holdingOf(tool).isWorking === true && tool.get<boolean>("Enabled");

function toolMoved(tool: Instance): void {
  const holding = holdingOf(tool);
  if (holding.holder !== wearerOf(tool)) letGo(tool, "Unequipped");
  const holder = wearerOf(tool);
  if (holder === undefined || holding.holder === holder) return;
  holding.holder = holder;
  const player = playerOf(holder);
  if (player !== undefined) {
    putToolsAway(holder, tool);
    startScriptsIn(tool);
  }
  if (holding.holder === holder) attach(tool, holder, GRIP);
  if (holding.holder !== holder || !works(tool)) return;
  holding.isWorking = true;
  tool.fire("Equipped", player && (holding.mouse ??= createMouse(player)));
}

function hatMoved(hat: Instance): void {
  const holder = wearerOf(hat);
  if (holder === holdingOf(hat).holder) return;
  letGo(hat);
  holdingOf(hat).holder = holder;
  if (holder !== undefined) attach(hat, holder, CROWN);
}

/** The player's character, if one that is alive has touched an item that nobody has. */
function finderOf(item: Instance, toucher: Instance): Instance | undefined {
  const humanoid = humanoidOf(toucher.parent);
  const isLoose = isInWorkspace(item) && wearerOf(item) === undefined;
  return isLoose && humanoid && isAlive(humanoid) && playerOf(toucher.parent) ? toucher.parent : undefined;
}

export function selectBin(player: Instance, bin: Instance): void {
  const holding = holdingOf(bin);
  if (holding.holder === player) return;
  putToolsAway(characterOf(player));
  deselectBins(player);
  startScriptsIn(bin);
  if (bin.parent?.parent !== player) return;
  holding.holder = player;
  holding.isWorking = true;
  holding.mouse = createMouse(player);
  bin.write("Active", true);
  if (holding.mouse !== undefined) bin.fire("Selected", holding.mouse);
}

export function unequipAll(player: Instance): void {
  deselectBins(player);
  putToolsAway(characterOf(player));
}

/** A `CFrame` property, and those that give its position and axes. */
function mountFrame(name: string, prefix: string): ShortProperties {
  const axis = (index: number, sign = 1): object =>
    computed(
      "Vector3",
      (self) => self.get<CFrame>(name).column(index).scale(sign),
      (self, direction: Vector3) => self.write(name, withAxis(self.get(name), index, direction.scale(sign))),
    );
  return {
    [name]: watched(new CFrame(), (self) => holdingOf(self).weld?.write("C1", self.get(name))),
    [`${prefix}Pos`]: computed(
      "Vector3",
      (self) => self.get<CFrame>(name).position,
      (self, position: Vector3) => self.write(name, self.get<CFrame>(name).at(position)),
    ),
    [`${prefix}Right`]: axis(0),
    [`${prefix}Up`]: axis(1),
    [`${prefix}Forward`]: axis(2, -1),
  };
}

/** Turns a frame the shortest way until one axis has the given direction. */
function withAxis(frame: CFrame, index: number, direction: Vector3): CFrame {
  if (!(direction.magnitude > 0)) return frame;
  const [from, to] = [frame.column(index), direction.unit];
  const normal = from.cross(to);
  const pivot = normal.magnitude > 1e-9 ? normal : frame.column((index + 1) % 3);
  const turn = CFrame.fromAxisAngle(pivot, Math.atan2(normal.magnitude, from.dot(to)));
  return turn.multiply(frame).at(frame.position);
}

export const TOOL_CLASSES: readonly ClassDeclaration[] = [
  ...plain("abstract GuiItem", "Backpack: GuiItem", "service StarterPack: GuiItem", "StarterGear"),
  declare("abstract BackpackItem: GuiItem", { TextureId: "" }),
  declare(
    "Tool: BackpackItem",
    {
      ...each("Enabled CanBeDropped RequiresHandle", true),
      ManualActivationOnly: false,
      ToolTip: "",
      ...mountFrame("Grip", "Grip"),
    },
    {
      methods: {
        Activate: method([], (self) => void (isUsable(self) && self.fire("Activated"))),
        Deactivate: method([], (self) => void (holdingOf(self).isWorking && self.fire("Deactivated"))),
      },
      events: ["Equipped", "Unequipped", "Activated", "Deactivated"],
      moved: toolMoved,
      touched(self, other) {
        const character = finderOf(self, other);
        if (character === undefined) return;
        const backpack = childOfClass(character, "Tool") && childOfClass(playerOf(character), "Backpack");
        self.moveTo(backpack ?? character);
      },
    },
  ),
  declare("Flag: Tool", { TeamColor: BrickColor.from(194) }),
  declare(
    "HopperBin: BackpackItem",
    { Active: false, BinType: choice("BinType") },
    { events: ["Selected", "Deselected"], moved: (self) => letGo(self, "Deselected") },
  ),
  declare("Accoutrement", mountFrame("AttachmentPoint", "Attachment"), {
    moved: hatMoved,
    touched(self, other) {
      const character = finderOf(self, other);
      if (character !== undefined && !childOfClass(character, "Accoutrement")) self.moveTo(character);
    },
  }),
  ...plain("Hat: Accoutrement", "Accessory: Accoutrement"),
];
