import { describe, expect, it } from "vitest";
import { staged } from "../../testing/helpers.js";

describe("lighting", () => {
  it.each([
    ['L.TimeOfDay = "6"', "06:00:00 360"],
    ['L.TimeOfDay = "7:5:30"', "07:05:30 425.5"],
    ['L.TimeOfDay = "25:70:00"', "02:10:00 130"],
    ["L.TimeOfDay = 18", "18:00:00 1080"],
    ["L.ClockTime = 0.5", "00:30:00 30"],
    ["L:setMinutesAfterMidnight(-1)", "23:59:00 1439"],
    ["L:SetMinutesAfterMidnight(0.0078125)", "00:00:00 0.0078125"],
  ])("after %s is at %s", (change, time) => {
    expect(staged(`local L = game.lighting ${change} print(L.TimeOfDay, L:GetMinutesAfterMidnight())`)).toBe(time);
  });

  it("announces changes, moves the sun, and refuses what is no time", () => {
    expect(
      staged(`local L = game.Lighting L.GeographicLatitude = 23.5 log(L, "LightingChanged") L.TimeOfDay = "12:00"
        print(round(L:GetSunDirection())) print(select(2, pcall(function() L.TimeOfDay = "noon" end)):match("'.*"))`),
    ).toBe("LightingChanged false; 0, 1, 0; 'noon' is not HH:MM:SS)");
  });
});

it("plays a sound until it is paused or stopped, and a clone is silent", () => {
  expect(
    staged(`local sound = new("Sound", workspace) sound:play() wait(9) print(sound.IsPlaying, sound:Clone().IsPlaying)
      sound:Pause() print(sound.isPlaying, sound.IsPaused)`),
  ).toBe("true false; false true");
});

describe("GUI objects", () => {
  const FRAME = `local frame = new("Frame", new("ScreenGui", game.StarterGui), { Size = UDim2.new(0.5, 0, 0, 100) })`;

  it("lays them out, and clicks a button in its middle", () => {
    expect(
      staged(`${FRAME} frame.Position = UDim2.new(0, 10, 0.5, 0)
        local button = new("TextButton", frame, { Position = UDim2.new(0.5, 0, 0, 0), Size = UDim2.new(0, 20, 1, 0) })
        print(button.AbsolutePosition, button.AbsoluteSize) log(button, "MouseButton1Down", "MouseButton1Click")
        simulation:Click(select(3, join()), button)`),
    ).toBe("210, 300 20, 100; MouseButton1Down 220 350; MouseButton1Click");
  });

  it("estimates the size of a text", () => {
    expect(
      staged(`local label = new("TextLabel", nil, { Text = "four\\nsix by", FontSize = "Size14", Size = UDim2.new(0, 42, 0, 20) })
        print(label.TextBounds, label.TextFits) label.Text = "six by" print(label.TextFits)`),
    ).toBe("42, 28 false; true");
  });

  it("tweens, and lets only an overriding tween cut in", () => {
    expect(
      staged(`${FRAME} local function go(x, overrides)
          return frame:TweenPosition(UDim2.new(0, x, 0, 0), "Out", "Linear", 1, overrides, function(status) print(x, status.Name) end)
        end
        go(100) wait(0.5) print(frame.Position.X.Offset, go(7)) go(-20, true) wait(2) print(frame.Position.X.Offset)`),
    ).toBe("50 false; 100 Canceled; -20 Completed; -20");
  });
});
