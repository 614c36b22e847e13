import type { Incident, Span } from "./data.ts";

const clocks = new Map<string, Intl.DateTimeFormat>();

const UNITS = [
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["min", 60_000],
  ["s", 1000],
  ["ms", 1],
] as const;

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function percent(share: number): string {
  return `${share > 0.1 ? Math.round(100 * share) : formatNumber(100 * share, share < 0.01 ? 1 : 2)}%`;
}

/** Whole digits are never rounded away. */
export function formatNumber(value: number | null | undefined, digits = 5): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "no value";
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return Number(value.toPrecision(digits)).toExponential();
  const maximumSignificantDigits = Math.max(digits, Math.ceil(Math.log10(size)));
  return (value + 0).toLocaleString("en-US", { maximumSignificantDigits });
}

/** Zero is kept for rows that are not flagged. */
export function formatSeverity(severity: number | null): string {
  return severity === null ? "–" : (severity > 0 ? Math.max(severity, 0.01) : 0).toFixed(2);
}

export function shorten(text: string, length: number): string {
  const letters = [...text];
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}…` : text;
}

/** How far a zone's clock is ahead of UTC at an instant. */
export function zoneOffset(time: number, timeZone: string): number {
  const clock = clocks.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  clocks.set(timeZone, clock);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(clock.format(time)) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** Such as "2024-03-31 18:30", with seconds only if it has some, or "row 1,200". */
export function formatPlace(place: number, timeZone: string | undefined): string {
  if (timeZone === undefined) return `row ${formatCount(Math.round(place))}`;
  const clock = new Date(place + zoneOffset(place, timeZone)).toISOString();
  return clock.replace("T", " ").replace(/(:00)?\.000Z$|Z$/, "");
}

export function formatSpan([from, to]: Span, timeZone: string | undefined): string {
  const [start, end] = [from, to].map((place) => formatPlace(place, timeZone));
  if (start === end) return start;
  if (timeZone === undefined) return `rows ${formatCount(Math.round(from))} to ${formatCount(Math.round(to))}`;
  const [day] = start.split(" ");
  return `${start} to ${end.startsWith(`${day} `) ? end.slice(day.length + 1) : end}`;
}

/** Such as "2 h 30 min", or a count of rows where there is no time between its ends. */
export function formatLength({ span: [from, to], rows }: Incident, timeZone: string | undefined): string {
  const largest = UNITS.findIndex(([, length]) => to - from >= length);
  if (timeZone === undefined || largest < 0) return plural(rows, "row");
  const [[unit, length], [nextUnit, nextLength] = UNITS[largest]] = UNITS.slice(largest);
  const rest = Math.floor(((to - from) % length) / nextLength);
  return `${formatCount(Math.floor((to - from) / length))} ${unit}${rest > 0 ? ` ${rest} ${nextUnit}` : ""}`;
}
