// Finds where a series' level or slope changes, by cutting it into straight pieces.
import { clamp } from "../clamp.ts";
import { adjustedAround, decompose, restored } from "./decomposition.ts";
import { interpolated } from "./gaps.ts";
import { type Cut, cutIntoLines, linesBetween } from "./pieces.ts";
import { clippedSpread, minus, persistenceOf, tabulate } from "./robust.ts";
import { layOut, type UnivariateSeries } from "./series.ts";
import { medianOfNeighbours, runningMedian } from "./smoothing.ts";
import { mean, meanSquare } from "./statistics.ts";

const DEFAULT_THRESHOLD = 0.9;
const OUTLIER_DEVIATIONS = 3.5;
/** The points on either side against which noise is measured. */
const NOISE_REACH = 20;
/** The price of a cut in each search that comes before the last, as a share of the default. */
const ROUGH_PRICES = [0.4, 0.8];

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

interface Search {
  readonly cuts: Cut[];
  /** The squared error that a cut must save at the default threshold. */
  readonly price: number;
  /** The pieces, in the units of the values. */
  readonly lines: Float64Array;
}

/** Noise is measured around `known`, the pieces found so far. */
function search(adjusted: Float64Array, known: Float64Array, window: number, priceFactor: number): Search {
  const steady = withoutExcursions(adjusted, window);
  const centre = mean(steady);
  const values = tabulate(steady.length, (i) => steady[i] - centre);
  // Without any noise, what rounding leaves would be cut into pieces.
  const rounding = 1e-6 * meanSquare(values) + 1e-20 * meanSquare(adjusted) + 1e-300;
  const price = (longRunVariance(minus(adjusted, known)) + rounding) * (8 + 3 * Math.log(values.length));
  const cuts = cutIntoLines(values, window, price * priceFactor);
  return { cuts, price, lines: linesBetween(steady, cuts) };
}

export function findChangePoints(series: UnivariateSeries, options: ChangePointOptions): ChangePoints {
  const { stableTrendWindow: window, threshold = DEFAULT_THRESHOLD } = options;
  const { grid, slots, period } = layOut(series, { period: options.period });
  const confidences = new Float64Array(slots.length);
  if (threshold === 0) return { period, confidences };

  const parts = decompose(grid, period);
  const filled = (adjusted: Float64Array): Float64Array =>
    interpolated(tabulate(grid.length, (i) => restored(parts, adjusted[i])));
  // A change leaks into the season and the noise, so both are measured again around the pieces of a lenient search.
  let adjusted = filled(parts.adjusted);
  let lines: Float64Array = new Float64Array(grid.length);
  for (const share of ROUGH_PRICES) {
    ({ lines } = search(adjusted, lines, window, share));
    adjusted = filled(adjustedAround(parts, lines, period));
  }
  const { cuts, price } = search(adjusted, lines, window, (DEFAULT_THRESHOLD / threshold) ** 2);
  let point = 0;
  for (const { at, gain } of cuts) {
    while (slots[point] < at) point++;
    if (at >= window && grid.length - at >= window) confidences[point] = gain / (gain + price);
  }
  return { period, confidences };
}
