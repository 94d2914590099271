import type { ClassDeclaration } from "../objects/declarations.js";
import { ANIMATION_CLASSES } from "./basics/animation.js";
import { BASE_CLASSES } from "./basics/base.js";
import { EXPLOSION_CLASSES } from "./building/explosions.js";
import { JOINT_CLASSES } from "./building/joints.js";
import { MODEL_CLASSES } from "./building/models.js";
import { MOVER_CLASSES } from "./building/movers.js";
import { PART_CLASSES } from "./building/parts.js";
import { GUI_CLASSES } from "./display/gui.js";
import { LIGHTING } from "./display/lighting.js";
import { LOOK_CLASSES } from "./display/looks.js";
import { SOUND_CLASSES } from "./display/sounds.js";
import { ONLINE_CLASSES } from "./online.js";
import { HUMANOID } from "./people/humanoids.js";
import { MOUSE_CLASSES } from "./people/mouse.js";
import { PLAYER_CLASSES } from "./people/players.js";
import { SEAT_CLASSES } from "./people/seats.js";
import { TEAM_CLASSES } from "./people/teams.js";
import { TOOL_CLASSES } from "./people/tools.js";
import { SCRIPT_CLASSES } from "./basics/scripts.js";
import { SERVICE_CLASSES } from "./services.js";
import { SIMULATION } from "./simulation.js";

/** Each base comes before its heirs. */
export const BUILT_IN_CLASSES: readonly ClassDeclaration[] = [
  [BASE_CLASSES, SCRIPT_CLASSES],
  [MODEL_CLASSES, PART_CLASSES, JOINT_CLASSES, MOVER_CLASSES, EXPLOSION_CLASSES],
  [PLAYER_CLASSES, HUMANOID, TOOL_CLASSES, MOUSE_CLASSES, SEAT_CLASSES, TEAM_CLASSES],
  [LIGHTING, LOOK_CLASSES, SOUND_CLASSES, GUI_CLASSES],
  [ANIMATION_CLASSES, SERVICE_CLASSES, ONLINE_CLASSES, SIMULATION],
].flat(2);

/** The list never grows, so a new built-in class never clashes with one that a host has declared for itself. */
const RESERVED =
  `Instance DataModel Workspace Players Lighting ReplicatedStorage ServerStorage ServerScriptService RunService
  Debris CollectionService Simulation Folder Configuration Backpack Message Hint BindableEvent ValueBase BoolValue IntValue
  NumberValue StringValue ObjectValue Vector3Value CFrameValue Color3Value BrickColorValue LuaSourceContainer BaseScript
  Script ModuleScript PVInstance Model BasePart Part WedgePart TrussPart MeshPart SpawnLocation JointInstance Weld Motor
  Motor6D Player Humanoid Animation AnimationClip AnimationClipProvider AnimationController AnimationTrack Animator
  Keyframe KeyframeMarker KeyframeSequence KeyframeSequenceProvider Pose PoseBase`.split(/\s+/);

/** The classes that `defineClass` may take the place of. */
export const REPLACEABLE_CLASSES = BUILT_IN_CLASSES.map(({ name }) => name).filter((name) => !RESERVED.includes(name));
