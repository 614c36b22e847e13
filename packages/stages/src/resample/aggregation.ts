// How the readings that share a time become one value.
import * as core from "@errant/core";
import { col, type Column, type DataFrame, param, when } from "@errant/core";

export const AGGREGATIONS = ["mean", "median", "sum", "min", "max", "first", "last", "count"] as const;

export type Aggregation = (typeof AGGREGATIONS)[number];

export const aggregationParam = param
  .oneOf("How readings that share a time become one. Missing ones are passed over.", AGGREGATIONS)
  .default("mean");

export function needsNumbers(aggregation: Aggregation): boolean {
  return aggregation === "mean" || aggregation === "median" || aggregation === "sum";
}

/** Of readings with equal times, `first` must take the first in the input, and only a sort gives that. */
export function inOrderFor(aggregations: readonly Aggregation[], df: DataFrame, time: string): DataFrame {
  return aggregations.includes("first") ? df.orderBy(time) : df;
}

/** `value` and `time` name columns of a frame that went through `inOrderFor`. */
export function aggregated(aggregation: Aggregation, value: string, time: string): Column {
  if (aggregation === "first") return core.first(value, true);
  if (aggregation === "last") return core.maxBy(value, when(col(value).isNotNull(), col(time)));
  const { mean, median, sum, min, max, count } = core;
  return { mean, median, sum, min, max, count }[aggregation](value);
}
