import { DataType } from "apache-arrow";
import { namesOf, requireColumn } from "../arrow/schema.ts";
import { isNumeric, typeOf } from "../arrow/types.ts";
import type { Column } from "./column.ts";
import type { DataFrame } from "./data-frame.ts";
import { avg, count, max, min, stddev } from "./functions/aggregates.ts";
import { col, lit } from "./functions/basic.ts";
import { array, explode, struct } from "./functions/collections.ts";

const STATISTICS: Readonly<Record<string, (column: Column) => Column>> = {
  count,
  mean: (column) => avg(column.tryCast("double")),
  stddev: (column) => stddev(column.tryCast("double")),
  min,
  max,
};

/** One pass computes every statistic, as a single row that is then turned into five. */
export function describeColumns(frame: DataFrame, names: readonly string[]): DataFrame {
  return frame.withSchema("describe", (schema) => {
    const chosen = names.length > 0 ? names.map((name) => requireColumn(schema, name, "describe")) : schema.fields;
    const described = namesOf(chosen.filter((column) => isNumeric(typeOf(column)) || DataType.isUtf8(typeOf(column))));
    const rows = Object.entries(STATISTICS).map(([label, statistic]) =>
      struct(lit(label), ...described.map((name) => statistic(col(name)).cast("string"))),
    );
    return frame
      .agg(array(rows).alias("rows"))
      .select(explode("rows"))
      .select("col.*")
      .toDF("summary", ...described);
  });
}
