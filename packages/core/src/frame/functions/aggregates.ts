// Functions of many rows, for agg, select and over. They pass over nulls unless they say otherwise.
import { checkArgument } from "../../errors.ts";
import { aggregate, type Column, type ColumnOrName } from "../column.ts";
import { col } from "./basic.ts";

/** The number of values that are not null, or with "*" the number of rows. */
export function count(column: ColumnOrName = "*"): Column {
  const { expression } = col(column);
  return aggregate("count", expression.kind === "column" && expression.name === "*" ? 1 : col(column));
}

/** The number of different values, or combinations of values, that hold no null. */
export function countDistinct(column: ColumnOrName, ...more: ColumnOrName[]): Column {
  return aggregate("countDistinct", ...[column, ...more].map(col));
}

export function sum(column: ColumnOrName): Column {
  return aggregate("sum", col(column));
}

export function avg(column: ColumnOrName): Column {
  return aggregate("avg", col(column));
}

export function mean(column: ColumnOrName): Column {
  return avg(column);
}

export function min(column: ColumnOrName): Column {
  return aggregate("min", col(column));
}

/** NaN counts as larger than any number. */
export function max(column: ColumnOrName): Column {
  return aggregate("max", col(column));
}

/** The value in the row where `by` is least. Of several such rows, the last wins. */
export function minBy(column: ColumnOrName, by: ColumnOrName): Column {
  return aggregate("minBy", col(column), col(by));
}

/** The value in the row where `by` is greatest. Of several such rows, the last wins. */
export function maxBy(column: ColumnOrName, by: ColumnOrName): Column {
  return aggregate("maxBy", col(column), col(by));
}

/** The sample standard deviation, which is null for a single value. */
export function stddev(column: ColumnOrName): Column {
  return aggregate("stddev", col(column));
}

export function stddevSamp(column: ColumnOrName): Column {
  return aggregate("stddevSamp", col(column));
}

export function stddevPop(column: ColumnOrName): Column {
  return aggregate("stddevPop", col(column));
}

/** The sample variance, which is null for a single value. */
export function variance(column: ColumnOrName): Column {
  return aggregate("variance", col(column));
}

export function varSamp(column: ColumnOrName): Column {
  return aggregate("varSamp", col(column));
}

export function varPop(column: ColumnOrName): Column {
  return aggregate("varPop", col(column));
}

/** Pearson's correlation over the rows that have both values. It is null if either never varies. */
export function corr(a: ColumnOrName, b: ColumnOrName): Column {
  return aggregate("corr", col(a), col(b));
}

function atShare(name: string, column: ColumnOrName, share: number | readonly number[]): Column {
  const shares = [share].flat();
  const isValid = shares.length > 0 && shares.every((each) => typeof each === "number" && each >= 0 && each <= 1);
  checkArgument(isValid, "A quantile", "a number from 0 to 1, or an array of such numbers", share);
  return aggregate(name, col(column), share);
}

/** The exact quantile at a share from 0 to 1, interpolated between values. An array of shares gives an array. */
export function percentile(column: ColumnOrName, share: number | readonly number[]): Column {
  return atShare("percentile", column, share);
}

/** Another name for `percentile`. */
export function quantile(column: ColumnOrName, share: number | readonly number[]): Column {
  return percentile(column, share);
}

/** The least value that this share of the values do not exceed. Unlike Spark's, it is always exact. */
export function percentileApprox(column: ColumnOrName, share: number | readonly number[]): Column {
  return atShare("percentileApprox", column, share);
}

export function median(column: ColumnOrName): Column {
  return aggregate("median", col(column));
}

/** The first value in input order, even if it is null, unless `ignoreNulls` is set. */
export function first(column: ColumnOrName, ignoreNulls = false): Column {
  return aggregate("first", col(column), ignoreNulls);
}

/** The last value in input order, even if it is null, unless `ignoreNulls` is set. */
export function last(column: ColumnOrName, ignoreNulls = false): Column {
  return aggregate("last", col(column), ignoreNulls);
}

/** The values as an array, in input order. */
export function collectList(column: ColumnOrName): Column {
  return aggregate("collectList", col(column));
}

/** The different values as a sorted array. */
export function collectSet(column: ColumnOrName): Column {
  return aggregate("collectSet", col(column));
}
