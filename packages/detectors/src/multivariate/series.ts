import { newColumn } from "./scratch.ts";

/** Rows held by column. */
export interface Series {
  columns: Float64Array[];
  times: Float64Array;
  /** For each row, how many rows of its own segment come before it here. */
  history: Int32Array;
}

/** Rows `start` up to `end` of row-major values, as one segment. */
export function sliceSeries(values: Float64Array, times: Float64Array, start: number, end: number): Series {
  const width = values.length / times.length;
  const history = new Int32Array(end - start);
  for (let row = 0; row < history.length; row++) history[row] = row;
  const columns = Array.from({ length: width }, (_, variable) => {
    const column = newColumn(end - start);
    for (let row = start; row < end; row++) column[row - start] = values[row * width + variable];
    return column;
  });
  return { columns, times: times.subarray(start, end), history };
}

export function pickRows(column: Float64Array, rows: Int32Array): Float64Array {
  const picked = newColumn(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = column[rows[i]];
  return picked;
}

export function rowsWhere(rowCount: number, test: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(rowCount);
  let count = 0;
  for (let row = 0; row < rowCount; row++) if (test(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

/** At most `count` of the rows, evenly spread. */
export function thinRows(rows: Int32Array, count: number): Int32Array {
  if (rows.length <= count) return rows;
  return new Int32Array(count).map((_, i) => rows[Math.floor((i * rows.length) / count)]);
}

/** The largest magnitude that `sumsBefore` adds up exactly. */
export const LARGEST_SUMMAND = 2 ** 24;

const GRID = 1.5 * 2 ** 32;

/** Rounds to a multiple of 2⁻²⁰. */
export const onGrid = (value: number): number => value + GRID - GRID;

/**
 * For each row, the sum of up to `span` rows before it in its segment.
 * The terms are rounded to a grid on which doubles add exactly, so the running sum
 * holds no trace of rows that have left it, and is the same wherever the slice began.
 */
export function sumsBefore(column: Float64Array, history: Int32Array, span: number): Float64Array {
  const sums = newColumn(column.length);
  let sum = 0;
  for (let row = 1; row < sums.length; row++) {
    const earlier = history[row];
    const entering = onGrid(column[row - 1]);
    if (earlier > span) sum += entering - onGrid(column[row - 1 - span]);
    else sum = earlier > 0 ? sum + entering : 0;
    sums[row] = sum;
  }
  return sums;
}
