// `TimeOfDay`, `ClockTime` and the minutes after midnight are one clock, which only scripts move.
import { type ClassDeclaration, method, stateBeside } from "../../objects/declarations.js";
import type { Instance } from "../../objects/instance.js";
import { computed, declare, each, type ShortProperties, watched } from "../../objects/shorthand.js";
import { CFrame } from "../../values/cframe.js";
import { Color3 } from "../../values/colors.js";
import { Vector3 } from "../../values/vector3.js";

const MINUTES_PER_DAY = 24 * 60;
/** The latitude at which the sun passes straight overhead. */
const TROPIC_DEGREES = 23.5;

const clockOf = stateBeside((_: Instance) => ({ minutes: 14 * 60 }));
const announceChange = (self: Instance): void => self.fire("LightingChanged", false);

function setMinutes(self: Instance, wanted: number): void {
  if (!Number.isFinite(wanted)) throw new Error("the time of day must be a finite number");
  const minutes = wanted - Math.floor(wanted / MINUTES_PER_DAY) * MINUTES_PER_DAY;
  if (minutes === clockOf(self).minutes) return;
  clockOf(self).minutes = minutes;
  self.announce("TimeOfDay");
  self.announce("ClockTime");
  announceChange(self);
}

function timeOfDay(self: Instance): string {
  const seconds = Math.floor(clockOf(self).minutes * 60 + 1e-6);
  return [(seconds / 3600) % 24, (seconds / 60) % 60, seconds % 60]
    .map((count) => String(Math.floor(count)).padStart(2, "0"))
    .join(":");
}

/** Minutes and seconds may be left out. As in the original, a point separates fields as a colon does. */
function setTimeOfDay(self: Instance, text: string): void {
  const match = /^\s*(-?)(\d+)(?:[:.](\d*))?(?:[:.](\d*))?(?:[:.]\d*)?\s*$/.exec(text);
  if (match === null) throw new Error(`bad value for Lighting.TimeOfDay ('${text.slice(0, 60)}' is not HH:MM:SS)`);
  const [hours, minutes, seconds] = match.slice(2).map((field) => Number(field ?? 0));
  setMinutes(self, (match[1] === "-" ? -1 : 1) * (hours * 60 + minutes + seconds / 60));
}

/** The sun rises along +X at six, and the latitude tilts its path. */
function sunDirection(self: Instance): Vector3 {
  const turn = (2 * Math.PI * clockOf(self).minutes) / MINUTES_PER_DAY;
  const tilt = ((self.get<number>("GeographicLatitude") - TROPIC_DEGREES) * Math.PI) / 180;
  return CFrame.fromAngles(0, 0, turn).rotate(new Vector3(0, -Math.cos(tilt), Math.sin(tilt)));
}

const LOOK: ShortProperties = {
  ...each("Ambient ColorShift_Top ColorShift_Bottom", new Color3()),
  OutdoorAmbient: Color3.fromRGB(127, 127, 127),
  Brightness: 1,
  GlobalShadows: false,
  ShadowColor: Color3.fromRGB(179, 179, 184),
  FogColor: Color3.fromRGB(192, 192, 192),
  FogStart: 0,
  FogEnd: 100_000,
  GeographicLatitude: 41.733,
  // The earliest places light a scene with these.
  ...each("TopAmbientV9 BottomAmbientV9 SpotLightV9 ClearColor", new Color3()),
};

export const LIGHTING: ClassDeclaration = declare(
  "service Lighting",
  {
    ...Object.fromEntries(Object.entries(LOOK).map(([name, start]) => [name, watched(start, announceChange)])),
    TimeOfDay: { ...computed("string", timeOfDay, setTimeOfDay), default: "14:00:00" },
    ClockTime: {
      ...computed(
        "number",
        (self) => clockOf(self).minutes / 60,
        (self, hours: number) => setMinutes(self, hours * 60),
      ),
      default: 14,
    },
  },
  {
    methods: {
      GetMinutesAfterMidnight: method([], (self) => clockOf(self).minutes),
      SetMinutesAfterMidnight: method(["number"], setMinutes),
      GetSunDirection: method([], sunDirection),
      GetMoonDirection: method([], (self) => sunDirection(self).scale(-1)),
      GetMoonPhase: method([], () => 0.75),
    },
    events: ["LightingChanged"],
  },
);
