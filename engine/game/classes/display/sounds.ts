// A sound has no length here, so it plays until it is paused or stopped.
import { type ClassDeclaration, method, type MethodDeclaration } from "../../objects/declarations.js";
import { bounded, choice, computed, declare, each, readOnly } from "../../objects/shorthand.js";

const switchTo = (isPlaying: boolean, event: string): MethodDeclaration =>
  method([], (self) => {
    self.write("IsPlaying", isPlaying);
    self.fire(event, self.get("SoundId"));
  });

export const SOUND_CLASSES: readonly ClassDeclaration[] = [
  declare(
    "Sound",
    {
      SoundId: "",
      Pitch: 1,
      ...bounded("Volume", 0.5, 0, 10),
      ...each("Looped PlayOnRemove", false),
      IsPlaying: readOnly(false),
      IsPaused: computed("boolean", (self) => !self.get("IsPlaying")),
      Playing: computed(
        "boolean",
        (self) => self.get("IsPlaying"),
        (self, isPlaying: boolean) => self.write("IsPlaying", isPlaying),
      ),
    },
    {
      methods: {
        Play: switchTo(true, "Played"),
        Resume: switchTo(true, "Resumed"),
        Pause: switchTo(false, "Paused"),
        Stop: switchTo(false, "Stopped"),
      },
      events: ["Played", "Resumed", "Paused", "Stopped", "Ended"],
      aliases: { PlaybackSpeed: "Pitch" },
    },
  ),
  declare("StockSound: Sound"),
  declare("service SoundService", {
    AmbientReverb: choice("ReverbType"),
    DistanceFactor: 10,
    ...each("DopplerScale RolloffScale", 1),
  }),
];
