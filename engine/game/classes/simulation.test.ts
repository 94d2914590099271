import { describe, expect, it } from "vitest";
import { type Instance, Vector3 } from "../index.js";
import { newSession, staged } from "../testing/helpers.js";

describe("playing the player from TypeScript", () => {
  it("reaches scripts that have only just been handed out", () => {
    const { game, lines, errors } = newSession();
    const Source = `local me = game.Players.LocalPlayer
      me.Chatted:connect(print)
      me.Character.Humanoid.Seated:connect(print)
      script.Parent.Equipped:connect(function(mouse)
        mouse.Button1Down:connect(function() print("aim", mouse.Hit.p) end)
        mouse.KeyUp:connect(function(key) print(key, time()) end)
      end)`;
    const wand = game.create("Tool", { Name: "Wand", RequiresHandle: false, Parent: game.service("StarterPack") });
    game.create("LocalScript", { Source, Parent: wand });
    const bell = game.create("Part", { Parent: game.workspace });
    const clicks: Instance[] = [];
    game
      .create("ClickDetector", { Parent: bell })
      .event("MouseClick")
      .connect((who: Instance) => clicks.push(who));

    const player = game.addPlayer("Member");
    game.equip(player, player.child("Backpack")?.child("Wand"));
    game.activate(player, new Vector3(1, 2, 3));
    game.pressKey(player, "f", 0.5);
    game.advance(1);
    game.equip(player);
    game.activate(player);
    game.chat(player, "hello");
    game.sit(player, game.create("VehicleSeat", { Parent: game.workspace }));
    game.click(player, bell);
    expect(lines()).toEqual(["aim 1, 2, 3", "f 0.5", "hello", "true VehicleSeat"]);
    expect(clicks).toEqual([player]);
    expect(errors()).toBe("");
  });

  it("names what is wrong with a stimulus", () => {
    const { game } = newSession();
    const [player, part] = [game.addPlayer("Member"), game.create("Part", { Parent: game.workspace })];
    expect(() => game.click(player, part)).toThrow("Workspace.Part cannot be clicked");
    expect(() => game.sit(player, part)).toThrow("Seat expected, got Part");
    expect(() => game.equip(player, part)).toThrow("BackpackItem expected, got Part");
    expect(() => game.equip(player, game.create("HopperBin"))).toThrow("is not in the Backpack of Member");
    expect(() => game.activate(player, player)).toThrow("BasePart or Vector3 expected, got Player");
    expect(() => game.pressKey(player, "Shift")).toThrow("a key is one character");
    game.removePlayer(player);
    expect(() => game.pressKey(player, "e")).toThrow("Member has left the game");
  });
});

describe("the web site", () => {
  it("knows what a test has said, and the badges that were awarded", () => {
    expect(
      staged(`local _, _, one = join("One") local _, _, two = join("Two") local badges = game:GetService("BadgeService")
        simulation:JoinGroup(one, 7, 200) simulation:Befriend(one, two) simulation:GiveAsset(two, 5)
        print(one:IsInGroup(7), one:GetRankInGroup(7), two:IsInGroup(7), two:GetRoleInGroup(7), two:IsFriendsWith(one.userId))
        print(game.GamePassService:PlayerHasPass(one, 5), game.MarketplaceService:PlayerOwnsAsset(two, 5))
        print(badges:AwardBadge(one.userId, 9), badges:AwardBadge(one.userId, 9), badges:UserHasBadge(one.userId, 9))`),
    ).toBe("true 200 false Guest true; false true; true false true");
  });

  it("loads only registered assets, and teleports a player out of the game", () => {
    expect(
      staged(`local insert = game:service("InsertService") print(select(2, pcall(insert.LoadAsset, insert, 3)):match("asset 3 %a+"))
        simulation:RegisterAsset(3, new("Hat")) print(insert:LoadAsset(3).Hat)
        log(simulation, "Teleported") game.TeleportService:Teleport(44, (join())) wait() print(game.Players.NumPlayers)`),
    ).toBe("asset 3 cannot; Hat; Teleported Member 44 nil; 0");
  });
});

it("fires any event, and chooses in a dialog", () => {
  expect(
    staged(`local box, dialog = new("TextBox"), new("Dialog") log(box, "FocusLost") log(dialog, "DialogChoiceSelected")
      simulation:Fire(box, "FocusLost", true) simulation:Click(select(3, join()), new("DialogChoice", dialog))`),
  ).toBe("FocusLost true; DialogChoiceSelected Member DialogChoice");
});
