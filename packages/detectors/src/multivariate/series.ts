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

/** Consecutive rows, `end` excluded. */
export interface Run {
  start: number;
  end: number;
}

export function runsOf(rows: Int32Array): Run[] {
  const runs: Run[] = [];
  for (let first = 0, next = 1; next <= rows.length; next++) {
    if (next < rows.length && rows[next] === rows[next - 1] + 1) continue;
    runs.push({ start: rows[first], end: rows[next - 1] + 1 });
    first = next;
  }
  return runs;
}

/** The column's values on `rows`, which ascend. It may be a view of the column. */
export function pickRows(column: Float64Array, rows: Int32Array): Float64Array {
  const end = rows[0] + rows.length;
  if (rows.at(-1) === end - 1) return column.subarray(rows[0], end);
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

/** The largest magnitude that `totalsBefore` adds up exactly, over as many as 1,024 rows. */
export const LARGEST_SUMMAND = 2 ** 23;

const GRID = 1.5 * 2 ** 32;

/** Rounds to a multiple of 2⁻²⁰. */
export const onGrid = (value: number): number => value + GRID - GRID;

/**
 * For each row, the sum of all rows before it. The terms are rounded to a grid on which doubles add exactly,
 * so the difference of two totals holds no trace of earlier rows, and is the same wherever the slice began.
 */
export function totalsBefore(column: Float64Array): Float64Array {
  const totals = newColumn(column.length);
  let total = 0;
  for (let row = 0; row < totals.length; row++) {
    totals[row] = total;
    total += onGrid(column[row]);
  }
  return totals;
}
