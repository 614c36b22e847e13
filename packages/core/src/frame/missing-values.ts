import { DataType, type Field, type Schema } from "apache-arrow";
import { requireColumn } from "../arrow/schema.ts";
import { isNumeric, typeOf } from "../arrow/types.ts";
import { checkArgument } from "../errors.ts";
import type { Column } from "./column.ts";
import type { DataFrame } from "./data-frame.ts";
import { and, col, lit, or, when } from "./functions/basic.ts";

export type FillValue = number | bigint | string | boolean | Date;

type Names = string | readonly string[];

export interface DropOptions {
  /** Whether a row goes when "any" of its values is missing (the default), or only when "all" are. */
  readonly how?: "any" | "all" | undefined;
  /** Keeps the rows that have at least this many values. It overrides `how`. */
  readonly thresh?: number | undefined;
  /** The columns to look at. The default is all. */
  readonly subset?: Names | undefined;
}

function isMissing(column: Field): Column {
  const value = col(column.name);
  return DataType.isFloat(typeOf(column)) ? value.isNull().or(value.isNaN()) : value.isNull();
}

function fieldsNamed(schema: Schema, names: Names | undefined, subject: string): Field[] {
  return names === undefined ? schema.fields : [names].flat().map((name) => requireColumn(schema, name, subject));
}

function isFillValue(value: unknown): value is FillValue {
  return value instanceof Date || ["number", "bigint", "string", "boolean"].includes(typeof value);
}

function suits(value: FillValue, type: DataType): boolean {
  if (value instanceof Date) return DataType.isTimestamp(type) || DataType.isDate(type);
  if (typeof value === "string") return DataType.isUtf8(type);
  return typeof value === "boolean" ? DataType.isBool(type) : isNumeric(type);
}

/** Adds in halves, since SQL limits how deep an expression may be. */
function total(terms: readonly Column[]): Column {
  if (terms.length <= 1) return terms[0] ?? lit(0);
  const half = terms.length >> 1;
  return total(terms.slice(0, half)).plus(total(terms.slice(half)));
}

/** What `frame.na` offers. Null and NaN both count as missing. */
export class MissingValues {
  private readonly frame: DataFrame;

  /** @internal */
  constructor(frame: DataFrame) {
    this.frame = frame;
  }

  /** Fills the columns of the value's kind, or each named column with its own value. Columns keep their types. */
  fill(value: FillValue | Readonly<Record<string, FillValue>>, subset?: Names): DataFrame {
    const isRecord =
      typeof value === "object" && value !== null && !Array.isArray(value) && Object.values(value).every(isFillValue);
    checkArgument(
      isFillValue(value) || isRecord,
      "na.fill's value",
      "a number, text, boolean or Date, or like { a: 0 }",
      value,
    );
    return this.frame.withSchema("na.fill", (schema) => {
      const fills: [Field, FillValue][] = isFillValue(value)
        ? fieldsNamed(schema, subset, "na.fill")
            .filter((column) => suits(value, typeOf(column)))
            .map((column) => [column, value])
        : Object.entries(value).map(([name, each]) => [requireColumn(schema, name, "na.fill"), each]);
      const filled = fills.map(([column, each]): [string, Column] => [
        column.name,
        when(isMissing(column), lit(each).cast(typeOf(column))).otherwise(col(column.name)),
      ]);
      return this.frame.withColumns(Object.fromEntries(filled));
    });
  }

  /** Drops rows with missing values. It takes options, or as in Spark `how` or `thresh` and then the columns. */
  drop(rule: DropOptions | "any" | "all" | number | readonly string[] = {}, names?: Names): DataFrame {
    if (Array.isArray(rule)) return this.drop({ subset: rule as string[] });
    if (typeof rule === "number") return this.drop({ thresh: rule, subset: names });
    if (typeof rule === "string") return this.drop({ how: rule, subset: names });
    const { how = "any", thresh, subset = names } = rule as DropOptions;
    checkArgument(how === "any" || how === "all", "na.drop's how", '"any" or "all"', how);
    checkArgument(thresh === undefined || Number.isSafeInteger(thresh), "na.drop's thresh", "a whole number", thresh);
    return this.frame.withSchema("na.drop", (schema) => {
      const present = fieldsNamed(schema, subset, "na.drop").map((column) => isMissing(column).not());
      if (thresh === undefined) return this.frame.filter(how === "any" ? and(...present) : or(...present));
      return this.frame.filter(total(present.map((each) => when(each, 1).otherwise(0))).geq(thresh));
    });
  }
}
