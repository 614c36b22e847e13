// Finds moves of the level that are too small to show in any one point.
import type { Decomposition } from "./decomposition.ts";
import { criticalValue, resolutionOf } from "./outliers.ts";
import { differences, median, medianSpread, tabulate } from "./robust.ts";
import { routineBar } from "./routine.ts";
import { runningMedian } from "./smoothing.ts";

/** The points on either side of a shift whose levels are compared. */
export const SHIFT_REACH = 12;
/** With fewer points, too little is known of how far the level wanders by itself. */
const FEWEST_POINTS = 6 * SHIFT_REACH;
/** Medians are this much noisier than means. */
const MEDIAN_NOISE = 1.2;

export interface Shift {
  /** The first point at the new level. */
  readonly at: number;
  readonly levelBefore: number;
  /** More than 1. */
  readonly score: number;
}

/** The mean of each run of points, by its first. */
function runMeans(values: Float64Array): Float64Array {
  return tabulate(values.length - SHIFT_REACH + 1, (first) => {
    let sum = 0;
    for (let i = first; i < first + SHIFT_REACH; i++) sum += values[i];
    return sum / SHIFT_REACH;
  });
}

/** `slots` are the places on the grid that have a value. Shifts are placed among those. `pointBar` is the bar for single points. */
export function findShifts(parts: Decomposition, slots: Float64Array, stepNoise: number, pointBar: number): Shift[] {
  if (slots.length < FEWEST_POINTS) return [];
  const values = tabulate(slots.length, (point) => parts.adjusted[slots[point]]);
  const levels = runMeans(runningMedian(values, 2));
  const moves = differences(levels, SHIFT_REACH);
  const drift = median(moves);
  const sizes = tabulate(moves.length, (i) => Math.abs(moves[i] - drift));
  const limit = criticalValue(values.length);
  const fromNoise = stepNoise / Math.sqrt(SHIFT_REACH);
  // In a series that holds still, only the bar tells how large its routine blips are.
  const fromBlips = (resolutionOf(parts) * pointBar) / 2;
  const spread = Math.max(medianSpread(sizes), MEDIAN_NOISE * fromNoise, fromBlips);
  const scores = tabulate(sizes.length, (i) => sizes[i] / (limit * spread));
  const bar = routineBar(scores, 2 * SHIFT_REACH);

  const shifts: Shift[] = [];
  for (let i = 0; i < scores.length; i++) {
    if (scores[i] <= bar) continue;
    const [before, after] = [
      scores.subarray(Math.max(0, i - 2 * SHIFT_REACH), i),
      scores.subarray(i, i + 2 * SHIFT_REACH),
    ];
    if (before.every((score) => score < scores[i]) && after.every((score) => score <= scores[i]))
      shifts.push({ at: i + SHIFT_REACH, levelBefore: levels[i], score: scores[i] / bar });
  }
  return shifts;
}
