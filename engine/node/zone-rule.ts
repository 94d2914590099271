// POSIX rules for time zones, such as "CET-1CEST,M3.5.0,M10.5.0/3".
import type { LocalTimeType, TimeZone } from "../stdlib/host/host.js";
import {
  dayNumber,
  modulo,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  toCalendar,
  UTC,
  weekdayOf,
} from "../stdlib/os/calendar.js";

const NAME = String.raw`([A-Za-z]{3,}|<[-+A-Za-z\d]{3,}>)`;
const SPAN = String.raw`([-+]?\d+(?::\d+){0,2})`;
const CHANGE = String.raw`,(J?\d+|M\d+\.\d\.\d)(?:/${SPAN})?`;
const RULE = `^${NAME}(?:${SPAN}(?:${NAME}${SPAN}?(?:${CHANGE}${CHANGE})?)?)?`;

/** The days of the change in the United States, which apply when a rule names none. */
const DEFAULT_START = "M3.2.0";
const DEFAULT_END = "M11.1.0";
const LAST_OF_FEBRUARY = 59;

function secondsOf(span: string, mostHours = Infinity): number {
  const [hours, minutes = 0, seconds = 0] = span.replace(/^[-+]/, "").split(":").map(Number);
  const length = Math.min(hours, mostHours) * SECONDS_PER_HOUR + Math.min(minutes, 59) * 60 + Math.min(seconds, 59);
  return span.startsWith("-") ? -length : length;
}

function dayOfChange(day: string, year: number): number {
  if (day.startsWith("J")) {
    // This form never counts a leap day.
    const count = Number(day.slice(1));
    return count <= LAST_OF_FEBRUARY ? dayNumber(year, 1, count) : dayNumber(year, 3, count - LAST_OF_FEBRUARY);
  }
  if (!day.startsWith("M")) return dayNumber(year, 1, Number(day) + 1);
  const [month, week, weekday] = day.slice(1).split(".").map(Number);
  const first = dayNumber(year, month, 1);
  const candidate = first + modulo(weekday - weekdayOf(first), 7) + 7 * (week - 1);
  return candidate < dayNumber(year, month + 1, 1) ? candidate : candidate - 7;
}

function timeType(name: string, offset: number, isDaylightSaving: boolean): LocalTimeType {
  return { offset, isDaylightSaving, abbreviation: name.replace(/[<>]/g, "") };
}

/** As in glibc, whatever cannot be understood is UTC, under the name that the text starts with. */
export function parseZoneRule(text: string): TimeZone {
  const [, name = "", behind = "0", summerName, summerBehind, ...changes]: (string | undefined)[] =
    new RegExp(RULE).exec(text) ?? [];
  const winter = timeType(name, 0 - secondsOf(behind, 24), false);
  if (summerName === undefined) return () => winter;
  const summerOffset = summerBehind === undefined ? winter.offset + SECONDS_PER_HOUR : 0 - secondsOf(summerBehind, 24);
  const summer = timeType(summerName, summerOffset, true);
  const [startDay = DEFAULT_START, startTime = "2", endDay = DEFAULT_END, endTime = "2"] = changes;
  const startShift = secondsOf(startTime) - winter.offset;
  const endShift = secondsOf(endTime) - summer.offset;
  return (time) => {
    // glibc applies the changes of 1970 to every earlier year.
    const year = Math.max(1970, toCalendar(time, UTC).year);
    const start = dayOfChange(startDay, year) * SECONDS_PER_DAY + startShift;
    const end = dayOfChange(endDay, year) * SECONDS_PER_DAY + endShift;
    return (start > end ? time < end || time >= start : time >= start && time < end) ? summer : winter;
  };
}
