// Manual 5.8: the functions of `os` that deal with time.
import { getValue } from "../../runtime/execution/indexing.js";
import {
  argumentAt,
  checkLong,
  checkTable,
  optionalCString,
  optionalLong,
  toInt,
} from "../../runtime/natives/arguments.js";
import { runTask, type Task } from "../../runtime/natives/natives.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import { isTruthy, toNumber } from "../../runtime/values/value.js";
import type { Host, LocalTimeType } from "../host/host.js";
import {
  type CalendarTime,
  ClockReader,
  dayNumber,
  isRepresentable,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  toCalendar,
  UTC,
} from "./calendar.js";
import { formatDate } from "./strftime.js";

const GMT: LocalTimeType = { ...UTC, abbreviation: "GMT" };

/** The most that one byte of a format can grow to, and what it costs. */
const BYTES_PER_FORMAT_BYTE = 16;
const TICKS_PER_FORMAT_BYTE = 16;
const TICKS_PER_CONVERSION = 100;

function now(): number {
  return Math.floor(Date.now() / 1000);
}

function dateTable(state: State, date: CalendarTime): Table {
  const table = state.newTable();
  table.setField("sec", date.second);
  table.setField("min", date.minute);
  table.setField("hour", date.hour);
  table.setField("day", date.day);
  table.setField("month", date.month);
  table.setField("year", date.year | 0);
  table.setField("wday", date.weekday + 1);
  table.setField("yday", date.dayOfYear + 1);
  table.setField("isdst", date.type.isDaylightSaving);
  return table;
}

function* readField(state: State, table: Table, key: string, fallback?: number): Task<number> {
  const field = state.first(yield getValue(state, table, key));
  state.meter.parse(field);
  const value = toNumber(field) ?? fallback;
  if (value === undefined) throw libraryFault(`field '${key}' missing in date table`);
  return toInt(value);
}

export function timeFunctions(state: State, host: Host): Record<string, NativeBody> {
  const zone = host.timeZone ?? ((): LocalTimeType => UTC);
  const reader = new ClockReader(zone);
  const birth = host.processorTime === undefined ? performance.now() : 0;

  function* timeOfTable(table: Table): Task {
    const second = yield* readField(state, table, "sec", 0);
    const minute = yield* readField(state, table, "min", 0);
    const hour = yield* readField(state, table, "hour", 12);
    const day = yield* readField(state, table, "day");
    // C counts months from 0 and years from 1900, in 32 bits.
    const month = (((yield* readField(state, table, "month")) - 1) | 0) + 1;
    const year = (((yield* readField(state, table, "year")) - 1900) | 0) + 1900;
    const flag = state.first(yield getValue(state, table, "isdst"));
    state.spend(TICKS_PER_CONVERSION);
    // Surplus seconds are elapsed time: they may cross a change of the clocks.
    const shownSecond = Math.max(0, Math.min(59, second));
    const reading = dayNumber(year, month, day) * SECONDS_PER_DAY + hour * SECONDS_PER_HOUR + minute * 60 + shownSecond;
    const time = reader.toTime(reading, flag === undefined ? undefined : isTruthy(flag)) + second - shownSecond;
    return time !== -1 && isRepresentable(toCalendar(time, zone(time))) ? time : undefined;
  }

  return {
    clock: () => host.processorTime?.() ?? Math.round((performance.now() - birth) * 1000) / 1e6,
    date(args) {
      const request = optionalCString(args, 1, "%c");
      const time = optionalLong(args, 2, now());
      const isUniversal = request.startsWith("!");
      const format = isUniversal ? request.slice(1) : request;
      const date = toCalendar(time, isUniversal ? GMT : zone(time));
      if (!isRepresentable(date)) return undefined;
      if (format === "*t") return dateTable(state, date);
      state.reserveString(format.length * BYTES_PER_FORMAT_BYTE);
      let localTime = isUniversal ? undefined : time;
      // In pieces that part no conversion, between which a deadline or an abort can end the work.
      return format.replace(/(?:%[^]?|[^%]){1,1024}/g, (piece) => {
        state.spend(piece.length * TICKS_PER_FORMAT_BYTE);
        return formatDate(piece, date, () => (localTime ??= reader.toTime(time, false)));
      });
    },
    difftime(args) {
      // Of two bad arguments, the reference names the second.
      const start = optionalLong(args, 2, 0);
      return checkLong(args, 1) - start;
    },
    time: (args) => (argumentAt(args, 1) === undefined ? now() : runTask(state, timeOfTable(checkTable(args, 1)))),
  };
}
