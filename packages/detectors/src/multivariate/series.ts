import { at, copyColumn, kernel, newColumn, newIntegers, withScratch } from "./workspace.ts";

/** Rows held by column. The columns and the history are in the workspace. */
export interface Series {
  columns: Float64Array[];
  times: Float64Array;
  /** For each row, how many rows of its own segment come before it here. */
  history: Int32Array;
}

/** Rows `start` up to `end` of row-major values, as one segment. */
export function sliceSeries(values: Float64Array, times: Float64Array, start: number, end: number): Series {
  const width = values.length / times.length;
  const history = newIntegers(end - start);
  for (let row = 0; row < history.length; row++) history[row] = row;
  const columns = Array.from({ length: width }, () => newColumn(end - start));
  spreadRows(values.subarray(start * width, end * width), columns, 0);
  return { columns, times: times.subarray(start, end), history };
}

/** Writes row-major values into the columns, from their row `first` on. */
export function spreadRows(values: Float64Array, columns: Float64Array[], first: number): void {
  const width = columns.length;
  withScratch(() => {
    const rows = copyColumn(values);
    columns.forEach((column, variable) => {
      kernel().takeEvery(at(column, first), at(rows, variable), width, values.length / width);
    });
  });
}

/** The series with only these rows. A row left out ends a segment. */
export function keepRows({ columns, times, history }: Series, rows: Int32Array): Series {
  const keptHistory = newIntegers(rows.length);
  for (let i = 1; i < rows.length; i++) {
    if (rows[i] === rows[i - 1] + 1 && history[rows[i]] > 0) keptHistory[i] = keptHistory[i - 1] + 1;
  }
  return {
    columns: columns.map((column) => pickRows(column, rows)),
    times: pickRows(copyColumn(times), rows),
    history: keptHistory,
  };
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
  kernel().pick(at(picked), at(column), at(rows), rows.length);
  return picked;
}

export function rowsWhere(rowCount: number, test: (row: number) => boolean): Int32Array {
  const rows = newIntegers(rowCount);
  let count = 0;
  for (let row = 0; row < rowCount; row++) if (test(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

/** At most `count` of the rows, evenly spread. */
export function thinRows(rows: Int32Array, count: number): Int32Array {
  if (rows.length <= count) return rows;
  const thinned = newIntegers(count);
  for (let i = 0; i < count; i++) thinned[i] = rows[Math.floor((i * rows.length) / count)];
  return thinned;
}
