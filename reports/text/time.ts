import { visible } from "./visible-text.js";

/** "2025-01-31 09:30 UTC". */
export function describeTime(timestamp: string): string {
  const time = new Date(timestamp);
  if (Number.isNaN(time.getTime())) return visible(timestamp);
  return time.toISOString().replace(/T(\d\d:\d\d).*/, " $1 UTC");
}
