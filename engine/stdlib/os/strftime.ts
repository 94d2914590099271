// The conversions of glibc's `strftime` in the C locale. Lua passes them one letter at a time, so there are no flags.
import { type CalendarTime, dayNumber, modulo } from "./calendar.js";

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");

const COMPOSITES: Readonly<Record<string, string>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

function padded(value: number, width = 2, filler = "0"): string {
  return String(value).padStart(width, filler);
}

/** An ISO 8601 week belongs to the year of its Thursday. */
function isoWeek(date: CalendarTime): { year: number; week: number } {
  const thursday = dayNumber(date.year, 1, date.dayOfYear + 1) + 3 - modulo(date.weekday - 1, 7);
  let year = date.year + 1;
  while (dayNumber(year, 1, 1) > thursday) year--;
  return { year, week: Math.floor((thursday - dayNumber(year, 1, 1)) / 7) + 1 };
}

function utcOffset(seconds: number): string {
  const minutes = Math.floor(Math.abs(seconds) / 60);
  return (seconds < 0 ? "-" : "+") + padded(Math.floor(minutes / 60)) + padded(minutes % 60);
}

function convert(letter: string, date: CalendarTime, localTime: () => number): string {
  switch (letter) {
    case "a":
      return WEEKDAYS[date.weekday].slice(0, 3);
    case "A":
      return WEEKDAYS[date.weekday];
    case "b":
    case "h":
      return MONTHS[date.month - 1].slice(0, 3);
    case "B":
      return MONTHS[date.month - 1];
    case "C":
      return String(Math.floor((date.year | 0) / 100));
    case "d":
      return padded(date.day);
    case "e":
      return padded(date.day, 2, " ");
    case "g":
      return padded(modulo(isoWeek(date).year | 0, 100));
    case "G":
      return String(isoWeek(date).year | 0);
    case "H":
      return padded(date.hour);
    case "I":
      return padded(date.hour % 12 || 12);
    case "j":
      return padded(date.dayOfYear + 1, 3);
    case "k":
      return padded(date.hour, 2, " ");
    case "l":
      return padded(date.hour % 12 || 12, 2, " ");
    case "m":
      return padded(date.month);
    case "M":
      return padded(date.minute);
    case "n":
      return "\n";
    case "p":
      return date.hour < 12 ? "AM" : "PM";
    case "P":
      return date.hour < 12 ? "am" : "pm";
    case "s":
      return BigInt(localTime()).toString();
    case "S":
      return padded(date.second);
    case "t":
      return "\t";
    case "u":
      return String(date.weekday || 7);
    case "U":
      return padded(Math.floor((date.dayOfYear + 7 - date.weekday) / 7));
    case "V":
      return padded(isoWeek(date).week);
    case "w":
      return String(date.weekday);
    case "W":
      return padded(Math.floor((date.dayOfYear + 7 - modulo(date.weekday - 1, 7)) / 7));
    case "y":
      return padded(modulo(date.year, 100));
    case "Y":
      return String(date.year | 0);
    case "z":
      return utcOffset(date.type.offset);
    case "Z":
      return date.type.abbreviation;
    case "%":
      return "%";
  }
  if (Object.hasOwn(COMPOSITES, letter)) return formatDate(COMPOSITES[letter], date, localTime);
  // What is no conversion is copied. A digit still counts as its width.
  return `%${letter}`.padStart(letter >= "1" && letter <= "9" ? Number(letter) : 0);
}

/** `localTime` gives the time that the date would be in the local zone, for "%s". */
export function formatDate(format: string, date: CalendarTime, localTime: () => number): string {
  return format.replace(/%([^])/g, (_, letter: string) => convert(letter, date, localTime));
}
