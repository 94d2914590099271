// The local time zone, found as the C library finds it. `Date` knows neither POSIX rules nor names such as "CEST".
import { readFileSync, statSync } from "node:fs";
import type { LocalTimeType, TimeZone } from "../stdlib/host/host.js";
import { UTC } from "../stdlib/os/calendar.js";
import { parseZoneRule } from "./zone-rule.js";

const HEADER_SIZE = 44;
const COUNTS_OFFSET = 20;
const TYPE_SIZE = 6;
const LARGEST_ZONE_FILE = 1 << 20;

/** One block of a TZif file (RFC 8536), with times of `timeSize` bytes. */
function readBlock(
  data: Buffer,
  start: number,
  timeSize: 4 | 8,
): { times: number[]; typesAfter: LocalTimeType[]; types: LocalTimeType[]; end: number } {
  const [universalCount, standardCount, leapCount, timeCount, typeCount, nameSize] = [0, 1, 2, 3, 4, 5].map((index) =>
    data.readUInt32BE(start + COUNTS_OFFSET + 4 * index),
  );
  const timesAt = start + HEADER_SIZE;
  const indicesAt = timesAt + timeCount * timeSize;
  const typesAt = indicesAt + timeCount;
  const namesAt = typesAt + typeCount * TYPE_SIZE;
  const end = namesAt + nameSize + leapCount * (timeSize + 4) + standardCount + universalCount;
  if (end > data.length || typeCount === 0) throw new RangeError("the zone file is damaged");
  const types = Array.from({ length: typeCount }, (_, index): LocalTimeType => {
    const at = typesAt + index * TYPE_SIZE;
    const nameAt = namesAt + data[at + 5];
    const abbreviation = data.toString("latin1", nameAt, data.indexOf(0, nameAt));
    return { offset: data.readInt32BE(at), isDaylightSaving: data[at + 4] !== 0, abbreviation };
  });
  const times = Array.from({ length: timeCount }, (_, index) =>
    timeSize === 4 ? data.readInt32BE(timesAt + 4 * index) : Number(data.readBigInt64BE(timesAt + 8 * index)),
  );
  return { times, typesAfter: times.map((_, index) => types[data[indicesAt + index]] ?? types[0]), types, end };
}

function parseZoneFile(data: Buffer): TimeZone | undefined {
  if (data.toString("latin1", 0, 4) !== "TZif") return undefined;
  const narrow = readBlock(data, 0, 4);
  const { times, typesAfter, types, end } = data[4] === 0 ? narrow : readBlock(data, narrow.end, 8);
  const footer = data.toString("latin1", end).trim();
  const future = footer === "" ? undefined : parseZoneRule(footer);
  const earliest = types.find((type) => !type.isDaylightSaving) ?? types[0];
  return (time) => {
    const index = times.findLastIndex((change) => change <= time);
    if (index < 0) return earliest;
    return index === times.length - 1 && future !== undefined ? future(time) : typesAfter[index];
  };
}

function readZoneFile(path: string): TimeZone | undefined {
  try {
    const status = statSync(path);
    return status.isFile() && status.size <= LARGEST_ZONE_FILE ? parseZoneFile(readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}

/** For systems without zone files. */
function zoneOfDate(time: number): LocalTimeType {
  const offsetAt = (date: Date): number => 0 - Math.round(date.getTimezoneOffset() * 60) || 0;
  const date = new Date(time * 1000);
  const offset = offsetAt(date);
  const winterOffset = Math.min(...[0, 6].map((month) => offsetAt(new Date(date.getFullYear(), month))));
  return { offset, isDaylightSaving: offset > winterOffset, abbreviation: /\((.*)\)/.exec(String(date))?.[1] ?? "" };
}

/** The zone that a value of the variable TZ stands for. */
export function findTimeZone(setting: string | undefined): TimeZone {
  if (setting === undefined && process.platform === "win32") return zoneOfDate;
  const name = (setting ?? "/etc/localtime").replace(/^:/, "");
  if (name === "") return () => UTC;
  const path = name.startsWith("/") ? name : `${process.env.TZDIR || "/usr/share/zoneinfo"}/${name}`;
  return readZoneFile(path) ?? (setting === undefined ? (): LocalTimeType => UTC : parseZoneRule(name));
}
