// Between seconds since 1970 and dates of the Gregorian calendar, over the range of years that C's `int` allows.
import type { LocalTimeType, TimeZone } from "../host/host.js";

export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_DAY = 86_400;
/** The calendar repeats every 400 years, which lets `Date` do the work for any year. */
const YEARS_PER_CYCLE = 400;
const DAYS_PER_CYCLE = 146_097;
const MILLISECONDS_PER_DAY = SECONDS_PER_DAY * 1000;

export const UTC: LocalTimeType = { offset: 0, isDaylightSaving: false, abbreviation: "UTC" };

export interface CalendarTime {
  readonly time: number;
  readonly type: LocalTimeType;
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** 0 is Sunday. */
  readonly weekday: number;
  /** From 0. */
  readonly dayOfYear: number;
}

export function modulo(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}

/** Days since 1970. A month or day out of range carries over. */
export function dayNumber(year: number, month: number, day: number): number {
  const carriedYear = year + Math.floor((month - 1) / 12);
  const cycles = Math.floor((carriedYear - 2000) / YEARS_PER_CYCLE);
  const monthStart = Date.UTC(carriedYear - cycles * YEARS_PER_CYCLE, modulo(month - 1, 12)) / MILLISECONDS_PER_DAY;
  return cycles * DAYS_PER_CYCLE + monthStart + day - 1;
}

export function weekdayOf(days: number): number {
  return modulo(days + 4, 7);
}

export function toCalendar(time: number, type: LocalTimeType): CalendarTime {
  // Split first: past 2^53 the offset would be lost in the sum.
  const clock = modulo(time, SECONDS_PER_DAY) + type.offset;
  const days =
    Math.round((time - modulo(time, SECONDS_PER_DAY)) / SECONDS_PER_DAY) + Math.floor(clock / SECONDS_PER_DAY);
  const seconds = modulo(clock, SECONDS_PER_DAY);
  const date = new Date(modulo(days, DAYS_PER_CYCLE) * MILLISECONDS_PER_DAY);
  const year = date.getUTCFullYear() + Math.floor(days / DAYS_PER_CYCLE) * YEARS_PER_CYCLE;
  return {
    time,
    type,
    year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: Math.floor(seconds / SECONDS_PER_HOUR),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    weekday: weekdayOf(days),
    dayOfYear: days - dayNumber(year, 1, 1),
  };
}

/** Whether C's `struct tm` can hold the date. */
export function isRepresentable({ year }: CalendarTime): boolean {
  return ((year - 1900) | 0) === year - 1900;
}

/** Shorter than any period of summer or winter time, and the distance to which glibc looks for one. */
const PROBE_STEP = 601_200;
const PROBE_REACH = 229_222_800;

/** Turns readings of a zone's clock into times, and settles the doubtful ones as glibc's `mktime` does. */
export class ClockReader {
  /** A reading that occurs twice is taken on the same side of the change as the last answer. */
  private lastOffset = 0;

  constructor(private readonly zone: TimeZone) {}

  /** `reading` is in seconds since the local clock showed 1970. */
  toTime(reading: number, isDaylightSaving: boolean | undefined): number {
    const time = this.resolve(reading, isDaylightSaving);
    this.lastOffset = reading - time;
    return time;
  }

  private resolve(reading: number, isDaylightSaving: boolean | undefined): number {
    const zone = this.zone;
    const first = reading - zone(reading - this.lastOffset).offset;
    const time = reading - zone(first).offset;
    const type = zone(time);
    if (reading - type.offset !== time) {
      // The clocks skipped this reading. Taken as winter time, it lands in summer time.
      return type.isDaylightSaving === (isDaylightSaving !== true) ? time : reading - type.offset;
    }
    if (isDaylightSaving === undefined || isDaylightSaving === type.isDaylightSaving) return time;
    for (let distance = PROBE_STEP; distance < PROBE_REACH; distance += PROBE_STEP) {
      const nearby = [zone(time - distance), zone(time + distance)];
      const wanted = nearby.find((other) => other.isDaylightSaving === isDaylightSaving);
      if (wanted !== undefined) return reading - wanted.offset;
    }
    return time + (isDaylightSaving ? -SECONDS_PER_HOUR : SECONDS_PER_HOUR);
  }
}
