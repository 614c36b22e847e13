// Finds where a series' level or slope changes, by cutting it into straight pieces.
import { clamp, mean, meanSquare } from "../multivariate/statistics.ts";
import { decompose, restored } from "./decomposition.ts";
import { interpolated } from "./gaps.ts";
import { cutIntoLines } from "./pieces.ts";
import { clippedSpread, minus, persistenceOf, tabulate } from "./robust.ts";
import { layOut, type UnivariateSeries } from "./series.ts";
import { medianOfNeighbours, runningMedian } from "./smoothing.ts";

const DEFAULT_THRESHOLD = 0.9;
const OUTLIER_DEVIATIONS = 3.5;
/** The points on either side against which noise is measured. */
const NOISE_REACH = 20;

export interface ChangePointOptions {
  readonly period?: number | undefined;
  /** The points for which a new level or slope must hold: at least 3. */
  readonly stableTrendWindow: number;
  /** From 0 to 1. Lower finds fewer change points. */
  readonly threshold?: number | undefined;
}

export interface ChangePoints {
  readonly period: number;
  /** From 0 to 1 at the first point after each change, and 0 elsewhere. */
  readonly confidences: Float64Array;
}

/** Takes out the excursions that are shorter than the window. */
function withoutExcursions(values: Float64Array, window: number): Float64Array {
  const smooth = runningMedian(values, window - 1);
  const limit =
    OUTLIER_DEVIATIONS * clippedSpread(minus(values, medianOfNeighbours(values, window - 1)), OUTLIER_DEVIATIONS);
  return tabulate(values.length, (i) => (Math.abs(values[i] - smooth[i]) <= limit ? values[i] : smooth[i]));
}

/** The variance that noise adds to a long sum for each point. It is larger where errors follow one another. */
function longRunVariance(values: Float64Array): number {
  const errors = minus(values, medianOfNeighbours(values, Math.min(NOISE_REACH, values.length >> 2)));
  const noise = clippedSpread(errors, OUTLIER_DEVIATIONS);
  const limit = OUTLIER_DEVIATIONS * noise;
  const persistence = persistenceOf(tabulate(errors.length, (i) => clamp(errors[i], -limit, limit)));
  return (noise * noise * (1 + persistence)) / (1 - persistence);
}

export function findChangePoints(series: UnivariateSeries, options: ChangePointOptions): ChangePoints {
  const { stableTrendWindow: window, threshold = DEFAULT_THRESHOLD } = options;
  const { grid, slots, period } = layOut(series, { period: options.period });
  const parts = decompose(grid, period);
  const adjusted = interpolated(tabulate(grid.length, (i) => restored(parts, parts.adjusted[i])));
  const steady = withoutExcursions(adjusted, window);
  const centre = mean(steady);
  const values = tabulate(steady.length, (i) => steady[i] - centre);

  // Without any noise, what rounding leaves would be cut into pieces.
  const variance =
    longRunVariance(adjusted) + 1e-6 * meanSquare(values) + 1e-20 * meanSquare(grid.filter(Number.isFinite));
  const price = variance * (8 + 3 * Math.log(values.length));
  const confidences = new Float64Array(slots.length);
  if (price === 0 || threshold === 0) return { period, confidences };
  let point = 0;
  for (const { at, gain } of cutIntoLines(values, window, price * (DEFAULT_THRESHOLD / threshold) ** 2)) {
    while (slots[point] < at) point++;
    if (at >= window && values.length - at >= window) confidences[point] = gain / (gain + price);
  }
  return { period, confidences };
}
