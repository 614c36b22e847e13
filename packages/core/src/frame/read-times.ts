// How every stage reads a timestamp column of text or numbers.
import type { Column } from "./column.ts";
import { when } from "./functions/basic.ts";

export { partsOfTime, refusePartOfTime } from "../text/time-marks.ts";

/** Text or a number that lands outside these years has a two-digit year, or is no time at all. */
export const PLAUSIBLE = { start: Date.UTC(1000, 0, 1), end: Date.UTC(5000, 0, 1) };

/** Finer units count only in these years, so that a number fits one unit at most, and 20240131120000 none. */
export const RECENT = { start: Date.UTC(1980, 0, 1) / 1000, end: Date.UTC(2200, 0, 1) / 1000 };
export const FINER_UNITS = [1e3, 1e6, 1e9];

/** Shorter digits in a column of text are more likely a year or a stray value. */
export const EPOCH_TEXT = /^ *\d{9,}(\.\d*)? *$/;

/** As seconds, 20240131 would be a day in 1970. */
export const DATE_DIGITS = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/;

export const NUMBER_ADVICE =
  "is not a count of seconds, milliseconds, microseconds or nanoseconds since 1970. If it spells a date, " +
  'convert the column first, as in toTimestamp(col("day").cast("string"), "yyyyMMdd"); if it counts seconds, cast it to a timestamp.';

/** Each value's size tells its unit, so that no row depends on another. */
function timeOfCount(count: Column): Column {
  const whole = count.tryCast("long");
  const spellsDate = when(
    count.between(19e6, 21e6),
    count.eq(whole).and(whole.cast("string").rlike(DATE_DIGITS.source)),
  );
  let seconds = when(spellsDate, NaN);
  for (const perSecond of FINER_UNITS)
    seconds = seconds.when(count.between(RECENT.start * perSecond, RECENT.end * perSecond), count.divide(perSecond));
  return seconds.otherwise(count).tryCast("timestamp");
}

/** A column of text or numbers as instants, with null for what cannot be read. */
export function readTimes(given: Column, isText: boolean): Column {
  const counted = timeOfCount(given.tryCast("double"));
  const time = isText ? when(given.rlike(EPOCH_TEXT.source), counted).otherwise(given.tryCast("timestamp")) : counted;
  return when(time.between(new Date(PLAUSIBLE.start), new Date(PLAUSIBLE.end)), time);
}
