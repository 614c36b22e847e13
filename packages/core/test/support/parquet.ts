import { duck } from "./duckdb.ts";

/** The codecs of a column's chunks, and of those of its fields. */
export const codecOf = async (path, column) =>
  (
    await duck(
      `SELECT DISTINCT compression FROM parquet_metadata('${path}') WHERE split_part(path_in_schema, ', ', 1) = '${column}'`,
    )
  ).map((row) => row.compression);

/** Equal for files that have equal rows in the same order. */
export const digestOf = (path) =>
  duck(`SELECT count(*), bit_xor(hash(n, t)) FROM (SELECT t, row_number() OVER () AS n FROM '${path}' t)`);
