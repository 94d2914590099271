// `moonproof/game`: a headless host for event-driven game scripts, built on the public API alone.
export { Game, type GameOptions, type ScriptOptions } from "./game.js";
export type { ClassDeclaration, MethodDeclaration, PropertyDeclaration } from "./objects/declarations.js";
export { Instance } from "./objects/instance.js";
export { type Place, PlaceError } from "./places/place.js";
export { type PlaceOptions, readPlace } from "./places/reader.js";
export type { ScriptFailure } from "./scheduler/scheduler.js";
export type { Connection, Signal } from "./scheduler/signal.js";
export { type DataFile, DataFileError, openDataFile } from "./store/data-file.js";
export { type DataOwner, type DataSlot, MemoryStore, type PlayerDataStore } from "./store/store.js";
export { CFrame } from "./values/cframe.js";
export { BrickColor, Color3 } from "./values/colors.js";
export type { EnumItem } from "./values/enums.js";
export { UDim, UDim2, Vector2 } from "./values/screen.js";
export { Axes, Faces, Ray, Region3 } from "./values/space.js";
export { Vector3 } from "./values/vector3.js";
