// Functions of dates and times. Clocks and calendars are those of the engine's time zone.
import { parseDatePattern } from "../../date-pattern.ts";
import { checkArgument } from "../../errors.ts";
import { call, type Column, type ColumnOrName } from "../column.ts";
import { timeUnit } from "../time-unit.ts";
import { col } from "./basic.ts";

const DEFAULT_PATTERN = "yyyy-MM-dd HH:mm:ss";

function withPattern(name: string, column: ColumnOrName, pattern: string | undefined): Column {
  if (pattern === undefined) return call(name, col(column));
  checkArgument(typeof pattern === "string", `${name}'s pattern`, "text", pattern);
  parseDatePattern(pattern);
  return call(name, col(column), pattern);
}

/** Reads text by one of Spark's patterns, or as a cast does. Text that does not fit fails the action. */
export function toTimestamp(column: ColumnOrName, pattern?: string): Column {
  return withPattern("toTimestamp", column, pattern);
}

/** Like `toTimestamp`, but text that does not fit becomes null. */
export function tryToTimestamp(column: ColumnOrName, pattern?: string): Column {
  return withPattern("tryToTimestamp", column, pattern);
}

export function toDate(column: ColumnOrName, pattern?: string): Column {
  return withPattern("toDate", column, pattern);
}

/** The start of the year, quarter, month, week (Monday), day, hour, minute, second, millisecond or microsecond. */
export function dateTrunc(unit: string, column: ColumnOrName): Column {
  timeUnit(unit);
  return call("dateTrunc", unit, col(column));
}

export function year(column: ColumnOrName): Column {
  return call("year", col(column));
}

export function quarter(column: ColumnOrName): Column {
  return call("quarter", col(column));
}

export function month(column: ColumnOrName): Column {
  return call("month", col(column));
}

/** The ISO week, from 1 to 53. */
export function weekOfYear(column: ColumnOrName): Column {
  return call("weekOfYear", col(column));
}

export function dayOfYear(column: ColumnOrName): Column {
  return call("dayOfYear", col(column));
}

export function dayOfMonth(column: ColumnOrName): Column {
  return call("dayOfMonth", col(column));
}

/** From 1 for Sunday to 7 for Saturday. */
export function dayOfWeek(column: ColumnOrName): Column {
  return call("dayOfWeek", col(column));
}

/** From 0 for Monday to 6 for Sunday. */
export function weekday(column: ColumnOrName): Column {
  return call("weekday", col(column));
}

export function hour(column: ColumnOrName): Column {
  return call("hour", col(column));
}

export function minute(column: ColumnOrName): Column {
  return call("minute", col(column));
}

export function second(column: ColumnOrName): Column {
  return call("second", col(column));
}

/** The date this many days later. */
export function dateAdd(column: ColumnOrName, days: number | ColumnOrName): Column {
  return call("dateAdd", col(column), typeof days === "number" ? days : col(days));
}

/** The number of days from the date of `start` to the date of `end`. */
export function dateDiff(end: ColumnOrName, start: ColumnOrName): Column {
  return call("dateDiff", col(end), col(start));
}

/** Seconds since 1970 of a time, or of text in a pattern. */
export function unixTimestamp(column: ColumnOrName, pattern = DEFAULT_PATTERN): Column {
  return withPattern("unixTimestamp", column, pattern);
}

/** Seconds since 1970, printed by a pattern. */
export function fromUnixtime(column: ColumnOrName, pattern = DEFAULT_PATTERN): Column {
  return withPattern("fromUnixtime", column, pattern);
}

/** Seconds since 1970, rounded down. */
export function unixSeconds(column: ColumnOrName): Column {
  return call("unixSeconds", col(column));
}

export function unixMillis(column: ColumnOrName): Column {
  return call("unixMillis", col(column));
}

export function unixMicros(column: ColumnOrName): Column {
  return call("unixMicros", col(column));
}

/** The time this many seconds after 1970. Fractions count, down to microseconds. */
export function timestampSeconds(column: ColumnOrName): Column {
  return call("timestampSeconds", col(column));
}

export function timestampMillis(column: ColumnOrName): Column {
  return call("timestampMillis", col(column));
}

export function timestampMicros(column: ColumnOrName): Column {
  return call("timestampMicros", col(column));
}

// Spark spells these four as single words.
export { dayOfMonth as dayofmonth, dayOfWeek as dayofweek, dayOfYear as dayofyear, weekOfYear as weekofyear };
