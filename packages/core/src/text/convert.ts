// The meaning of each cell. Any quicker way of reading must agree with this one, or give way to it.
import { BOOLEAN } from "./cells.ts";
import { isMissing } from "./missing.ts";
import { EXPONENT_CODE, fitsDouble, fitsLong, IDENTIFIER, plainNumber, WHOLE, type DecimalMark } from "./numbers.ts";
import { microsOfCount } from "./numeric-times.ts";
import { calendarDay, parseStamp, type Clock, type Stamp } from "./stamps.ts";
import type { TextColumn, TextSource, TextTable } from "./table.ts";
import type { TextOptions } from "./text-options.ts";
import { splitUnit } from "./units.ts";

export interface Refusal {
  /** Completes "the value …". */
  readonly problem: string;
  /** What to do, if not the usual. */
  readonly advice?: string;
}

/**
 * Respells a cell in a standard form: a plain number, true or false, an ISO date or time.
 * A timestamp is its ISO clock time, a comma, and its offset from UTC in seconds if it names one.
 */
export type Converter = (cell: string) => string | null | Refusal;

const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, "0"));
const ORDERS = ["dmy", "mdy", "ymd"] as const;
const MIDNIGHT: Clock = { seconds: 0, fraction: "" };
const RETYPE =
  "Set the option samplingRatio to 1 to take the types from the whole file, or give this column's in the option types.";

function clockText({ seconds, fraction }: Clock): string {
  const time = `${TWO_DIGITS[Math.floor(seconds / 3600)]}:${TWO_DIGITS[Math.floor(seconds / 60) % 60]}:${TWO_DIGITS[seconds % 60]}`;
  return fraction ? `${time}.${fraction.slice(0, 6)}` : time;
}

function numberConverter(
  { kind, looksWhole, codesBelow }: TextColumn,
  mark: DecimalMark,
  options: TextOptions,
): Converter {
  const { nanValue, positiveInf, negativeInf } = options;
  return (cell) => {
    if (kind === "double" && (cell === nanValue || cell === positiveInf || cell === negativeInf)) {
      return cell === nanValue ? "nan" : cell === positiveInf ? "inf" : "-inf";
    }
    const number = plainNumber(cell, mark);
    if (number === undefined) {
      const fitsOtherMark = plainNumber(cell, mark === "." ? "," : ".") !== undefined;
      if (!fitsOtherMark) return { problem: "is not a number" };
      return {
        problem: `is not a number with the decimal mark "${mark}"`,
        advice: "Correct it, or set the option decimal.",
      };
    }
    if (codesBelow && /^0\d+$/.test(cell) && Number(cell) < codesBelow) {
      return { problem: "would lose its leading zero as a number", advice: RETYPE };
    }
    if (codesBelow === Infinity && (EXPONENT_CODE.test(cell) || IDENTIFIER.test(cell))) {
      return { problem: "looks like a code, and would change as a number", advice: RETYPE };
    }
    if (kind === "double") {
      const isRounded = looksWhole && !fitsDouble(number) && WHOLE.test(number);
      return isRounded ? { problem: "has more digits than a double keeps", advice: RETYPE } : number;
    }
    const whole = number.replace(/\.0*$/, "");
    if (!WHOLE.test(whole)) return { problem: "is not a whole number", advice: RETYPE };
    return fitsLong(whole) ? whole : { problem: "is too large for a 64-bit integer", advice: RETYPE };
  };
}

export function stampConverter({
  kind,
  dateOrder,
  isOrderOpen,
  byPattern,
  offset,
}: Pick<TextColumn, "kind" | "dateOrder" | "isOrderOpen"> & Partial<TextColumn>): (
  stamp: Stamp | undefined,
) => string | Refusal {
  const expected = kind === "time" ? "a time of day" : kind === "date" ? "a date" : "a date and time";
  return (stamp) => {
    if (!stamp || (kind === "time") !== !stamp.date) {
      return { problem: `is not ${expected}${byPattern ? " in the format given" : ""}` };
    }
    const clock = stamp.clock ?? MIDNIGHT;
    if (kind === "time") return clockText(clock);
    const readings = isOrderOpen && !stamp.order ? ORDERS.map((order) => calendarDay(stamp, order)) : [];
    const possible = readings.filter((reading) => reading !== undefined);
    if (new Set(possible.map(String)).size > 1) {
      return {
        problem: "can be read as more than one date, and is not written like the dates above",
        advice: "Correct it, or set the option dayFirst.",
      };
    }
    const day = possible.at(0) ?? calendarDay(stamp, dateOrder);
    if (!day && (stamp.order || !ORDERS.some((order) => calendarDay(stamp, order))))
      return { problem: "is not a day of the calendar" };
    if (!day) {
      const first = { dmy: "day", mdy: "month", ymd: "year" }[dateOrder];
      return {
        problem: `is not a date with the ${first} first`,
        advice: "Correct it, or set the option dayFirst or timestampFormat.",
      };
    }
    const date = `${String(day[0]).padStart(4, "0")}-${TWO_DIGITS[day[1]]}-${TWO_DIGITS[day[2]]}`;
    if (kind === "timestamp") return `${date} ${clockText(clock)},${clock.offset ?? offset ?? ""}`;
    return clock.seconds === 0 && Number(clock.fraction) === 0
      ? date
      : { problem: "has a time of day, in a column of dates", advice: RETYPE };
  };
}

function countConverter(perSecond: number, mark: DecimalMark): Converter {
  const advice = "Correct it, or set the option timestamp to false to read the column as numbers.";
  return (cell) => {
    const micros = microsOfCount(Number(plainNumber(cell, mark)), perSecond);
    if (micros === undefined) return { problem: "is not a count since 1970 like the others", advice };
    const seconds = new Date(Math.floor(micros / 1e6) * 1000).toISOString().slice(0, 20);
    return `${seconds}${String(micros % 1e6).padStart(6, "0")},0`;
  };
}

/** For a column whose sample showed no decimal mark at all: each value must speak for itself. */
function eitherMarkConverter(column: TextColumn, options: TextOptions, separator: string): Converter {
  const [byPoint, byComma] = [numberConverter(column, ".", options), numberConverter(column, ",", options)];
  return (cell) => {
    const value = byPoint(cell);
    const hasDoubtfulMark = cell.includes(",") || (separator === ";" && cell.includes("."));
    if (!hasDoubtfulMark || plainNumber(cell, ",") === undefined) return value;
    const advice = 'Set the option decimal to "," or ".".';
    return typeof value === "string"
      ? { problem: "may have a decimal mark or a thousands mark", advice }
      : byComma(cell);
  };
}

function valueConverter(
  column: TextColumn,
  mark: DecimalMark | undefined,
  options: TextOptions,
  separator: string,
): Converter {
  if (column.kind === "boolean") {
    return (cell) =>
      BOOLEAN.test(cell) || /^[01]$/.test(cell) ? cell.toLowerCase() : { problem: "is neither true nor false" };
  }
  if (column.perSecond) return countConverter(column.perSecond, mark ?? ".");
  if (column.kind !== "double" && column.kind !== "long") {
    const [parse, respell] = [column.byPattern ?? parseStamp, stampConverter(column)];
    return (cell) => {
      const stamp = parse(cell.trim());
      const zone = options.timeZone === undefined ? stamp?.clock?.openZone : undefined;
      if (!zone) return respell(stamp);
      return {
        problem: `names ${zone}, which stands for several zones`,
        advice: "Set the option timeZone to the one that is meant, such as America/Chicago or Asia/Kolkata.",
      };
    };
  }
  const convert = mark ? numberConverter(column, mark, options) : eitherMarkConverter(column, options, separator);
  const { unit } = column;
  if (!unit) return convert;
  const problem =
    unit === "%"
      ? "has no percent sign, in a column of percentages"
      : `is not in ${unit}, as the rest of its column is`;
  return (cell) => {
    const [number, own] = splitUnit(cell);
    const value = convert(number);
    return typeof value === "string" && own !== unit && /[1-9]/.test(value) ? { problem } : value;
  };
}

export function converterFor({ columns, options }: TextTable, { survey, marks }: TextSource, index: number): Converter {
  const column = columns[index];
  const { kind } = column;
  const nulls = options.nullValue ?? [];
  if (kind === "string") return (cell) => (cell === "" || nulls.includes(cell) ? null : cell);
  const convert = valueConverter(column, marks[index], options, survey.layout.dialect.separator);
  return (cell) => {
    if (cell === "" || nulls.includes(cell)) return null;
    const value = convert(cell);
    return typeof value !== "string" && isMissing(cell) ? null : value;
  };
}
