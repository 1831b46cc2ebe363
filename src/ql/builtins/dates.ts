import { fn } from "./operation.ts";

const MILLISECONDS_PER_DAY = 86_400_000;
const MONTHS = "January February March April May June July August September October November December".split(" ");
const DATE = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;

/** Reads `2024-01-31`, with a time and a zone if they are given. Without a zone it is UTC. */
export function parseDate(text: string): number | undefined {
  const [, day, time = "00:00", zone = "Z"] = DATE.exec(text) ?? [];
  const date = Date.parse(`${day}T${time}${zone}`);
  // `Date.parse` takes the 30th of February for a day in March.
  return day === undefined || Number.isNaN(date) || !iso(Date.parse(day)).startsWith(day) ? undefined : date;
}

/** Dates are read and shown in UTC, so that results do not depend on the machine. */
export const DATE_MODES = {
  "date.daysTo": fn((from: number, to: number) => ((to - from) / MILLISECONDS_PER_DAY) | 0),
  "date.getDay": fn((date: number) => new Date(date).getUTCDate()),
  "date.getHours": fn((date: number) => new Date(date).getUTCHours()),
  "date.getMinutes": fn((date: number) => new Date(date).getUTCMinutes()),
  "date.getMonth": fn((date: number) => MONTHS[new Date(date).getUTCMonth()]),
  "date.getSeconds": fn((date: number) => new Date(date).getUTCSeconds()),
  "date.getYear": fn((date: number) => new Date(date).getUTCFullYear()),
  "date.toISO": fn(iso),
  "date.toString": fn((date: number) => iso(date).replace("T", " ").replace(/(\.000)?Z$/, "")),
};

function iso(date: number): string {
  return new Date(date).toISOString();
}
