// Dates and times. No call reads the clock. Local time is in the zone that both sides inherit.
import { quoteBytes } from "../../../../support/byte-text.js";
import type { Choices } from "../choices.js";
import type { CallWriter } from "./generate.js";
import { checked, disguise, list, spoil } from "./values.js";

const DAY = 86_400;
/** The epoch, leap days, noon and midnight, years whose first week starts in another, and the ends of 32 bits. */
const edges = list(`0, 1, -1, 43200, 86399, 951782400, 951868800, 1078012800, 1104537600, 1230681600, 1248367318,
  1609459199, 2^31 - 1, 2^31, -2^31, 2^32, 4107542400, 253402300799`);

function moment(choices: Choices): string {
  return choices.weighted([
    [3, () => choices.pick(edges)],
    [6, () => disguise(choices, choices.below(25_000) * DAY + choices.below(DAY))],
    [1, () => String(-choices.below(20_000) * DAY - choices.below(DAY))],
  ]);
}

function dateFormat(choices: Choices): string {
  const piece = (): string =>
    choices.weighted([
      [12, () => `%${choices.pick([..."aAbBcdHIjmMpSUwWxXyYZ%"])}`],
      [4, () => `%${choices.pick([..."CDeFgGhnrRtTuVz"])}`],
      [3, () => choices.pick(["-", " ", ":", "at", "2006", "Jan", "yyyy", "'", "\xc3\xa9", "{0}", "!", "*"])],
    ]);
  return choices.several(choices.percent(3) ? 0 : 1, choices.percent(30) ? 4 : 1, piece).join("");
}

function date(choices: Choices): string {
  const zone = choices.percent(70) ? "!" : "";
  const when = choices.percent(3) ? choices.pick(["{}", '"x"', "true"]) : moment(choices);
  if (choices.percent(80)) return checked(`show(os.date(${quoteBytes(zone + dateFormat(choices))}, ${when}))`);
  const fields = list("year, month, day, hour, min, sec, wday, yday, isdst").map((name) => `t.${name}`);
  return checked(`local t = os.date("${zone}*t", ${when}) show(${fields.join(", ")})`);
}

/** Hours near noon, since C may take a time at a change of daylight saving in either way. */
function time(choices: Choices): string {
  const field = (name: string, low: number, high: number, beyond: readonly number[], absent: number): string[] =>
    choices.weighted([
      [80, () => [`${name} = ${disguise(choices, choices.between(low, high))}`]],
      [12, () => [`${name} = ${choices.pick(beyond)}`]],
      [absent, () => []],
      [1, () => [`${name} = ${choices.pick(["true", '"x"', "{}"])}`]],
    ]);
  const fields = [
    ...field("year", 1971, 2037, [1970, 1969, 1950, 2000, 2038, 2100, 9999], 2),
    ...field("month", 1, 12, [0, 13, -1, 25, 2], 2),
    ...field("day", 1, 28, [0, 29, 30, 31, 32, -1, 366], 2),
    ...field("hour", 8, 20, [36, -12, 60], 25),
    ...field("min", 0, 59, [60, -1, 90, 1440], 25),
    ...field("sec", 0, 59, [60, 61, -1, 86400], 25),
    ...(choices.percent(10) ? [choices.pick(["wday = 9", "yday = 1"])] : []),
  ];
  const table = `{${fields.join(", ")}}`;
  return checked(`show(os.time(${choices.percent(4) ? `setmetatable({}, {__index = ${table}})` : table}))`);
}

function difftime(choices: Choices): string {
  const moments = choices.several(1, 2, () => moment(choices));
  return checked(`show(os.difftime(${spoil(choices, moments).join(", ")}))`);
}

export const osCalls: readonly CallWriter[] = [
  ["os.date", 12, date],
  ["os.time", 6, time],
  ["os.difftime", 1, difftime],
];
