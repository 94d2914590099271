// Objects on the screen. They are laid out on a screen of a fixed size, and never drawn.
import { type ClassDeclaration, method } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import {
  choice,
  computed,
  declare,
  each,
  integer,
  link,
  plain,
  type ShortProperties,
  type ShortProperty,
} from "../../objects/shorthand.js";
import { BrickColor, Color3 } from "../../values/colors.js";
import type { EnumItem } from "../../values/enums.js";
import { type UDim, UDim2, Vector2 } from "../../values/screen.js";
import { Vector3 } from "../../values/vector3.js";
import { TWEEN_OPTIONS, tween, type TweenOptions } from "./tweens.js";

export const SCREEN = new Vector2(800, 600);
const INK = Color3.fromRGB(27, 42, 53);

const pixels = ({ scale, offset }: UDim, whole: number): number => scale * whole + offset;

function layOut(self: Instance): { position: Vector2; size: Vector2 } {
  let [position, size] = [new Vector2(), SCREEN];
  for (const node of [self, ...self.ancestors()].reverse()) {
    if (node.isA("BillboardGui"))
      size = new Vector2(...[0, 1].map((axis) => node.get<UDim2>("Size").components[2 * axis + 1]));
    if (!node.isA("GuiObject")) continue;
    const [place, extent] = [node.get<UDim2>("Position"), node.get<UDim2>("Size")];
    const constraint = node.get<EnumItem>("SizeConstraint").name;
    position = new Vector2(position.x + pixels(place.x, size.x), position.y + pixels(place.y, size.y));
    size = new Vector2(
      pixels(extent.x, constraint === "RelativeYY" ? size.y : size.x),
      pixels(extent.y, constraint === "RelativeXX" ? size.x : size.y),
    );
  }
  return { position, size };
}

/** A colour, and the older property that gives it as a `BrickColor`. */
function colors(name: string, start: Color3): ShortProperties {
  return {
    [`${name}3`]: start,
    [name]: computed(
      "BrickColor",
      (self) => BrickColor.from(self.get<Color3>(`${name}3`)),
      (self, { color }: BrickColor) => self.write(`${name}3`, color),
    ),
  };
}

/** `Transparency` reads the first of these and sets them all. */
function transparency(...names: string[]): ShortProperty {
  return computed(
    "number",
    (self) => self.get(names[0]),
    (self, value: number) => names.forEach((name) => self.write(name, value)),
  );
}

/** An estimate: each character is half as wide as the font is high, and lines break only at line ends. */
function textBounds(self: Instance): Vector2 {
  const height = Number(self.get<EnumItem>("FontSize").name.slice("Size".length));
  const lines = String(self.get("Text")).split("\n");
  self.world.scheduler.charge(lines.length);
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  return new Vector2(Math.ceil((longest * height) / 2), lines.length * height);
}

function textFits(self: Instance): boolean {
  const [needed, { size }] = [textBounds(self), layOut(self)];
  return needed.x <= size.x && needed.y <= size.y;
}

const text = (start: string): ShortProperties => ({
  Text: start,
  Font: choice("Font"),
  FontSize: choice("FontSize"),
  ...colors("TextColor", INK),
  ...each("TextScaled TextWrapped", false),
  TextBounds: computed("Vector2", textBounds),
  TextFits: computed("boolean", textFits),
  TextTransparency: 0,
  TextStrokeColor3: new Color3(),
  TextStrokeTransparency: 1,
  TextXAlignment: choice("TextXAlignment", "Center"),
  TextYAlignment: choice("TextYAlignment", "Center"),
  Transparency: transparency("BackgroundTransparency", "TextTransparency"),
});
const TEXT_ALIASES = { TextWrap: "TextWrapped" };

export const GUI_CLASSES: readonly ClassDeclaration[] = [
  declare("Message", { Text: "" }),
  declare("Hint: Message"),
  ...plain("abstract BasePlayerGui", "abstract PlayerGui: BasePlayerGui"),
  declare("service StarterGui: BasePlayerGui", { ShowDevelopmentGui: true, ResetPlayerGuiOnSpawn: true }),
  declare("abstract GuiBase", {
    AbsolutePosition: computed("Vector2", (self) => layOut(self).position),
    AbsoluteSize: computed("Vector2", (self) => layOut(self).size),
  }),
  declare("ScreenGui: GuiBase", { Enabled: true, ResetOnSpawn: true }),
  declare("GuiMain: ScreenGui"),
  declare("BillboardGui: GuiBase", {
    Enabled: true,
    ...each("Active AlwaysOnTop", false),
    ...each("Adornee PlayerToHideFrom", link()),
    ...each("ExtentsOffset StudsOffset", new Vector3()),
    Size: new UDim2(),
    SizeOffset: new Vector2(),
  }),
  declare(
    "abstract GuiObject: GuiBase",
    {
      Visible: true,
      ...each("Active ClipsDescendants Draggable", false),
      ...each("Position Size", new UDim2()),
      SizeConstraint: choice("SizeConstraint"),
      ...each("ZIndex BorderSizePixel", integer(1)),
      ...colors("BackgroundColor", Color3.fromRGB(163, 162, 165)),
      ...colors("BorderColor", INK),
      BackgroundTransparency: 0,
      Transparency: transparency("BackgroundTransparency"),
    },
    {
      methods: {
        TweenPosition: method(["UDim2", ...TWEEN_OPTIONS], (self, Position: UDim2, ...options: TweenOptions) =>
          tween(self, { Position }, options),
        ),
        TweenSize: method(["UDim2", ...TWEEN_OPTIONS], (self, Size: UDim2, ...options: TweenOptions) =>
          tween(self, { Size }, options),
        ),
        TweenSizeAndPosition: method(
          ["UDim2", "UDim2", ...TWEEN_OPTIONS],
          (self, Size: UDim2, Position: UDim2, ...options: TweenOptions) => tween(self, { Size, Position }, options),
        ),
      },
      events: "MouseEnter MouseLeave MouseMoved MouseWheelForward MouseWheelBackward DragBegin DragStopped".split(" "),
    },
  ),
  declare("Frame: GuiObject", { Style: choice("FrameStyle") }),
  declare("abstract GuiLabel: GuiObject"),
  declare("ImageLabel: GuiLabel", { Image: "" }),
  declare("TextLabel: GuiLabel", text("Label"), { aliases: TEXT_ALIASES }),
  declare(
    "abstract GuiButton: GuiObject",
    { ...each("Active AutoButtonColor", true), ...each("Modal Selected", false), Style: choice("ButtonStyle") },
    { events: [1, 2].flatMap((button) => ["Down", "Up", "Click"].map((action) => `MouseButton${button}${action}`)) },
  ),
  declare("ImageButton: GuiButton", { Image: "" }),
  declare("TextButton: GuiButton", text("Button"), { aliases: TEXT_ALIASES }),
  declare(
    "TextBox: GuiObject",
    { ...text("TextBox"), ...each("Active ClearTextOnFocus", true), MultiLine: false },
    { events: ["FocusLost"], aliases: TEXT_ALIASES },
  ),
  declare(
    "Dialog",
    {
      InitialPrompt: "",
      InUse: false,
      ConversationDistance: 25,
      Purpose: choice("DialogPurpose", "Help"),
      Tone: choice("DialogTone"),
    },
    { events: ["DialogChoiceSelected"] },
  ),
  declare("DialogChoice", each("UserDialog ResponseDialog", "")),
];
