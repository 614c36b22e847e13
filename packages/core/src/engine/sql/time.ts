import { DataType } from "apache-arrow";
import type { LocalTime } from "./date-pattern.ts";
import type { Term } from "./term.ts";

// DuckDB's own conversions go through ICU even for UTC, which takes ten times as long as these.

export function hasZone(type: DataType): boolean {
  return DataType.isTimestamp(type) && Boolean(type.timezone);
}

/** A date or time as the clock in `zone` shows it. `zone` is UTC or the session's. */
export function clockOf({ sql, type }: Pick<Term, "sql" | "type">, zone: string): string {
  if (DataType.isTimestamp(type) && !hasZone(type)) return sql;
  return hasZone(type) && zone === "UTC" ? `make_timestamp(epoch_us(${sql}))` : `CAST(${sql} AS TIMESTAMP)`;
}

/** A date or time as an instant. */
export function instantOf({ sql, type }: Pick<Term, "sql" | "type">, zone: string): string {
  if (hasZone(type)) return sql;
  return zone === "UTC" ? `make_timestamptz(epoch_us(${sql}))` : `CAST(CAST(${sql} AS TIMESTAMP) AS TIMESTAMPTZ)`;
}

export function localTimeOf(time: Pick<Term, "sql" | "type">, zone: string): LocalTime {
  const offset = zone === "UTC" ? "0" : `date_part('timezone', ${instantOf(time, zone)})`;
  return { clock: clockOf(time, zone), offset, zone };
}
