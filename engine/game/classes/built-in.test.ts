import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ByteString } from "../../index.js";
import { Game, Instance } from "../index.js";
import { deserializeTree, serializeTree } from "../objects/copying.js";
import { play, staged } from "../testing/helpers.js";
import { BUILT_IN_CLASSES } from "./built-in.js";

describe("the table in docs/game.md", () => {
  const page = readFileSync(new URL("../../../docs/game.md", import.meta.url), "utf8");
  const rows = /^\| subject +\| simulated .*\n.*\n((?:\|.*\n)+)/m.exec(page)![1].trim().split("\n");
  const column = (index: number) =>
    rows.flatMap((row) => [...row.split("|")[index + 2].matchAll(/`([^`]+)`/g)].map((match) => match[1]));
  const [simulated, stored, absent] = [0, 1, 2].map(column);
  const game = new Game();
  const exists = (name: string) => {
    const [className, member] = name.split(/[.:]/);
    const found = game.root.world.classes.find(className);
    if (member !== undefined) return found!.members.has(member);
    return found !== undefined || game.root.world.lua.get(className) !== undefined;
  };

  it("lists each class that has objects once", () => {
    const bases = new Set(BUILT_IN_CLASSES.map(({ base }) => base ?? "Instance"));
    const concrete = BUILT_IN_CLASSES.filter(
      ({ name, creatable, service }) => creatable !== false || service || !bases.has(name),
    );
    const timesListed = (name: string) => [...simulated, ...stored].filter((listed) => listed === name).length;
    expect(concrete.map(({ name }) => name).filter((name) => timesListed(name) !== 1)).toEqual([]);
  });

  it("names only what is there, and as absent only what is not", () => {
    expect([...simulated, ...stored].filter((name) => !exists(name))).toEqual([]);
    expect(absent.length).toBeGreaterThan(10);
    expect(absent.filter(exists)).toEqual([]);
  });

  it("calls no class stored that has a rule of its own", () => {
    const hasRule = BUILT_IN_CLASSES.filter((declaration) => "moved" in declaration || "touched" in declaration);
    expect(hasRule.map(({ name }) => name).filter((name) => stored.includes(name))).toEqual([]);
  });
});

describe("the built-in classes", () => {
  it("can each be made, read, assigned to and saved", () => {
    const game = new Game();
    const { world } = game.root;
    for (const { name } of BUILT_IN_CLASSES.filter(({ name }) => world.classes.find(name)!.isCreatable)) {
      const object = game.create(name);
      for (const member of object.class.members.values()) {
        if (member.kind !== "property") continue;
        const value = object.get(member.name);
        if (!member.readOnly) object.set(member.name, value);
      }
      expect(deserializeTree(world, serializeTree(object)!)?.className).toBe(name);
    }
  });

  it("takes the old spellings, and names what is absent", () => {
    expect(
      staged(`local gyro, spin = new("BodyGyro", nil, { cframe = C(1, 2, 3) }), new("BodyAngularVelocity")
        print(gyro:clone().CFrame.p, gyro.maxTorque, spin.angularvelocity, game.workspace, new("Fire", nil, { size = 99 }).Size)
        print(select(2, pcall(function() workspace.Terrain:SetCell() end)):match("SetCell.*"))`),
    ).toBe(
      '1, 2, 3 400000, 0, 400000 0, 2, 0 Workspace 30; SetCell is not a valid member of Terrain "Workspace.Terrain"',
    );
  });

  it("constrains values, and lets a bindable function wait", () => {
    expect(
      staged(`local count, ask = new("IntConstrainedValue"), new("BindableFunction") count.Value = 50 print(count.Value)
        delay(1, function() ask.OnInvoke = function(n) wait(1) return n + 1, "more" end end) print(ask:Invoke(1)) print(time())`),
    ).toMatch(/^10; 2 more; 2(\.01\d+)?$/);
  });

  it("tells scripts of a failure, and drops a listener that fails itself", () => {
    const listener = `game:GetService("ScriptContext").Error:connect(function(text, _, where) print(text, where) error("again") end)`;
    const session = play([listener, "error('boom')"]);
    expect(session.lines()).toEqual(["b:1: boom b"]);
    expect(session.game.failures.map(({ message }) => message)).toEqual(["b:1: boom", "a:1: again"]);
  });

  it("loads a part that was saved when parts were smooth by default", () => {
    const { world } = new Game().root;
    const surfaces = (version: number) => {
      const saved = [version, [["Part", -1, [["BottomSurface", ["EnumItem", "SurfaceType", "Glue"]]], [], []]]];
      const part = deserializeTree(world, ByteString.from(JSON.stringify(saved)))!;
      return [part.get("TopSurface"), part.get("BottomSurface")].join();
    };
    expect(surfaces(1)).toBe("Enum.SurfaceType.Smooth,Enum.SurfaceType.Glue");
    expect(surfaces(2)).toBe("Enum.SurfaceType.Studs,Enum.SurfaceType.Glue");
  });

  it("gives way, once, to a host's own class, service or enum of the same name", () => {
    const game = new Game();
    game.defineEnum("Font", { Runic: 3 });
    for (const name of ["Tool", "Team", "Decal", "Seat"]) {
      game.defineClass({ name, properties: { Script: { type: "Enum.Font" } } });
    }
    game.defineClass({ name: "Teams", service: true, properties: { Count: { type: "number", default: 2 } } });
    expect(String(game.create("Team", { Parent: game.service("Teams") }).get("Script"))).toBe("Enum.Font.Runic");
    expect(game.service("Teams").get("Count")).toBe(2);
    expect(game.addPlayer("Member").get("Character")).toBeInstanceOf(Instance);
    expect(() => game.defineClass({ name: "Tool" })).toThrow("declared already");
    expect(() => game.defineEnum("Font", {})).toThrow("declared already");
    expect(() => game.defineClass({ name: "Part" })).toThrow("declared already");
  });
});
