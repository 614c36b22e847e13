// Makes a regular series of rows as loggers write them: with jitter, repeats, missing values and outages.
import { isSparse, type UnivariateSeries } from "@errant/detectors";
import { LARGEST_VALUE } from "../contract.ts";
import { calendarPeriods, GRANULARITIES } from "../granularity.ts";
import type { Points } from "../windows.ts";

/** Steps that differ by less than this share are the same. */
const STEP_TOLERANCE = 0.02;
const TURN = 2 * Math.PI;

const UNITS = Object.values(GRANULARITIES).flatMap(({ step }) => step ?? []);

export interface Merged extends Points {
  /** For each row, the index of its time's point, or -1 if that time has no value. */
  readonly pointOfRow: Int32Array;
}

/** Averages the rows that share a time, and leaves out those that lack a time or a finite value. */
export function merged(rows: Points): Merged {
  const { length } = rows.times;
  const [times, values] = [new Float64Array(length), new Float64Array(length)];
  const pointOfRow = new Int32Array(length).fill(-1);
  let points = 0;
  for (let start = 0, end = 1; start < length; start = end++) {
    while (rows.times[end] === rows.times[start]) end++;
    let [sum, count] = [0, 0];
    for (let row = start; row < end; row++) {
      if (!Number.isFinite(rows.values[row])) continue;
      // A logger's mark for "no reading" may be the largest double, whose square is infinite.
      sum += Math.max(-LARGEST_VALUE, Math.min(rows.values[row], LARGEST_VALUE));
      count++;
    }
    if (count === 0 || !Number.isFinite(rows.times[start])) continue;
    times[points] = rows.times[start];
    values[points] = sum / count;
    pointOfRow.fill(points++, start, end);
  }
  return { times: times.subarray(0, points), values: values.subarray(0, points), pointOfRow };
}

export function isSameStep(a: number, b: number): boolean {
  return Math.abs(a - b) <= STEP_TOLERANCE * a;
}

/** The usual milliseconds between two or more different times, as a round number if it is near one. */
export function stepOf(times: Float64Array): number {
  const steps = times.subarray(1).map((time, i) => time - times[i]);
  const middle = steps.toSorted()[(steps.length - 1) >> 1];
  // The median alone would be 31 days for months.
  const usual = steps.filter((step) => Math.abs(step - middle) < middle / 2);
  const mean = usual.reduce((sum, step) => sum + step, 0) / usual.length;
  // Jitter leaves the mean in doubt by three standard errors.
  const doubt = (3 * Math.sqrt(usual.reduce((sum, step) => sum + (step - mean) ** 2, 0))) / usual.length;
  const isNear = (round: number): boolean => Math.abs(round - mean) <= STEP_TOLERANCE * mean + doubt;
  return UNITS.map((unit) => unit * Math.round(mean / unit)).find(isNear) ?? mean;
}

/** Each time's nearest free place on the grid. The grid lies where most times do, which the first may not. */
function slotsOf(times: Float64Array, step: number): Float64Array {
  const steps = times.map((time) => (time - times[0]) / step);
  const total = (wave: (angle: number) => number): number => steps.reduce((sum, at) => sum + wave(TURN * at), 0);
  const offset = Math.atan2(total(Math.sin), total(Math.cos)) / TURN;
  const slots = new Float64Array(times.length);
  for (let i = 1; i < times.length; i++) slots[i] = Math.max(slots[i - 1] + 1, Math.round(steps[i] - offset));
  return slots;
}

/** Takes whole cycles out of each gap, which leaves every point its phase. */
function withShortGaps(slots: Float64Array, cycle: number): Float64Array {
  const result = new Float64Array(slots.length);
  for (let i = 1; i < slots.length; i++) result[i] = result[i - 1] + 1 + ((slots[i] - slots[i - 1] - 1) % cycle);
  return result;
}

/** The points must be merged. `period` is the one that the series is believed to have, or 0. */
export function regular({ times, values }: Points, step: number, period: number): UnivariateSeries {
  const calendar = [...calendarPeriods(step), ...(period > 1 ? [period] : [])];
  const slots = slotsOf(times, step);
  const cycles = period > 1 ? [period] : calendar.toReversed();
  const layouts = [slots, ...cycles.map((cycle) => withShortGaps(slots, cycle))];
  // Rows that come in bursts fit no grid, and are taken one after another.
  return { values, calendar, slots: layouts.find((layout) => !isSparse({ values, slots: layout })) };
}
