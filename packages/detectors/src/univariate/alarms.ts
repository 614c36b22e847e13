// Scores a series for alarms. Unlike the contract's detectors, it goes by what is routine in the series itself.
import { decompose, restored } from "./decomposition.ts";
import { findOutliers } from "./outliers.ts";
import { tabulate } from "./robust.ts";
import { routineBar } from "./routine.ts";
import { layOut, type UnivariateSeries } from "./series.ts";
import { findShifts, SHIFT_REACH } from "./shifts.ts";

const STRETCH = 10;

export interface AlarmOptions {
  /** The points in a cycle, or 0 for none. It is found if not given. */
  readonly period?: number | undefined;
  /** From 0 to 100. Higher flags more. */
  readonly sensitivity: number;
}

export interface Alarm {
  readonly isAnomaly: boolean;
  /** From 0 towards 2, and 1 at the threshold of sensitivity 50. */
  readonly score: number;
  /** From 0 to 1, and 0 for a normal point. */
  readonly severity: number;
  readonly period: number;
  readonly expectedValue: number;
  readonly upperMargin: number;
  readonly lowerMargin: number;
}

// Scores, sensitivity and severity have the scales of the multivariate detector.
const scoreOf = (strangeness: number): number => 2 - 2 / (1 + strangeness);
const limitAt = (sensitivity: number): number => (sensitivity < 50 ? 3 : 1.5) ** (1 - sensitivity / 50);

/** The score above which a point is flagged. */
export function alarmThreshold(sensitivity: number): number {
  return scoreOf(limitAt(sensitivity));
}

/** Fits one model to all the points, and gives the verdict on any of them by its index. */
export function findAlarms(series: UnivariateSeries, options: AlarmOptions): (point: number) => Alarm {
  const { grid, slots, period } = layOut(series, { period: options.period });
  const parts = decompose(grid, period);
  const { levels, limits, scores, stepNoise } = findOutliers(parts);
  const own = tabulate(slots.length, (point) => scores[slots[point]]);
  const bar = routineBar(own, STRETCH);
  const strangeness = tabulate(own.length, (point) => own[point] / bar);
  for (const { at, levelBefore, score } of findShifts(parts, slots, stepNoise, bar)) {
    // The edge of an excursion that shows by itself is no second finding.
    if (strangeness.subarray(at - SHIFT_REACH, at + SHIFT_REACH).some((nearby) => nearby > 1)) continue;
    strangeness[at] = score;
    levels[slots[at]] = levelBefore;
    // The band narrows to suit the score, so that a point is flagged exactly when it lies outside.
    limits[slots[at]] = Math.abs(parts.adjusted[slots[at]] - levelBefore) / (score * bar);
  }

  const threshold = alarmThreshold(options.sensitivity);
  return (point) => {
    const slot = slots[point];
    const [centre, room] = [levels[slot] + parts.season[slot], limits[slot] * bar * limitAt(options.sensitivity)];
    const [score, expectedValue] = [scoreOf(strangeness[point]), restored(parts, centre)];
    return {
      isAnomaly: score > threshold,
      score,
      severity: Math.max(0, (score - threshold) / (2 - threshold)),
      period,
      expectedValue,
      upperMargin: restored(parts, centre + room) - expectedValue,
      lowerMargin: expectedValue - restored(parts, centre - room),
    };
  };
}
