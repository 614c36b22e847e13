// Dates and times as people write them.
import { respellStamp } from "./respell-stamp.ts";
import { offsetOfZone, ZONE_WORD } from "./zones.ts";

export type DateOrder = "dmy" | "mdy" | "ymd";

/** A date, a time of day, or both. */
export interface Stamp {
  /** The three numbers of the date, as written. */
  readonly date?: readonly [number, number, number];
  /** Undefined where only the whole column can tell. */
  readonly order?: DateOrder;
  /** Whether the year is written without its century. */
  readonly shortYear?: boolean;
  readonly clock?: Clock;
  /** A Spark pattern for text of this shape, if it is a common one. "1", "2" and "3" stand for parts in an open order. */
  readonly pattern?: string;
}

export interface Clock {
  /** Since midnight. */
  readonly seconds: number;
  readonly fraction: string;
  /** Seconds east of UTC, if the text names a zone. */
  readonly offset?: number;
  /** An abbreviation that several zones share. */
  readonly openZone?: string;
}

// English, then the German, French, Spanish, Italian and Dutch spellings that differ.
// prettier-ignore
const MONTHS = [
  "january januar janvier enero gennaio januari", "february februar février febrero febbraio februari",
  "march märz mrz mars marzo maart mrt", "april avril abril aprile", "may mai mayo maggio mei",
  "june juni juin junio giugno", "july juli juillet julio luglio", "august août agosto augustus",
  "september septembre septiembre settembre", "october oktober octobre octubre ottobre",
  "november novembre noviembre", "december dezember décembre diciembre dicembre",
].map((names) => names.split(" "));

const NUMERIC_DATE = /^(\d{4}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)(?!\d)/;
const NAMED_ZONE = new RegExp(`(?<=[\\dMm]) (${ZONE_WORD})$`);
const NAMED_DATES = [
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?<month>\p{L}{3,10})\.?[-/, ]{0,2}(?<year>\d{4}|\d\d)(?!\d)/u,
  /^(?<month>\p{L}{3,10})\.?[-/ ]+(?<day>\d\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(?<year>\d{4}|\d\d(?!:))(?!\d)/u,
  /^(?<year>\d{4})[-/ ](?<month>\p{L}{3,10})[-/ ](?<day>\d\d?)(?!\d)/u,
];
const CLOCK =
  /^(T|,? +|[_:]|)(\d\d?):(\d\d)(?::(\d\d)(?:([.,]|:(?=\d{3}(?!\d)))(\d{1,9}))?)?(?:(\s?)([ap])\.?m\.?)?( ?(?:Z|UTC|GMT))?(?:( ?)([+-])(\d\d?)(?::?(\d\d))?)?$/i;

export function monthNumber(word: string): number | undefined {
  const start = word.toLowerCase();
  const matches = (names: string[]): boolean => names.some((name) => name.startsWith(start));
  const index = MONTHS.findIndex(matches);
  return index >= 0 && index === MONTHS.findLastIndex(matches) ? index + 1 : undefined;
}

function parseClock(text: string): { clock: Clock; lead: string; pattern: string | undefined } | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [
    ,
    lead,
    hour,
    minute,
    second = "",
    mark,
    fraction = "",
    gap,
    half,
    utc = "",
    zoneGap,
    sign,
    zoneHour,
    zoneMinute = "",
  ] = match;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const seconds = hours * 3600 + Number(minute) * 60 + Number(second);
  if (seconds > 86_400 || Number(minute) > 59 || Number(second) > 59 || (half && Number(hour) > 12)) return undefined;
  if (sign && (Number(zoneHour) > 18 || Number(zoneMinute) > 59)) return undefined;
  const shift = sign ? Number(`${sign}1`) * (Number(zoneHour) * 3600 + Number(zoneMinute) * 60) : undefined;

  let pattern = `${lead === "T" ? "'T'" : lead}${half ? "h" : "H"}:mm${second ? ":ss" : ""}`;
  if (fraction) pattern += mark + (fraction.length > 6 ? "SSSSSSSSS" : "SSSSSS");
  if (half) pattern += `${gap}a`;
  if (utc) pattern += `'${utc}'`;
  if (sign) pattern += `${zoneGap}xxx`;
  const isRare =
    seconds === 86_400 ||
    lead === "t" ||
    mark === ":" ||
    (half && (Number(hour) === 0 || !/[ \d][ap]m/i.test(text))) ||
    (sign && (zoneHour.length < 2 || fraction.length > 6));
  const clock = { seconds, fraction, offset: shift ?? (utc ? 0 : undefined) };
  return { clock, lead, pattern: isRare ? undefined : pattern };
}

function withClock(stamp: Stamp, rest: string): Stamp | undefined {
  if (rest === "") return stamp;
  const time = parseClock(rest);
  if (!time?.lead) return undefined;
  const { date, order, shortYear } = stamp;
  return {
    date,
    order,
    shortYear,
    clock: time.clock,
    pattern: stamp.pattern && time.pattern && stamp.pattern + time.pattern,
  };
}

function parseNumericDate(cell: string, [written, a, mark, b, c]: RegExpExecArray): Stamp | undefined {
  const date = [Number(a), Number(b), Number(c)] as const;
  const rest = cell.slice(written.length);
  if (a.length === 4) {
    const pattern = date[0] >= 1000 ? `yyyy${mark}M${mark}d` : undefined;
    return c.length === 4 ? undefined : withClock({ date, order: "ymd", pattern }, rest);
  }
  // 1.2.10 is a version.
  if (c.length === 1 || (mark === "." && rest === "" && c.length === 2 && written.length < 8)) return undefined;
  const shortYear = c.length === 2;
  const pattern = shortYear || date[2] >= 1000 ? `1${mark}2${mark}3${shortYear ? "" : "yy"}` : undefined;
  return withClock({ date, shortYear, pattern }, rest);
}

function parseCommon(cell: string): Stamp | undefined {
  const numeric = NUMERIC_DATE.exec(cell);
  if (numeric) return parseNumericDate(cell, numeric);
  const time = parseClock(cell);
  if (time) return time.lead === "" && time.clock.offset === undefined ? time : undefined;
  for (const form of NAMED_DATES) {
    const match = form.exec(cell);
    const month = match?.groups && monthNumber(match.groups.month);
    if (!match?.groups || !month) continue;
    const { year, day } = match.groups;
    const date = [Number(year), month, Number(day)] as const;
    return withClock({ date, order: "ymd", shortYear: year.length === 2 }, cell.slice(match[0].length));
  }
  return undefined;
}

function parseRare(cell: string): Stamp | undefined {
  const respelled = respellStamp(cell);
  const [written = "", zone] = NAMED_ZONE.exec(respelled) ?? [];
  if (respelled === cell && !zone) return undefined;
  const stamp = parseCommon(respelled.slice(0, respelled.length - written.length));
  if (!zone) return stamp && { ...stamp, pattern: undefined };
  if (!stamp?.date || !stamp.clock) return undefined;
  const offset = stamp.clock.offset ?? offsetOfZone(zone);
  return {
    ...stamp,
    pattern: undefined,
    clock: { ...stamp.clock, offset, openZone: offset === undefined ? zone : undefined },
  };
}

/** The parts of a date or time. Whether the day exists is for `calendarDay` to say. */
export function parseStamp(cell: string): Stamp | undefined {
  if (cell.length > 100 || !/\d/.test(cell)) return undefined;
  return parseCommon(cell) ?? (/\d\D+\d+\D+\d|\d{8}\D\d/.test(cell) ? parseRare(cell) : undefined);
}

/** The time in a cell such as 18:30 or 18.30.00. */
export function timeOfDay(cell = ""): Clock | undefined {
  const stamp = parseStamp(cell.replace(/^(\d\d?)\.(\d\d)\.(\d\d)$/, "$1:$2:$3"));
  return stamp?.date ? undefined : stamp?.clock;
}

/** A stamp's pattern once the order of its date is known. */
export function patternInOrder(pattern: string, order: DateOrder): string {
  const parts = { dmy: ["d", "M", "yy"], mdy: ["M", "d", "yy"], ymd: ["yy", "M", "d"] }[order];
  return pattern.replace(/[123]/g, (position) => parts[Number(position) - 1]);
}

/** Year, month and day, or undefined if the calendar has no such day. */
export function calendarDay(stamp: Stamp, columnOrder: DateOrder): [number, number, number] | undefined {
  if (!stamp.date) return undefined;
  const [a, b, c] = stamp.date;
  const order = stamp.order ?? columnOrder;
  if (order === "ymd" && !stamp.order && !stamp.shortYear) return undefined;
  const [written, month, day] = order === "ymd" ? [a, b, c] : order === "dmy" ? [c, b, a] : [c, a, b];
  // POSIX's rule for the century.
  const year = stamp.shortYear ? written + (written < 69 ? 2000 : 1900) : written;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (isLeap ? 29 : 28) : 30 + ((month + (month >> 3)) % 2);
  return year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= days ? [year, month, day] : undefined;
}
