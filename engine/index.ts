// The package's main entry. Everything here works in Node and in browsers.
export * from "./bytes/index.js";
export type { LuaArguments } from "./api/arguments.js";
export type { ClassDefinition, PropertyDefinition } from "./api/classes.js";
export type { Tier } from "./api/create-state.js";
export type { EnvironmentOptions, LuaEnvironment, LuaScript } from "./api/environment.js";
export { LuaError, type LuaErrorKind, type LuaLimit } from "./api/bridge/errors.js";
export { VirtualFiles } from "./api/sandbox/files.js";
export { LuaCoroutine, LuaFunction, LuaTable, LuaUserdata } from "./api/handles.js";
export { Lua, type LuaOptions } from "./api/lua.js";
export { multiple, pause, raise, yielding } from "./api/conversion/results.js";
export type { OutputListener, SystemAccess } from "./api/sandbox/sandbox.js";
export type { LuaScope } from "./api/scope.js";
export type { LuaTask, StepOptions, TaskStatus } from "./api/tasks/task.js";
export type { CallLimits, CallOptions, Limits, LuaValue, RunOptions } from "./api/bridge/types.js";
