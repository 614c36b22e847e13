// Cuts a long series into overlapping windows, so that memory does not grow with it.
import { numbersOf } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import { timesOf } from "../multivariate/series-blocks.ts";

/** Rows in time order. NaN stands for a missing time or value. */
export interface Points {
  readonly times: Float64Array;
  readonly values: Float64Array;
}

/** It answers for its rows from `from` up to `to`. The others are there as neighbours. */
export interface SeriesWindow extends Points {
  readonly from: number;
  readonly to: number;
}

/** The share of a window, at either end, that the next window answers for. */
const OVERLAP = 1 / 8;

export function joined(parts: readonly Points[]): Points {
  const length = parts.reduce((sum, { times }) => sum + times.length, 0);
  const whole = { times: new Float64Array(length), values: new Float64Array(length) };
  let at = 0;
  for (const { times, values } of parts) {
    whole.times.set(times, at);
    whole.values.set(values, at);
    at += times.length;
  }
  return whole;
}

export function sliced({ times, values }: Points, start: number, end?: number): Points {
  return { times: times.slice(start, end), values: values.slice(start, end) };
}

/** The batch is one of `seriesColumns`. */
export function pointsIn(batch: RecordBatch): Points {
  return { times: timesOf(batch), values: numbersOf(batch, 1) };
}

/** The same windows as `windowsOf` gives, for a series that is at hand and longer than one of them. */
export function windowBounds(length: number, size: number): { start: number; from: number; to: number }[] {
  const overlap = Math.floor(size * OVERLAP);
  const bounds = [];
  let answered = 0;
  for (let start = 0; length > start + size; start = answered - overlap) {
    bounds.push({ start, from: answered - start, to: size - overlap });
    answered = start + size - overlap;
  }
  return [...bounds, { start: length - size, from: answered - (length - size), to: size }];
}

/** Each window has `size` rows, or all if there are fewer. They do not depend on how the rows were batched. */
export async function* windowsOf(batches: AsyncIterable<RecordBatch>, size: number): AsyncGenerator<SeriesWindow> {
  const overlap = Math.floor(size * OVERLAP);
  let parts: Points[] = [];
  // All count from the first row held.
  let [held, start, answered] = [0, 0, 0];
  for await (const batch of batches) {
    parts.push(pointsIn(batch));
    held += batch.numRows;
    if (held <= start + size) continue;
    const all = joined(parts);
    let kept = 0;
    for (; held > start + size; start = answered - overlap) {
      yield { ...sliced(all, start, start + size), from: answered - start, to: size - overlap };
      [kept, answered] = [start, start + size - overlap];
    }
    // The last window may reach back into the one before it.
    parts = [sliced(all, kept)];
    [held, start, answered] = [held - kept, start - kept, answered - kept];
  }
  const first = Math.max(0, held - size);
  if (held > 0) yield { ...sliced(joined(parts), first), from: answered - first, to: held - first };
}
