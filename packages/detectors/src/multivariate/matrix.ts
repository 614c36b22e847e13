/** Dense row-major linear algebra. Columns and Gram matrices are in the workspace. */
import type { Address } from "./kernel.ts";
import type { Run } from "./series.ts";
import { at, copyColumn, kernel, newColumn, newIntegers, withScratch } from "./workspace.ts";

export function dot(a: Float64Array, b: Float64Array): number {
  return kernel().dot(at(a), at(b), a.length);
}

/** The x that solves (A + ridge × I) x = b. A is the leading block of `gram`, whose last row is b. */
export function solveRidge(gram: Float64Array, stride: number, size: number, ridge: number): Float64Array {
  const x = newColumn(size);
  withScratch(() => kernel().solveRidge(at(x), at(newColumn(size * size)), at(gram), stride, size, ridge));
  return x;
}

/** ‖y − Xw‖², from the Gram matrix of X with y as its last column. */
export function squaredError(gram: Float64Array, stride: number, weights: Float64Array): number {
  return kernel().squaredError(at(gram), stride, at(weights), weights.length);
}

function listOf(columns: Float64Array[]): Address {
  const list = newIntegers(columns.length);
  for (let i = 0; i < columns.length; i++) list[i] = at(columns[i]);
  return at(list);
}

/** The lower triangle of the columns' products over the runs of rows, from its row `first` on. */
export function gramMatrix(columns: Float64Array[], runs: Run[], first = 0): Float64Array {
  const gram = newColumn((columns.length - first) * columns.length);
  const list = listOf(columns);
  for (const { start, end } of runs) kernel().addProducts(at(gram), list, first, columns.length, start, end);
  return gram;
}

/** Adds the weighted sum of the columns to rows `start` up to `end` of `target`. */
export function addWeighted(
  target: Float64Array,
  columns: Float64Array[],
  weights: Float64Array,
  start = 0,
  end = target.length,
): void {
  withScratch(() =>
    kernel().addWeighted(at(target), listOf(columns), at(copyColumn(weights)), weights.length, start, end),
  );
}

/** One of the `rowCount` rows of a matrix, as a view. */
export function matrixRow(matrix: Float64Array, rowCount: number, row: number): Float64Array {
  const width = matrix.length / rowCount;
  return matrix.subarray(row * width, (row + 1) * width);
}

export function stackRows(rows: ArrayLike<number>[]): Float64Array {
  const matrix = new Float64Array(rows.length * rows[0].length);
  rows.forEach((row, i) => matrix.set(row, i * row.length));
  return matrix;
}
