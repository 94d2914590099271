import { ByteString, type BytesLike, Lua, type OutputListener, type Tier } from "../index.js";
import { activeAnimators } from "./animation/animator.js";
import { BUILT_IN_CLASSES, REPLACEABLE_CLASSES } from "./classes/built-in.js";
import { touch } from "./classes/building/parts.js";
import { addPlayer, removePlayer } from "./classes/people/players.js";
import { scriptState, startIfDue } from "./classes/basics/scripts.js";
import { announceFailure, watchTags } from "./classes/services.js";
import { openGlobals } from "./globals.js";
import { playersOf } from "./objects/characters.js";
import type { ClassDeclaration } from "./objects/declarations.js";
import { createInstance, Instance } from "./objects/instance.js";
import { Registry } from "./objects/registry.js";
import type { World } from "./objects/world.js";
import { placeScript } from "./placement.js";
import { loadPlace } from "./places/loading.js";
import { Place } from "./places/place.js";
import { STEPS_PER_SECOND, stepsFor } from "./scheduler/clock.js";
import { Scheduler, type ScriptFailure } from "./scheduler/scheduler.js";
import { MemoryStore, type PlayerDataStore } from "./store/store.js";
import { Enums } from "./values/enums.js";
import type { Vector3 } from "./values/vector3.js";

export interface GameOptions {
  /** Takes `print`. By default, lines go to `console.log`. */
  readonly stdout?: OutputListener;
  /** Takes warnings and the reports of failures. By default, they go to `console.error`. */
  readonly stderr?: OutputListener;
  /** A new `MemoryStore` by default. */
  readonly store?: PlayerDataStore;
  /** `game.PlaceId`, which player data is kept under; 0 by default. */
  readonly placeId?: number;
  /** `game.CreatorId`; 0 by default. */
  readonly creatorId?: number;
  /** What one script may spend in one step, over all its threads; 50 million by default. */
  readonly ticksPerStep?: number;
  /** What the Lua values of all scripts may take; 256 MiB by default. */
  readonly memoryBytes?: number;
  readonly tier?: Tier;
}

export interface ScriptOptions {
  /** The script's `Name`; "Script" by default. */
  readonly name?: string;
  /** The name in messages and tracebacks; the script's full name by default. */
  readonly file?: string;
  /** By default, what the source asks for. */
  readonly parent?: Instance;
}

const STEP_SECONDS = 1 / STEPS_PER_SECOND;
/** How long handlers that wait get to finish when the game closes. */
const CLOSING_SECONDS = 30;
const MAXIMUM_KEPT_FAILURES = 1000;

function checkSeconds(seconds: number): number {
  if (Number.isFinite(seconds) && seconds >= 0) return seconds;
  throw new RangeError(`a time must be a finite number of seconds that is not negative, but is ${seconds}`);
}

function checkClass(instance: Instance, className: string): Instance {
  if (instance instanceof Instance && instance.isA(className)) return instance;
  throw new TypeError(
    `${className} expected, got ${instance instanceof Instance ? instance.className : String(instance)}`,
  );
}

/** A tree of game objects with its scripts, on simulated time. Nothing happens between calls. */
export class Game {
  /** The object that scripts know as `game`. */
  readonly root: Instance;
  readonly workspace: Instance;
  readonly #world: World;
  readonly #runService: Instance;
  readonly #failures: ScriptFailure[] = [];
  #isClosed = false;

  constructor(options: GameOptions = {}) {
    const { stdout, tier, store = new MemoryStore(), ticksPerStep = 50_000_000, memoryBytes = 256 << 20 } = options;
    if (!(ticksPerStep > 0)) throw new RangeError(`ticksPerStep must be above 0, but is ${ticksPerStep}`);
    const stderr = options.stderr ?? ((text) => console.error("%s", text.replace(/\n$/, "")));
    const warn = (message: string): void => stderr(`${message}\n`, ByteString.from(`${message}\n`));
    // The scheduler needs `debug` for tracebacks. Environments, and so scripts, never inherit it.
    const lua = new Lua({ stdout, stderr, tier, debug: true, limits: { memoryBytes } });
    const scheduler = new Scheduler(lua, ticksPerStep, (failure) => {
      if (this.#failures.length < MAXIMUM_KEPT_FAILURES) this.#failures.push(failure);
      const { script, time, message, traceback } = failure;
      warn(`${script} failed at ${time.toFixed(2)} s: ${message}${traceback && `\n${traceback}`}`);
      announceFailure(this.#world, failure);
    });
    const enums = new Enums();
    const classes = new Registry(enums);
    classes.define(BUILT_IN_CLASSES);
    for (const name of REPLACEABLE_CLASSES) classes.giveUp(name);
    const sharedGlobals = { _G: lua.createTable().keep(), shared: lua.createTable().keep() };
    const getRoot = (): Instance => this.root;
    const getWorkspace = (): Instance => this.workspace;
    this.#world = {
      ...{ lua, scheduler, enums, classes, store, sharedGlobals, warn, isStopping: false, objectCount: 0 },
      service: (name) => this.service(name),
      get root(): Instance {
        return getRoot();
      },
      get workspace(): Instance {
        return getWorkspace();
      },
    };
    this.root = new Instance(this.#world, "DataModel");
    this.root.isLocked = true;
    this.root.write("Name", "Game");
    for (const [name, id = 0] of Object.entries({ PlaceId: options.placeId, CreatorId: options.creatorId })) {
      if (!Number.isSafeInteger(id)) throw new RangeError(`${name} must be a whole number, but is ${id}`);
      this.root.write(name, id);
    }
    this.workspace = this.service("Workspace");
    for (const { name, service } of BUILT_IN_CLASSES) if (service) this.service(name);
    this.#runService = this.service("RunService");
    watchTags(this.root);
    openGlobals(this.#world, stderr);
  }

  /** Simulated seconds since the start. */
  get time(): number {
    return this.#world.scheduler.clock.time;
  }

  /** The errors that no script caught, up to the first thousand. */
  get failures(): readonly ScriptFailure[] {
    return this.#failures;
  }

  /** Whether the passing of time would change nothing: no timer is set, no animation moves, nothing listens to steps. */
  get isIdle(): boolean {
    return (
      !this.#world.scheduler.clock.hasTimers &&
      !["Heartbeat", "Stepped"].some((name) => this.#runService.signal(name).hasListeners) &&
      ![...activeAnimators(this.#world)].some((animator) => animator.isChanging)
    );
  }

  /** Whether a script has called `Simulation:Stop()`. Time then stands still. */
  get isStopped(): boolean {
    return this.#world.isStopping;
  }

  /** It takes the place of a built-in class of the same name, unless the host itself depends on that. */
  defineClass(declaration: ClassDeclaration): void {
    this.#world.classes.define([declaration]);
    const replaced = this.root.children.find((child) => child.class.isService && child.className === declaration.name);
    if (replaced !== undefined) {
      replaced.isLocked = false;
      replaced.destroy();
    }
    if (declaration.service) this.service(declaration.name);
  }

  defineEnum(name: string, values: Readonly<Record<string, number>>): void {
    this.#world.enums.define(name, values);
  }

  /** Gives every script a global. */
  setGlobal(name: string, value: unknown): void {
    this.#world.lua.set(name, value);
  }

  /** `Instance.new`, with properties. `Parent` is set last. */
  create(className: string, properties?: Readonly<Record<string, unknown>>): Instance {
    return createInstance(this.#world, className, properties);
  }

  service(name: string): Instance {
    if (!this.#world.classes.find(name)?.isService) throw new Error(`'${name}' is not a valid service name`);
    const existing = this.root.children.find((child) => child.className === name);
    if (existing !== undefined) return existing;
    const service = new Instance(this.#world, name);
    service.moveTo(this.root);
    service.isLocked = true;
    return service;
  }

  /** Adds a script, and runs it up to its first wait. If it fails, that is in `failures`. */
  addScript(source: BytesLike, options: ScriptOptions = {}): Instance {
    this.#checkOpen();
    const script = placeScript(this.#world, ByteString.from(source), options.name ?? "Script", options.parent);
    scriptState(script).chunkName = options.file;
    startIfDue(script);
    return script;
  }

  /**
   * Adds the objects of a place or model, and runs its scripts up to their first waits. A model goes into `parent`, which
   * is the workspace by default. Gives the objects that are at the top of the file.
   */
  load(place: Place, parent?: Instance): Instance[] {
    this.#checkOpen();
    if (!(place instanceof Place)) throw new TypeError("a place expected: use what `await readPlace(bytes)` gives");
    return loadPlace(this.#world, place, parent && checkClass(parent, "Instance"));
  }

  /** Without a user id, the name decides it. */
  addPlayer(name: string, userId?: number): Instance {
    this.#checkOpen();
    return addPlayer(this.#world, name, userId);
  }

  removePlayer(player: Instance): void {
    removePlayer(checkClass(player, "Player"));
  }

  /** Fires `Touched` on both parts. */
  touch(part: Instance, other: Instance): void {
    touch(checkClass(part, "BasePart"), checkClass(other, "BasePart"), "Touched");
  }

  /** Fires `TouchEnded` on both parts. */
  endTouch(part: Instance, other: Instance): void {
    touch(checkClass(part, "BasePart"), checkClass(other, "BasePart"), "TouchEnded");
  }

  /** Clicks a `ClickDetector` or what holds one, a GUI button, or a `DialogChoice`. */
  click(player: Instance, target: Instance): void {
    this.#simulate("Click", player, target);
  }

  /** Takes a tool in hand or selects a hopper bin. Without an item, puts away what is held. */
  equip(player: Instance, item?: Instance): void {
    this.#simulate("Equip", player, item);
  }

  /** Points the mouse at a part or a point, if one is given, and holds its left button down for so long. */
  activate(player: Instance, target?: Instance | Vector3, seconds = 0): void {
    this.#simulate("Activate", player, target, seconds);
  }

  /** Holds a key such as "e" down for so long. */
  pressKey(player: Instance, key: string, seconds = 0): void {
    this.#simulate("PressKey", player, key, seconds);
  }

  sit(player: Instance, seat: Instance): void {
    this.#simulate("Sit", player, seat);
  }

  chat(player: Instance, message: string, recipient?: Instance): void {
    this.#simulate("Chat", player, message, recipient);
  }

  /** Lets this much time pass, rounded up to whole steps. */
  advance(seconds: number): void {
    const { clock } = this.#world.scheduler;
    const end = clock.step + stepsFor(checkSeconds(seconds));
    if (!this.advanceUntilIdle(seconds) || this.isStopped) return;
    clock.step = end;
  }

  /** Lets time pass until the game is idle or stopped, but for no longer than this. Tells whether it got there. */
  advanceUntilIdle(maximumSeconds: number): boolean {
    this.#checkOpen();
    const { scheduler } = this.#world;
    if (scheduler.isBusy) throw new Error("time cannot be advanced from inside a script or an event");
    for (let steps = stepsFor(checkSeconds(maximumSeconds)); !this.isIdle && !this.isStopped; steps--) {
      if (steps === 0) return false;
      scheduler.inTurn(() => this.#step());
    }
    return true;
  }

  /** Shuts down as a server does: waiting threads end, every player leaves, and `BindToClose` functions run. */
  close(): void {
    if (this.#isClosed) return;
    const { scheduler, lua } = this.#world;
    if (scheduler.isBusy) throw new Error("a game cannot be closed from inside a script or an event");
    this.#isClosed = true;
    scheduler.dropWaiting();
    for (const player of playersOf(this.#world)) removePlayer(player);
    this.root.fire("Close");
    this.root.fire("closing");
    for (let steps = stepsFor(CLOSING_SECONDS); steps > 0 && scheduler.clock.hasTimers; steps--) {
      scheduler.clock.step++;
      scheduler.inTurn(() => scheduler.clock.runDue());
    }
    lua.close();
  }

  #simulate(stimulus: string, ...args: unknown[]): void {
    this.#checkOpen();
    this.service("Simulation").call(stimulus, ...args);
  }

  #step(): void {
    const { clock } = this.#world.scheduler;
    clock.step++;
    for (const animator of [...activeAnimators(this.#world)]) animator.update(STEP_SECONDS);
    this.#runService.fire("Stepped", clock.time, STEP_SECONDS);
    this.#runService.fire("Heartbeat", STEP_SECONDS);
    clock.runDue();
  }

  #checkOpen(): void {
    if (this.#isClosed) throw new Error("this game is closed");
  }
}
