// Reads what the detector says of flagged rows.
import { col, type Column, columnValues, numbersOf, typeOf } from "@errant/core";
import { blameColumns, blameReader } from "@errant/stages";
import type { Field, RecordBatch } from "apache-arrow";
import { SUBJECT } from "../options.ts";
import type { Shares } from "../view/data.ts";
import { summingToOne } from "./importance.ts";
import type { Forecasts } from "./readings.ts";
import { hasMember, type Rows } from "./rows.ts";

const FORECAST_FIELDS = ["expected", "actual"];

export interface FlaggedReader {
  sharesAt(row: number): Shares;
  forecastsAt(row: number): Forecasts;
}

/** The columns that `flaggedReader` needs. */
export function flaggedColumns({ contributors }: Rows): Column[] {
  const item = contributors && (typeOf(contributors).children?.[0] as Field | undefined);
  const forecasts = FORECAST_FIELDS.every((name) => hasMember(item, name)) ? FORECAST_FIELDS : [];
  return [
    ...Object.entries(blameColumns(contributors, col("flag"), SUBJECT)).map(([name, column]) => column.alias(name)),
    ...forecasts.map((name) => col("contributors").getField(name).alias(name)),
  ];
}

export function flaggedReader(batch: RecordBatch, { sensors, hasMargins }: Rows): FlaggedReader {
  const blameAt = blameReader(batch);
  const expectedValues = hasMargins ? numbersOf(batch, "expectedValue") : undefined;
  // Most batches hold no incident, and are spared the decoding.
  let lists: (number[] | null)[][] | undefined;
  return {
    sharesAt: (row) => summingToOne(blameAt(row)),
    forecastsAt(row) {
      if (expectedValues) return new Map([[sensors[0], { expected: expectedValues[row] }]]);
      lists ??= FORECAST_FIELDS.map((name) => (batch.getChild(name) ? (columnValues(batch, name) as number[][]) : []));
      const [expected, actual] = lists.map((list) => list[row]);
      if (!expected || !actual) return new Map();
      return new Map(blameAt(row).map(([name], rank) => [name, { expected: expected[rank], actual: actual[rank] }]));
    },
  };
}
