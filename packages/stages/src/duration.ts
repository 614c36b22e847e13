// Spans of time, in milliseconds.
import { type Param, param } from "@errant/core";

const UNITS = [
  { name: "week", length: 604_800_000, spelling: /^(w|weeks?)$/ },
  { name: "day", length: 86_400_000, spelling: /^(d|days?)$/ },
  { name: "hour", length: 3_600_000, spelling: /^(h|hrs?|hours?)$/ },
  { name: "minute", length: 60_000, spelling: /^(m|mins?|minutes?)$/ },
  { name: "second", length: 1000, spelling: /^(s|secs?|seconds?)$/ },
  { name: "millisecond", length: 1, spelling: /^(ms|milliseconds?)$/ },
];

/** Reads text such as "5 minutes" or "1.5h", to the microsecond. Anything else gives NaN. */
export function parseDuration(text: string): number {
  const [, count = "1", unit = ""] = /^(\d{1,9}(?:\.\d+)?)? ?([a-z]+)$/i.exec(text.trim()) ?? [];
  // A capital M is a month in other tools, and months have no fixed length.
  const length = unit === "M" ? undefined : UNITS.find(({ spelling }) => spelling.test(unit.toLowerCase()))?.length;
  return Math.round(Number(count) * (length ?? NaN) * 1000) / 1000;
}

/** In the largest unit that fits, as `parseDuration` reads it. */
export function formatDuration(duration: number): string {
  const fits = ({ length }: { length: number }): boolean => duration % length === 0 || duration >= 2 * length;
  const { name, length } = UNITS.find((unit) => duration >= unit.length && fits(unit)) ?? UNITS[UNITS.length - 1];
  const count = Number((duration / length).toPrecision(3));
  return `${count} ${name}${count === 1 ? "" : "s"}`;
}

export function durationParam(help: string): Param<string> {
  return param.custom<string>(help, {
    expects: 'a span above zero in milliseconds, seconds, minutes, hours, days or weeks, such as "5 minutes"',
    check: (value) => (typeof value === "string" && parseDuration(value) > 0 ? value : undefined),
  });
}
