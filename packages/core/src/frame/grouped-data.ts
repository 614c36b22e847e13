import { isNumeric, typeOf } from "../arrow/types.ts";
import { checkArgument } from "../errors.ts";
import { Column, columnExpression, type ColumnOrName } from "./column.ts";
import type { DataFrame } from "./data-frame.ts";
import type { Expression, Literal } from "./expression.ts";
import { avg, count, max, min, sum } from "./functions/aggregates.ts";
import type { Pivot } from "./plan.ts";

/** Rows in groups, waiting for what to compute of each. The result is sorted by the keys, with nulls first. */
export class GroupedData {
  private readonly frame: DataFrame;
  private readonly keys: readonly Expression[];
  private readonly pivoted: Pivot | undefined;

  /** @internal */
  constructor(frame: DataFrame, keys: readonly Expression[], pivoted?: Pivot) {
    this.frame = frame;
    this.keys = keys;
    this.pivoted = pivoted;
  }

  /** One row for each group: its keys, and then these aggregates. */
  agg(...aggregates: (Column | readonly Column[])[]): DataFrame {
    const columns = aggregates.flat();
    const isValid = columns.length > 0 && columns.every((column) => column instanceof Column);
    checkArgument(isValid, "agg's arguments", 'one or more aggregates, such as sum("a")', columns);
    return this.aggregate(columns);
  }

  /** Makes a column of each value of `column`. Without `values`, the rows are read once more to find them. */
  pivot(column: ColumnOrName, values?: readonly Literal[]): GroupedData {
    checkArgument(!this.pivoted, "The number of pivots in one groupBy", "1", 2);
    checkArgument(values === undefined || Array.isArray(values), "pivot's values", "an array", values);
    return new GroupedData(this.frame, this.keys, { column: columnExpression(column), values: values && [...values] });
  }

  /** The number of rows in each group, as the column "count". */
  count(): DataFrame {
    return this.agg(count("*").alias("count"));
  }

  /** With no names, this and the next four take every numeric column that is not a key. */
  sum(...names: string[]): DataFrame {
    return this.ofEach(sum, names);
  }

  avg(...names: string[]): DataFrame {
    return this.ofEach(avg, names);
  }

  mean(...names: string[]): DataFrame {
    return this.ofEach(avg, names);
  }

  min(...names: string[]): DataFrame {
    return this.ofEach(min, names);
  }

  max(...names: string[]): DataFrame {
    return this.ofEach(max, names);
  }

  private aggregate(columns: readonly Column[]): DataFrame {
    const aggregates = columns.map(columnExpression);
    return this.frame.step({ kind: "aggregate", keys: this.keys, aggregates, pivot: this.pivoted });
  }

  private ofEach(summary: (name: string) => Column, names: readonly string[]): DataFrame {
    if (names.length > 0) return this.aggregate(names.map((name) => summary(name)));
    return this.frame.withSchema("groupBy", async ({ fields }) => {
      const keys = await this.frame.step({ kind: "select", columns: this.keys }).columns();
      const numeric = fields.filter((column) => isNumeric(typeOf(column)) && !keys.includes(column.name));
      return this.aggregate(numeric.map(({ name }) => summary(name)));
    });
  }
}
