// The enums that the built-in classes take. An item's number is one more than the last, from 0, unless it is given.

// prettier-ignore
const ITEMS: Readonly<Record<string, string>> = {
  // Animation
  AnimationPriority: "Core=1000 Idle=0 Movement Action Action2 Action3 Action4",
  PoseEasingStyle: "Linear Constant Elastic Cubic Bounce CubicV2",
  PoseEasingDirection: "In Out InOut",
  // Parts
  Axis: "X Y Z",
  NormalId: "Right Top Back Left Bottom Front",
  FormFactor: "Symmetric Brick Plate Custom",
  PartType: "Ball Block Cylinder",
  Style: "AlternatingSupports BridgeStyleSupports NoSupports",
  SurfaceType: "Smooth Glue Weld Studs Inlet Universal Hinge Motor SteppingMotor Unjoinable",
  InputType: "NoInput LeftTread RightTread Steer Throtle UpDown=6 Action1 Action2 Action3 Action4 Action5 Constant Sin",
  Material: `Plastic=256 SmoothPlastic=272 Neon=288 Wood=512 WoodPlanks=528 Marble=784 Slate=800 Concrete=816 Granite=832
    Brick=848 CorrodedMetal=1040 DiamondPlate=1056 Foil=1072 Metal=1088 Grass=1280 Sand=1296 Fabric=1312 Ice=1536
    Glass=1568`,
  MeshType: "Head Torso Wedge Sphere Cylinder FileMesh Brick Prism Pyramid ParallelRamp RightAngleRamp CornerWedge",
  InOut: "Edge Inset Center",
  LeftRight: "Left Center Right",
  TopBottom: "Top Center Bottom",
  ExplosionType: "NoCraters Craters CratersAndDebris",
  MoveState: "Stopped Coasting Pushing Stopping AirFree",
  // Players
  BinType: "Script GameTool Grab Clone Hammer",
  BodyPart: "Head Torso LeftArm RightArm LeftLeg RightLeg",
  CameraMode: "Classic LockFirstPerson",
  CameraType: "Fixed Attach Watch Track Follow Custom Scriptable",
  MembershipType: "None BuildersClub TurboBuildersClub OutrageousBuildersClub",
  NameOcclusion: "NoOcclusion EnemyOcclusion OccludeAll",
  Status: "Poison Confusion",
  HumanoidStateType: `FallingDown Ragdoll GettingUp Jumping Swimming Freefall Flying Landed Running RunningNoPhysics=10
    StrafingNoPhysics Climbing Seated PlatformStanding Dead Physics None=18`,
  ChatColor: "Blue Green Red",
  DialogPurpose: "Quest Help Shop",
  DialogTone: "Neutral Friendly Enemy",
  // GUI objects
  ButtonStyle: "Custom RobloxButtonDefault RobloxButton",
  FrameStyle: "Custom ChatBlue RobloxSquare RobloxRound ChatGreen ChatRed",
  HandlesStyle: "Resize Movement",
  Font: "Legacy Arial ArialBold SourceSans SourceSansBold",
  FontSize: "Size8 Size9 Size10 Size11 Size12 Size14 Size18 Size24 Size36 Size48",
  TextXAlignment: "Left Right Center",
  TextYAlignment: "Top Center Bottom",
  SizeConstraint: "RelativeXY RelativeXX RelativeYY",
  EasingDirection: "In Out InOut",
  EasingStyle: "Linear Sine Back Quad Quart Quint Bounce Elastic",
  TweenStatus: "Canceled Completed",
  // Services
  CreatorType: "User Group",
  CurrencyType: "Default Robux Tix",
  Genre: "All TownAndCity Fantasy SciFi Ninja Scary Pirate Adventure Sports Funny WildWest War SkatePark Tutorial",
  GearGenreSetting: "AllGenres MatchingGenreOnly",
  ReverbType: `NoReverb GenericReverb PaddedCell Room Bathroom LivingRoom StoneRoom Auditorium ConcertHall Cave Arena Hangar
    CarpettedHallway Hallway StoneCorridor Alley Forest City Mountains Quarry Plain ParkingLot SewerPipe UnderWater`,
};

/** A host may declare its own version of any other. The list never grows, so a new enum never clashes with a host's. */
export const RESERVED_ENUMS =
  "AnimationPriority PoseEasingStyle PoseEasingDirection Axis NormalId FormFactor PartType SurfaceType Material".split(
    " ",
  );

function numbered(items: string): Record<string, number> {
  const values: Record<string, number> = {};
  let next = 0;
  for (const item of items.split(/\s+/)) {
    const [name, number = next] = item.split("=");
    values[name] = Number(number);
    next = values[name] + 1;
  }
  return values;
}

export const STANDARD_ENUMS: ReadonlyMap<string, Readonly<Record<string, number>>> = new Map(
  Object.entries(ITEMS).map(([name, items]) => [name, numbered(items)]),
);
