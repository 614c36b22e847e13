import { columnValues, type DataFrame, isNumeric, numbersOf, typeOf } from "@errant/core";
import type { Field } from "apache-arrow";
import type { Context } from "../context.ts";

const SAMPLE_ROWS = 4096;

/** The first rows of the input, from which the command tells what each column is. */
export interface Sample {
  readonly rows: number;
  /** How many files the rows may come from. */
  readonly files: number;
  /** A numeric column's values, less the missing ones. Other columns have none. */
  numbers(field: Field): number[];
  /** A text column's values, less the missing ones. Other columns have none. */
  texts(field: Field): string[];
  /** Any column's values, less the nulls. */
  values(field: Field): unknown[];
}

export async function readSample(frame: DataFrame, { signal }: Context, files = 1): Promise<Sample> {
  const { batches, numRows } = await frame.limit(SAMPLE_ROWS).toArrow({ signal });
  return {
    rows: numRows,
    files,
    numbers: (field) =>
      isNumeric(typeOf(field))
        ? batches.flatMap((batch) => [...numbersOf(batch, field.name)]).filter((value) => !Number.isNaN(value))
        : [],
    values: (field) => batches.flatMap((batch) => columnValues(batch, field.name)).filter((value) => value !== null),
    texts: (field) =>
      batches.flatMap((batch) => columnValues(batch, field.name)).filter((value) => typeof value === "string"),
  };
}
