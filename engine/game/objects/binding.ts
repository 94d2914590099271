// Game objects as scripts see them.
import { LuaFunction, multiple } from "../../index.js";
import { functionsOf, noSuchMember } from "../values/binding.js";
import { type Method, stateBeside } from "./declarations.js";
import { createInstance, Instance } from "./instance.js";
import { typeOf } from "./types.js";
import type { World } from "./world.js";

/** The host's work for one access, beyond what the engine counts. */
const TICKS_PER_ACCESS = 10;

export function bindInstances(world: World): void {
  const { lua, scheduler } = world;
  /** A class's code may keep a function that it is given, so the end of a connection must not free it. */
  const keep = (value: unknown): unknown => (value instanceof LuaFunction ? scheduler.hold(value) : value);

  const functionOf = stateBeside((method: Method) =>
    scheduler.hold(
      method.source !== undefined
        ? lua.run<[LuaFunction]>(method.source, { name: "scheduler" })[0]
        : lua.createFunction((args) => {
            const self = args.get(1);
            if (!(self instanceof Instance) || self.class.members.get(method.name)?.kind !== "method") {
              throw new Error(`expected ':' not '.' calling member function ${method.name}`);
            }
            scheduler.charge(TICKS_PER_ACCESS);
            const own = self.member(method.name, "method");
            const fail = (position: number, problem: string): never => args.fail(position + 1, problem);
            // One nil rather than no value, so that `print(part:FindFirstChild("x"))` shows it.
            return (
              own.run(self, ...world.classes.checkArguments(own, args.rest(2).map(keep), fail)) ?? multiple(undefined)
            );
          }),
    ),
  );

  lua.defineClass(Instance, {
    name: "Instance",
    metamethods: { __tostring: (args) => args.instance(1, Instance).name },
    weigh: (self, reach) => self.weigh(reach),
    getOther(self, key) {
      if (typeof key === "number") key = String(key);
      if (typeof key !== "string") throw noSuchMember(typeOf(key), self.className);
      scheduler.charge(TICKS_PER_ACCESS);
      // A child hides a member's old spelling, and in an old place a newer member, but no other.
      const member = self.class.members.get(key);
      const isFirm = member !== undefined && world.oldWays?.newerMembers.has(member) !== true;
      const found = (isFirm ? member : undefined) ?? self.child(key) ?? self.findMember(key);
      if (found === undefined) throw noSuchMember(key, `${self.className} "${self.fullName}"`);
      if (found instanceof Instance) return found;
      if (found.kind === "property") return self.read(found);
      return found.kind === "method" ? functionOf(found) : self.signal(found.name);
    },
    setOther(self, key, value) {
      if (typeof key !== "string") throw noSuchMember(typeOf(key), self.className);
      scheduler.charge(TICKS_PER_ACCESS);
      self.set(key, keep(value));
    },
  });

  lua.set(
    "Instance",
    functionsOf(lua, {
      new(args) {
        const parent = args.get(2) === undefined ? undefined : args.instance(2, Instance);
        return createInstance(world, args.string(1), { Parent: parent });
      },
    }),
  );
  lua.set(
    "typeof",
    lua.createFunction((args) =>
      args.type(1) === "userdata" ? typeOf(args.get(1)) : args.count > 0 ? args.type(1) : args.any(1),
    ),
  );
}
