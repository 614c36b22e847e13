import { columnValues, type DataFrame, isNumeric, numbersOf, typeOf } from "@errant/core";
import type { Field, RecordBatch } from "apache-arrow";
import type { Context } from "../context.ts";

const SAMPLE_ROWS = 4096;

/** The first rows of the input, from which the command tells what each column is. */
export interface Sample {
  readonly rows: number;
  /** How many files the rows may come from. */
  readonly files: number;
  /** A numeric column's values, less the missing ones. Other columns have none. */
  numbers(field: Field): readonly number[];
  /** A text column's values, less the missing ones. Other columns have none. */
  texts(field: Field): readonly string[];
  /** Any column's values, less the nulls. */
  values(field: Field): readonly unknown[];
}

/** Many rules look at each column, and a file may have thousands. */
function oncePerColumn<T>(read: (field: Field) => T): (field: Field) => T {
  const known = new Map<string, T>();
  return (field) => {
    const value = known.get(field.name) ?? read(field);
    known.set(field.name, value);
    return value;
  };
}

function presentNumbers(batches: readonly RecordBatch[], { name }: Field): number[] {
  const numbers: number[] = [];
  for (const batch of batches)
    for (const value of numbersOf(batch, name)) if (!Number.isNaN(value)) numbers.push(value);
  return numbers;
}

export async function readSample(frame: DataFrame, { signal }: Context, files = 1): Promise<Sample> {
  const { batches, numRows } = await frame.limit(SAMPLE_ROWS).toArrow({ signal });
  const values = oncePerColumn(({ name }) =>
    batches.flatMap((batch) => columnValues(batch, name)).filter((value) => value !== null),
  );
  return {
    rows: numRows,
    files,
    numbers: oncePerColumn((field) => (isNumeric(typeOf(field)) ? presentNumbers(batches, field) : [])),
    values,
    texts: (field) => values(field).filter((value) => typeof value === "string"),
  };
}
