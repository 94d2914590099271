// What only changes how things look: meshes, decals, effects, clothes and the marks that are drawn on parts.
import type { ClassDeclaration } from "../../objects/declarations.js";
import { bounded, choice, computed, declare, each, integer, link, plain } from "../../objects/shorthand.js";
import { CFrame } from "../../values/cframe.js";
import { BrickColor, Color3 } from "../../values/colors.js";
import { Vector2 } from "../../values/screen.js";
import { Axes, Faces } from "../../values/space.js";
import { Vector3 } from "../../values/vector3.js";

const ONES = new Vector3(1, 1, 1);
const HANDLE_EVENTS = ["MouseButton1Down", "MouseButton1Up", "MouseDrag", "MouseEnter", "MouseLeave"];
const YELLOW = BrickColor.from("Bright yellow");

const rolls = new WeakMap<object, number>();

export const LOOK_CLASSES: readonly ClassDeclaration[] = [
  declare("abstract DataModelMesh", { Offset: new Vector3(), Scale: ONES, VertexColor: ONES }),
  declare("abstract BevelMesh: DataModelMesh", each("Bevel Bulge", 0)),
  ...plain("BlockMesh: BevelMesh", "CylinderMesh: BevelMesh"),
  declare("FileMesh: DataModelMesh", each("MeshId TextureId", "")),
  declare("SpecialMesh: FileMesh", { MeshType: choice("MeshType") }),

  declare("abstract FaceInstance", { Face: choice("NormalId", "Front") }),
  declare("Decal: FaceInstance", { Texture: "", Transparency: 0, Shiny: 20, Specular: 0 }),
  declare("Texture: Decal", each("StudsPerTileU StudsPerTileV", 2)),

  declare("Fire", {
    Enabled: true,
    Color: Color3.fromRGB(236, 139, 70),
    SecondaryColor: Color3.fromRGB(139, 80, 55),
    ...bounded("Heat", 9, -25, 25),
    ...bounded("Size", 5, 2, 30),
  }),
  declare("Smoke", {
    Enabled: true,
    Color: new Color3(1, 1, 1),
    ...bounded("Opacity", 0.5, 0, 1),
    ...bounded("RiseVelocity", 1, -25, 25),
    ...bounded("Size", 1, 0.1, 100),
  }),
  declare(
    "Sparkles",
    { Enabled: true, SparkleColor: Color3.fromRGB(144, 25, 255) },
    { aliases: { Color: "SparkleColor" } },
  ),
  declare("abstract Light", { Enabled: true, Brightness: 1, Color: new Color3(1, 1, 1), Shadows: false }),
  declare("PointLight: Light", { Range: 8 }),
  declare("SpotLight: Light", { Range: 16, Angle: 90, Face: choice("NormalId", "Front") }),
  declare("Sky", {
    CelestialBodiesShown: true,
    StarCount: integer(3000),
    ...each("SkyboxUp SkyboxDn SkyboxLf SkyboxRt SkyboxFt SkyboxBk", ""),
  }),
  declare(
    "Camera",
    {
      CFrame: CFrame.lookAt(new Vector3(0, 20, 20), new Vector3()),
      Focus: new CFrame(),
      CameraSubject: link(),
      CameraType: choice("CameraType"),
      ...bounded("FieldOfView", 70, 1, 120),
    },
    {
      methods: {
        GetRoll: { run: (self) => rolls.get(self) ?? 0 },
        SetRoll: { takes: ["number"], run: (self, angle: number) => void rolls.set(self, angle) },
      },
      aliases: { CoordinateFrame: "CFrame" },
    },
  ),

  ...plain("abstract CharacterAppearance", "abstract Clothing: CharacterAppearance"),
  declare("Shirt: Clothing", { ShirtTemplate: "" }),
  declare("Pants: Clothing", { PantsTemplate: "" }),
  declare("ShirtGraphic: CharacterAppearance", { Graphic: "" }),
  declare("Skin: CharacterAppearance", { SkinColor: BrickColor.from(226) }),
  declare("BodyColors: CharacterAppearance", {
    ...each("HeadColor LeftArmColor RightArmColor", YELLOW),
    ...each("LeftLegColor RightLegColor", BrickColor.from("Br. yellowish green")),
    TorsoColor: BrickColor.from("Bright blue"),
  }),
  declare("CharacterMesh: CharacterAppearance", {
    BodyPart: choice("BodyPart"),
    ...each("MeshId BaseTextureId OverlayTextureId", integer()),
  }),

  declare("abstract GuiBase3d", {
    Visible: true,
    Transparency: 0,
    Color: BrickColor.from("Bright blue"),
    Color3: computed(
      "Color3",
      (self) => self.get<BrickColor>("Color").color,
      (self, color: Color3) => self.write("Color", BrickColor.from(color)),
    ),
  }),
  declare("abstract PVAdornment: GuiBase3d", { Adornee: link("PVInstance") }),
  declare("SelectionBox: PVAdornment"),
  declare("abstract PartAdornment: GuiBase3d", { Adornee: link("BasePart") }),
  declare("SurfaceSelection: PartAdornment", { TargetSurface: choice("NormalId") }),
  declare("abstract HandlesBase: PartAdornment", {}, { events: HANDLE_EVENTS }),
  declare("Handles: HandlesBase", { Faces: new Faces(0b111111), Style: choice("HandlesStyle") }),
  declare("ArcHandles: HandlesBase", { Axes: new Axes(0b111) }),
  declare("abstract SelectionLasso: GuiBase3d", { Humanoid: link("Humanoid") }),
  declare("SelectionPartLasso: SelectionLasso", { Part: link("BasePart") }),
  declare("SelectionPointLasso: SelectionLasso", { Point: new Vector3() }),
  declare("FloorWire: GuiBase3d", {
    ...each("From To", link("BasePart")),
    Texture: "",
    TextureSize: new Vector2(1, 1),
    CycleOffset: 0,
    StudsBetweenTextures: 4,
    Velocity: 2,
    WireRadius: 0.0625,
  }),
];
