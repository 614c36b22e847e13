// SQL that both ways of reading share.
import { text } from "../../sql/quote.ts";

/**
 * A reading of some files: a query whose columns are named by `outputName`, in the table's order and types.
 * Doubles may still be integers.
 */
export type Select = (paths: readonly string[]) => string;

/** DuckDB's default, in bytes. Its buffers grow with the limit, so that is raised only for files that need it. */
export const USUAL_LINE_SIZE = 2_000_000;

export function outputName(index: number): string {
  return `v${index}`;
}

/** The moment at which clocks in a zone, or so many seconds east of UTC, show a TIMESTAMP. Asking ICU is slow, so UTC goes around it. */
export function momentOf(clock: string, zone: string | number): string {
  if (typeof zone === "number") return `make_timestamptz(epoch_us(${clock}) - (${zone * 1e6}))`;
  return zone === "UTC" ? `make_timestamptz(epoch_us(${clock}))` : `timezone(${text(zone)}, ${clock})`;
}

export function columnTypes(types: readonly (readonly [name: string, type: string])[]): string {
  return `columns = {${types.map(([name, type]) => `${name}: '${type}'`).join(", ")}}`;
}

/** Nothing is left for DuckDB to guess, not even from the name of a file or its folder. */
export const NO_GUESSING = "auto_detect = false, header = false, hive_partitioning = false, compression = 'none'";
