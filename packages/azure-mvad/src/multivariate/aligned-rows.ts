/** One row for each timestamp. `values` and `isFilled` are row-major, and NaN is left where nothing could be filled. */
export interface AlignedRows {
  readonly times: Float64Array;
  readonly values: Float64Array;
  readonly isFilled: Uint8Array;
  /** How many input rows each row stands for. */
  readonly inputCounts: Uint32Array;
  readonly startsSegment: Uint8Array;
}

export function viewOf(rows: AlignedRows, width: number, start: number, end: number): AlignedRows {
  return {
    times: rows.times.subarray(start, end),
    values: rows.values.subarray(start * width, end * width),
    isFilled: rows.isFilled.subarray(start * width, end * width),
    inputCounts: rows.inputCounts.subarray(start, end),
    startsSegment: rows.startsSegment.subarray(start, end),
  };
}

/** Room for `capacity` rows, which begin with a copy of `first`. */
export function newRows(width: number, capacity: number, first?: AlignedRows): AlignedRows {
  const rows = {
    times: new Float64Array(capacity),
    values: new Float64Array(capacity * width),
    isFilled: new Uint8Array(capacity * width),
    inputCounts: new Uint32Array(capacity),
    startsSegment: new Uint8Array(capacity),
  };
  if (first) for (const name of Object.keys(rows) as (keyof AlignedRows)[]) rows[name].set(first[name]);
  return rows;
}
