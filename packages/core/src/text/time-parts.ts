// Makes one time of several cells: a day in one or three of them, and then a time of day in up to three.
import { numericTime } from "./numeric-times.ts";
import { calendarDay, parseStamp, type Stamp, timeOfDay } from "./stamps.ts";
import { HOUR_NAME } from "./time-columns.ts";

/** Undefined for cells that make no time. Numbers must be plain. */
export type TimeJoiner = (cells: readonly string[]) => Stamp | undefined;

export interface ClockForm {
  /** How a number is read, where that is a guess. */
  readonly guess?: string;
  /** Since midnight, or NaN. */
  seconds(cells: readonly string[]): number;
}

const DAY = 86_400;

const below = (limit: number, cell: string): number => (Number(cell) >= 0 && Number(cell) < limit ? Number(cell) : NaN);

const BY_UNITS: ClockForm = {
  seconds: ([hour = "0", minute = "0", second = "0"]) =>
    Number(hour) * 3600 + below(60, minute) * 60 + below(60, second),
};

function byDigits(guess: string): ClockForm {
  const shape = new RegExp(`^\\d{1,${guess.length}}${guess.endsWith("s") ? "(\\.\\d+)?" : ""}$`);
  return {
    guess,
    seconds([cell]) {
      const digits = cell.replace(/^\d+/, (whole) => whole.padStart(guess.length, "0"));
      return shape.test(cell) ? BY_UNITS.seconds([digits.slice(0, 2), digits.slice(2, 4), digits.slice(4)]) : NaN;
    },
  };
}

const WRITTEN: ClockForm = {
  seconds(cells) {
    const clock = timeOfDay(cells.join(" "));
    return clock ? clock.seconds + Number(`0.${clock.fraction}`) : NaN;
  },
};

const HOURS: ClockForm = {
  guess: "hours",
  seconds: ([cell]) => (/^\d\d?(?:\.\d+)?$/.test(cell) ? Number(cell) * 3600 : NaN),
};
const MINUTES: ClockForm = { guess: "minutes of the day", seconds: ([cell]) => Number(cell) * 60 };
const SECONDS: ClockForm = { guess: "seconds of the day", seconds: ([cell]) => Number(cell) };
const FRACTION: ClockForm = {
  guess: "a fraction of the day",
  // Spreadsheets save some ten digits of the fraction.
  seconds: ([cell]) => Math.round(below(1, cell) * DAY * 1000) / 1000,
};
const DOTTED: ClockForm = {
  guess: "HH.mm",
  seconds: ([cell]) => (/^\d\d?\.\d\d$/.test(cell) ? BY_UNITS.seconds(cell.split(".")) : NaN),
};
const DIGITS = [byDigits("HHmm"), byDigits("HHmmss")];

/** The likeliest first. */
function numericForms(name: string): ClockForm[] {
  if (HOUR_NAME.test(name)) return [BY_UNITS, DOTTED, ...DIGITS];
  if (/[[(](?:s|secs?|seconds)[\])]/i.test(name)) return [SECONDS];
  if (/[[(](?:mins?|minutes)[\])]/i.test(name)) return [MINUTES];
  if (/[[(](?:h|hrs?|hours)[\])]/i.test(name)) return [HOURS, DOTTED, ...DIGITS];
  if (/hhmm/i.test(name)) return /hhmmss/i.test(name) ? DIGITS.slice(1) : DIGITS;
  return [FRACTION, DOTTED, HOURS, ...DIGITS, MINUTES, SECONDS];
}

const isInDay = (seconds: number): boolean => seconds >= 0 && seconds <= DAY;

/** The forms that fit the time of day in all these rows, the likeliest first. `name` is that of its first column. */
export function clockFormsOf(rows: readonly (readonly string[])[], name: string): ClockForm[] {
  const isSingle = rows.every((cells) => cells.length === 1);
  const forms = [WRITTEN, ...(isSingle ? numericForms(name) : [BY_UNITS])];
  return forms.filter((form) => rows.every((cells) => isInDay(form.seconds(cells))));
}

/** How many of these cells give the day. */
export function dayWidth(cells: readonly string[]): 1 | 3 {
  return cells.length >= 3 && /^\d{4}$/.test(cells[0]) ? 3 : 1;
}

function dayOf(cells: readonly string[]): Stamp | undefined {
  const written = parseStamp(cells.join("-"));
  if (written || cells.length > 1) return written;
  const time = numericTime([Number(cells[0])], true)?.value(Number(cells[0]));
  if (typeof time !== "number") return parseStamp(time ?? "");
  const micros = Math.round(time * 1e6);
  return parseStamp(`${new Date(Math.floor(micros / 1e6) * 1000).toISOString().slice(0, 20)}${fractionOf(micros)}Z`);
}

/** Days since 1970, or NaN. */
export function dayNumber(cells: readonly string[]): number {
  const stamp = dayOf(cells);
  const day = stamp && calendarDay(stamp, "ymd");
  return day ? Date.UTC(day[0], day[1] - 1, day[2]) / (DAY * 1000) : NaN;
}

const fractionOf = (micros: number): string => String(micros % 1e6).padStart(6, "0");

export function timeJoiner(form: ClockForm): TimeJoiner {
  return (cells) => {
    const width = dayWidth(cells);
    const day = dayOf(cells.slice(0, width));
    if (!day?.date) return undefined;
    if (cells.length === width) return day;
    const seconds = form.seconds(cells.slice(width));
    // Spreadsheets may write a day as its midnight.
    if (!isInDay(seconds) || day.clock?.seconds) return undefined;
    const micros = Math.round(seconds * 1e6);
    return {
      ...day,
      clock: { seconds: Math.floor(micros / 1e6), fraction: fractionOf(micros), offset: day.clock?.offset },
    };
  };
}
