// A script runs while it is enabled and in a place that runs scripts of its class.
import { type ByteString, LuaError, type LuaFunction, type LuaScript } from "../../../index.js";
import { playerOf } from "../../objects/characters.js";
import { type ClassDeclaration, stateBeside } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import type { World } from "../../objects/world.js";
import { Owner } from "../../scheduler/scheduler.js";

const RUNNING_SERVICES = ["Workspace", "ServerScriptService", "Players"];
const MAXIMUM_SCRIPTS = 20_000;
const REMEMBERED_SOURCES = 64;

interface ScriptState {
  owner?: Owner;
  /** Whose computer it would run on, if not the server. */
  player?: Instance;
  /** Calls off a start that is due. */
  callOff?: () => void;
  /** The name in messages, if not the script's own. */
  chunkName?: string;
}

export const scriptState = stateBeside((_: Instance): ScriptState => ({}));
const census = stateBeside((_: World) => ({ running: 0, hasOverflowed: false }));

const localPlayers = new WeakMap<Owner, Instance | undefined>();

/** The player on whose computer the running script would be, if it is a local one. */
export const localPlayer = ({ scheduler: { owner } }: World): Instance | undefined => owner && localPlayers.get(owner);

const compiledSources = stateBeside((_: World) => new Map<string | ByteString, { name: string; code: LuaScript }>());

/** Clones share their compiled code, which saves memory and lets it grow hot sooner. */
function compile(script: Instance): LuaScript {
  const cache = compiledSources(script.world);
  const source = script.get<string | ByteString>("Source");
  const name = scriptState(script).chunkName ?? script.fullName;
  const known = cache.get(source);
  if (known?.name === name) return known.code;
  if (cache.size >= REMEMBERED_SOURCES) cache.clear();
  const code = script.world.lua.compile(source, { name });
  cache.set(source, { name, code });
  return code;
}

/** The script's source as a function, with globals of its own. */
export function loadScript(script: Instance): LuaFunction {
  const { lua, sharedGlobals, oldWays } = script.world;
  const fallback = oldWays && sharedGlobals._G;
  const environment = lua.createEnvironment({ globals: { ...sharedGlobals, script }, fallback });
  try {
    return compile(script).bind(environment);
  } finally {
    environment.release();
  }
}

/** Runs a script whose start is due, up to its first wait. */
export function startIfDue(script: Instance): void {
  const state = scriptState(script);
  if (state.callOff === undefined) return;
  state.callOff();
  state.callOff = undefined;
  const { scheduler } = script.world;
  const count = census(script.world);
  if (count.running >= MAXIMUM_SCRIPTS) {
    if (!count.hasOverflowed) scheduler.report(script.fullName, `over ${MAXIMUM_SCRIPTS} scripts are running`);
    count.hasOverflowed = true;
    return;
  }
  count.running++;
  const owner = (state.owner = new Owner(script.fullName));
  localPlayers.set(owner, state.player);
  let body: LuaFunction;
  try {
    body = scheduler.hold(loadScript(script));
  } catch (error) {
    if (!(error instanceof LuaError)) throw error;
    return scheduler.report(owner.name, error.message);
  }
  scheduler.call(owner, body, []);
  scheduler.letGo(body);
}

/** The player in whose backpack, GUI or character something is. */
function holderAmong(ancestors: readonly Instance[]): Instance | undefined {
  const holder = ancestors.find((node) => node.isA("Backpack") || node.isA("PlayerGui"))?.parent;
  if (holder?.isA("Player")) return holder;
  return ancestors.map((node) => (node.isA("Model") ? playerOf(node) : undefined)).find(Boolean);
}

function reconsider(script: Instance): void {
  const state = scriptState(script);
  const { scheduler } = script.world;
  const ancestors = script.ancestors();
  const isLocal = script.isA("LocalScript");
  // Before there were local scripts, those of a hopper bin ran on the player's computer.
  const player = isLocal || ancestors.some((node) => node.isA("HopperBin")) ? holderAmong(ancestors) : undefined;
  const shouldRun =
    ancestors.some(({ className }) => RUNNING_SERVICES.includes(className)) &&
    !ancestors.some(({ className }) => className === "StarterGear") &&
    !script.get("Disabled") &&
    (!isLocal || player !== undefined);
  if (!shouldRun || player !== state.player) {
    state.callOff?.();
    if (state.owner !== undefined) {
      scheduler.stop(state.owner);
      census(script.world).running--;
    }
    state.owner = state.callOff = undefined;
  }
  state.player = player;
  if (shouldRun && state.owner === undefined) state.callOff ??= scheduler.clock.after(0, () => startIfDue(script));
}

/** Starts the scripts in an object that would start in the next step, so that they hear of what a player does to it now. */
export function startScriptsIn(container: Instance): void {
  for (const script of container.descendants().filter((node) => node.isA("BaseScript"))) {
    reconsider(script);
    startIfDue(script);
  }
}

export const SCRIPT_CLASSES: readonly ClassDeclaration[] = [
  {
    name: "LuaSourceContainer",
    creatable: false,
    properties: { Source: { type: "bytes" }, LinkedSource: { type: "bytes" } },
  },
  {
    name: "BaseScript",
    base: "LuaSourceContainer",
    creatable: false,
    properties: {
      Disabled: { type: "boolean", changed: reconsider },
      Enabled: {
        type: "boolean",
        default: true,
        get: (self) => !self.get("Disabled"),
        set: (self, isEnabled: boolean) => self.write("Disabled", !isEnabled),
      },
    },
    moved(self, moved) {
      if (moved === self) scriptState(self).owner?.disconnectAll();
      reconsider(self);
    },
  },
  { name: "Script", base: "BaseScript" },
  { name: "LocalScript", base: "Script" },
  { name: "ModuleScript", base: "LuaSourceContainer" },
];
