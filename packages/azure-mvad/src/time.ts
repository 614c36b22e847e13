// Times are epoch milliseconds, with microseconds as a fraction. Text is read as the engine's cast reads it.
import { ErrantError, param, type Param, timeRules } from "@errant/core";

/** Both ends are included. An open end is infinite. */
export interface TimeRange {
  readonly start: number;
  readonly end: number;
}

const { DATE_DIGITS, EPOCH_TEXT, FINER_UNITS, PLAUSIBLE, RECENT } = timeRules;

export const TIME_FORMS = 'a time such as "2021-01-01T00:00:00Z"';

const DAY = 86_400_000;
const DATE = /(?<year>\d{4})(?<mark>[-/ ])(?<month>\d\d?)\k<mark>(?<day>\d\d?)/;
const CLOCK = /(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)(?:\.(?<fraction>\d*))?)?/;
const ZONE = /Z| ?(?<sign>[+-])(?<zoneHours>\d\d)(?::?(?<zoneMinutes>\d\d))?| (?<zoneName>[A-Za-z][\w/+-]*)/;
const TIME = new RegExp(`^${DATE.source}(?:[T ] *${CLOCK.source}(?<zone>${ZONE.source})?)?$`);

const offsetFormats = new Map<string, Intl.DateTimeFormat>();

function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  const key = timeZone.toLowerCase();
  try {
    if (!offsetFormats.has(key))
      offsetFormats.set(key, new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }));
    return offsetFormats.get(key);
  } catch {
    return undefined;
  }
}

export function isTimeZone(name: unknown): name is string {
  return name === "UTC" || (typeof name === "string" && offsetFormat(name) !== undefined);
}

function offsetOf(sign = "+", hours = "0", minutes = "0", seconds = "0"): number {
  return Number(`${sign}1000`) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** A clock time that occurs twice is the later one, and one that is skipped keeps the earlier offset. */
function instantOf(clock: number, timeZone: string): number {
  if (timeZone === "UTC") return clock;
  const format = offsetFormat(timeZone);
  if (!format) return NaN;
  const offsetAt = (time: number): number =>
    offsetOf(...(/GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time))?.slice(1) ?? []));
  const later = offsetAt(clock + DAY);
  return clock - (offsetAt(clock - later) === later ? later : offsetAt(clock - DAY));
}

function parseTime(text: string, timeZone: string): number {
  const parts: Partial<Record<string, string>> | undefined = TIME.exec(text.trim())?.groups;
  if (!parts) return NaN;
  const { year, month, day, hour, minute, second, fraction = "", zone, zoneName } = parts;
  const [hours, minutes, seconds] = [hour, minute, second].map((part) => Number(part ?? 0));
  const microseconds = Number(fraction.slice(0, 6).padEnd(6, "0"));
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  const isDate = date.getUTCFullYear() === Number(year) && date.getUTCMonth() === Number(month) - 1;
  const sinceMidnight = (hours * 3600 + minutes * 60 + seconds) * 1000;
  if (!isDate || minutes > 59 || seconds > 59 || sinceMidnight + microseconds / 1000 > DAY) return NaN;
  const clock = date.getTime() + sinceMidnight;
  const instant =
    zone === undefined || zoneName !== undefined
      ? instantOf(clock, zoneName ?? timeZone)
      : clock - offsetOf(parts.sign, parts.zoneHours, parts.zoneMinutes);
  return (instant * 1000 + microseconds) / 1000;
}

export function fromSeconds(seconds: number): number {
  return Math.round(seconds * 1e6) / 1000;
}

export function toSeconds(time: number): number {
  return Math.round(time * 1000) / 1e6;
}

export function isWithin(time: number, { start, end }: TimeRange): boolean {
  return time >= start && time <= end;
}

function fromCount(count: number): number {
  if (DATE_DIGITS.test(String(count))) return NaN;
  const perSecond = FINER_UNITS.find((unit) => count >= RECENT.start * unit && count <= RECENT.end * unit) ?? 1;
  return fromSeconds(count / perSecond);
}

/** Reads a Date, text, or a count since 1970, as `readTimes` reads a column. Anything else gives NaN. */
export function readTime(value: unknown, timeZone: string): number {
  if (value instanceof Date) return value.getTime();
  const isText = typeof value === "string";
  const isCount = isText ? EPOCH_TEXT.test(value) : typeof value === "number" || typeof value === "bigint";
  const time = isCount ? fromCount(Number(value)) : isText ? parseTime(value, timeZone) : NaN;
  return isWithin(time, PLAUSIBLE) ? time : NaN;
}

/** As the service wrote times: in UTC, with a fraction only where there is one. */
export function timeText(time: number): string {
  return new Date(Math.floor(time)).toISOString().replace(".000Z", "Z");
}

/** Text is kept as given, since the zone of a time that names none is not known until there is a frame. */
export function timeParam(help: string): Param<string, string | Date> {
  return param.custom<string, string | Date>(help, {
    expects: `${TIME_FORMS}, or a Date`,
    check(value) {
      if (Number.isNaN(readTime(value, "UTC"))) return undefined;
      return value instanceof Date ? timeText(value.getTime()) : typeof value === "string" ? value : undefined;
    },
  });
}

interface RangeParams {
  readonly stageName: string;
  getStartTime(): string | undefined;
  getEndTime(): string | undefined;
}

export function timeRangeOf(stage: RangeParams, timeZone: string): TimeRange {
  const [from, to] = [stage.getStartTime(), stage.getEndTime()];
  const start = from === undefined ? -Infinity : readTime(from, timeZone);
  const end = to === undefined ? Infinity : readTime(to, timeZone);
  if (start <= end) return { start, end };
  throw new ErrantError(
    "INVALID_PARAM",
    `${stage.stageName}: startTime ${from} is after endTime ${to}, so the range is empty. Swap or correct them.`,
  );
}
