// A block is a piece of a series that can be scored by itself, on any thread.
import type { AlignedRows } from "./aligned-rows.ts";
import type { TimeRange } from "../time.ts";

/** Rows that have every sensor. `values` and `isFilled` are row-major. */
export interface CompleteRows {
  readonly times: Float64Array;
  readonly values: Float64Array;
  readonly isFilled: Uint8Array;
}

export interface Block extends CompleteRows {
  readonly width: number;
  /** How many of the first rows are history, which an earlier block has covered. */
  readonly historyRows: number;
  /** The rows at which a new segment starts, in order. */
  readonly segmentStarts: readonly number[];
  /** For each input row that the block covers: its time. */
  readonly inputTimes: Float64Array;
  /** For each input row: its row here, or if it was dropped, the complement (~) of a sensor that it lacks. */
  readonly inputRows: Int32Array;
}

/** The rows from `first` to `end` are to be scored, and those from `start` are their history. */
export interface Stretch {
  readonly start: number;
  readonly first: number;
  readonly end: number;
}

export interface HistoryRules {
  readonly window: number;
  /** The fewest earlier rows that a scored row has. */
  readonly minHistory: number;
}

export const NO_HISTORY: CompleteRows = {
  times: new Float64Array(0),
  values: new Float64Array(0),
  isFilled: new Uint8Array(0),
};

export const EMPTY_BLOCK: Block = {
  ...NO_HISTORY,
  width: 0,
  historyRows: 0,
  segmentStarts: [],
  inputTimes: new Float64Array(0),
  inputRows: new Int32Array(0),
};

/** The first cell from `start` on that could not be filled, or else the end. */
function nextUnfilled(values: Float64Array, start: number): number {
  let cell = start;
  while (cell < values.length && !Number.isNaN(values[cell])) cell++;
  return cell;
}

function sumOf(counts: Uint32Array): number {
  let sum = 0;
  for (let row = 0; row < counts.length; row++) sum += counts[row];
  return sum;
}

/** Puts the complete ones of `rows` after `history`. */
export function toBlock(history: CompleteRows, rows: AlignedRows, width: number): Block {
  const historyRows = history.times.length;
  const times = new Float64Array(historyRows + rows.times.length);
  const values = new Float64Array(times.length * width);
  const isFilled = new Uint8Array(values.length);
  let length = 0;
  const append = (part: CompleteRows): void => {
    times.set(part.times, length);
    values.set(part.values, length * width);
    isFilled.set(part.isFilled, length * width);
    length += part.times.length;
  };
  append(history);

  const inputTimes = new Float64Array(sumOf(rows.inputCounts));
  const inputRows = new Int32Array(inputTimes.length);
  const segmentStarts: number[] = [];
  // Each turn takes a run of complete rows, and the incomplete one that ends it.
  for (let start = 0, input = 0; start < rows.times.length;) {
    const unfilled = nextUnfilled(rows.values, start * width);
    const end = Math.floor(unfilled / width);
    for (let row = start; row <= end && row < rows.times.length; row++) {
      const place = length + row - start;
      if (rows.startsSegment[row] && segmentStarts.at(-1) !== place) segmentStarts.push(place);
      for (const stop = input + rows.inputCounts[row]; input < stop; input++) {
        inputTimes[input] = rows.times[row];
        inputRows[input] = row < end ? place : ~(unfilled % width);
      }
    }
    if (end > start) append(rowsBetween({ ...rows, width }, start, end));
    start = end + 1;
  }
  const kept = rowsBetween({ times, values, isFilled, width }, 0, length);
  return { ...kept, width, historyRows, segmentStarts, inputTimes, inputRows };
}

/** A view of some rows. */
export function rowsBetween(rows: CompleteRows & { width: number }, start: number, end: number): CompleteRows {
  return {
    times: rows.times.subarray(start, end),
    values: rows.values.subarray(start * rows.width, end * rows.width),
    isFilled: rows.isFilled.subarray(start * rows.width, end * rows.width),
  };
}

/** The history that the next block needs. */
export function historyAfter(block: Block, window: number): CompleteRows {
  const { length } = block.times;
  return rowsBetween(block, Math.max(block.segmentStarts.at(-1) ?? 0, length - (window - 1)), length);
}

/** The part of each segment that lies in the block, history included. Some may be empty. */
export function segmentsOf({ segmentStarts, times }: Block): { start: number; end: number }[] {
  return [0, ...segmentStarts].map((start, index) => ({ start, end: segmentStarts.at(index) ?? times.length }));
}

/** The rows that lie in `range` and have enough history, a segment at a time. */
export function* stretchesOf(block: Block, range: TimeRange, { window, minHistory }: HistoryRules): Generator<Stretch> {
  const { times, historyRows } = block;
  if (times[0] > range.end || times[times.length - 1] < range.start) return;
  for (const segment of segmentsOf(block)) {
    let first = Math.max(historyRows, segment.start + minHistory);
    let { end } = segment;
    while (first < end && times[first] < range.start) first++;
    while (first < end && times[end - 1] > range.end) end--;
    if (first < end) yield { start: Math.max(segment.start, first - (window - 1)), first, end };
  }
}
