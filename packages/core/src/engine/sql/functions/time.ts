import { DataType } from "apache-arrow";
import { DATE, INT, isTemporal, LONG, STRING, TIMESTAMP, TIMESTAMP_NTZ } from "../../../arrow/types.ts";
import { timeUnit } from "../../../frame/time-unit.ts";
import { cast } from "../cast.ts";
import { formatTime, strptimeFormats } from "../date-pattern.ts";
import { raise, text } from "../quote.ts";
import type { Term } from "../term.ts";
import { clockOf, instantOf, localTimeOf } from "../time.ts";
import { asLong, asNumber, isTextOrNull } from "./arguments.ts";
import type { CallSite, SqlFunction } from "./function.ts";

function asTime(term: Term, site: CallSite): Term {
  if (isTextOrNull(term)) return site.cast(term, TIMESTAMP);
  return isTemporal(term.type) ? term : site.refuse();
}

function asDate(term: Term, site: CallSite): string {
  return site.cast(asTime(term, site), DATE).sql;
}

/** SQL for the instant that text names, or null if it does not fit the pattern. */
function parsed(value: string, pattern: string, zone: string): string {
  const namesZone = pattern.replace(/'[^']*'/g, "").includes("X");
  const readings = strptimeFormats(pattern).map((format) => {
    const codes: readonly string[] = format.match(/%-?.|Z/g) ?? [];
    const hasOffset = codes.includes("%z") || codes.includes("%Z");
    let sql = `CAST(try_strptime(${value}, ${text(format)}) AS ${hasOffset ? "TIMESTAMPTZ" : "TIMESTAMP"})`;
    // Spark's two-digit years all lie in this century.
    if (codes.includes("%y")) sql = `(${sql} + to_years(CASE WHEN year(${sql}) < 2000 THEN 100 ELSE 0 END))`;
    return hasOffset ? sql : instantOf({ sql, type: TIMESTAMP_NTZ }, namesZone && codes.includes("Z") ? "UTC" : zone);
  });
  // DuckDB would read words such as "epoch" and "infinity" by any pattern.
  return `CASE WHEN regexp_matches(${value}, '\\d') THEN coalesce(${readings.join(", ")}) END`;
}

function toTimestamp([term, given]: readonly Term[], site: CallSite, lenient = false): Term {
  const pattern = given?.constant as string | undefined;
  if (pattern === undefined || isTemporal(term.type)) return cast(term, TIMESTAMP, { ...site, lenient });
  const value = site.cast(term, STRING);
  const attempt = parsed(value.sql, pattern, site.timeZone);
  const problem = `", which does not fit the pattern "${pattern}". Correct it, or use tryToTimestamp to get null there.`;
  const failure = raise("BAD_VALUE", `${site.subject}: "${term.label}" holds "`, value, problem);
  const sql = lenient ? attempt : `coalesce(${attempt}, CASE WHEN ${value.sql} IS NOT NULL THEN ${failure} END)`;
  return { sql, type: TIMESTAMP, label: term.label };
}

function part(name: string, shift = 0): SqlFunction {
  return ([term], site) => ({
    sql: `CAST(${name}(${clockOf(asTime(term, site), site.timeZone)}) + ${shift} AS INTEGER)`,
    type: INT,
  });
}

function sinceEpoch(time: Term, microseconds: number, site: CallSite): string {
  const all = `epoch_us(${instantOf(asTime(time, site), site.timeZone)})`;
  if (microseconds === 1) return all;
  // Division rounds towards zero, which is wrong before 1970.
  return `(${all} // ${microseconds} - CAST(${all} % ${microseconds} < 0 AS BIGINT))`;
}

function toEpoch(microseconds: number): SqlFunction {
  return ([term], site) => ({ sql: sinceEpoch(term, microseconds, site), type: LONG });
}

function fromEpoch(microseconds: number): SqlFunction {
  return ([term], site) => {
    const { sql, type } = asNumber(term, site);
    const finite = DataType.isFloat(type) ? `CASE WHEN isfinite(${sql}) THEN CAST(${sql} AS DOUBLE) END` : sql;
    const all = DataType.isInt(type)
      ? `CAST(${sql} AS BIGINT) * ${microseconds}`
      : `trunc(${finite} * ${microseconds})`;
    return { sql: `make_timestamptz(CAST(${all} AS BIGINT))`, type: TIMESTAMP };
  };
}

const dateTrunc: SqlFunction = ([unit, term], site) => {
  const time = asTime(term, site);
  const truncated = (value: string): string => `date_trunc(${text(timeUnit(unit.constant as string))}, ${value})`;
  // Only the zone's own calendar tells apart the two hours that share a name when the clocks go back.
  if (site.timeZone !== "UTC") return { sql: truncated(instantOf(time, site.timeZone)), type: TIMESTAMP };
  return { sql: instantOf({ sql: truncated(clockOf(time, "UTC")), type: TIMESTAMP_NTZ }, "UTC"), type: TIMESTAMP };
};

export const TIME: Record<string, SqlFunction> = {
  dateFormat: ([term, pattern], site) => ({
    sql: formatTime(localTimeOf(asTime(term, site), site.timeZone), pattern.constant as string),
    type: STRING,
  }),
  toTimestamp: (args, site) => toTimestamp(args, site),
  tryToTimestamp: (args, site) => toTimestamp(args, site, true),
  toDate: (args, site) => site.cast(args.length > 1 ? toTimestamp(args, site) : args[0], DATE),
  dateTrunc,
  year: part("year"),
  quarter: part("quarter"),
  month: part("month"),
  weekOfYear: part("week"),
  dayOfYear: part("dayofyear"),
  dayOfMonth: part("day"),
  dayOfWeek: part("dayofweek", 1),
  weekday: part("isodow", -1),
  hour: part("hour"),
  minute: part("minute"),
  second: part("second"),
  dateAdd: ([term, days], site) => ({
    sql: `(${asDate(term, site)} + CAST(${asLong(days, site)} AS INTEGER))`,
    type: DATE,
  }),
  dateDiff: ([end, start], site) => ({
    sql: `CAST(${asDate(end, site)} - ${asDate(start, site)} AS INTEGER)`,
    type: INT,
  }),
  // Unlike unixSeconds, Spark rounds this one towards zero.
  unixTimestamp: (args, site) => ({ sql: `(${sinceEpoch(toTimestamp(args, site), 1, site)} // 1000000)`, type: LONG }),
  fromUnixtime: ([term, pattern], site) => {
    const time = { sql: `make_timestamptz(${asLong(term, site)} * 1000000)`, type: TIMESTAMP };
    return { sql: formatTime(localTimeOf(time, site.timeZone), pattern.constant as string), type: STRING };
  },
  unixSeconds: toEpoch(1_000_000),
  unixMillis: toEpoch(1000),
  unixMicros: toEpoch(1),
  timestampSeconds: fromEpoch(1_000_000),
  timestampMillis: fromEpoch(1000),
  timestampMicros: fromEpoch(1),
};
