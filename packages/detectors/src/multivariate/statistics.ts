/** Statistics and arithmetic on columns of the workspace. */
import { at, copyColumn, kernel, newColumn, withScratch } from "./workspace.ts";

export function mean(column: Float64Array): number {
  return kernel().sum(at(column), column.length) / Math.max(1, column.length);
}

export function meanSquare(column: Float64Array, center = 0): number {
  return kernel().sumOfSquares(at(column), center, column.length) / Math.max(1, column.length);
}

export function standardDeviation(column: Float64Array): number {
  return Math.sqrt(meanSquare(column, mean(column)));
}

export function largestMagnitude(column: Float64Array): number {
  return kernel().largestMagnitude(at(column), column.length);
}

/** The value with `share` of the others below it; 0 if there are none. */
export function quantile(column: Float64Array, share: number): number {
  if (column.length === 0) return 0;
  const last = column.length - 1;
  return withScratch(() => kernel().selectRank(at(copyColumn(column)), Math.round(share * last), 0, last));
}

export function rowsAbove(column: Float64Array, bar: number): number[] {
  const nextFrom = (row: number): number => kernel().firstAbove(at(column), bar, row, column.length);
  const rows: number[] = [];
  for (let row = nextFrom(0); row < column.length; row = nextFrom(row + 1)) rows.push(row);
  return rows;
}

export function magnitudes(column: Float64Array): Float64Array {
  const result = newColumn(column.length);
  kernel().magnitudes(at(result), at(column), column.length);
  return result;
}

export function squares(column: Float64Array): Float64Array {
  const result = newColumn(column.length);
  kernel().addSquares(at(result), at(column), column.length);
  return result;
}

/** Row by row, the largest magnitude in any of the columns. */
export function largestOf(columns: Float64Array[]): Float64Array {
  const result = newColumn(columns[0].length);
  for (const column of columns) kernel().raiseTo(at(result), 1, at(column), result.length);
  return result;
}

/** `a + factor × b`, row by row, in a new column or in `result`. */
export function plusMultiple(
  a: Float64Array,
  factor: number,
  b: Float64Array,
  result = newColumn(a.length),
): Float64Array {
  kernel().plusMultiple(at(result), at(a), factor, at(b), a.length);
  return result;
}

/** `factor × |a − b|`, row by row. */
export function distances(a: Float64Array, b: Float64Array, factor = 1): Float64Array {
  const result = newColumn(a.length);
  kernel().distances(at(result), at(a), at(b), factor, a.length);
  return result;
}
