/** Means over the rows that lead up to each row in its segment. */
import { at, kernel, newColumn } from "./workspace.ts";

/** The most rows over which `totalsBefore` is exact, if it holds each term within the second limit. */
export const MOST_SUMMED_ROWS = 2 ** 12;
const LARGEST_TERM = 2 ** 21;

/**
 * For each row, the sum of all rows before it. The terms are rounded to a grid on which doubles add exactly,
 * so the difference of two totals holds no trace of earlier rows, and is the same wherever the slice began.
 */
export function totalsBefore(column: Float64Array): Float64Array {
  const totals = newColumn(column.length);
  kernel().totalsBefore(at(totals), at(column), LARGEST_TERM, column.length);
  return totals;
}

/** Fills `means` with the mean of up to `span` rows before each row, or 0 where there are none. */
export function meansBefore(means: Float64Array, totals: Float64Array, history: Int32Array, span: number): void {
  kernel().meansBefore(at(means), at(totals), at(history), span, means.length);
}

/** A row's own value, and the totals of the rows before it. */
export interface Summed {
  present: Float64Array;
  totals: Float64Array;
}

/** Fills `means` with the mean of the `span` rows that end with each row. Rows that are not there count as 0. */
export function meansUpTo(
  means: Float64Array,
  { present, totals }: Summed,
  history: Int32Array,
  span: number,
): Float64Array {
  kernel().meansUpTo(at(means), at(totals), at(present), at(history), span, means.length);
  return means;
}

/** The row before each row, or 0 where there is none. */
export function previousRows(column: Float64Array, history: Int32Array): Float64Array {
  const previous = newColumn(column.length);
  kernel().previousRows(at(previous), at(column), at(history), column.length);
  return previous;
}

/** The change from each row to the next within a segment. */
export function stepsOf(column: Float64Array, history: Int32Array): Float64Array {
  const steps = newColumn(column.length);
  return steps.subarray(0, kernel().steps(at(steps), at(column), at(history), column.length));
}
